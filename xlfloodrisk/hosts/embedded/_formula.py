"""Evaluating one formula on its own."""

import io
from typing import Any

import formualizer
import xlsxwriter

from ..._errors import CellError, InputError
from ._book import Book
from ._reasons import error_cells


def evaluate(formula: str) -> list[list[Any]]:
    """The formula's result as rows. A result that is a single error is refused, with its reason."""
    formula = "=" + formula.strip().removeprefix("=")
    try:
        formualizer.parse(formula)
    except (formualizer.ParserError, formualizer.TokenizerError) as error:
        raise InputError(f"{formula} is not a formula: {error}") from error
    if formula.strip() == "=" or list(formualizer.parse(formula).walk_refs()):
        raise InputError(f"{formula} must stand alone: put text in quotes and ranges in braces, such as {{1;2;3}}")
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as workbook:
        workbook.add_worksheet().write_dynamic_array_formula("A1", "=0")
    book = Book(buffer.getvalue())
    sheet = book.sheets[0]
    sheet.formulas[1, 1].text = formula[1:]
    book.calculate()
    rows = book.get(f"{sheet.name}!{sheet.arrays[1, 1].area}")
    if len(rows) == len(rows[0]) == 1 and isinstance(rows[0][0], CellError):
        (cell,) = error_cells(book)
        raise InputError(f"{cell.code} {cell.reason}", cell.code)
    return rows
