"""A curve table from a published table of floods."""

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ..._domains import FINITE, OPEN_PROBABILITY, RECORD_LENGTH, Array, first_row
from ..._errors import InputError
from .smooth import straight
from .table import PERCENTS, PERIODS, FloodCurve, deviate_of, merged_periods

_DEVIATES = special.ndtri(PERCENTS / 100)[:, None]
#: The probabilities at which HEC-FDA works out a curve.
FDA_AEPS = np.round(
    np.concatenate(
        [
            [0.999, 0.99, 0.0049],
            *(
                np.arange(start, stop - step / 2, -step)
                for start, stop, step in (
                    (0.95, 0.5, 0.05),
                    (0.475, 0.3, 0.025),
                    (0.29, 0.2, 0.01),
                    (0.195, 0.06, 0.005),
                    (0.059, 0.02, 0.001),
                    (0.0195, 0.002, 0.0005),
                    (0.00195, 0.0001, 0.00005),
                )
            ),
        ]
    ),
    8,
)


def typed_curve(
    aeps: ArrayLike,
    flows: ArrayLike,
    *,
    limits: tuple[ArrayLike, ArrayLike] | None = None,
    level: float = 0.9,
    years: float | None = None,
    is_stage: bool = False,
) -> FloodCurve:
    """Straight lines through the floods on lognormal paper, or on normal paper for stages, extended at both ends.

    Uncertainty comes from lower and upper `limits` at `level`, or from equivalent `years` of record by HEC-FDA's
    graphical method. With neither there is none.
    """
    if limits is not None and years is not None:
        raise InputError("give either limits or years, since each sets the curve's uncertainty")
    typed = np.ravel(OPEN_PROBABILITY.check("aeps", aeps))
    order = np.argsort(-typed)
    typed, floods = typed[order], FINITE.check("flows", np.vstack([flows, *(limits or ())]))[:, order]
    _check_order(typed, floods, is_stage)
    # Zero has no logarithm, so in a table that holds one the paper is normal below the smallest flood.
    least = floods[0][floods[0] > 0].min() if not is_stage and floods.min() == 0 else 0.0
    heights = floods if is_stage else _logarithms(floods, least)
    periods = _periods(typed, with_neighbours=years is not None)
    if years is None:
        best, *bounds = straight(deviate_of(typed), heights, deviate_of(1 / periods))
        percentiles = _between_limits(best, bounds, special.ndtri((1 + OPEN_PROBABILITY.check("level", level)) / 2))
    else:
        best = straight(deviate_of(typed), heights[0], deviate_of(1 / periods))
        percentiles = _graphical(typed, heights[0], RECORD_LENGTH.check("years", years), 1 / periods)
    if not is_stage:
        best, percentiles = _flows(best, least), _flows(percentiles, least)
    return FloodCurve.tidied(periods, best, percentiles)


def _logarithms(flows: Array, least: float) -> Array:
    return np.log(np.maximum(flows, least)) + np.minimum(flows / least - 1, 0) if least else np.log(flows)


def _flows(logs: Array, least: float) -> Array:
    if not least:
        return np.exp(logs)
    return np.where(logs >= np.log(least), np.exp(logs), least * np.maximum(1 + logs - np.log(least), 0).round(12))


def _check_order(aeps: Array, floods: Array, is_stage: bool) -> None:
    periods = 1 / aeps
    if len(aeps) < 2 or floods[0, 0] == floods[0, -1]:
        raise InputError("a curve needs at least two rows with different floods")
    if (row := first_row(np.diff(aeps) == 0)) is not None:
        raise InputError(f"the return period {periods[row]:g} is listed twice")
    for name, column in zip(("flood", "lower limit", "upper limit"), floods, strict=False):
        if (row := first_row(np.diff(column) < 0)) is not None:
            raise InputError(
                f"the {name} falls from {column[row]:g} at T = {periods[row]:g} to {column[row + 1]:g} at "
                f"T = {periods[row + 1]:g}"
            )
    if len(floods) > 1 and (row := first_row((floods[1] > floods[0]) | (floods[2] < floods[0]))) is not None:
        raise InputError(
            f"at T = {periods[row]:g} the limits {floods[1, row]:g} and {floods[2, row]:g} do not hold the flood "
            f"{floods[0, row]:g}"
        )
    if floods.min() < 0 and not is_stage:
        raise InputError(f"a flow cannot be {floods.min():g}; for water levels, head the column Stage")


def _periods(typed: Array, *, with_neighbours: bool) -> Array:
    """The graphical error jumps where the typed line bends, so the rows on either side of a bend are listed too."""
    aeps = typed
    if with_neighbours:
        grid = np.sort(FDA_AEPS)
        sides = np.concatenate([np.searchsorted(grid, typed - 1e-9) - 1, np.searchsorted(grid, typed + 1e-9)])
        aeps = np.append(typed, grid[np.clip(sides, 0, len(grid) - 1)])
    return merged_periods(PERIODS, 1 / aeps)


def _between_limits(best: Array, bounds: list[Array], deviate: float) -> Array:
    """Each side of the best estimate is half of a normal distribution that passes through its limit."""
    below, above = (np.maximum(best - bounds[0], 0), np.maximum(bounds[1] - best, 0)) if bounds else (0 * best,) * 2
    return _never_falling(best + _DEVIATES / deviate * np.where(_DEVIATES < 0, below, above))


def _graphical(typed: Array, heights: Array, years: float, wanted: Array) -> Array:
    aeps = np.unique(np.round(np.concatenate([typed, FDA_AEPS, [0.9999]]), 12))[::-1]
    deviates = deviate_of(aeps)
    line = straight(deviate_of(typed), heights, deviates)
    chords = np.diff(line) / np.diff(deviates)
    slopes = (np.append(chords[0], chords) + np.append(chords, chords[-1])) / 2
    errors = slopes * np.sqrt(aeps * (1 - aeps) / years) * np.sqrt(2 * np.pi) * np.exp(deviates**2 / 2)
    held = np.interp(np.clip(deviates, deviate_of(0.99), deviate_of(0.01)), deviates, errors)
    return straight(deviates, _never_falling(line + _DEVIATES * held), deviate_of(wanted))


def _never_falling(percentiles: Array) -> Array:
    """As HEC-FDA does it: a low curve holds its height as floods get rarer, and a high one as they get commoner."""
    low, high = np.maximum.accumulate(percentiles, axis=1), np.minimum.accumulate(percentiles[:, ::-1], axis=1)[:, ::-1]
    return np.where(_DEVIATES < 0, low, high)
