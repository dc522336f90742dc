"""The frequency curve on Gumbel paper, and the sheet behind it."""

from typing import Any

from ...._infinity import UNBOUNDED
from ..._kit.calls import Calls
from ..._kit.charts import OFF_CHART, Axis, Series, probability_plot
from ..._kit.flow_scale import linear_height, linear_scale
from ..._kit.page import Column, Page, Role
from ..._kit.phrases import against
from ..._kit.probability_paper import period_rules, plot_labels
from ..._kit.styles import BLUE, DECIMAL_3, FLOW, GREY, NAVY, ORANGE, TEAL
from ..._kit.workbook import Kit
from .ranges import PEAKS, flood_columns
from .record import has_code

_DRAWN_PERIODS = (1.01, 1.05, 1.1, 1.25, 1.5, 2, 3, 5, 10, 20, 35, 50, 100, 200, 500, 1000, 2000)
_VARIATE = "-LN(-LN(1-1/[.period]))"
_LEFT, _RIGHT = -2, 7.6


def frequency_chart(kit: Kit, calls: Calls) -> Any:
    subtitle = "Heights are shares of the top of the axis; unused points lie off the chart"
    page = Page(kit, "Chart data", "Chart data", subtitle, columns=12, role=Role.HIDDEN)
    plot_labels(page)
    name = '=IF([count]>[gauged_count],"Peaks (squares: historic or inexact)","Annual peaks")'
    page.remark("peaks_name", "Name of the peaks", name)
    name = '=IF([uplifted]=1,"Best estimate","Best (grey: before uplift)")'
    page.remark("best_name", "Name of the best estimate", name)
    uppers = "[record.upper:all]"
    highest = f"=MAX({PEAKS},SUMPRODUCT(MAX(({uppers}<{UNBOUNDED:G})*{uppers})))"
    page.line("highest_peak", "Highest peak or interval", highest, FLOW)
    # The 100-year limit shows, unless it would squash the record.
    usual = "MAX([flood_100yr],[highest_peak])"
    wanted = f"MIN(MAX([drawn.upper:all]),MAX(2*{usual},MIN(1.1*[hundred.upper],5*{usual})))"
    scale = linear_scale(page, f"1.05*[highest_peak],IFERROR({wanted},0)", (_LEFT, _RIGHT))
    _lines(page, calls)
    rules = period_rules(page, _VARIATE, "1")
    _points(page)

    def line(key: str) -> tuple[str, str]:
        return "[drawn.x:all]", f"[drawn.{key}_y:all]"

    others = "[points.other_x:all]", "[points.y:all]", GREY
    series = [
        Series("[best_name]", *line("best"), NAVY, width=2),
        Series("Before the uplift", "[drawn.today_x:all]", "[drawn.today_y:all]", GREY, width=1, in_legend=False),
        Series("[limits_name]", *line("upper"), BLUE, "dash", 1.25),
        Series("Lower limit", *line("lower"), BLUE, "dash", 1.25, in_legend=False),
        Series("Design flood", *line("design"), TEAL, "dash_dot"),
        Series("[peaks_name]", "[points.x:all]", "[points.y:all]", ORANGE, marker="circle", width=1.4),
        Series("Others", *others, marker="square", in_legend=False, bars=("[points.below:all]", "[points.above:all]")),
    ]
    x, y = Axis("Return period (years)", low=_LEFT, high=_RIGHT), Axis("Peak flow", low=0, high=1)
    return probability_plot(kit, against("Peak flow", "flow_unit", "return period"), x, y, series, rules, scale)


def _lines(page: Page, calls: Calls) -> None:
    floods = flood_columns(calls, "drawn", len(_DRAWN_PERIODS), "for the chart")
    columns = [
        Column("period", "Return period", values=_DRAWN_PERIODS),
        Column("x", "Gumbel variate", DECIMAL_3, formula=f"={_VARIATE}"),
        *floods,
        *(
            Column(f"{key}_y", f"Height, {key}", DECIMAL_3, formula=f"={linear_height(f'[.{key}]')}")
            for key in (flood.key for flood in floods)
        ),
        Column("today_x", "Before the uplift, x", DECIMAL_3, formula=f"=IF([uplifted]=1,{OFF_CHART},[.x])"),
        Column("today_y", "Its height", DECIMAL_3, formula="=[.best_y]/[uplifted]"),
    ]
    page.table("drawn", len(_DRAWN_PERIODS), columns)
    page.gap()


def _points(page: Page) -> None:
    """Under lmom the peaks are ranked, at Gringorten's positions. Under bayes each stays in its row of the record."""
    rows = page.kit.cells["record.flow"].rows
    page.line("ranked_count", "Peaks that are ranked", f"=COUNT({PEAKS})")
    is_ranked = "[.rank]<=[ranked_count]"
    ranked_x = f"IF({is_ranked},-LN(-LN(1-([.rank]-0.44)/([ranked_count]+0.12))),{OFF_CHART})"
    own_x = "-LN(-LN(1-[record.aep]))"
    low, high = "N([record.flow])", "N([record.upper])"
    middle = f"IF(OR({high}=0,{high}>={UNBOUNDED:G}),{low},IF({low}=0,{high},SQRT({low}*{high})))"
    x = f'=IF([bayes],IF([record.kind]="Gauged",{own_x},{OFF_CHART}),{ranked_x})'
    other_x = f'=IF(OR([record.aep]="",[record.kind]="Gauged"),{OFF_CHART},{own_x})'
    y = f'=IF([bayes],IF([record.aep]="",0,{middle}),IF({is_ranked},LARGE({PEAKS},[.rank]),0))/[head]'
    below = f"IF({has_code('4', '[record.code]')}>0,[.y],[.y]-{low}/[head])"
    above = f"IF({has_code('8', '[record.code]')}>0,1,MIN(MAX({high}/[head]-[.y],0),1))"
    columns = [
        Column("rank", "Rank, or row", values=range(1, rows + 1)),
        Column("x", "Axis position, if gauged", DECIMAL_3, formula=x),
        Column("other_x", "Axis position, if not", DECIMAL_3, formula=other_x),
        Column("y", "Height", DECIMAL_3, formula=y),
        Column("below", "Bar below", DECIMAL_3, formula=f"=IF([.other_x]={OFF_CHART},0,{below})"),
        Column("above", "Bar above", DECIMAL_3, formula=f"=IF([.other_x]={OFF_CHART},0,{above})"),
    ]
    page.table("points", rows, columns)
