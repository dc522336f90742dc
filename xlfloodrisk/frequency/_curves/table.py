"""A flood frequency curve with its uncertainty, as a plain table."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from scipy import special

from ..._domains import FINITE, OPEN_PROBABILITY, RETURN_PERIOD, Array, Floats
from ..._errors import InputError
from ..._infinity import UNBOUNDED
from .smooth import monotone_cubic, straight

if TYPE_CHECKING:
    import pandas as pd

PERIODS = np.array(
    [
        *(1.01, 1.02, 1.05, 1.1, 1.15, 1.25, 1.35, 1.5, 1.75, 2, 2.5, 3, 4, 5, 7, 10, 15, 20, 25, 30, 50, 75, 100, 150),
        *(200, 300, 500, 1000, 2000, 5000, 10_000),
    ]
)
PERCENTS = np.array([0.1, 0.5, 1, 2.5, 5, 10, 25, 50, 75, 90, 95, 97.5, 99, 99.5, 99.9])
#: The normal deviates at which the percentiles are read when they are averaged, and their weights.
DEVIATES = np.linspace(-4, 4, 81)
DEVIATE_WEIGHTS = np.exp(-(DEVIATES**2) / 2) / np.exp(-(DEVIATES**2) / 2).sum()
_STEPS_BETWEEN_ROWS = 8


def deviate_of(aep: Floats) -> Array:
    return -special.ndtri(aep)


def merged_periods(*periods: Array) -> Array:
    return np.unique([float(f"{period:.10g}") for period in np.concatenate(periods)])


@dataclass(frozen=True)
class Stretch:
    """The scale on which flows are interpolated: logarithmic, but linear near zero if a flow reaches it."""

    unit: float
    #: Flows stop at zero, and levels need not.
    floor: float

    @classmethod
    def of(cls, best: Array, lowest: float) -> "Stretch":
        if lowest > 0:
            return cls(1e-6 * lowest, 0.0)
        sizes = np.abs(best[best != 0])
        return cls(float(sizes[len(sizes) // 4]) / 2 if len(sizes) else 1.0, 0.0 if lowest == 0 else -np.inf)

    def heights(self, flows: Floats) -> Array:
        return np.arcsinh(np.asarray(flows) / self.unit)

    def flows(self, heights: Array) -> Array:
        return np.maximum(self.unit * np.sinh(np.clip(heights, -600, 600)), self.floor)


@dataclass(frozen=True)
class Lines:
    """One column of a curve table, or many, read finely enough that straight lines can join the points."""

    deviates: Array
    #: The last axis goes with `deviates`.
    heights: Array
    stretch: Stretch

    @classmethod
    def through(cls, periods: Array, heights: Array, stretch: Stretch) -> "Lines":
        rows = deviate_of(1 / periods)
        fine = np.interp(
            np.arange((len(rows) - 1) * _STEPS_BETWEEN_ROWS + 1) / _STEPS_BETWEEN_ROWS, range(len(rows)), rows
        )
        # One more point at each end sets the slope beyond the table to that of its end segment.
        fine = np.concatenate([[rows[0] - 1], fine, [rows[-1] + 1]])
        return cls(fine, np.maximum.accumulate(monotone_cubic(rows, heights, fine), axis=-1), stretch)

    def quantile(self, aep: Floats) -> Array:
        """The flow with this annual exceedance probability, on each line."""
        return self.stretch.flows(straight(self.deviates, self.heights, deviate_of(aep)))

    def exceedance(self, flow: Floats) -> Array:
        """The annual exceedance probability of `flow`, on each line."""
        heights = self.stretch.heights(flow)
        lines = self.heights.reshape(-1, len(self.deviates))
        # In order, each height is found next to the one before.
        rising, places = np.unique(heights.ravel(), return_inverse=True)
        aeps = np.empty((len(lines), len(places)))
        for line, row in zip(lines, aeps, strict=True):
            row[:] = special.ndtr(-self._deviates(line, rising))[places]
        aeps[:, np.ravel(flow) < self.stretch.floor] = 1.0
        return aeps.reshape(self.heights.shape[:-1] + heights.shape)[()]

    def _deviates(self, line: Array, rising: Array) -> Array:
        deviates = np.interp(rising, line, self.deviates)
        first, last = rising.searchsorted(line[0]), rising.searchsorted(line[-1], side="right")
        deviates[:first] += (rising[:first] - line[0]) / max(line[1] - line[0], 1e-200)
        deviates[last:] += (rising[last:] - line[-1]) / max(line[-1] - line[-2], 1e-200)
        return deviates


@dataclass(frozen=True, eq=False)
class FloodCurve:
    """Floods at rising return periods: the best estimate, the design flood, and percentiles of the true flood.

    Between rows and percentiles it is read along smooth lines, and beyond them along the last segment.
    """

    periods: Array
    flow: Array
    #: The flood whose expected probability is 1/T.
    design: Array
    percents: Array
    #: A row for each of `percents`.
    percentiles: Array

    @classmethod
    def tidied(cls, periods: Array, flow: Array, percentiles: Array, design: Array | None = None) -> "FloodCurve":
        """From floods at `PERCENTS` that may dip or cross by a little. Without `design`, they imply it."""

        def rising(floods: Array) -> Array:
            return np.maximum.accumulate(np.minimum(floods, UNBOUNDED), axis=-1)

        flow, percentiles = rising(flow), np.maximum.accumulate(rising(percentiles), axis=0)
        if design is None and (percentiles == flow).all():
            design = flow
        elif design is None:
            return cls(periods, flow, flow, PERCENTS, percentiles).with_implied_design()
        return cls(periods, flow, rising(design), PERCENTS, percentiles)

    def __post_init__(self) -> None:
        RETURN_PERIOD.check("periods", self.periods)
        OPEN_PROBABILITY.check("percents over 100", self.percents / 100)
        floods = FINITE.check("floods", np.vstack([self.flow, self.design, self.percentiles]))
        if floods.shape != (2 + len(self.percents), len(self.periods)) or min(floods.shape) < 2 or len(floods) < 4:
            raise InputError("a curve needs at least 2 return periods and 2 percentiles, with a flood for each")
        steps = np.diff(self.periods), np.diff(self.percents)
        if min(map(min, steps)) <= 0 or np.diff(floods).min() < 0 or np.diff(self.percentiles, axis=0).min() < 0:
            raise InputError("a curve's return periods and percents must rise, and its floods must not fall with them")

    @property
    def headings(self) -> list[str]:
        return ["T", "flow", "design", *(f"p{percent:g}" for percent in self.percents)]

    @property
    def rows(self) -> Array:
        return np.vstack([self.periods, self.flow, self.design, self.percentiles]).T

    @property
    def is_certain(self) -> bool:
        return bool((self.percentiles[0] == self.percentiles[-1]).all())

    def to_frame(self) -> "pd.DataFrame":
        """The table, with its headings as columns."""
        import pandas as pd

        return pd.DataFrame(self.rows, columns=self.headings)

    @cached_property
    def stretch(self) -> Stretch:
        return Stretch.of(self.flow, float(self.rows[:, 1:].min()))

    @cached_property
    def best(self) -> Lines:
        return Lines.through(self.periods, self.stretch.heights(self.flow), self.stretch)

    @cached_property
    def expected(self) -> Lines:
        """The design floods, whose probabilities allow for the uncertainty."""
        return Lines.through(self.periods, self.stretch.heights(self.design), self.stretch)

    def at_deviates(self, deviates: Array) -> Lines:
        """A whole curve for each normal deviate, which picks one percentile throughout."""
        columns = special.ndtri(self.percents / 100)
        heights = monotone_cubic(columns, self.stretch.heights(self.percentiles).T, deviates).T
        return Lines.through(self.periods, np.maximum.accumulate(heights, axis=-1), self.stretch)

    @cached_property
    def spread(self) -> Lines:
        """The curves at `DEVIATES`."""
        return self.at_deviates(DEVIATES)

    def columns_at(self, periods: Array) -> tuple[Array, Array, Array]:
        """The best estimates, the design floods and the floods at `PERCENTS`, on other rows."""
        if np.array_equal(periods, self.periods) and np.array_equal(self.percents, PERCENTS):
            return self.flow, self.design, self.percentiles
        percentiles = self.at_deviates(special.ndtri(PERCENTS / 100))
        return self.best.quantile(1 / periods), self.expected.quantile(1 / periods), percentiles.quantile(1 / periods)

    def flood(self, return_period: Floats) -> Floats:
        """The best estimate of the T-year flood."""
        return self.best.quantile(_aep(return_period))

    def exceedance(self, flow: Floats) -> Floats:
        """The annual exceedance probability of `flow`, on the best estimate."""
        return self.best.exceedance(FINITE.check("flow", flow))

    def design_flood(self, return_period: Floats) -> Floats:
        """The flow whose expected exceedance probability is 1/T."""
        return self.expected.quantile(_aep(return_period))

    def expected_exceedance(self, flow: Floats) -> Floats:
        """The chance that next year's peak exceeds `flow`, allowing for the uncertainty."""
        return self.expected.exceedance(FINITE.check("flow", flow))

    def flood_limits(self, return_period: Floats, level: Floats = 0.9) -> tuple[Floats, Floats]:
        """Lower and upper limits on the T-year flood."""
        aep, level = np.broadcast_arrays(_aep(return_period), OPEN_PROBABILITY.check("level", level))
        limits = np.empty((2, *aep.shape))
        for one in np.unique(level):
            limits[:, level == one] = self._limit_lines(one).quantile(aep[level == one])
        return limits[0], limits[1]

    def return_period_limits(self, flow: Floats, level: Floats = 0.9) -> tuple[Floats, Floats]:
        """The return periods at which the upper and the lower limit pass through `flow`."""
        flow, level = np.broadcast_arrays(FINITE.check("flow", flow), OPEN_PROBABILITY.check("level", level))
        aeps = np.empty((2, *flow.shape))
        for one in np.unique(level):
            aeps[:, level == one] = self._limit_lines(one).exceedance(flow[level == one])
        with np.errstate(divide="ignore", over="ignore"):
            return 1 / aeps[1], 1 / aeps[0]

    def assurance(self, capacity: Floats, return_period: Floats) -> Floats:
        """The chance that the true T-year flood is no more than `capacity`."""
        capacity, aep = np.broadcast_arrays(FINITE.check("capacity", capacity), _aep(return_period))
        deviates = np.union1d(DEVIATES, special.ndtri(self.percents / 100))
        floods = self.at_deviates(deviates).quantile(aep.ravel()).T
        found = [
            np.interp(flow, np.maximum.accumulate(line), deviates, -np.inf, np.inf) if flow < line[-1] else np.inf
            for flow, line in zip(capacity.ravel(), floods, strict=True)
        ]
        return special.ndtr(np.reshape(found, aep.shape))[()]

    def _limit_lines(self, level: float) -> Lines:
        return self.at_deviates(special.ndtri(np.array([1 - level, 1 + level]) / 2))

    def with_implied_design(self) -> "FloodCurve":
        """The same curve, with the design floods at which its percentiles' mean probability is 1/T."""
        lowest, highest = self.spread.heights.min(), self.spread.heights.max()
        heights = np.unique(np.concatenate([np.linspace(lowest, highest, 100), self.best.heights]))
        flows = self.stretch.flows(heights)
        expected = deviate_of(DEVIATE_WEIGHTS @ self.spread.exceedance(flows) * (1 - 1e-12) + 1e-300)
        design = self.stretch.flows(np.interp(deviate_of(1 / self.periods), expected, heights))
        return replace(self, design=np.minimum(design, UNBOUNDED))


def _aep(return_period: Floats) -> Floats:
    return 1 / RETURN_PERIOD.check("return_period", return_period)
