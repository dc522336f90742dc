"""Adaptive importance sampling of a location, a scale and a shape, on fixed lattice points.

There are no random numbers, so a record always gives the same draws. Two Student t proposals share the work. One lives
in the parameters themselves. The other lives in the reduced variates of the smallest and largest peaks, so that its
curves always hold the record within their bounds, which is where a short record's posterior bends.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import special

from ..._domains import Array
from ..._errors import InputError
from .._weights import effective_size, normalised

#: Korobov's multiplier for each number of points, found by searching for the most even lattice.
_MULTIPLIERS = {512: 115, 4096: 1453, 8192: 1129, 32768: 3403}
_ADAPTING_POINTS, _MOST_POINTS = 512, 32768
_FEWEST_ROUNDS, _MOST_ROUNDS = 2, 30
#: Effective sample sizes at which the proposals can be refitted, and at which they need no more refitting.
_USABLE_SIZE, _SETTLED_SIZE = 100, 300


class Draws(NamedTuple):
    #: Rows of shape, location and the logarithm of scale.
    parameters: Array
    #: An even uniform for each draw, for whatever else is uncertain.
    spare: Array
    weights: Array


class Target(NamedTuple):
    #: Up to a constant, given the rows of `Draws.parameters` and `Draws.spare`.
    log_density: Callable[[Array, Array], Array]
    #: The smallest and largest peaks.
    anchors: tuple[float, float]
    #: Times the shape, this gives Hosking's k of a family with the same bound. It is 0 where there is no shape.
    bend: float


class _Proposal(NamedTuple):
    centre: Array
    #: Lower triangular, with the shape first.
    factor: Array

    def points(self, variates: Array) -> Array:
        return self.centre[:, None] + self.factor @ variates

    def log_density(self, points: Array) -> Array:
        variates = np.linalg.inv(self.factor) @ (points - self.centre[:, None])
        return -2.5 * np.log((1 + variates * variates / 4).prod(axis=0)) - np.log(np.diag(self.factor)).sum()


def sample(target: Target, start: Array, points: int) -> Draws:
    """Twice `points` weighted draws, from a first guess at the parameters; or more, if those count for too few.

    A posterior that they do not capture is refused.
    """
    with np.errstate(all="ignore"):
        proposals = _adapted(target, start)
        for count in (points, _MOST_POINTS):
            parameters, _, spare, logs = _draw(target, proposals, count)
            weights = normalised(logs)
            if effective_size(weights) >= 0.9 * points:
                break
    if not effective_size(weights) >= points / 2:
        raise _not_converged()
    kept = weights > 1e-12
    return Draws(parameters[:, kept], spare[kept], weights[kept])


def _not_converged() -> InputError:
    return InputError(
        "the Bayesian fit has not converged, so it gives no curve; look for a prior that contradicts the record or "
        "is very narrow, or for many equal peaks, or try another dist"
    )


def _adapted(target: Target, start: Array) -> tuple[_Proposal, _Proposal]:
    shape_spread = 0.2 / abs(target.bend or 1)
    anchored = _to_anchored(target, start[:, None])[:, 0]
    proposals = (
        _Proposal(start, np.diag([shape_spread, 0.3, 0.3])),
        _Proposal(anchored, np.diag([shape_spread, 0.5, 1])),
    )
    for round_ in range(1, _MOST_ROUNDS + 1):
        parameters, reduced, _, logs = _draw(target, proposals, _ADAPTING_POINTS)
        possible = np.isfinite(logs)
        if np.count_nonzero(possible) < 10:
            break
        # Flattened weights keep one lucky point from collapsing the proposals onto itself.
        power, needed = 1.0, min(_USABLE_SIZE, np.count_nonzero(possible) / 2)
        while effective_size(weights := normalised(power * logs[possible])) < needed:
            power /= 2
        try:
            proposals = _fitted(parameters[:, possible], weights), _fitted(reduced[:, possible], weights)
        except np.linalg.LinAlgError:
            break
        settled = effective_size(weights) >= _SETTLED_SIZE or round_ >= 3 * _FEWEST_ROUNDS
        if round_ == _MOST_ROUNDS or (power == 1 and settled and round_ >= _FEWEST_ROUNDS):
            return proposals
    raise _not_converged()


def _fitted(points: Array, weights: Array) -> _Proposal:
    centre = points @ weights
    deviations = points - centre[:, None]
    # A t with 4 degrees of freedom has twice the variance of its scale; this leaves it a little wider than the target.
    return _Proposal(centre, 0.9 * np.linalg.cholesky(deviations * weights @ deviations.T))


def _draw(target: Target, proposals: tuple[_Proposal, _Proposal], count: int) -> tuple[Array, Array, Array, Array]:
    """Points from both proposals: as parameters, as reduced variates, their spare uniforms and their log weights."""
    natural, anchored = proposals
    (first, first_spare), (second, second_spare) = _lattice(count, 0.5), _lattice(count, 0.25)
    own, other = natural.points(first), anchored.points(second)
    parameters = np.hstack([own, _from_anchored(target, other)])
    reduced = np.hstack([_to_anchored(target, own), other])
    spare = np.append(first_spare, second_spare)
    low, high = target.anchors
    log_jacobian = 2 * parameters[2] - target.bend * reduced[0] * (reduced[1] + reduced[2]) - np.log(high - low)
    proposed = np.logaddexp(natural.log_density(parameters), anchored.log_density(reduced) - log_jacobian)
    possible = np.isfinite(proposed)
    logs = np.full(len(spare), -np.inf)
    logs[possible] = target.log_density(parameters[:, possible], spare[possible]) - proposed[possible]
    if not target.bend:  # a shape that nothing uses still needs a proper distribution
        logs -= 2.5 * np.log1p((parameters[0] / 0.2) ** 2 / 4)
    return parameters, reduced, spare, np.where(np.isfinite(logs), logs, -np.inf)


def _to_anchored(target: Target, parameters: Array) -> Array:
    shape, location, log_scale = parameters
    k = target.bend * shape + 1e-100
    z = (np.array(target.anchors)[:, None] - location) * np.exp(-log_scale)
    return np.vstack([shape, np.log1p(-k * z) / -k])


def _from_anchored(target: Target, reduced: Array) -> Array:
    k = target.bend * reduced[0] + 1e-100
    lowest, highest = np.expm1(-k * reduced[1:]) / -k
    scale = (target.anchors[1] - target.anchors[0]) / (highest - lowest)
    return np.vstack([reduced[0], target.anchors[0] - scale * lowest, np.log(scale)])


@lru_cache(maxsize=8)
def _lattice(count: int, shift: float) -> tuple[Array, Array]:
    """Three rows of Student variates with 4 degrees of freedom, and a row of uniforms."""
    steps = np.array([pow(_MULTIPLIERS[count], power, count) for power in range(4)])
    offsets = (np.arange(4) * shift * count * 0.618).astype(int)
    uniforms = ((np.outer(steps, np.arange(count)) + offsets[:, None]) % count + 0.5) / count
    return special.stdtrit(4, uniforms[:3]), uniforms[3]
