"""The return periods of a frequency study's table of floods."""

from collections.abc import Sequence

from ..._kit.page import Column, Page, between
from .ranges import PERIODS

MOST_PERIODS = 12
_LEAST, _MOST = 1.01, 10_000
_CHOSEN = "[chosen_periods.period:all]"

PERIODS_CHECK = {
    f"There is a return period to report, and each is a number from {_LEAST} to {_MOST:,}": (
        f"AND(COUNT({_CHOSEN})>0,COUNT({_CHOSEN})=COUNTA({_CHOSEN}),MIN({_CHOSEN})>={_LEAST},MAX({_CHOSEN})<={_MOST})"
    )
}


def period_inputs(page: Page) -> None:
    page.heading("Return periods to report, in any order")
    column = Column("period", "Years", inputs=PERIODS, allow=between(_LEAST, _MOST))
    page.table("chosen_periods", MOST_PERIODS, [column])
    page.kit.define("return_periods", _CHOSEN)


def chosen_periods() -> Sequence[str | float]:
    """In rising order, with 100 in any unused row; and then those of the growth factors and the headline."""
    return [*(f"=IFERROR(SMALL({_CHOSEN},{rank}),100)" for rank in range(1, MOST_PERIODS + 1)), 2, 100]


def if_chosen(expression: str) -> str:
    """For a row of the Report's table."""
    return f'=IF([floods.rank]>COUNT({_CHOSEN}),"",{expression})'
