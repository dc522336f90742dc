"""The Peaks sheet of a frequency study: the record, and how the chosen method treats each row."""

from ...._infinity import UNBOUNDED
from ..._kit.calls import Call, Calls
from ..._kit.page import Column, Page, between
from ..._kit.peaks import MOST_PEAKS
from ..._kit.phrases import with_unit
from ..._kit.sheets import counted, overflow_guard
from ..._kit.styles import DECIMAL_4, FLOW, GENERAL, TEXT, UPPER_FLOW, YEAR
from ..._kit.thresholds import THRESHOLDS
from ..._kit.workbook import Kit
from ..examples import Example
from .ranges import PEAKS, RECORD


def has_code(codes: str, cells: str = "[.code]") -> str:
    """An expression that is above 0 where the cell holds one of these codes."""
    return "(0+" + "+".join(f'ISNUMBER(FIND("{code}",{cells}))' for code in codes) + ")"


def record_page(kit: Kit, calls: Calls, example: Example) -> None:
    rows = kit.room("peaks", MOST_PEAKS)
    page = Page(kit, "Peaks", "Annual peaks", counted(PEAKS, f"There is room for {rows}; paste as values."), columns=9)
    page.gap()
    positions = calls.fetch("Plotting positions", {"[bayes]": Call("BULL17CPOS", f"{RECORD},{THRESHOLDS}")}, rows=rows)
    inexact = f'IF(N([.upper])>N([.flow]),"Interval",IF({has_code("48")}>0,"Bound","Gauged"))'
    by_bayes = f'IF([.aep]="","Not used",IF({has_code("7")}>0,"Historic",{inexact}))'
    kind = f'=IF([.flow]&[.upper]="","",IF([bayes],{by_bayes},"Gauged"))'
    reached = f'=IF(OR([.kind]="",[.kind]="Not used"),"",IF(AND([bayes],{has_code("4")}>0),"",N([.flow])))'
    columns = [
        Column("year", "Year (optional)", YEAR, inputs=example.years),
        Column("flow", with_unit("Peak flow"), GENERAL, inputs=example.flows, allow=between(0)),
        Column("upper", "Upper flow (optional)", UPPER_FLOW, inputs=(), allow=between(0, UNBOUNDED)),
        Column("code", "USGS code", TEXT, inputs=()),
        Column("kind", "Treated as", formula=kind),
        Column("gauged_year", "Gauged year", YEAR, formula='=IF(OR([.gauged]="",[.year]=""),"",[.year])'),
        Column("gauged", "Gauged flow", FLOW, formula='=IF(AND([.kind]="Gauged",[.flow]<>""),[.flow],"")'),
        Column("reached", "Known to have reached", FLOW, formula=reached),
        Column("aep", "Position (bayes)", DECIMAL_4, values=positions.column(1, '=IF([bayes],IFERROR({},""),"")')),
    ]
    page.table("record", rows, columns, long=True)
    kit.define("peaks", PEAKS)
    kit.define("peak_years", "[record.year:all]")
    kit.define("record", RECORD)
    overflow_guard(page, "record")
