"""Bulletin 17B's four examples (Appendix 12), and a run from the PeakFQ 5 manual."""

import numpy as np
import pytest
from scipy import stats

from tests.support.cases import FREQUENCY, MOOSE, column, flat, printed
from xlfloodrisk import InputError, call
from xlfloodrisk.frequency import Bulletin17B

EXAMPLES = [name for name in FREQUENCY if name.startswith("b17b")]


def case(name):
    given = FREQUENCY[name]["inputs"]
    period = given["historic_period"][1] - given["historic_period"][0] + 1 if "historic_period" in given else None
    return given, period, FREQUENCY[name]["expected"]


def to_three_figures(values):
    return [pytest.approx(value, abs=0.5 * 10 ** (np.floor(np.log10(value)) - 2)) for value in values]


def fitted(name):
    given, period, expected = case(name)
    skews = {"regional_skew": given["regional_skew"], "regional_mse": given["regional_skew_mse"]}
    return Bulletin17B.of(given["peaks"], historic_years=period, **skews), expected


def table_of(name):
    given, period, expected = case(name)
    periods, skews = column(1 / np.array(expected["aep"])), (given["regional_skew"], given["regional_skew_mse"])
    return np.transpose(call("BULL17B", column(given["peaks"]), periods, *skews, period, 0.9, True)), expected


@pytest.mark.parametrize("name", EXAMPLES)
def test_outlier_thresholds_and_moments(name):
    fit, expected = fitted(name)
    moments = expected.get("moments_above") or expected.get("moments_historic") or expected["moments"]
    # Example 2 works from rounded sums, which moves its mean by a unit of the last digit.
    assert fit.above == (pytest.approx(moments[0], abs=1e-4), printed(f"{moments[1]:.4f}"), printed(str(moments[2])))
    assert [fit.low_threshold, fit.high_threshold] == to_three_figures(
        [expected["low_threshold"], expected["high_threshold"]]
    )
    assert fit.low_peaks == expected.get("n_zero", 0) + expected.get("n_low_outliers", 0)


@pytest.mark.parametrize("name", EXAMPLES[:3])
def test_floods(name):
    """Example 3 reads three floods off a graph, so it is held to 0.5%. Example 4 does too, and is further off."""
    (floods, *_), expected = table_of(name)
    assert list(floods) == (
        pytest.approx(expected["q"], rel=0.005) if "ex3" in name else to_three_figures(expected["q"])
    )


def test_limits_of_example_1():
    (_, lower, upper, _), expected = table_of("b17b_ex1_fishkill")
    assert [*lower, *upper] == to_three_figures(expected["lower"] + expected["upper"])


@pytest.mark.parametrize("name", EXAMPLES[2:])
def test_the_conditional_probability_adjustment_against_scipy(name):
    """Appendix 5, with its three floods calculated where the bulletin reads them off a graph."""
    (fit, _), years = fitted(name), len(FREQUENCY[name]["inputs"]["peaks"])
    above = stats.pearson3(fit.above.skew, fit.above.mean, fit.above.sd)
    rare, middle, common = above.isf(np.array([0.01, 0.1, 0.5]) / (1 - fit.low_peaks / years))
    assert fit.station.skew == pytest.approx(-2.5 + 3.12 * (rare - middle) / (middle - common))
    assert stats.pearson3(fit.station.skew, fit.station.mean, fit.station.sd).isf([0.01, 0.5]) == pytest.approx(
        [rare, common]
    )


def test_a_historic_peak_needs_its_period():
    record = [[1927, 9000, None, 7], *([1947 + at, flow, None, None] for at, flow in enumerate(MOOSE))]
    with pytest.raises(InputError, match="row 1 is a historic peak"):
        call("BULL17B", record, 100)
    short, long = (flat(call("BULL17B", record, 100, 0, 0, years))[0] for years in (88, 500))
    assert short > long > flat(call("BULL17B", record[1:], 100))[0]


def test_limits_and_expected_probability_match_peakfq_5():
    given, _, expected = case("peakfq5_bigsandy_expected_probability")
    table = call("BULL17B", column(given["peaks"]), column(1 / np.array(expected["aep"])), -0.189, 0.3025)
    for got, key in zip(np.transpose(table), ("q", "lower", "upper", "q_expected_probability"), strict=True):
        assert got == pytest.approx(expected[key], rel=1e-3), key
