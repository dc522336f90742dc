"""How often the limits of TRENDCURVE hold the true flood, and how often its design flood is exceeded."""

from itertools import product

import numpy as np
from scipy import optimize, special

from xlfloodrisk import InputError, frequency
from xlfloodrisk._domains import Array

from ._markdown import table

RECORDS, POINTS = 1000, 4096
#: How far beyond the record's last year the curve is read.
AHEAD = (0, 30)
SHAPES = {"gev": -0.1, "glo": -0.2, "lp3": 0.0}


def _truth(dist: str, model: str, years: Array) -> frequency.Curve:
    """The location gains one scale in 50 years, and a changing scale gains a quarter."""
    location, scale = (3, 0.2) if dist == "lp3" else (6, 1)
    growth = 1.25 if model == "location and scale" else 1.0
    return frequency.Curve(dist, location + scale * years / 50, scale * growth ** (years / 50), SHAPES[dist])


def _outcome(fit: frequency.TrendFit, year: float, truth: frequency.Curve) -> tuple[bool, bool, float]:
    curves, weights = fit.plausible_curves(year, POINTS)
    true_flood = float(truth.flood(100))
    below_truth = float(weights @ (np.asarray(curves.exceedance(true_flood)) < 0.01))

    def excess(log: float) -> float:
        return float(np.log(weights @ curves.exceedance(true_flood * np.exp(log)) / 0.01 + 1e-300))

    # Beyond these ends, the true chance is all but 1, or 0.
    low, high = -4.0, 8.0
    design = low if excess(low) < 0 else high if excess(high) > 0 else optimize.brentq(excess, low, high, xtol=1e-3)
    return below_truth < 0.05, below_truth > 0.95, 100 * float(truth.exceedance(true_flood * np.exp(design)))


def measure(dist: str, model: str, length: int, count: int = RECORDS) -> tuple[float, Array]:
    """The share of records refused; and for each of `AHEAD`, the shares above and below, and the times exceeded."""
    years, generator = np.arange(float(length)), np.random.default_rng([2026, length, len(model)])
    outcomes = []
    for peaks in _truth(dist, model, years).quantile(special.expit(generator.logistic(size=(count, length)))):
        try:
            fit = frequency.fit_trend(peaks, years, dist, model)
            outcomes.append([_outcome(fit, year, _truth(dist, model, year)) for year in years[-1] + AHEAD])
        except InputError:
            continue
    return 1 - len(outcomes) / count, np.mean(outcomes, axis=0)


def section() -> tuple[str, str]:
    """A line for the top of the page, and the section."""
    rows, held = [], []
    for dist, model, length in product(SHAPES, frequency.TREND_MODELS[1:], (30, 60)):
        refused, outcomes = measure(dist, model, length)
        held += [1 - above - below for above, below, _ in outcomes]
        cells = [cell for a, b, times in outcomes for cell in (f"{100 * a:.1f}, {100 * b:.1f}", f"{times:.2f}")]
        rows.append([dist, model, str(length), f"{refused:.1%}", *cells])
    read = [f"{what}, {when}" for when in ("last year", "30 years on") for what in ("Above, below", "Exceeded")]
    summary = f"Those of `TRENDCURVE` hold the true 100-year flood {min(held):.0%} to {max(held):.0%} of the time."
    return (
        summary,
        f"""\
## Trends

The 100-year flood of `TRENDCURVE`, from {RECORDS:,} fresh records a row and a quarter of its draws. The location gains
one scale in 50 years, and a changing scale gains a quarter. The shape is -0.1 (`gev`), -0.2 (`glo`) or 0 (`lp3`).
Refused records are left out. A tail's standard error is 0.7 points, and that of the design flood's multiple about 0.05.

{table(["Distribution", "Model", "N", "Refused", *read], rows)}""",
    )
