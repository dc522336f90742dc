"""Catching a peak far beyond all the others, such as a station number pasted with the flows."""

from .checks import Explained
from .page import Page, between
from .phrases import phrase
from .styles import FLOW, WHOLE

_FEWEST_PEAKS = 5
_LEAST_LEAP = 5

STRAY_CHECK = {
    "No peak lies far beyond all the others, unless it is confirmed on Inputs": Explained(
        "OR(NOT([stray]),[stray_confirmed])",
        "The peak of {top_peak typed} is far beyond all the others; the next is {second_peak typed}. If it is a "
        "station number or a slip, remove it. If it is a real flood, retype it on Inputs as the confirmed peak.",
    )
}


def confirmed_peak_input(page: Page) -> None:
    note = "If Checks doubts a very large peak, retype it here to say that it is real."
    page.input("confirmed_peak", "Confirmed peak", None, "=[flow_unit]", note, **between(0))


def stray_workings(page: Page, peaks: str) -> None:
    """The rule of FLOODWHY's warning, as plain formulas so that the portable edition has it too."""

    def ranked(rank: str) -> str:
        return f"IFERROR(LARGE({peaks},{rank}),0)"

    page.heading("The largest peak")
    page.line("wet_count", "Peaks above zero", f'=COUNTIF({peaks},">0")', WHOLE)
    page.line("top_peak", "Largest", f"={ranked('1')}", FLOW, "=[flow_unit]")
    page.line("second_peak", "Second largest", f"={ranked('2')}", FLOW, "=[flow_unit]")
    median = f"=({ranked('INT(([wet_count]+1)/2)')}+{ranked('INT([wet_count]/2)+1')})/2"
    page.line("median_peak", "Median of those above zero", median, FLOW, "=[flow_unit]")
    leap = f"MAX({_LEAST_LEAP},[second_peak]/[median_peak])"
    page.line(
        "stray",
        "Far beyond all the others",
        f"=IF([wet_count]<{_FEWEST_PEAKS},FALSE,[top_peak]>[second_peak]*{leap})",
        note=f"Over {_LEAST_LEAP} times the second, and by more than the second is over the median.",
    )
    # Rounded as the check prints it, so that retyping those digits is enough.
    retyped = "=IF(ISNUMBER([confirmed_peak]),ROUND([confirmed_peak],6)=ROUND([top_peak],6),FALSE)"
    page.line("stray_confirmed", "Confirmed on Inputs", retyped)


def confirmation_note(page: Page) -> None:
    note = phrase("The peak of {top_peak peak} is far beyond all the others, and has been confirmed as real.")
    page.text(f'=IF(AND([stray],[stray_confirmed]),{note},"")', "note")
