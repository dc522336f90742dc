"""Printing a workbook to PDF."""

import tempfile
from pathlib import Path

from ..._errors import InputError
from ._programs import program, run


def require_pdf_maker() -> None:
    if program("soffice") is None:
        raise InputError(
            "--pdf needs LibreOffice, which was not found; install it, or use --values and print that copy"
        )


def as_pdf(workbook: bytes) -> bytes:
    """A profile of its own lets this run while LibreOffice is open."""
    with tempfile.TemporaryDirectory() as folder:
        source, profile = Path(folder, "report.xlsx"), Path(folder, "profile").as_uri()
        source.write_bytes(workbook)
        done = run(
            "soffice",
            f"-env:UserInstallation={profile}",
            "--headless",
            "--convert-to",
            "pdf",
            "--outdir",
            folder,
            str(source),
        )
        if not source.with_suffix(".pdf").exists():
            raise InputError(f"LibreOffice made no PDF: {' '.join((done.stdout + done.stderr).split())}")
        return source.with_suffix(".pdf").read_bytes()
