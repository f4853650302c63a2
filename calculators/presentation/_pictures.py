"""Which picture stands beside the answer, and how the page shows each."""

import re
from typing import Any, NamedTuple

from calculators.catalog.calculator import Calculator
from calculators.charts.svg import Chart
from calculators.presentation._baseline import Baseline


def arranged(
    calculator: Calculator[Any], charts: list[Chart], baseline: Baseline | None, lead: str = ""
) -> list[Chart]:
    """The main one first."""
    if not charts:
        return []
    main = min(
        charts,
        key=lambda chart: (
            chart.title != (lead or calculator.main_chart),
            not chart.plots,
            chart.kind == "shapes",
        ),
    )
    return [
        *(baseline.beneath(main) if baseline else [main]),
        *(c for c in charts if c is not main),
    ]


def name(chart: Chart) -> str:
    """What a link to its data calls it."""
    return name_of(chart.title)


def name_of(title: str) -> str:
    return "-".join(re.findall(r"\w+", title.lower()))


class Figure(NamedTuple):
    chart: Chart
    csv: str
    """The address of its data, if there is a download."""


def figures(charts: list[Chart], csv: str) -> dict[str, Any]:
    """The charts by their place on the page. `csv` is the address of the results' download."""
    every = [
        Figure(chart, f"{csv}&chart={name(chart)}" if csv and chart.plots else "")
        for chart in charts
    ]
    return {
        "lead": every[0] if every else None,
        "wide": [figure for figure in every[1:] if figure.chart.kind == "shapes"],
        "others": [figure for figure in every[1:] if figure.chart.kind != "shapes"],
    }
