"""Bayesian fits against exact posteriors, FLIKE, Australian Rainfall and Runoff, and the Kamp study."""

import numpy as np
import pytest
from scipy import stats

from tests.support.cases import MOOSE, SERIES_X
from tests.support.reference import case, check
from xlfloodrisk import InputError, call
from xlfloodrisk.frequency import FloodHistory, Posterior, Prior, fit, flood_curve, gev, region_shape
from xlfloodrisk.frequency._curves.from_draws import curve_of_draws


def test_the_lognormal_has_students_exact_answer():
    logs, periods = np.log10(SERIES_X), np.array([2, 10, 100])
    curve, mean, sd = flood_curve(SERIES_X, "lognormal"), logs.mean(), logs.std(ddof=1)
    assert curve.design_flood(periods) == pytest.approx(
        10 ** (mean + sd * stats.t.isf(1 / periods, 14) * (16 / 15) ** 0.5), rel=0.002
    )
    factors = stats.nct.ppf([0.05, 0.95], 14, stats.norm.isf(0.01) * 15**0.5) / 15**0.5
    assert curve.flood_limits(100) == pytest.approx(10 ** (mean + sd * factors), rel=0.005)


def test_history_censoring_and_priors_against_a_grid():
    """The posterior on a grid, with scipy's own GEV."""
    u, log_a, k = np.meshgrid(np.linspace(600, 2300, 50), np.linspace(5.2, 7.6, 50), np.linspace(-0.7, 0.4, 40))
    model = stats.genextreme(k, u, np.exp(log_a))
    with np.errstate(all="ignore"):
        logs = sum(model.logpdf(flow) for flow in SERIES_X if flow >= 1200) + 2 * model.logcdf(1200)
        logs += np.log(model.cdf(7000) - model.cdf(5000)) + model.logsf(4500) + 58 * model.logcdf(4500)
        logs += stats.norm.logpdf(k, -0.1, 0.15) + stats.norm.logpdf(model.isf(1 / 200), 6000, 1500)
    weights = np.exp(logs - logs.max()) / np.exp(logs - logs.max()).sum()
    record = [[2000 + row, flow, None] for row, flow in enumerate(SERIES_X)] + [[1950, 5000, 7000], [1960, 4500, 1e20]]
    prior, thresholds = [["shape", -0.1, 0.15], [200, 6000, 1500]], [[1940, 1999, 4500], [2000, 2014, 0]]
    curve = call("FLOODCURVE", record, None, None, prior, thresholds, 1200)
    assert (weights * model.sf(call("DESIGNQ", curve, 100))).sum() == pytest.approx(0.01, rel=0.005)
    assert weights[model.isf(0.01) < call("FLOODQ", curve, 100)].sum() == pytest.approx(0.5, abs=0.005)


@pytest.mark.parametrize("dist", ["gev", "glo", "lp3", "gumbel", "lognormal"])
def test_the_unit_and_the_order_do_not_matter(dist):
    peaks = np.array([*SERIES_X, 0, 0])
    rows = flood_curve(peaks, dist).rows[:, 1:]
    assert flood_curve(peaks[::-1] * 0.0283, dist).rows[:, 1:] == pytest.approx(rows * 0.0283, rel=1e-6)


def test_dry_years_scale_the_probabilities():
    wet, dry = flood_curve(MOOSE), flood_curve([*MOOSE, *[0] * 68])
    assert dry.design_flood(200) == pytest.approx(wet.design_flood(100), rel=0.005)
    assert dry.flood(1.5) == 0 < dry.flood(2.5)


@pytest.mark.parametrize(
    ("peaks", "prior"), [([5, 5, 5, 5, 5, 5, 5, 5, 9], Prior()), (SERIES_X, Prior(floods=((100, 5000, 1e-6),)))]
)
def test_a_fit_that_has_not_converged_is_refused(peaks, prior):
    with pytest.raises(InputError, match="has not converged"):
        flood_curve(peaks, prior=prior)


@pytest.mark.parametrize("spread", [0, 0.12])
def test_a_region_gives_the_true_spread_of_its_shapes(spread):
    generator = np.random.default_rng(4)
    shapes = -0.15 + spread * stats.norm.ppf((np.arange(300) + 0.5) / 300)
    peaks = gev(100, 30, shapes[:, None]).quantile(generator.random((300, 30)))
    mean, sd = region_shape([30] * 300, stats.lmoment(peaks, 3, axis=1))
    assert fit(peaks).shape.std() > 0.14  # what the sites' own shapes would say
    assert (mean, sd) == pytest.approx((-0.15, spread), abs=0.045)


def history_of(inputs):
    """Each censored year is given a year of its own."""
    ranges = [(flow, flow) for flow in inputs["flows"]]
    for low, high, count in inputs.get("censored_lower_upper_count", []):
        ranges += [(low or 0, high or np.inf)] * count
    return FloodHistory.of(range(len(ranges)), [low for low, _ in ranges], uppers=[high for _, high in ranges])


@pytest.mark.parametrize(
    "name",
    [
        *(f"flike_{site}" for site in ("416002", "416201A", "416204A", "422202B", "422310C", "422316A")),
        *(f"arr_example_{number}" for number in ("3", "4", "6a")),
    ],
)
def test_flike_and_australian_rainfall_and_runoff(name):
    published = case(name)
    inputs, expected = published["inputs"], published["expected"]
    curve, periods = flood_curve(history_of(inputs), inputs["dist"], "flike"), np.array(inputs["T"])
    (lower, upper), (lower_1000, upper_1000) = curve.flood_limits(periods), curve.flood_limits(1000)
    found = {
        "q": curve.flood(periods),
        **{"lower": lower, "upper": upper, "bestfit_lower": lower, "bestfit_upper": upper},
        "bestfit_predictive": curve.design_flood(periods),
        "expected_aep": curve.expected_exceedance(np.array(expected["q"])),
        **{"q_1000": curve.flood(1000), "lower_1000": lower_1000, "upper_1000": upper_1000},
        "expected_aep_1000": curve.expected_exceedance(expected.get("q_1000", 1)),
    }
    check(published, found)


@pytest.mark.parametrize("run", [1, 2, 5, 8])
def test_the_kamp_study_once_its_prior_is_taken(run):
    """Skahill and others (2016) are flat in the scale, and we in its logarithm."""
    published = case(f"kamp_{run}")
    floods = tuple((1 / aep, mean, sd) for aep, mean, sd in published["inputs"]["quantile_prior_aep_mean_sd"])
    posterior = Posterior.of(history_of(published["inputs"]), "gev", Prior(floods=floods))
    weights = posterior.weights * posterior.curves.scale
    curve = curve_of_draws(posterior.curves, weights / weights.sum())
    limits = {"limits_100": 100, "bestfit_limits_100": 100, "bestfit_limits_1000": 1000}
    check(published, {key: curve.flood_limits(period) for key, period in limits.items()})
