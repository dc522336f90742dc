"""A curve scaled by a factor, and two estimates of one curve weighted together."""

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ..._domains import POSITIVE, RETURN_PERIOD, Array, Domain, first_row
from ..._errors import InputError
from .table import PERCENTS, FloodCurve, deviate_of, merged_periods

CORRELATION = Domain("a correlation from 0 to 0.99", at_least=0, at_most=0.99)
#: The percentiles whose distance apart gives the variance: the quartiles, which a skew hardly moves.
_QUARTILES = np.searchsorted(PERCENTS, (25, 75))
_LOW, _MEDIAN = np.searchsorted(PERCENTS, (5, 50))


def scale_curve(curve: FloodCurve, factor: ArrayLike, periods: ArrayLike | None = None) -> FloodCurve:
    """Every flood times `factor`; or times the factor of its return period, where `periods` lists those.

    Between the listed periods the factor is straight on probability paper, and beyond them it is held.
    """
    _require_flows(curve, "curve", "scaled")
    factors, rows = np.ravel(POSITIVE.check("factor", factor)), curve.periods
    if np.size(1 if periods is None else periods) != len(factors):
        raise InputError("factor must be one number, or have a return period for each of its numbers")
    if periods is not None:
        listed = np.ravel(RETURN_PERIOD.check("the factors' return periods", periods))
        order = np.argsort(listed)
        if (row := first_row(np.diff(listed[order]) == 0)) is not None:
            raise InputError(f"factor lists the return period {listed[order][row]:g} twice")
        rows = merged_periods(rows, listed)
        factors = np.interp(deviate_of(1 / rows), deviate_of(1 / listed[order]), factors[order])
    flow, design, percentiles = (floods * factors for floods in curve.columns_at(rows))
    if (row := first_row(np.diff(flow) < -1e-9 * flow[1:])) is not None:
        raise InputError(
            f"factor falls so fast that the flood would fall from {flow[row]:.5g} at T = {rows[row]:g} to "
            f"{flow[row + 1]:.5g} at T = {rows[row + 1]:g}"
        )
    return FloodCurve.tidied(rows, flow, percentiles, design)


def weight_curves(curve: FloodCurve, other: FloodCurve, correlation: float = 0.0) -> FloodCurve:
    """Two estimates of one river, weighted by the variances of their logarithms (Bulletin 17C, Appendix 9).

    Each percentile's distance from the median is combined as a standard error is. Lognormal errors then give the
    bulletin's limits, and a skewed error stays skewed.
    """
    for name, one in (("curve", curve), ("other", other)):
        _require_flows(one, name, "weighted")
        if one.is_certain:
            raise InputError(
                f"{name} has no uncertainty, so it would take all the weight; give it limits or years of record"
            )
    rho, rows = CORRELATION.check("correlation", correlation), merged_periods(curve.periods, other.periods)
    (first, _, first_spread), (second, _, second_spread) = curve.columns_at(rows), other.columns_at(rows)
    # Near a dry year the logarithm's variance means nothing, so the weight of the first flowing row is held.
    flowing = np.minimum(first_spread[_LOW], second_spread[_LOW]) > 0
    if not flowing.any():
        raise InputError("the lower limit of a curve is zero throughout, so it has no variance to be weighted by")
    first_error, second_error = (_standard_error(spread[:, flowing]) for spread in (first_spread, second_spread))
    weight = np.interp(rows, rows[flowing], _first_weight(first_error, second_error, rho))
    with np.errstate(all="ignore"):
        first_part, second_part = first_spread**weight, second_spread ** (1 - weight)
        one_away, other_away = np.log(first_part / first_part[_MEDIAN]), np.log(second_part / second_part[_MEDIAN])
        away = np.sign(PERCENTS - 50)[:, None] * np.sqrt(one_away**2 + other_away**2 + 2 * rho * one_away * other_away)
        in_step = first_part * second_part
        percentiles = np.where(np.isfinite(away), in_step[_MEDIAN] * np.exp(away), in_step)
    return FloodCurve.tidied(rows, first**weight * second ** (1 - weight), percentiles)


def _standard_error(percentiles: Array) -> Array:
    lower, upper = np.log(percentiles[_QUARTILES])
    return (upper - lower) / (2 * special.ndtri(0.75))


def _first_weight(first: Array, second: Array, correlation: float) -> Array:
    """Kept from 0 to 1, so that the result never lies outside both estimates."""
    shared = correlation * first * second
    total = first**2 + second**2 - 2 * shared
    return np.clip(np.divide(second**2 - shared, total, out=np.full(len(total), 0.5), where=total > 0), 0, 1)


def _require_flows(curve: FloodCurve, name: str, verb: str) -> None:
    if (lowest := curve.rows[:, 1:].min()) < 0 or not curve.flow[-1] > 0:
        raise InputError(f"{name} goes down to {lowest:.4g}, so it holds levels; only flows can be {verb}")
