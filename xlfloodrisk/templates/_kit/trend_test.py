"""A caution for a Report whose peaks have a trend that its fit does not allow for."""

from .page import Page
from .phrases import phrase
from .sheets import pick
from .styles import P_VALUE

SIGNIFICANCE = 0.05


def trend_line(page: Page, years: str, dated: str, condition: str = "TRUE") -> None:
    """Undated peaks are often in rank order, so they are not tested."""
    test = f'=IF(AND({condition},COUNT({years})>0),IFERROR({pick(2, f"FLOODTREND({dated})")},"n/a"),"n/a")'
    page.line("trend_p", "p value of a trend in the peaks", test, P_VALUE, note="By Mann-Kendall.")


def trend_caution(page: Page) -> None:
    caution = phrase(
        "Caution: the peaks have a significant trend (Mann-Kendall {trend_p p}), which these figures do not allow for."
    )
    page.text(f'=IF(ISNUMBER([trend_p]),IF([trend_p]<{SIGNIFICANCE},{caution},""),"")', "caution", lines=1)
