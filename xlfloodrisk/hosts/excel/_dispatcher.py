"""The one xlwings function that our own VBA calls."""

from typing import Any

from ..._errors import VALUE, CellError
from .._calls import call_for_cell
from ._values import ERROR_NUMBERS, from_com, to_com
from ._xlwings import xlwings

#: Followed by an error's number. XfrRuntime.bas turns it into a true error.
ERROR_MARKER = "#xlfloodrisk-error:"


@xlwings.func
@xlwings.arg("name", "raw")
@xlwings.arg("cells", "raw")
@xlwings.ret("raw")
def dispatch(name: str, *cells: Any) -> Any:
    return to_com(call_for_cell(name, map(from_com, cells)), _marked)


def _marked(error: CellError) -> str:
    return f"{ERROR_MARKER}{ERROR_NUMBERS.get(error.code, ERROR_NUMBERS[VALUE])}"
