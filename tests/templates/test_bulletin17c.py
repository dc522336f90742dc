from collections import Counter

import pytest

from tests.support.books import report_text, results, template
from tests.support.cases import FREQUENCY, bulletin_17c, flat
from xlfloodrisk.hosts.embedded._reasons import error_cells


def filled(name, **inputs):
    record, thresholds = bulletin_17c(name)
    return template("bulletin17c", record=flat(record), thresholds=flat([[*row, None] for row in thresholds]), **inputs)


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("b17c_ex2_orestimba", {"Gauged": 52, "Low outlier": 30}),
        ("b17c_ex4_arkansas", {"Gauged": 81, "Historic": 3, "Interval": 1}),
    ],
)
def test_published_records_give_peakfqs_flood_and_are_marked(name, kinds):
    book = filled(name)
    assert results(book, "flood_100yr", "checks_ok") == [
        pytest.approx(FREQUENCY[name]["peakfq_7_5_1"]["q"][7], rel=1e-3),
        True,
    ]
    assert Counter(filter(None, flat(book.get("Record!E5:E304")))) == kinds and not error_cells(book)


def test_the_report_follows_the_skew_option():
    assert "That is the station skew" in report_text(template("bulletin17c"))
    assert "by the hwn method" in report_text(template("bulletin17c", regional_skew=0, regional_mse=0.08))


def test_a_record_needs_no_thresholds():
    book = template("bulletin17c", thresholds=[])
    assert results(book, "checks_ok") is True and not error_cells(book)


@pytest.mark.parametrize("inputs", [{"regional_skew": 0.2}, {"thresholds": [1900, 1950, 0]}, {"low_threshold": "some"}])
def test_bad_inputs_fail_the_checks(inputs):
    assert results(template("bulletin17c", **inputs), "checks_ok") is False
