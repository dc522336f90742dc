"""Estimators of a frequency curve. Each takes one sample, or a matrix with one sample a row."""

import math

import numpy as np
from numpy.typing import ArrayLike

from .._domains import Array, Floats, choose
from .._errors import InputError
from ._distributions import EXTREME_VALUE, Curve, Distribution, distribution_named
from ._moments import in_order, ordered_lmoments, product_moments

METHODS = ("lmom", "pwm", "moments")
Parameters = tuple[Floats, Floats, Floats]


def fit(peaks: ArrayLike, dist: str = "gev", method: str | None = None) -> Curve:
    """Fit `dist` to annual peaks.

    `lmom` uses unbiased L-moments, `pwm` Arnell's plotting-position estimator and `moments` product moments.
    One sample that cannot be fitted is refused; in a matrix its parameters are NaN.
    """
    distribution = distribution_named(dist)
    method = choose("method", method or distribution.default_method, METHODS)
    ordered = in_order(peaks)
    location, scale, shape = _estimate(ordered, distribution, method)
    if ordered.ndim == 1 and not (scale > 0 and math.isfinite(location)):
        raise InputError(f"peaks are too skewed for any {dist} curve fitted by {method}")
    return Curve(dist, location, scale, shape)


def _estimate(ordered: Array, distribution: Distribution, method: str) -> Parameters:
    if method == "moments":
        return from_moments(distribution, *product_moments(ordered))
    l1, l2, t3, _ = ordered_lmoments(ordered, plotting=method == "pwm")
    if method == "pwm" and distribution.name == "gev":
        shape = EXTREME_VALUE.quadratic_shape(t3)
        return _match(l1, l2, EXTREME_VALUE.lmoments(shape), shape)
    return from_lmoments(distribution, l1, l2, t3)


def from_lmoments(distribution: Distribution, l1: Floats, l2: Floats, t3: Floats) -> Parameters:
    family = distribution.family
    shape = family.shape_from_lskew(t3) if distribution.has_shape else 0.0 * l2
    return _match(l1, l2, family.lmoments(shape), shape)


def from_moments(distribution: Distribution, mean: Floats, sd: Floats, skew: Floats) -> Parameters:
    family = distribution.family
    shape = family.shape_from_skew(skew) if distribution.has_shape else np.zeros_like(mean)[()]
    return _match(mean, sd, family.moments(shape), shape)


def _match(centre: Floats, spread: Floats, standard: tuple[Floats, Floats], shape: Floats) -> Parameters:
    """Shift and stretch a standard form until it has this centre and spread."""
    scale = spread / standard[1]
    return centre - scale * standard[0], scale, shape
