"""Playing Excel's part: starting the server through xlwings' DLL and calling it, as the add-in does."""

import ctypes
import struct
from typing import Any

from ._settings import Settings

OWN_BITS = struct.calcsize("P") * 8


class _Variant(ctypes.Structure):
    _fields_ = (
        ("kind", ctypes.c_ushort),
        ("_", ctypes.c_ushort * 3),
        ("value", ctypes.c_void_p),
        ("__", ctypes.c_void_p),
    )


class Client:
    """Windows only."""

    def __init__(self, settings: Settings) -> None:
        import pythoncom

        windows: Any = ctypes
        self._library = windows.WinDLL(str(settings.library(OWN_BITS)))
        self._command = settings.command.encode("mbcs")
        self._server = pythoncom.ObjectFromAddress(self._activate(1), pythoncom.IID_IDispatch)

    def _activate(self, mode: int) -> int:
        answer = _Variant()
        if self._library.XLPyDLLActivateAuto(ctypes.byref(answer), self._command, mode):
            raise OSError(ctypes.wstring_at(answer.value))
        return answer.value

    def call_udf(self, module: str, function: str, cells: tuple[Any, ...]) -> Any:
        import pythoncom

        member = self._server.GetIDsOfNames("CallUDF")
        return self._server.Invoke(member, 0, pythoncom.DISPATCH_METHOD, True, module, function, cells)

    def call(self, name: str, *cells: Any) -> Any:
        return self.call_udf(f"{__package__}._dispatcher", "dispatch", (name, *cells))

    def stop(self) -> None:
        self._server = None
        self._activate(-1)
