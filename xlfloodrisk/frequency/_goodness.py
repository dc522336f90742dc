"""How closely a fitted curve follows its record."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._distributions import Curve
from ._empirical import plotting_positions
from ._moments import in_order


class Goodness(NamedTuple):
    #: Kolmogorov-Smirnov and Anderson-Darling statistics; smaller is closer.
    ks: float
    ad: float
    #: Correlation of the peaks with the curve at Cunnane's plotting positions; nearer 1 is closer.
    ppcc: float


def goodness_of_fit(peaks: ArrayLike, curve: Curve) -> Goodness:
    """Statistics for comparing curves. They give no p values, since the curve was fitted to the same peaks.

    A peak beyond a bound would make Anderson-Darling infinite, so probabilities are kept within 1e-6 of 0 and 1.
    """
    ordered = in_order(peaks)
    correlation = np.corrcoef(ordered, curve.quantile(np.sort(plotting_positions(ordered, "cunnane"))[::-1]))[0, 1]
    # A log curve gives its dry years a probability of their own, which fits them exactly.
    flowing = ordered[ordered > 0] if curve.nonzero < 1 else ordered
    n, below = len(flowing), 1 - curve.exceedance(flowing) / curve.nonzero
    ranks = np.arange(1, n + 1)
    distance = np.maximum(ranks / n - below, below - (ranks - 1) / n).max() * curve.nonzero
    below = np.clip(below, 1e-6, 1 - 1e-6)
    return Goodness(distance, -n - ((2 * ranks - 1) * (np.log(below) + np.log1p(-below[::-1]))).mean(), correlation)
