"""Which picture stands beside the answer, and how the page shows each."""

import re
from typing import Any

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
