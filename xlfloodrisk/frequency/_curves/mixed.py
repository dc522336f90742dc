"""The curve of a river that floods for two reasons."""

from collections.abc import Callable

import numpy as np
from scipy import special

from ..._domains import OPEN_PROBABILITY, Array, Floats
from ..._errors import InputError
from .smooth import straight
from .table import DEVIATES, PERCENTS, FloodCurve, Lines, Stretch, deviate_of, merged_periods

#: A Fibonacci lattice, which pairs the two curves' errors evenly and independently.
_PAIRS, _STRIDE = 4181, 2584
_HALVINGS = 50
#: Rows are added around a bend until the curve is read between them to this share of a flood.
_TOLERANCE, _MOST_SPLITS = 0.001, 5

_Chance = Callable[[Array], Array]


def mixed_exceedance(first: Floats, second: Floats, share: float | None = None) -> Array:
    """The annual chance of a flow from either of two independent causes; or, with a `share`, from exclusive ones."""
    return np.asarray(first + second - first * second if share is None else share * first + (1 - share) * second)


def mix_curves(curve: FloodCurve, other: FloodCurve, share: float | None = None) -> FloodCurve:
    """Each cause has its own peak every year; or else `curve`'s cause gives that `share` of the years.

    The two curves' errors are taken to be independent.
    """
    if share is not None:
        OPEN_PROBABILITY.check("share", share)
    if curve.is_certain != other.is_certain:
        raise InputError(
            f"{'curve' if curve.is_certain else 'other'} has no uncertainty, so the mixture's limits would be too "
            "narrow; give it limits or years of record"
        )
    stretch = Stretch.of(np.sort(np.append(curve.flow, other.flow)), min(c.rows[:, 1:].min() for c in (curve, other)))

    def floods(first: Lines, second: Lines, periods: Array) -> Array:
        # The mixture's flood lies between the commoner of the T-year floods and the rarer of the 2T-year floods.
        ends = np.array([lines.quantile(share_of / periods) for lines in (first, second) for share_of in (1, 0.5)])
        return _solved(
            lambda flows: mixed_exceedance(first.exceedance(flows), second.exceedance(flows), share),
            1 / periods,
            stretch.heights(np.array([ends.min(axis=0), ends.max(axis=0)])),
            stretch,
        )

    periods, flow = _with_bends(
        merged_periods(curve.periods, other.periods), lambda rows: floods(curve.best, other.best, rows), stretch
    )
    if curve.is_certain:
        return FloodCurve.tidied(periods, flow, np.tile(flow, (len(PERCENTS), 1)))
    design = floods(curve.expected, other.expected, periods)
    return FloodCurve.tidied(periods, flow, _percentiles(curve, other, share, periods, stretch), design)


def _solved(chance: _Chance, aeps: Array, bracket: Array, stretch: Stretch) -> Array:
    low, high = bracket
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        is_low = chance(stretch.flows(middle)) > aeps
        low, high = np.where(is_low, middle, low), np.where(is_low, high, middle)
    return stretch.flows(low)


def _with_bends(periods: Array, floods: Callable[[Array], Array], stretch: Stretch) -> tuple[Array, Array]:
    """The curve bends where one cause takes over from the other."""
    flow = floods(periods)
    for _ in range(_MOST_SPLITS):
        between = np.array([float(f"{period:.5g}") for period in 1 + np.sqrt((periods[:-1] - 1) * (periods[1:] - 1))])
        exact, read = floods(between), Lines.through(periods, stretch.heights(flow), stretch).quantile(1 / between)
        added = (np.abs(read - exact) > _TOLERANCE * (np.abs(exact) + stretch.unit)) & ~np.isin(between, periods)
        if not added.any():
            break
        periods, order = np.unique(np.append(periods, between[added]), return_index=True)
        flow = np.append(flow, exact[added])[order]
    return periods, flow


def _percentiles(curve: FloodCurve, other: FloodCurve, share: float | None, periods: Array, stretch: Stretch) -> Array:
    """A percentile of the T-year flood is the flow at which that percentile of its probability is 1/T."""
    landmarks = stretch.heights(np.concatenate([one.percentiles.ravel() for one in (curve, other)]))
    heights = np.unique(np.quantile(landmarks, np.linspace(0, 1, 400)))
    heights = np.append(heights, heights[-1] + (heights[-1] - heights[-2]) * np.geomspace(0.2, 10, 8))
    steps = np.arange(_PAIRS)
    errors = special.ndtri((steps + 0.5) / _PAIRS)
    first, second = (
        np.exp(straight(DEVIATES, np.log(one.spread.exceedance(stretch.flows(heights)).T + 1e-300), errors))
        for one in (curve, other)
    )
    chances = np.sort(mixed_exceedance(first, second[:, steps * _STRIDE % _PAIRS], share))
    at_percents = straight(errors, deviate_of(np.clip(chances, 1e-200, 1 - 1e-12)), special.ndtri(PERCENTS / 100))
    wanted = deviate_of(1 / periods)
    return stretch.flows(np.array([np.interp(wanted, np.maximum.accumulate(line), heights) for line in at_percents.T]))
