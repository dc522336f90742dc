"""One worksheet's XML, edited in place so that everything but the values survives."""

from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from ..._errors import CellError, InputError
from .._area import Area, address, parse_area, quoted
from .._xml import MAIN, Element, cell_text, child, plain_text, rich_text, serialise

Position = tuple[int, int]
_CELL, _FORMULA, _VALUE, _INLINE = (f"{MAIN}{tag}" for tag in ("c", "f", "v", "is"))
# Newer errors are stored as #VALUE!, as Excel itself stores them.
_STORABLE_ERRORS = {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"}


@dataclass
class ArrayFormula:
    area: Area
    #: A dynamic array takes the size of its result; an array entered with Ctrl+Shift+Enter keeps its area.
    dynamic: bool
    #: The size at which a dynamic array ran into another cell.
    blocked_at: tuple[int, int] | None = None


class Sheet:
    def __init__(self, name: str, part: str, root: Element) -> None:
        self.name, self.part, self._root = name, part, root
        self._data = root.find(f"{MAIN}sheetData")
        self._rows: dict[int, Element] = {}
        self._cells: dict[Position, Element] = {}
        self._grown = False
        self.formulas: dict[Position, Element] = {}
        self.arrays: dict[Position, ArrayFormula] = {}
        self.data_tables: list[Area] = []
        self.hidden_rows: list[int] = []
        #: Whether a filter is in use, the sheet's own or a table's.
        self.is_filtered = root.find(f"{MAIN}autoFilter/{MAIN}filterColumn/*") is not None
        row_number = 0
        for row in self._data.iterchildren(f"{MAIN}row"):
            row_number, column = int(row.get("r", row_number + 1)), 0
            self._rows[row_number] = row
            if row.get("hidden") in ("1", "true"):
                self.hidden_rows.append(row_number)
            for cell in row.iterchildren(_CELL):
                label = cell.get("r")
                column = self._column_of(label) if label else column + 1
                self._cells[row_number, column] = cell
                if len(cell):
                    self._index((row_number, column), cell)

    def _column_of(self, label: str) -> int:
        # Its row is known, and there are far fewer columns to remember than cells.
        area = parse_area(label.rstrip("0123456789") + "1") if label[-1].isdecimal() else None
        return (area or self.area_of(label)).left

    def area_of(self, text: str) -> Area:
        area = parse_area(text)
        if area is None:
            raise InputError(f"sheet {self.name} is damaged: {text!r} is not a cell address")
        return area

    def _index(self, position: Position, cell: Element) -> None:
        formula = cell[0] if len(cell) == 1 or cell[0].tag == _FORMULA else cell.find(_FORMULA)
        if formula is None or formula.tag != _FORMULA:
            return
        kind = formula.get("t")
        if kind == "dataTable":
            self.data_tables.append(self.area_of(formula.get("ref", address(*position))))
            return
        self.formulas[position] = formula
        if kind == "array":
            area = self.area_of(formula.get("ref", address(*position)))
            self.arrays[position] = ArrayFormula(area, dynamic=cell.get("cm") is not None)

    def copy(self) -> "Sheet":
        if self._grown:
            self._put_in_order()
        return Sheet(self.name, self.part, deepcopy(self._root))

    def label(self, position: Position) -> str:
        return f"{quoted(self.name)}!{address(*position)}"

    def calculated(self) -> list[Position]:
        """Every cell that a formula fills."""
        return sorted({*self.formulas, *(cell for array in self.arrays.values() for cell in array.area.cells())})

    def anchor(self, position: Position) -> Position:
        """The cell whose formula fills this one."""
        if position in self.formulas:
            return position
        return next((anchor for anchor, array in self.arrays.items() if array.area.holds(position)), position)

    def filled_by(self, anchor: Position) -> list[Position]:
        return list(self.arrays[anchor].area.cells()) if anchor in self.arrays else [anchor]

    def elements(self, *tags: str) -> Iterator[Element]:
        return self._root.iter(*tags)

    def spare_column(self) -> int:
        return max((column for _, column in self._cells), default=0) + 1

    def stored(self, position: Position, strings: Sequence[str]) -> Any:
        """The value that the file holds for a cell, or None if it holds none that can be read."""
        cell = self._cells.get(position)
        if cell is None:
            return None
        if (inline := cell.find(_INLINE)) is not None:
            return rich_text(inline)
        kind, text = cell.get("t"), cell.findtext(_VALUE)
        if text is not None and kind == "str":
            return plain_text(text)
        if not text:
            return None
        if kind == "e":
            return CellError(text)
        if kind == "b":
            return text in ("1", "true")
        try:
            return strings[int(text)] if kind == "s" else float(text)
        except (ValueError, IndexError):
            return None

    def restore(self, original: "Sheet", position: Position) -> None:
        """Put back the result that `original` stores for a cell, and the size of an array that starts there."""
        array = original.arrays.get(position)
        if array and array.area != self.arrays[position].area:
            self.resize(position, array.area.shape)
        self.write(position, None)
        if (source := original._cells.get(position)) is not None:
            cell = self._cell(position)
            cell.attrib.update({name: source.get(name) for name in ("t", "vm") if source.get(name)})
            cell.extend(deepcopy(value) for value in source.iterchildren(_VALUE, _INLINE))

    def typed_errors(self) -> dict[Position, CellError]:
        """Error values that stand in cells as constants."""
        errors = {at: CellError(cell.findtext(_VALUE)) for at, cell in self._cells.items() if cell.get("t") == "e"}
        return {at: errors[at] for at in errors.keys() - set(self.calculated())}

    def is_empty(self, position: Position) -> bool:
        cell = self._cells.get(position)
        return cell is None or all(cell.find(tag) is None for tag in (_FORMULA, _VALUE, _INLINE))

    def used_within(self, area: Area) -> list[Position]:
        return [(r, c) for r, c in self._cells if area.top <= r <= area.bottom and area.left <= c <= area.right]

    def write(self, position: Position, value: Any, *, calculated: bool = False) -> None:
        """Store a constant, or a formula's result. Text is always stored as text."""
        if value is None and position not in self._cells:
            return
        cell = self._cell(position)
        for old in cell[:]:
            if old.tag in (_VALUE, _INLINE):
                cell.remove(old)
        for attribute in cell.keys():  # noqa: SIM118  (an element is no dict)
            if attribute in ("t", "vm"):
                del cell.attrib[attribute]
        if isinstance(value, str) and not calculated:
            cell.set("t", "inlineStr")
            text = child(child(cell, _INLINE), f"{MAIN}t", cell_text(value))
            text.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
        elif value is not None:
            kind, stored = _stored_form(value)
            if kind:
                cell.set("t", kind)
            child(cell, _VALUE, stored)

    def store(self, position: Position, result: Any) -> None:
        """A formula's result. Most cells hold only their formula by now, and need no clearing."""
        cell = self._cells.get(position)
        if cell is None or result is None or len(cell) != 1 or cell[0].tag != _FORMULA or cell.get("t"):
            self.write(position, result, calculated=True)
            return
        kind, stored = _stored_form(result)
        if kind:
            cell.set("t", kind)
        child(cell, _VALUE, stored)

    def write_formula(self, position: Position, text: str) -> None:
        cell = self._cell(position)
        self.write(position, None)
        cell[:] = []
        child(cell, _FORMULA, text)

    def resize(self, anchor: Position, shape: tuple[int, int]) -> None:
        """Give a dynamic array this size, or mark it blocked."""
        array = self.arrays[anchor]
        for position in list(array.area.cells())[1:]:
            self.write(position, None)
        others = {cell for other in self.arrays.values() if other is not array for cell in other.area.cells()}
        free = all(self.is_empty(at) and at not in others for at in list(array.area.resized(*shape).cells())[1:])
        array.area = array.area.resized(*(shape if free else (1, 1)))
        array.blocked_at = None if free else shape
        self.formulas[anchor].set("ref", str(array.area))

    def _cell(self, position: Position) -> Element:
        if position not in self._cells:
            number, column = position
            if number not in self._rows:
                self._rows[number] = child(self._data, f"{MAIN}row")
            row = self._rows[number]
            style = row.get("s") if row.get("customFormat") else self._column_style(column)
            self._cells[position] = child(row, _CELL, **({"s": style} if style else {}))
            self._grown = True
        return self._cells[position]

    def _column_style(self, column: int) -> str | None:
        columns = self._root.find(f"{MAIN}cols")
        spans = [] if columns is None else columns
        return next(
            (span.get("style") for span in spans if int(span.get("min")) <= column <= int(span.get("max"))), None
        )

    def to_bytes_with(self, formulas: Mapping[Position, str]) -> bytes:
        """The XML with other text in these formulas, which is quicker than editing a copy."""
        originals = {position: self.formulas[position].text for position in formulas}
        try:
            for position, text in formulas.items():
                self.formulas[position].text = text
            return self.to_bytes()
        finally:
            for position, original in originals.items():
                self.formulas[position].text = original

    def to_bytes(self) -> bytes:
        if self._grown:
            self._put_in_order()
        return serialise(self._root)

    def _put_in_order(self) -> None:
        for position, cell in sorted(self._cells.items()):
            cell.set("r", address(*position))
            self._rows[position[0]].append(cell)
        for number, row in sorted(self._rows.items()):
            row.set("r", str(number))
            row.attrib.pop("spans", None)
            self._data.append(row)
        for dimension in self._root.iterchildren(f"{MAIN}dimension"):
            dimension.set("ref", str(Area(1, 1, max(self._rows), max(column for _, column in self._cells))))
        self._grown = False


def storable(error: CellError) -> str:
    return error.code if error.code in _STORABLE_ERRORS else "#VALUE!"


def _stored_form(value: Any) -> tuple[str, str]:
    if isinstance(value, CellError):
        return "e", storable(value)
    if isinstance(value, bool):
        return "b", str(int(value))
    if isinstance(value, str):
        return "str", cell_text(value)
    return "", repr(float(value)).removesuffix(".0")
