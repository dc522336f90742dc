"""Evaluating one formula on its own."""

from typing import Any

import formualizer

from ..._archive import pack
from ..._errors import CellError, InputError
from .._xml import MAIN, WORKBOOK_PART
from ._book import Book
from ._reasons import error_cells

_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_LINK = (
    f'<Relationships xmlns="{_PACKAGE}/relationships">'
    f'<Relationship Id="rId1" Type="{_OFFICE}/{{}}" Target="{{}}"/></Relationships>'
)
#: A workbook with a dynamic array in A1. Loading XlsxWriter to make it would take longer than most formulas do.
_ONE_ARRAY = {
    "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    f'<Override PartName="/{WORKBOOK_PART}" ContentType="{_TYPE}.sheet.main+xml"/>'
    f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_TYPE}.worksheet+xml"/></Types>',
    "_rels/.rels": _LINK.format("officeDocument", WORKBOOK_PART),
    WORKBOOK_PART: f'<workbook xmlns="{MAIN[1:-1]}" xmlns:r="{_OFFICE}">'
    '<sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": _LINK.format("worksheet", "worksheets/sheet1.xml"),
    "xl/worksheets/sheet1.xml": f'<worksheet xmlns="{MAIN[1:-1]}"><sheetData>'
    '<row r="1"><c r="A1" cm="1"><f t="array" ref="A1">0</f></c></row></sheetData></worksheet>',
}


def evaluate(formula: str) -> list[list[Any]]:
    """The formula's result as rows. A result that is a single error is refused, with its reason."""
    formula = "=" + formula.strip().removeprefix("=")
    try:
        formualizer.parse(formula)
    except (formualizer.ParserError, formualizer.TokenizerError) as error:
        raise InputError(f"{formula} is not a formula: {error}") from error
    if formula.strip() == "=" or list(formualizer.parse(formula).walk_refs()):
        raise InputError(f"{formula} must stand alone: put text in quotes and ranges in braces, such as {{1;2;3}}")
    book = Book(pack({name: xml.encode() for name, xml in _ONE_ARRAY.items()}, compress=False))
    sheet = book.sheets[0]
    sheet.formulas[1, 1].text = formula[1:]
    book.calculate()
    rows = book.get(f"{sheet.name}!{sheet.arrays[1, 1].area}")
    if len(rows) == len(rows[0]) == 1 and isinstance(rows[0][0], CellError):
        (cell,) = error_cells(book)
        raise InputError(f"{cell.code} {cell.reason}", cell.code)
    return rows
