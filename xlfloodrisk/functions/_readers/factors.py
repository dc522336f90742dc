"""Reading a factor on flows: one number, or a table by return period."""

import re
from typing import NamedTuple

from ..._domains import Array, Domain, first_row
from ..._errors import VALUE, InputError
from .._machinery.cells import Cell, as_grid
from .arguments import read_number
from .headings import RARITY, says_percent, slot
from .probabilities import read_aeps
from .table import read_table

_MOST_AS_A_CHANGE, _WIDEST_RANGE = 5, 2
_CHANGE = re.compile(r"uplift|increase|change|allowance|rise", re.IGNORECASE)
_FACTOR_WORD = re.compile(r"factor|ratio|multipl", re.IGNORECASE)
_FACTOR = Domain("a factor above 0 (1.2 adds 20%)", above=0)


class Factors(NamedTuple):
    factors: Array | float
    periods: Array | None = None


def read_factors(name: str, cell: Cell) -> Factors:
    grid = as_grid(name, cell)
    if len(grid) == len(grid[0]) == 1:
        factor = read_number(name, grid[0][0], _FACTOR)
        if _is_typed_as_a_change(grid[0][0]):
            raise _two_ways(name, factor)
        return Factors(factor)
    table = read_table(name, cell, (2,), "one number, or columns of return period and factor")
    table = table.arranged(RARITY, slot("factor", "flows"))
    table.refuse_half_empty_rows()
    aeps, factors, heading = read_aeps(table).aeps, table.numbers(1, _FACTOR), table.headings[1]
    if (row := first_row((aeps <= 0) | (aeps >= 1))) is not None:
        raise InputError(f"{table.place(row)} needs a return period above 1, or a probability below 1")
    if len(grid) == len(grid[0]) == 2 and not table.labels and factors.max() > _WIDEST_RANGE * factors.min():
        raise InputError(
            f"{name} could list its return periods down or across; head them T, and the rest factor", VALUE
        )
    is_change = bool(_CHANGE.search(heading)) and not _FACTOR_WORD.search(heading)
    for row, factor in enumerate(factors.tolist()):
        if _is_typed_as_a_change(table.columns[1][row]) or says_percent(heading):
            raise _two_ways(table.place(row), factor)
        if is_change and not 1 <= factor <= _MOST_AS_A_CHANGE:
            raise _two_ways(table.place(row), factor)
    return Factors(factors, 1 / aeps)


def _is_typed_as_a_change(cell: Cell) -> bool:
    return isinstance(cell, str) and ("%" in cell or "+" in cell.strip()[:1])


def _two_ways(place: str, value: float) -> InputError:
    added = value / 100 if value > _MOST_AS_A_CHANGE else value
    return InputError(
        f"{place} could mean flows times {value:g}, or times {1 + added:g}; give the plain factor, and in a table head "
        "it factor",
        VALUE,
    )
