"""Reading the curves that take a flow to its damage."""

from typing import Annotated, Any

from .._domains import FINITE, NON_NEGATIVE, PROBABILITY, Domain
from ..economics import FloodResponse, RisingCurve
from ._advice import advise
from ._arguments import Kind, read_numbers
from ._cells import Cell, as_grid
from ._table import read_table


def _read_curve(name: str, cell: Cell, layout: str, domain: Domain) -> RisingCurve:
    table = read_table(name, cell, (2,), f"two columns ({layout})")
    table.refuse_half_empty_rows()
    return RisingCurve(table.numbers(0, FINITE), table.numbers(1, domain), rows=table.places())


def _read_fragility(name: str, cell: Cell) -> RisingCurve | float:
    grid = as_grid(name, cell)
    if len(grid) == len(grid[0]) == 1:
        return read_numbers(name, grid, PROBABILITY)
    return _read_curve(name, grid, "flow or stage, chance of failure", PROBABILITY)


def response_of(curve: RisingCurve, rating: RisingCurve | None, fragility: RisingCurve | float) -> FloodResponse:
    if curve.y[0] > 0:
        advise(f"curve starts with damage {curve.y[0]:g}; smaller floods count as none")
    if rating is not None and rating.y[-1] < curve.x[-1]:
        advise(f"rating stops at stage {rating.y[-1]:g}, so the damage that curve gives above it is never reached")
    if rating is not None and curve(rating.y[0]) > 0:
        advise(f"rating starts at stage {rating.y[0]:g}, where there is already damage; smaller floods count as none")
    return FloodResponse(curve, rating, fragility)


DamageCurve = Annotated[
    RisingCurve,
    Kind(
        "Two columns: flow and damage, or stage and damage if there is a rating.",
        lambda name, cell: _read_curve(name, cell, "flow or stage, damage", NON_NEGATIVE),
    ),
]
Rating = Annotated[
    Any, Kind("Two columns: flow and stage.", lambda name, cell: _read_curve(name, cell, "flow, stage", FINITE))
]
Fragility = Annotated[
    Any, Kind("Chance that the defence fails: one fraction, or two columns (flow or stage, fraction).", _read_fragility)
]
