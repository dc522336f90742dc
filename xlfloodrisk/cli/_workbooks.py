"""Commands that make and calculate workbooks."""

import re
from pathlib import Path
from typing import Annotated, Any

import typer

from .._errors import InputError
from .._files import write_whole
from ..records._numbers import parse_number
from ._output import Force, print_rows, remark, require_new, require_other_file, require_suffix, shown

_EXAMPLE = Path(__file__).parent.parent / "examples" / "moose-river.csv"


def demo(folder: Annotated[Path, typer.Argument(metavar="[DIR]")] = Path("flood-demo"), force: Force = False) -> None:
    """Write every template, calculated, and print the headline results."""
    from ..templates._build import calculated_file, open_template
    from ..templates._catalogue import TEMPLATES

    books = {name: open_template(name) for name in TEMPLATES}
    files = {folder / f"{name}.xlsx": calculated_file(book) for name, book in books.items()}
    gauge_file = folder / _EXAMPLE.name
    for path, content in {**files, gauge_file: _EXAMPLE.read_bytes()}.items():
        # Running the demo again is harmless, but a copy that someone has edited is kept.
        require_new(path, force or (path.is_file() and path.read_bytes() == content))
    folder.mkdir(parents=True, exist_ok=True)
    for (name, book), (path, content) in zip(books.items(), files.items(), strict=True):
        write_whole(path, content)
        print(f"{path}: {TEMPLATES[name].title}")
        for result in TEMPLATES[name].results:
            value = book.get(result)[0][0]
            print(f"  {result:<18}{f'{value:,.0f}' if isinstance(value, float) else shown(value)}")
    write_whole(gauge_file, _EXAMPLE.read_bytes())
    print(f"{gauge_file}: a gauge file to try with xlfloodrisk report")


def new(
    template: Annotated[
        str, typer.Argument(help="bridge, diversion, frequency, bulletin17c, appraisal, validation or blank.")
    ],
    file: Annotated[
        Path | None, typer.Argument(help="Default: TEMPLATE.xlsx. An .xlsm holds its own wrappers.")
    ] = None,
    portable: Annotated[bool, typer.Option("--portable", help="Define the functions as LAMBDA names.")] = False,
    force: Force = False,
) -> None:
    """Write one template."""
    from ..templates._build import template_file

    path = file or Path(f"{template.lower()}.xlsx")
    require_suffix(path, ".xlsx", ".xlsm")
    require_new(path, force)
    write_whole(path, template_file(template, path.suffix, portable=portable))
    print(path)


def eval_(formula: Annotated[str, typer.Argument(help='Such as "EXPPROB(0.01, 20)".')]) -> None:
    """Print a formula's result at full precision, with a tab between columns."""
    from ..hosts.embedded._formula import evaluate

    print_rows(evaluate(formula))


def calc(
    path: Annotated[Path, typer.Argument(metavar="BOOK", help="An .xlsx or .xlsm workbook. It is never changed.")],
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="Set a defined name or Sheet!A1. Fill a range with 1,2,3."),
    ] = None,
    names: Annotated[list[str] | None, typer.Option("--get", metavar="NAME", help="Print a result.")] = None,
    output: Annotated[Path | None, typer.Option("-o", "--output", help="Save a copy with fresh values.")] = None,
) -> None:
    """Calculate a workbook without Excel. Error cells are listed with their reasons, and make the exit status 1."""
    from ..hosts.embedded._book import Book
    from ..hosts.embedded._reasons import error_cells

    book = Book.open(path)
    if output:
        require_other_file(output, path)
        require_suffix(output, path.suffix.lower())
    for setting in settings or ():
        name, equals, text = setting.partition("=")
        if not equals:
            raise InputError(f"--set needs NAME=VALUE, not {setting!r}")
        one_cell = book.locate(name.strip())[1].shape == (1, 1)
        book.set(name.strip(), [_typed(part) for part in ([text] if one_cell else re.split("[,;]", text.strip("{}")))])
    results = [book.get(name) for name in names or ()]
    errors = error_cells(book)
    if output:
        write_whole(output, book.to_bytes())
    print_rows([cell for row in result for cell in row] for result in results)
    if not names:
        print(f"{sum(len(sheet.formulas) for sheet in book.sheets)} formulas calculated, {len(errors)} error cells")
    for error in errors:
        remark(str(error))
    if not all(error.intended for error in errors):
        raise typer.Exit(1)


def _typed(text: str) -> Any:
    """What typing `text` into a cell would give, except that nothing becomes a formula."""
    word = text.strip()
    number = parse_number(word.removesuffix("%")) if not re.match(r"0\d|'", word) else None
    if number is not None:
        return number / 100 if word.endswith("%") else number
    return {"": None, "TRUE": True, "FALSE": False}.get(word.upper(), text)


COMMANDS = (demo, new, eval_, calc)
