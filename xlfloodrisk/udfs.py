"""Every worksheet function as an xlwings UDF. Name this module under "UDF Modules" and press "Import Functions"."""

import inspect
import os
from typing import Any

from ._errors import CellError, InputError
from .functions._declaration import FUNCTIONS, Function
from .hosts.excel import _values
from .hosts.excel._xlwings import xlwings


def _true_error(number: int) -> Any:
    """The stock wrappers hand our result straight to the cell, so an error must already be a COM error value."""
    if os.name != "nt":
        return _values.ERROR_BASE + number
    import pythoncom
    from win32com.client import VARIANT

    return VARIANT(pythoncom.VT_ERROR, _values.ERROR_BASE + number)


def _udf(function: Function) -> Any:
    def udf(*cells: Any) -> Any:
        try:
            return _values.to_com(function.evaluate([*map(_values.from_com, cells)]), _true_error)
        except InputError as error:
            if os.name != "nt":  # there is no cell to show it
                raise
            return _values.to_com(CellError(error.code), _true_error)

    parameter = inspect.Parameter
    wrapped: Any = udf
    wrapped.__name__ = wrapped.__qualname__ = function.name
    wrapped.__doc__ = function.summary
    wrapped.__annotations__ = {}
    wrapped.__signature__ = inspect.Signature(
        [
            parameter(
                argument.name,
                parameter.VAR_POSITIONAL if argument.repeats else parameter.POSITIONAL_OR_KEYWORD,
                default=None if argument.optional else parameter.empty,
            )
            for argument in function.arguments
        ]
    )
    for argument in function.arguments:
        wrapped = xlwings.arg(argument.name, "raw", doc=argument.kind.help)(wrapped)
    return xlwings.func(category="xlfloodrisk")(xlwings.ret("raw")(wrapped))


globals().update({name: _udf(function) for name, function in FUNCTIONS.items()})
__all__ = list(FUNCTIONS)
