"""`eval` and `calc` on workbooks that we did not build."""

import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from tests.support.cases import MOOSE, printed
from xlfloodrisk import call


@pytest.fixture
def book(cli):
    """Builds book.xlsx, with the Moose River peaks in column A, from formulas by address."""

    def build(cells=(), arrays=(), spills=(), names=()):
        with xlsxwriter.Workbook("book.xlsx") as workbook:
            sheet = workbook.add_worksheet("My data")
            sheet.write_column("A1", ["Peak", *MOOSE], workbook.add_format({"bold": True}))
            sheet.write_column("B1", [10, 100, 1000])
            for name, definition in {
                "peaks": "'My data'!$A$1:$A$80",
                "period": "'My data'!$B$2",
                **dict(names),
            }.items():
                workbook.define_name(name, f"={definition}")
            for address, formula in dict(cells).items():
                sheet.write(address, formula)
            for address, formula in dict(arrays).items():
                sheet.write_array_formula(address, formula)
            for address, formula in dict(spills).items():
                sheet.write_dynamic_array_formula(address, formula)
            chart = workbook.add_chart({"type": "line"})
            chart.add_series({"values": "='My data'!$A$2:$A$69"})
            sheet.insert_chart("K1", chart)
        return Path("book.xlsx")

    return build


def stored(path, area):
    return [[cell.value for cell in row] for row in openpyxl.load_workbook(path, data_only=True).active[area]]


def test_eval_prints_full_precision_and_tabs(cli):
    assert cli("eval", "EXPPROB(0.01,20)").stdout == f"{call('EXPPROB', 0.01, 20)!r}\n"
    assert cli("eval", "=PVF(0,{1,2;3,4})").stdout == "1\t2\n3\t4\n"
    assert cli("eval", 'EAD({0.5,0;0.1,100;0.01,500},,,"flat")').stdout == "52\n"


@pytest.mark.parametrize(
    ("formula", "reason"),
    [("RISKN(0.5,2)", "#NUM! RISKN: T must be"), ("RISKN(", "not a formula"), ("RISKN(A1,2)", "stand alone")],
)
def test_eval_fails_in_one_line(cli, formula, reason):
    result = cli("eval", formula)
    assert (result.returncode, result.stdout, result.stderr.count("\n")) == (1, "", 1)
    assert reason in result.stderr


@pytest.mark.parametrize(
    "formula",
    [
        "=FLOODQ(peaks,100)",
        "=floodq(A:A,period,,)",
        "=[1]!FLOODQ(peaks,100)",
        r"='C:\Users\o''neil\xlfloodrisk.xlam'!FLOODQ(peaks,100)",
        "=_xludf.FLOODQ(growing,100)",
        "=design",
        "=ROUND(FLOODQ(peaks,B2:B3),6)",
        "=MAX(ABS(FLOODQ(peaks,B1:B2)))",
    ],
)
def test_moose_river_however_the_call_is_spelled(cli, book, formula):
    names = {"growing": "'My data'!$A$2:INDEX('My data'!$A:$A,COUNTA('My data'!$A:$A))", "design": "FLOODQ(peaks,100)"}
    result = cli("calc", book({"D1": formula}, names=names), "--get", "'My data'!D1")
    assert (result.returncode, float(result.stdout)) == (0, printed("4955.6"))


def test_array_formulas_fill_their_area(cli, book):
    path = book({"F1": "=SUM(D1:D3)", "F2": "=B1:B3*2"}, arrays={"D1:D3": "=RISKN(B1:B3,1)", "E1:E2": "=LOG10(B1:B3)"})
    assert cli("calc", path, "--set", "period=50", "-o", "out.xlsx").returncode == 0
    expected = [[0.1, 1, 0.121], [0.02, 1.69897, 100], [0.001, None, None]]
    assert stored("out.xlsx", "D1:F3") == [pytest.approx(row, abs=1e-5) for row in expected]
    assert cli("calc", "out.xlsx", "--get", "My data!D2").stdout == "0.02\n"


def test_a_dynamic_array_takes_its_size_unless_blocked(cli, book):
    path = book(
        {"G2": "in the way", "H1": "=ROWS(_xlfn.ANCHORARRAY(D1))"},
        spills={"D1": "=FLOODFIT(peaks)", "G1": "=RISKN(B1:B3,1)"},
    )
    result = cli("calc", path, "-o", "out.xlsx")
    assert result.stderr == "'My data'!G1: #SPILL! the array would overwrite other cells, in =RISKN(B1:B3,1)\n"
    assert stored("out.xlsx", "D4:E4") == [["n", 68]]
    assert stored("out.xlsx", "G2:H2")[0][0] == "in the way"
    assert stored("out.xlsx", "H1:H1") == [[6]]


def test_every_error_cell_is_listed_with_its_reason(cli, book):
    cells = {
        "D1": "=RISKN(0.5,10)",
        "D2": "=SUM(D1)",
        "D3": "=ISERROR(RISKN(0.5,1))",
        "D4": "=1/0",
        "D5": "=SUMPRODUCT(--ISERROR(D1:D4))",
    }
    result = cli("calc", book(cells), "--get", "My data!D3", "--get", "My data!D5")
    assert (result.returncode, result.stdout) == (1, "TRUE\n3\n")
    assert result.stderr.splitlines() == [
        "'My data'!D1: #NUM! RISKN: T must be a return period of 1 year or more, not 0.5",
        "'My data'!D2: #NUM! passed on from 'My data'!D1",
        "'My data'!D4: #DIV/0! division by zero, in =1/0",
    ]


def test_saving_changes_only_the_values(cli, book):
    path = book({"D1": "=[1]!RISKN(period,25)"})
    before = path.read_bytes()
    cli("calc", path, "--set", "My data!C9==1+1 <&>", "-o", "out.xlsx")
    old, new = zipfile.ZipFile(path), zipfile.ZipFile("out.xlsx")
    assert [name for name in old.namelist() if old.read(name) != new.read(name)] == ["xl/worksheets/sheet1.xml"]
    sheet = openpyxl.load_workbook("out.xlsx").active
    assert (sheet["D1"].value, sheet["A1"].font.bold) == ("=[1]!RISKN(period,25)", True)
    assert (sheet["C9"].value, sheet["C9"].data_type) == ("=1+1 <&>", "s")
    assert stored("out.xlsx", "D1:D1") == [[call("RISKN", 100, 25)]]
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (("book.xlsx", "-o", "book.xlsx"), "never changed"),
        (("book.xlsx", "--set", "nothing=1", "-o", "out.xlsx"), "names: peaks, period"),
        (("book.xlsx", "--set", "My data!D1=1"), "holds a formula"),
        (("book.xlsx", "--get", "Other!A1"), "no sheet 'Other'"),
        (("book.xlsx", "-o", "missing/out.xlsx"), "cannot write"),
        (("absent.xlsx",), "cannot read"),
        ((__file__,), "not an .xlsx workbook"),
        (("book.xlsx", "--nonsense"), "--nonsense"),
    ],
)
def test_calc_fails_in_one_line_and_writes_nothing(cli, book, arguments, reason):
    book({"D1": "=1"})
    result = cli("calc", *arguments)
    assert result.returncode != 0 and result.stderr.count("\n") == 1 and reason in result.stderr
    assert [path.name for path in Path().iterdir()] == ["book.xlsx"]
