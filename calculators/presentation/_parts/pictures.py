"""The charts, by their place on the page."""

from dataclasses import dataclass, field

from calculators.charts.svg import Chart
from calculators.presentation import _pictures
from calculators.presentation._parts.links import csv_address
from calculators.presentation._parts.visit import Visit
from calculators.report import Report


@dataclass(frozen=True)
class Figure:
    chart: Chart
    csv: str
    """The address of its data, if there is a download."""


@dataclass(frozen=True)
class PicturesPart:
    lead: Figure | None = None
    """Beside the answer."""
    wide: list[Figure] = field(default_factory=list)
    others: list[Figure] = field(default_factory=list)


def pictures_part(visit: Visit, report: Report, lead_only: bool = False) -> PicturesPart:
    if visit.frame.compact or not report.charts:
        return PicturesPart()
    series = visit.answer.series
    title = series.title if series else visit.calculator.main_chart
    charts = []
    for draw in report.charts:
        charts.append(draw())
        if lead_only and _pictures.leads(charts[-1], title):
            break
    csv = csv_address(visit)
    arranged = _pictures.arranged(charts, visit.baseline, title)
    lead, *rest = (_figure(chart, csv) for chart in arranged)
    return PicturesPart(
        lead=lead,
        wide=[figure for figure in rest if figure.chart.kind == "shapes"],
        others=[figure for figure in rest if figure.chart.kind != "shapes"],
    )


def _figure(chart: Chart, csv: str) -> Figure:
    if csv and chart.plots:
        return Figure(chart, f"{csv}&chart={_pictures.name(chart)}")
    return Figure(chart, "")
