"""The templates by name."""

from collections.abc import Callable
from typing import NamedTuple

from . import _appraisal, _blank, _bridge, _bulletin17c, _diversion, _frequency, _validation
from ._kit import Kit


class Template(NamedTuple):
    title: str
    build: Callable[[Kit], None]
    #: The defined names of its headline results.
    results: tuple[str, ...]
    portable: bool = False


TEMPLATES = {
    "bridge": Template(_bridge.TITLE, _bridge.build, ("optimum_upper", "optimum_best", "checks_ok"), portable=True),
    "diversion": Template(
        _diversion.TITLE,
        _diversion.build,
        ("optimum_capacity", "cost_at_4pct", "cost_at_1pct", "checks_ok"),
        portable=True,
    ),
    "frequency": Template(_frequency.TITLE, _frequency.build, ("flood_100yr", "design_100yr", "checks_ok")),
    "bulletin17c": Template(_bulletin17c.TITLE, _bulletin17c.build, ("flood_100yr", "checks_ok")),
    "appraisal": Template(_appraisal.TITLE, _appraisal.build, ("ead_baseline", "best_option", "checks_ok")),
    "validation": Template(_validation.TITLE, _validation.build, ("checks_ok",)),
    "blank": Template(_blank.TITLE, _blank.build, (), portable=True),
}
