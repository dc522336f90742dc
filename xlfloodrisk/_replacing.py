"""A command may replace what it wrote itself. Any other file needs --force."""

import io
import zipfile
from pathlib import Path

from ._errors import InputError

_PDF = b"%PDF"


def signed(content: bytes, command: str) -> bytes:
    """Sign in a comment at the end of a workbook or a PDF. Saving drops it, so an edited copy is not ours."""
    if content.startswith(_PDF):
        return content + b"%" + _signature(command)
    buffer = io.BytesIO(content)
    with zipfile.ZipFile(buffer, "a") as archive:
        archive.comment = _signature(command)
    return buffer.getvalue()


def require_replaceable(path: Path, command: str, force: bool, *, first_line: str = "") -> None:
    """A text file is known by how its `first_line` starts."""
    if force or not path.exists() or _is_written_by(path, command, first_line):
        return
    raise InputError(f"{path} exists, and is not as {command} wrote it; name another file, or add --force")


def _is_written_by(path: Path, command: str, first_line: str) -> bool:
    if zipfile.is_zipfile(path) or path.suffix.lower() == ".pdf":
        return path.read_bytes().endswith(_signature(command))
    with path.open(encoding="utf-8-sig", errors="replace") as file:
        return bool(first_line) and file.read(len(first_line)) == first_line


def _signature(command: str) -> bytes:
    return f"written by xlfloodrisk {command}".encode()
