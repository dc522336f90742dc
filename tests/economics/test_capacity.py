import numpy as np
import pytest
from scipy import optimize, stats

from tests.support.cases import column
from xlfloodrisk import InputError, call


def cost(capacity):
    return 10_000 * (capacity / 3400) ** 2


def aep(capacity):
    return stats.gumbel_r.sf(capacity, -564, 1494)


@pytest.mark.parametrize(("step", "tolerance"), [(250, 2), (1000, 20)])
def test_the_optimum_lies_between_rows_where_the_smooth_curves_put_it(step, tolerance):
    exact = optimize.minimize_scalar(lambda q: cost(q) + 1e5 * aep(q), (1000, 6000))
    capacities = np.arange(6500, 1000, -step)
    best = dict(call("OPTCAPACITY", column(capacities), column(cost(capacities)), column(aep(capacities)), 1e5))
    assert list(best) == ["capacity", "aep", "cost", "risk cost", "total"]
    assert best["capacity"] == pytest.approx(exact.x, abs=tolerance)
    assert best["total"] == pytest.approx(exact.fun, rel=1e-3)


def test_a_jump_in_cost_invents_no_saving():
    best = dict(call("OPTCAPACITY", [[1, 2, 3]], [[100, 100, 900]], [[0.1, 0.05, 0.02]], [[200, 200, 200]]))
    assert (best["capacity"], best["total"]) == pytest.approx((2, 110))


def test_an_optimum_at_the_end_is_a_warning():
    assert "end of the table" in call("FLOODWHY", "OPTCAPACITY", [[1, 2, 3]], [[1, 2, 3]], [[0.3, 0.2, 0.1]], 1000)


@pytest.mark.parametrize(
    ("costs", "aeps", "reason"),
    [
        ([1, 2], [0.3, 0.2, 0.1], "2 values"),
        ([1, 2, 3], [0.1, 0.2, 0.3], "rises"),
        ([1, None, 3], [0.3, 0.2, 0.1], "blank"),
    ],
)
def test_columns_out_of_step_are_refused(costs, aeps, reason):
    with pytest.raises(InputError, match=reason):
        call("OPTCAPACITY", column([1, 2, 3]), column(costs), column(aeps), 100)


@pytest.mark.parametrize("risk", [0.9, 0.3, 0.04, 0.001, 1e-9])
def test_whole_floods_are_a_binomial_quantile(risk):
    assert call("COSTATRISK", 10, 5, risk, 7) == 7 * stats.binom.isf(risk, 5, 0.1)


def test_interpolation_passes_through_whole_floods():
    assert call("COSTATRISK", 10, 5, stats.binom.sf(1, 5, 0.1), 1, True) == pytest.approx(2)


def test_chapter_7_diversion():
    totals = [190_000 + call("COSTATRISK", 1 / aep(3000), 5, risk, 100_000, True) for risk in (0.04, 0.01)]
    assert totals == pytest.approx([400_000, 480_000], rel=0.05)
