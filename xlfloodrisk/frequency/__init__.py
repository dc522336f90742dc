"""Flood frequency analysis on numpy arrays: distributions, estimators, uncertainty and risk."""

from ._arnell import gev_adjustment, regional_gev_adjustment
from ._distributions import Curve, frequency_factor, gev
from ._empirical import band_width, plotting_positions
from ._expected import (
    expected_probability,
    expected_probability_of_factor,
    lognormal_adjustment,
    nominal_probability,
)
from ._fitting import fit
from ._goodness import Goodness, goodness_of_fit
from ._limits import Uncertainty, count_limits
from ._moments import LMoments, lmoments
from ._regional import Region, RegionTest
from ._risk import aep_to_ari, ari_to_aep, clustered_risk, count_risk, design_return_period, exceedance_risk
from ._threshold import ThresholdFit, fit_over_threshold
from ._trend import Trend, trend

__all__ = [
    "Curve",
    "Goodness",
    "LMoments",
    "Region",
    "RegionTest",
    "ThresholdFit",
    "Trend",
    "Uncertainty",
    "aep_to_ari",
    "ari_to_aep",
    "band_width",
    "clustered_risk",
    "count_limits",
    "count_risk",
    "design_return_period",
    "exceedance_risk",
    "expected_probability",
    "expected_probability_of_factor",
    "fit",
    "fit_over_threshold",
    "frequency_factor",
    "gev",
    "gev_adjustment",
    "goodness_of_fit",
    "lmoments",
    "lognormal_adjustment",
    "nominal_probability",
    "plotting_positions",
    "regional_gev_adjustment",
    "trend",
]
