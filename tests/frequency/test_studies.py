"""Trend, peaks over a threshold and regional analysis."""

import csv
import math

import numpy as np
import pytest
from scipy import stats

from tests.support.cases import FREQUENCY, SERIES_X, column, flat, outside_file, printed
from xlfloodrisk import CellError, InputError, call


def outside_rows(name):
    with outside_file(name).open() as file:
        heading, *rows = csv.reader(file)
    return [
        heading,
        *([cell if heading[at] in ("name", "siteid") else float(cell) for at, cell in enumerate(row)] for row in rows),
    ]


@pytest.mark.parametrize("name", ["b17c_ex1_moose", "b17c_ex6_santa_cruz", "peakfq71_presque_isle"])
def test_trend_as_peakfq_prints_it(name):
    case = FREQUENCY[name]
    result = dict(call("FLOODTREND", [case["inputs"]["years"], case["inputs"]["peaks"]]))
    _, p, slope = case.get("peakfq_7_5_1", case["expected"])["kendall_tau_p_slope"]
    assert [result["p"], result["slope"]] == pytest.approx([p, slope], abs=5e-4)
    assert result["tau"] == pytest.approx(stats.kendalltau(case["inputs"]["years"], case["inputs"]["peaks"]).statistic)


def test_trend_as_r_prints_it():
    assert dict(call("FLOODTREND", FREQUENCY["harricana_lp3_tests"]["inputs"]["values"]))["p"] == printed("0.7757")
    page = dict(call("FLOODTREND", FREQUENCY["pettitt_page"]["inputs"]["values"]))
    assert (page["change year"], page["change p"]) == (17, printed("0.01456"))


def test_trend_at_maxau():
    rows = outside_rows("data/textbook/maxau.csv")
    flow = dict(call("FLOODTREND", [[year, flow] for year, _, flow in rows]))
    assert (flow["tau"], flow["p"]) == (printed("-0.1454545"), printed("0.1619"))
    assert dict(call("FLOODTREND", [row[:2] for row in rows]))["slope"] == printed("-0.2876139")


def test_trend_follows_the_years_not_the_rows():
    rows = [[1950 + 2 * at, flow] for at, flow in enumerate(SERIES_X)]
    assert call("FLOODTREND", sorted(rows, key=lambda row: row[1])) == call("FLOODTREND", rows)
    assert dict(call("FLOODTREND", rows))["slope"] == pytest.approx(stats.theilslopes(SERIES_X).slope / 2)


def test_threshold_likelihood_against_scipy():
    flows = FREQUENCY["pot_gpa_mt_carmel"]["inputs"]["values"]
    xi, _, scale = stats.genpareto.fit(np.array(flows) / 1e4, floc=5)
    expected = 1e4 * stats.genpareto(xi, 5, scale).isf(-math.log(0.99) * 70 / len(flows))
    assert call("POTQ", flows, 50_000, 70, 100, "gpa", "mle") == pytest.approx(expected, rel=1e-4)


def test_coles_daily_rainfall():
    rain, expected = outside_rows("data/textbook/rain_daily.csv"), FREQUENCY["pot_gpd_rain"]["expected"]
    level = stats.genpareto(expected["xi"], 30, expected["scale"]).isf(-math.log(0.99) * 48 / expected["n"])
    assert call("POTQ", rain, 30, 48, 100, "gpa", "mle") == pytest.approx(level, rel=0.002)  # ismev stops early


@pytest.mark.parametrize("method", ["lmom", "moments", "mle"])
def test_threshold_estimators_recover_their_parent(method):
    truth = stats.genpareto(0.1, 100, 40)
    flows = truth.ppf((np.arange(3000) + 0.5) / 3000)
    assert call("POTQ", flows, 100, 1000, 50, "gpa", method) == pytest.approx(truth.isf(-math.log(0.98) / 3), rel=0.005)


def test_a_flood_below_the_threshold_is_refused():
    with pytest.raises(InputError, match="below the threshold"):
        call("POTQ", SERIES_X, 2000, 15, 1.1)


@pytest.mark.parametrize("region", ["Cascades", "Appalach"])
def test_hoskings_regions(region):
    rows, expected = outside_rows(f"data/regional/{region}.csv"), FREQUENCY[f"regional_{region.lower()}"]["expected"]
    assert flat(call("REGIONQ", rows, [[10, 100, 1000]])) == pytest.approx(
        expected["gev_growth_T10_T100_T1000"], rel=1e-6
    )
    values = [value for _, value in call("REGIONTEST", rows)]
    assert values[:8] == pytest.approx([*expected["H"], *expected["Z"].values()], abs=0.15, rel=0.1)  # both simulate
    assert values[8:] == pytest.approx(expected["D"], rel=1e-6)


def region(count, seed=5):
    records = [
        list(stats.genextreme(-0.1, 10, 3).rvs(40 - site, random_state=seed + site) * (site + 1))
        for site in range(count)
    ]
    return records, [[*record, *[None] * site] for site, record in enumerate(records)]


def test_columns_of_peaks_give_what_their_ratios_give():
    records, padded = region(8)
    names = [f"0{site}AF" for site in range(8)]
    peaks = [["Year", *names], *([1950 + year, *row] for year, row in enumerate(zip(*padded, strict=True)))]
    samples = [dict(call("LMOMENTS", record)) for record in records]
    ratios = [
        ["site", "n", "t", "t3", "t4"],
        *([name, s["n"], s["t"], s["t3"], s["t4"]] for name, s in zip(names, samples, strict=True)),
    ]
    assert call("REGIONTEST", peaks) == call("REGIONTEST", ratios)
    assert dict(call("REGIONTEST", peaks))["h1"] < 2


def test_one_site_is_its_own_region():
    assert call("REGIONQ", column(SERIES_X), 100, "glo") == pytest.approx(
        call("FLOODQ", SERIES_X, 100, "glo") / np.mean(SERIES_X)
    )


def test_regions_that_would_mislead():
    rows = [list(row) for row in zip(*region(3)[1], strict=True)]
    assert call("REGIONTEST", rows)[-1] == ["d 3", CellError("#N/A")]
    with pytest.raises(InputError, match="station numbers"):
        call("REGIONQ", [[12001, 12002, 12003], *rows], 100)
    with pytest.raises(InputError, match="column 1 holds years"):
        call("REGIONQ", [[1950 + at, *row] for at, row in enumerate(rows)], 100)


def test_arnell_table_2_5():
    # The table does not state its parent; this one matches it for 10 sites.
    parent = stats.genextreme(-0.2, 10, 4)
    factors = call("GEVADJREG", 10, column([10, 20, 40]), parent.std() / parent.mean(), -0.2, [[50, 100]])
    assert np.array(factors) == pytest.approx(np.array([[0.051, 0.078], [0.025, 0.038], [0.012, 0.019]]), abs=0.004)
