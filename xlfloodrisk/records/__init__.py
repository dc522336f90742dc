"""Gauge files of every supported format, read as records of peaks."""

from typing import TYPE_CHECKING, Any

from ._record import Peak, PeakRecord, ReadOptions, Study

if TYPE_CHECKING:
    from ._reader import read_records

__all__ = ["Peak", "PeakRecord", "ReadOptions", "Study", "read_records"]


def __getattr__(name: str) -> Any:
    # The worksheet functions use only the number parser, and should not wait for the readers to load.
    if name == "read_records":
        from ._reader import read_records

        return read_records
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
