"""What the commands print and write."""

import csv
import io
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from .._errors import InputError

Force = Annotated[bool, typer.Option("--force", help="Overwrite a file that exists.")]


def shown(value: Any) -> str:
    """A cell's value at full precision."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else str(value)


def print_rows(rows: Iterable[Sequence[Any]]) -> None:
    for row in rows:
        print("\t".join(map(shown, row)))


def csv_text(rows: Iterable[Sequence[Any]]) -> str:
    """Text that a spreadsheet would take for a formula gets an apostrophe in front."""
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows(
        ["'" * (isinstance(cell, str) and cell.lstrip().startswith(tuple("=+-@"))) + shown(cell) for cell in row]
        for row in rows
    )
    return buffer.getvalue()


def remark(text: str) -> None:
    print(text, file=sys.stderr)


def require_new(path: Path, force: bool) -> None:
    if path.exists() and not force:
        raise InputError(f"{path} exists; add --force to overwrite it")


def require_other_file(output: Path, *inputs: Path) -> None:
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise InputError(f"{output} is an input, which is never changed; name another file")


def require_suffix(path: Path, *suffixes: str) -> None:
    if path.suffix.lower() not in suffixes:
        raise InputError(f"{path} must end in {' or '.join(suffixes)}")
