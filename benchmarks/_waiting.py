"""What users wait for, against an earlier commit run by the same Python. The two take turns, in new processes."""

import compileall
import io
import shutil
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

from xlfloodrisk.templates import open_template

from ._markdown import duration, table
from ._round_trip import BARE, round_trips

EARLIER = "e3ce304"
_ROOT = Path(__file__).parent.parent
_RUNS, _PROPERTIES = 11, 1000
_FORMULAS = {
    "`eval`, `EXPPROB`": "EXPPROB(0.01,20)",
    "`eval`, `FLOODQ` of 10 peaks": "FLOODQ({12;15;9;22;31;17;11;14;19;26},100)",
}
#: Prints the seconds for one full calculation with nothing remembered. Neither side is charged for loading modules.
_RECALCULATE = """
import sys, time
from pathlib import Path
import scipy.optimize, xlfloodrisk.functions as functions
from xlfloodrisk.hosts.embedded._book import Book
list(getattr(functions, "FUNCTIONS", {}).values())
book = Book.open(Path(sys.argv[1]))
started = time.perf_counter()
book.calculate()
print(time.perf_counter() - started)
"""
Job = Callable[[], float]


def _earlier_tree(folder: Path) -> Path:
    archive = subprocess.run(["git", "archive", EARLIER], cwd=_ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder


def _python(tree: Path, *arguments: object) -> str:
    """Python looks first in its working folder, so it runs that tree's package."""
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, cwd=tree, capture_output=True, text=True, check=True).stdout


def _command(tree: Path, *arguments: object) -> Job:
    def job() -> float:
        started = time.perf_counter()
        _python(tree, "-m", "xlfloodrisk", *arguments)
        return time.perf_counter() - started

    return job


def _recalculation(tree: Path, workbook: Path) -> Job:
    return lambda: float(_python(tree, "-c", _RECALCULATE, workbook))


def _medians(*jobs: Job) -> list[float]:
    """The first round, which reads the files from disk, is not counted."""
    rounds = [[job() for job in jobs] for _ in range(_RUNS + 1)]
    return list(map(statistics.median, zip(*rounds[1:], strict=True)))


def _large_study(path: Path) -> Path:
    """The example's properties over and again, each on slightly different ground."""
    book, random = open_template("study", portable=False, properties=_PROPERTIES), np.random.default_rng(17)
    headings, *rows = book.get("properties")
    kind, ground = headings.index("type"), headings.index("ground")
    examples, cells = [row for row in rows if row[kind]], list(headings)
    for number in range(_PROPERTIES):
        row = list(examples[number % len(examples)])
        row[ground] += round(random.uniform(-0.5, 0.5), 2)
        cells += row
    book.set("properties", cells)
    if book.get("checks_ok") != [[True]]:
        raise SystemExit(f"the study of {_PROPERTIES:,} properties fails a check: {book.get('first_failure')}")
    path.write_bytes(book.to_bytes())
    return path


def _row(work: str, ours: float, other_name: str, other: float, most: float) -> list[str]:
    verdict = f"at most {most:g}: {'met' if ours / other <= most else '**missed**'}"
    return [work, duration(ours), other_name, duration(other), f"{ours / other:.2f}", verdict]


def _rows(folder: Path, trips: dict[str, float]) -> Iterator[list[str]]:
    earlier = _earlier_tree(folder / EARLIER)
    for tree in (_ROOT, earlier):
        compileall.compile_dir(tree / "xlfloodrisk", quiet=1)
    commands: dict[str, list[object]] = {name: ["eval", formula] for name, formula in _FORMULAS.items()}
    gauge_file = _ROOT / "xlfloodrisk/examples/moose-river.csv"
    commands["`report`, 68 peaks"] = ["report", gauge_file, "-o", folder / "report.xlsx", "--force"]
    for name, arguments in commands.items():
        ours, other = _medians(_command(_ROOT, *arguments), _command(earlier, *arguments))
        yield _row(f"{name}, whole process", ours, f"the same at {EARLIER}", other, 0.5)
    ours, other = _medians(
        _recalculation(_ROOT, _large_study(folder / "study.xlsx")),
        _recalculation(earlier, earlier / "workbooks/frequency.xlsx"),
    )
    yield _row(f"`study` recalculated with {_PROPERTIES:,} properties", ours, f"`frequency` at {EARLIER}", other, 2)
    for name in ("`EXPPROB`", "`FLOODQ`, 68 peaks") if trips else ():
        yield _row(f"Round trip under Wine, {name}", trips[name], "a bare xlwings function", trips[BARE], 1.5)


def waiting_table(folder: Path, trips: dict[str, float]) -> str:
    """`trips` is the result of `round_trips`, or empty without Wine."""
    return table(["Work", "Our time", "Against", "Its time", "Ratio", "Target"], _rows(folder, trips))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        print(waiting_table(Path(scratch), round_trips(Path(scratch, "wine")) if shutil.which("wine") else {}))
