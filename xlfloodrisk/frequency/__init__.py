"""Flood frequency analysis on numpy arrays: distributions, estimators, uncertainty and risk."""

from typing import TYPE_CHECKING

from .._lazy import on_first_use

if TYPE_CHECKING:
    from ._arnell import (
        ADJUSTMENT_METHODS as ADJUSTMENT_METHODS,
        SAMPLE_SIZE as SAMPLE_SIZE,
        SHAPE_WITH_CV as SHAPE_WITH_CV,
        SITE_COUNT as SITE_COUNT,
        gev_adjustment,
        regional_gev_adjustment,
    )
    from ._bayes.posterior import BAYES_DISTRIBUTIONS as BAYES_DISTRIBUTIONS, Posterior
    from ._bayes.priors import RIVERS as RIVERS, Prior
    from ._bayes.region import REGION_DISTRIBUTIONS as REGION_DISTRIBUTIONS, region_shape
    from ._bulletin17.b17b import Bulletin17B
    from ._bulletin17.b17c import LOW_OUTLIER_TESTS as LOW_OUTLIER_TESTS, Bulletin17C
    from ._bulletin17.ema import LEAST_SKEW as LEAST_SKEW
    from ._bulletin17.outliers import LowOutliers, multiple_grubbs_beck
    from ._bulletin17.record import FloodHistory
    from ._bulletin17.skew import WEIGHTINGS as WEIGHTINGS
    from ._curves.adjusted import CORRELATION as CORRELATION, scale_curve, weight_curves
    from ._curves.fitted import (
        CURVE_METHODS as CURVE_METHODS,
        STATISTIC_METHODS as STATISTIC_METHODS,
        STATISTIC_YEARS as STATISTIC_YEARS,
        flood_curve,
        low_flow as low_flow,
        statistics_curve,
        usual_dist as usual_dist,
    )
    from ._curves.mixed import mix_curves
    from ._curves.smooth import straight as straight
    from ._curves.table import (
        DEVIATE_WEIGHTS as DEVIATE_WEIGHTS,
        DEVIATES as DEVIATES,
        PERIODS as PERIODS,
        FloodCurve,
        Lines as Lines,
    )
    from ._curves.typed import typed_curve
    from ._daily import (
        COVERAGE as COVERAGE,
        DURATION as DURATION,
        EVENT_RULES as EVENT_RULES,
        MONTH as MONTH,
        daily_maxima,
        daily_peaks,
    )
    from ._distributions import DISTRIBUTIONS as DISTRIBUTIONS, Curve, frequency_factor, gev
    from ._empirical import (
        PLOTTING_CONSTANT as PLOTTING_CONSTANT,
        PLOTTING_FORMULAS as PLOTTING_FORMULAS,
        band_width,
        plotting_positions,
    )
    from ._expected import (
        EXPECTED_METHODS as EXPECTED_METHODS,
        expected_probability,
        expected_probability_of_factor,
        lognormal_adjustment,
        nominal_probability,
    )
    from ._extension import EXTENSION_METHODS as EXTENSION_METHODS, Extension, extend_record
    from ._fitting import METHODS as METHODS, fit
    from ._goodness import Goodness, goodness_of_fit
    from ._limits import LIMIT_METHODS as LIMIT_METHODS, Uncertainty, count_limits
    from ._moments import LMoments, lmoments
    from ._parents import SOURCES as SOURCES
    from ._regional import Region, RegionTest
    from ._risk import (
        COUNT_MODELS as COUNT_MODELS,
        COUNTINGS as COUNTINGS,
        aep_to_ari,
        ari_to_aep,
        clustered_risk,
        count_risk,
        design_return_period,
        exceedance_risk,
    )
    from ._threshold import (
        EXCESS_DISTRIBUTIONS as EXCESS_DISTRIBUTIONS,
        EXCESS_METHODS as EXCESS_METHODS,
        ThresholdFit,
        fit_over_threshold,
    )
    from ._trends.fitting import TrendFit, fit_trend, fit_trends as fit_trends, life_flood, life_risk
    from ._trends.model import (
        SCALE_LINKS as SCALE_LINKS,
        TREND_DISTRIBUTIONS as TREND_DISTRIBUTIONS,
        TREND_MODELS as TREND_MODELS,
    )
    from ._trends.significance import Trend, trend

#: What users may rely on. The other names above are for the neighbouring packages.
__all__ = [
    "Bulletin17B",
    "Bulletin17C",
    "Curve",
    "Extension",
    "FloodCurve",
    "FloodHistory",
    "Goodness",
    "LMoments",
    "LowOutliers",
    "Posterior",
    "Prior",
    "Region",
    "RegionTest",
    "ThresholdFit",
    "Trend",
    "TrendFit",
    "Uncertainty",
    "aep_to_ari",
    "ari_to_aep",
    "band_width",
    "clustered_risk",
    "count_limits",
    "count_risk",
    "daily_maxima",
    "daily_peaks",
    "design_return_period",
    "exceedance_risk",
    "expected_probability",
    "expected_probability_of_factor",
    "extend_record",
    "fit",
    "fit_over_threshold",
    "fit_trend",
    "flood_curve",
    "frequency_factor",
    "gev",
    "gev_adjustment",
    "goodness_of_fit",
    "life_flood",
    "life_risk",
    "lmoments",
    "lognormal_adjustment",
    "mix_curves",
    "multiple_grubbs_beck",
    "nominal_probability",
    "plotting_positions",
    "region_shape",
    "regional_gev_adjustment",
    "scale_curve",
    "statistics_curve",
    "trend",
    "typed_curve",
    "weight_curves",
]
__getattr__ = on_first_use(
    __name__,
    **{
        "_arnell": "ADJUSTMENT_METHODS SAMPLE_SIZE SHAPE_WITH_CV SITE_COUNT gev_adjustment regional_gev_adjustment",
        "_bayes.posterior": "BAYES_DISTRIBUTIONS Posterior",
        "_bayes.priors": "RIVERS Prior",
        "_bayes.region": "REGION_DISTRIBUTIONS region_shape",
        "_bulletin17.b17b": "Bulletin17B",
        "_bulletin17.b17c": "LOW_OUTLIER_TESTS Bulletin17C",
        "_bulletin17.ema": "LEAST_SKEW",
        "_bulletin17.outliers": "LowOutliers multiple_grubbs_beck",
        "_bulletin17.record": "FloodHistory",
        "_bulletin17.skew": "WEIGHTINGS",
        "_curves.adjusted": "CORRELATION scale_curve weight_curves",
        "_curves.fitted": "CURVE_METHODS STATISTIC_METHODS STATISTIC_YEARS flood_curve low_flow statistics_curve "
        "usual_dist",
        "_curves.mixed": "mix_curves",
        "_curves.smooth": "straight",
        "_curves.table": "DEVIATE_WEIGHTS DEVIATES PERIODS FloodCurve Lines",
        "_curves.typed": "typed_curve",
        "_daily": "COVERAGE DURATION EVENT_RULES MONTH daily_maxima daily_peaks",
        "_distributions": "DISTRIBUTIONS Curve frequency_factor gev",
        "_empirical": "PLOTTING_CONSTANT PLOTTING_FORMULAS band_width plotting_positions",
        "_expected": "EXPECTED_METHODS expected_probability expected_probability_of_factor lognormal_adjustment "
        "nominal_probability",
        "_extension": "EXTENSION_METHODS Extension extend_record",
        "_fitting": "METHODS fit",
        "_goodness": "Goodness goodness_of_fit",
        "_limits": "LIMIT_METHODS Uncertainty count_limits",
        "_moments": "LMoments lmoments",
        "_parents": "SOURCES",
        "_regional": "Region RegionTest",
        "_risk": "COUNT_MODELS COUNTINGS aep_to_ari ari_to_aep clustered_risk count_risk design_return_period "
        "exceedance_risk",
        "_threshold": "EXCESS_DISTRIBUTIONS EXCESS_METHODS ThresholdFit fit_over_threshold",
        "_trends.fitting": "TrendFit fit_trend fit_trends life_flood life_risk",
        "_trends.model": "SCALE_LINKS TREND_DISTRIBUTIONS TREND_MODELS",
        "_trends.significance": "Trend trend",
    },
)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
