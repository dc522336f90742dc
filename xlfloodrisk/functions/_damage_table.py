"""Reading a range of probabilities or return periods against damage."""

import re
from dataclasses import replace

import numpy as np

from .._domains import ANY_RETURN_PERIOD, NON_NEGATIVE, Array, Domain
from .._errors import VALUE, InputError
from ..economics import DamageTable
from ._advice import advise
from ._cells import Cell, as_grid, refuse_error
from ._table import Table, read_table, table_of

_PERIOD_HEADING = re.compile(r"return|period|recurrence|1 in|\b(?:t|tr|rp|ari|years?|yrs?)\b")
_PROBABILITY_HEADING = re.compile(r"prob|exceed|chance|freq|%|percent|\b(?:p|aep)\b")
_DAMAGE_HEADING = re.compile(r"damage|loss|cost")
_ONE_IN = re.compile(r"^\s*1\s*(?:in|:)\s*(?=\d)", re.IGNORECASE)
_FRACTION = Domain("a probability from 0 to 1 (for percentages, put % in the heading)", at_least=0, at_most=1)
_PERCENTAGE = Domain("a percentage from 0 to 100", at_least=0, at_most=100)


def read_damage_table(name: str, cell: Cell, damages: Cell = None) -> DamageTable:
    """`cell` holds both columns, or only the first when `damages` is given."""
    if damages is None:
        table = read_table(name, cell, (2,), "two columns (probability or return period, damage)")
    else:
        table = _join(name, cell, damages)
    if _DAMAGE_HEADING.search(table.headings[0].lower()) and _names_frequency(table.headings[1].lower()):
        table = replace(table, headings=table.headings[::-1], columns=table.columns[::-1])
    table.refuse_half_empty_rows()
    losses = table.numbers(1, NON_NEGATIVE)
    aeps, guessed_periods = _read_aeps(table)
    try:
        result = DamageTable(aeps, losses, rows=table.places())
    except InputError as error:
        if guessed_periods and aeps.min() >= 0.01:
            raise InputError(f"{error}; if the first column holds percentages, put % in its heading") from None
        raise
    for row in np.flatnonzero(np.diff(result.aeps) == 0)[:1]:
        advise(f"{name} lists the probability {result.aeps[row]:g} twice, which is read as a step")
    return result


def advise_on_first_row(name: str, table: DamageTable) -> None:
    if table.damages[0] > 0 and table.aeps[0] < 1:
        advise(f"the most frequent row of {name} has damage {table.damages[0]:g}; smaller floods count as none")


def _join(name: str, cell: Cell, damages: Cell) -> Table:
    second, first = _line("damages", damages), _line(name, cell)
    if len(first) != len(second):
        raise InputError(f"{name} has {len(first)} cells but damages has {len(second)}", VALUE)
    return table_of(name, list(zip(first, second, strict=True)), sideways=len(as_grid(name, cell)) == 1 < len(first))


def _line(name: str, cell: Cell) -> list[Cell]:
    grid = as_grid(name, cell)
    refuse_error(f"{name}, row 1", grid[0][0])
    if len(grid) > 1 and len(grid[0]) > 1:
        raise InputError(f"{name} must be one column or row when damages is given apart", VALUE)
    return [member for row in grid for member in row]


def _names_frequency(heading: str) -> bool:
    return bool(_PROBABILITY_HEADING.search(heading) or _PERIOD_HEADING.search(heading))


def _read_aeps(table: Table) -> tuple[Array, bool]:
    """The first column as probabilities, and whether its values alone marked it as return periods."""
    heading, cells = table.headings[0].lower().replace("_", " "), table.columns[0]
    if all(isinstance(cell, str) and _ONE_IN.match(cell) for cell in cells):
        heading, table = "1 in", replace(table, columns=[[_ONE_IN.sub("", cell) for cell in cells]])
    values = table.numbers(0, NON_NEGATIVE)
    marked = [isinstance(cell, str) and "%" in cell for cell in cells]
    says_probability = _PROBABILITY_HEADING.search(heading) and not re.search("1 in|period|interval", heading)
    if says_probability and re.search("%|percent", heading) and not all(marked):
        if values.max() <= 1:
            advise(
                f"the % in the heading of {table.name} makes {values.max():g} a probability of {values.max() / 100:g}"
            )
        aeps = table.numbers(0, _PERCENTAGE) / np.where(marked, 1, 100)
    elif says_probability or any(marked):
        aeps = table.numbers(0, _FRACTION)
    elif _PERIOD_HEADING.search(heading) or values.min() >= 1:
        return 1 / table.numbers(0, ANY_RETURN_PERIOD), not _PERIOD_HEADING.search(heading)
    else:
        aeps = table.numbers(0, _FRACTION)
    return (1 - aeps if re.search(r"non.?exceed", heading) else aeps), False
