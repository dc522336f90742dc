"""Numbers as people type them: either decimal mark, thousands marks, currency signs and odd spaces."""

import math
import re
import unicodedata
from collections.abc import Sequence

from .._errors import VALUE, InputError

#: Text that people put where a value is missing.
MISSING_WORDS = frozenset({"-", "--", "---", "?", ".", "m", "missing", "n/a", "na", "nan", "nd", "no data", "null"})

_LOOKALIKES = str.maketrans({"−": "-", "–": "-", "—": "-", "’": "'", "\u200b": None, "\ufeff": None})


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    marks = f"[{thousands} ']"
    whole = rf"\d+|[1-9]\d{{0,2}}(?:{marks}\d{{3}})+|[1-9]\d?(?:{marks}\d\d)+{marks}\d{{3}}"
    return re.compile(rf"[-+]?(?:(?:{whole})(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][-+]?\d+)?", re.ASCII)


_STYLES = {".": _pattern(".", ","), ",": _pattern(",", ".")}
_TO_PLAIN = {".": str.maketrans("", "", ", '"), ",": str.maketrans(",", ".", ". '")}


def tidy_text(text: str) -> str:
    """Trim text, and replace the look-alike characters that word processors and web pages put in."""
    return text.strip() if text.isascii() else unicodedata.normalize("NFKC", text).translate(_LOOKALIKES).strip()


def parse_number(text: str, decimal: str = ".") -> float | None:
    """The number that `text` spells with this decimal mark, or None."""
    digits = tidy_text(text).lstrip("'").strip("$£€ ")
    if not _STYLES[decimal].fullmatch(digits):
        return None
    number = float(digits.translate(_TO_PLAIN[decimal]))
    return number if math.isfinite(number) else None


def is_number(cell: object) -> bool:
    """Whether a cell holds a number, in any spelling."""
    if isinstance(cell, str):
        return parse_number(cell) is not None or parse_number(cell, ",") is not None
    return isinstance(cell, (int, float)) and not isinstance(cell, bool)


def decimal_mark(name: str, cells: Sequence[object], usual: str | None = None) -> str:
    """Work out the decimal mark of a column, where 1,210 alone could be either reading.

    A value with only one reading settles it; failing that, the size of the unmarked values; failing that, `usual`,
    the mark that the setting leads one to expect.
    """
    votes = {".": 0, ",": 0}
    plain: list[float] = []
    doubtful: list[tuple[str, float, float]] = []
    for cell in cells:
        if isinstance(cell, str):
            dotted, comma = parse_number(cell), parse_number(cell, ",")
            if dotted is None or comma is None:
                if dotted is not None:
                    votes["."] += 1
                if comma is not None:
                    votes[","] += 1
            elif dotted == comma:
                plain.append(abs(dotted))
            else:
                doubtful.append((cell, abs(dotted), abs(comma)))
        elif isinstance(cell, (int, float)):
            plain.append(abs(cell))
    if any(votes.values()) or not doubtful:
        return "," if votes[","] > votes["."] else "."
    if sizes := [size for size in plain if 0 < size < math.inf]:
        import statistics

        _, dotted_sizes, comma_sizes = zip(*doubtful, strict=True)
        for mark, readings in ((".", dotted_sizes), (",", comma_sizes)):
            # The two readings differ a thousandfold, so only one can be this near.
            if 1 / 15 < statistics.median(readings) / statistics.median(sizes) < 15:
                return mark
    # Three decimals that mostly end in 0 are more likely round thousands.
    round_thousands = len(doubtful) > 2 and sum(text.endswith("0") for text, *_ in doubtful) > len(doubtful) / 2
    text, dotted, comma = doubtful[0]
    if usual is None or (round_thousands and usual in text):
        raise InputError(f"{name}: {text!r} could mean {dotted:g} or {comma:g}", VALUE)
    return usual
