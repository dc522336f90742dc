"""Warnings about a call that succeeds. A cell cannot show them, so they are gathered only for FLOODWHY."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from ..._as_text import without_exponents

_gathered: ContextVar[list[str] | None] = ContextVar("advice", default=None)


def advising() -> bool:
    """Whether anyone is listening; lets an ordinary call skip the work of looking for trouble."""
    return _gathered.get() is not None


def advise(warning: str) -> None:
    gathered = _gathered.get()
    if gathered is not None and (warning := without_exponents(warning)) not in gathered:
        gathered.append(warning)


@contextmanager
def gather_advice() -> Iterator[list[str]]:
    gathered: list[str] = []
    token = _gathered.set(gathered)
    try:
        yield gathered
    finally:
        _gathered.reset(token)
