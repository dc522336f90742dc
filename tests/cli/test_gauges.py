"""`peaks`, `report` and `batch`."""

import csv
import json
import os
import signal
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import xlsxwriter

from tests.records.test_agency_formats import POT, RDB
from tests.support.books import report_text, results
from tests.support.cases import MOOSE, ROOT, printed
from xlfloodrisk import call
from xlfloodrisk.hosts.embedded._book import Book

EXAMPLE = ROOT / "xlfloodrisk/examples/moose-river.csv"
HOSTILE = '=HYPERLINK("x")'


def write_sites(name, count, years=30):
    flows = np.random.default_rng(1).gumbel(100, 20, (count, years)).round(1)
    rows = [f"S{site},{1950 + year},{flow}" for site in range(count) for year, flow in enumerate(flows[site])]
    Path(name).write_text("\n".join(["Station,Year,Flow", *rows]) + "\n")
    return flows


def write_hostile():
    with open("hostile.csv", "w", newline="") as file:
        csv.writer(file).writerows(
            [
                ("Station", "Year", "Flow"),
                (HOSTILE, 1900, "n/a"),
                *((HOSTILE, 1947 + at, q) for at, q in enumerate(MOOSE)),
            ]
        )


def test_peaks_prints_csv_and_remarks_apart(cli):
    Path("gauge.xlsx").write_text(RDB)
    result = cli("peaks", "gauge.xlsx", "--site", "00000001")
    assert result.stdout.splitlines()[:3] == [
        "site,year,date,flow,codes,used",
        '00000001,1903,,9000,"7,Bm",yes',
        "00000001,1939,,,7,no",
    ]
    assert "left out (code 6: regulation or diversion; see --exclude-codes): 1954-01-05" in result.stderr
    Path("again.csv").write_text(result.stdout)
    assert cli("peaks", "again.csv").stdout == result.stdout


def test_report_from_the_shipped_example(cli):
    assert cli("report", EXAMPLE).stdout == "moose-river-report.xlsx: 100-year flood 4,955.6 ft³/s\n"
    stored = openpyxl.load_workbook("moose-river-report.xlsx", data_only=True)
    ((sheet, cell),) = stored.defined_names["flood_100yr"].destinations
    assert stored[sheet][cell].value == printed("4955.6")
    text = report_text(Book.open(Path("moose-river-report.xlsx")))
    assert "Moose River at Victory, Vermont (01134500)" in text and "Source: moose-river.csv." in text


def test_json_agrees_with_the_workbook_and_a_name_stays_text(cli):
    write_hostile()
    figures = json.loads(cli("report", "hostile.csv", "--json", "--dist", "LP3", "-o", "out.xlsx").stdout)
    book = Book.open(Path("out.xlsx"))
    assert results(book, "flood_100yr", "design_100yr", "checks_ok") == [
        figures["flood_100yr"],
        figures["design_100yr"],
        True,
    ]
    assert (figures["flood_100yr"], figures["n"], figures["unit"]) == (call("FLOODQ", MOOSE, 100, "lp3"), 68, "")
    assert book.get("left_out")[0] == ["1900", None, "no flow is given"] and "ft³" not in report_text(book)
    assert results(book, "site_name") == HOSTILE and not book.holds_formula("site_name")
    assert cli("peaks", "hostile.csv").stdout.splitlines()[1].startswith("\"'=HYPERLINK")


def test_a_firms_own_template_keeps_everything_but_its_values(cli):
    with xlsxwriter.Workbook("firm.xlsx") as book:
        sheet = book.add_worksheet("Our style")
        sheet.write_column("D1", ["gumbel", "=FLOODQ(peaks,100,distribution)", "old name"])
        sheet.write_column("B1", range(90))
        for name, cells in {
            "peaks": "$A$1:$B$90",
            "distribution": "$D$1",
            "flood_100yr": "$D$2",
            "site_name": "$D$3",
            "design_100yr": "$D$4",
        }.items():
            book.define_name(name, f"='Our style'!{cells}")
        chart = book.add_chart({"type": "scatter"})
        chart.add_series({"categories": "='Our style'!$A$1:$A$90", "values": "='Our style'!$B$1:$B$90"})
        sheet.insert_chart("F2", chart)
        sheet.insert_image("F20", ROOT / "docs/study.png")
    assert cli("report", EXAMPLE, "--template", "firm.xlsx", "-o", "out.xlsx").returncode == 0
    assert results(Book.open(Path("out.xlsx")), "flood_100yr", "design_100yr") == [
        printed("4689.6"),
        call("DESIGNQ", MOOSE, 100, "gumbel"),
    ]
    old, new = zipfile.ZipFile("firm.xlsx"), zipfile.ZipFile("out.xlsx")
    assert [name for name in old.namelist() if old.read(name) != new.read(name)] == ["xl/worksheets/sheet1.xml"]


@pytest.mark.parametrize(
    ("content", "reason"), [(RDB, "--site"), (POT, "POTQ"), ("Flow\n" + "5\n" * 9, "all peaks are equal")]
)
def test_a_report_that_cannot_be_made_is_one_line_and_no_file(cli, content, reason):
    Path("gauge.txt").write_text(content)
    result = cli("report", "gauge.txt", "-o", "out.xlsx")
    assert result.returncode == 1 and result.stderr.count("\n") == 1 and reason in result.stderr
    assert not Path("out.xlsx").exists()


def test_batch_goes_on_past_bad_sites(cli):
    flows = write_sites("many.csv", 40)
    Path("many.csv").write_text(Path("many.csv").read_text() + "S3,1999,oops\nShort,1950,5\n")
    write_hostile()
    assert (
        cli("batch", "many.csv", "absent.csv", "host*.csv", "-o", "out.csv").stdout
        == "out.csv: 40 of 43 sites analysed\n"
    )
    with open("out.csv", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert float(rows[39]["flood_100yr"]) == pytest.approx(call("FLOODQ", flows[39], 100), rel=1e-12)
    assert "'oops'" in rows[3]["error"] and "5 are needed" in rows[40]["error"] and "cannot read" in rows[41]["error"]
    assert rows[42]["site"] == f"'{HOSTILE}"


def test_batch_into_a_workbook(cli):
    write_hostile()
    cli("batch", "hostile.csv", "-o", "out.xlsx")
    headings, cells = openpyxl.load_workbook("out.xlsx")["Sites"].rows
    row = {heading.value: cell for heading, cell in zip(headings, cells, strict=True)}
    assert (row["site"].value, row["site"].data_type, row["flood_100yr"].value) == (HOSTILE, "s", printed("4955.6"))


def test_batch_replaces_only_its_own_output(cli):
    for name in ("a.csv", "b.csv"):
        write_sites(name, 1)
    before = Path("a.csv").read_text()
    assert "--force" in cli("batch", "-o", "a.csv", "b.csv").stderr  # what a shell makes of -o *.csv
    assert Path("a.csv").read_text() == before
    for name in ("out.csv", "out.xlsx") * 2:
        assert cli("batch", "a.csv", "-o", name).returncode == 0
    assert "--force" in cli("report", "a.csv", "-o", "out.xlsx").stderr
    assert cli("batch", "-o", "a.csv", "b.csv", "--force").returncode == 0 and Path("a.csv").read_text() != before


def test_report_replaces_its_own_output_until_someone_edits_it(cli):
    assert [cli("report", EXAMPLE, "--dist", "EV1", "-o", "out.xlsx").returncode for _ in range(2)] == [0, 0]
    assert results(Book.open(Path("out.xlsx")), "flood_100yr", "checks_ok") == [printed("4689.6"), True]
    openpyxl.load_workbook("out.xlsx").save("out.xlsx")
    assert "--force" in cli("report", EXAMPLE, "-o", "out.xlsx").stderr


def test_ctrl_c_inside_the_engine_is_quiet_and_writes_nothing(cli, monkeypatch):
    calls = []

    def interrupted(*cells):
        calls.append(cells)
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr("xlfloodrisk.hosts.embedded._engine.call", interrupted)
    result = cli("new", "bridge")
    assert (result.returncode, result.stderr, len(calls), list(Path().iterdir())) == (130, "", 1, [])


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize("interrupt", ["SIGINT", "SIGTERM"])
def test_an_interrupted_batch_leaves_the_old_file(cli, interrupt):
    write_sites("many.csv", 3000)
    Path("out.csv").write_text("yesterday's")
    command = [sys.executable, "-m", "xlfloodrisk", "batch", "many.csv", "-o", "out.csv", "--force"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, start_new_session=True
    ) as process:
        with pytest.raises(subprocess.TimeoutExpired):
            process.wait(2)
        (os.killpg if interrupt == "SIGINT" else os.kill)(process.pid, getattr(signal, interrupt))  # as a terminal does
        _, errors = process.communicate(timeout=60)
    assert process.returncode == 130 and "Traceback" not in errors
    assert Path("out.csv").read_text() == "yesterday's" and len(list(Path().iterdir())) == 2
