"""The templates by name. Each is built by the `build` of the module of that name in `_studies`."""

from typing import NamedTuple


class Template(NamedTuple):
    title: str
    #: The defined names of its headline results.
    results: tuple[str, ...]
    portable: bool = False


TEMPLATES = {
    "bridge": Template(
        "Bridge waterway: least-cost capacity", ("optimum_upper", "optimum_best", "checks_ok"), portable=True
    ),
    "diversion": Template(
        "Diversion works: cost at risk",
        ("optimum_capacity", "cost_at_4pct", "cost_at_1pct", "checks_ok"),
        portable=True,
    ),
    "frequency": Template("Flood frequency analysis", ("flood_100yr", "design_100yr", "checks_ok")),
    "bulletin17c": Template("Bulletin 17C flood frequency analysis", ("flood_100yr", "checks_ok")),
    "appraisal": Template("Flood scheme appraisal", ("ead_baseline", "best_option", "checks_ok")),
    "study": Template(
        "Flood risk study",
        ("flood_100yr", "design_100yr", "ead_baseline", "best_option", "chance_it_pays", "checks_ok"),
    ),
    "validation": Template("Validation against published figures", ("checks_ok",)),
    "blank": Template("Blank workbook with the portable functions", (), portable=True),
}
