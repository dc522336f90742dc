"""Building a template's file, with its results calculated."""

import math

from .._errors import InputError
from ..hosts.embedded import Book
from ..hosts.excel import is_installed, linked_to_addin
from ._draft import uncalculated_file
from ._sending import finish

_SPARE_ROWS = {"peaks": 30, "thresholds": 10, "left_out": 5, "properties": 20, "rating": 20, "depths": 20}
#: The plotting positions reach their cells as one text, which holds 2,340.
_MOST_ROWS = {"peaks": 2340}


def open_template(name: str, *, portable: bool = False, **rows: int) -> Book:
    return Book(uncalculated_file(name, portable=portable, **rows))


def fitted_template(name: str, **rows: int) -> Book:
    """With room for so many rows in each table and a few more, since spare rows are most of a template's formulas."""
    room = {table: min(count + _SPARE_ROWS[table], _MOST_ROWS.get(table, math.inf)) for table, count in rows.items()}
    return open_template(name, portable=False, **{table: int(count) for table, count in room.items()})


def plain_file(book: Book) -> bytes:
    """The file with every result stored, in cells and in charts, so that a preview shows them."""
    finish(book)
    return book.to_bytes()


def calculated_file(book: Book) -> bytes:
    """The file for this machine: linked to the Excel add-in if that is installed, a form that LibreOffice lacks."""
    content = plain_file(book)
    return linked_to_addin(content) if is_installed() else content


def template_file(name: str, suffix: str = ".xlsx", *, portable: bool = False) -> bytes:
    if suffix.lower() != ".xlsm":
        return calculated_file(open_template(name, portable=portable))
    if portable or name.lower() == "blank":
        raise InputError("a portable workbook has no macros; give it a name that ends in .xlsx")
    from ..hosts.excel import with_wrappers

    return with_wrappers(plain_file(open_template(name)))
