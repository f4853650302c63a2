"""A shaped spring's force, rate and surge against deflection, and its stress along the wire."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from calculators import variables as v
from calculators.charts.loads import Marks
from calculators.charts.plot import Axis, Plot
from calculators.charts.svg import Chart
from calculators.physics.arithmetic import at_least
from calculators.physics.shaped.cells import Array, Cells
from calculators.units import quantities as q
from calculators.units.formatting import show
from calculators.units.quantities import Quantity, System
from calculators.variables import Known

_STRESS_STYLES = {
    v.FORCES[0]: ("curve third", "mark"),
    v.FORCES[1]: ("curve", "mark"),
    v.FORCE_SOLID: ("curve second", "limit"),
}
"""Of the line and of its worst point, by the force that it is under."""
_STRESS_POINTS = 20


class Span(NamedTuple):
    deflections: Sequence[float]
    """From free to solid."""
    trusted: float


def _corners(line: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
    """A line without the points inside its level stretches."""
    triples = zip(line, line[1:], line[2:], strict=False)
    return [line[0], *(b for a, b, c in triples if not a[1] == b[1] == c[1]), line[-1]]


def _plot(
    system: System, name: str, quantity: Quantity, span: Span, values: Sequence[float], top: float
) -> tuple[Plot, str]:
    """The curve as far as it fits under `top`, and a sentence on its doubtful part."""
    end = span.deflections[-1]
    y = Axis(name, 0, top, quantity, system)
    plot = Plot(Axis("Deflection", 0, end, q.LENGTH, system), y)
    line = list(zip(span.deflections, values, strict=True))
    if over := next((i for i, value in enumerate(values) if not at_least(y.high, value)), 0):
        (x0, y0), (x1, y1) = line[over - 1 : over + 1]
        line[over:] = [(x0 + (x1 - x0) * (y.high - y0) / (y1 - y0), y.high)]
    if at_least(span.trusted, end):
        plot.line(_corners(line))
        return plot, ""
    sure = sum(x <= span.trusted for x, _ in line)
    plot.band(span.trusted, end, "doubtful")
    plot.line(_corners(line[:sure]))
    plot.line(_corners(line[sure - 1 :]), "curve beyond", f"{name}, less certain")
    return plot, f" In the shaded part, past {show(span.trusted, q.LENGTH, system)},"


def force(
    system: System,
    span: Span,
    forces: Sequence[float],
    marks: Marks,
    knees: Sequence[tuple[float, float]],
) -> Chart:
    plot, caveat = _plot(system, "Force", q.FORCE, span, forces, forces[-1])
    points = [
        (name, x, float(np.interp(x, span.deflections, forces)), "mark")
        for name, x in marks.items()
    ]
    points.append(("Solid", span.deflections[-1], forces[-1], "limit"))
    points += [("Knee", x, F, "knee") for x, F in knees]
    words = []
    for name, x, F, style in points:
        plot.point(x, F, name, style)
        words.append(f"{name}: {show(F, q.FORCE, system)} at {show(x, q.LENGTH, system)}.")
    caveat = caveat and f"{caveat} the force is less certain."
    return plot.chart("Force against deflection", " ".join(words) + caveat)


def _rising(
    system: System,
    name: str,
    quantity: Quantity,
    span: Span,
    values: Sequence[float],
    marks: Marks,
    include: float = 0,
) -> tuple[Plot, str]:
    """A value that may grow without bound towards solid, so that the axis must cut it off."""
    before_solid = {at: x for at, x in marks.items() if not at_least(x, span.deflections[-1])}
    found = {at: float(np.interp(x, span.deflections, values)) for at, x in before_solid.items()}
    last = max(
        value for x, value in zip(span.deflections, values, strict=True) if x <= span.trusted
    )
    top = 1.1 * max(min(2 * last, values[-1]), include, *found.values())
    plot, caveat = _plot(system, name, quantity, span, values, top)
    words = f"Unloaded: {show(values[0], quantity, system)}."
    for at, value in found.items():
        plot.point(marks[at], value, at)
        words += f" {at}: {show(value, quantity, system)}."
    return plot, words + (caveat and f"{caveat} it is not to be trusted.")


def rate(system: System, span: Span, rates: Sequence[float], marks: Marks) -> Chart:
    plot, words = _rising(system, "Rate", q.RATE, span, rates, marks)
    return plot.chart("Rate against deflection", words)


def surge(
    system: System, span: Span, frequencies: Sequence[float], marks: Marks, wanted: float | None
) -> Chart:
    # A requirement far above the curve would flatten it, and one far below says nothing.
    shown = wanted if wanted and 0.2 < wanted / frequencies[0] < 4 else 0
    plot, words = _rising(system, "Surge frequency", q.FREQUENCY, span, frequencies, marks, shown)
    if shown:
        plot.line([(0, shown), (span.deflections[-1], shown)], "guide")
        plot.label(0, shown, "Required")
        words += f" The separation requires {show(shown, q.FREQUENCY, system)}."
    return plot.chart("Surge against deflection", words)


class Stresses(NamedTuple):
    """Along the wire, under one force."""

    name: str
    force: Known
    values: Array
    worst_cell: int
    worst_place: str
    """In words."""


def stress(system: System, cells: Cells, loads: Sequence[Stresses]) -> Chart:
    """The last load is the one at solid."""
    n = cells.position.tolist()
    y = Axis("Stress", 0, 1.08 * float(loads[-1].values.max()), q.STRESS, system)
    plot = Plot(Axis("Active turns from the seat", 0, n[-1]), y)
    joints = np.flatnonzero(np.diff(cells.position) < cells.turns[1:] / 2).tolist()
    shared = {*range(0, len(n), len(n) // _STRESS_POINTS), len(n) - 1}
    shared.update(joints, (i + 1 for i in joints))
    words = []
    for load in loads:
        line_style, point_style = _STRESS_STYLES[load.force.variable]
        values = load.values.tolist()
        i = load.worst_cell
        line = _corners([(n[j], values[j]) for j in sorted({*shared, i})])
        plot.line(line, line_style, load.name)
        plot.point(n[i], values[i], load.name, point_style)
        words.append(f"{load.name}: {show(values[i], q.STRESS, system)}, {load.worst_place}.")
    return plot.chart("Stress along the wire", " ".join(words))
