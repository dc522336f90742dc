"""Us and a peer on the same fresh inputs, turn about, with their answers compared."""

import itertools
import logging
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import flowfreq
import numpy as np
from lmoments3 import distr
from scipy import optimize, stats

from xlfloodrisk import call, frequency
from xlfloodrisk.economics._present_value import LIVES

_RANDOM = np.random.default_rng(8)
_PERIODS = np.array([2.0, 5, 10, 20, 50, 100, 200, 500])
_LENGTHS = itertools.count(68)
_TABLE = [[0.5, 0.0], [0.1, 100.0], [0.01, 500.0]]


class Race(NamedTuple):
    work: str
    peer_name: str
    #: The least speed-up that we aim for.
    target: float
    rounds: int
    fresh: Callable[[], Any]
    ours: Callable[[Any], Any]
    peer: Callable[[Any], Any]
    #: The largest relative difference that counts as agreement.
    tolerance: float
    #: From the input and both answers, the two things to compare, where these are not the answers themselves.
    comparable: Callable[[Any, Any, Any], tuple[Any, Any]] = lambda given, ours, theirs: (ours, theirs)


class Outcome(NamedTuple):
    ours: float
    peer: float
    difference: float


def run(race: Race) -> Outcome:
    """Median seconds for each side. The first round, which loads modules, is not counted."""
    inputs = [race.fresh() for _ in range(race.rounds + 1)]
    times: list[list[float]] = [[], []]
    answers: list[list[Any]] = [[], []]
    block = max(race.rounds // 10, 1)
    for first in range(0, len(inputs), block):
        for side, work in enumerate((race.ours, race.peer)):
            for given in inputs[first : first + block]:
                started = time.perf_counter()
                answers[side].append(work(given))
                times[side].append(time.perf_counter() - started)
    pairs = itertools.starmap(race.comparable, zip(inputs, *answers, strict=True))
    difference = max(float(np.abs(np.ravel(ours) / np.ravel(theirs) - 1).max()) for ours, theirs in pairs)
    return Outcome(statistics.median(times[0][1:]), statistics.median(times[1][1:]), difference)


class _Record(NamedTuple):
    """The same peaks as a spreadsheet sends them, and as a peer takes them."""

    cells: list[list[float]]
    values: Any


def _peaks(shape: Any = 68) -> Any:
    return stats.genextreme.rvs(-0.1, 1800, 550, size=shape, random_state=_RANDOM)


def _record(years: int = 68) -> _Record:
    values = _peaks(years)
    return _Record(values[:, None].tolist(), values)


def _by_lmoments3(values: Any, periods: Any = 100.0) -> Any:
    return distr.gev.ppf(1 - 1 / periods, **distr.gev.lmom_fit(values))


def _our_shapes(samples: Any) -> Any:
    return 1 + frequency.fit(samples).shape


def _likelihoods(record: _Record, ours: Any, theirs: Any) -> tuple[float, float]:
    """From its own start scipy often stops far from the maximum, so for the comparison it starts again from ours."""
    location, scale, shape = (value for _, value in ours[:3])
    polished = stats.genextreme.fit(record.values, shape, loc=location, scale=scale)
    best = min(stats.genextreme.nnlf(fit, record.values) for fit in (theirs, polished))
    return stats.genextreme.nnlf((shape, location, scale), record.values), best


def _by_flowfreq(record: _Record) -> Any:
    logging.getLogger("flowfreq").setLevel(logging.ERROR)
    study = flowfreq.Bulletin17C(record.values, np.arange(1950, 1950 + len(record.values)))
    study.run_analysis()
    return study.compute_confidence_limits(1 / _PERIODS, 0.9)[["flow_cfs", "lower_5pct", "upper_5pct"]].to_numpy()


def _limits_and_design(record: _Record) -> Any:
    periods = _PERIODS[:, None].tolist()
    return call("FLOODCI", record.cells, periods), call("DESIGNQ", record.cells, periods)


def _bootstrap(record: _Record) -> Any:
    samples = distr.gev.rvs(
        **distr.gev.lmom_fit(record.values), size=(10_000, len(record.values)), random_state=_RANDOM
    )
    fits = np.array([list(distr.gev.lmom_fit(sample).values()) for sample in samples])
    return np.quantile(distr.gev.ppf(1 - 1 / _PERIODS[:, None], *fits.T), [0.05, 0.95], axis=1).T


def _bootstrap_limits(record: _Record, ours: Any, theirs: Any) -> tuple[Any, Any]:
    """Our default limits are meant to differ from a bootstrap's, so our own bootstrap is what is compared."""
    return call("FLOODCI", record.cells, _PERIODS[:, None].tolist(), 0.9, "gev", "simulation"), theirs


def _rising_record() -> _Record:
    values = _peaks() + 8 * np.arange(68)
    return _Record(np.column_stack([np.arange(1950.0, 2018), values]).tolist(), values)


def _trends_by_scipy(record: _Record) -> list[float]:
    """On standardised values, each model starting from the one before."""
    y, x = stats.zscore(record.values), stats.zscore(np.arange(68))

    def cost(point: Any) -> float:
        shape, location, log_scale, slope, growth = np.pad(point, (0, 5 - len(point)))
        return -float(stats.genextreme.logpdf(y, shape, location + slope * x, np.exp(log_scale + growth * x)).sum())

    point, likelihoods = np.array([-0.01, -0.45, -0.25]), []
    for size in (3, 4, 5):
        with np.errstate(invalid="ignore"):
            found = optimize.minimize(cost, np.pad(point, (0, size - len(point))), method="BFGS")
        point = found.x
        likelihoods.append(-found.fun - 68 * np.log(record.values.std()))
    return likelihoods


def _uniforms(rate: float) -> None:
    for _ in range(100):
        _RANDOM.random(LIVES)


def _mean_present_value(rate: float, ours: Any, theirs: None) -> tuple[float, float]:
    """The peer gives no answer, so ours is compared with the exact mean."""
    exact: Any = call("EAD", _TABLE, None, "linear", "flat"), call("PVF", rate, 100)
    return dict(ours)["mean"], float(np.prod(exact))


def _new_process(code: str) -> float:
    return float(subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout)


def races() -> Iterator[Race]:
    def period() -> float:
        return _RANDOM.uniform(2, 1000)

    yield Race(
        "One `EXPPROB`",
        "scipy.stats",
        5,
        3000,
        lambda: 1 / period(),
        lambda p: call("EXPPROB", p, 20.0),
        lambda p: stats.t.sf(stats.norm.isf(p) * (20 / 21) ** 0.5, 19),
        1e-9,
    )
    yield Race(
        "One `GEVQ`",
        "scipy.stats",
        5,
        3000,
        period,
        lambda T: call("GEVQ", T, 10.0, 4.0, -0.15),
        lambda T: stats.genextreme.isf(1 / T, -0.15, 10, 4),
        1e-9,
    )
    yield Race(
        "`FLOODQ`, 68 peaks",
        "lmoments3",
        2,
        2000,
        _record,
        lambda record: call("FLOODQ", record.cells, 100.0),
        lambda record: _by_lmoments3(record.values),
        1e-5,
    )
    yield Race(
        "10,000 GEV fits of 68 peaks, in the core",
        "lmoments3 in a loop",
        30,
        7,
        lambda: _peaks((10_000, 68)),
        _our_shapes,
        lambda samples: [1 + distr.gev.lmom_fit(sample)["c"] for sample in samples],
        1e-4,
    )
    yield Race(
        "GEV by likelihood",
        "scipy.stats.genextreme.fit",
        5,
        50,
        _record,
        lambda record: call("FLOODFIT", record.cells, "gev", "mle"),
        lambda record: stats.genextreme.fit(record.values),
        1e-8,
        _likelihoods,
    )
    yield Race(
        "`TRENDFIT`, three models",
        "scipy.optimize (BFGS) on scipy.stats",
        10,
        30,
        _rising_record,
        lambda record: call("TRENDFIT", record.cells),
        _trends_by_scipy,
        1e-6,
        lambda record, ours, theirs: ([row[1] for row in ours[1:]], theirs),
    )
    yield Race(
        "`BULL17C` with limits, 8 return periods",
        "flowfreq",
        20,
        12,
        lambda: _record(next(_LENGTHS)),
        lambda record: call("BULL17C", record.cells, _PERIODS[:, None].tolist()),
        _by_flowfreq,
        0.01,
    )
    yield Race(
        "`FLOODCI` and `DESIGNQ`, 8 return periods",
        "10,000-sample lmoments3 bootstrap",
        10,
        7,
        lambda: _record(next(_LENGTHS)),
        _limits_and_design,
        _bootstrap,
        0.05,
        _bootstrap_limits,
    )
    yield Race(
        "`PVSIM`, 100 years",
        "numpy, one uniform for each simulated year",
        1 / 3,
        10,
        lambda: _RANDOM.uniform(0.02, 0.08),
        lambda rate: call("PVSIM", _TABLE, rate, 100.0),
        _uniforms,
        1e-3,
        _mean_present_value,
    )
    yield Race(
        "New process to first `EXPPROB`",
        "the same through scipy.stats",
        2,
        15,
        lambda: 1 / period(),
        lambda p: _new_process(f"import xlfloodrisk; print(xlfloodrisk.call('EXPPROB', {p}, 20))"),
        lambda p: _new_process(
            f"from scipy import stats; print(stats.t.sf(stats.norm.isf({p}) * (20 / 21) ** 0.5, 19))"
        ),
        1e-9,
    )
