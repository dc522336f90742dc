"""The named distributions, and a frequency curve: a distribution with its parameters."""

from dataclasses import dataclass

import numpy as np

from .._domains import FINITE, POSITIVE, RETURN_PERIOD, Floats, choose
from ._family import Family
from ._generalised import ExtremeValue

EXTREME_VALUE = ExtremeValue()


@dataclass(frozen=True)
class Distribution:
    name: str
    family: Family
    has_shape: bool = True
    logarithmic: bool = False
    default_method: str = "lmom"


DISTRIBUTIONS = {
    distribution.name: distribution
    for distribution in (
        Distribution("gev", EXTREME_VALUE),
        Distribution("gumbel", EXTREME_VALUE, has_shape=False),
    )
}


def distribution_named(name: str) -> Distribution:
    return DISTRIBUTIONS[choose("dist", name, DISTRIBUTIONS)]


@dataclass(frozen=True)
class Curve:
    """A flood frequency curve, or many at once when the parameters are arrays.

    The parameters of `lognormal` and `lp3` describe log10 flow in the years that have a flow, and `nonzero` is the
    chance of such a year.
    """

    dist: str
    location: Floats
    scale: Floats
    shape: Floats = 0.0
    nonzero: Floats = 1.0

    def flood(self, return_period: Floats) -> Floats:
        """The flow exceeded once in `return_period` years."""
        return self.quantile(1 / RETURN_PERIOD.check("return_period", return_period))

    def quantile(self, aep: Floats) -> Floats:
        """The flow with annual exceedance probability `aep`."""
        distribution = distribution_named(self.dist)
        if not distribution.logarithmic:
            return self.location + self.scale * distribution.family.quantile(aep, self.shape)
        flows = aep < self.nonzero
        z = distribution.family.quantile(np.where(flows, aep / self.nonzero, 0.5), self.shape)
        with np.errstate(over="ignore"):
            return flows * 10 ** (self.location + self.scale * z)

    def exceedance(self, flow: Floats) -> Floats:
        """The annual exceedance probability of `flow`."""
        distribution = distribution_named(self.dist)
        if not distribution.logarithmic:
            return distribution.family.exceedance((flow - self.location) / self.scale, self.shape)
        z = (np.log10(np.maximum(flow, 1e-300)) - self.location) / self.scale
        return np.where(flow < 0, 1.0, self.nonzero * distribution.family.exceedance(z, self.shape))[()]


def gev(location: Floats, scale: Floats, shape: Floats) -> Curve:
    """The GEV curve with these parameters; `shape` has Hosking's sign, negative for a heavy tail."""
    return Curve("gev", FINITE.check("location", location), POSITIVE.check("scale", scale), FINITE.check("k", shape))
