"""A workbook file whose inputs can be set and whose formulas can be calculated and stored."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..._archive import pack, unpack
from ..._errors import InputError
from ..._files import read_whole
from ._area import Area, address, parse_area, parse_reference
from ._engine import Engine
from ._rewrite import Rewriter, is_plain
from ._sheet import Position, Sheet
from ._xml import MAIN, RELATIONSHIP_ID, parse, related_parts, serialise

WORKBOOK_PART = "xl/workbook.xml"
_MOST_RESIZINGS = 20


class Book:
    def __init__(self, content: bytes, name: str = "the workbook") -> None:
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
        self._engine: Engine | None = None

    @classmethod
    def open(cls, path: Path) -> "Book":
        return cls(read_whole(path), str(path))

    def definition(self, name: str) -> str | None:
        """What a defined name stands for; a name that only one sheet defines counts too."""
        local = [text for (_, defined), text in self._names.items() if defined == name.lower()]
        return self._names.get((None, name.lower()), local[0] if len(local) == 1 else None)

    def locate(self, name: str) -> tuple[Sheet, Area]:
        """The cells of a defined name, or of a reference such as Sheet!A1."""
        reference = parse_reference(self.definition(name) or name)
        if reference is None and self.definition(name):
            raise InputError(f"{name} stands for ={self.definition(name)}, not for a block of cells")
        if reference is None:
            known = ", ".join(sorted({defined for _, defined in self._names if not defined.startswith("_")})) or "none"
            raise InputError(f"{name} is neither a defined name nor a reference such as Sheet!A1 (names: {known})")
        for sheet in self.sheets:
            if sheet.name.lower() == reference[0].lower():
                return sheet, reference[1]
        raise InputError(f"there is no sheet {reference[0]!r} (sheets: {', '.join(s.name for s in self.sheets)})")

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
        for position in sheet.used_within(area):
            sheet.write(position, None)
        for position, value in zip(area.cells(), values, strict=False):
            sheet.write(position, value)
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

    def calculate(self) -> Engine:
        """Calculate, if anything has changed, and store every formula's result."""
        if self._engine is None:
            for _ in range(_MOST_RESIZINGS):
                engine = Engine(self._for_engine())
                engine.calculate()
                if not self._resize_arrays(engine):
                    break
            else:
                raise InputError("the sizes of the workbook's spilled arrays do not settle")
            self._engine = engine
            for sheet in self.sheets:
                for position in sheet.calculated():
                    sheet.write(position, self.value(sheet, position), calculated=True)
        return self._engine

    def to_bytes(self) -> bytes:
        self.calculate()
        return pack({**self.parts, **{sheet.part: sheet.to_bytes() for sheet in self.sheets}})

    def _resize_arrays(self, engine: Engine) -> bool:
        resized = False
        for sheet in self.sheets:
            for anchor, array in sheet.arrays.items():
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
        for index, sheet in enumerate(self.sheets):
            parts[sheet.part] = _sheet_for_engine(sheet, Rewriter(self._names, self._spill_area, sheet.name, index))
        return pack(parts, compress=False)

    def _spill_area(self, home: str, reference: str) -> str:
        """What A1# stands for."""
        name, area = parse_reference(reference) or (home, parse_area(reference))
        arrays = next((sheet.arrays for sheet in self.sheets if sheet.name.lower() == name.lower()), {})
        array = arrays.get((area.top, area.left)) if area else None
        return f"{reference}:{address(array.area.bottom, array.area.right)}" if array else "#REF!"


def _sheet_for_engine(sheet: Sheet, rewriter: Rewriter) -> bytes:
    copy = sheet.copy()
    for position, formula in copy.formulas.items():
        copy.write(position, None)
        text = rewriter.rewrite(formula.text or "", is_array=position in sheet.arrays)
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
