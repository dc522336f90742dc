import itertools
import re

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


def test_formulas_keep_within_excels_limits(name):
    """LibreOffice and the engine allow more, but Excel would refuse the file."""
    for formula in {element.text for sheet in template(name).sheets for element in sheet.formulas.values()}:
        texts, code = re.findall(r'"((?:[^"]|"")*)"', formula), re.sub(r'"[^"]*"', "", formula)
        depth = max(itertools.accumulate((character == "(") - (character == ")") for character in code), default=0)
        assert len(formula) <= 8192 and depth <= 64 and max(map(len, texts), default=0) <= 255, formula[:80]
