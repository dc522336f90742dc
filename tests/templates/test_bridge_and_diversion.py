import numpy as np
import pytest
from scipy import stats

from tests.support.books import report_text, results, template
from tests.support.cases import MOOSE
from xlfloodrisk.hosts.embedded._reasons import error_cells


def test_the_bridge_has_chapter_7s_optimum():
    book = template("bridge")
    assert results(book, "optimum_upper", "optimum_best") == pytest.approx([3400, 3060], abs=10)
    assert "3,400 m³/s" in report_text(book)


def test_own_peaks_move_the_bridge_to_an_independent_optimum():
    scale = np.std(MOOSE, ddof=1) * np.sqrt(6) / np.pi
    flows = np.arange(1500, 6000)
    aeps = stats.gumbel_r.sf(flows, np.mean(MOOSE) - np.euler_gamma * scale, scale)
    expected = flows[np.argmin(125_300 * (flows / 3400) ** 2 * 0.08 / (1 - 1.08**-50) + 1e5 * aeps)]
    book = template("bridge", peaks=MOOSE)
    assert results(book, "optimum_best", "checks_ok") == [pytest.approx(expected, abs=5), True]
    assert "fitted to 68 annual peaks" in report_text(book)


@pytest.mark.parametrize(
    ("name", "value", "direction"),
    [("flood_damage", 2e5, 1), ("interest_rate", 0.12, -1), ("loan_years", 10, -1), ("record_years", 80, -1)],
)
def test_each_bridge_input_moves_the_optimum(name, value, direction):
    assert direction * (results(template("bridge", **{name: value}), "optimum_upper") - 3400) > 100


def test_a_shorter_cost_table_leaves_no_errors():
    book = template(
        "bridge", capacities=[2000, 3000, 4000, 5000], capital_costs=[5e4, 1e5, 1.8e5, 3e5], maintenance_costs=[]
    )
    assert 3000 < results(book, "optimum_upper") < 4000
    assert results(book, "checks_ok") is True and not error_cells(book)


@pytest.mark.parametrize("name", ["bridge", "diversion"])
@pytest.mark.parametrize(
    "inputs", [{"flood_damage": 1e9}, {"flood_damage": None}, {"peaks": [*MOOSE, "lost"]}, {"capital_costs": [1, 2, 3]}]
)
def test_bad_inputs_fail_the_checks(name, inputs):
    book = template(name, **inputs)
    assert results(book, "checks_ok") is False
    assert "do not issue" in report_text(book)


def test_the_diversion_has_chapter_7s_costs():
    capacity, *costs = results(template("diversion"), "optimum_capacity", "cost_at_4pct", "cost_at_1pct")
    assert (capacity, costs) == (3000, pytest.approx([400_000, 480_000], rel=0.05))


@pytest.mark.parametrize(
    ("budget", "floods_covered"), [(400_000, 2), (390_000, 2), (389_999, 1), (100_000, -1), (1e6, 8)]
)
def test_the_chance_of_exceeding_the_budget(budget, floods_covered):
    expected = stats.binom.sf(floods_covered, 5, stats.gumbel_r.sf(3000, -564, 1494))
    assert results(template("diversion", budget=budget), "budget_risk") == pytest.approx(expected, rel=1e-9)
