"""Reading and writing the zip archives that workbooks are, within a stated size."""

import io
import zipfile
import zlib
from collections.abc import Mapping

from ._errors import InputError

MOST_UNPACKED_BYTES = 250 * 2**20


def check_unpacked_size(content: bytes, name: str) -> None:
    """Refuse a small file that would unpack into a huge one. Unpacking stops at the size that each part declares."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            size = sum(entry.file_size for entry in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        raise InputError(f"{name} is not an .xlsx workbook, or is damaged or password-protected") from error
    if size > MOST_UNPACKED_BYTES:
        raise InputError(f"{name} unpacks to {size / 2**20:.0f} MB, above the limit of {MOST_UNPACKED_BYTES >> 20} MB")


def unpack(content: bytes, name: str = "the workbook") -> dict[str, bytes]:
    check_unpacked_size(content, name)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = {}
            for entry in archive.infolist():
                with archive.open(entry) as part:
                    parts[entry.filename] = part.read(entry.file_size)
            return parts
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise InputError(f"{name} is damaged: {error}") from error


def pack(parts: Mapping[str, bytes], *, compress: bool = True) -> bytes:
    """Zip with fixed dates, so that the same parts give the same file."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in parts.items():
            entry = zipfile.ZipInfo(name, (1980, 1, 1, 0, 0, 0))
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED if compress else zipfile.ZIP_STORED)
    return buffer.getvalue()
