from itertools import pairwise

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import quad

from benchmarks.damage_coverage import misses
from tests.support.cases import ECONOMICS, MOOSE, SERIES_X, column, flat
from xlfloodrisk import InputError, call, frequency
from xlfloodrisk.frequency._distributions import DISTRIBUTIONS

CURVE = [[2500, 20], [3000, 100], [3000, 250], [4200, 300], [9000, 2000], [1e6, 5000]]
RATING = [[1000, 1.0], [3000, 3.0], [3500, 3.0], [6000, 4.5], [20000, 8.0]]
STAGE_CURVE = [[2.0, 0], [3.0, 40], [3.0, 90], [5.0, 900], [7.0, 1000]]
FRAGILITY = [[2.5, 0.1], [4.0, 0.6], [4.0, 1.0]]


def read(curve, x):
    return np.interp(x, *np.transpose(curve), left=0)


def integrate(curve, damage, breaks):
    """Over probability, which is not how EADFIT goes about it."""
    edges = np.unique([0, 1e-12, 1e-9, 1e-6, 1e-3, 1, *curve.exceedance(np.array(breaks, dtype=float))])
    return sum(quad(lambda p: damage(curve.quantile(p)), low, high, epsrel=1e-7)[0] for low, high in pairwise(edges))


@pytest.mark.parametrize("peaks", [MOOSE, [*SERIES_X, 0, 0]])
@pytest.mark.parametrize("dist", DISTRIBUTIONS)
def test_against_an_independent_quadrature(dist, peaks):
    curve = frequency.fit(peaks, dist)
    expected = integrate(curve, lambda flow: read(CURVE, flow), [flow for flow, _ in CURVE])
    assert call("EADFIT", peaks, CURVE[::-1], dist) == pytest.approx(expected, rel=1e-6)

    def defended(flow):
        return read(STAGE_CURVE, read(RATING, flow)) * read(FRAGILITY, read(RATING, flow))

    expected = integrate(curve, defended, [2000, 2500, 3000, 3500, 5166.6666667, 6000, 8000, 16000])
    assert call("EADFIT", peaks, STAGE_CURVE, dist, RATING, FRAGILITY) == pytest.approx(expected, rel=1e-6)


@pytest.fixture
def table_a():
    """Table A as a fine curve against Moose River's flows, so that its EAD with a flat tail is 52."""
    aeps = np.union1d(np.linspace(0.01, 0.5, 981), [0.1])
    return np.column_stack(
        [frequency.fit(MOOSE).quantile(aeps), np.interp(aeps, [0.01, 0.1, 0.5], [500, 100, 0])]
    ).tolist()


def test_a_defence(table_a):
    def crest(aep):
        return call("EADFIT", MOOSE, table_a, None, None, [[call("FLOODQ", MOOSE, 1 / aep), 1]])

    assert [call("EADFIT", MOOSE, table_a, None, None, chance) for chance in (None, 0.5)] == pytest.approx(
        [52, 26], rel=1e-4
    )
    assert crest(0.055) == pytest.approx(23, rel=1e-4)
    assert (np.diff([crest(aep) for aep in (0.6, 0.3, 0.1, 0.055, 0.01, 0.001)]) < 0).all()
    with pytest.raises(InputError, match=r"fragility must be a fraction.*not 50"):
        call("EADFIT", MOOSE, table_a, None, None, 50)


@pytest.mark.parametrize(
    ("curve", "reason"),
    [([[1, 5], [2, 3]], "curve, row 2: the second column falls"), ([[1, 0], [2, None], [3, 4]], "row 2 is half empty")],
)
def test_bad_curves(curve, reason):
    with pytest.raises(InputError, match=reason):
        call("EADFIT", MOOSE, curve)


@pytest.mark.parametrize("dist", ["gev", "lognormal", "lp3"])
def test_every_uncertain_quantity_rests_on_the_same_draws(dist):
    step = [[call("DESIGNQ", SERIES_X, 50, dist), 1]]
    assert call("EADFIT", SERIES_X, step, dist, None, None, "expected probability") == pytest.approx(1 / 50, rel=1e-6)
    periods = flat(call("FLOODTCI", SERIES_X, 4000, 0.8, dist))
    assert flat(call("EADCI", SERIES_X, [[4000, 1]], 0.8, dist)) == pytest.approx(
        [1 / periods[1], 1 / periods[0]], rel=0.02
    )
    limits = call("FLOODCI", SERIES_X, 100, 0.9, dist)
    assert flat(call("ASSURANCE", SERIES_X, limits, 100, dist)) == pytest.approx([0.05, 0.95], abs=3e-4)


def test_expected_damage_is_arnells_double_integral():
    logs, root, grid = np.log(SERIES_X), np.sqrt(15), (np.arange(120) + 0.5) / 120
    deviates = np.linspace(-4, 4.5, 35)
    factors = stats.nct.ppf(grid[:, None], 14, deviates * root) / root
    curve = [[2500, 0], [6000, 100]]
    expected = (
        read(curve, np.exp(logs.mean() + factors * logs.std(ddof=1))).mean(axis=0) @ stats.norm.pdf(deviates) * 0.25
    )
    for approach in ("expected damage", "expected probability"):
        assert call("EADFIT", SERIES_X, curve, "lognormal", None, None, approach) == pytest.approx(expected, rel=0.01)


def test_the_limits_cover_nine_times_in_ten():
    assert 1 - sum(misses("gev", -0.1, 20, 5, count=1200, seed=7)) == pytest.approx(0.9, abs=0.03)


@pytest.mark.parametrize("name", [name for name in ECONOMICS if name.startswith("fda-eqad")])
def test_hec_fda_equivalent_annual_damage(name):
    *ends, years, rate = ECONOMICS[name]["inputs"].values()
    assert call("EQAD", *ends, rate, years) == pytest.approx(
        ECONOMICS[name]["expected"], abs=ECONOMICS[name]["tolerance"]
    )


def test_equivalent_damage_lies_between_its_ends_under_any_discounting():
    for rate in ("green book", column([-0.02, 0, 0.2])):
        assert all(100 < value < 200 for value in flat(call("EQAD", 100, 1, 200, 50, rate, 100)))
    with pytest.raises(InputError, match="must come after"):
        call("EQAD", 100, 2050, 200, 2020, 0.05, 50)
