"""Installing the extension through LibreOffice's own unopkg, and checking it."""

import os
import re
import sys
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from ..._errors import InputError
from .._installation import REINSTALL, TEST_CALL, Finding, check_answer, check_interpreter, check_version
from ._extension import IDENTIFIER, build_extension
from ._programs import path_for_libreoffice, program, run

NAME = "LibreOffice"


def _unopkg(action: str, *arguments: str, must_work: bool = True) -> str:
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0  # unopkg lets root install only for all users
    scope = ["--shared"] if as_root else []
    result = run("unopkg", action, *scope, *arguments)
    if result.returncode and must_work:
        raise InputError(
            f"unopkg failed; close LibreOffice and try again: {' '.join((result.stdout + result.stderr).split())}"
        )
    return result.stdout


def _installed_version() -> str | None:
    found = re.search(rf"{re.escape(IDENTIFIER)}\s+Version: (\S+)", _unopkg("list", IDENTIFIER, must_work=False))
    return found[1] if found else None


def is_present() -> bool:
    return program("unopkg") is not None


def build(python: str | None, templates: Mapping[str, str]) -> bytes:
    return build_extension(python or sys.executable)


def install(templates: Mapping[str, str]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "xlfloodrisk.oxt")
        path.write_bytes(build(None, templates))
        _unopkg("add", "--force", str(path))
    in_environment = sys.platform == "linux" and path_for_libreoffice() != os.environ.get("PATH", os.defpath)
    caution = (
        " (not from this shell: inside a virtual environment it cannot open spreadsheets)" if in_environment else ""
    )
    return f"installed the extension; start LibreOffice again to load it{caution}"


def uninstall() -> str:
    if _installed_version() is None:
        return "was not installed"
    _unopkg("remove", IDENTIFIER)
    return "removed the extension"


def diagnose() -> Iterator[Finding]:
    version = _installed_version()
    if version is None:
        yield Finding("extension", "is not installed", REINSTALL)
        return
    yield check_version(version)
    yield check_interpreter(sys.executable)
    remedy = f"close LibreOffice and {REINSTALL}; on Linux, also install LibreOffice's Python support (python3-uno)"
    yield check_answer(_test_call(), remedy)


def _test_call() -> object:
    """Have LibreOffice calculate a bare name in an .xlsx, which is how the templates call us."""
    import xlsxwriter

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "test.xlsx")
        with xlsxwriter.Workbook(path) as book:
            # LibreOffice would trust a stored value, but not an array formula's.
            book.add_worksheet().write_array_formula("A1", "={}({},{})".format(*TEST_CALL))
        run("soffice", "--headless", "--convert-to", "csv", "--outdir", folder, str(path))
        answer = "nothing"
        with suppress(OSError, ValueError):
            answer = path.with_suffix(".csv").read_text(errors="replace").strip()
            return float(answer.strip('"').replace(",", "."))
    return answer
