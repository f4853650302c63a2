"""Force, energy, rate and fatigue."""

from collections.abc import Callable
from functools import partial
from math import pi

from calculators.charts.plot import Axis, Plot, Point, steps
from calculators.charts.svg import Chart
from calculators.physics import loading
from calculators.units import quantities as q
from calculators.units.formatting import show
from calculators.units.quantities import Quantity, System

Marks = dict[str, float]
"""Labelled deflections."""
USUAL_REACH = 0.025
"""How far to draw the line of a spring of which no length is known."""


def force_line(
    system: System,
    rate: float,
    marks: Marks,
    reach: float,
    tension: float = 0,
    other: tuple[str, float] | None = None,
    tolerance: Callable[[float], float] | None = None,
) -> Chart:
    """`reach` is how far to draw when no mark says. `other` is a second, labelled rate.

    `tolerance` is how far the force may lie from a given one.
    """

    def force(x: float) -> float:
        return tension + loading.force(rate, x)

    end = max(marks.values(), default=0) or reach
    top = max(force(end), loading.force(other[1], end) if other else 0)
    top += tolerance(top) if tolerance else 0
    plot, words = _against_deflection(system, "Force", q.FORCE, force, 1, marks, end, top)
    if tolerance:
        line = _sampled(force, 0, marks.get("Solid", end), 12)
        upper = [(x, F + tolerance(F)) for x, F in line]
        plot.line(
            [*upper, *((x, max(F - tolerance(F), 0)) for x, F in line[::-1])],
            "tolerance",
            "Edge of the tolerance",
        )
        words += " The band is the maker’s tolerance on the force."
    if other:
        name, second = other
        plot.line([(0, 0), (end, loading.force(second, end))], "curve second", name)
        words += f" {name} (dashed): {show(second, q.RATE, system)}."
    return plot.chart("Force against deflection", words)


def moment_line(system: System, rate: float, marks: Marks) -> Chart:
    """A torsion spring's moment, at marks that are angles."""
    end = max(marks.values(), default=0) or pi / 2
    moment = partial(loading.force, rate)
    plot, words = _against_deflection(
        system, "Moment", q.MOMENT, moment, 1, marks, end, moment(end), ("Angle", q.ANGLE)
    )
    return plot.chart("Moment against angle", words)


def energy_curve(
    system: System, rate: float, marks: Marks, reach: float, tension: float = 0
) -> Chart:
    energy = partial(loading.extension_energy, tension, rate)
    end = max(marks.values(), default=0) or reach
    plot, words = _against_deflection(
        system, "Energy", q.ENERGY, energy, 20, marks, end, energy(end)
    )
    return plot.chart("Energy against deflection", words)


def _sampled(
    function: Callable[[float], float], low: float, high: float, pieces: int
) -> list[Point]:
    places = steps(low, high, pieces)
    return list(zip(places, map(function, places), strict=True))


def _against_deflection(
    system: System,
    name: str,
    quantity: Quantity,
    function: Callable[[float], float],
    pieces: int,
    marks: Marks,
    end: float,
    top: float,
    across: tuple[str, Quantity] = ("Deflection", q.LENGTH),
) -> tuple[Plot, str]:
    """The plot, and its marks in words."""
    plot = Plot(Axis(across[0], 0, end, across[1], system), Axis(name, 0, top, quantity, system))
    # The spring cannot go past solid: what lies beyond is dashed.
    solid = marks.get("Solid", end)
    plot.line(_sampled(function, 0, solid, pieces))
    if solid < end:
        plot.line(
            _sampled(function, solid, end, pieces),
            "curve beyond",
            f"{name} past solid",
        )
    for label, x in marks.items():
        plot.point(x, function(x), label, "limit" if label in ("Solid", "Largest") else "mark")
    words = " ".join(
        (
            f"{label}: {show(function(x), quantity, system, True)} at "
            f"{show(x, across[1], system, True)}."
        )
        for label, x in (marks or {"End of the line": end}).items()
    )
    return plot, words


def rate_curve(
    system: System,
    name: str,
    quantity: Quantity,
    value: float,
    bounds: tuple[float, float],
    rate_at: Callable[[float], float],
) -> Chart:
    """The rate as one variable moves between two bounds."""
    points = _sampled(rate_at, *bounds, 20)
    top = max(points[0][1], points[-1][1])
    plot = Plot(Axis(name, *bounds, quantity, system), Axis("Rate", 0, top, q.RATE, system))
    plot.line(points)
    plot.point(value, rate_at(value), show(rate_at(value), q.RATE, system))
    coils = " coils" * (quantity is q.TURNS)
    first, last = (
        f"{show(rate, q.RATE, system)} at {show(x, quantity, system, True)}{coils}"
        for x, rate in (points[0], points[-1])
    )
    return plot.chart(f"Rate against {name.lower()}", f"The rate goes from {first} to {last}.")


def goodman(
    system: System,
    endurance: float,
    ultimate: float,
    mean: float,
    amplitude: float,
    life: str = "unlimited life",
) -> Chart:
    plot = Plot(
        Axis("Mean stress", 0, max(ultimate, mean), q.STRESS, system),
        Axis("Stress amplitude", 0, max(endurance, amplitude), q.STRESS, system),
    )
    plot.line([(0, 0), (0, endurance), (ultimate, 0)], "allowed")
    plot.line([(0, endurance), (ultimate, 0)], name="Goodman’s line")
    plot.line([(0, 0), (mean, amplitude)], "guide")
    plot.point(mean, amplitude, "This spring")
    words = (
        f"It works at {show(mean, q.STRESS, system)} ± {show(amplitude, q.STRESS, system)}. "
        f"The shaded area, below Goodman’s line, is for {life}."
    )
    return plot.chart("Goodman diagram", words)
