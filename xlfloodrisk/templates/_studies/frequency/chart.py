"""The frequency curve on Gumbel paper, and the sheet behind it."""

from typing import Any

from ...._infinity import UNBOUNDED
from ..._kit.calls import Calls
from ..._kit.charts import OFF_CHART, Axis, Series, probability_plot
from ..._kit.page import Column, Page
from ..._kit.peaks import MOST_PEAKS
from ..._kit.probability_paper import period_rules, plot_labels
from ..._kit.styles import BLUE, DECIMAL_3, FLOW, FLOW_AXIS, GREY, NAVY, ORANGE, TEAL
from ..._kit.workbook import Kit
from .ranges import PEAKS, flood_columns

_DRAWN_PERIODS = (1.01, 1.05, 1.1, 1.25, 1.5, 2, 3, 5, 10, 20, 35, 50, 100, 200, 500, 1000)
_VARIATE = "-LN(-LN(1-1/[.period]))"


def frequency_chart(kit: Kit, calls: Calls) -> Any:
    subtitle = "A curve stops where it would squash the rest; unused points lie off the chart"
    page = Page(kit, "Chart data", "Chart data", subtitle, columns=12)
    plot_labels(page)
    name = '=IF([count]>[gauged_count],"Peaks (squares: historic or inexact)","Annual peaks")'
    page.remark("peaks_name", "Name of the peaks", name)
    name = '=IF([uplifted]=1,"Best estimate","Best estimate (grey: before the uplift)")'
    page.remark("best_name", "Name of the best estimate", name)
    ceiling = "=MAX(2*MAX([flood_100yr],[points.y:all]),[hundred.upper],[design_100yr],[drawn.best:all])"
    page.line("ceiling", "Highest flow drawn", ceiling, FLOW)
    page.gap()
    _lines(page, calls)
    rules = period_rules(
        page, _VARIATE, "MAX([drawn.upper_y:all],[drawn.design_y:all],[drawn.best:all],[points.y:all])"
    )
    _points(page)
    series = [
        Series("[best_name]", "[drawn.x:all]", "[drawn.best:all]", NAVY, width=2),
        Series("Before the uplift", "[drawn.today_x:all]", "[drawn.today:all]", GREY, width=1, in_legend=False),
        Series("[limits_name]", "[drawn.upper_x:all]", "[drawn.upper_y:all]", BLUE, "dash", 1.25),
        Series("Lower limit", "[drawn.x:all]", "[drawn.lower:all]", BLUE, "dash", 1.25, in_legend=False),
        Series("Design flood (expected probability)", "[drawn.design_x:all]", "[drawn.design_y:all]", TEAL, "dash_dot"),
        Series("[peaks_name]", "[points.x:all]", "[points.y:all]", ORANGE, marker="circle", width=1.4),
        Series(
            "Other peaks", "[points.other_x:all]", "[points.y:all]", GREY, marker="square", width=2, in_legend=False
        ),
    ]
    x = Axis("Return period (years)", low=-2, high=7.1)
    return probability_plot(kit, "Flood frequency curve", x, Axis("[flow_axis]", FLOW_AXIS, low=0), series, rules)


def _lines(page: Page, calls: Calls) -> None:
    columns = [
        Column("period", "Return period", values=_DRAWN_PERIODS),
        Column("x", "Gumbel variate", DECIMAL_3, formula=f"={_VARIATE}"),
        *flood_columns(calls, "drawn", len(_DRAWN_PERIODS), "for the chart"),
        Column("today", "Best before the uplift", FLOW, formula="=[.best]/[uplifted]"),
        Column("today_x", "Its x", DECIMAL_3, formula=f"=IF([uplifted]=1,{OFF_CHART},[.x])"),
    ]
    for line in ("upper", "design"):
        for axis, source in (("x", "x"), ("y", line)):
            kept = f"=IF([.{line}]<=[ceiling],[.{source}],[.{line}_{axis}:previous])"
            number = DECIMAL_3 if axis == "x" else FLOW
            columns.append(Column(f"{line}_{axis}", f"Drawn {line}, {axis}", number, formula=kept))
    page.table("drawn", len(_DRAWN_PERIODS), columns)
    page.gap()


def _points(page: Page) -> None:
    """Under lmom the peaks are ranked, at Gringorten's positions. Under bayes each stays in its row of the record."""
    is_ranked = f"[.rank]<=COUNT({PEAKS})"
    ranked_x = f"IF({is_ranked},-LN(-LN(1-([.rank]-0.44)/(COUNT({PEAKS})+0.12))),{OFF_CHART})"
    own_x = "-LN(-LN(1-[record.aep]))"
    low, high = "N([record.flow])", "N([record.upper])"
    middle = f"IF(OR({high}=0,{high}>={UNBOUNDED:G}),{low},IF({low}=0,{high},SQRT({low}*{high})))"
    x = f'=IF([bayes],IF([record.kind]="Gauged",{own_x},{OFF_CHART}),{ranked_x})'
    other_x = f'=IF(OR([record.aep]="",[record.kind]="Gauged"),{OFF_CHART},{own_x})'
    y = f'=IF([bayes],IF([record.aep]="",0,{middle}),IF({is_ranked},LARGE({PEAKS},[.rank]),0))'
    columns = [
        Column("rank", "Rank, or row", values=range(1, MOST_PEAKS + 1)),
        Column("x", "Axis position, if gauged", DECIMAL_3, formula=x),
        Column("other_x", "Axis position, if not", DECIMAL_3, formula=other_x),
        Column("y", "Peak", FLOW, formula=y),
    ]
    page.table("points", MOST_PEAKS, columns)
