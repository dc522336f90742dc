"""Brent's root finder. It is here because scipy.optimize takes longer to load than a report takes to calculate."""

import math
import sys
from collections.abc import Callable

from .._errors import InputError

_MOST_STEPS = 100


def root_between(function: Callable[[float], float], start: float, end: float, tolerance: float) -> float:
    """The zero of a function whose sign differs at the two ends. It takes the same steps as scipy's `brentq`."""
    last, best = float(start), float(end)
    at_last, at_best = float(function(last)), float(function(best))
    if at_last == 0:
        return last
    across, at_across, step, earlier_step = last, at_last, best - last, best - last
    for _ in range(_MOST_STEPS):
        if math.isnan(at_last) or math.isnan(at_best):
            break
        if (at_last < 0) != (at_best < 0) and at_best != 0:
            across, at_across, step, earlier_step = last, at_last, best - last, best - last
        if abs(at_across) < abs(at_best):
            last, best, across = best, across, best
            at_last, at_best, at_across = at_best, at_across, at_best
        least, half = (tolerance + 4 * sys.float_info.epsilon * abs(best)) / 2, (across - best) / 2
        if at_best == 0 or abs(half) < least:
            return best
        trial = math.inf
        if abs(earlier_step) > least and abs(at_best) < abs(at_last):
            trial = _interpolated_step((last, at_last), (best, at_best), (across, at_across))
        is_short = 2 * abs(trial) < min(abs(earlier_step), 3 * abs(half) - least)
        earlier_step, step = (step, trial) if is_short else (half, half)
        last, at_last = best, at_best
        best += step if abs(step) > least else math.copysign(least, half)
        at_best = float(function(best))
    raise InputError("no solution can be found for these arguments")


def _interpolated_step(*points: tuple[float, float]) -> float:
    """Along the secant, or the inverse parabola if the three points differ."""
    (last, at_last), (best, at_best), (across, at_across) = points
    if last == across:
        return -at_best * (best - last) / (at_best - at_last)
    near, far = (at_last - at_best) / (last - best), (at_across - at_best) / (across - best)
    divisor = far * near * (at_across - at_last)
    return -at_best * (at_across * far - at_last * near) / divisor if divisor else math.inf
