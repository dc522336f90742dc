"""What the Excel ribbon asks of Python. Each answer is rows, or TRUE or FALSE; text means a refusal."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from .._errors import InputError
from .._files import write_whole
from ..functions._declaration import FUNCTIONS
from ..hosts.excel._values import to_com
from ..hosts.excel._xlwings import xlwings
from ..records import read_records
from ._reading import reading_from


def _for_the_ribbon(action: Callable[..., Any]) -> Any:
    def answer(*texts: str) -> Any:
        try:
            return to_com(action(*texts), str)
        except (InputError, OSError) as error:
            return to_com(str(error), str)

    return xlwings.func(xlwings.ret("raw")(xlwings.arg("texts", "raw")(answer)))


@_for_the_ribbon
def file_exists(path: str) -> bool:
    return Path(path).exists()


@_for_the_ribbon
def new_template(name: str, path: str) -> bool:
    from ..templates._build import template_file

    write_whole(Path(path), template_file(name, Path(path).suffix))
    return True


@_for_the_ribbon
def function_list() -> list[list[str]]:
    return [["Group", "Function", "Result"], *([f.group, f.signature, f.summary] for f in FUNCTIONS.values())]


@_for_the_ribbon
def import_peaks(path: str, flags: str) -> list[list[Any]]:
    """The flows that are used stand in a column of their own, so that a formula cannot take in the others."""
    rows: list[list[Any]] = [["Site", "Year", "Flow", "Unit", "Date", "Codes", "Left out", "Reason or remark"]]
    for record in read_records(path, reading_from(flags)):
        record.require_sound()
        for peak in record.peaks:
            used, unused = (peak.flow, None) if peak.used else (None, peak.flow)
            rows.append(
                [record.site, peak.year, used, record.unit, peak.date, ",".join(peak.codes), unused, peak.reason]
            )
        rows += [[*[None] * 7, text] for text in record.remarks]
    return [["" if cell is None else cell for cell in row] for row in rows]
