"""The flags that every command which reads gauge files shares."""

import functools
import inspect
import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

import typer

from .._errors import InputError
from ..records import PeakRecord, ReadOptions
from ._output import remark

_READING_HELP = {
    "sheet": "The sheet of a workbook, by name or number.",
    "column": "The discharge column, by heading or number.",
    "site": "Only this station.",
    "date_order": "dmy, mdy or ymd, where the dates do not show it.",
    "water_year": "us, uk, calendar, or the month in which the year starts.",
    "decimal": "The decimal mark, . or , where the flows do not show it.",
    "unit": "The unit of flow, as a label. Nothing is converted.",
    "exclude_codes": 'USGS codes that leave a peak out; "" keeps all.',
    "min_coverage": "The share of its days that a year of a daily series needs.",
}


def flag_group(name: str, group: type, helps: dict[str, str]) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Offer each field of the dataclass `group` as a flag, and pass them to the command together as `name`."""

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        @functools.wraps(command)
        def grouped(**given: Any) -> None:
            fields = {field: given.pop(field) for field in helps}
            command(**given, **{name: group(**fields)})

        parameters = [p for p in inspect.signature(command).parameters.values() if p.name != name]
        for field in inspect.signature(group).parameters.values():
            annotation = Annotated[field.annotation, typer.Option(help=helps[field.name])]  # type: ignore[name-defined]
            parameters.append(field.replace(annotation=annotation))
        parameters = [parameter.replace(kind=parameter.KEYWORD_ONLY) for parameter in parameters]
        grouped.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        grouped.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
        return grouped

    return decorate


with_reading_flags = flag_group("reading", ReadOptions, _READING_HELP)


def reading_from(flags: str) -> ReadOptions:
    """The options in text such as `--sheet Raw data --column 3`."""
    before, *parts = re.split(r"(?:^|\s)--([a-z-]+)[ =]?", flags.strip())
    given: dict[str, Any] = {
        name.replace("-", "_"): value.strip(' "') for name, value in zip(parts[::2], parts[1::2], strict=True)
    }
    with suppress(TypeError, ValueError):
        if "min_coverage" in given:
            given["min_coverage"] = float(given["min_coverage"])
        if not before:
            return ReadOptions(**given)
    raise InputError(f"{flags!r} is not a list of flags, such as --column 3 --date-order dmy")


def read_one_site(path: Path, reading: ReadOptions) -> PeakRecord:
    from ..records._reader import list_sites, read_records

    records = read_records(path, reading)
    if len(records) > 1:
        raise InputError(
            f"{path} holds {len(records)} sites; choose one with --site, or use batch ({list_sites(records)})"
        )
    records[0].require_sound()
    return records[0]


def peak_rows(records: list[PeakRecord]) -> list[list[Any]]:
    """What was read, under its headings."""
    rows: list[list[Any]] = [["site", "year", "date", "flow", "codes", "used"]]
    for record in records:
        record.require_sound()
        rows += [
            [record.site, p.year, p.date, p.flow, ",".join(p.codes), "yes" if p.used else "no"] for p in record.peaks
        ]
    return rows


def print_remarks(record: PeakRecord) -> None:
    site = f"{record.site}: " if record.site else ""
    unit = f"in {record.unit}" if record.unit else "with no stated unit"
    remark(f"{site}{len(record.used)} of {len(record.peaks)} peaks are used, {unit}")
    for text in record.remarks:
        remark(f"{site}{text}")
    labels: dict[str, list[str]] = {}
    for peak in record.left_out:
        labels.setdefault(peak.reason, []).append(peak.label)
    for reason, left_out in labels.items():
        hint = "; see --exclude-codes" * reason.startswith("code ")
        remark(f"{site}left out ({reason}{hint}): {', '.join(left_out)}")
