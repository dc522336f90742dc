"""The ranges and calls that several pages of a frequency study refer to."""

from ..._kit.calls import Call, Calls
from ..._kit.page import Column
from ..._kit.styles import FLOW
from ..._kit.thresholds import THRESHOLDS

PERIODS = (2, 5, 10, 20, 50, 100, 200, 500, 1000)
OR_NA = '=IFERROR({},"n/a")'

PEAKS, DATED, RECORD = "[record.flow:all]", "[record.year..flow:all]", "[record.year..code:all]"
#: The years that were measured as a matter of course. Under lmom, every peak counts as one.
GAUGED, GAUGED_DATED = "[record.gauged:all]", "[record.gauged_year..gauged:all]"
PRIOR_TABLE = "[known.what..sd:all]"
#: The Curve sheet's table, with its headings.
CURVE = "[curve.headed..last:all]"


def bayes_curve(prior: str = "[given.what..sd:all]") -> Call:
    return Call("FLOODCURVE", f'{RECORD},[dist],"bayes",{prior},{THRESHOLDS},[low_threshold]')


def by_method(function: str, arguments: str) -> dict[str, Call]:
    """A function of the Bayesian curve, or of the peaks as it fits them itself."""
    return {"[bayes]": Call(function, f"{CURVE},{arguments}"), "": Call(function, f"{DATED},{arguments},[dist]")}


def flood_columns(calls: Calls, table: str, rows: int, label: str) -> list[Column]:
    """The best estimates, limits and design floods at the periods of a table."""
    periods = f"[{table}.period:all]"
    best = calls.fetch(f"Best estimates, {label}", by_method("FLOODQ", periods), rows=rows)
    call = by_method("FLOODCI", f"{periods},[confidence_level]")
    limits = calls.fetch(f"Limits, {label}", call, rows=rows, columns=2)
    design = calls.fetch(f"Design floods, {label}", by_method("DESIGNQ", periods), rows=rows)
    # The Curve sheet has the uplift already.
    flood = "=MAX({},0)*IF([bayes],1,[uplifted])"
    return [
        Column("best", "Best estimate", FLOW, values=best.column(1, flood)),
        Column("lower", "Lower limit", FLOW, values=limits.column(1, flood)),
        Column("upper", "Upper limit", FLOW, values=limits.column(2, flood)),
        Column("design", "Design flood", FLOW, values=design.column(1, flood)),
    ]
