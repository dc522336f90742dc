"""Index-flood analysis of a region by L-moments (Hosking and Wallis 1997, chapters 3 to 6)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from .._domains import Array, Floats
from .._errors import InputError
from ._distributions import Curve, distribution_named
from ._fitting import from_lmoments
from ._moments import lmoment_weights, lmoments

CANDIDATES = ("glo", "gev", "gno", "pe3", "gpa")
_SIMULATED_REGIONS = 2000
_SEED = 1997


class RegionTest(NamedTuple):
    #: For each site; None if the sites are too few or too alike for the measure to exist.
    discordancy: Array | None
    #: H1, H2 and H3.
    heterogeneity: Array
    #: Z for each of CANDIDATES.
    fit: dict[str, float]


@dataclass(frozen=True)
class Region:
    """Each site's record length, and its L-CV, L-skewness and L-kurtosis as a row of `ratios`."""

    years: Array
    ratios: Array

    @classmethod
    def of(cls, sites: Sequence[ArrayLike]) -> "Region":
        samples = [lmoments(site) for site in sites]
        return cls(np.array([np.size(site) for site in sites], float), np.array([(s.t, s.t3, s.t4) for s in samples]))

    @property
    def average(self) -> Array:
        return self.years @ self.ratios / self.years.sum()

    def growth_curve(self, dist: str = "gev") -> Curve:
        """The regional curve, with mean 1. Multiply it by a site's mean annual flood."""
        distribution = distribution_named(dist)
        if distribution.logarithmic:
            raise InputError(f"dist {dist} has no regional L-moment fit; gno is the three-parameter lognormal")
        curve = Curve(dist, *from_lmoments(distribution, 1.0, *self.average[:2]))
        if not curve.scale > 0:
            raise InputError(f"sites are too skewed for any {dist} curve")
        return curve

    def test(self) -> RegionTest:
        """Compare the region with simulated ones that are homogeneous, from a kappa distribution."""
        if len(self.years) < 2:
            raise InputError("sites must hold at least 2 sites for the regional tests")
        simulated = _simulate(self.years, self.average)
        weights = self.years / self.years.sum()
        spreads = _dispersions(simulated, weights)
        heterogeneity = (_dispersions(self.ratios, weights) - spreads.mean(axis=0)) / spreads.std(axis=0, ddof=1)
        kurtoses = simulated[..., 2] @ weights
        # Subtracting the simulated mean twice over removes the bias of the regional L-kurtosis.
        centre = 2 * self.average[2] - kurtoses.mean()
        fit = {dist: (_lkurtosis(self.growth_curve(dist)) - centre) / kurtoses.std(ddof=1) for dist in CANDIDATES}
        return RegionTest(self._discordancy(), heterogeneity, fit)

    def _discordancy(self) -> Array | None:
        deviations = self.ratios - self.ratios.mean(axis=0)
        if len(deviations) < 5 or np.linalg.matrix_rank(deviations, tol=1e-9) < 3:
            return None
        return len(deviations) / 3 * np.einsum("ij,ji->i", deviations, np.linalg.pinv(deviations))


def _dispersions(ratios: Array, weights: Array) -> Array:
    """V1, V2 and V3 of each region."""
    t, t3, t4 = np.moveaxis(ratios - (weights @ ratios)[..., None, :], -1, 0)
    return np.stack([np.sqrt(t * t @ weights), np.hypot(t, t3) @ weights, np.hypot(t3, t4) @ weights], axis=-1)


# A double-exponential rule for integrals over probability, which copes with a quantile function's unbounded ends.
_STEPS = np.arange(-4.5, 4.51, 0.06)
_AEPS = special.expit(-np.pi * np.sinh(_STEPS))
_WIDTHS = _AEPS * _AEPS[::-1] * np.pi * np.cosh(_STEPS) * 0.06
_LMOMENT_RULE = (np.polynomial.legendre.legvander(1 - 2 * _AEPS, 3) * _WIDTHS[:, None])[_AEPS < 1]
_AEPS = _AEPS[_AEPS < 1]


def _lkurtosis(curve: Curve) -> float:
    _, l2, _, l4 = curve.quantile(_AEPS) @ _LMOMENT_RULE
    return l4 / l2


def _kappa(aep: Floats, k: float, h: float) -> Floats:
    """Hosking's four-parameter kappa distribution, which is the GLO at h = -1, the GEV at 0 and the GPA at 1."""
    log_below = np.log1p(-aep)
    y = -np.log(-log_below * special.exprel(h * log_below))
    return y * special.exprel(-k * y)


def _fit_kappa(t3: float, t4: float) -> tuple[float, float]:
    from scipy.optimize import least_squares

    if t4 >= (1 + 5 * t3 * t3) / 6:  # no kappa lies above the GLO's line
        return -t3, -1.0

    def misfit(shapes: Array) -> Array:
        _, l2, l3, l4 = _kappa(_AEPS, *shapes) @ _LMOMENT_RULE
        return np.array([l3 / l2 - t3, l4 / l2 - t4])

    found = least_squares(
        misfit,
        [max((1 - 3 * t3) / (1 + t3), -0.9), 1],
        bounds=([-0.99, -1], [50, 50]),
        xtol=1e-12,
        ftol=1e-12,
        gtol=1e-12,
    )
    if math.hypot(*found.fun) > 1e-4:
        raise InputError(
            f"sites average an L-skewness of {t3:.3g} and L-kurtosis of {t4:.3g}, which no kappa curve has"
        )
    return found.x[0], found.x[1]


def _simulate(years: Array, average: Array) -> Array:
    """The three L-moment ratios of every site in every simulated region."""
    t, t3, t4 = average
    k, h = _fit_kappa(t3, t4)
    mean, spread, *_ = _kappa(_AEPS, k, h) @ _LMOMENT_RULE
    generator = np.random.default_rng(_SEED)
    ratios = np.empty((_SIMULATED_REGIONS, len(years), 3))
    for site, n in enumerate(years.astype(int).tolist()):
        aeps = 1 - np.sort(generator.random((_SIMULATED_REGIONS, n)))
        l1, l2, l3, l4 = ((1 + t * (_kappa(aeps, k, h) - mean) / spread) @ lmoment_weights(n)).T
        ratios[:, site] = np.stack([l2 / l1, l3 / l2, l4 / l2], axis=1)
    return ratios
