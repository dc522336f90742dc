"""Analysing one site's record, for `report` and `batch`."""

from dataclasses import dataclass
from typing import Any

from .._errors import InputError
from ..records import PeakRecord
from ._reading import flag_group

PERIODS = (2, 5, 10, 20, 50, 100, 200, 500, 1000)


@dataclass(frozen=True)
class Analysis:
    dist: str | None = None
    level: float | None = None


with_analysis_flags = flag_group(
    "analysis",
    Analysis,
    {
        "dist": "The distribution. Default: gev, or the template's own.",
        "level": "Two-sided confidence level. Default: 0.9.",
    },
)


def check_flags(analysis: Analysis) -> None:
    """Refuse a mistyped flag once, and not for every site."""
    from .._domains import OPEN_PROBABILITY, choose
    from ..frequency._distributions import DISTRIBUTIONS

    choose("--dist", (analysis.dist or "gev").lower(), DISTRIBUTIONS)
    OPEN_PROBABILITY.check("--level", 0.9 if analysis.level is None else analysis.level)


def require_annual_peaks(record: PeakRecord) -> None:
    record.require_sound()
    if not record.annual:
        raise InputError("the record holds several peaks a year, not annual maxima; use POTQ in a workbook")
    if len(record.used) < 5:
        hint = "; see --exclude-codes" * any(peak.reason.startswith("code ") for peak in record.peaks)
        raise InputError(
            f"only {len(record.used)} of the record's {len(record.peaks)} peaks can be used, and 5 are needed{hint}"
        )


def describe(record: PeakRecord) -> dict[str, Any]:
    years = [peak.year for peak in record.used if peak.year is not None]
    return {
        "site": record.site,
        "name": record.name,
        "unit": record.unit,
        "n": len(record.used),
        "first_year": min(years, default=None),
        "last_year": max(years, default=None),
        "left_out": [{"year": p.year, "date": p.date, "flow": p.flow, "reason": p.reason} for p in record.left_out],
        "remarks": record.remarks,
    }


def analyse(record: PeakRecord, analysis: Analysis, periods: tuple[float, ...] = PERIODS) -> dict[str, Any]:
    """The figures of the frequency template, from the same worksheet functions."""
    from ..functions import call

    require_annual_peaks(record)
    dist, level = (analysis.dist or "gev").lower(), analysis.level or 0.9
    flows, asked = [[peak.flow] for peak in record.used], [[period] for period in periods]
    columns: list[Any] = [
        call("FLOODQ", flows, asked, dist),
        call("FLOODCI", flows, asked, level, dist),
        call("DESIGNQ", flows, asked, dist),
    ]
    floods = [
        {"T": period, "flood": flood, "lower": lower, "upper": upper, "design": design}
        for period, (flood,), (lower, upper), (design,) in zip(periods, *columns, strict=True)
    ]
    hundred = floods[periods.index(100)]
    return {
        **describe(record),
        "distribution": dist,
        "level": level,
        "parameters": summary(call("FLOODFIT", flows, dist)),
        "flood_100yr": hundred["flood"],
        "design_100yr": hundred["design"],
        "floods": floods,
        "trend": _trend(record),
        "warnings": warnings_of(call("FLOODWHY", "FLOODQ", flows, 100, dist)),
    }


def summary(rows: Any) -> dict[str, Any]:
    return {label.replace(" ", "_"): value for label, value in rows}


def warnings_of(why: Any) -> list[str]:
    return [] if why == "ok" else why.removeprefix("warning: ").split("; ")


def _trend(record: PeakRecord) -> dict[str, Any] | None:
    """Undated peaks are often in rank order, where a trend test would mean nothing."""
    from ..functions import call

    try:
        dated = all(peak.year is not None for peak in record.used)
        return summary(call("FLOODTREND", [[peak.year, peak.flow] for peak in record.used])) if dated else None
    except InputError:
        return None
