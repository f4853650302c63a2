"""Which picture stands beside the answer, and how the page shows each."""

import re
from functools import lru_cache
from html import escape
from typing import Any

from calculators.catalog.calculator import Calculator
from calculators.charts.svg import Chart
from calculators.presentation import _markup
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
    return _slug(chart.title)


@lru_cache(maxsize=64)
def _slug(title: str) -> str:
    return "-".join(re.findall(r"\w+", title.lower()))


def figures(charts: list[Chart], style: str, data_address: str) -> list[str]:
    """`data_address` is the results' CSV, or nothing where there are no downloads."""
    parts: list[str] = []
    for chart in charts:
        title, link = escape(chart.title), ""
        if chart.plots and data_address:
            address = _markup.href(f"{data_address}&chart={name(chart)}")
            link = f' <a href="{address}" download aria-label="CSV of {title}">CSV</a>'
        parts += (
            f'<figure class="{style} {chart.kind}"><h2>{title}</h2><div class="picture">',
            chart.svg,
            f"</div><figcaption>{escape(chart.description)}{link}</figcaption></figure>",
        )
    return parts
