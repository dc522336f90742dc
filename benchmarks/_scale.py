"""Whole jobs, each in a new process: its time and its peak memory, at the usual size and at ten times that."""

import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import xlsxwriter

from xlfloodrisk import call
from xlfloodrisk.templates._catalogue import TEMPLATES

_RANDOM = np.random.default_rng(9)
_FORMULAS = ("EXPPROB(1/A{0},20)", "GEVQ(A{0},10,4,-0.15)", "RISKN(A{0},50)", "CRF(1/A{0},30)")
#: Prints the seconds for one full recalculation with nothing remembered, and for a second one.
_RECALCULATE = """
import sys, time
from pathlib import Path
import scipy.optimize, xlfloodrisk.functions
from xlfloodrisk.hosts.embedded._book import Book
list(xlfloodrisk.functions.FUNCTIONS.values())
for _ in range(2):
    book = Book.open(Path(sys.argv[1]))
    started = time.perf_counter()
    book.calculate()
    print(time.perf_counter() - started)
"""
#: A small go-between, since a process inherits its parent's peak memory.
_MEASURE = """
import resource, subprocess, sys, time
started = time.perf_counter()
subprocess.run(sys.argv[1:], check=True)
print(time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""
_SERVE = "import sys; from benchmarks._scale import serve; serve(int(sys.argv[1]))"


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: list[str]


def _cost(*arguments: object) -> Cost:
    """The memory is that of the largest single process, a batch's workers included."""
    command = [sys.executable, "-c", _MEASURE, sys.executable, *map(str, arguments)]
    *output, seconds, peak = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    return Cost(float(seconds), float(peak) / (1e6 if sys.platform == "darwin" else 1e3), output)


def _command(*arguments: object) -> Cost:
    return _cost("-m", "xlfloodrisk", *arguments)


def _gauge_file(folder: Path, sites: int, years: int | None = None) -> Path:
    rows = ["Station,Year,Flow"]
    for site in range(sites):
        flows = _RANDOM.gumbel(1800, 550, years or _RANDOM.integers(20, 100))
        rows += [f"S{site},{2020 - back},{flow:.0f}" for back, flow in enumerate(flows)]
    path = folder / "peaks.csv"
    path.write_text("\n".join(rows) + "\n")
    return path


def _workbook(folder: Path, formulas: int) -> Path:
    path = folder / "formulas.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for row in range(formulas // len(_FORMULAS)):
            sheet.write_row(
                row, 0, [_RANDOM.uniform(2, 1000), *(f"={formula.format(row + 1)}" for formula in _FORMULAS)]
            )
    return path


def serve(calls: int) -> None:
    """What a long-lived server sees: records of many lengths, and no call twice."""
    for count in range(calls):
        peaks = _RANDOM.gumbel(1800, 550, (20 + count // 20 % 80, 1)).tolist()
        call(("FLOODCI", "DESIGNQ", "FLOODQ", "BULL17C", "FLOODTCI")[count % 5], peaks, 100)


def growth(folder: Path) -> Iterator[tuple[str, int, Cost, Cost]]:
    """Each job with its usual size, and its cost at that size and at ten times it."""
    out = folder / "out.xlsx"
    jobs: dict[str, tuple[int, Callable[[int], Cost]]] = {
        "`report --json`: peaks": (68, lambda n: _command("report", _gauge_file(folder, 1, n), "--json")),
        "`report --json --method 17c`: peaks": (
            68,
            lambda n: _command("report", _gauge_file(folder, 1, n), "--json", "--method", "17c"),
        ),
        "`batch`: sites": (200, lambda n: _command("batch", _gauge_file(folder, n), "-o", out)),
        "`batch --method 17c`: sites": (
            200,
            lambda n: _command("batch", _gauge_file(folder, n), "-o", out, "--method", "17c"),
        ),
        "`calc -o`: formulas": (10_000, lambda n: _command("calc", _workbook(folder, n), "-o", out)),
        "One process, once its caches are full: distinct calls": (2000, lambda n: _cost("-c", _SERVE, n)),
    }
    for name, (size, job) in jobs.items():
        yield name, size, job(size), job(10 * size)


def recalculations(folder: Path) -> Iterator[tuple[str, float, float]]:
    workbooks = Path(__file__).parent.parent / "workbooks"
    paths = {f"`{name}`": workbooks / f"{name}.xlsx" for name in TEMPLATES}
    for name, path in {**paths, "10,000 formulas": _workbook(folder, 10_000)}.items():
        first, again = map(float, _cost("-c", _RECALCULATE, path).output)
        yield name, first, again
