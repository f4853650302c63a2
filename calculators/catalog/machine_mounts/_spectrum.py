"""The six modes against the running speed."""

from calculators.charts import svg
from calculators.charts.frequencies import hertz
from calculators.charts.plot import Axis, Plot
from calculators.physics._rules import mounts as rules
from calculators.physics._six_modes import Mode
from calculators.units.quantities import FREQUENCY, System

_HEADROOM = 1.15


def against_the_speed(system: System, modes: list[Mode], speed: float | None) -> svg.Chart:
    """A row for each mode, the lowest at the bottom, and one above them for the speed."""
    clear = rules.CLEAR * modes[-1].frequency
    high = _HEADROOM * max(clear, speed or 0)
    plot = Plot(Axis("Frequency", 0, high, FREQUENCY), None)
    plot.band(clear, plot.x_axis.high, "allowed")
    rows = len(modes) + 1
    words = f"In the shaded area, from {hertz(clear)}, the machine runs clear of all six."
    if speed:
        plot.line([(speed, 0), (speed, 1)], "curve thin")
        _mark(plot, speed, (rows - 0.5) / rows, f"Runs at {hertz(speed)}", "mark")
        words += f" {_on_the_way_up(sum(mode.frequency < speed for mode in modes))}"
    for row, mode in enumerate(modes):
        style = "limit" if speed and mode.frequency < speed else "knee"
        _mark(plot, mode.frequency, (row + 0.5) / rows, mode.kind.capitalize(), style)
    return svg.chart("Modes and running speed", words, plot.parts, plot.height, (plot,))


def _mark(plot: Plot, frequency: float, height: float, label: str, style: str) -> None:
    """Its label stands in its own row, on the side with more room."""
    plot.point(frequency, height, label, style)
    x = plot.x(frequency)
    y = plot.y(height) + 4
    if x < svg.WIDTH / 2:
        plot.parts.append(svg.text(x + 8, y, label, "tag"))
    else:
        plot.parts.append(svg.text(x - 8, y, label, "tag end"))


def _on_the_way_up(passed: int) -> str:
    if not passed:
        return "It runs below them all."
    which = "the red one" if passed == 1 else "each red one"
    return f"It shakes briefly at {which}, which it passes as it starts and stops."
