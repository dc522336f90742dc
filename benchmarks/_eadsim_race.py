"""EADSIM against plain numpy on HEC-FDA's grid of 173 probabilities, at the same standard error."""

import itertools
import time
from collections.abc import Callable
from statistics import median
from typing import Any

import numpy as np
from scipy import special

from xlfloodrisk import call
from xlfloodrisk._domains import Array
from xlfloodrisk.functions import FUNCTIONS

from ._markdown import table

_TARGET, _RUNS = 5, 5
#: The least that HEC-FDA draws by default.
_DRAWS, _BATCH = 50_000, 500
_MEAN, _SD, _SKEW, _YEARS = 3.707, 0.24, -0.475, 48
_SPANS = (
    *((0.95, 0.5, 0.05), (0.475, 0.3, 0.025), (0.29, 0.2, 0.01), (0.195, 0.06, 0.005), (0.059, 0.02, 0.001)),
    *((0.0195, 0.005, 0.0005), (0.0049, 0.0049, 1), (0.0045, 0.002, 0.0005), (0.00195, 0.0001, 0.00005)),
)
_AEPS = np.concatenate([[0.999, 0.99], *(np.linspace(a, b, round((a - b) / step) + 1) for a, b, step in _SPANS)])


def _factor(z: Array, skew: Any) -> Array:
    return np.asarray(2 / skew * ((1 + skew * z / 6 - skew**2 / 36) ** 3 - 1))


def _look_up(rows: Array, x: Array, random: np.random.Generator, floor: float) -> Array:
    drawn = np.maximum(rows[:, 1] + random.standard_normal((len(x), 1)) * rows[:, 2], floor)
    place = np.interp(x, rows[:, 0], np.arange(len(rows))) + len(rows) * np.arange(len(x))[:, None]
    return np.asarray(np.interp(place, np.arange(drawn.size), np.maximum.accumulate(drawn, axis=1).ravel()))


def _plain(rating: Array, damage: Array) -> Array:
    """Each draw refits the curve to a simulated record, chains the tables on the grid and integrates."""
    random, eads = np.random.default_rng(0), []
    for _ in range(_DRAWS // _BATCH):
        logs = _MEAN + _SD * _factor(random.standard_normal((_BATCH, _YEARS)), _SKEW)
        mean, sd = logs.mean(axis=1, keepdims=True), logs.std(axis=1, keepdims=True)
        z = (logs - mean) / sd
        skew = _YEARS * (z * z * z).sum(axis=1, keepdims=True) / ((_YEARS - 1) * (_YEARS - 2))
        flows = 10 ** (mean + sd * _factor(-special.ndtri(_AEPS), skew))
        losses = _look_up(damage, _look_up(rating, flows, random, -np.inf), random, 0)
        inner = (losses[:, 1:] + losses[:, :-1]) @ -np.diff(_AEPS) / 2
        eads.append(inner + losses[:, 0] * (1 - _AEPS[0]) / 2 + losses[:, -1] * _AEPS[-1])
    return np.concatenate(eads)


def _timed(run: Callable[[], Any], runs: int) -> tuple[float, Any]:
    seconds = []
    for _ in range(runs):
        started = time.perf_counter()
        result = run()
        seconds.append(time.perf_counter() - started)
    return median(seconds), result


def eadsim_table() -> str:
    flows, stages = np.geomspace(1000, 30_000, 17), np.linspace(0, 16, 54)
    rating = np.column_stack([flows, 0.1 * flows**0.5 - 3, np.full(len(flows), 0.5)])
    losses = 1000 * np.maximum(stages - 5, 0) ** 2
    damage = np.column_stack([stages, losses, 0.2 * losses])

    nudges = itertools.count()

    def fresh_damage() -> Any:
        """A hair's difference each time, since the grid of a table that has been seen is remembered."""
        return (damage * [1, 1 + 1e-12 * next(nudges), 1]).tolist()

    def ours() -> dict[str, float]:
        # Making the curve counts, as the peer's refits do. `evaluate` is `call` without its memory of results.
        curve = FUNCTIONS["STATCURVE"].evaluate(("lp3", _MEAN, _SD, _SKEW, _YEARS, "fda"))
        rows: Any = FUNCTIONS["EADSIM"].evaluate((curve, fresh_damage(), rating.tolist()))
        return dict(rows)

    curve = call("STATCURVE", "lp3", _MEAN, _SD, _SKEW, _YEARS, "fda")
    alone, _ = _timed(lambda: FUNCTIONS["EADSIM"].evaluate((curve, fresh_damage(), rating.tolist())), _RUNS)
    (whole, found), (peer, eads) = _timed(ours, _RUNS), _timed(lambda: _plain(rating, damage), 3)
    if abs(found["mean"] / eads.mean() - 1) > 0.02:
        raise SystemExit(f"our mean is {found['mean']}, and that of plain numpy {eads.mean()}")
    error = eads.std() / _DRAWS**0.5
    # Plain draws need time in proportion to the inverse square of the error.
    matched = peer * (error / found["se"]) ** 2
    rows = [
        [
            name,
            f"{seconds * 1000:.0f} ms, se {found['se'] / found['mean']:.3%}",
            f"{peer:.2f} s, se {error / eads.mean():.3%}",
            f"{peer / seconds:.1f}x",
            f"{matched / seconds:,.0f}x",
            f"{_TARGET}x: {'met' if matched / seconds >= _TARGET else '**missed**'}",
        ]
        for name, seconds in (("`EADSIM`, 54 rows", alone), ("With its `STATCURVE`", whole))
    ]
    headings = ["Work", "Our cost", f"Plain numpy, {_DRAWS:,} draws", "Faster, as run", "Scaled to our se", "Target"]
    return table(headings, rows)


if __name__ == "__main__":
    print(eadsim_table())
