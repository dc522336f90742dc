"""Values and rows written as text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

_QUOTED_OR_EXPONENT = re.compile(r"(?<!\w)'[^']*'|(?<![\w./\\-])(-?\d(?:\.\d+)?e\+(?:0[3-9]|1[0-4]))(?![\w/\\])")


def shown(value: object) -> str:
    """A cell's value at full precision."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else str(value)


def figure(number: float, digits: int = 4) -> str:
    """So many significant digits, with thousands marks and no exponent."""
    return f"{float(f'{number:.{digits}g}'):,.15g}"


def without_exponents(message: str) -> str:
    """1.2e+06 becomes 1,200,000. Quoted text is the user's own, and stays."""
    return _QUOTED_OR_EXPONENT.sub(lambda match: f"{float(match[1]):,.0f}" if match[1] else match[0], message)


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows(map(_inert, row) for row in rows)
    return buffer.getvalue()


def _inert(cell: object) -> str:
    """Text that a spreadsheet would take for a formula gets an apostrophe in front."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(tuple("=+-@")) else shown(cell)
