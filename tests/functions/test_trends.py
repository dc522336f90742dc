"""TRENDFIT, TRENDCURVE and LIFEQ."""

import emcee
import numpy as np
import pytest
from scipy import optimize, stats

from tests.support.reference import case, check
from xlfloodrisk import CellError, InputError, call
from xlfloodrisk.frequency import fit_trend, gev, life_flood, life_risk

YEARS = np.array([*range(1950, 1975), *range(1990, 2025)], dtype=float)
FLOWS = gev(300 + 2.5 * (YEARS - 1950), 90, -0.15).quantile(np.random.default_rng(11).random(60)).round()
RECORD = np.column_stack([YEARS, FLOWS]).tolist()
INDEX = np.sin(YEARS).round(2)


def fits(*cells):
    headings, *rows = call("TRENDFIT", *cells)
    return [dict(zip(headings, row, strict=True)) for row in rows]


def test_fremantle_against_ismev():
    published, found = case("fremantle_ismev"), {}
    inputs = published["inputs"]
    t, soi = (np.array(inputs["year"]) - 1896) / 100, np.array(inputs["soi"])
    for name, covariates, row in (
        *(("const", [t], 0), ("t", [t], 1), ("soi", [soi], 1), ("t_soi", [t, soi], 1)),
        *(("t2", [t, t * t], 1), ("t_lnscale_t", [t], 2)),
    ):
        fit = fits(inputs["level"], None, np.transpose(covariates))[row]
        slopes = [value for key, value in fit.items() if key.startswith("location slope") and key[-2:] != "se"]
        scales = [np.log(fit["scale"]), fit["scale slope"]] if row == 2 else [fit["scale"]]
        errors = fit_trend(inputs["level"], np.transpose(covariates), model=fit["model"]).standard_errors()
        errors[len(covariates) + 1] /= fit["scale"] if row == 2 else 1
        found[f"{name}_par"] = [fit["location"], *slopes * (row > 0), *scales, fit["shape"]]
        found[f"{name}_loglik"], found[f"{name}_se"] = fit["loglik"], errors[errors > 0]
    check(published, found)


def test_fremantle_by_the_year_against_coles():
    published = case("fremantle_coles")
    fit = fits(np.column_stack([published["inputs"]["year"], published["inputs"]["level"]]))[1]
    in_1896 = fit["location"] + fit["location slope"] * (1896 - fit["origin"])
    assert [in_1896, fit["location slope"], fit["scale"], fit["shape"]] == pytest.approx(
        published["expected"]["t_par_per_year"], **published["tolerance"]["t_par_per_year"]
    )
    assert fit["location slope se"] == pytest.approx(published["expected"]["t_se"][1], rel=0.05)


@pytest.mark.parametrize("dist", ["gev", "lp3"])
def test_the_bow_against_ffaframework(dist):
    published, found = case(f"bow_{dist}"), {}
    t = (np.array(published["inputs"]["year"]) - 1900) / 100
    for name, fit in zip(
        ("const", "loc", "loc_scale"), fits(published["inputs"]["flows"], dist, t, "identity"), strict=True
    ):
        values = np.array([fit[key] for key in ("location", "location slope", "scale", "scale slope")])
        found[f"{name}_par"] = [*values[values != 0] * (np.log(10) if dist == "lp3" else 1), fit["shape"]]
        found[f"{name}_loglik"] = fit["loglik"]
    check(published, found)


def test_design_life_on_the_bow_against_evd():
    published, bow = case("design_life_bow"), case("bow_gev")["inputs"]
    start, slope, scale, k = published["inputs"]["gev_loc0_loc1_scale_k"]
    future, risks = np.arange(2025, 2075), published["inputs"]["risks"]
    curves = gev(start + slope * (future - 1900) / 100, scale, k)
    found = {"level": [life_flood(curves, risk) for risk in risks], "risk": life_risk(curves, 400)}
    check(published, {**found, "q100_first_last": curves.flood(100)[[0, -1]]})
    # From the peaks, the fit is ours and not the peer's, to 5e-5.
    record = np.column_stack([bow["year"], bow["flows"]])
    assert call("LIFEQ", record, future, [risks])[0] == pytest.approx(published["expected"]["level"], rel=1e-4)
    floods = [call("FLOODQ", call("TRENDCURVE", record, year), 100) for year in (2025, 2074)]
    assert floods == pytest.approx(published["expected"]["q100_first_last"], rel=1e-4)


def scipys(dist, location, scale, shape):
    if dist == "glo":  # with a negative k, a shifted log-logistic
        return stats.fisk(-1 / shape, location + scale / shape, -scale / shape)
    return (stats.genextreme if dist == "gev" else stats.pearson3)(shape, location, scale)


@pytest.mark.parametrize("dist", ["gev", "glo", "lp3"])
def test_the_fit_is_the_maximum_of_scipys_likelihood(dist):
    *_, simpler, fit = fits(RECORD, dist)
    values, jacobian = (np.log10(FLOWS), np.log(FLOWS * np.log(10)).sum()) if dist == "lp3" else (FLOWS, 0)
    ours = np.array([fit[key] for key in ("location", "location slope", "scale", "scale slope", "shape")])

    def cost(shares):
        location, slope, scale, growth, shape = ours * shares
        curve = scipys(dist, location + slope * (YEARS - 1950), scale * np.exp(growth * (YEARS - 1950)), shape)
        return jacobian - curve.logpdf(values).sum()

    assert -cost(1) == pytest.approx(fit["loglik"], abs=1e-8)
    assert optimize.approx_fprime(np.ones(5), cost, 1e-8) == pytest.approx(0, abs=2e-3)
    assert (fit["aic"], fit["bic"]) == pytest.approx((10 + 2 * cost(1), 5 * np.log(60) + 2 * cost(1)))
    assert fit["p"] == pytest.approx(stats.chi2.sf(2 * (fit["loglik"] - simpler["loglik"]), 1))


@pytest.mark.parametrize("model", ["location", "location and scale"])
def test_the_limits_against_emcee(model):
    x, size = (YEARS - 2060) / 50, 4 + (model != "location")

    def log_density(points):
        k, location, log_scale, slope, growth = np.pad(points, ((0, 0), (0, 5 - size))).T[:, :, None]
        z = 1 - k * (FLOWS - location - slope * x) * np.exp(-log_scale - growth * x)
        with np.errstate(all="ignore"):
            total = ((1 / k - 1) * np.log(z) - z ** (1 / k) - log_scale - growth * x).sum(axis=1)
        return np.where(np.isfinite(total) & (np.abs(k[:, 0]) < 1), total, -np.inf)

    sampler = emcee.EnsembleSampler(400, size, log_density, vectorize=True, moves=emcee.moves.DEMove())
    sampler.random_state = np.random.RandomState(3).get_state()
    sampler.run_mcmc(
        np.random.default_rng(3).normal([-0.1, 570, 4.6, 120, 0], [0.02, 9, 0.05, 5, 0.02], (400, 5))[:, :size], 900
    )
    k, location, log_scale = sampler.get_chain(flat=True, discard=200, thin=5).T[:3]
    draws, curve = stats.genextreme(k, location, np.exp(log_scale)), call("TRENDCURVE", RECORD, 2060, None, model)
    assert call("FLOODCI", curve, 100)[0] == pytest.approx(np.quantile(draws.isf(0.01), [0.05, 0.95]), rel=0.02)
    assert draws.sf(call("DESIGNQ", curve, 100)).mean() == pytest.approx(0.01, rel=0.03)


def test_the_constant_model_is_the_usual_fit():
    curve = call("TRENDCURVE", RECORD, 2100, None, "constant")
    assert call("FLOODQ", curve, 100) == pytest.approx(call("FLOODQ", RECORD, 100, "gev", "mle"), rel=1e-6)
    assert call("FLOODCI", curve, 100)[0] == pytest.approx(
        call("FLOODCI", call("FLOODCURVE", RECORD, None, None, "none"), 100)[0], rel=0.01
    )
    usual = call("FLOODQ", RECORD, call("DESIGNT", 0.2, 30), "gev", "mle")
    assert call("LIFEQ", RECORD, list(range(2030, 2060)), 0.2, None, "constant") == pytest.approx(usual, rel=1e-6)


@pytest.mark.parametrize("dist", ["gev", "glo", "lp3"])
def test_the_unit_the_order_and_the_origin_do_not_matter(dist):
    moved = np.column_stack([YEARS - 100, FLOWS * 35.3])[::-1]
    rows = [np.array(call("TRENDCURVE", *cells, dist)[1:])[:, 1:] for cells in ((RECORD, 2040), (moved, 1940))]
    assert rows[1] == pytest.approx(rows[0] * 35.3, rel=1e-4)


def test_a_covariate_keeps_to_its_peaks():
    expected = fits(np.delete(FLOWS, [0, 7]), None, np.delete(INDEX, [0, 7]))[1]["loglik"]
    gapped = [["Year", "Flow"], *([year, None if row in (0, 7) else flow] for row, (year, flow) in enumerate(RECORD))]
    headed = [["Year", "SOI"], *zip(YEARS, INDEX, strict=True)], [["SOI", "Year"], *zip(INDEX, YEARS, strict=True)]
    by_year = [[year, round(np.sin(year), 2)] for year in range(2030, 1900, -1)]
    for covariate in (INDEX, ["ENSO", *INDEX], [INDEX.tolist()], by_year, *headed):
        assert fits(gapped, None, covariate)[1]["loglik"] == pytest.approx(expected)


def test_future_covariates_go_by_their_headings():
    covariates = [["time", "SOI"], *zip(YEARS - 2000, INDEX, strict=True)]
    plain, swapped = [[30, 0.5], [31, 0.5], [32, 0.5]], [["soi", "Time"], [0.5, 30], [0.5, 31], [0.5, 32]]
    assert call("LIFEQ", RECORD, plain, 0.1, None, None, covariates) == call(
        "LIFEQ", RECORD, swapped, 0.1, None, None, covariates
    )


def test_a_model_at_the_edge_is_refused_and_the_others_stand():
    record = np.column_stack([YEARS, 100 + 3 * (YEARS - 1950) - np.random.default_rng(2).exponential(3, 60) ** 2 / 4])
    constant, location, _ = fits(record)
    assert isinstance(constant["loglik"], float) and isinstance(location["loglik"], CellError)
    for name, cells in (("TRENDCURVE", (2020,)), ("LIFEQ", (2020, 0.1))):
        with pytest.raises(InputError, match="gev likelihood of model location has no proper maximum"):
            call(name, record, *cells)


@pytest.mark.parametrize(
    ("name", "cells", "message"),
    [
        ("TRENDFIT", (FLOWS,), "needs a column of years"),
        ("TRENDFIT", ([[1948, 0], [1949, 0], *RECORD],), "cannot allow for dry years"),
        ("TRENDFIT", (RECORD[:9],), "at least 10 flows"),
        ("TRENDFIT", ([[1949, 0], *RECORD], "lp3"), "has no logarithm"),
        ("TRENDFIT", (RECORD, None, INDEX[1:]), "covers 59 rows, and peaks 60"),
        ("TRENDFIT", (RECORD, None, [*INDEX[:5], None, *INDEX[6:]]), "blank beside peaks, row 6"),
        ("TRENDFIT", (RECORD, None, [1] * 60), "must vary"),
        ("TRENDFIT", (RECORD, None, np.column_stack([YEARS, INDEX])), "labels or one more covariate"),
        ("TRENDFIT", (RECORD, None, [[year, year % 7] for year in range(1960, 2030)]), "no row for 1950"),
        ("TRENDCURVE", (RECORD,), "at is blank"),
        ("TRENDCURVE", (RECORD, 50), "give a calendar year"),
        ("TRENDCURVE", (RECORD, 2050, None, None, INDEX), "give the covariate's value"),
        ("TRENDCURVE", (RECORD, 1700), "below zero"),
        ("LIFEQ", (RECORD, [2030, 2080], 0.1), "2030 and 2080 alone, or all between"),
        ("LIFEQ", (RECORD, 50, 0.1), "give a calendar year"),
    ],
)
def test_refusals(name, cells, message):
    with pytest.raises(InputError, match=message):
        call(name, *cells)
