"""Tests for a trend or a step in a record."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ..._domains import FINITE
from ..._errors import InputError
from .._moments import in_order

MOST_VALUES = 5000  # every pair of values is compared


class Trend(NamedTuple):
    tau: float
    p: float
    slope: float
    change_year: float
    change_p: float


def trend(values: ArrayLike, years: ArrayLike | None = None) -> Trend:
    """Mann-Kendall's tau-b and two-sided p, Sen's slope a year, and Pettitt's change point with its p.

    The p values allow for ties and continuity, and assume independent years. `change_year` is the last year before
    the change. Without `years`, the values are taken to be in order, and numbered from 1.
    """
    n = len(in_order(values))
    if n > MOST_VALUES:
        raise InputError(f"peaks must hold at most {MOST_VALUES:,} values for a trend test, not {n:,}")
    time = np.arange(1.0, n + 1) if years is None else np.asarray(FINITE.check("years", years))
    order = np.argsort(time, kind="stable")
    time, x = time[order], np.asarray(values, dtype=float)[order]
    rises = np.concatenate([x[lag:] - x[:-lag] for lag in range(1, n)])
    spans = np.concatenate([time[lag:] - time[:-lag] for lag in range(1, n)])
    score = np.sign(rises) @ np.sign(spans)
    _, group, ties = np.unique(x, return_inverse=True, return_counts=True)
    variance = (n * (n - 1) * (2 * n + 5) - (ties * (ties - 1) * (2 * ties + 5)).sum()) / 18
    ranks = (np.cumsum(ties) - (ties - 1) / 2)[group]
    steps = np.abs(2 * np.cumsum(ranks) - np.arange(1, n + 1) * (n + 1))
    return Trend(
        tau=score / np.sqrt(float(np.count_nonzero(rises)) * np.count_nonzero(spans)),
        p=2 * special.ndtr(-max(abs(score) - 1, 0) / np.sqrt(variance)),
        slope=float(np.median(rises[spans > 0] / spans[spans > 0])),
        change_year=time[steps.argmax()],
        change_p=min(2 * np.exp(-6 * steps.max() ** 2 / (n**3 + n**2)), 1.0),
    )
