"""Worksheet functions: flood frequency curves."""

from typing import Annotated, Any

from .. import frequency
from .._domains import POSITIVE, Floats
from ..frequency._distributions import DISTRIBUTIONS
from ..frequency._empirical import PLOTTING_CONSTANT, PLOTTING_FORMULAS
from ..records._numbers import is_number
from ._arguments import Kind, ReturnPeriod, numbers, option, read_numbers, read_option
from ._cells import Cell, single
from ._declaration import declare
from ._fits import Dist, Flow, Method, fit_peaks
from ._peaks import Peaks
from ._samples import PEAKS

GROUP = "Frequency"
HOSKING = "Hosking and Wallis (1997)"

Location = Annotated[Floats, numbers("GEV location.")]
Scale = Annotated[Floats, numbers("GEV scale, above 0.", POSITIVE)]
Shape = Annotated[Floats, numbers("GEV shape, with Hosking's sign: negative is heavy-tailed, and 0 is the Gumbel.")]


def _read_formula(name: str, cell: Cell) -> str | float:
    given = single(name, cell)
    if is_number(given):
        return read_numbers(name, given, PLOTTING_CONSTANT)
    return read_option(name, given, tuple(PLOTTING_FORMULAS))


Formula = Annotated[
    Any,
    Kind(
        '"weibull" (default), "california", "hazen", "blom", "beard", "cunnane", "gringorten", or a number a.',
        _read_formula,
    ),
]


@declare(GROUP, HOSKING, example=(100, 100, 30, -0.2), gives="326.405")
def GEVQ(T: ReturnPeriod, u: Location, a: Scale, k: Shape) -> Floats:
    """The T-year flood of a GEV distribution.

    u + a (1 - (-ln(1 - 1/T))^k) / k, which at k = 0 is u - a ln(-ln(1 - 1/T)).
    """
    return frequency.gev(u, a, k).flood(T)


@declare(GROUP, HOSKING, example=(160, 100, 30, 0), gives="0.12658")
def GEVP(x: Flow, u: Location, a: Scale, k: Shape) -> Floats:
    """Annual exceedance probability of x under a GEV distribution.

    1 - exp(-(1 - k (x - u)/a)^(1/k)), which at k = 0 is 1 - exp(-exp(-(x - u)/a)).
    """
    return frequency.gev(u, a, k).exceedance(x)


@declare(GROUP, "Bulletin 17B, Appendix 3", example=(100, "lp3", -0.5), gives="1.95472")
def FREQFACTOR(
    T: ReturnPeriod,
    dist: Annotated[str, option(f"Distribution: {', '.join(DISTRIBUTIONS)}.", DISTRIBUTIONS)],
    shape: Annotated[
        Floats, numbers("The shape as FLOODFIT gives it: k, skew, or the gamma's alpha. Default 0.")
    ] = 0.0,
) -> Floats:
    """The frequency factor K in mean + K x sd.

    For `lognormal` and `lp3`, the mean and sd are those of the logarithms. The Gumbel factor has no correction for
    sample size.
    """
    return frequency.frequency_factor(T, dist, shape)


@declare(GROUP, HOSKING, example=(PEAKS,), gives="15")
def LMOMENTS(peaks: Peaks) -> dict[str, float]:
    """Unbiased sample L-moments, as rows n, l1, l2, t, t3 and t4."""
    sample = frequency.lmoments(peaks.flows)
    return {"n": len(peaks.flows), "l1": sample.l1, "l2": sample.l2, "t": sample.t, "t3": sample.t3, "t4": sample.t4}


@declare(GROUP, "Probability and Risk, Table 7.1", example=(PEAKS,), gives="0.8125")
def PLOTPOS(peaks: Peaks, formula: Formula = "weibull") -> list[Any]:
    """Exceedance probability at which to plot each peak, row for row.

    A number a means (rank - a)/(N + 1 - 2a). Equal peaks take successive ranks. A heading or blank row gives empty
    text.
    """
    return peaks.table.beside(frequency.plotting_positions(peaks.flows, formula))


@declare(GROUP, HOSKING, example=(PEAKS, "gumbel", "moments"), gives="1548.0")
def FLOODFIT(peaks: Peaks, dist: Dist = "gev", method: Method = None) -> dict[str, float]:
    """Fitted parameters, as rows location, scale and shape, then the sample's n, mean and cv.

    `gev`, `glo`, `gpa` and `gno` have Hosking's k. `pe3` gives the mean, sd and skew; `lognormal` and `lp3` give them
    for log10 flow, leaving out zero flows, which get a probability of their own. `gamma` has location 0 and shape
    alpha. `mle` puts the `gpa` location at the smallest peak, and refuses if the likelihood has no proper maximum.
    """
    curve, flows = fit_peaks(peaks, dist, method), peaks.flows
    parameters = {"location": curve.location, "scale": curve.scale, "shape": curve.shape}
    return {**parameters, "n": len(flows), "mean": flows.mean(), "cv": flows.std(ddof=1) / flows.mean()}


@declare(GROUP, HOSKING, example=(PEAKS, 100, "gumbel", "moments"), gives="4640.1")
def FLOODQ(peaks: Peaks, T: ReturnPeriod, dist: Dist = "gev", method: Method = None) -> Floats:
    """The T-year flood of the curve fitted to the peaks."""
    return fit_peaks(peaks, dist, method, periods=T).flood(T)


@declare(GROUP, HOSKING, example=(PEAKS, 4640.1, "gumbel", "moments"), gives="0.0100")
def FLOODP(peaks: Peaks, x: Flow, dist: Dist = "gev", method: Method = None) -> Floats:
    """Annual exceedance probability of the flow x on the curve fitted to the peaks."""
    return fit_peaks(peaks, dist, method, flows=x).exceedance(x)
