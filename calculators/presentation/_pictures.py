"""Which picture stands beside the answer, and how the page shows each."""

import re
from html import escape
from typing import Any

from calculators.catalog.calculator import Calculator
from calculators.charts.svg import Chart
from calculators.presentation._baseline import Baseline


def arranged(
    calculator: Calculator[Any], charts: list[Chart], baseline: Baseline | None
) -> list[Chart]:
    """The main one first."""
    if not charts:
        return []
    main = min(
        charts,
        key=lambda chart: (
            chart.title != calculator.main_chart,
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
    return "-".join(re.findall(r"\w+", chart.title.lower()))


def figures(charts: list[Chart], style: str, data_address: str) -> str:
    """`data_address` is the results' CSV, or nothing where there are no downloads."""
    parts = []
    for chart in charts:
        link = ""
        if chart.plots and data_address:
            address = escape(f"{data_address}&chart={name(chart)}")
            link = (
                f' <a href="{address}" download aria-label="CSV of {escape(chart.title)}">CSV</a>'
            )
        parts.append(
            f'<figure class="{style} {chart.kind}"><h2>{escape(chart.title)}</h2>'
            f'<div class="picture">{chart.svg}</div>'
            f"<figcaption>{escape(chart.description)}{link}</figcaption></figure>"
        )
    return "".join(parts)
