"""The Checks sheet, and the two lines of a Report that answer to it."""

from collections.abc import Mapping
from typing import NamedTuple

from .page import Column, Page, Role
from .phrases import phrase
from .workbook import Kit


class Explained(NamedTuple):
    """A test, and the words (as `phrase` takes them) that give the cause and the cure when it fails."""

    test: str
    why: str


def checks(kit: Kit, tests: Mapping[str, str | Explained]) -> Page:
    """Each test is an expression that is TRUE when all is well; an error counts as a failure.

    Only the first failure is explained, so a cause must come before its effects.
    """
    page = Page(kit, "Checks", "Checks", "Every check must pass before the report is issued", role=Role.CHECKS)
    page.gap()
    page.line(
        "checks_ok", "All checks pass", '=COUNTIF([checks.verdict:all],"OK")=ROWS([checks.verdict:all])', named=True
    )
    # Not coloured: a conditional format on a TRUE or FALSE formula crashes LibreOffice 25.2 when it prints.
    page.line("version", "Version of xlfloodrisk", "=FLOODVERSION()")
    page.gap()
    conditions = [test.test if isinstance(test, Explained) else test for test in tests.values()]
    verdicts = [f'=IFERROR(IF({condition},"OK","CHECK"),"CHECK")' for condition in conditions]
    columns = [
        Column("test", "Check", values=list(tests), span=7, left=True),
        Column("verdict", "Result", values=verdicts),
    ]
    page.table("checks", len(tests), columns)
    page.verdicts("checks.verdict", "OK")
    page.heading("Remarks")
    page.remark("failure", "On the first check that fails", _first_failure(tests), lines=4)
    return page


def _first_failure(tests: Mapping[str, str | Explained]) -> str:
    row = 'MATCH("CHECK",[checks.verdict:all],0)'
    # NA() falls back on the check's own words, as does an explanation whose figures are errors.
    reason = "NA()"
    for at, test in enumerate(tests.values(), start=1):
        if isinstance(test, Explained):  # nested, since LibreOffice's CHOOSE takes only 30 choices
            reason = f"IF({row}={at},{phrase(test.why)},{reason})"
    quoted = f'"This check fails: “"&INDEX([checks.test:all],{row})&"”."'
    return f'=IF([checks_ok],"None fails",IFERROR({reason},{quoted}))'


def headline(page: Page, finding: str, *, lines: int = 3) -> None:
    """The Report's finding, a text expression. While a check fails it gives way to the reason."""
    page.text(f'=IF([checks_ok],{finding},"Nothing is recommended. "&[failure])', "finding", lines=lines)
    page.gap(5)


def status_line(page: Page) -> None:
    page.gap(4)
    page.remark(
        "status", "Workbook checks", '=IF([checks_ok],"All passed","FAILED: do not issue. See the Checks sheet.")'
    )
    page.verdicts("status", "All passed")
