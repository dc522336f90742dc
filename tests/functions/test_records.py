"""EXTENDRECORD, DAILYMAX and DAILYPOT."""

import datetime

import numpy as np
import pandas as pd
import pytest

from tests.support.reference import case, check
from xlfloodrisk import CellError, InputError, call
from xlfloodrisk.frequency import daily_maxima, daily_peaks, extend_record

_LOGS = np.random.default_rng(5).multivariate_normal([3, 2], [[0.09, 0.056], [0.056, 0.04]], 70)
LONG = [[1950.0 + row, 10**value] for row, value in enumerate(_LOGS[:, 0])]
SHORT = [[1950.0 + row, 10**value] for row, value in enumerate(_LOGS[:, 1])][55:]


def suwanee(name):
    published = case(name)
    inputs = published["inputs"]
    long = dict(enumerate(inputs["long_earlier"] + inputs["long_concurrent"], inputs["long_earlier_first_year"]))
    return published, dict(enumerate(inputs["short_concurrent"], inputs["concurrent_first_year"])), long


def added(short, long, method):
    rows = call("EXTENDRECORD", list(short.items()), list(long.items()), method)
    return np.log10([[long[year], flow] for year, flow, origin in rows if origin == "extended"]).T


def test_suwanee_creek_against_bulletin_17c():
    published, short, long = suwanee("move3_suwanee")
    extension, (x, y) = extend_record(short, long), added(short, long, None)
    found = {"r": extension.correlation, "mean": extension.mean, "variance": extension.variance, "ne": len(y)}
    check(published, {**found, "a": y.mean(), "b": y.std() / x.std(), "xe_mean": x.mean(), "flows": 10**y})
    assert extension.variance**0.5 == pytest.approx(case("move2_suwanee")["expected"]["sd"], abs=5e-10)


def test_move1_against_smwrstats():
    published, short, long = suwanee("move1_suwanee")
    slope, intercept = np.polyfit(*added(short, long, "move1"), 1)
    # Its figures are printed to eight decimals.
    assert [intercept, slope] == pytest.approx(published["expected"]["intercept_slope"], abs=5e-9)


def test_the_joined_record_has_the_long_records_moments_and_goes_on_to_other_functions():
    rows, extension = call("EXTENDRECORD", SHORT[::-1], LONG), extend_record(dict(SHORT), dict(LONG))
    logs, plain = np.log10([flow for _, flow, _ in rows]), [row[:2] for row in rows]
    assert (logs.mean(), logs.var(ddof=1)) == pytest.approx((extension.mean, extension.variance))
    assert [row[0] for row in rows] == list(range(2005 - extension.years_gained, 2020))
    assert [row[:2] for row in rows if row[2] == "gauged"] == SHORT
    for name, cells in (("FLOODQ", (100,)), ("FLOODCURVE", ()), ("BULL17C", (100,)), ("TRENDFIT", ())):
        assert (
            call(name, rows, *cells)
            == call(name, [["Year", "Flow", "From"], *rows], *cells)
            == call(name, plain, *cells)
        )
    assert "limits on this record are too narrow" in call("FLOODWHY", "EXTENDRECORD", SHORT, LONG, "move1")


def serial(text):
    return float((datetime.date.fromisoformat(text) - datetime.date(1899, 12, 30)).days)


def daily(first_day, flows):
    return [[serial(first_day) + day, flow] for day, flow in enumerate(flows)]


def orestimba(name):
    published = case(name)
    return published, daily(published["inputs"]["first_day"], published["inputs"]["daily_flows"])


def flows_of(*cells):
    return [flow for _, flow in call(*cells)]


def test_orestimba_creek_against_ukfe_extremes_and_bestfit():
    published, series = orestimba("nday_maxima")
    check(published, {f"d{days}": flows_of("DAILYMAX", series, days) for days in (1, 3, 7, 30)})
    published, series = orestimba("pot_runs")
    check(published, {f"r{gap}": flows_of("DAILYPOT", series, 300, gap) for gap in (1, 3, 7)})
    published, series = orestimba("pot_bestfit")
    check(published, {"peaks": flows_of("DAILYPOT", series, 650, 5, "bestfit")})


def river(**floods):
    """A flow of 1 from July 1999 to 2004, but for the days given."""
    series = daily("1999-07-01", [1.0] * 2011)
    for day, flow in floods.items():
        series[int(serial(day[1:].replace("_", "-")) - series[0][0])][1] = flow
    return series


def test_part_years_and_gaps_are_left_out_and_named():
    series = river(_2001_03_01=90, _2001_03_02=None, _2001_03_03=80, _2002_09_30=31, _2002_10_01=61, _2004_02_29=7)
    assert call("DAILYMAX", series, 3) == [[2000, 1], [2002, 11], [2003, 21], [2004, 3]]
    assert "left out, with the days that they lack: 1999 (273), 2001 (1), 2005 (273)" in call(
        "FLOODWHY", "DAILYMAX", series
    )
    assert call("DAILYMAX", series, 2, None, 0.9)[1] == [2001, 45.5]
    assert call("DAILYMAX", series, 2, 1) == [[2000, 1], [2002, 46], [2003, 1], [2004, 4]]


def test_dates_may_be_typed_in_any_order_and_before_1900():
    days = pd.date_range("1898-10-01", "1900-09-30")
    flows = pd.Series(np.arange(len(days)) % 100.0, days)
    for dates in (days.strftime("%d/%m/%Y"), days.strftime("%Y%m%d").astype(float), days.to_pydatetime()):
        series = [["Date", "Flow"], *list(map(list, zip(dates, flows, strict=True)))[::-1]]
        assert call("DAILYMAX", series, 3) == [[1899, 98], [1900, 98]]
        assert call("DAILYPOT", series, 90)[::6] == [["1899-01-08", 99], [serial("1900-08-31"), 99]]
    assert daily_maxima(flows, 3).to_dict("list") == {"flow": [98, 98], "missing": [0, 0]}
    assert daily_peaks(flows, 90).index[0] == pd.Timestamp("1899-01-08")


def test_peaks_over_a_threshold_count_days_and_not_rows():
    series = river(_2000_01_01=9, _2000_01_04=12, _2000_01_08=8, _2003_05_05=5, _2003_07_01=6, _2003_09_01=6)
    series = [row for row in series if not serial("2003-07-01") < row[0] < serial("2003-09-01")]
    expected = [("2000-01-04", 12), ("2000-01-08", 8), ("2003-07-01", 6), ("2003-09-01", 6)]
    assert call("DAILYPOT", series, 5, 3) == [[serial(day), flow] for day, flow in expected]
    assert "leaves 5.34 years for POTQ: 61 after 2003-07-01" in call("FLOODWHY", "DAILYPOT", series, 5)


@pytest.mark.parametrize(
    ("name", "cells", "message"),
    [
        ("EXTENDRECORD", (LONG, SHORT), "give the short record first"),
        ("EXTENDRECORD", (SHORT[:9], LONG), "share 9 years"),
        ("EXTENDRECORD", ([flow for _, flow in SHORT], LONG), "must be two columns"),
        ("EXTENDRECORD", ([*SHORT, SHORT[0]], LONG), "2 flows for the water year 2005"),
        ("EXTENDRECORD", (SHORT, [[1949, 0], *LONG]), "peak of 0 in 1949"),
        (
            "EXTENDRECORD",
            ([[year, 1 / flow] for year, flow in SHORT], LONG, "move1"),
            "correlation of short and long is -",
        ),
        ("DAILYMAX", (river(_2001_03_01=-999),), "row 610 must be a flow of 0 or more"),
        ("DAILYMAX", (river(_2001_03_01=9999),), "row 610 is 9999"),
        ("DAILYMAX", (river(_2001_03_01=CellError("#N/A")),), "row 610 holds #N/A"),
        ("DAILYMAX", ([*river(), [serial("2000-01-01") + 0.5, 3]],), "row 2012 repeats the date of series, row 185"),
        ("DAILYMAX", ([*river(), [None, 3]],), "row 2012 must start with a date"),
        ("DAILYMAX", (river()[:300],), "the fullest, 2000, lacks 158 days"),
        ("DAILYMAX", (LONG,), "must start with dates"),
        ("DAILYPOT", (river()[::30], 0), "must hold daily flows"),
        ("DAILYPOT", (river(), 1), "no flow above the threshold 1"),
        ("DAILYPOT", ([["01/02/2000", 1], ["02/02/2000", 2]], 1), "day or its month first; give them as real dates"),
    ],
)
def test_refusals(name, cells, message):
    with pytest.raises(InputError, match=message):
        call(name, *cells)
