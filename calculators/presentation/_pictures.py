"""Which picture stands beside the answer, and how the page shows each."""

import re

from calculators.charts.svg import Chart
from calculators.presentation._baseline import Baseline


def leads(chart: Chart, title: str) -> bool:
    """Whether it is the main one: the one with this title, or without a title the first plot."""
    return chart.title == title if title else bool(chart.plots)


def arranged(charts: list[Chart], baseline: Baseline | None, title: str) -> list[Chart]:
    """The main one first."""
    main = min(charts, key=lambda c: (not leads(c, title), not c.plots, c.kind == "shapes"))
    others = [chart for chart in charts if chart is not main]
    return [*(baseline.beneath(main) if baseline else [main]), *others]


def name(chart: Chart) -> str:
    """What a link to its data calls it."""
    return name_of(chart.title)


def name_of(title: str) -> str:
    return "-".join(re.findall(r"\w+", title.lower()))
