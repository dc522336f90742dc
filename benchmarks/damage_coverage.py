"""How often the 90% limits on expected annual damage hold the true value."""

from itertools import product

import numpy as np
from scipy import special

from xlfloodrisk import InputError, economics, frequency

from ._markdown import table

RECORDS = 2000


def misses(
    dist: str, shape: float, years: int, first_damage: float, count: int = RECORDS, seed: int = 2026
) -> list[float]:
    """The shares of intervals that lie wholly above, and wholly below, the true EAD."""
    truth = frequency.Curve(dist, 3, 0.2, shape) if dist == "lognormal" else frequency.Curve(dist, 6, 1, shape)
    flows = truth.flood(np.array([1, 5, 50]) * first_damage)
    response = economics.FloodResponse(economics.RisingCurve(flows, [0, 40, 100]))
    true_damage = economics.fitted_damage(truth, response)
    generator = np.random.default_rng([seed, years, round(first_damage), round(100 * shape) + 100])
    outcomes = []
    for record in truth.quantile(special.expit(generator.logistic(size=(count, years)))):
        try:
            lower, upper = economics.damage_limits(frequency.Uncertainty(record, dist), response)
        except InputError:
            lower = upper = -1  # a refusal counts as a miss
        outcomes.append((lower > true_damage, upper < true_damage))
    return np.array(outcomes).mean(axis=0).tolist()


def section() -> tuple[str, str]:
    """A line for the top of the page, and the section."""
    rows, held = [], []
    parents = (("gev", -0.3), ("gev", -0.1), ("gev", 0.2), ("lognormal", 0.0))
    for (dist, shape), years, first_damage in product(parents, (10, 20, 50), (5, 25)):
        above, below = misses(dist, shape, years, first_damage)
        held.append(1 - above - below)
        rows.append(
            [
                dist,
                f"{shape:g}",
                str(years),
                str(first_damage),
                f"{1 - above - below:.1%}",
                f"{100 * above:.1f}, {100 * below:.1f}",
            ]
        )
    summary = f"The 90% limits of `EADCI` hold the true damage {min(held):.0%} to {max(held):.0%} of the time."
    return (
        summary,
        f"""\
## Expected annual damage

Coverage of the 90% `EADCI` interval, from {RECORDS:,} fresh records a row; its standard error is 0.7 points. Damage
starts at the flood of the given return period, reaches 40 at five times that period, and 100 at fifty times.

{table(["Distribution", "Shape", "N", "Damage starts at T", "Coverage", "Above, below"], rows)}""",
    )
