import numpy as np
import pytest

from tests.support.books import report_text, results, template
from tests.support.cases import MOOSE, SERIES_X, printed
from xlfloodrisk import call
from xlfloodrisk.frequency._distributions import DISTRIBUTIONS
from xlfloodrisk.hosts.embedded._reasons import error_cells


def test_the_example_is_moose_river():
    book = template("frequency")
    assert results(book, "flood_100yr", "design_100yr") == [
        printed("4955.6"),
        pytest.approx(call("DESIGNQ", MOOSE, 100)),
    ]
    assert "68 annual peaks from 1947 to 2014" in report_text(book)


@pytest.mark.parametrize("dist", DISTRIBUTIONS)
def test_own_peaks_under_every_distribution(dist):
    book = template("frequency", peaks=SERIES_X, peak_years=[], distribution=dist.upper())
    assert results(book, "flood_100yr", "checks_ok") == [call("FLOODQ", SERIES_X, 100, dist), True]
    assert "short record" in report_text(book) and not error_cells(book)


def test_five_hundred_rising_peaks():
    peaks = list(np.random.default_rng(1).gumbel(100, 20, 500) + np.arange(500) / 5)
    book = template("frequency", peaks=peaks, peak_years=list(range(1500, 2000)))
    assert "The peaks rise significantly" in report_text(book) and results(book, "checks_ok") is True


@pytest.mark.parametrize(
    "inputs", [{"peaks": [*MOOSE, "lost"]}, {"peaks": [*MOOSE, 2000]}, {"distribution": "weibull"}]
)
def test_bad_inputs_fail_the_checks(inputs):
    assert results(template("frequency", **inputs), "checks_ok") is False
