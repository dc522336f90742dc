"""Arnell's (1990) Appendix B: lognormal depths whose 10- and 100-year values differ by 1 m, in 500 samples.

He states neither sigma nor the probabilities of his mid-range rule. A sigma of 0.1 and a last probability of 0.001 were
chosen to suit his N = 20 columns, which are therefore a calibration; N = 10 and 40 are the check. Tolerances are three
standard errors of his run and ours together.
"""

from functools import cache

import numpy as np
import pytest
from scipy import stats

from xlfloodrisk import call, economics, frequency

SIGMA, OURS, HIS = 0.1, 500, 500
AEPS = np.geomspace(0.999, 0.001, 80)
PARENT = stats.lognorm(SIGMA, scale=1 / np.ptp(stats.lognorm(SIGMA).isf([0.1, 0.01])))
TRUTH = frequency.Curve("lognormal", np.log10(PARENT.median()), SIGMA / np.log(10))
DEPTHS = np.linspace(0, 3, 61)
LOGISTIC = 1 / (1 + np.exp(-(DEPTHS - 1.5) / 0.3))
DAMAGES = {
    "quadratic": 100 * (1 - (3 - DEPTHS) ** 2 / 9),
    "logistic": 100 * (LOGISTIC - LOGISTIC[0]) / np.ptp(LOGISTIC),
}

# Table 1: bias in percent of the conventional, expected-probability and expected-damage methods.
TABLE_1 = {
    ("quadratic", 0.2): ((7.6, 38.5, 41.4), (0.4, 16.0, 17.5), (1.7, 9.6, 10.5)),
    ("quadratic", 0.04): ((53.3, 186.5, 200.9), (20.9, 80.0, 84.6), (14.1, 42.6, 44.5)),  # 186.5 is printed 86.5
    ("quadratic", 0.01): ((179.3, 644.0, 714.7), (72.7, 246.7, 273.3), (43.3, 118.0, 129.3)),
    ("logistic", 0.2): ((33.8, 120.9, 143.5), (12.0, 52.6, 64.4), (8.7, 28.5, 35.5)),
    ("logistic", 0.04): ((169.3, 622.9, 846.4), (68.6, 232.0, 340.0), (41.8, 108.5, 168.0)),
}
THRESHOLDS = (0.2, 0.1, 0.04, 0.02, 0.01)
# Table 4: mean estimated threshold probability, conventional and expected.
TABLE_4 = {
    10: ((0.199, 0.103, 0.047, 0.027, 0.016), (0.219, 0.126, 0.068, 0.045, 0.031)),
    20: ((0.194, 0.098, 0.042, 0.023, 0.013), (0.205, 0.111, 0.053, 0.031, 0.019)),
    40: ((0.199, 0.101, 0.042, 0.022, 0.012), (0.205, 0.107, 0.047, 0.026, 0.015)),
}
# Table 5, logistic damage: the mean standard error, and the standard deviation of the estimates.
TABLE_5 = {
    10: ((2.301, 1.410, 0.778, 0.510, 0.343), (2.332, 1.410, 0.776, 0.511, 0.344)),
    20: ((1.553, 0.883, 0.423, 0.244, 0.144), (1.398, 0.765, 0.359, 0.206, 0.119)),
    40: ((1.114, 0.612, 0.271, 0.143, 0.077), (1.036, 0.548, 0.240, 0.128, 0.068)),
}


@cache
def records(years):
    return [frequency.Uncertainty(sample, "lognormal") for sample in PARENT.rvs((OURS, years), random_state=years)]


def response(kind, threshold):
    return economics.FloodResponse(economics.RisingCurve(PARENT.isf(threshold) + DEPTHS, DAMAGES[kind]))


def agrees(values, figure):
    return abs(np.mean(values) - figure) < 3 * np.std(values) * np.sqrt(1 / len(values) + 1 / HIS)


def mid_range(damages):
    return economics.DamageTable(AEPS, damages).parts()


@pytest.mark.parametrize("years", [10, 20, 40])
@pytest.mark.parametrize(("kind", "threshold"), TABLE_1)
def test_table_1(kind, threshold, years):
    damage, estimates = response(kind, threshold), []
    for one in records(years):
        some = (values[8::16, None] for values in (one.parents.location, one.parents.scale))
        curves = damage(one.best.quantile(AEPS)), damage(one.design_flood(1 / AEPS))
        averaged = damage(frequency.Curve("lognormal", *some).quantile(AEPS)).mean(axis=0)
        estimates.append([mid_range(damages).total for damages in (*curves, averaged)])
    biases = 100 * (np.transpose(estimates) / mid_range(damage(TRUTH.quantile(AEPS))).total - 1)
    for ours, his in zip(biases, TABLE_1[kind, threshold][(10, 20, 40).index(years)], strict=True):
        assert agrees(ours, his), (ours.mean(), his)


def test_eadfit_over_the_whole_curve_is_biased_as_table_1_where_the_tail_is_small():
    damage = response("quadratic", 0.2)
    curve, truth = np.column_stack([damage.damage.x, damage.damage.y]), economics.fitted_damage(TRUTH, damage)
    samples = PARENT.rvs((200, 20), random_state=1)
    for approach, his in zip(("conventional", "expected probability"), TABLE_1["quadratic", 0.2][1], strict=False):
        estimates = np.array([call("EADFIT", sample, curve, "lognormal", None, None, approach) for sample in samples])
        assert agrees(100 * (estimates / truth - 1), his)


@pytest.mark.parametrize("years", TABLE_4)
def test_table_4(years):
    flows = PARENT.isf(THRESHOLDS)
    ours = np.array([(one.best.exceedance(flows), one.expected_exceedance(flows)) for one in records(years)])
    assert all(agrees(ours[:, method, at], TABLE_4[years][method][at]) for method in (0, 1) for at in range(5))


@pytest.mark.parametrize("years", TABLE_5)
def test_table_5(years):
    # A spread is noisier than a mean, so this takes more samples.
    floods = frequency.fit(PARENT.rvs((4000, years), random_state=years), "lognormal").quantile(AEPS[:, None]).T
    for threshold, error, spread in zip(THRESHOLDS, *TABLE_5[years], strict=True):
        damage = response("logistic", threshold)
        parts = [mid_range(row) for row in damage(floods)]
        estimates = np.array([part.total for part in parts])
        assert agrees([part.sd / np.sqrt(years) for part in parts], error), threshold
        assert agrees((estimates - estimates.mean()) ** 2, spread**2), threshold
