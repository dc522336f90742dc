"""SCALECURVE, WEIGHTCURVE and MIXCURVE."""

import numpy as np
import pytest
from scipy import optimize, stats

from tests.support.cases import MOOSE, SERIES_X
from tests.support.reference import case, check
from xlfloodrisk import CellError, InputError, call


def lognormal(median, sigma, error):
    """A river whose logarithm has the same standard error at every return period."""
    periods = np.array([2, 10, 100])
    floods, factor = median * np.exp(sigma * stats.norm.isf(1 / periods)), np.exp(error * stats.norm.ppf(0.95))
    return [
        ["T", "flow", "lower", "upper"],
        *np.column_stack([periods, floods, floods / factor, floods * factor]).tolist(),
    ]


def table(curve):
    return np.array(curve[1:])


@pytest.fixture(scope="module")
def moose():
    return call("FLOODCURVE", MOOSE)


def test_scaling_a_curve_is_scaling_its_peaks(moose):
    scaled = call("FLOODCURVE", [1.35 * flow for flow in MOOSE])
    assert table(call("SCALECURVE", moose, 1.35)) == pytest.approx(table(scaled), rel=1e-6)


def test_a_table_of_factors_is_straight_on_probability_paper_and_held_beyond(moose):
    scaled = call("SCALECURVE", moose, [["AEP", "Factor"], [0.0025, 1.4], [0.1, 1.1]])
    share = (stats.norm.isf(0.01) - stats.norm.isf(0.1)) / (stats.norm.isf(0.0025) - stats.norm.isf(0.1))
    for period, factor in ((2, 1.1), (100, 1.1 + 0.3 * share), (400, 1.4), (5000, 1.4)):
        for name in ("FLOODQ", "DESIGNQ", "FLOODCI"):
            assert call(name, scaled, period) == pytest.approx(np.multiply(call(name, moose, period), factor), rel=1e-6)


@pytest.mark.parametrize("name", ["weighting_independent", "weighting_correlated"])
def test_weighting_against_the_usgs_service(name):
    published = case(name)
    inputs = published["inputs"]
    pair = [
        lognormal(flow, 0.5, error * np.log(10))
        for flow, error in zip(inputs["flows"], inputs["se_log10"], strict=True)
    ]
    weighted = call("WEIGHTCURVE", *pair, inputs["correlation"])
    ((lower, upper),) = call("FLOODCI", weighted, 2)
    check(
        published, {"flow": call("FLOODQ", weighted, 2), "se_log10": np.log10(upper / lower) / 2 / stats.norm.ppf(0.95)}
    )


def test_weighting_gives_the_design_flood_of_the_smaller_error():
    weighted = call("WEIGHTCURVE", lognormal(100, 0.5, 0.3), lognormal(200, 0.5, 0.4))
    median, error = 100**0.64 * 200**0.36, 0.24
    exact = median * np.exp(np.hypot(0.5, error) * stats.norm.isf(0.01))
    assert call("DESIGNQ", weighted, 100) == pytest.approx(exact, rel=0.001)


def test_a_vague_estimate_leaves_a_skewed_one_as_it_was(moose):
    weighted = call("WEIGHTCURVE", moose, lognormal(2000, 0.4, 4))
    for name in ("FLOODQ", "DESIGNQ", "FLOODCI"):
        assert call(name, weighted, 100) == pytest.approx(np.array(call(name, moose, 100)), rel=0.002)


def test_a_weighted_river_is_dry_where_its_gauge_is_and_rises_from_there():
    gauge = call("FLOODCURVE", [*[0] * 16, *SERIES_X], "lp3")
    periods, flows = table(call("WEIGHTCURVE", gauge, lognormal(700, 0.8, 0.4)))[:, :2].T
    assert (flows[periods <= 2] == 0).all() and (np.diff(flows[periods >= 2]) > 0).all()


def test_a_mixture_against_bestfit():
    """Each flow's own return period is a row, so that nothing is interpolated."""
    published = case("mixed_independent")
    periods = [[1 / (1 - cdf), 1] for cdf in published["expected"]["cdf"]]
    causes = [
        call("SCALECURVE", call("STATCURVE", "lognormal", *moments), periods)
        for moments in published["inputs"]["lognormal_log10_mean_sd"]
    ]
    mixed = call("MIXCURVE", *causes)
    check(published, {"cdf": [1 - call("FLOODP", mixed, flow) for flow in published["inputs"]["flows"]]})


@pytest.mark.parametrize("share", [None, 0.93])
def test_a_mixture_against_simulation(share):
    snow, rain = (400, 0.2, 0.05), (900 if share else 150, 0.9, 0.25)
    mixed, errors = (
        call("MIXCURVE", lognormal(*snow), lognormal(*rain), share),
        stats.qmc.Sobol(2, seed=1).random(2**16),
    )

    def chances(flow, deviates):
        first, second = (
            stats.norm.sf(np.log(flow / median) - error * deviate, scale=sigma)
            for (median, sigma, error), deviate in zip((snow, rain), deviates, strict=True)
        )
        return 1 - (1 - first) * (1 - second) if share is None else share * first + (1 - share) * second

    def flood(summary, period, deviates=stats.norm.ppf(errors.T)):  # noqa: B008
        return optimize.brentq(lambda flow: summary(chances(flow, deviates)) - 1 / period, 10, 1e6, rtol=1e-6)

    for period in (1.3, 8, 13, 17, 42, 640):
        assert call("FLOODQ", mixed, period) == pytest.approx(flood(float, period, (0, 0)), rel=0.002)
    for period in (8, 17, 640):
        assert call("DESIGNQ", mixed, period) == pytest.approx(flood(np.mean, period), rel=0.005)
        limits = [flood(lambda aeps, q=q: np.quantile(aeps, q), period) for q in (0.05, 0.95)]
        assert call("FLOODCI", mixed, period)[0] == pytest.approx(limits, rel=0.005)


@pytest.mark.parametrize("seed", range(4))
def test_any_two_rivers_give_curves_that_the_readers_accept(seed):
    """The reader refuses columns that fall or cross. Some of these rivers run dry."""
    generator = np.random.default_rng(seed)
    first, second = (
        call("FLOODCURVE", [*[0] * dry, *generator.lognormal(seed, spread, 12)], "lp3" if dry else "gev")
        for dry, spread in ((3 * (seed % 2), 0.4), (5 * (seed // 2), 1.1))
    )
    low, high = sorted(call("FLOODQ", curve, 50) for curve in (first, second))
    assert low <= call("FLOODQ", call("WEIGHTCURVE", first, second), 50) <= high
    assert low <= call("FLOODQ", call("MIXCURVE", first, second, 0.3), 50) <= high
    assert call("FLOODQ", call("MIXCURVE", first, second), 50) >= high * (1 - 1e-9)
    assert table(call("MIXCURVE", first, first, 0.4))[:, 1] == pytest.approx(table(first)[:, 1], rel=1e-6, abs=1e-9)


CURVE, BARE = lognormal(100, 0.5, 0.2), [["T", "flow"], [2, 100], [100, 300]]


@pytest.mark.parametrize(
    ("name", "cells", "message"),
    [
        ("SCALECURVE", (SERIES_X, 1.2), r"for peaks, give FLOODCURVE\(peaks\)"),
        ("SCALECURVE", (CellError("#REF!"), 1.2), "holds #REF!"),
        ("SCALECURVE", (CURVE, "20%"), "times 0.2, or times 1.2"),
        ("SCALECURVE", (CURVE, [["T", "Uplift"], [2, 0.1], [100, 0.3]]), "row 2 could mean flows times 0.1, or"),
        ("SCALECURVE", (CURVE, [["T", "Change (%)"], [2, 15], [100, 30]]), "times 15, or times 1.15"),
        ("SCALECURVE", (CURVE, -0.1), "a factor above 0"),
        ("SCALECURVE", (CURVE, [[10, 2], [20, 1]]), "factor falls so fast"),
        ("SCALECURVE", (CURVE, [[10, 2], [10, 1]]), "period 10 twice"),
        ("SCALECURVE", ([["T", "Stage"], [2, 31], [100, 34]], 1.2), "a level has no true zero"),
        ("SCALECURVE", ([["T", "flow", "design"], [2, 9, 9], [100, 30, 34]], 1.2), "no percentiles"),
        ("WEIGHTCURVE", (CURVE, BARE), "other has no uncertainty, so it would take all the weight"),
        ("SCALECURVE", (CURVE, [[2, 100], [1.2, 1.35]]), "down or across"),
        (
            "WEIGHTCURVE",
            (CURVE, [["T", "flow", "SEp (%)", "Equivalent years"], [2, 0.6, 0.4, 12], [100, 2.1, 0.45, 13]]),
            "headed 'SEp",
        ),
        ("MIXCURVE", (BARE, CURVE), "curve has no uncertainty"),
        ("MIXCURVE", (CURVE, CURVE, 30), "share must be a fraction"),
    ],
)
def test_refusals(name, cells, message):
    with pytest.raises(InputError, match=message):
        call(name, *cells)


def test_estimates_that_disagree_are_pointed_out():
    assert "differ by more than" in call("FLOODWHY", "WEIGHTCURVE", CURVE, lognormal(3500, 0.5, 0.2))
