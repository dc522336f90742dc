import tracemalloc

import numpy as np
import pytest
from scipy import stats

from tests.support.cases import TABLE_A, column, flat, printed
from xlfloodrisk import InputError, call

SCHEME = [[0.5, 0], [0.05, 0], [0.05, 300], [0.01, 500]]


def summary(*arguments):
    return dict(call("PVSIM", *arguments))


def test_a_single_loss_has_its_exact_mean_spread_and_chance_of_nothing():
    result = summary([[0.02, 1000]], 0.05, 50)
    assert (result["mean"], result["sd"]) == (printed("365.12"), pytest.approx(435.62, rel=0.005))
    assert 1 - call("PVPROB", [[0.02, 1000]], 0.05, 50, 1e-9) == pytest.approx(0.3642, abs=0.003)


def test_undiscounted_losses_are_binomial():
    chances = call("PVPROB", [[0.1, 0.7]], 0, column([5, 20]), [[0.7, 2.1, 3.5]])
    assert np.array(chances) == pytest.approx(stats.binom.sf([0, 2, 4], [[5], [20]], 0.1), abs=0.003)


@pytest.mark.parametrize("rate", [0, 0.05, "green book", [[0, 0.06], [11, 0.02]]])
@pytest.mark.parametrize("table", [TABLE_A, SCHEME, [[1e-3, 0], [1e-7, 1e9]]])
def test_the_mean_is_ead_times_the_annuity_factor(table, rate):
    assert summary(table, rate, 60)["mean"] == pytest.approx(
        call("EAD", table, None, None, "flat") * call("PVF", rate, 60), rel=1e-9
    )


def test_quantiles_against_a_plain_simulation_and_between_seeds():
    aeps = np.random.default_rng(1).random((200_000, 30))
    plain = np.interp(aeps, [0.01, 0.1, 0.5], [500, 100, 0]) @ 1.04 ** -np.arange(1, 31)
    chances = [0.05, 0.5, 0.95, 0.99]
    runs = [flat(call("PVSIM", TABLE_A, 0.04, 30, [chances], None, None, seed)) for seed in (None, 1)]
    assert runs[0] != runs[1]
    assert np.array(runs) == pytest.approx(np.tile(np.quantile(plain, chances), (2, 1)), rel=0.01)


def test_an_identical_scheme_has_no_benefit_in_any_life():
    assert set(flat(call("PVSIM", TABLE_A, 0.05, 50, [[0, 0.5, 1]], TABLE_A[::-1], 0.02))) == {0}


def test_a_scheme_that_just_breaks_even_is_less_likely_than_not_to_pay_back():
    cost = summary(TABLE_A, 0.05, 50, None, SCHEME)["mean"]
    curve = flat(call("PVPROB", TABLE_A, 0.05, column(range(0, 51, 5)), cost, SCHEME))
    assert curve[0] == 0 and curve == sorted(curve) and 0.4 < curve[-1] < 0.5
    assert curve[4] == call("PVPROB", TABLE_A, 0.05, 20, cost, SCHEME)


def test_the_relief_fund_runs_out_with_its_risk():
    fund = call("RELIEFFUND", TABLE_A, 0.05, 40, 0.1)
    balance, generator = np.full(100_000, fund), np.random.default_rng(2)
    for _ in range(40):
        balance = balance * 1.05 - np.interp(generator.random(len(balance)), [0.01, 0.1, 0.5], [500, 100, 0])
    assert np.mean(balance < 0) == pytest.approx(0.1, abs=0.004)
    assert call("PVPROB", TABLE_A, 0.05, 40, fund) == pytest.approx(0.1, abs=1e-5)


def test_growth_as_a_rate_or_as_factors():
    factors = 1.02 ** np.arange(30)
    assert summary(TABLE_A, 0.05, 30, None, None, 0.02) == pytest.approx(
        summary(TABLE_A, 0.05, 30, None, None, column(factors))
    )
    assert summary(TABLE_A, 0.05, 30, None, None, 0.02)["mean"] == pytest.approx(
        52 * factors @ 1.05 ** -np.arange(1, 31)
    )
    with pytest.raises(InputError, match="growth has 30 yearly factors, but 31 years"):
        summary(TABLE_A, 0.05, 31, None, None, column(factors))


def test_memory_does_not_grow_with_the_horizon_and_too_long_a_one_is_refused():
    peaks = []
    for years in (10, 2000):
        tracemalloc.start()
        summary(TABLE_A, 0.0123, years)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.1 * peaks[0]
    with pytest.raises(InputError, match="1 to 10,000"):
        summary(TABLE_A, 0.05, 10**9)
