"""Plotting positions and the textbook confidence band, for drawing on probability paper."""

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from .._domains import FINITE, OPEN_PROBABILITY, POSITIVE, RECORD_LENGTH, RETURN_PERIOD, Array, Domain, Floats, choose

# a and b in (rank - a) / (N + b).
PLOTTING_FORMULAS = {
    "weibull": (0.0, 1.0),
    "california": (0.0, 0.0),
    "hazen": (0.5, 0.0),
    "blom": (0.375, 0.25),
    "beard": (0.3, 0.4),
    "cunnane": (0.4, 0.2),
    "gringorten": (0.44, 0.12),
}
PLOTTING_CONSTANT = Domain("a plotting constant from 0 to below 1", at_least=0, below=1)

# Published factors of "Probability and Risk", Table 7.2: F by confidence level, G by log10 of the return period.
_LEVEL_DEVIATES = special.ndtri((1 + np.array([0.68, 0.80, 0.90, 0.95])) / 2)
_LEVEL_FACTORS = np.array([1.0, 1.3, 1.7, 2.0])
_PERIOD_DECADES = np.log10([2, 10, 100])
_PERIOD_FACTORS = np.array([1.0, 1.5, 2.2])


def plotting_positions(peaks: ArrayLike, formula: str | float = "weibull") -> Array:
    """Exceedance probability of each peak, in the order given. A number a means (rank - a) / (N + 1 - 2a).

    Equal peaks take successive ranks.
    """
    if isinstance(formula, str):
        a, b = PLOTTING_FORMULAS[choose("formula", formula, PLOTTING_FORMULAS)]
    else:
        a = PLOTTING_CONSTANT.check("formula", formula)
        b = 1 - 2 * a
    ranks = np.argsort(np.argsort(-FINITE.check("peaks", peaks), kind="stable")) + 1
    return (ranks - a) / (ranks.shape[-1] + b)


def band_width(sd: Floats, record_years: Floats, return_period: Floats, level: Floats = 0.9) -> Floats:
    """Width F(level) G(T) s / sqrt(N) of the textbook band, of which 0.6 lies above the line.

    F follows the normal deviate between and beyond the printed levels. G is linear in log T, holds at 1 below
    T = 2, and beyond T = 100 goes on rising by 0.7 a decade, since the printed entry for 1000 is illegible.
    """
    deviate = special.ndtri((1 + OPEN_PROBABILITY.check("level", level)) / 2)
    f = deviate * np.interp(deviate, _LEVEL_DEVIATES, _LEVEL_FACTORS / _LEVEL_DEVIATES)
    decades = np.log10(RETURN_PERIOD.check("return_period", return_period))
    g = np.interp(decades, _PERIOD_DECADES, _PERIOD_FACTORS) + 0.7 * np.maximum(decades - 2, 0)
    return f * g * POSITIVE.check("sd", sd) / np.sqrt(RECORD_LENGTH.check("record_years", record_years))
