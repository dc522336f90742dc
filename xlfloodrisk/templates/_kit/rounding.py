"""The digits that a Report shows. The named results and the workings keep them all."""

#: A flood this many times the largest peak is not worth its digits.
OFF_SCALE = 100


def flow_decimals(flow: str) -> str:
    """Three significant digits, or four from 1,000 up, as PeakFQ prints them."""
    return f"IF({flow}=0,0,IF(ABS({flow})>=1000,3,2)-INT(LOG10(ABS({flow}))))"


def shown_flow(flow: float) -> float:
    """The same rounding, for a figure that is no formula."""
    return float(f"{flow:.{4 if abs(flow) >= 1000 else 3}g}")


def money_decimals(amount: str) -> str:
    """Three significant digits. Sums may be in millions."""
    return f"IF({amount}=0,0,MIN(2-INT(LOG10(ABS({amount}))),2))"


def rounded_flow(cell: str) -> str:
    """Only where a number format cannot do it. Text passes through."""
    return f"IFERROR(IF(OR({cell}>=10000,{cell}<10),ROUND({cell},{flow_decimals(cell)}),{cell}),{cell})"


def capped_change(cell: str) -> str:
    """A change so large says no more for its digits."""
    return f'IF(ISNUMBER({cell}),IF({cell}>=10,"over +999%",IF({cell}<=-10,"below -999%",{cell})),{cell})'
