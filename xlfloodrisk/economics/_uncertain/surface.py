"""Expected annual damage on a grid of the three errors: flood curve, rating and damage.

As in the conventional estimate, EAD is a weighted sum of exceedance probabilities at fixed flows. Given a rating, the
probabilities depend only on the curve's error and the weights only on the damage's, so one matrix product gives every
pair. A draw then costs a look-up instead of an integral.
"""

from dataclasses import dataclass

import numpy as np
from scipy import special

from ..._domains import Array
from ..._shared import shared
from .._fitted_damage import fitted_damage
from .draws import node_weights, place_of, read_grid
from .model import Plan, River

_BREAK_AEPS = special.ndtr(-np.arange(-3, 6.1, 0.75))
_QUARTERS = np.array([[-0.5], [0], [0.5]])
_GAUSS = {order: np.polynomial.legendre.leggauss(order) for order in (3, 5)}


@dataclass(frozen=True)
class Surface:
    #: Axes: the errors of the curve, the rating and the damage.
    values: Array

    def at(self, deviates: Array) -> Array:
        """The values at draws, whose first axis is that of the three errors."""
        return read_grid(self.values, *map(place_of, deviates, self.values.shape))

    def averaged(self, *axes: int) -> "Surface":
        values = self.values
        for axis in axes:
            values = np.expand_dims(np.moveaxis(values, axis, -1) @ node_weights(values.shape[axis]), axis)
        return Surface(values)

    @property
    def mean(self) -> float:
        return float(self.averaged(0, 1, 2).values.item())

    @property
    def variance(self) -> float:
        return Surface((self.values - self.mean) ** 2).mean

    def estimate(self, draws: Array) -> tuple[float, float]:
        """The mean of the draws, which have a row for each replicate, and its standard error."""
        if np.ptp(self.values) == 0:
            return float(self.values.flat[0]), 0.0
        # A chord stands above a curve by a twelfth of the second difference, on average.
        bias = sum(self._bend(axis) for axis in range(3)) / 12
        sampling = draws.mean(axis=1).std(ddof=1) / len(draws) ** 0.5
        # Replicates share the grid, so their scatter cannot show its error. A grid half as fine does.
        grid = self.mean - Surface(self.values[::2, ::2, ::2]).mean
        return float(np.clip(draws.mean() - bias, draws.min(), draws.max())), float(np.hypot(sampling, grid))

    def _bend(self, axis: int) -> float:
        line = self.averaged(*{0, 1, 2} - {axis}).values.ravel()
        return float(np.diff(line, 2) @ node_weights(len(line))[1:-1])


@shared
def damage_surface(river: River, plan: Plan, scheme: Plan | None = None) -> Surface:
    """The plan's EAD, or what the scheme saves of it."""
    plans = [plan] if scheme is None else [plan, scheme]
    if river.is_certain and all(one.damage.is_certain for one in plans):
        eads = [fitted_damage(river.curve, one.response(river.rating)) for one in plans]
        return Surface(np.full((1, 1, 1), eads[0] - sum(eads[1:])))
    floods = river.lines.quantile(_BREAK_AEPS)
    breaks = np.append(floods[[len(floods) // 8, len(floods) // 2, -1 - len(floods) // 8]], 0)
    levels = np.unique(np.concatenate([one.knots for one in plans]))
    ratings = list(river.ratings) or [None]
    rules = [_rule(river, stages, plans, levels, breaks, 3 if len(ratings) > 1 else 5) for stages in ratings]
    aeps = river.lines.exceedance(np.concatenate([flows for flows, _ in rules]))
    parts = np.split(aeps, np.cumsum([len(flows) for flows, _ in rules[:-1]], dtype=int), axis=1)
    values = np.stack([part @ weights for part, (_, weights) in zip(parts, rules, strict=True)], axis=1)
    return Surface(np.maximum(values, 0) if scheme is None else values)


def _rule(
    river: River, stages: Array | None, plans: list[Plan], knots: Array, breaks: Array, order: int
) -> tuple[Array, Array]:
    """For one rating: flows, and their weights for each damage table."""
    rating = river.rating
    if rating is not None and stages is not None:
        knots = np.append(rating.x, np.interp(knots, stages, rating.x))
    edges = np.union1d(knots, breaks[(breaks > knots.min()) & (breaks < knots.max())])
    # A last panel, beyond every knot, gives the height of any final step.
    ends = np.append(edges[1:], edges[-1] + abs(edges[-1]) + 1)
    centres, halves = (ends + edges) / 2, (ends - edges) / 2
    flows = centres + _QUARTERS * halves
    levels = flows if rating is None or stages is None else np.interp(flows, rating.x, stages)
    first, *others = (one.expected_losses(levels) for one in plans)
    # On each panel, from -1 to 1, the loss is middle + slope t + bend t^2. Interior points avoid the steps.
    before, middle, after = losses = first - sum(others)
    slope, bend = after - before, 2 * (after + before - 2 * middle)
    steps = middle - slope + bend
    steps[1:] -= (middle + slope + bend)[:-1]
    steps[np.abs(steps) < 1e-12 * np.abs(losses).max()] = 0
    points, shares = _GAUSS[order]
    flows = np.append(edges, centres + np.outer(points, halves))
    weights = np.vstack([steps, *(share * (slope + 2 * t * bend) for t, share in zip(points, shares, strict=True))])
    used = np.asarray(weights.any(axis=1))
    used[0] = True
    return flows[used], weights[used]
