"""Formulas that differ only in their rows share one rewriting, which must be what each would have had alone."""

import pytest

from tests.support.cases import ROOT
from xlfloodrisk.hosts.embedded._book import Book

AWKWARD = [
    "SUMIF(A{0}:A9,C{0}:C1{0},B$2:B{0})",
    'LEN("A{0} {{x}}")+SUM({{1,2;3,4}})*LOG10(AB{0}:$AB$7)',
    "RISKN(Q{0}!A{0},'Q{0} B{0}'!$B{0}:C{0})+flood_A{0}+A{0}_b+x.A{0}",
    "ABS(A1037001:A{0})+1037002+ABS(A0:A{0})",
    "SUBTOTAL(109,A1:A{0})+SUM(_xlfn.ANCHORARRAY(A{0}))",
    "BULL17C(a{0}:b{0},,XFD{0})+SUM(A{0}:INDEX(B:B,{0}))+SUM({0}:{0})",
    "SUM(A{0}:A9",
]


@pytest.mark.parametrize("name", ["frequency", "study", "validation"])
def test_a_shared_rewriting_is_each_formulas_own(name):
    book = Book.open(ROOT / "workbooks" / f"{name}.xlsx")
    for sheet in book.sheets:
        rewriter = book._rewriter(sheet)
        formulas = [(position, formula.text) for position, formula in sheet.formulas.items()]
        formulas += [((row, 1), text.format(row)) for text in AWKWARD for row in (2, 37, 4000)]
        for position, text in formulas:
            assert rewriter.rewrite(text, position, is_array=False) == rewriter._rewrite(text, position, is_array=False)


def test_calculating_leaves_the_formulas_as_they_were():
    book = Book.open(ROOT / "workbooks/bridge.xlsx")
    before = [formula.text for sheet in book.sheets for formula in sheet.formulas.values()]
    book.calculate()
    assert [formula.text for sheet in book.sheets for formula in sheet.formulas.values()] == before
