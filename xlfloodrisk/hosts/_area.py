"""Rectangles of cells and their A1 addresses."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
#: A print area of empty cells, beyond any template's columns. A sheet with no print area would print whole.
UNPRINTED = "$AY$1:$AZ$1"

_CORNER = r"\$?([A-Z]{1,3})(?:\$?([1-9]\d{0,6}))?"
_AREA = re.compile(rf"{_CORNER}(?::{_CORNER})?", re.IGNORECASE)
_ON_SHEET = re.compile(r"(?:'((?:[^']|'')+)'|([^'!(),]+))!([^!]+)")


class Area(NamedTuple):
    """Rows and columns count from 1, and both corners are included."""

    top: int
    left: int
    bottom: int
    right: int

    @property
    def shape(self) -> tuple[int, int]:
        return self.bottom - self.top + 1, self.right - self.left + 1

    def cells(self) -> Iterator[tuple[int, int]]:
        return ((r, c) for r in range(self.top, self.bottom + 1) for c in range(self.left, self.right + 1))

    def holds(self, position: tuple[int, int]) -> bool:
        return self.top <= position[0] <= self.bottom and self.left <= position[1] <= self.right

    def resized(self, rows: int, columns: int) -> "Area":
        return Area(self.top, self.left, self.top + rows - 1, self.left + columns - 1)

    def __str__(self) -> str:
        first, last = address(self.top, self.left), address(self.bottom, self.right)
        return first if first == last else f"{first}:{last}"


@cache
def column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters.upper())))


@cache
def column_letters(number: int) -> str:
    return column_letters((number - 1) // 26) + chr(65 + (number - 1) % 26) if number else ""


def address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


def quoted(sheet: str) -> str:
    return sheet if re.fullmatch(r"[A-Za-z]{4,}\d*", sheet) else "'" + sheet.replace("'", "''") + "'"


@lru_cache(maxsize=2**15)  # every sheet, and every copy of it, has the same addresses
def parse_area(text: str) -> Area | None:
    """Read A1, A1:B2 or A:B."""
    match = _AREA.fullmatch(text)
    if not match:
        return None
    left, top, right, bottom = match.groups()
    if right is None:
        area = Area(int(top or 0), column_number(left), int(top or 0), column_number(left))
    else:
        area = Area(int(top or 1), column_number(left), int(bottom or LAST_ROW), column_number(right))
    return area if 0 < area.top <= area.bottom <= LAST_ROW and area.left <= area.right <= LAST_COLUMN else None


def parse_reference(text: str) -> tuple[str, Area] | None:
    """Read Sheet!A1:B2 as the sheet's name and the area."""
    match = _ON_SHEET.fullmatch(text)
    area = parse_area(match[3]) if match else None
    return (match[2] or match[1].replace("''", "'"), area) if match and area else None
