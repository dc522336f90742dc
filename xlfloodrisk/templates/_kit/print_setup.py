"""How a sheet prints."""

from typing import Any

from ... import __version__
from ...hosts import UNPRINTED


def set_up_printing(sheet: Any, top: int, columns: int, *, one_page: bool) -> None:
    """The title is in row `top`, and repeats on every page with its subtitle."""
    sheet.set_paper(9)
    if columns > 12:
        sheet.set_landscape()
    sheet.fit_to_pages(1, int(one_page))
    sheet.set_margins(0.6, 0.6, 0.6, 0.8)
    sheet.center_horizontally()
    sheet.set_footer(f"&L&8&D&C&8xlfloodrisk {__version__}&R&8&A, page &P of &N")
    sheet.repeat_rows(top, top + 1)


def leave_unprinted(sheet: Any) -> None:
    sheet.print_area(UNPRINTED.replace("$", ""))
