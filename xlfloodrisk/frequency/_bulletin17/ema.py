"""The Expected Moments Algorithm (Cohn, Lane and Baier 1997; Bulletin 17C, Appendix 7)."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..._domains import Array
from ..._errors import InputError
from .tails import three_moments_below

LEAST_SKEW = -1.41
_TOLERANCE = 1e-7  # on a Newton step, whose own error is far smaller
_MOST_ROUNDS = 400


class Moments(NamedTuple):
    mean: float
    sd: float
    skew: float


def expected_moments(
    exact: Array, intervals: list[tuple[float, float, float]], regional_skew: float = 0.0, regional_share: float = 0.0
) -> Moments:
    """Fit measured logs and intervals (low, high, years).

    On every pass, `regional_share` of the skew is the regional one, so the mean and sd feel it too.
    """
    k = len(exact)
    total = k + sum(years for *_, years in intervals)
    centre = float(exact.mean())
    squares, cubes = (float(np.sum((exact - centre) ** power)) for power in (2, 3))
    # The corrections for bias use the number of measured peaks, and apply to their sums alone.
    for_variance, for_skew = k / (k - 1), k * k / ((k - 1) * (k - 2))

    def update(mean: float, sd: float, skew: float) -> Moments:
        count, first, second, third = 0.0, 0.0, 0.0, 0.0
        for low, high, years in intervals:
            e1, e2, e3 = _expectations((low - mean) / sd, (high - mean) / sd, skew)
            count, first, second, third = count + years, first + years * e1, second + years * e2, third + years * e3
        new_mean = mean + (k * (centre - mean) + sd * first) / total
        a, b = centre - new_mean, (mean - new_mean) / sd
        variance = (for_variance * (squares + k * a * a) + sd**2 * (second + b * (2 * first + b * count))) / total
        moment = for_skew * (cubes + a * (3 * squares + k * a * a)) + sd**3 * (
            third + b * (3 * second + b * (3 * first + b * count))
        )
        own = moment / (total * variance**1.5)
        return Moments(new_mean, math.sqrt(variance), max(own + regional_share * (regional_skew - own), LEAST_SKEW))

    try:
        return _fixed_point(update, Moments(centre, max(math.sqrt(squares / k), 1e-3), 0.0))
    except (ArithmeticError, ValueError):
        raise InputError(
            "the Expected Moments fit of record does not converge; check its thresholds and intervals"
        ) from None


def _expectations(low: float, high: float, skew: float) -> tuple[float, float, float]:
    """The first three moments of a standardised value that is known to lie in the interval."""
    if low > 0:  # reflect, so that a small upper tail is not the difference of two numbers near 1
        e1, e2, e3 = _expectations(-high, -low, -skew)
        return -e1, e2, -e3
    upper = three_moments_below(high, skew)
    lower = [0.0] * 4 if low == -math.inf else three_moments_below(low, skew)
    chance = upper[0] - lower[0]
    if chance <= 1e-290 or high - low < 1e-4:
        # The curve rules the interval out, so take its end nearer the mean. A sliver is as good as its middle.
        point = (low + high) / 2 if high - low < 1e-4 else high
        return point, point**2, point**3
    return (upper[1] - lower[1]) / chance, (upper[2] - lower[2]) / chance, (upper[3] - lower[3]) / chance


def _fixed_point(update: Callable[..., Moments], point: Moments) -> Moments:
    """Plain passes crawl when most years are censored, so every few passes a Newton step is tried."""

    def step(at: Array) -> Array:
        return np.array(update(*at.tolist())) - at

    for _ in range(_MOST_ROUNDS):
        for _ in range(4):
            point = update(*point)
        here, units = np.array(point), np.array([point.sd, point.sd, 1.0])
        move = step(here)
        slopes = np.array([(step(here + 1e-6 * nudge) - move) / 1e-6 / units for nudge in np.diag(units)]).T
        leap = np.linalg.lstsq(slopes, -move / units, rcond=None)[0]
        if np.abs(leap).max() < _TOLERANCE and np.abs(move / units).max() < _TOLERANCE:
            return update(*(here + leap * units).tolist())
        # Only where the passes themselves are attracted, so that the leap cannot land on a root that they would leave.
        if np.linalg.eigvals(slopes).real.max() < 0:
            landing = here + leap * units * min(1, 0.3 / np.abs(leap).max())
            landing[2] = max(landing[2], LEAST_SKEW)
            settled = np.array(update(*update(*landing.tolist())))
            if np.abs(step(settled) / units).max() < np.abs(move / units).max():
                point = Moments(*settled.tolist())
    raise ArithmeticError
