"""The sheets and lines that every study has."""

from collections.abc import Sequence

from .marks import END_MARK, UNUSED_MARK
from .page import Page, Role
from .phrases import sentence
from .styles import TEXT
from .workbook import Kit

_PRINTING = (
    "The whole workbook prints in ten pages or fewer. Grey tabs hold workings and are not printed; nor are empty or "
    "very long input sheets, or rows that were added since the file was made. To print those, clear the sheet's print "
    "area. Hidden sheets hold the charts' data."
)


def pick(row: int, summary: str) -> str:
    """One value of a function's summary. LibreOffice's VLOOKUP cannot match the labels that an add-in returns."""
    return f"INDEX({summary},{row},2)"


def about(kit: Kit, purpose: str, sections: dict[str, Sequence[str]], example: Sequence[str] = ()) -> None:
    """The `example` paragraphs are formulas that give nothing once the example has gone."""
    page = Page(kit, "About", kit.title, "About this workbook", role=Role.ABOUT)
    page.gap()
    page.text(purpose, "finding", lines=len(purpose) // 100 + 1)
    for heading, paragraphs in sections.items():
        page.heading(heading)
        for paragraph in paragraphs:
            page.text(paragraph)
    page.heading("Printing and key")
    page.text(_PRINTING)
    for style, sample, meaning in (
        (
            "input",
            "Input",
            "Type or paste here. Every other cell is locked, without a password (Review, Unprotect Sheet).",
        ),
        ("value", "Working", "Calculated, or a fixed figure such as a return period."),
        ("result", "Result", "Calculated, with a defined name which other sheets and scripts can rely on."),
    ):
        page.put(page.row, 0, sample, kit.format(style, align="center", locked=True))
        page.put(page.row, 1, meaning, kit.format("label", indent=1), span=page.columns - 1)
        page.gap(18)
    page.gap()
    page.text(sentence("Calculated by xlfloodrisk {version}."), "note")
    for paragraph in example:
        page.text(paragraph, "note")


def project_inputs(page: Page, flow_unit: str = "") -> None:
    page.heading("Project")
    page.input("site_name", "Site", None, number=TEXT)
    page.input("client", "Client", None, number=TEXT)
    page.input("prepared_by", "Prepared by", None, number=TEXT)
    if flow_unit:
        page.input("flow_unit", "Unit of flow", flow_unit, note="A label only; nothing is converted.")


def report_page(kit: Kit, columns: int = 8) -> Page:
    credits = '=[site_title]&IF([client]="",""," | for "&[client])&IF([prepared_by]="",""," | by "&[prepared_by])'
    return Page(kit, "Report", kit.title, credits, columns=columns, role=Role.REPORT)


def unless_used(condition: str, otherwise: str = '""') -> str:
    """A formula for an input's unit."""
    return f'=IF({condition},{otherwise},"{UNUSED_MARK}")'


def counted(cells: str, words: str = "") -> str:
    """The subtitle of a long table, which shows a reader of a printout whether it holds every row."""
    return f'="Rows filled: "&FIXED(COUNTA({cells}),0)&". {words}"'


def overflow_guard(page: Page, table: str) -> None:
    """Mark the row under an input table, so that a check notices a paste that ran past the end."""
    page.put(page.row, 0, END_MARK, page.kit.format("note"))
    first = next(cells for key, cells in page.kit.cells.items() if key.startswith(f"{table}."))
    page.kit.register(f"{table}_end", first._replace(row=page.row, rows=1, in_table=False))
    page.kit.register(f"{table}_beyond", first._replace(row=page.row, column=1, rows=1, in_table=False))
    page.row += 1


def fits_table(table: str) -> str:
    return f'AND([{table}_end]="{END_MARK}",[{table}_beyond]="")'
