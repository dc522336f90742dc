"""Rewriting formulas for the engine's copy of a workbook. The user's own formulas are never changed."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import formualizer

from ...functions._declaration import FUNCTIONS
from ._lifting import CELL_BY_CELL

#: Defined names by (sheet or None, lower-case name).
Names = Mapping[tuple[str | None, str], str]

_PLAIN_NAME = re.compile(r"""(?:'(?:[^']|'')+'|[^'!(),]+)!\$[A-Z$\d:]+|-?[\d.]+|"[^"]*\"""")
_ONE_CELL = re.compile(r"(?:.*!)?\$?[A-Za-z]{1,3}\$?\d+")
_ARITHMETIC = re.compile(r"(?:\$?[A-Z]{1,3}\$?\d+\b|[-+*/^&%.<>= \d])*")
_DEEPEST_NAME = 20


def is_plain(definition: str) -> bool:
    """Whether the engine can be left to resolve a defined name itself."""
    return bool(_PLAIN_NAME.fullmatch(definition))


def tokens(formula: str) -> list[tuple[str, str]]:
    """Each token's text and kind, such as "Func Open"; none for a formula that cannot be read."""
    try:
        return [(t.value, f"{t.token_type} {t.subtype}") for t in formualizer.tokenize(f"={formula}").tokens()]
    except formualizer.TokenizerError:
        return []


@dataclass
class _Call:
    """A function call or bracket whose closing token has not been reached."""

    opening: str
    #: Whether Excel cuts a range here down to the cell in the formula's own row or column.
    wants_one_cell: bool
    arguments: list[str] = field(default_factory=lambda: [""])
    may_hold_array: bool = False


class Rewriter:
    """Routes our functions through XFR_CALL, with the calling cell, and spells out what the engine lacks."""

    def __init__(self, names: Names, spill_area: Callable[[str, str], str], sheet: str, index: int) -> None:
        self._names, self._spill_area, self._sheet, self._index = names, spill_area, sheet, index

    def rewrite(self, formula: str, *, is_array: bool, depth: int = 0) -> str:
        stream = [] if _ARITHMETIC.fullmatch(formula) or depth > _DEEPEST_NAME else tokens(formula)
        calls = [_Call("", not is_array)]
        for text, kind in stream:
            call = calls[-1]
            if kind.endswith(" Open"):
                passes_through = _builtin(text) in CELL_BY_CELL or text.upper() in ("(", "IF(")
                calls.append(_Call(text, call.wants_one_cell and passes_through))
            elif kind.endswith(" Close") and len(calls) > 1:
                calls.pop()
                calls[-1].arguments[-1] += self._close(call, text)
                calls[-1].may_hold_array |= call.may_hold_array or call.opening == "{"
            elif kind == "Sep Arg":
                call.arguments.append("")
            else:
                call.arguments[-1] += self._operand(text, call, depth) if kind == "Operand Range" else text
        if not stream or len(calls) > 1:
            return formula
        text = ",".join(calls[0].arguments)
        # An ordinary formula shows only one cell of an array.
        return f"@({text})" if calls[0].may_hold_array and not is_array else text

    def _close(self, call: _Call, closing: str) -> str:
        # Excel saves a call to an add-in as [1]!EAD( or _xludf.EAD(.
        ours, builtin = re.split(r"[!.]", call.opening[:-1])[-1].upper(), _builtin(call.opening)
        inside = ",".join(call.arguments)
        if ours in FUNCTIONS:
            call.may_hold_array = True
            # The engine would pass an omitted argument as 0.
            given = [argument.strip() or '""' for argument in call.arguments] if inside.strip() else []
            return "XFR_CALL(" + ",".join([f'"{ours}"', str(self._index), "ROW()", "COLUMN()", *given]) + ")"
        if builtin == "ANCHORARRAY":
            call.may_hold_array = True
            return self._spill_area(self._sheet, inside)
        if builtin == "SINGLE":
            return f"@({inside})"
        if builtin in CELL_BY_CELL and call.may_hold_array:
            return f'XFR_LIFT("{builtin}",{inside})'
        call.may_hold_array |= builtin in ("SEQUENCE", "OFFSET", "INDIRECT")
        return call.opening + inside + closing

    def _operand(self, text: str, call: _Call, depth: int) -> str:
        definition = self._names.get((self._sheet, text.lower())) or self._names.get((None, text.lower()))
        if ":" not in (definition or text) and _ONE_CELL.fullmatch(definition or text):
            return text
        if definition and not is_plain(definition):
            text = f"({self.rewrite(definition, is_array=True, depth=depth + 1)})"
        call.may_hold_array |= not call.wants_one_cell
        return f"@{text}" if call.wants_one_cell else text


def _builtin(opening: str) -> str:
    return opening[:-1].upper().removeprefix("_XLFN.")
