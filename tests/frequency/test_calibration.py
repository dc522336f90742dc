"""The promises of DESIGNQ and FLOODCI, on other samples than the published run's."""

import numpy as np
import pytest

from benchmarks.calibration import draw, for_every_record, measure, parent
from tests.support.cases import column, flat
from xlfloodrisk import call


@pytest.mark.parametrize("years", [10, 20, 50])
@pytest.mark.parametrize(("dist", "shape"), [("gev", -0.3), ("gev", 0.0), ("gev", 0.2), ("gumbel", 0.0)])
def test_floods_and_limits_keep_their_promise(dist, shape, years):
    result = measure(dist, shape, years, 60_000, seed=7, peers=False)
    assert result.design[0, :2] == pytest.approx([1, 1], abs=0.1)
    for misses in result.misses["calibrated"]:
        assert misses[0, :2] == pytest.approx([0.05, 0.05], abs=0.015)


@pytest.mark.parametrize(("dist", "how"), [("gev", "calibrated"), ("lp3", "simulation"), ("lognormal", "calibrated")])
def test_the_benchmarks_short_cut_gives_what_the_functions_give(dist, how):
    records = draw(parent(dist, 0.0), (500, 20), np.random.default_rng(3))
    interpolated = for_every_record(records, dist, how, lambda one: one.flood_limits(100))
    for index in range(5):
        direct = call("FLOODCI", column(records[index]), 100, None, dist, how)
        assert interpolated[:, index] == pytest.approx(flat(direct), rel=0.005)
