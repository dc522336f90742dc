"""What is known of a record that its figures cannot show, and whether a record contradicts its fit."""

import math
from collections.abc import Iterator
from typing import Any

from .._parsing.codes import STAGE_ONLY
from ..functions import call
from ..records import PeakRecord
from ..templates import LEAST_CREDIBLE_CHANCE

_MOST_NAMED = 4


def cautions_on(record: PeakRecord) -> Iterator[str]:
    if record.of_daily_flows:
        yield "the peaks are the largest daily flows, which understate the true peaks if they are daily means"
    if years := [str(peak.year or "no year") for peak in record.left_out if peak.reason == STAGE_ONLY]:
        which = f"{len(years)} floods" if len(years) > _MOST_NAMED else ", ".join(years)
        yield f"floods with a stage but no flow are not used ({which}), so the results may be too low"


def contradiction(gauged: list[float], results: dict[str, Any]) -> str:
    """Why the record rules the fit out, as the checks of the method's template would; or nothing."""
    largest, fit = max(gauged, default=0), results.get("parameters", {})
    if results["method"] == "17c":
        is_bounded = fit["skew"] < 0 < largest and math.log10(largest) > fit["mean"] - 2 * fit["sd"] / fit["skew"]
        return "the fitted curve cannot reach the largest peak" if is_bounded else ""
    flows = [[None, flow] for flow in gauged]
    if results["method"] == "frequency" and call("FLOODP", flows, largest, results["distribution"]) == 0:
        return "the fitted curve cannot reach the largest peak"
    advised = max(results["flood_100yr"], results["design_100yr"]) / (1 + results.get("uplift", 0))
    above = sum(flow > advised for flow in gauged)
    chance: Any = call("RISKM", 100, len(gauged), above, "at least")
    return (
        f"{above} of the peaks exceed the 100-year figure, which is too many" if chance < LEAST_CREDIBLE_CHANCE else ""
    )
