"""The diversion template: what temporary works may cost, at several risks."""

from typing import Any

from . import _gumbel_site as site
from ._charts import Axis, Series, scatter
from ._common import about, checks, phrase, report_page, sentence, status_line, with_unit
from ._kit import Kit
from ._page import Column, Page, between
from ._styles import BLUE, DECIMAL_1, DECIMAL_2, FLOW, FLOW_AXIS, GREY, NAVY, ORANGE, PERCENT, PERCENT_1, TEAL, WHOLE

TITLE = "Diversion works: cost at risk"
_CAPACITIES = range(1500, 5501, 250)
_PERIODS = (5, 10, 20, 30, 50)
#: Each risk curve's key, colour and dash.
_RISKS = (("rare", ORANGE, "dash_dot"), ("design", NAVY, "solid"), ("other", TEAL, "dash"))


def build(kit: Kit) -> None:
    _about(kit)
    _inputs(kit)
    site.own_peaks_page(kit)
    _workings(kit)
    _checks(kit)
    report = report_page(kit, TITLE)
    _report(report, _chart(kit))


def _about(kit: Kit) -> None:
    purpose = (
        "Shows what a cofferdam or diversion may cost, floods included, over the few years of the works, and the "
        "chance that a budget is exceeded."
    )
    method = (
        "The number of years with a flooding is binomial. Curve A is the construction cost. Curves B are "
        "the flood cost "
        "that is exceeded with a given risk. Curves C are A + B. The optimum is the row of the cost table that is "
        "lowest on the 4% curve.",
        "The curves read between whole numbers of floodings, as the textbook's do, with the logarithm of the chance of "
        "at least m floodings linear in m. Real costs come in whole floodings, so those steps are shown too, and the "
        "chance of exceeding the budget is worked from them.",
        "The flood frequency line is taken as exact, every flooding costs the same, and nothing is discounted.",
    )
    printed = "The text gives $400,000 at a 4% risk and $480,000 at 1%, for 3,000 m³/s."
    use = (site.OWN_DATA, "Look at Checks, then print Report.")
    about(
        kit,
        TITLE,
        purpose,
        {"How to use it": use, "Method": method, "Source": (f"{site.SOURCE} {printed}", site.MARKING)},
    )


def _inputs(kit: Kit) -> None:
    page = site.site_inputs(kit, "Example: temporary diversion culvert")
    page.heading("Works and costs")
    page.input("works_years", "Duration of the works", 5, "years", "Printed.", WHOLE, **between(1, 100, whole=True))
    page.input("flood_damage", "Cost of one flooding", 100_000, "=[currency]", "Printed.", WHOLE, **between(1))
    page.input("budget", "Budget for construction and floods", 400_000, "=[currency]", "Printed.", WHOLE, **between(0))
    note = "Reconstructed. Drawn beside the printed 1% and 4%."
    page.input("other_risk", "Risk for a third curve", 0.2, "", note, PERCENT, **between(0.0001, 0.99))
    page.heading("Cost table")
    page.text(
        "Reconstructed: 100,000 + 90,000 (Q / 3,000)², tuned so that the optimum is the printed 3,000 m³/s.", "note"
    )
    costs = [round(100_000 + 90_000 * (capacity / 3000) ** 2) for capacity in _CAPACITIES]
    site.cost_table(page, _CAPACITIES, "Construction cost", costs)


def _workings(kit: Kit) -> None:
    page = Page(
        kit, "Workings", "Workings", "From the frequency line to the cost at each risk", columns=11, one_page=True
    )
    site.site_workings(page)
    page.line("rare_risk", "Risk of the highest curve", 0.01, PERCENT, note="Printed.")
    page.line("design_risk", "Risk at which the capacity is chosen", 0.04, PERCENT, note="Printed.")
    page.heading("Cost curves")
    formulas = [
        ("capacity", "Capacity", FLOW, "[costs.capacity]"),
        ("period", "Return period (years)", DECIMAL_1, "1/MAX(GEVP([.capacity],[location],[scale],0),1E-15)"),
        ("a", "A: construction", WHOLE, "[costs.capital]"),
    ]
    for risk, _, _ in _RISKS:
        cost = f"COSTATRISK([.period],[works_years],[{risk}_risk],[flood_damage],TRUE)"
        formulas.append((f"b_{risk}", sentence(f"B: {{{risk}_risk %typed}} risk"), WHOLE, cost))
    formulas += [(f"c_{r}", sentence(f"C: {{{r}_risk %typed}} risk"), WHOLE, f"[.a]+[.b_{r}]") for r, _, _ in _RISKS]
    whole = "[.a]+COSTATRISK([.period],[works_years],[design_risk],[flood_damage])"
    formulas.append(("steps", sentence("C: {design_risk %typed}, whole floods"), WHOLE, whole))
    columns = [
        Column(key, heading, number, formula=site.if_row_used(formula)) for key, heading, number, formula in formulas
    ]
    page.table("curves", site.COST_ROWS, [*columns, Column("disorder", "Out of order", formula=site.DISORDER)])
    _optimum(page)


def _optimum(page: Page) -> None:
    def chosen(column: str) -> str:
        return f"=INDEX([curves.{column}:all],[best_row])"

    def at_least(floods: str) -> str:
        return f'RISKM([period],[works_years],{floods},"at least")'

    page.heading("At the optimum")
    page.line("best_row", "Row of the cost table", "=MATCH(MIN([curves.c_design:all]),[curves.c_design:all],0)")
    page.line("optimum_capacity", "Capacity", chosen("capacity"), FLOW, "=[flow_unit]", named=True)
    page.line("period", "Return period", chosen("period"), DECIMAL_1, "years")
    page.line("construction", "Construction cost", chosen("a"), WHOLE, "=[currency]")
    page.line("cost_at_4pct", "Total cost at a 4% risk", chosen("c_design"), WHOLE, "=[currency]", named=True)
    page.line("cost_at_1pct", "Total cost at a 1% risk", chosen("c_rare"), WHOLE, "=[currency]", named=True)
    page.line("whole_at_4pct", "At 4%, in whole floodings", chosen("steps"), WHOLE, "=[currency]")
    page.line("any_flood", "Chance of at least one flooding", "=RISKN([period],[works_years])", PERCENT_1)
    page.line(
        "expected_cost",
        "Expected total cost",
        "=[construction]+[flood_damage]*[works_years]/[period]",
        WHOLE,
        "=[currency]",
    )
    page.heading("The budget")
    page.line("covered", "Floodings that the budget covers", "=([budget]-[construction])/[flood_damage]", DECIMAL_2)
    page.line("breaking", "Fewest floodings that exceed it", "=MAX(INT(ROUND([covered],9))+1,0)", WHOLE)
    page.line("budget_risk", "Chance that the budget is exceeded", f"={at_least('[breaking]')}", PERCENT_1, named=True)
    page.line("one_fewer", "Chance of one flooding fewer, or more", f"={at_least('MAX([breaking]-1,0)')}", PERCENT_1)
    read_off = "=IF([budget_risk]=0,0,[one_fewer]*([budget_risk]/[one_fewer])^([covered]-[breaking]+1))"
    page.line("curve_risk", "The same, read off the smooth curves", read_off, PERCENT_1)


def _checks(kit: Kit) -> None:
    tests = {
        **site.PEAKS_CHECKS,
        **site.COST_CHECKS,
        "The duration, flood cost and budget are filled in": "COUNT([works_years],[flood_damage],[budget])=3",
        "The optimum lies inside the cost table, not at its ends": "AND([best_row]>1,[best_row]<[cost_rows])",
        "The chances in each row add up to 1": "ABS(SUM([floodings.m0..more:all])-ROWS([floodings.m0:all]))<1E-9",
        "The budget covers the construction cost": "[budget]>=[construction]",
    }
    site.peaks_remark(checks(kit, tests))


def _chart(kit: Kit) -> Any:
    page = Page(kit, "Chart data", "Chart data", "Unused rows repeat the last one", columns=10, one_page=True)
    page.gap()
    page.remark("capacity_axis", "Capacity axis", with_unit("Diversion capacity"))
    page.remark("cost_axis", "Cost axis", with_unit("Cost", "currency"))
    page.gap()
    keys = ["capacity", "a", *(f"{curve}_{risk}" for curve in "bc" for risk, _, _ in _RISKS), "steps"]
    site.drawn_curves(page, keys)

    def curve(key: str) -> tuple[str, str, str]:
        return f"[drawn.{key}_heading]", "[drawn.capacity:all]", f"[drawn.{key}:all]"

    series = [
        Series(*curve("a"), GREY, "round_dot", 2),
        *(Series(*curve(f"b_{risk}"), colour, dash, 1) for risk, colour, dash in _RISKS),
        *(Series(*curve(f"c_{risk}"), colour, dash, 2.25) for risk, colour, dash in _RISKS),
        Series(*curve("steps"), BLUE, marker="circle", width=1.4),
        Series("Optimum", "[optimum_capacity]", "[cost_at_4pct]", ORANGE, marker="diamond", width=3.4),
    ]
    return scatter(
        kit,
        "Construction (A), floods (B) and total (C)",
        Axis("[capacity_axis]", FLOW_AXIS),
        Axis("[cost_axis]", low=0),
        series,
    )


def _report(page: Page, chart: Any) -> None:
    finding = (
        "A capacity of {optimum_capacity flow} gives the least total cost at a 4% risk: {cost_at_4pct money}. "
        "There is a 1% risk that the cost reaches {cost_at_1pct money}."
    )
    page.text(sentence(finding), "finding", lines=2)
    page.gap(5)
    page.text(
        sentence(
            "These works cost {construction money} to build and pass the {period 1}-year flood. The chance of at least "
            "one flooding in {works_years whole} years is {any_flood %}; at {flood_damage money} a flooding, the "
            "expected total is {expected_cost money}. The figures above read between whole numbers of floodings; in "
            "whole floodings the total at a 4% risk is {whole_at_4pct money}."
        ),
        lines=3,
    )
    short = phrase("The budget of {budget money} does not cover construction.")
    enough = phrase(
        "The budget of {budget money} is exceeded if the works flood in {breaking whole} or more years. The chance of "
        "that is {budget_risk %1}. Read off the smooth curves, which are more cautious, it is {curve_risk %1}."
    )
    page.text(f"=IF([covered]<0,{short},{enough})", lines=2)
    page.charts(chart, rows=24)
    page.heading(sentence("Chance of flooding in {works_years whole} years"))
    columns = [
        Column("period", "Return period (years)", values=_PERIODS),
        Column("capacity", with_unit("Capacity"), FLOW, formula="=GEVQ([.period],[location],[scale],0)"),
        *(
            Column(f"m{m}", heading, PERCENT_1, formula=f"=RISKM([.period],[works_years],{m})")
            for m, heading in enumerate(("No flooding", "1 flooding", "2 floodings", "3 floodings"))
        ),
        Column("more", "4 or more", PERCENT_1, formula='=RISKM([.period],[works_years],4,"at least")'),
        Column(
            "cost",
            with_unit("Expected flood cost", "currency"),
            WHOLE,
            formula="=[flood_damage]*[works_years]/[.period]",
        ),
    ]
    page.table("floodings", len(_PERIODS), columns)
    status_line(page)
