"""Other programs' figures for weighted and mixed curves."""

from .published import Figure


def _estimate(flow: float, error: float) -> str:
    """A curve with this 2-year flood, and this standard error in its base-10 logarithm."""
    spread = 10 ** (1.6448536 * error)
    rows = (f"{period},{q:g},{q / spread:.8g},{q * spread:.8g}" for period, q in ((2, flow), (100, 3 * flow)))
    return f"TYPEDCURVE({{{';'.join(rows)}}})"


CASES = [
    Figure(
        "USGS weighting service: 40.46 and 63.39, with correlated errors",
        f"FLOODQ(WEIGHTCURVE({_estimate(40.46, 0.554)},{_estimate(63.39, 0.677)},0.658),2)",
        "44.6873",
        name="WEIGHTCURVE",
    ),
    Figure(
        "RMC-BestFit: the chance of 3,720 from two lognormal causes",
        'FLOODP(MIXCURVE(STATCURVE("lognormal",2.5,0.5),STATCURVE("lognormal",2.75,0.2)),3720.23668)',
        "0.01615",
        name="MIXCURVE",
    ),
    Figure(
        "A whole curve reaches a cell as one long text: its 100-year flood is 10^(2.5 + 0.5 x 2.326348)",
        'VALUE(MID(FLOODTEXT("STATCURVE",0,"lognormal",2.5,0.5),14*(18*23+1)+1,14))',
        "4604.4",
    ),
]
