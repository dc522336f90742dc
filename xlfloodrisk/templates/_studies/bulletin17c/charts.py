"""The two charts of the bulletin17c template, and the sheet of points behind them."""

from typing import Any

from ..._kit.calls import Call, Calls
from ..._kit.charts import OFF_CHART, Axis, Series, probability_plot, scatter
from ..._kit.flow_scale import log_height, log_scale
from ..._kit.page import Column, Page, Role
from ..._kit.phrases import against, only_if, with_unit
from ..._kit.probability_paper import period_rules, plot_labels
from ..._kit.styles import BLUE, DECIMAL_3, FLOW, FLOW_AXIS, GREY, NAVY, ORANGE, TEAL, YEAR
from ..._kit.workbook import Kit

_LEFT, _RIGHT = -2.8, 3.6
_DEVIATES = [step / 10 for step in range(-28, 37, 4)]
_TICKS = (1.01, 1.1, 2, 5, 10, 25, 100, 500, 2000)
_KINDS = (
    ("gauged", "Gauged", ORANGE, "circle", 1.4),
    ("low", "Low outlier", GREY, "x", 2),
    ("historic", "Historic", NAVY, "triangle", 2.4),
    ("interval", "Interval", TEAL, "diamond", 2.4),
)


def charts(kit: Kit, calls: Calls, hundred: int, drawn: Call) -> tuple[Any, Any]:
    """`hundred` is the row whose upper limit must show. `drawn` gives the floods at `curve.period`."""
    subtitle = "Unused points lie off the charts; zeros sit on the foot of the axis"
    page = Page(kit, "Chart data", "Chart data", subtitle, columns=16, role=Role.HIDDEN)
    plot_labels(page)
    page.remark("curve_name", "The curve's name", '=IF([uplifted]=1,"Fitted curve","Curve (grey: before uplift)")')
    smallest = "SMALL([record.plotted:all],COUNTIF([record.plotted:all],0)+1)"
    largest = f"MAX([record.plotted:all],[floods.best:all],[floods.upper:{hundred}])"
    scale = log_scale(page, smallest, largest, (_LEFT, _RIGHT))
    floods = calls.fetch("The curve, for the chart", drawn, rows=len(_DEVIATES), columns=3)
    height = f"={log_height('{}*[uplifted]')}"
    curves = [
        Column("x", "Normal deviate", DECIMAL_3, values=_DEVIATES),
        Column("period", "Return period", DECIMAL_3, formula="=1/NORMSDIST(-[.x])"),
        *(
            Column(key, f"Height, {key}", DECIMAL_3, values=floods.column(at, height))
            for at, key in enumerate(("best", "lower", "upper"), start=1)
        ),
        Column("today_x", "Before the uplift, x", DECIMAL_3, formula=f"=IF([uplifted]=1,{OFF_CHART},[.x])"),
        Column("today_y", "Its height", DECIMAL_3, values=floods.column(1, f"={log_height('{}')}")),
    ]
    page.table("curve", len(_DEVIATES), curves)
    page.gap()
    rules = period_rules(page, "-NORMSINV(1/[.period])", "1", _TICKS)
    _threshold_line(page)
    _points(page)
    fitted = [
        Series("[curve_name]", "[curve.x:all]", "[curve.best:all]", NAVY, width=2),
        Series("Before the uplift", "[curve.today_x:all]", "[curve.today_y:all]", GREY, width=1, in_legend=False),
        Series("[limits_name]", "[curve.x:all]", "[curve.upper:all]", BLUE, "dash", 1.25),
        Series("Lower limit", "[curve.x:all]", "[curve.lower:all]", BLUE, "dash", 1.25, in_legend=False),
        *_marks("[points.{}_x:all]", "[points.height:all]", "height"),
    ]
    x, y = Axis("Return period (years)", low=_LEFT, high=_RIGHT), Axis("Peak flow", low=0, high=1)
    thresholds = ", with its perception thresholds as a line"
    record = [
        Series("Perception threshold", "[steps.x:all]", "[steps.y:all]", BLUE, width=1.25),
        *(marks._replace(in_legend=False) for marks in _marks("[points.year:all]", "[points.{}_y:all]", "flow")),
    ]
    return (
        probability_plot(kit, against("Peak flow", "flow_unit", "return period"), x, y, fitted, rules, scale),
        scatter(
            kit,
            f"{with_unit('The record')}&{only_if('MAX([periods.lower:all])>0', thresholds)}",
            Axis("Water year", YEAR),
            Axis("Peak flow", FLOW_AXIS, low=0),
            record,
        ),
    )


def _marks(x: str, y: str, measure: str) -> list[Series]:
    bars = dict.fromkeys(("historic", "interval"), (f"[points.{measure}_below:all]", f"[points.{measure}_above:all]"))
    return [
        Series(name, x.format(key), y.format(key), colour, marker=marker, width=size, bars=bars.get(key))
        for key, name, colour, marker, size in _KINDS
    ]


def _threshold_line(page: Page) -> None:
    """A step at each edge of a period, to the threshold of the last row that covers it."""
    rows = page.kit.cells["periods.first"].rows
    edges = [
        Column("row", "Threshold row", values=range(1, rows + 1)),
        Column("start", "Starts", formula='=IF(COUNT([periods.first],[periods.last])=2,[periods.first]-0.5,"")'),
        Column("end", "Ends", formula='=IF([.start]="","",[periods.last]+0.5)'),
    ]
    page.table("edges", rows, edges)
    page.gap()
    both = "[edges.start..end:all]"
    covering = "SUMPRODUCT(MAX(([periods.first:all]<[.x]+[.side])*([periods.last:all]+1>[.x]+[.side])*[edges.row:all]))"
    bound = "IF([.row]=0,0,N(INDEX([periods.lower:all],[.row])))"
    count = 2 * rows
    steps = [
        Column("edge", "Edge", values=[edge for edge in range(1, count + 1) for _ in range(2)]),
        Column("side", "Before, after", values=[-0.25, 0.75] * count),
        Column("x", "Year", formula=f"=IF(COUNT({both})=0,[first_year],SMALL({both},MIN([.edge],COUNT({both}))))"),
        Column("row", "Row in force", formula=f"=IF([.edge]>COUNT({both}),0,IFERROR({covering},0))"),
        Column("y", "Threshold", FLOW, formula=f"=IF({bound}>=1E+20,0,{bound})"),
    ]
    page.table("steps", 2 * count, steps)
    page.gap()


def _points(page: Page) -> None:
    def bar(code: str, to_the_edge: str, length: str) -> str:
        is_ranged = 'OR([record.kind]="Historic",[record.kind]="Interval")'
        return f'=IF({is_ranged},IF(ISNUMBER(FIND("{code}",[record.code]&"")),{to_the_edge},{length}),0)'

    plotted = "[record.plotted]"
    up = f"IF(N([record.upper])>=1E+20,{plotted}/2,MAX(N([record.upper])-{plotted},0))"
    foot, top = log_height(f"({plotted}-[.flow_below])"), log_height(f"({plotted}+[.flow_above])")
    columns = [
        Column("year", "Year", YEAR, formula="=IF(ISNUMBER([record.year]),[record.year],[first_year])"),
        Column("height", "Height", DECIMAL_3, formula=f"=MAX(0,{log_height(plotted)})"),
        Column("flow_below", "Bar below", FLOW, formula=bar("4", plotted, f"{plotted}-N([record.flow])")),
        Column("flow_above", "Bar above", FLOW, formula=bar("8", f"{plotted}/2", up)),
        Column("height_below", "Its height below", DECIMAL_3, formula=f"=IF([.flow_below]=0,0,[.height]-{foot})"),
        Column("height_above", "Its height above", DECIMAL_3, formula=f"=IF([.flow_above]=0,0,{top}-[.height])"),
    ]
    for key, name, *_ in _KINDS:
        marked = f'[record.kind]="{name}"'
        columns += [
            Column(
                f"{key}_x", f"{name}, deviate", DECIMAL_3, formula=f"=IF({marked},-NORMSINV([record.aep]),{OFF_CHART})"
            ),
            Column(f"{key}_y", f"{name}, flow", FLOW, formula=f"=IF({marked},[record.plotted],-[head])"),
        ]
    page.table("points", page.kit.cells["record.flow"].rows, columns)
