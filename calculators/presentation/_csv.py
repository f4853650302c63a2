"""A report's results, or the data of one of its charts, for a spreadsheet."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence

from calculators._formula_guard import guarded
from calculators._solving.series import Series
from calculators.charts.plot import Plot
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value
from calculators.presentation import _mixing, inputs
from calculators.report import Cell, Link, Report
from calculators.units.quantities import System
from calculators.variables import Known

Row = Iterable[str | float]


def encode(rows: Iterable[Row]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(
        [guarded(cell) if isinstance(cell, str) else f"{cell:.10g}" for cell in row] for row in rows
    )
    # Without a byte-order mark, Excel would read it in the Windows code page.
    return text.getvalue().encode("utf-8-sig")


def _value(value: Known, system: System) -> tuple[float, str]:
    unit = value.variable.quantity.own[system]
    return unit.number(value), unit.label


def _rests_on(form: CalculatorForm) -> str:
    values = _mixing.in_words(form, form.origins.marked)
    return f"These results and checks rest on the example’s {values}."


def with_marks(form: CalculatorForm, rows: Iterator[Row]) -> Iterator[Row]:
    """A table of points, with a last column that names the example's values, if it rests on any."""
    if not form.origins.marked:
        yield from rows
        return
    yield *next(rows), "Remark"
    remark = _rests_on(form)
    for row in rows:
        yield *row, remark


def results(form: CalculatorForm, report: Report, address: str) -> Iterator[Row]:
    yield "Part", "Name", "Label", "Value", "Unit", "Remark"
    if marked := form.origins.marked:
        yield "Note", "", "", "", "", _rests_on(form)
    for name, label, text in inputs.described(form):
        value = form.cleaned_data[name]
        typed = isinstance(form.fields[name], Value)
        remark = "The example’s value" * (name in marked)
        yield "Input", name, label, *(_value(value, form.system) if typed else (text, "")), remark
    if form.used:
        yield "Material", "material", "Material", form.material_name(), "", ""
    if report.headline:
        yield "Result", "", *report.headline, "", ""
    for part, values in (("Material", form.used.values()), ("Result", report.results)):
        for value in values:
            yield part, value.variable.name, value.variable.label, *_value(value, form.system), ""
    for check in report.checks:
        yield (
            "Check",
            check.name,
            check.label,
            check.status if check.made else "not made",
            "",
            check.message,
        )
    for table in report.tables:
        for first, *cells in table.rows:
            row = _words(report, first)
            for column, cell in zip(table.columns[1:], cells, strict=True):
                found = (
                    _value(cell, form.system)
                    if isinstance(cell, Known)
                    else (_words(report, cell), "")
                )
                yield table.title, row, column, *found, ""
    for note in (*report.remarks, *report.notes):
        yield "Note", "", "", "", "", note
    yield "Link", "", "", "", "", address


def _words(report: Report, cell: Cell) -> str:
    return (
        cell.text
        if isinstance(cell, Link)
        else cell
        if isinstance(cell, str)
        else report.text(cell)
    )


def chart(plots: Sequence[Plot]) -> Iterator[Row]:
    """A row for each point, in the units of the axes. Each plot has a column of its own."""
    across, ups = plots[-1].x_axis, [plot.y_axis for plot in plots if plot.y_axis]
    yield "Series", across.label, *(axis.label for axis in ups)
    for plot in plots:
        for name, points in plot.series():
            for x, y in points:
                values = (axis.unit.number(y) if axis is plot.y_axis else "" for axis in ups)
                yield name, across.unit.number(x), *values


def sweep(series: Series, system: System) -> Iterator[Row]:
    """A row for each value that was tried, with the worst status of its checks."""
    units = [each.quantity.own[system] for each in (series.across, series.up)]
    labels = zip(
        (series.across.label, series.up.label), (each.label for each in units), strict=True
    )
    yield *(", ".join(filter(None, each)) for each in labels), "Checks"
    for trial in series.points:
        yield units[0].number(trial.x), units[1].number(trial.results[series.up.name]), trial.status
