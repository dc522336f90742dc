"""Flood frequency analysis on numpy arrays: distributions, estimators, uncertainty and risk."""

from ._arnell import gev_adjustment, regional_gev_adjustment
from ._bulletin17.b17b import Bulletin17B
from ._bulletin17.b17c import Bulletin17C
from ._bulletin17.outliers import LowOutliers, multiple_grubbs_beck
from ._bulletin17.record import FloodHistory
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
    "Bulletin17B",
    "Bulletin17C",
    "Curve",
    "FloodHistory",
    "Goodness",
    "LMoments",
    "LowOutliers",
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
    "multiple_grubbs_beck",
    "nominal_probability",
    "plotting_positions",
    "regional_gev_adjustment",
    "trend",
]
