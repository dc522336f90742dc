import openpyxl
import pytest

from tests.support.books import results, template
from tests.support.cases import ROOT
from xlfloodrisk.hosts.embedded._reasons import error_cells
from xlfloodrisk.templates._catalogue import TEMPLATES

pytestmark = pytest.mark.parametrize("name", [name for name, template in TEMPLATES.items() if template.results])


def test_the_example_passes_its_checks_with_no_error_cells(name):
    book = template(name)
    assert results(book, "checks_ok") is True
    assert error_cells(book) == []


def test_results_are_live_and_only_inputs_are_unlocked(name):
    assert all(template(name).holds_formula(result) for result in TEMPLATES[name].results)
    for sheet in openpyxl.load_workbook(ROOT / "workbooks" / f"{name}.xlsx"):
        assert sheet.protection.sheet and sheet.print_area
        assert not [c for row in sheet for c in row if c.data_type == "f" and not c.protection.locked]
