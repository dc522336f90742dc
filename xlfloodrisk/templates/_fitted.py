"""A template with room for a report's data and a little more, since spare rows are most of its formulas."""

from pathlib import Path

from ..hosts.embedded import Book
from ._draft import uncalculated_file

_SPARE_ROWS = {"peaks": 10, "thresholds": 5, "left_out": 5, "properties": 20, "rating": 20, "depths": 20}
#: The plotting positions reach their cells as one text, which holds 2,340.
_MOST_PEAKS = 2340
#: Building takes a quarter of a report's time, so these templates come ready built, with room for most gauges.
READY_BUILT = ("frequency", "bulletin17c")
READY_ROOM = {"peaks": 130, "thresholds": 12, "left_out": 20}


def fitted_template(name: str, **rows: int) -> Book:
    room = {table: count + _SPARE_ROWS[table] for table, count in rows.items()}
    if name in READY_BUILT and all(count <= READY_ROOM[table] for table, count in room.items()):
        return Book.open(Path(__file__).with_name("ready_built") / f"{name}.xlsx")
    room["peaks"] = min(room["peaks"], _MOST_PEAKS)
    return Book(uncalculated_file(name, portable=False, **room))
