"""The uncertainty of a trend: adaptive importance sampling under a flat prior, on fixed points.

In place of the location and scale, the proposal draws the reduced variates of the two peaks that lie furthest from
the trend. Every draw then holds the record within its bounds, which is where the posterior bends.
"""

import numpy as np
from scipy import special

from ..._domains import Array
from ..._errors import InputError
from .._distributions import PEARSON
from .._weights import effective_size, normalised
from .model import Model

_ADAPTING_POINTS, _ROUNDS, _USABLE_SIZE = 1024, 4, 100
_VALUES_AT_ONCE = 40_000
_MOST_PARAMETERS = 12
_PRIMES = np.array([2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41])
#: Of the proposal, a Student t.
_FREEDOM = 5


def plausible_points(model: Model, best: Array, count: int) -> tuple[Array, Array]:
    """Weighted points, from the one of greatest likelihood. A posterior that they do not capture is refused."""
    if model.size > _MOST_PARAMETERS:
        raise InputError(f"limits need a model of at most {_MOST_PARAMETERS} parameters, not {model.size}")
    with np.errstate(all="ignore"):
        centre = _anchored(model, best)
        spreads = np.array([1 / abs(_bend(model)), 2.5, 5, *[1] * (model.size - 3)]) / np.sqrt(len(model.sample.y))
        factor = np.diag(np.maximum(spreads, [0, 0.3, 0.7, *[0] * (model.size - 3)]))
        for _ in range(_ROUNDS):
            anchored, _, logs = _draw(model, centre, factor, _ADAPTING_POINTS)
            centre, factor = _refitted(anchored, logs)
        _, points, logs = _draw(model, centre, factor, count)
        weights = normalised(logs)
    if not effective_size(weights) >= count / 16:
        raise _not_converged()
    return points[:, weights > 1e-12], weights[weights > 1e-12]


def _not_converged() -> InputError:
    return InputError("the limits of the trend have not converged; try a simpler model, or another dist")


def _bend(model: Model) -> float:
    """Times the shape, this gives Hosking's k of a family with the same bound."""
    return -0.5 if model.sample.distribution.family is PEARSON else 1.0


def _anchored(model: Model, point: Array) -> Array:
    location, scale = model.at(point[:, None], model.sample.x)
    z, k = (model.sample.y[:, None] - location) / scale, _bend(model) * point[0] + 1e-100
    return np.array([point[0], *np.log1p(-k * np.array([z.min(), z.max()])) / -k, *point[3:]])


def _refitted(anchored: Array, logs: Array) -> tuple[Array, Array]:
    if np.count_nonzero(np.isfinite(logs)) < 2 * _USABLE_SIZE:
        raise _not_converged()
    # Flattened weights keep one lucky point from collapsing the proposal onto itself.
    while effective_size(weights := normalised(logs)) < _USABLE_SIZE:
        logs = logs / 2
    centre = anchored @ weights
    deviations = anchored - centre[:, None]
    return centre, np.asarray(np.linalg.cholesky(deviations * weights @ deviations.T), float)


def _draw(model: Model, centre: Array, factor: Array, count: int) -> tuple[Array, Array, Array]:
    """Points as drawn and as the model takes them, with their log weights."""
    uniforms = np.outer(np.sqrt(_PRIMES[: model.size + 1]), np.arange(count) + 0.5) % 1
    grid = np.linspace(-5, 5, 201)
    chi_square = np.interp(special.ndtri(uniforms[0]), grid, special.chdtri(_FREEDOM, special.ndtr(grid)))
    variates = special.ndtri(uniforms[1:]) * np.sqrt(_FREEDOM / chi_square)
    anchored = centre[:, None] + factor @ variates
    parts = np.array_split(anchored, max(count * len(model.sample.y) // _VALUES_AT_ONCE, 1), axis=1)
    points, densities = map(np.hstack, zip(*(_posterior(model, part) for part in parts), strict=True))
    logs = densities + (_FREEDOM + model.size) / 2 * np.log1p((variates**2).sum(axis=0) / _FREEDOM)
    return anchored, points, np.where(np.isfinite(logs), logs, -np.inf)


def _posterior(model: Model, anchored: Array) -> tuple[Array, Array]:
    """The model's points, and their log density in the anchored coordinates."""
    sample, shape, each = model.sample, anchored[0], np.arange(anchored.shape[1])
    k = _bend(model) * shape + 1e-100
    lowest, highest = np.expm1(-k * anchored[1:3]) / -k
    of_location, of_scale = model.slopes(anchored)
    residuals, stretches = sample.y[:, None] - sample.x @ of_location, np.exp(sample.x @ of_scale)
    scale = np.zeros(len(shape))
    # Which two peaks lie furthest out depends on the scale, which depends on them (Dinkelbach's iteration).
    for _ in range(4 if model.name == "location and scale" else 1):
        low = (residuals - lowest * scale * stretches).argmin(axis=0), each
        high = (residuals - highest * scale * stretches).argmax(axis=0), each
        width = highest * stretches[high] - lowest * stretches[low]
        scale = (residuals[high] - residuals[low]) / width
    location = residuals[low] - lowest * scale * stretches[low]
    # The covariates are centred, so the stretches' logarithms add up to zero.
    likelihood = sample.distribution.family.log_likelihood((residuals - location) / (scale * stretches), shape)
    jacobian = np.log(scale * stretches[low] * stretches[high] / width) - k * (anchored[1] + anchored[2])
    least, most = sample.distribution.family.likelihood_shapes
    density = np.where((least < shape) & (shape < most), likelihood - len(sample.y) * np.log(scale) + jacobian, -np.inf)
    return np.vstack([shape, location, np.log(scale), anchored[3:]]), density
