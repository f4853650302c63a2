"""One plot over another."""

from calculators.charts.plot import Axis, Plot
from calculators.charts.svg import Chart


def _covering(one: Axis, other: Axis) -> Axis:
    low = min(one.low, other.low)
    high = max(one.high, other.high)
    return Axis(one.name, low, high, one.quantity, one.system, one.log)


def both(chart: Chart, now: Plot, before: Plot) -> Chart:
    """The chart on axes that hold both plots, with the earlier one's curves and marks in grey."""
    x = _covering(now.x_axis, before.x_axis)
    y = None
    if now.y_axis and before.y_axis:
        y = _covering(now.y_axis, before.y_axis)
    plot = Plot(x, y, now.height)
    for line in before.lines:
        if line.style.startswith(("curve", "danger")) and line.style != "danger thin":
            plot.line(line.points, "before", f"Baseline: {before.name_of(line)}")
    for mark in before.marks:
        plot.point(mark.x, mark.y, "", "before")
    plot.repeat(now)
    compared = plot.chart(chart.title, f"{chart.description} The baseline is grey.")
    return compared._replace(kind=chart.kind)
