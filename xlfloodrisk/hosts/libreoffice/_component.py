"""The extension's component. It is copied into the .oxt and runs in LibreOffice's own Python, without our package."""

from __future__ import annotations

import json
import os
import struct
import subprocess
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

import unohelper
from org.xlfloodrisk import XFunctions

SERVICE = "org.xlfloodrisk.Functions"
# LibreOffice reads an error from the payload of a NaN.
ERROR_NUMBERS = {"#NUM!": 503, "#VALUE!": 519, "#N/A": 0x7FFF, "#NAME?": 525}
NO_ANSWER = "Python did not answer; run xlfloodrisk doctor."
# These point at LibreOffice's Python and libraries, which would break ours.
INHERITED_SETTINGS = ("PYTHONPATH", "PYTHONHOME", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH")

_file = __file__
HERE = Path(unohelper.fileUrlToSystemPath(_file) if _file.startswith("file:") else _file).parent
SETTINGS = json.loads((HERE / "settings.json").read_text("utf-8"))


class Worker:
    """One child process, restarted once if it dies. It ends by itself when LibreOffice closes the pipe."""

    def __init__(self) -> None:
        self.process: Any = None
        self.lock = threading.Lock()

    def ask(self, name: str, cells: tuple[Any, ...]) -> list[list[Any]]:
        with self.lock:
            for _ in range(2):
                try:
                    self.process = self.process or self.start()
                    self.process.stdin.write(json.dumps([name, *cells], default=lambda _: {"error": "#VALUE!"}) + "\n")
                    self.process.stdin.flush()
                    return json.loads(self.process.stdout.readline())
                except (OSError, ValueError):
                    if self.process:
                        self.process.kill()
                        self.process.wait()
                    self.process = None
        return [[{"error": "#N/A"}]]

    def start(self) -> Any:
        return subprocess.Popen(
            SETTINGS["command"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            encoding="ascii",
            cwd=os.path.dirname(SETTINGS["command"][0]),
            env={name: value for name, value in os.environ.items() if name not in INHERITED_SETTINGS},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )


WORKER = Worker()


def to_calc(cell: Any) -> Any:
    if not isinstance(cell, dict):
        return cell
    return struct.unpack("<d", struct.pack("<Q", 0x7FF8000000000000 | ERROR_NUMBERS.get(cell["error"], 519)))[0]


def method(name: str) -> Callable[..., Any]:
    if name in SETTINGS["text_functions"]:
        return lambda self, *cells: text if isinstance(text := WORKER.ask(name, cells)[0][0], str) else NO_ANSWER
    return lambda self, *cells: tuple(tuple(map(to_calc, row)) for row in WORKER.ask(name, cells))


class Functions(unohelper.Base, XFunctions):
    def __init__(self, context: Any) -> None:
        pass


for _name in SETTINGS["functions"]:
    setattr(Functions, _name, method(_name))

g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Functions, SERVICE, (SERVICE, "com.sun.star.sheet.AddIn"))
