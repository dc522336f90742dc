"""A distribution whose location, and perhaps its scale, follows the year or other covariates."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..._domains import FINITE, Array, choose, first_row
from ..._errors import InputError
from .._distributions import Curve, Distribution, distribution_named

TREND_DISTRIBUTIONS = ("gev", "glo", "lp3")
TREND_MODELS = ("constant", "location", "location and scale")
SCALE_LINKS = ("log", "identity")
FEWEST_PEAKS = 10


@dataclass(frozen=True)
class Sample:
    """Peaks and covariates, shifted and scaled to a standard size so that no unit can matter."""

    distribution: Distribution
    peaks: Array
    #: A row for each peak, and a column for each covariate.
    covariates: Array

    @classmethod
    def of(cls, peaks: ArrayLike, covariates: ArrayLike, dist: str) -> "Sample":
        distribution = distribution_named(choose("dist, for a trend,", dist, TREND_DISTRIBUTIONS))
        flows, columns = np.ravel(FINITE.check("peaks", peaks)), np.asarray(FINITE.check("covariate", covariates))
        if len(flows) < FEWEST_PEAKS:
            raise InputError(f"peaks must hold at least {FEWEST_PEAKS} flows to fit a trend, not {len(flows)}")
        if columns.shape[:1] != flows.shape:
            raise InputError(f"covariate must have a row for each of the {len(flows)} peaks")
        if distribution.logarithmic and (row := first_row(flows <= 0)) is not None:
            raise InputError(f"peak {row + 1} is {flows[row]:g}, which has no logarithm")
        if (dry := np.count_nonzero(flows == 0)) > 1:
            raise InputError(f"{dry} peaks are zero, and a trend cannot allow for dry years")
        if flows.min() == flows.max():
            raise InputError(f"all peaks are equal ({flows[0]:g}), so there is no spread to fit")
        sample = cls(distribution, flows, columns.reshape(len(flows), -1))
        if not np.ptp(sample.covariates, axis=0).all() or np.linalg.cond(sample.x) > 1e6:
            raise InputError("covariate must vary, and none of its columns may follow from the others")
        return sample

    @cached_property
    def values(self) -> Array:
        return np.log10(self.peaks) if self.distribution.logarithmic else self.peaks

    @cached_property
    def y(self) -> Array:
        return (self.values - self.mean) / self.sd

    @cached_property
    def mean(self) -> float:
        return float(self.values.mean())

    @cached_property
    def sd(self) -> float:
        return float(self.values.std())

    @cached_property
    def x(self) -> Array:
        return self.standard(self.covariates)

    def standard(self, covariates: Array) -> Array:
        means, sds = self._covariate_moments
        return (covariates - means) / sds

    @cached_property
    def _covariate_moments(self) -> tuple[Array, Array]:
        return self.covariates.mean(axis=0), self.covariates.std(axis=0)

    @cached_property
    def log_jacobian(self) -> float:
        """Turns the log-likelihood of `y` into that of the flows, so that distributions can be compared."""
        of_logarithms = np.log(self.peaks * np.log(10)).sum() if self.distribution.logarithmic else 0.0
        return float(-len(self.y) * np.log(self.sd) - of_logarithms)


@dataclass(frozen=True)
class Model:
    """A point is the shape, location and scale at the covariates' means, the location's slopes, and the scale's.

    With the `log` link, the scale and its slopes are those of its logarithm. Methods take a point in each column.
    """

    sample: Sample
    name: str
    link: str = "log"

    @property
    def size(self) -> int:
        return 3 + TREND_MODELS.index(self.name) * self.sample.x.shape[1]

    def slopes(self, points: Array) -> Array:
        """The location's and the scale's, with zeros for those that the model lacks."""
        count = self.sample.x.shape[1]
        slopes = np.zeros((2 * count, points.shape[1]))
        slopes[: len(points) - 3] = points[3:]
        return slopes.reshape(2, count, -1)

    def at(self, points: Array, x: Array) -> tuple[Array, Array]:
        """The location and scale, with a row for each row of `x`."""
        of_location, of_scale = self.slopes(points)
        scale = points[2] + x @ of_scale if self.name == "location and scale" else points[2:3]
        return points[1] + x @ of_location, np.exp(scale) if self.link == "log" else scale

    def log_likelihood(self, points: Array) -> Array:
        family, shape = self.sample.distribution.family, points[0]
        location, scale = self.at(points, self.sample.x)
        densities = family.log_density((self.sample.y[:, None] - location) / scale, shape) - np.log(scale)
        total, (low, high) = densities.sum(axis=0), family.likelihood_shapes
        return np.where((low < shape) & (shape < high) & np.isfinite(total), total, -np.inf)

    def curves(self, points: Array, covariates: Array) -> Curve:
        """Many points at one row of covariates, or one point at many rows."""
        location, scale = np.broadcast_arrays(*self.at(points, self.sample.standard(covariates)))
        mean, sd = self.sample.mean, self.sample.sd
        return Curve(self.sample.distribution.name, mean + sd * location.ravel(), sd * scale.ravel(), points[0])
