"""The one xlwings function that our own VBA calls."""

from typing import Any

from ..._errors import VALUE, CellError, InputError
from ...functions import call
from ._values import from_com, to_com
from ._xlwings import xlwings

#: Followed by an error's number. XfrRuntime.bas turns it into a true error.
ERROR_MARKER = "#xlfloodrisk-error:"


@xlwings.func
@xlwings.arg("name", "raw")
@xlwings.arg("cells", "raw")
@xlwings.ret("raw")
def dispatch(name: str, *cells: Any) -> Any:
    return to_com(_result(name, cells), lambda number: f"{ERROR_MARKER}{number}")


def _result(name: str, cells: tuple[Any, ...]) -> Any:
    try:
        return call(name, *map(from_com, cells))
    except InputError as error:
        return CellError(error.code)
    except Exception as fault:  # VBA takes any exception for a dead server, and would restart it for every cell
        return f"a fault in xlfloodrisk: {fault!r}" if name == "FLOODWHY" else CellError(VALUE)
