"""The formulas of docs/recipes.md, run in a workbook on made-up rivers."""

import io
import re

import numpy as np
import pytest
import xlsxwriter
from scipy import stats
from xlsxwriter.utility import xl_range_abs

from tests.support.cases import ROOT
from xlfloodrisk import frequency
from xlfloodrisk.hosts.embedded import Book, error_cells

_RANDOM = np.random.default_rng(16)


def even_sample(median, sigma, count):
    """A lognormal river's flows with no sampling error, shuffled."""
    return _RANDOM.permutation(stats.lognorm(sigma, 0, median).ppf((np.arange(count) + 0.5) / count))


def flood(median, sigma, aep=0.01):
    return stats.lognorm(sigma, 0, median).isf(aep)


_YEARS, _LONG = np.arange(1725, 2025), even_sample(100, 0.35, 300)
_DAYS = np.arange(18537, 18537 + 25568)  # the water years 1951 to 2020
_DAILY, _MEANS = np.full(len(_DAYS), 5.0), even_sample(100, 0.35, 70)
for _year, _mean in enumerate(_MEANS):
    _DAILY[365 * _year + 100 : 365 * _year + 107] = _mean

RANGES = {
    "peaks": _LONG,
    "regression": [
        ["T", "flow", "lower", "upper"],
        *([t, *flood(114, 0.35, 1 / t) * np.array([1, 0.6, 1.67])] for t in (2, 100)),
    ],
    "long": np.column_stack([_YEARS, _LONG]),
    "short": np.column_stack([_YEARS, _LONG / 4 * _RANDOM.lognormal(0, 0.02, 300)])[-10:],
    "snow": even_sample(100, 0.35, 300),
    "rain": even_sample(100, 0.35, 300),
    "snow_years": even_sample(20, 0.2, 225),
    "rain_years": even_sample(100, 0.35, 75),
    "record": np.column_stack([_YEARS, _LONG + 0.2 * (_YEARS - 1725)]),
    "life": np.arange(2030, 2090),
    "daily": np.column_stack([_DAYS, _DAILY]),
}


def curve(name):
    return frequency.flood_curve(RANGES[name])


def ungauged():
    periods, flows, *limits = np.transpose(RANGES["regression"][1:])
    regression = frequency.typed_curve(1 / periods, flows, limits=limits)
    return frequency.weight_curves(frequency.flood_curve(_LONG * 1.2**0.7), regression).design_flood(100)


def extended():
    added = frequency.extend_record(dict(RANGES["short"]), dict(RANGES["long"])).flows
    return frequency.flood_curve([*added.values(), *RANGES["short"][:, 1]]).design_flood(100)


#: What each block of the page says that it does, in Python.
MEANINGS = [
    ungauged,
    extended,
    lambda: frequency.mix_curves(curve("snow"), curve("rain")).design_flood(100),
    lambda: frequency.mix_curves(curve("snow_years"), curve("rain_years"), 0.75).design_flood(100),
    lambda: 1.35 * curve("peaks").design_flood(100),
    lambda: frequency.fit_trend(RANGES["record"][:, 1], _YEARS).curve_at(2085).design_flood(100),
    lambda: frequency.flood_curve(_MEANS * 0.6048).design_flood(100),
    lambda: frequency.fit_over_threshold(_MEANS, 60, len(_DAYS) / 365.25).flood(100),
]
BLOCKS = re.findall(r"```text\n(.*?)```", (ROOT / "docs/recipes.md").read_text(encoding="utf-8"), re.DOTALL)


def workbook(block):
    steps, buffer = {}, io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Steps")
        for at, (name, formula) in enumerate(re.findall(r"(\w+) +=(.+)", block)):
            steps[name] = re.sub(r"\b[a-z_]+\b", lambda word: steps.get(word[0], word[0]), formula)
            sheet.write_formula(at, 0, f"={steps[name]}" if name in ("share", "answer") else f"=COUNTA({steps[name]})")
        book.define_name("answer", f"=Steps!$A${len(steps)}")
        for name in (name for name in RANGES if re.search(rf"\b{name}\b", block)):
            rows, sheet = (
                [np.ravel(row).tolist() if name != "regression" else row for row in RANGES[name]],
                book.add_worksheet(name),
            )
            for at, row in enumerate(rows):
                sheet.write_row(at, 0, row)
            book.define_name(name, f"={name}!{xl_range_abs(0, 0, len(rows) - 1, len(rows[0]) - 1)}")
        if "daily" in block:
            book.define_name("flows", f"=daily!$B$1:$B${len(_DAYS)}")
    return Book(buffer.getvalue())


@pytest.mark.parametrize(("block", "meaning"), list(zip(BLOCKS, MEANINGS, strict=True)), ids=range(len(BLOCKS)))
def test_each_recipe_does_what_it_says(block, meaning):
    book = workbook(block)
    assert error_cells(book) == []
    assert book.get("answer")[0][0] == pytest.approx(meaning(), rel=1e-6)
