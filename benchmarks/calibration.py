"""How often design floods are exceeded and limits miss.

`python -m benchmarks.calibration` rewrites docs/calibration.md.

Once a record is reduced to location 0 and scale 1, every answer depends only on its length and one skewness. So the
public functions run on records spread over that skewness, and the answers are interpolated for all the other records.
`tests/frequency/test_calibration.py` checks this against direct calls.
"""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from scipy import special, stats

from xlfloodrisk import InputError, frequency

from . import damage_coverage, trend_coverage
from ._markdown import table

RECORDS = 200_000
LENGTHS = (10, 20, 50)
PERIODS = np.array([10.0, 100, 1000])
#: The shapes tried. Location is four times the scale for flows, and log10 flow has a standard deviation of 0.2.
SHAPES = {
    "gev": (-0.3, -0.15, 0.0, 0.2),
    "gumbel": (0.0,),
    "glo": (-0.3, -0.1),
    "lognormal": (0.0,),
    "lp3": (-0.5, 0.0, 0.5),
}


class Result(NamedTuple):
    """Each field has a row for the figure and a row for its standard error, and a column for each return period."""

    plain: Any
    arnell: Any
    design: Any
    price: Any
    misses: dict[str, tuple[Any, Any]]


def parent(dist: str, shape: float) -> frequency.Curve:
    return frequency.Curve(dist, 3, 0.2, shape) if dist in ("lognormal", "lp3") else frequency.Curve(dist, 4, 1, shape)


def draw(curve: frequency.Curve, size: tuple[int, int], generator: np.random.Generator) -> Any:
    if curve.dist == "lp3":  # quicker than inverting the distribution
        return 10 ** stats.pearson3(curve.shape, curve.location, curve.scale).rvs(size, random_state=generator)
    return curve.quantile(special.expit(generator.logistic(size=size)))


def for_every_record(
    records: Any, dist: str, how: str, answer: Callable[[frequency.Uncertainty], Any], nodes: int = 60
) -> Any:
    """`answer`'s flows, one row for each, with a column for each record."""
    logarithmic = dist in ("lognormal", "lp3")
    values = np.log10(records) if logarithmic else records
    centre, spread, skewness, _ = map(np.asarray, frequency.lmoments(values))
    if dist == "lognormal" or (logarithmic and how == "simulation"):
        spread, skewness = values.std(axis=1), stats.skew(values, axis=1)
    order = np.argsort(skewness)
    known = {}
    for index in order[np.searchsorted(skewness[order], np.linspace(skewness.min(), skewness.max(), nodes))]:
        try:
            flows = np.ravel(answer(frequency.Uncertainty(records[index], dist, how)))
        except InputError:
            continue
        with np.errstate(divide="ignore"):
            standard = ((np.log10(flows) if logarithmic else flows) - centre[index]) / spread[index]
        known[skewness[index]] = np.arcsinh(np.clip(standard, -1e30, 1e30))
    answers = centre + spread * np.sinh(
        [np.interp(skewness, list(known), row) for row in np.transpose(list(known.values()))]
    )
    return 10 ** np.minimum(answers, 300) if logarithmic else answers


def _mean(values: Any) -> Any:
    return np.array([values.mean(axis=1), values.std(axis=1) / np.sqrt(values.shape[1])])


def _arnell(records: Any, dist: str) -> Any:
    """With each sample's own CV and shape, by his model 3b, which stops at 100 years."""
    records = records[:10_000]
    years, cv = records.shape[1], records.std(axis=1, ddof=1) / records.mean(axis=1)
    if dist == "lognormal":
        periods = PERIODS[:, None]
        return frequency.fit(records, dist).flood(periods) * (1 + frequency.lognormal_adjustment(years, cv, periods))
    fits, periods = frequency.fit(records, "gev", "pwm"), PERIODS[:2, None]
    return fits.flood(periods) * (
        1 + frequency.gev_adjustment(years, cv, np.clip(fits.shape, -0.45, 1), periods, method="3b")
    )


def measure(
    dist: str, shape: float, years: int, count: int = RECORDS, *, seed: int = 2026, peers: bool = True
) -> Result:
    truth = parent(dist, shape)
    records = draw(truth, (count, years), np.random.default_rng([seed, years, round(100 * shape) + 100]))
    true_floods = truth.flood(PERIODS)[:, None]

    def exceeded(floods: Any) -> Any:
        return _mean(truth.exceedance(floods) * PERIODS[: len(floods), None])

    misses = {}
    methods = ("calibrated", "simulation") if peers else ("calibrated",)
    for how in methods:
        limits = for_every_record(records, dist, how, lambda one: one.flood_limits(PERIODS))
        misses[how] = _mean(limits[:3] > true_floods), _mean(limits[3:] < true_floods)
    design = for_every_record(records, dist, "calibrated", lambda one: one.design_flood(PERIODS))
    plain = exceeded(frequency.fit(records, dist).flood(PERIODS[:, None])) if peers else None
    arnell = exceeded(_arnell(records, dist)) if peers and dist in ("gev", "lognormal") else None
    return Result(plain, arnell, exceeded(design), np.median(design / true_floods, axis=1) - 1, misses)


def _rows(results: dict[float, dict[int, Result]]) -> Iterator[list[str]]:
    for shape, by_length in results.items():
        for years, result in by_length.items():
            for at, period in enumerate(PERIODS):
                ratios = [
                    "{:.2f} ± {:.3f}".format(*ratio[:, at]) if ratio is not None and at < ratio.shape[1] else "-"
                    for ratio in (result.plain, result.arnell, result.design)
                ]
                misses = [f"{100 * low[0, at]:.1f}, {100 * high[0, at]:.1f}" for low, high in result.misses.values()]
                yield [f"{shape:g}", str(years), f"{period:g}", *ratios, f"{result.price[at]:+.0%}", *misses]


def _summary(results: dict[str, dict[float, dict[int, Result]]]) -> str:
    def span(values: list[float], digits: int) -> str:
        return " to ".join(dict.fromkeys(f"{end:.{digits}f}" for end in (min(values), max(values))))

    rows, hundred = [], list(PERIODS).index(100)
    for dist, by_shape in results.items():
        cases = [result for by_length in by_shape.values() for result in by_length.values()]
        plain = [span([lengths[n].plain[0, hundred] for lengths in by_shape.values()], 1) for n in LENGTHS[::2]]
        misses = [100 * tail[0, hundred] for case in cases for tail in case.misses["calibrated"]]
        rows.append([dist, *plain, span([case.design[0, hundred] for case in cases], 2), span(misses, 1)])
    plain_headings = (f"`FLOODQ`, {years} years" for years in LENGTHS[::2])
    return table(["Distribution", *plain_headings, "`DESIGNQ`", "Each tail of `FLOODCI` misses (%)"], rows)


def page() -> str:
    results = {
        dist: {shape: {years: measure(dist, shape, years) for years in LENGTHS} for shape in shapes}
        for dist, shapes in SHAPES.items()
    }
    damage_summary, damage = damage_coverage.section()
    trend_summary, trends = trend_coverage.section()
    headings = ["Shape", "N", "T", "`FLOODQ`", "Arnell", "`DESIGNQ`", "Price", "`calibrated`", "`simulation`"]
    floods = [f"### {dist}\n\n{table(headings, _rows(by_shape))}" for dist, by_shape in results.items()]
    summaries = f"- {damage_summary}\n- {trend_summary}"
    return "\n\n".join([OPENING, _summary(results), summaries, CAVEAT, FLOODS, *floods, damage, trends]) + "\n"


OPENING = """\
# Calibration

<!-- Written by `python -m benchmarks.calibration`. Do not edit. -->

How often a 100-year flood from 10 to 50 peaks is exceeded, as a multiple of the promised 1 in 100, and how often its
90% limits miss. The promises are 1, and 5% in each tail."""

CAVEAT = """\
These figures cover sampling error only: each record comes from the distribution that is fitted to it. A wrong choice of
distribution or bad peaks can do worse. [Rivers](rivers.md) measures the Bayesian curve on real records, and
[Methods](methods.md) explains the construction. The rest of this page gives every case."""

FLOODS = f"""\
## Floods

Each row uses {RECORDS:,} fresh records of N years (10,000 for Arnell's adjustment). The parent's location is four times
its scale; for the log distributions, log10 flow has a standard deviation of 0.2.

- **`FLOODQ`, Arnell, `DESIGNQ`**: how often that flood is exceeded, as a multiple of 1/T, with its standard error. The
  promise is 1. Arnell's factor uses each record's own CV and shape: model 3b for the GEV, `LNADJ` for the lognormal.
- **Price**: how far the median design flood lies above the true flood.
- **`calibrated`, `simulation`**: the percentage of 90% intervals that lie wholly above, and wholly below, the true
  flood. The promise is 5 each. Their standard errors are at most 0.1."""

if __name__ == "__main__":
    (Path(__file__).parent.parent / "docs/calibration.md").write_text(page(), encoding="utf-8")
