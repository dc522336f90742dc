"""A copy of a calculated workbook that holds no formulas, and so opens anywhere."""

import re
from collections.abc import Callable

from ..._archive import pack, unpack
from ...functions import FUNCTIONS
from .._xml import MAIN, WORKBOOK_PART, Element, child, parse, serialise

_SHEET, _TABLE = re.compile(r"xl/worksheets/[^/]+\.xml"), re.compile(r"xl/tables/[^/]+\.xml")
_FOR_FORMULAS = re.compile(r"xl/(calcChain\.xml|externalLinks/.*)")
_QUOTED = re.compile(r""""[^"]*"|'[^'\[]*'""")
_LINKED = re.compile(r"(?<![\w\]\[])\[\d+\]|LAMBDA\(", re.IGNORECASE)


def without_formulas(workbook: bytes) -> bytes:
    """Each formula gives way to its stored value. Links to other files go too, and any rule that needs the add-in."""
    parts = unpack(workbook)
    for name in list(parts):
        if _FOR_FORMULAS.fullmatch(name):
            del parts[name]
        elif edit := _edit_for(name):
            root = parse(parts, name)
            edit(root)
            parts[name] = serialise(root)
    return pack(parts)


def _edit_for(name: str) -> Callable[[Element], None] | None:
    if _SHEET.fullmatch(name):
        return _keep_values
    if _TABLE.fullmatch(name):
        return _drop_column_formulas
    return {
        WORKBOOK_PART: _drop_links,
        "xl/_rels/workbook.xml.rels": _drop_entries,
        "[Content_Types].xml": _drop_entries,
    }.get(name)


def _needs_more(formula: str | None) -> bool:
    code = _QUOTED.sub("", formula or "")
    return bool(_LINKED.search(code)) or any(word.upper() in FUNCTIONS for word in re.findall(r"(\w+)\(", code))


def _remove(*elements: Element) -> None:
    """With any list that this leaves empty, which Excel would take for damage."""
    for element in elements:
        parent = element.getparent()
        parent.remove(element)
        if parent.get("count"):
            parent.set("count", str(len(parent)))
        if not len(parent) and parent.tag.endswith(("conditionalFormatting", "dataValidations", "definedNames")):
            _remove(parent)


def _keep_values(sheet: Element) -> None:
    for cell in sheet.iter(f"{MAIN}c"):
        _remove(*cell.findall(f"{MAIN}f"))
        cell.attrib.pop("cm", None)
        if cell.get("t") == "str":
            text, cell[:] = cell.findtext(f"{MAIN}v"), []
            del cell.attrib["t"]
            if text:
                cell.set("t", "inlineStr")
                inline = child(child(cell, f"{MAIN}is"), f"{MAIN}t", text)
                inline.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
    rules = sheet.iter(f"{MAIN}cfRule", f"{MAIN}dataValidation")
    _remove(*(rule for rule in list(rules) if any(_needs_more(formula.text) for formula in rule)))


def _drop_column_formulas(table: Element) -> None:
    _remove(*list(table.iter(f"{MAIN}calculatedColumnFormula", f"{MAIN}totalsRowFormula")))
    for column in table.iter(f"{MAIN}tableColumn"):
        column.attrib.pop("totalsRowFunction", None)


def _drop_links(workbook: Element) -> None:
    _remove(*workbook.findall(f"{MAIN}externalReferences"))
    _remove(*[name for name in workbook.iter(f"{MAIN}definedName") if _needs_more(name.text)])
    for settings in workbook.iter(f"{MAIN}calcPr"):
        settings.attrib.pop("fullCalcOnLoad", None)


def _drop_entries(index: Element) -> None:
    paths = {entry: entry.get("PartName") or entry.get("Target", "") for entry in index}
    _remove(*(entry for entry, path in paths.items() if re.search(r"(^|/)(calcChain\.xml|externalLinks/)", path)))
