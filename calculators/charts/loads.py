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
"""Labelled deflections. A label may be a `Limit`."""
USUAL_REACH = 0.025
"""How far to draw the line of a spring of which no length is known."""


class Limit(str):
    """The label of a mark that the spring should not pass."""

    ends_the_travel: bool

    def __new__(cls, words: str, ends_the_travel: bool = False) -> "Limit":
        label = super().__new__(cls, words)
        label.ends_the_travel = ends_the_travel
        return label


SOLID = Limit("Solid", ends_the_travel=True)
LARGEST = Limit("Largest")


def _as_limit(label: str) -> Limit | None:
    """Other programs give our two limits as plain text."""
    if isinstance(label, Limit):
        return label
    return next((limit for limit in (SOLID, LARGEST) if limit == label), None)


def _end_of_travel(marks: Marks, otherwise: float) -> float:
    for label, x in marks.items():
        if (limit := _as_limit(label)) and limit.ends_the_travel:
            return x
    return otherwise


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
    top = max(force(end), 0)
    if other:
        other_name, other_rate = other
        top = max(top, loading.force(other_rate, end))
    if tolerance:
        top += tolerance(top)
    plot, words = _against_deflection(
        system, "Force", q.FORCE, force, pieces=1, marks=marks, end=end, top=top
    )
    if tolerance:
        line = _sampled(force, 0, _end_of_travel(marks, end), 12)
        upper = [(x, F + tolerance(F)) for x, F in line]
        lower = [(x, max(F - tolerance(F), 0)) for x, F in reversed(line)]
        plot.line(upper + lower, "tolerance", "Edge of the tolerance")
        words += " The band is the maker’s tolerance on the force."
    if other:
        plot.line([(0, 0), (end, loading.force(other_rate, end))], "curve second", other_name)
        words += f" {other_name} (dashed): {show(other_rate, q.RATE, system)}."
    return plot.chart("Force against deflection", words)


def moment_line(system: System, rate: float, marks: Marks) -> Chart:
    """A torsion spring's moment, at marks that are angles."""
    end = max(marks.values(), default=0) or pi / 2
    moment = partial(loading.force, rate)
    plot, words = _against_deflection(
        system,
        "Moment",
        q.MOMENT,
        moment,
        pieces=1,
        marks=marks,
        end=end,
        top=moment(end),
        across=("Angle", q.ANGLE),
    )
    return plot.chart("Moment against angle", words)


def energy_curve(
    system: System, rate: float, marks: Marks, reach: float, tension: float = 0
) -> Chart:
    energy = partial(loading.extension_energy, tension, rate)
    end = max(marks.values(), default=0) or reach
    plot, words = _against_deflection(
        system, "Energy", q.ENERGY, energy, pieces=20, marks=marks, end=end, top=energy(end)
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
    across_name, across_quantity = across
    plot = Plot(
        Axis(across_name, 0, end, across_quantity, system),
        Axis(name, 0, top, quantity, system),
    )
    # The spring cannot go past solid: what lies beyond is dashed.
    solid = _end_of_travel(marks, end)
    plot.line(_sampled(function, 0, solid, pieces))
    if solid < end:
        plot.line(
            _sampled(function, solid, end, pieces),
            "curve beyond",
            f"{name} past solid",
        )
    for label, x in marks.items():
        style = "limit" if _as_limit(label) else "mark"
        plot.point(x, function(x), label, style)

    described = marks or {"End of the line": end}
    sentences = []
    for label, x in described.items():
        value = show(function(x), quantity, system, trim=True)
        place = show(x, across_quantity, system, trim=True)
        sentences.append(f"{label}: {value} at {place}.")
    return plot, " ".join(sentences)


def rate_curve(
    system: System,
    name: str,
    quantity: Quantity,
    value: float,
    bounds: tuple[float, float],
    rate_at: Callable[[float], float],
) -> Chart:
    """The rate as one variable moves between two bounds."""
    low, high = bounds
    points = _sampled(rate_at, low, high, 20)
    first_x, first_rate = points[0]
    last_x, last_rate = points[-1]
    plot = Plot(
        Axis(name, low, high, quantity, system),
        Axis("Rate", 0, max(first_rate, last_rate), q.RATE, system),
    )
    plot.line(points)
    plot.point(value, rate_at(value), show(rate_at(value), q.RATE, system))

    def in_words(x: float, rate: float) -> str:
        words = f"{show(rate, q.RATE, system)} at {show(x, quantity, system, trim=True)}"
        if quantity is q.TURNS:
            words += " coils"
        return words

    first = in_words(first_x, first_rate)
    last = in_words(last_x, last_rate)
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
