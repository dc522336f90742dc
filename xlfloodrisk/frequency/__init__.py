"""Flood frequency analysis on numpy arrays: distributions, estimators, uncertainty and risk."""

from ._arnell import gev_adjustment
from ._distributions import Curve, gev
from ._empirical import band_width, plotting_positions
from ._expected import (
    expected_probability,
    expected_probability_of_factor,
    lognormal_adjustment,
    nominal_probability,
)
from ._fitting import fit
from ._moments import LMoments, lmoments
from ._risk import aep_to_ari, ari_to_aep, clustered_risk, count_risk, design_return_period, exceedance_risk

__all__ = [
    "Curve",
    "LMoments",
    "aep_to_ari",
    "ari_to_aep",
    "band_width",
    "clustered_risk",
    "count_risk",
    "design_return_period",
    "exceedance_risk",
    "expected_probability",
    "expected_probability_of_factor",
    "fit",
    "gev",
    "gev_adjustment",
    "lmoments",
    "lognormal_adjustment",
    "nominal_probability",
    "plotting_positions",
]
