"""Excel functions that work cell by cell over an array. The engine gives them only its first cell, or an error."""

import pickle
from typing import Any

from .._area import address
from ._serial import scratch_book

CELL_BY_CELL = frozenset(
    """
    ABS ACOS ASIN ATAN ATAN2 BETA.DIST BETA.INV BINOM.DIST CEILING COMBIN COS COSH DATE DAY ERF EXACT EXP FACT FIND
    FIXED FLOOR FV GAMMA GAMMA.DIST GAMMA.INV GAMMALN INT ISBLANK ISERR ISERROR ISLOGICAL ISNA ISNONTEXT ISNUMBER ISTEXT
    LEFT LEN LN LOG LOG10 LOGNORM.DIST LOGNORM.INV LOWER MID MOD MONTH MROUND NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV
    NORMDIST NORMINV NORMSDIST NORMSINV NOT PMT POISSON.DIST POWER PV RIGHT ROUND ROUNDDOWN ROUNDUP SEARCH SIGN SIN SINH
    SQRT SUBSTITUTE T.DIST T.DIST.RT T.INV TAN TANH TEXT TRIM TRUNC UPPER VALUE YEAR
    """.split()  # noqa: SIM905
)


class Lifter:
    """Applies one of the engine's own functions to each cell in turn, on a scratch sheet."""

    def __init__(self) -> None:
        self._scratch = scratch_book()
        self._rows: dict[tuple[str, int], int] = {}
        self._results: dict[tuple[str, bytes], Any] = {}

    def __call__(self, name: str, *arguments: Any) -> Any:
        if list not in map(type, arguments):
            return self._recall(name, arguments)
        grids = [as_grid(argument) for argument in arguments]
        height, width = max(map(len, grids)), max(len(grid[0]) for grid in grids)
        columns = [_spread(grid, height, width) for grid in grids]
        results = [self._recall(name, cells) for cells in zip(*columns, strict=True)]
        return [results[at : at + width] for at in range(0, len(results), width)] if len(results) > 1 else results[0]

    def _recall(self, name: str, cells: tuple[Any, ...]) -> Any:
        """Columns repeat their values, blanks above all, and the scratch sheet is slow."""
        key = name, pickle.dumps(cells)  # tells TRUE from 1, as repr would, but sooner
        if key not in self._results:
            self._results[key] = self._apply(name, cells)
        return self._results[key]

    def _apply(self, name: str, cells: tuple[Any, ...]) -> Any:
        if (name, len(cells)) not in self._rows:
            row = self._rows[name, len(cells)] = len(self._rows) + 1
            inputs = ",".join(address(row, column + 2) for column in range(len(cells)))
            self._scratch.set_formula("S", row, 1, f"={name}({inputs})")
        row = self._rows[name, len(cells)]
        for column, cell in enumerate(cells, start=2):
            self._scratch.set_value("S", row, column, cell)
        return self._scratch.evaluate_cell("S", row, 1)


def _spread(grid: list[list[Any]], height: int, width: int) -> list[Any]:
    """The grid's members at this size, row by row."""
    if (len(grid), len(grid[0])) == (height, width):
        return [cell for row in grid for cell in row]
    return [member(grid, row, column) for row in range(height) for column in range(width)]


def unless_empty(value: Any) -> Any:
    """Excel has no empty array, and gives #CALC! where the engine makes one."""
    return {"type": "Error", "kind": "Calc"} if isinstance(value, list) and not (value and value[0]) else value


def as_grid(value: Any) -> list[list[Any]]:
    value = unless_empty(value)
    return value if isinstance(value, list) else [[value]]


def member(grid: list[list[Any]], row: int, column: int) -> Any:
    """A single row or column repeats; otherwise there is nothing beyond the edge."""
    row = row if len(grid) > 1 else 0
    column = column if len(grid[0]) > 1 else 0
    return grid[row][column] if row < len(grid) and column < len(grid[0]) else {"type": "Error", "kind": "Na"}
