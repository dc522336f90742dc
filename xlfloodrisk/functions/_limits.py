"""Worksheet functions: confidence limits."""

from typing import Annotated

import numpy as np

from .. import frequency
from .._domains import COUNT, POSITIVE, POSITIVE_COUNT, Floats
from .._infinity import UNBOUNDED
from ..frequency._limits import LIMIT_METHODS
from ._advice import advise
from ._arguments import Level, RecordYears, ReturnPeriod, numbers, option
from ._declaration import declare
from ._fits import Dist, Flow, as_limits, uncertainty_of
from ._peaks import Peaks
from ._samples import PEAKS

GROUP = "Frequency"

How = Annotated[str, option('"calibrated" (default), "simulation" (Arnell\'s) or "normal".', LIMIT_METHODS)]


@declare(GROUP, "Arnell (1990), section 4.2", example=(PEAKS, 100, 0.9, "lognormal"), gives="3509.5", slow=True)
def FLOODCI(peaks: Peaks, T: ReturnPeriod, level: Level = 0.9, dist: Dist = "gev", how: How = "calibrated") -> Floats:
    """Lower and upper confidence limits on the T-year flood.

    `calibrated` limits miss as often as they say. `simulation` and `normal` are for comparison with older studies;
    their upper limits are too low. See [Methods](methods.md).
    """
    return as_limits(*uncertainty_of(peaks, dist, how, periods=T).flood_limits(T, level))


@declare(GROUP, "Arnell (1990), section 4.3", example=(PEAKS, 3509.55, 0.9, "lognormal"), gives="6.2", slow=True)
def FLOODTCI(peaks: Peaks, x: Flow, level: Level = 0.9, dist: Dist = "gev", how: How = "calibrated") -> Floats:
    """Lower and upper confidence limits on the return period of the flow x.

    They are the return periods at which the limits of `FLOODCI` pass through x. A limit of 1E+20 means that there is
    none: the record does not rule out an upper bound below x.
    """
    limits = as_limits(*uncertainty_of(peaks, dist, how, flows=x).return_period_limits(x, level))
    if limits.max() >= UNBOUNDED:
        advise("1E+20 stands for no finite limit: the flow may lie above the river's upper bound")
    return np.minimum(limits, UNBOUNDED)


@declare(GROUP, "Arnell (1990), equations 4.12", example=(2, 20), gives="0.01807")
def COUNTCI(
    r: Annotated[Floats, numbers("Years with an exceedance.", COUNT)],
    N: Annotated[Floats, numbers("Years of record.", POSITIVE_COUNT)],
    level: Level = 0.9,
) -> Floats:
    """Lower and upper binomial limits on an annual probability, from r exceedances in N years."""
    return as_limits(*frequency.count_limits(r, N, level))


@declare(GROUP, "Probability and Risk, equation 7.12", example=(200, 20, 100), gives="167.3")
def BANDWIDTH(
    s: Annotated[Floats, numbers("Standard deviation of the annual peaks.", POSITIVE)],
    N: RecordYears,
    T: ReturnPeriod,
    level: Level = 0.9,
) -> Floats:
    """Width of the textbook confidence band; 0.6 of it lies above the line.

    F(level) G(T) s / sqrt(N), a rule of thumb. F is printed for 68%, 80%, 90% and 95% and follows the normal deviate
    elsewhere. G is 1.0, 1.5 and 2.2 at T = 2, 10 and 100, linear in log T between them, 1.0 below 2, and rises by 0.7
    for each tenfold of T beyond 100.
    """
    return frequency.band_width(s, N, T, level)
