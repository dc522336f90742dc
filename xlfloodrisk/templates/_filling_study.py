"""Filling the study template, or a user's copy of it, with a town's tables."""

from collections.abc import Mapping, Sequence
from typing import Any

from .._errors import InputError
from ..hosts.embedded import Book
from ._filling import fill_results, fill_rows
from ._fitted import fitted_template
from ._studies.study import PROPERTY_HEADINGS

#: The example's figures, which no file replaces.
_EXAMPLE = (
    *("option_names", "capital_costs", "upkeep_costs", "build_years", "crests", "weak_levels", "failure_chances"),
    *("lowerings", "raise_below_levels", "floor_raises", "damage_sd", "currency", "price_year"),
)


def empty_study(**rows: int) -> Book:
    """With room for so many rows and a few more, and none of the example's options."""
    book = fitted_template("study", **rows)
    for name in _EXAMPLE:
        book.set(name, [])
    return book


def fill_town(
    book: Book,
    properties: Mapping[str, Sequence[Any]],
    rating: Sequence[Sequence[Any]],
    unit: str,
    curves: str | Sequence[Sequence[Any]],
) -> None:
    for name in ("properties", "rating", "length_unit", "damage_curves"):
        if not book.definition(name):
            raise InputError(f"the template has no defined name {name}; use --template study, or a copy of it")
    blank = [None] * len(properties["type"])
    columns = [properties.get(heading, blank) for heading in PROPERTY_HEADINGS]
    fill_rows(book, "properties", [PROPERTY_HEADINGS, *zip(*columns, strict=True)])
    fill_rows(book, "rating", rating)
    fill_rows(book, "stage_damage", [])
    if not isinstance(curves, str):
        fill_rows(book, "own_curves", curves)
    fill_results(book, {"length_unit": unit, "damage_curves": curves if isinstance(curves, str) else "own"})
