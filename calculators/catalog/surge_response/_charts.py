"""A driven spring over its range of speeds, and over one cycle."""

from collections.abc import Callable
from math import ceil
from typing import NamedTuple

import numpy as np

from calculators.charts import svg
from calculators.charts.plot import Axis, Plot
from calculators.charts.svg import Chart
from calculators.physics.lift import Array
from calculators.physics.vibration import GRAVITY
from calculators.units import quantities as q
from calculators.units.formatting import show
from calculators.units.quantities import Quantity, System

_CLOSE_ENOUGH = 0.5
"""How far a drawn line may be from its points, in the picture's units."""
_HALVINGS = 4
_NUMBERS_APART = 16


class Marks(NamedTuple):
    running: float
    first_resonance: float
    """The speed at which the first harmonic meets the surge."""
    floating: list[tuple[float, float]]
    clashing: list[tuple[float, float]]
    unseated: list[tuple[float, float]]


class Cycle(NamedTuple):
    angle: Array
    lift: Array
    acceleration: Array
    static_force: Array
    seat_force: Array
    retainer_force: Array


def _axis(label: str, values: Array, quantity: Quantity, system: System) -> Axis:
    """It spans at least a fifth of the largest value, so that a ripple is not drawn as a storm."""
    low = float(values.min())
    high = float(values.max())
    lacking = max(0.2 * max(high, -low) - (high - low), 0) / 2
    return Axis(label, low - lacking, high + lacking, quantity, system)


def _curve(plot: Plot, x: Array, y: Array, style: str = "curve", name: str = "") -> None:
    """A line through as few of the points as will look the same."""
    up = y * (plot.y(1) - plot.y(0))
    kept = np.append(np.arange(0, len(x) - 1, 2**_HALVINGS), len(x) - 1)
    for _ in range(_HALVINGS):
        off = np.abs(up - np.interp(x, x[kept], up[kept]))
        worst = np.repeat(np.maximum.reduceat(off, kept[:-1]), kept[1:] - kept[:-1])
        chosen = off >= np.append(np.maximum(worst, _CLOSE_ENOUGH), 0)
        chosen[kept] = True
        kept = chosen.nonzero()[0]
    plot.line(
        zip(x[kept].tolist(), y[kept].tolist(), strict=True),
        style,
        name,
        lambda: zip(x.tolist(), y.tolist(), strict=True),
    )


def _speeds(speeds: Array) -> Axis:
    """It ends where the range does, or a band would seem to end before the picture."""
    axis = _axis("Speed", speeds, q.SPEED, "metric")
    if np.ptp(speeds) > 0.2 * speeds[-1]:
        axis.low, axis.high = speeds[[0, -1]].tolist()
        slack = 1e-6 * axis.high
        axis.ticks = [t for t in axis.ticks if axis.low - slack <= t[0] <= axis.high + slack]
    return axis


def _over_speed(speeds: Array, values: Array, y: Axis, marks: Marks) -> tuple[Plot, str]:
    """The plot, and a sentence on its bands."""
    plot = Plot(_speeds(speeds), y)
    shaded = []
    for bands, style, words in (
        (marks.unseated, "unseated", "grey where an end leaves its seat"),
        (marks.clashing, "clashing", "amber where the coils clash"),
        (marks.floating, "floating", "red where it floats"),
    ):
        for band in bands:
            plot.band(*band, style)
        if bands:
            shaded.append(words)
    _curve(plot, speeds, values)
    here = float(np.interp(marks.running, speeds, values))
    plot.point(marks.running, here, "")
    words = f"The dot marks {show(marks.running, q.SPEED, 'metric')}."
    if shaded:
        words += f" Shaded, and only formal: {', '.join(shaded[::-1])}."
    return plot, words


def peak_over_speed(
    system: System, speeds: Array, peaks: Array, quantity: Quantity, marks: Marks
) -> Chart:
    name = "Peak stress" if quantity is q.STRESS else "Peak force"
    # The room above is for the numbers.
    y = _axis(name, np.append(peaks, peaks.max() + 0.08 * np.ptp(peaks)), quantity, system)
    plot, words = _over_speed(speeds, peaks, y, marks)
    first = ceil(marks.first_resonance / speeds[-1])
    last = np.inf
    for harmonic in range(first, min(first + 30, 100)):
        speed = marks.first_resonance / harmonic
        if speed < speeds[0] or last - plot.x(speed) < _NUMBERS_APART:
            break
        last = plot.x(speed)
        plot.number(speed, float(np.interp(speed, speeds, peaks)), str(harmonic))
    sentences = ["The largest in a cycle."]
    if last < np.inf:
        sentences.append("A number is the harmonic of the lift that meets the surge there.")
    return plot.chart(f"{name} over speed", " ".join([*sentences, words]))


def contact_over_speed(system: System, speeds: Array, least: Array, marks: Marks) -> Chart:
    y = _axis("Least contact force", np.append(least, 0), q.FORCE, system)
    plot, words = _over_speed(speeds, least, y, marks)
    plot.line([(plot.x_axis.low, 0), (plot.x_axis.high, 0)], "danger thin")
    return plot.chart("Contact force over speed", f"Below 0, the follower floats. {words}")


def rigid_contact(
    system: System, least: Callable[[float], float], floating: float, top: float
) -> Chart:
    speeds = np.linspace(0, 1.1 * max(min(floating, 5 * top), top), 41)
    forces = np.array([least(speed) for speed in speeds])
    x = Axis("Speed", 0, speeds[-1], q.SPEED, system)
    plot = Plot(x, _axis("Least contact force", np.append(forces, 0), q.FORCE, system))
    plot.line([(x.low, 0), (x.high, 0)], "danger thin")
    plot.line(zip(speeds.tolist(), forces.tolist(), strict=True))
    plot.point(top, least(top), "Top speed")
    words = "Below 0, the follower floats. Surge is left out, and would lower this curve."
    return plot.chart("Contact force over speed", words)


def _angles(cycle: Cycle, label: str = "Shaft angle") -> Axis:
    """In quarters of the cycle: round steps would run on past its end."""
    whole = float(cycle.angle[-1] + cycle.angle[1])
    axis = Axis(label, 0, whole, q.ANGLE)
    axis.ticks = [(whole * i / 4, f"{np.degrees(whole * i / 4):.4g}") for i in range(5)]
    axis.high = whole
    return axis


def end_forces(system: System, cycle: Cycle, speed: float) -> Chart:
    lines = (cycle.static_force, cycle.retainer_force, cycle.seat_force)
    plot = Plot(_angles(cycle), _axis("Force", np.concatenate(lines), q.FORCE, system))
    styles = {"Static": "guide", "Retainer": "retainer", "Seat": "curve thin"}
    for forces, (name, style) in zip(lines, styles.items(), strict=True):
        _curve(plot, cycle.angle, forces, style, name)
    words = (
        f"At {show(speed, q.SPEED, system)}: the seat in blue, the retainer in amber, and the "
        "static force dashed."
    )
    return plot.chart("Forces over one cycle", words)


def lift_and_acceleration(system: System, cycle: Cycle, speed: float) -> Chart:
    in_g = cycle.acceleration / GRAVITY
    unlabelled = _angles(cycle)
    unlabelled.label = ""
    unlabelled.ticks = [(at, "") for at, _ in unlabelled.ticks]
    # Smoothing leaves a ripple about zero, for which the axis should not grow.
    above = Plot(unlabelled, Axis("Lift", 0, cycle.lift.max(), q.LENGTH, system), 128)
    below = Plot(_angles(cycle), _axis("Acceleration, g", in_g, q.NUMBER, system), 136)
    _curve(above, cycle.angle, cycle.lift)
    _curve(below, cycle.angle, in_g)
    parts = [*above.parts, '<g transform="translate(0 94)">', *below.parts, "</g>"]
    words = (
        f"At {show(speed, q.SPEED, system)}. Where the acceleration is below 0, only the spring "
        "holds the follower on."
    )
    return svg.chart("Lift and acceleration", words, parts, plots=(above, below))
