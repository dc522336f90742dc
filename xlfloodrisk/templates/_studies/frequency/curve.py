"""The Curve sheet: FLOODCURVE's whole table, which other studies can take."""

from ....frequency import typed_curve
from ..._kit.calls import Call, Calls
from ..._kit.page import Column, Page, Role
from ..._kit.styles import FLOW
from ..._kit.workbook import Kit
from .ranges import CURVE, DATED, bayes_curve


def curve_page(kit: Kit, calls: Calls) -> None:
    layout = typed_curve([0.5, 0.01], [1.0, 2.0])  # every curve has the same rows and columns
    headings, rows = layout.headings, len(layout.periods)
    subtitle = (
        '="The best estimate (flow), the design flood and the percentiles of the true flood, at each return period T"&'
        'IF([uplifted]=1,"",", with the uplift")&". Copy it with its headings, and paste it as values."'
    )
    page = Page(kit, "Curve", "Flood frequency curve", subtitle, columns=len(headings), role=Role.WORKINGS)
    page.gap()
    call = {"[bayes]": bayes_curve(), "": Call("FLOODCURVE", f'{DATED},[dist],"lmom"')}
    table = calls.fetch("The whole curve", call, rows=rows, columns=len(headings), heading_rows=1)
    columns = [Column("period", headings[0], values=layout.periods.tolist())]
    for at, heading in enumerate(headings[1:], start=2):
        key = "last" if at == len(headings) else f"column_{at}"
        columns.append(Column(key, heading, FLOW, values=table.column(at, '=IFERROR({}*[uplifted],"n/a")')))
    page.table("curve", rows, columns)
    kit.register("curve.headed", kit.cells["curve.period_heading"]._replace(rows=rows + 1))
    kit.define("curve", CURVE)
