"""The prior of a Bayesian fit: its rows, its description, and what it changed."""

from ..._kit.calls import Call, Calls
from ..._kit.page import Column, Page
from ..._kit.phrases import phrase
from ..._kit.styles import FLOW, WHOLE
from .inputs import MOST_PRIOR_ROWS
from .ranges import bayes_curve

_FLAT = bayes_curve('"none"')


def prior_workings(page: Page) -> None:
    page.heading("The prior, under bayes")
    word = '=IF(TRIM([prior])="","rivers",LOWER(TRIM([prior])))'
    rows = range(1, MOST_PRIOR_ROWS + 1)

    def copied(key: str) -> list[str]:
        return [f'=IF([known.{key}:{row}]="","",[known.{key}:{row}])' for row in rows]

    flood = phrase("a {given.what typed}-year flood of {given.mean flow} (sd {given.sd flow})")
    shape = phrase("a shape of {given.mean typed} (sd {given.sd typed})")
    words = f'=IF([.what]="","",IFERROR(" and "&IF(ISNUMBER([.what]),{flood},{shape}),""))'
    # The Gumbel and the lognormal have no shape, so other rivers have nothing to tell them.
    rivers = '=IF(AND([.what]="rivers",[dist]<>"gumbel",[dist]<>"lognormal")," and the tails of other rivers","")'
    columns = [
        Column("what", "What", values=[word, *copied("what")]),
        Column("mean", "Mean", values=[None, *copied("mean")]),
        Column("sd", "Standard deviation", values=[None, *copied("sd")]),
        Column("words", "In words", values=[rivers, *[words] * len(rows)], span=6, left=True),
    ]
    page.table("given", 1 + len(rows), columns)
    page.gap(4)
    joined = "&".join(f"[given.words:{row}]" for row in range(1, len(rows) + 2))
    page.remark("prior_words", "The prior brings in", f'=IF([bayes],MID({joined},LEN(" and ")+1,999),"")', lines=2)
    page.line("prior_rows", "Rows given on Inputs", "=COUNTA([known.what:all])", WHOLE)


def prior_effect(page: Page) -> None:
    for key, label, expression in (
        ("flat_best", "100-year best estimate with no prior", "[hundred.flat]"),
        ("flat_upper", "Its upper limit", f"INDEX(FLOODCI({_FLAT},100,[confidence_level]),1,2)*[uplifted]"),
        ("flat_design", "Its design flood", f"DESIGNQ({_FLAT},100)*[uplifted]"),
    ):
        page.line(key, label, f'=IF([prior_words]="","n/a",IFERROR({expression},"n/a"))', FLOW, "=[flow_unit]")


def floods_without_prior(calls: Calls, rows: int) -> list[str]:
    """The best estimate at each period. A flat prior may leave the tail so open that the fit is refused."""
    call = {'[prior_words]<>""': Call("FLOODQ", f"{_FLAT},[floods.period:all]")}
    fetched = calls.fetch("Best estimates with no prior", call, rows=rows)
    return fetched.column(1, '=IF(AND([bayes],[prior_words]=""),[.best],IFERROR({}*[uplifted],""))')


def prior_sentence() -> str:
    """A text expression that says which prior was used, and what it changed."""
    changed = 'IF([uplifted]=1," It"," With the uplift on both, it")&' + phrase(
        " moves the 100-year best estimate from {flat_best flow} to {flood_100yr flow}, the upper limit from "
        "{flat_upper flow} to {hundred.upper flow}, and the design flood from {flat_design flow} to "
        "{design_100yr flow}."
    )
    refused = '" Without it the record gives no usable fit, so the figures rest heavily on the prior."'
    effect = f"IF(COUNT([flat_best],[flat_upper],[flat_design])=3,{changed},{refused})"
    used = f"{phrase('The prior brings in {prior_words}.')}&{effect}"
    shapeless = '"The prior of other rivers changes nothing, as this distribution has no shape."'
    flat = '"The prior is flat: nothing is assumed from other rivers."'
    return f'IF([prior_words]<>"",{used},IF([given.what:1]="rivers",{shapeless},{flat}))'
