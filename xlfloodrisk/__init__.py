"""Flood frequency, flood risk and flood economics as spreadsheet formulas.

`call` evaluates a worksheet function. `xlfloodrisk.frequency` and `xlfloodrisk.economics` hold the mathematics.
"""

from typing import TYPE_CHECKING, Any

from ._errors import CellError, InputError

if TYPE_CHECKING:
    from .functions import call

__version__ = "0.1.0"
__all__ = ["CellError", "InputError", "__version__", "call"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that commands which calculate nothing start without scipy.
    if name == "call":
        from .functions import call

        globals()["call"] = call
        return call
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
