"""Finding and running LibreOffice's own programs."""

import os
import shutil
import subprocess
from pathlib import Path

from ..._errors import InputError

_USUAL_FOLDERS = (
    "/Applications/LibreOffice.app/Contents/MacOS",
    os.path.expandvars(r"%ProgramFiles%\LibreOffice\program"),
    os.path.expandvars(r"%ProgramFiles(x86)%\LibreOffice\program"),
    *map(str, sorted(Path("/opt").glob("libreoffice*/program"), reverse=True)),
)


def program(name: str) -> str | None:
    return shutil.which(name) or shutil.which(name, path=os.pathsep.join(_USUAL_FOLDERS))


def path_for_libreoffice() -> str:
    """On Linux its Python takes the first python3 on the PATH for its own, and in a virtual environment lacks uno."""
    folders = os.environ.get("PATH", os.defpath).split(os.pathsep)
    return os.pathsep.join(folder for folder in folders if not os.path.exists(Path(folder).parent / "pyvenv.cfg"))


def run(name: str, *arguments: str) -> subprocess.CompletedProcess[str]:
    found = program(name)
    if found is None:
        raise InputError(f"LibreOffice's {name} was not found; put its program folder on the PATH")
    try:
        return subprocess.run(
            [found, *arguments],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=300,
            env={**os.environ, "PATH": path_for_libreoffice()},
        )
    except subprocess.TimeoutExpired as error:
        raise InputError(f"LibreOffice's {name} did not finish; close LibreOffice and try again") from error
