"""The XML inside a workbook."""

import posixpath
import re
from collections.abc import Mapping
from typing import Any, TypeAlias

from lxml import etree

from .._errors import InputError

Element: TypeAlias = Any
MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
RELATIONSHIP_ID = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"
WORKBOOK_PART = "xl/workbook.xml"

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def parse(parts: Mapping[str, bytes], name: str) -> Element:
    try:
        return etree.fromstring(parts[name], etree.XMLParser(resolve_entities=False))
    except (KeyError, etree.XMLSyntaxError) as error:
        raise InputError(f"this is not an .xlsx or .xlsm workbook, or its part {name} is damaged") from error


def serialise(root: Element) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)


def child(parent: Element, tag: str, text: str | None = None, **attributes: str) -> Element:
    element = etree.SubElement(parent, tag, attributes or None)
    element.text = text
    return element


def cell_text(text: str) -> str:
    """Escape, as Excel does, the characters that XML cannot hold."""
    return _NOT_XML.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def plain_text(text: str) -> str:
    """Undo `cell_text`."""
    return re.sub(r"_x([0-9A-Fa-f]{4})_", lambda match: chr(int(match[1], 16)), text)


def shared_strings(parts: Mapping[str, bytes]) -> list[str]:
    name = "xl/sharedStrings.xml"
    return [rich_text(item) for item in parse(parts, name).iterchildren(f"{MAIN}si")] if name in parts else []


def rich_text(item: Element) -> str:
    runs = [*item.iterfind(f"{MAIN}t"), *item.iterfind(f"{MAIN}r/{MAIN}t")]
    return plain_text("".join(run.text or "" for run in runs))


def related_parts(parts: Mapping[str, bytes], name: str) -> dict[str, str]:
    """The parts that `name` refers to, by relationship id."""
    folder, file = posixpath.split(name)
    return {
        link.get("Id"): posixpath.normpath(posixpath.join(folder, link.get("Target"))).lstrip("/")
        for link in parse(parts, f"{folder}/_rels/{file}.rels")
    }
