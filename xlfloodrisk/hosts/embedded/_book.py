"""A workbook file whose inputs can be set and whose formulas can be calculated and stored."""

import builtins
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..._archive import pack, unpack
from ..._errors import InputError
from ..._files import read_whole
from .._area import Area, address, parse_reference
from .._xml import MAIN, RELATIONSHIP_ID, WORKBOOK_PART, parse, related_parts, serialise, shared_strings
from ._engine import Engine
from ._recalculation import calculating_on_load
from ._rewrite import Rewriter, is_plain
from ._sheet import Position, Sheet
from ._tables import Tables

#: A sheet's name, and a position on it.
Cell = tuple[str, Position]
_MOST_RESIZINGS = 20


class Book:
    def __init__(self, content: bytes, name: str = "the workbook") -> None:
        self._content = content
        self.parts = unpack(content, name)
        root, related = parse(self.parts, WORKBOOK_PART), related_parts(self.parts, WORKBOOK_PART)
        entries = list(root.iter(f"{MAIN}sheet"))
        self.sheets: list[Sheet] = []
        for entry in entries:
            part = related.get(entry.get(RELATIONSHIP_ID), "")
            if (sheet := parse(self.parts, part)).find(f"{MAIN}sheetData") is not None:  # not a chart sheet
                self.sheets.append(Sheet(entry.get("name"), part, sheet))
        if not self.sheets:
            raise InputError(f"{name} has no worksheet that can be read; save it as an ordinary .xlsx workbook")
        scopes = {str(index): entry.get("name") for index, entry in enumerate(entries)}
        self._names = {
            (scopes.get(entry.get("localSheetId")), entry.get("name").lower()): entry.text or ""
            for entry in root.iter(f"{MAIN}definedName")
        }
        self.tables = Tables(self.parts, self.sheets)
        #: The cells that `set` has filled or cleared.
        self.changed: builtins.set[Cell] = set()
        self._held: Mapping[Cell, Any] = {}
        self._engine: Engine | None = None

    @classmethod
    def open(cls, path: Path) -> "Book":
        return cls(read_whole(path), str(path))

    def as_opened(self, held: Mapping[Cell, Any] | None = None) -> "Book":
        """The workbook before anything was set or calculated. The `held` cells will have these values."""
        book = Book(self._content)
        book._held = held or {}
        return book

    def stored_results(self) -> dict[Cell, Any]:
        """What the formulas' cells hold, without calculating."""
        strings = shared_strings(self.parts)
        values = {(s.name, at): s.stored(at, strings) for s in self.sheets for at in s.calculated()}
        return {cell: value for cell, value in values.items() if value is not None}

    def sheet(self, name: str) -> Sheet:
        for sheet in self.sheets:
            if sheet.name.lower() == name.lower():
                return sheet
        raise InputError(f"there is no sheet {name!r} (sheets: {', '.join(s.name for s in self.sheets)})")

    def label(self, cell: Cell) -> str:
        return self.sheet(cell[0]).label(cell[1])

    def definition_on(self, sheet: str, name: str) -> str | None:
        """What a defined name stands for in a formula on this sheet."""
        return self._names.get((sheet, name.lower())) or self._names.get((None, name.lower()))

    def definition(self, name: str) -> str | None:
        """What a defined name stands for; a name that only one sheet defines counts too."""
        local = [text for (_, defined), text in self._names.items() if defined == name.lower()]
        return self._names.get((None, name.lower()), local[0] if len(local) == 1 else None)

    def locate(self, name: str) -> tuple[Sheet, Area]:
        """The cells of a defined name, or of a reference such as Sheet!A1 or Peaks[Flow]."""
        reference = parse_reference(self.tables.resolve(self.definition(name) or name))
        if reference is None and self.definition(name):
            raise InputError(f"{name} stands for ={self.definition(name)}, not for a block of cells")
        if reference is None:
            known = ", ".join(sorted({defined for _, defined in self._names if not defined.startswith("_")})) or "none"
            raise InputError(f"{name} is neither a defined name nor a reference such as Sheet!A1 (names: {known})")
        return self.sheet(reference[0]), reference[1]

    def holds_formula(self, name: str) -> bool:
        sheet, area = self.locate(name)
        return not set(sheet.used_within(area)).isdisjoint(sheet.calculated())

    def set(self, name: str, values: Sequence[Any]) -> None:
        """Fill the named cells row by row, and clear those that are left over."""
        sheet, area = self.locate(name)
        if self.holds_formula(name):
            raise InputError(f"{name} holds a formula; set its inputs instead")
        if len(values) > area.shape[0] * area.shape[1]:
            raise InputError(f"{name} has room for {area.shape[0] * area.shape[1]} values, not {len(values)}")
        cells = dict.fromkeys(sheet.used_within(area)) | dict(zip(area.cells(), values, strict=False))
        for position, value in cells.items():
            sheet.write(position, value)
            self.changed.add((sheet.name, position))
        self._engine = None

    def get(self, name: str) -> list[list[Any]]:
        """The calculated values of the named cells."""
        sheet, area = self.locate(name)
        self.calculate()
        last = (
            max((row for row, _ in sheet.used_within(area)), default=area.top) if area.shape[0] > 5000 else area.bottom
        )
        return [
            [self.value(sheet, (r, c)) for c in range(area.left, area.right + 1)] for r in range(area.top, last + 1)
        ]

    def value(self, sheet: Sheet, position: Position) -> Any:
        value = self.calculate().value(sheet.name, *position)
        return 0.0 if value is None and position in sheet.formulas else value

    def evaluate(self, sheet: Sheet, position: Position, formula: str) -> list[list[Any]]:
        """The result of a formula that belongs to a cell but is not in it, such as the cell's limit."""
        text = self._rewriter(sheet).rewrite(formula, position, is_array=True)
        return self.calculate().evaluate(sheet.name, position[0], sheet.spare_column(), text)

    def calculate(self) -> Engine:
        """Calculate, if anything has changed, and store every formula's result."""
        if self._engine is None:
            for _ in range(_MOST_RESIZINGS):
                engine = Engine(self._for_engine())
                for (name, position), value in self._held.items():
                    engine.fix(name, *position, value)
                engine.calculate()
                if not self._resize_arrays(engine):
                    break
            else:
                raise InputError("the sizes of the workbook's spilled arrays do not settle")
            self._engine = engine
            for sheet in self.sheets:
                for position in sheet.calculated():
                    sheet.store(position, self.value(sheet, position))
        return self._engine

    def to_bytes(self, replacements: Iterable[Sheet] = ()) -> bytes:
        """The calculated file. `replacements` are edited copies of its sheets."""
        self.calculate()
        sheets = {sheet.part: sheet.to_bytes() for sheet in (*self.sheets, *replacements)}
        return pack({**self.parts, WORKBOOK_PART: calculating_on_load(self.parts), **sheets})

    def _resize_arrays(self, engine: Engine) -> bool:
        resized = False
        for sheet in self.sheets:
            for anchor, array in sheet.arrays.items():
                if (sheet.name, anchor) in self._held:
                    continue
                rows = engine.arrays.get(sheet.label(anchor), [[None]])
                if array.dynamic and (len(rows), len(rows[0])) != (array.blocked_at or array.area.shape):
                    sheet.resize(anchor, (len(rows), len(rows[0])))
                    resized = True
        return resized

    def _for_engine(self) -> bytes:
        root = parse(self.parts, WORKBOOK_PART)
        for entry in list(root.iter(f"{MAIN}definedName")):
            if not is_plain(entry.text or ""):
                entry.getparent().remove(entry)
        parts = {**self.parts, WORKBOOK_PART: serialise(root)}
        for sheet in self.sheets:
            parts[sheet.part] = _sheet_for_engine(sheet, self._rewriter(sheet))
        return pack(parts, compress=False)

    def _rewriter(self, sheet: Sheet) -> Rewriter:
        return Rewriter(self._names, self.tables, self.sheets, self.sheets.index(sheet))


def _sheet_for_engine(sheet: Sheet, rewriter: Rewriter) -> bytes:
    if not (sheet.arrays or sheet.data_tables):
        rewritten = {}
        for position, formula in sheet.formulas.items():
            sheet.write(position, None)  # it is about to be calculated
            if (own := formula.text) and (text := rewriter.rewrite(own, position, is_array=False)) != own:
                rewritten[position] = text
        return sheet.to_bytes_with(rewritten)
    return _arrays_for_engine(sheet, rewriter)


def _arrays_for_engine(sheet: Sheet, rewriter: Rewriter) -> bytes:
    copy = sheet.copy()
    # The engine cannot calculate a data table, so its stored values stand as constants.
    for data_table in [formula for formula in copy.elements(f"{MAIN}f") if formula.get("t") == "dataTable"]:
        data_table.getparent().remove(data_table)
    for position, formula in copy.formulas.items():
        copy.write(position, None)
        text = rewriter.rewrite(formula.text or "", position, is_array=position in sheet.arrays)
        if array := sheet.arrays.get(position):
            key = '"' + sheet.label(position).replace('"', '""') + '"'
            formula.attrib.clear()
            formula.getparent().attrib.pop("cm", None)
            formula.text = f"XFR_HOLD({key},{text}{',TRUE' if array.blocked_at else ''})"
            for row, column in list(array.area.cells())[1:]:
                offsets = f"{row - position[0]},{column - position[1]}"
                copy.write_formula((row, column), f"XFR_PICK({key},{offsets},{address(*position)})")
        elif formula.text:
            formula.text = text
    return copy.to_bytes()
