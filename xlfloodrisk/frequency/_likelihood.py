"""Maximum likelihood by Newton's method, on data scaled to a standard size so that the unit cannot matter."""

from collections.abc import Callable
from functools import cache
from itertools import combinations

import numpy as np

from .._domains import Array
from ._family import Family

_STEP = 1e-4
_FRACTIONS = 0.5 ** np.arange(12)[:, None]
_LONGEST_MOVE = 0.5
_MOST_ITERATIONS = 80


def maximum_likelihood(
    values: Array, family: Family, starts: list[tuple[float, float, float]], *, fixed_location: bool, fixed_shape: bool
) -> tuple[float, float, float]:
    """The location, scale and shape at the first true maximum that a start leads to, or NaNs if there is none.

    These likelihoods can grow without limit as a bound nears a peak, so a search that runs to the edge has failed.
    """
    free = np.array([not fixed_location, True, not fixed_shape])
    low, high = family.likelihood_shapes

    for location, scale, shape in starts:
        data = (values - location) / scale

        def parameters(points: Array, shape: float = shape) -> Array:
            full = np.zeros((len(points), 3))
            full[:, free] = points
            if family.anchored:  # a gamma's shape is a ratio, so it moves against its scale with the mean held
                return np.array([full[:, 0], full[:, 1] - full[:, 2], shape * np.exp(full[:, 2])])
            return (full + np.array([0, 0, shape])).T

        def log_likelihood(points: Array, data: Array = data, parameters: Callable[..., Array] = parameters) -> Array:
            shift, log_scale, k = parameters(points)
            z = (data - shift[:, None]) * np.exp(-log_scale)[:, None]
            mean = np.asarray(family.log_density(z, k[:, None])).mean(axis=1) - log_scale
            return np.where((k > low) & (k < high) & np.isfinite(mean), mean, -np.inf)

        best = climb(log_likelihood, int(free.sum()))
        if best is not None:
            shift, log_scale, k = parameters(best[None])[:, 0]
            return location + scale * shift, scale * np.exp(log_scale), k
    return np.nan, np.nan, np.nan


@cache
def _stencil(size: int) -> tuple[Array, Array, Array]:
    """Offsets at which to evaluate, and the weights that turn those values into the gradient and the Hessian."""
    axes = np.eye(size)
    steps = np.array([*axes, *(a + b for a, b in combinations(axes, 2))])
    offsets = np.vstack([np.zeros(size), steps, -steps])
    unit = np.eye(len(offsets))
    forward, backward = unit[1 : len(steps) + 1], unit[len(steps) + 1 :]
    curvature = forward + backward - 2 * unit[0]
    hessian = np.zeros((size, size, len(offsets)))
    hessian[range(size), range(size)] = curvature[:size]
    for pair, (i, j) in enumerate(combinations(range(size), 2), start=size):
        hessian[i, j] = hessian[j, i] = (curvature[pair] - curvature[i] - curvature[j]) / 2
    return offsets, (forward - backward)[:size] / 2, hessian


def hessian(function: Callable[[Array], Array], size: int) -> Array:
    """At zero, of a function that takes a point in each row."""
    offsets, _, weights = _stencil(size)
    return weights @ function(_STEP * offsets) / _STEP**2


def climb(function: Callable[[Array], Array], size: int) -> Array | None:
    """The maximum that zero leads to, of a function that takes a point in each row; None at an edge."""
    offsets, gradient_weights, hessian_weights = _stencil(size)
    point, step = np.zeros(size), _STEP
    for _ in range(_MOST_ITERATIONS):
        values = function(point + step * offsets)
        if not np.isfinite(values).all():
            return None
        curvatures, axes = np.linalg.eigh(hessian_weights @ values / step**2)
        # Taking each curvature as negative makes the move go uphill even where the surface is not a dome.
        move = axes @ (gradient_weights @ values / step @ axes / np.maximum(np.abs(curvatures), 1e-6))
        length = np.abs(move).max()
        if length < 1e-5 and curvatures[-1] < 0:
            return point + move
        trials = point + _FRACTIONS * move * min(1, _LONGEST_MOVE / (length + 1e-300))
        heights = function(trials)
        if heights.max() > values[0]:
            point = trials[heights.argmax()]
        elif step == _STEP:
            step /= 10  # near a bound, the differences were too coarse
        else:
            return None
    return None
