"""Hosking's generalised families: x = (1 - exp(-k y)) / k, where y follows a base distribution.

A negative k gives a heavy upper tail and a positive k an upper bound (Hosking and Wallis 1997, appendix).
Some texts write the GEV with xi = -k; scipy's `c` equals k. Everything here stays accurate as k nears 0.
"""

from abc import abstractmethod

import numpy as np
from scipy import special

from .._domains import Array, Floats
from ._family import PARENT_POINTS, Family, shape_grid

_ORDERS = np.arange(2, 14)
_SERIES_LIMIT = 0.03
_LOG2, _LOG3 = np.log([2.0, 3.0]).tolist()


class Generalised(Family):
    """Subclasses describe the base variate y, partly through its cumulant function C(k) = ln E[exp(-k y)]."""

    parent_shapes = shape_grid(-4, 4, points=PARENT_POINTS)
    _base_mean: float
    _base_skew: float
    #: Coefficients of k^2, k^3, ... in C(k).
    _series: Array

    @abstractmethod
    def _variate(self, aep: Floats) -> Floats: ...

    @abstractmethod
    def _base_exceedance(self, y: Floats) -> Floats: ...

    @abstractmethod
    def _base_log_density(self, y: Floats) -> Floats: ...

    @abstractmethod
    def _cumulant(self, k: Floats) -> Floats: ...

    @abstractmethod
    def _lscale(self, k: Floats) -> Floats: ...

    def quantile(self, aep: Floats, shape: Floats) -> Floats:
        y = self._variate(aep)
        return y * special.exprel(-shape * y)

    def _quick_quantile(self, aep: Array, shape: float) -> Floats:
        k = shape + 1e-100  # expm1 is much quicker than exprel on millions of values
        return np.expm1(-k * self._variate(aep)) / -k

    def exceedance(self, z: Floats, shape: Floats) -> Floats:
        with np.errstate(all="ignore"):
            return self._base_exceedance(_reduce(z, shape))

    def log_density(self, z: Floats, shape: Floats) -> Floats:
        with np.errstate(all="ignore"):
            y = _reduce(z, shape)
            return np.where(np.isfinite(y), self._base_log_density(y) + shape * y, -np.inf)

    def lmoments(self, shape: Floats) -> tuple[Floats, Floats]:
        return self._mean(shape), self._lscale(shape)

    def moments(self, shape: Floats) -> tuple[Floats, Floats]:
        mean, spread = self._mean(shape), self._spread(shape, 2)
        return mean, (1 - shape * mean) * np.sqrt(spread * special.exprel(shape * shape * spread))

    def skew(self, shape: Floats) -> Floats:
        k = np.where(np.abs(shape) < 1e-8, 1.0e-2, shape)
        second, third = (np.expm1(k * k * self._spread(k, order)) for order in (2, 3))
        return np.where(k == shape, -np.sign(k) * (third - 3 * second) / second**1.5, self._base_skew)[()]

    def _mean(self, k: Floats) -> Floats:
        rate = self._base_mean - k * self._curvature(k)
        return rate * special.exprel(-k * rate)

    def _spread(self, k: Floats, order: int) -> Floats:
        """(C(order k) - order C(k)) / k^2."""
        return order * order * self._curvature(order * k) - order * self._curvature(k)

    def _curvature(self, k: Floats) -> Floats:
        """C(k) less its linear term, over k^2: by its series near 0, where the closed form cancels."""
        if isinstance(k, float) and abs(k) >= _SERIES_LIMIT:
            return (self._cumulant(k) + self._base_mean * k) / (k * k)
        near = np.abs(k) < _SERIES_LIMIT
        far = np.where(near, 0.1, k)
        closed = (self._cumulant(far) + self._base_mean * far) / (far * far)
        return np.where(near, np.polyval(self._series[::-1], k), closed)[()]


def _reduce(z: Floats, k: Floats) -> Floats:
    """The base variate at z; infinite beyond the family's bound."""
    k = k + 1e-100  # lets one formula serve at k = 0, and changes no other k that matters
    return np.log1p(np.maximum(-k * z, -1.0)) / -k


class ExtremeValue(Generalised):
    """The generalised extreme value (GEV) family, on the Gumbel base."""

    lskew_shapes = shape_grid(-0.9999, 10)
    skew_shapes = -1 / 3 + np.geomspace(1e-3, 4, 8001)
    variance_shapes = (-0.5, np.inf)
    _base_mean = float(np.euler_gamma)
    _base_skew = 12 * 6**0.5 * special.zeta(3) / np.pi**3
    _series = special.zeta(_ORDERS) * (-1.0) ** _ORDERS / _ORDERS

    def _variate(self, aep: Floats) -> Floats:
        return -np.log(-np.log1p(-aep))

    def _base_exceedance(self, y: Floats) -> Floats:
        return -np.expm1(-np.exp(-y))

    def _base_log_density(self, y: Floats) -> Floats:
        return -y - np.exp(-y)

    def log_likelihood(self, z: Array, shape: Array) -> Array:
        # In place, since a Bayesian fit spends most of its time here.
        k = np.where(np.abs(shape) < 1e-7, 1e-7, shape)  # far enough from zero for log, which is quicker than log1p
        z *= -k
        z += 1
        np.log(z, out=z)
        z *= 1 / k  # now minus the variate
        return (1 - k) * z.sum(axis=0) - np.exp(z, out=z).sum(axis=0)

    def _cumulant(self, k: Floats) -> Floats:
        return special.gammaln(1 + k)

    def _lscale(self, k: Floats) -> Floats:
        return _LOG2 * special.exprel(-k * _LOG2) * special.gamma(1 + k)

    def lskew(self, shape: Floats) -> Floats:
        return 2 * _LOG3 * special.exprel(-shape * _LOG3) / (_LOG2 * special.exprel(-shape * _LOG2)) - 3

    def quadratic_shape(self, t3: Floats) -> Floats:
        """The approximation to k of Hosking, Wallis and Wood (1985), on which Arnell's tables rest."""
        c = 2 / (3 + t3) - _LOG2 / _LOG3
        return 7.8590 * c + 2.9554 * c * c


class Logistic(Generalised):
    """The generalised logistic (GLO) family."""

    lskew_shapes = shape_grid(-0.9999, 0.9999)
    skew_shapes = np.tanh(np.linspace(-3, 3, 4001)) / 3
    variance_shapes = (-0.5, 0.5)
    _base_mean = _base_skew = 0.0
    _series = 2 * special.zeta(_ORDERS) * (_ORDERS % 2 == 0) / _ORDERS

    def _variate(self, aep: Floats) -> Floats:
        return -special.logit(aep)

    def _base_exceedance(self, y: Floats) -> Floats:
        return special.expit(-y)

    def _base_log_density(self, y: Floats) -> Floats:
        return -np.abs(y) - 2 * np.log1p(np.exp(-np.abs(y)))

    def _cumulant(self, k: Floats) -> Floats:
        return special.gammaln(1 + k) + special.gammaln(1 - k)

    def _lscale(self, k: Floats) -> Floats:
        return special.gamma(1 + k) * special.gamma(1 - k)

    def lskew(self, shape: Floats) -> Floats:
        return -shape


class Pareto(Generalised):
    """The generalised Pareto (GPA) family, on the exponential base."""

    lskew_shapes = shape_grid(-0.9999, 100)
    skew_shapes = -1 / 3 + np.geomspace(1e-3, 100, 8001)
    parent_shapes = shape_grid(-4, 20, points=PARENT_POINTS + 12)
    variance_shapes = (-0.5, np.inf)
    _base_mean, _base_skew = 1.0, 2.0
    _series = (-1.0) ** _ORDERS / _ORDERS

    def _variate(self, aep: Floats) -> Floats:
        return -np.log(aep)

    def _base_exceedance(self, y: Floats) -> Floats:
        return np.exp(-np.maximum(y, 0))

    def _base_log_density(self, y: Floats) -> Floats:
        return np.where(y >= 0, -y, -np.inf)

    def _cumulant(self, k: Floats) -> Floats:
        return -np.log1p(k)

    def _lscale(self, k: Floats) -> Floats:
        return 1 / ((1 + k) * (2 + k))

    def lskew(self, shape: Floats) -> Floats:
        return (1 - shape) / (3 + shape)


class Normal(Generalised):
    """The generalised normal (GNO) family: a three-parameter lognormal, which is the normal at k = 0."""

    lskew_shapes = shape_grid(-5, 5)
    skew_shapes = shape_grid(-2, 2)
    likelihood_shapes = (-2.5, 2.5)
    _base_mean = _base_skew = 0.0
    _series = 0.5 * (_ORDERS == 2)

    def _variate(self, aep: Floats) -> Floats:
        return -special.ndtri(aep)

    def _base_exceedance(self, y: Floats) -> Floats:
        return special.ndtr(-y)

    def _base_log_density(self, y: Floats) -> Floats:
        return -(y * y + np.log(2 * np.pi)) / 2

    def _cumulant(self, k: Floats) -> Floats:
        return k * k / 2

    def _lscale(self, k: Floats) -> Floats:
        k = k + 1e-100
        return np.exp(k * k / 2) * special.erf(k / 2) / k

    def lskew(self, shape: Floats) -> Floats:
        # Hosking's integral of erf(x / sqrt 3) exp(-x^2), through Owen's T; its series where that cancels.
        k = np.where(np.abs(shape) < 1e-3, 1.0, shape)
        closed = (12 * special.owens_t(k / 2**0.5, 3**-0.5) - 1) / special.erf(k / 2)
        return np.where(k == shape, closed, -shape * (1 - shape * shape / 18) * (3 / np.pi) ** 0.5 / 2)[()]
