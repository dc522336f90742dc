"""Commands that put the functions into Excel and LibreOffice."""

from pathlib import Path
from types import ModuleType
from typing import Annotated

import typer

from .._errors import InputError
from .._files import write_whole
from ._output import Force, require_new, require_suffix

Host = Annotated[str | None, typer.Option(help="excel or libreoffice. Default: each that is present.")]


def _hosts(chosen: str | None) -> list[ModuleType]:
    from .._domains import choose
    from ..hosts.excel import _install as excel
    from ..hosts.libreoffice import _install as libreoffice

    hosts = {"excel": excel, "libreoffice": libreoffice}
    if chosen:
        return [hosts[choose("--host", chosen.lower(), hosts)]]
    if present := [host for host in hosts.values() if host.is_present()]:
        return present
    raise InputError(
        "found neither Excel for Windows nor LibreOffice; for Excel on a Mac or the web, use new --portable"
    )


def install(
    host: Host = None,
    output: Annotated[Path | None, typer.Option("-o", "--output", help="Only build this .xlam or .oxt file.")] = None,
    python: Annotated[str | None, typer.Option(help="With --output: the interpreter that the file will start.")] = None,
    force: Force = False,
) -> None:
    """Install the add-in for this user."""
    from ..templates._catalogue import TEMPLATES

    titles = {name: template.title for name, template in TEMPLATES.items()}
    if output:
        require_suffix(output, ".xlam", ".oxt")
        require_new(output, force)
        (builder,) = _hosts("excel" if output.suffix.lower() == ".xlam" else "libreoffice")
        write_whole(output, builder.build(python, titles))
        print(output)
    elif python:
        raise InputError("--python needs --output; an installed add-in uses the Python that installed it")
    else:
        for present in _hosts(host):
            print(f"{present.NAME}: {present.install(titles)}")


def uninstall(host: Host = None) -> None:
    """Remove the add-in."""
    for present in _hosts(host):
        print(f"{present.NAME}: {present.uninstall()}")


def doctor(host: Host = None) -> None:
    """Check each link from a cell to Python, and say how to mend a broken one."""
    healthy = True
    for present in _hosts(host):
        print(present.NAME)
        for link, detail, remedy in present.diagnose():
            print(
                f"  {'FAIL' if remedy else 'ok':<5}{link}: {detail}"
                + (f"\n       To mend it, {remedy}." if remedy else "")
            )
            healthy = healthy and not remedy
    if not healthy:
        raise typer.Exit(1)


COMMANDS = (install, uninstall, doctor)
