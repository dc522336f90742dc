"""Tests for low outliers: the Multiple Grubbs-Beck test (Cohn and others 2013) and Bulletin 17B's single test."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ..._domains import NON_NEGATIVE, Array
from ..._errors import InputError

MOST_PEAKS = 10_000
_OUTWARD_LEVEL, _INWARD_LEVEL = 0.005, 0.10
_LOG_OF_ZERO = -88.0
# The order statistic's probability is integrated as a normal deviate, which resolves the small p values.
_DEVIATES = np.linspace(-6, 6, 41)
_WEIGHTS = np.exp(-(_DEVIATES**2) / 2) / np.exp(-(_DEVIATES**2) / 2).sum()


class LowOutliers(NamedTuple):
    low_outliers: int
    #: Peaks strictly below it are low outliers; 0 if there are none.
    low_threshold: float


def multiple_grubbs_beck(peaks: ArrayLike) -> LowOutliers:
    """The potentially influential low floods among systematic peaks. Zeros are always among them."""
    ordered = np.sort(np.ravel(NON_NEGATIVE.check("peaks", peaks)))
    n, zeros = len(ordered), int(np.count_nonzero(ordered == 0))
    if n == zeros or n > MOST_PEAKS:
        raise InputError(f"peaks must hold a flow above zero, and at most {MOST_PEAKS:,} values")
    count = zeros
    if n - zeros > 5 and zeros >= n // 2:
        return single_grubbs_beck(ordered)
    if n - zeros > 5 and n >= 10:
        chances = p_values(ordered)
        outward = np.flatnonzero(chances < _OUTWARD_LEVEL).max(initial=-1) + 1
        inward = np.argmin(np.append(chances < _INWARD_LEVEL, False))
        count = max(zeros, int(outward), int(inward))
    return below(ordered, ordered[count] if count else 0.0)


def single_grubbs_beck(ordered: Array) -> LowOutliers:
    logs = np.log10(ordered[ordered > 0])
    return below(ordered, 10 ** (logs.mean() - outlier_factor(len(logs)) * logs.std(ddof=1)))


def below(peaks: Array, threshold: float) -> LowOutliers:
    count = int(np.count_nonzero(peaks < threshold))
    return LowOutliers(count, float(threshold) if count else 0.0)


def outlier_factor(n: float) -> float:
    """K_N of Bulletin 17B, Appendix 4: the one-sided 10% point of a normal sample's extreme."""
    return -0.9043 + 3.345 * math.sqrt(math.log10(n)) - 0.4046 * math.log10(n)


def p_values(ordered: Array) -> Array:
    """For each of the smaller half: the chance of a normal sample's value lying so far below those above it."""
    n, half = len(ordered), len(ordered) // 2
    logs = np.where(ordered > 0, np.log10(np.maximum(ordered, 1e-300)), _LOG_OF_ZERO)
    logs = logs - logs[-1]
    above = n - np.arange(1, half + 1)
    sums, squares = (np.cumsum(values[::-1])[above - 1] for values in (logs, logs * logs))
    sd = np.sqrt(np.maximum(squares - sums * sums / above, 0) / (above - 1))
    statistic = (logs[:half] - sums / above) / np.maximum(sd, 1e-9)
    stretch, shift, freedom, centre = _null_distribution(n)
    t = -stretch * (statistic[:, None] + shift)
    # PeakFQ takes this approximation above 20 degrees of freedom, and Bulletin 17C's examples depend on it.
    cdf = special.ndtr((t * (1 - 1 / (4 * freedom)) - centre) / np.sqrt(1 + t * t / (2 * freedom)))
    few = freedom <= 20
    exact = special.nctdtr(freedom[few], centre[few], t[few])
    cdf[few] = np.where(np.isnan(exact), cdf[few], exact)
    return (1 - cdf) @ _WEIGHTS


@lru_cache(maxsize=32)
def _null_distribution(n: int) -> tuple[Array, Array, Array, Array]:
    """Given the r-th smallest value z, the statistic is a noncentral t. Rows are r, and columns values of z."""
    r = np.arange(1, n // 2 + 1)[:, None]
    m = n - r
    p = special.betaincinv(r, n + 1 - r, special.ndtr(_DEVIATES))
    z = special.ndtri(p)
    e1 = np.exp(-z * z / 2) / math.sqrt(2 * math.pi) / (1 - p)
    e2, e3 = 1 + e1 * z, e1 * (2 + z * z)
    e4 = 3 * e2 + e1 * z**3
    variance = e2 - e1**2
    third = e3 - 3 * e1 * e2 + 2 * e1**3
    fourth = e4 - 4 * e1 * e3 + 6 * e1**2 * e2 - 3 * e1**4
    alpha = variance**2 / ((fourth - variance**2) / m + 2 * variance**2 / (m * (m - 1)))
    mean_sd = np.sqrt(variance / alpha) * special.poch(alpha, 0.5)
    covariance = third / (2 * mean_sd * np.sqrt(m * (m - 1.0)))
    slope = covariance / (variance - mean_sd**2)
    residual = np.maximum(variance / m - covariance * slope, 1e-12)
    return np.sqrt(variance / residual), slope, 2 * alpha, (e1 - slope * mean_sd - z) / np.sqrt(residual)
