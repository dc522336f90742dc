"""The chance that a scheme pays, parted into the river, the damage and the luck of the floods.

A world is one draw of curve, rating and damage. Its floods are worked out once, one in each slice of probability, and
several lives then draw their years from them. Slices are even in the square root of probability, which keeps their
coarseness a small, fixed part of a life's luck however rare the damage is. Each world takes its floods from its own
random place in the slices, so they add no bias.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..._domains import FINITE, NON_NEGATIVE, Array
from ..._errors import InputError
from ..._percentiles import percentiles
from ..._shared import shared
from ...frequency import FloodCurve
from .draws import POINTS, deviates_of, generator_of, uniforms
from .model import Plan, River, UncertainCurve
from .surface import Surface, damage_surface

LONGEST_LIFE = 1000
_SLICES = 128
_EDGES = np.linspace(0, 1, _SLICES + 1) ** 2
_WIDTHS = np.diff(_EDGES)
#: The average world is kept on finer slices, and on steps of the uniform that decides a failure.
_PARTS, _FAILURE_STEPS = 8, 128
_LIVES_IN_A_WORLD = 8
#: Small arrays stay in the processor's cache.
_WORLDS_AT_ONCE, _FLOODS_AT_ONCE = 64, 16_000
#: A year's luck is two whole numbers below this: one picks the flood, and the other decides a failure.
_TICKETS = 2**16
_FINE_SLICE = np.interp((np.arange(_TICKETS) + 0.5) / _TICKETS, _EDGES, _PARTS * np.arange(_SLICES + 1)).astype(
    np.int16
)


class PayChance(NamedTuple):
    chance: float
    #: The chance when only this varies, and the others are averaged out.
    river: float
    damage: float
    luck: float
    #: Shares of the present value's variance.
    river_share: float
    damage_share: float
    luck_share: float
    p5: float
    p95: float
    mean: float


class _Outcome(NamedTuple):
    """Under one plan, by world and slice. A scheme's losses are negative, so that the plans add up to the benefit."""

    loss: Array
    failure: Array


def pay_chance(
    river: River, plan: Plan, scheme: Plan | None, weights: ArrayLike, cost: float, *, seed: int = 0
) -> PayChance:
    """The chance that benefits, weighted by each year's present value of 1, come to at least `cost`.

    Without a `scheme` the benefit is all of the plan's damage. Luck's share is the variance that would remain if river
    and damage were known, so it holds its interactions with them. They halve their own interaction.
    """
    years = _paying_years(weights)
    # The slack keeps rounding from deciding a total that equals the cost.
    target = float(FINITE.check("cost", cost)) - 1e-12 * abs(cost)
    generator, surface = generator_of(seed), damage_surface(river, plan, scheme)
    batches, places = _worlds(river, plan, scheme, generator)
    totals, averaged = _present_values(batches, _average_world(batches, places), years, generator)
    chance = float(np.mean(totals >= target))
    deviates, worth = deviates_of(uniforms(generator)[:3]), Surface(surface.values * years.sum())
    by_river, by_damage = worth.averaged(2), worth.averaged(0, 1)
    means, variances = np.hstack([_yearly_moments(outcomes) for outcomes in batches])
    joint = max(worth.variance - by_river.variance - by_damage.variance, 0) / 2
    parts = np.array([by_river.variance + joint, by_damage.variance + joint, variances.mean() * (years @ years)])
    parts[parts <= 1e-13 * worth.mean**2] = 0
    river_share, damage_share, luck_share = (parts / (parts.sum() or 1)).tolist()
    low, high = percentiles(totals, np.array([0.05, 0.95])).tolist()
    return PayChance(
        chance,
        float(np.mean(by_river.at(deviates) >= target)),
        float(np.mean(by_damage.at(deviates) >= target)),
        chance if surface.values.size == 1 else float(np.mean(averaged >= target)),
        river_share,
        damage_share,
        luck_share,
        low,
        high,
        float(means.mean() * years.sum()),
    )


def _paying_years(weights: ArrayLike) -> Array:
    """Years are independent, so those that count for nothing need no floods."""
    years = np.trim_zeros(np.ravel(NON_NEGATIVE.check("weights", weights)), "b")
    if len(years) > LONGEST_LIFE:
        raise InputError(f"weights runs for {len(years):,} years, but the most is {LONGEST_LIFE:,}")
    return np.asarray(years[years > 0])


def _worlds(
    river: River, plan: Plan, scheme: Plan | None, generator: np.random.Generator
) -> tuple[list[list[_Outcome]], Array]:
    """For each batch of worlds: each plan's outcome, and each world's place within the slices."""
    chances = uniforms(generator, 1).reshape(4, -1, _WORLDS_AT_ONCE, 1)
    # Sobol's first two dimensions are the most even, and the mean depends most on the curve and the place.
    places, deviates = chances[1], deviates_of(chances[[0, 2, 3]])
    signed = [(1, plan)] if scheme is None else [(1, plan), (-1, scheme)]
    batches = []
    floods = _flood_levels(river.curve, river.rating, places, deviates[:2])
    for levels, damage in zip(floods, deviates[2], strict=True):
        batches.append([_Outcome(sign * one.loss(levels, damage), one.failure(levels)) for sign, one in signed])
    return batches, places


@shared
def _flood_levels(curve: FloodCurve, rating: UncertainCurve | None, places: Array, deviates: Array) -> list[Array]:
    """For each batch of worlds. The options of a study all meet the same floods."""
    river = River(curve, rating)
    return [
        river.levels(_EDGES[:-1] + place * _WIDTHS, *errors) for place, *errors in zip(places, *deviates, strict=True)
    ]


def _yearly_moments(outcomes: list[_Outcome]) -> Array:
    """The mean and variance of one year's benefit in each world."""
    means = sum(one.loss * one.failure for one in outcomes) @ _WIDTHS
    # On one shared uniform, both defences fail whenever the stronger does.
    squares = sum(a.loss * b.loss * np.minimum(a.failure, b.failure) for a in outcomes for b in outcomes) @ _WIDTHS
    return np.array([means, np.maximum(squares - means**2, 0)])


def _average_world(batches: list[list[_Outcome]], places: Array) -> Array:
    """The mean benefit over the worlds, by fine slice and by step of the failure's uniform."""
    width = _FAILURE_STEPS + 2
    table = np.zeros(_SLICES * _PARTS * width)
    for outcomes, place in zip(batches, places, strict=True):
        starts = (np.arange(_SLICES) * _PARTS + (place * _PARTS).astype(np.intp)) * width
        for loss, failure in outcomes:
            steps = failure * _FAILURE_STEPS
            whole = steps.astype(np.intp)
            # A loss counts in every step below its chance of failure, and in part in the step which holds that chance.
            at, part = (starts + whole).ravel(), (loss * (steps - whole)).ravel()
            np.add.at(table, at, loss.ravel() - part)
            np.add.at(table, at + 1, part)
    return np.cumsum(table.reshape(-1, width)[:, ::-1], axis=1)[:, -2:0:-1] * (_PARTS / POINTS)


def _present_values(
    batches: list[list[_Outcome]], average: Array, years: Array, generator: np.random.Generator
) -> tuple[Array, Array]:
    """Each life's total in its own world, and that of the same luck in the average world."""
    lives = _WORLDS_AT_ONCE * _LIVES_IN_A_WORLD
    starts = _SLICES * (np.arange(lives) // _LIVES_IN_A_WORLD)
    totals, averaged = np.zeros((2, len(batches), lives))
    spans = np.array_split(years, 1 + len(years) * lives // _FLOODS_AT_ONCE)
    for outcomes, total, mean_total in zip(batches, totals, averaged, strict=True):
        limits = [np.rint(one.failure * _TICKETS).astype(np.int32) for one in outcomes]
        for weights in spans:
            floods, fates = generator.integers(_TICKETS, size=(2, len(weights), lives), dtype=np.uint16)
            fine = _FINE_SLICE.take(floods)
            at = fine // _PARTS + starts
            first, *others = (
                one.loss.take(at) * (fates < limit.take(at)) for one, limit in zip(outcomes, limits, strict=True)
            )
            total += weights @ sum(others, first)
            mean_total += weights @ average.take(
                fine.astype(np.intp) * _FAILURE_STEPS + fates // (_TICKETS // _FAILURE_STEPS)
            )
    return totals.ravel(), averaged.ravel()
