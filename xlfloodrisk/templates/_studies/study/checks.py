"""The checks and remarks of a study, after those of its flood frequency analysis."""

from ..._kit.calls import Call
from ..._kit.checks import Explained, checks
from ..._kit.sheets import fits_table
from ..._kit.workbook import Kit
from ..frequency.checks import TESTS, fit_remarks
from ..schemes.checks import CHOICE_CHECKS, INPUT_CHECKS
from ..schemes.inputs import LISTED_YEARS, OPTIONS
from .workings import chain, risk_call

#: Floods beyond the rating count at its last level, so they must be rare.
_MOST_BEYOND_RATING = 0.005
_LEVELS = "[works.crest..by:all],[existing_crest],[existing_weak_level],[existing_failure],[damage_sd]"


def _is_sound_wall(crest: str, weak: str, failure: str) -> str:
    return f"IF(COUNT({weak},{failure})=0,TRUE,AND(COUNT({crest},{weak},{failure})=3,{weak}<={crest},{failure}<=1))"


def _is_filled_in_order(table: str, first: str, second: str) -> str:
    """From the first row, with no gap, and with the first column rising."""
    count = f"COUNT([{table}.{first}:all])"
    above, below = f"[{table}_above.{first}:all]", f"[{table}_below.{first}:all]"
    disorder = f"ISNUMBER({below})*(1-ISNUMBER({above})*({above}<={below}))"
    return f"AND({count}>1,COUNT([{table}.{second}:all])={count},SUMPRODUCT({disorder})=0)"


_WALLS = [
    _is_sound_wall("[existing_crest]", "[existing_weak_level]", "[existing_failure]"),
    *(_is_sound_wall(*(f"[works.{key}:{at}]" for key in ("crest", "weak", "failure"))) for at in OPTIONS),
]
_STUDY_TESTS: dict[str, str | Explained] = {
    f"The appraisal period is from 1 to {LISTED_YEARS} years": f"AND([life_years]>=1,[life_years]<={LISTED_YEARS})",
    "The rating, the properties and your own tables fit within their rows": (
        f"AND({','.join(map(fits_table, ('rated', 'assets', 'typed', 'depths')))})"
    ),
    "The rating has two or more rows of flow and level, lowest first": _is_filled_in_order("rated", "flow", "stage"),
    "There are properties, or else a stage-damage table in rising order": Explained(
        f"IF([listed],COUNTA([typed.stage..sd:all])=0,{_is_filled_in_order('typed', 'stage', 'damage')})",
        "Fill in either Properties or Stage damage, and clear the other. A stage-damage table starts in the first row, "
        "with its lowest level.",
    ),
    "Every figure on Works is a number": f"AND(COUNT({_LEVELS})=COUNTA({_LEVELS}),N([damage_sd])<=1)",
    "A wall that may fail has a crest, a level no higher from which it may fail, and a chance": (
        f"AND({','.join(_WALLS)})"
    ),
    "The properties and the rating can be read (see Remarks on Checks)": Explained(
        "ISNUMBER([listed_ead])", "The damage could not be worked out: {property_remark}."
    ),
    "The baseline's expected damage could be simulated": Explained(
        "ISNUMBER([ead_baseline])", "The damage could not be worked out: {damage_remark}."
    ),
    "Floods below the rating's first flow could add no more than 2% to the damage": Explained(
        "[below_rating]<=0.02*[ead_baseline]",
        "Damage starts at level {first_level 2}, below the rating's first level of {rated.stage:1 2}, so the damage of "
        "smaller floods is missed. Extend the rating down, and check that it shares its datum and units with the rest.",
    ),
    "The rating reaches the 200-year flood, in every epoch": Explained(
        f"[beyond_rating]<={_MOST_BEYOND_RATING}",
        "The rating ends at {rating_end flow}, which has an annual chance of up to {beyond_rating chance}, so larger "
        "floods would be understated. Extend it, and check that its flows are in the unit of the peaks.",
    ),
    "The rating reaches above every crest, so that each wall can be overtopped": (
        "OR(COUNT([existing_crest],[works.crest:all])=0,MAX([rated.stage:all])>MAX("
        + ",".join(f"[wall{at}.river:2]" for at in (0, *OPTIONS))
        + "))"
    ),
    "The 1,000-year flood does some damage, and the flood of nearly every year does not do most of it": Explained(
        "AND(MAX([events.damage:all])>0,OR([events.damage:1]<0.9*MAX([events.damage:all]),"
        "[existing_crest]>[events.level:1]))",
        "Damage starts at level {first_level 2}, but floods run from level {events.level:1 2} at 2 years to "
        "{events.level:9 2} at 1,000. Check that the rating and the damage share one datum and unit.",
    ),
    "Floors are raised only if properties are listed": "OR([listed],COUNT([works.below..by:all])=0)",
    "If damage is capped at market values, Properties has some": (
        'OR(TRIM([apply_cap])="no",TRIM([apply_cap])="",AND([capping],[listed_caps]>0))'
    ),
    **INPUT_CHECKS,
    "Each epoch has both a year and an uplift": (
        "SUMPRODUCT(1*(ISNUMBER([epochs.year:all])<>ISNUMBER([epochs.uplift:all])))=0"
    ),
    "Every option in use has a capital cost, and does something on Works": "AND("
    + ",".join(
        f'OR([options.used:{at}]="",AND(ISNUMBER([schemes.capital:{at}]),COUNT([works.crest..by:{at}])>0))'
        for at in OPTIONS
    )
    + ")",
    **CHOICE_CHECKS,
    "Every option in use has its chance of paying": 'COUNT([options.chance:all])=COUNTIF([options.used:all],"yes")',
}


def study_checks(kit: Kit) -> None:
    for table, key in (("rated", "flow"), ("typed", "stage")):
        cells = kit.cells[f"{table}.{key}"]
        kit.register(f"{table}_above.{key}", cells._replace(rows=cells.rows - 1))
        kit.register(f"{table}_below.{key}", cells._replace(row=cells.row + 1, rows=cells.rows - 1))
    page = checks(kit, {**TESTS, **_STUDY_TESTS})
    page.is_printed = False  # the ten pages are needed for the inputs
    kit.define("first_failure", "[failure]")
    fit_remarks(page)
    page.remark("property_remark", "On the properties", f"={_why(risk_call(0))}", lines=4)
    # The Report says in its own words what the rating's end means.
    start = 'FIND("rating stops",[property_remark])'
    length = f'FIND("never reached",[property_remark])+15-{start}'
    rest = f'IFERROR(REPLACE([property_remark],{start},{length},""),[property_remark])'
    page.remark(
        "property_warning", "Of that, for the Report", f'=IF(LEFT([property_remark],8)="warning:",{rest},"")', lines=3
    )
    page.remark("damage_remark", "On the expected damage", f'=FLOODWHY("EADSIM",{chain(0)})', lines=5)


def _why(calls: dict[str, Call]) -> str:
    formula = '"None listed"'
    for condition, (function, arguments) in calls.items():
        formula = f'IF({condition},FLOODWHY("{function}",{arguments}),{formula})'
    return formula
