"""The templates by name."""

from collections.abc import Callable
from typing import NamedTuple

from .._domains import choose
from ..hosts.embedded._book import Book
from ..hosts.embedded._charts import refresh_charts
from . import _bridge, _diversion
from ._kit import Kit


class Template(NamedTuple):
    title: str
    build: Callable[[Kit], None]
    #: The defined names of its headline results.
    results: tuple[str, ...]


TEMPLATES = {
    "bridge": Template(_bridge.TITLE, _bridge.build, ("optimum_upper", "optimum_best", "checks_ok")),
    "diversion": Template(
        _diversion.TITLE, _diversion.build, ("optimum_capacity", "cost_at_4pct", "cost_at_1pct", "checks_ok")
    ),
}


def open_template(name: str) -> Book:
    template = TEMPLATES[choose("the template", name.lower(), TEMPLATES)]
    kit = Kit(template.title)
    template.build(kit)
    return Book(kit.finish())


def calculated_file(book: Book) -> bytes:
    """The file with every result stored, in cells and in charts, so that a preview shows them."""
    refresh_charts(book)
    return book.to_bytes()
