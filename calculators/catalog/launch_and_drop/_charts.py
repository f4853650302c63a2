"""The stroke against time."""

from collections.abc import Callable

from calculators.charts.plot import Axis, Plot, steps
from calculators.charts.svg import Chart
from calculators.physics.stroke import Swing
from calculators.report import Report
from calculators.units import quantities as q
from calculators.units.formatting import show
from calculators.units.quantities import Quantity, System


def draw(report: Report, swing: Swing, time: float, end: str) -> None:
    """`end` names the last moment."""
    report.draw(_over_time, "Deflection", q.LENGTH, swing.deflection, time, end)
    report.draw(_over_time, "Speed", q.VELOCITY, lambda t: abs(swing.velocity(t)), time, end)


def _over_time(
    system: System,
    label: str,
    quantity: Quantity,
    at: Callable[[float], float],
    time: float,
    end: str,
) -> Chart:
    points = [(t, max(at(t), 0)) for t in steps(0, time, 30)]
    top = max(value for _, value in points)
    with_room_for_the_label = 1.2 * time
    across = Axis("Time", 0, with_room_for_the_label, q.TIME, system)
    plot = Plot(across, Axis(label, 0, top or 1, quantity, system))
    plot.line(points)
    plot.point(*points[-1], end)
    return plot.chart(f"{label} against time", f"{end} comes after {show(time, q.TIME, system)}.")
