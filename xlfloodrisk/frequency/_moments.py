"""Sample moments and L-moments. Years run along the last axis, so a matrix holds one sample a row."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .._domains import FINITE, Array, Floats
from .._errors import InputError

FEWEST_PEAKS = 4

# Shifted Legendre coefficients: column r turns the probability-weighted moments into L-moment r + 1.
_LEGENDRE = np.array([[1.0, -1, 1, -1], [0, 2, -6, 12], [0, 0, 6, -30], [0, 0, 0, 20]])


class LMoments(NamedTuple):
    """The mean, the L-scale, L-skewness and L-kurtosis (Hosking 1990)."""

    l1: Floats
    l2: Floats
    t3: Floats
    t4: Floats

    @property
    def t(self) -> Floats:
        """The L-CV."""
        return self.l2 / self.l1


def lmoments(samples: ArrayLike) -> LMoments:
    """Unbiased sample L-moments."""
    return ordered_lmoments(in_order(samples))


def in_order(samples: ArrayLike) -> Array:
    """Sort each sample, refusing one that is too short or has no spread."""
    ordered = np.array(samples, dtype=float, ndmin=1)
    ordered.sort()
    if ordered.shape[-1] < FEWEST_PEAKS:
        raise InputError(f"peaks must hold at least {FEWEST_PEAKS} values, not {ordered.shape[-1]}")
    # Sorting moves NaN and infinities to the ends, which saves a pass over one sample.
    if ordered.ndim > 1 or not (ordered[0] in FINITE and ordered[-1] in FINITE):
        FINITE.check("peaks", samples)
    elif ordered[0] == ordered[-1]:
        raise InputError(f"all peaks are equal ({ordered[0]:g}), so there is no spread to fit")
    return ordered


def ordered_lmoments(ordered: Array, *, plotting: bool = False) -> LMoments:
    """L-moments of sorted samples: unbiased, or from the plotting positions (i - 0.35) / N."""
    sums = ordered @ lmoment_weights(ordered.shape[-1], plotting)
    l1, l2, l3, l4 = sums.tolist() if sums.ndim == 1 else np.moveaxis(sums, -1, 0)
    if sums.ndim > 1:
        l2 = np.where(ordered[..., 0] < ordered[..., -1], l2, np.nan)
    elif l2 <= 0:
        raise InputError("peaks have too little spread for their L-moments to be measured")
    return LMoments(l1, l2, l3 / l2, l4 / l2)


@lru_cache(maxsize=64)
def lmoment_weights(n: int, plotting: bool = False) -> Array:
    """The n by 4 matrix that takes an ascending sample to its first four L-moments."""
    below = np.arange(n, dtype=float)[:, None]
    order = np.arange(3)
    steps = np.tile((below + 0.65) / n, 3) if plotting else (below - order) / (n - 1 - order)
    return np.cumprod(np.hstack([np.full((n, 1), 1 / n), steps]), axis=1) @ _LEGENDRE


def product_moments(samples: Array) -> tuple[Floats, Floats, Floats]:
    """The mean, the standard deviation (divisor N - 1) and the skew with Bulletin 17's bias correction."""
    n = samples.shape[-1]
    mean = samples.mean(axis=-1)
    deviations = samples - mean[..., None]
    squares = deviations * deviations
    sd = np.sqrt(squares.sum(axis=-1) / (n - 1))
    with np.errstate(invalid="ignore"):
        return mean, sd, (squares * deviations).sum(axis=-1) * n / ((n - 1) * (n - 2) * sd**3)
