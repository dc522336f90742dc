"""From daily flows to annual maxima over some days, and to independent peaks over a threshold."""

from typing import TYPE_CHECKING

import numpy as np

from .._domains import FINITE, POSITIVE_COUNT, Array, Domain, choose
from .._errors import InputError

if TYPE_CHECKING:
    import pandas as pd

DURATION = Domain("a whole number of days from 1 to 365", at_least=1, at_most=365, whole=True)
MONTH = Domain("a month from 1 to 12", at_least=1, at_most=12, whole=True)
COVERAGE = Domain("a fraction above 0, up to 1", above=0, at_most=1)
EVENT_RULES = ("runs", "bestfit")


def daily_maxima(flows: "pd.Series", days: int = 1, first_month: int = 10, coverage: float = 1.0) -> "pd.DataFrame":
    """For each water year, named for the year in which it ends: its largest mean `flow` over `days`, and its `missing`
    days.

    `flows` is indexed by date. A mean needs all its days, in one year. The flow is NaN in a year that has less than
    `coverage` of its days.
    """
    import pandas as pd

    window, month = int(DURATION.check("days", days)), int(MONTH.check("first_month", first_month))
    series = _every_day(flows)
    year = pd.DateOffset(years=1)
    first, last = (pd.Timestamp(day.year - (day.month < month), month, 1) for day in series.index[[0, -1]])
    series = series.reindex(pd.date_range(first, last + year, inclusive="left"))
    years = pd.Index(series.index.year + ((series.index.month >= month) & (month > 1)), name="year")
    by_year = series.groupby(years)
    means = series.rolling(window).mean() if window > 1 else series
    largest = means.where(by_year.cumcount() >= window - 1).groupby(years).max().clip(lower=0)
    is_covered = by_year.count() >= COVERAGE.check("coverage", coverage) * by_year.size()
    return pd.DataFrame({"flow": largest.where(is_covered), "missing": by_year.size() - by_year.count()})


def daily_peaks(flows: "pd.Series", threshold: float, gap: int = 7, rule: str = "runs") -> "pd.Series":
    """The largest flow of each event above `threshold`, on its first date. `flows` is indexed by date.

    Under `runs`, an event ends once `gap` days have passed without a flow above the threshold. `bestfit` counts them
    from the event's peak, as RMC-BestFit does.
    """
    series, days = _every_day(flows), int(POSITIVE_COUNT.check("gap", gap))
    above = np.flatnonzero(series > FINITE.check("threshold", threshold))
    if choose("rule", rule, EVENT_RULES) == "runs":
        events = np.cumsum(np.diff(above, prepend=above[:1]) > days, dtype=np.intp)
    else:
        events = np.searchsorted(_bestfit_ends(series.fillna(0).to_numpy(), above, threshold, days), above)
    return series[series.iloc[above].groupby(events).idxmax()]


def _bestfit_ends(flows: Array, above: np.ndarray, threshold: float, gap: int) -> list[int]:
    """BestFit follows an event's peak from its second day."""
    ends = [-1]
    for start in above.tolist():
        if start > ends[-1]:
            day = peak = start + 1
            while day < len(flows) and (flows[day] > threshold or day - peak <= gap):
                peak = day if flows[day] >= flows[peak] else peak
                day += 1
            ends.append(day)
    return ends


def _every_day(flows: "pd.Series") -> "pd.Series":
    """In order, with NaN for each day that has no flow."""
    import pandas as pd

    if not isinstance(flows, pd.Series) or not isinstance(flows.index, pd.DatetimeIndex):
        raise InputError("the daily flows must be a pandas Series indexed by date")
    series = flows.astype(float).set_axis(flows.index.tz_localize(None).normalize()).dropna().sort_index()
    if series.index.has_duplicates:
        day = series.index[series.index.duplicated()][0]
        raise InputError(f"series has more than one flow for {day:%Y-%m-%d}; give one a day")
    if len(bad := series[~np.isfinite(series) | (series < 0)]):
        raise InputError(f"series has a flow of {bad.iloc[0]:g} on {bad.index[0]:%Y-%m-%d}; leave a missing day blank")
    if len(series) < 2 or series.index.to_series().diff().median() > pd.Timedelta(days=1):
        raise InputError("series must hold daily flows, but most of its dates are more than a day apart")
    return series.asfreq("D")
