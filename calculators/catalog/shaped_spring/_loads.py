"""The spring when it is free, at each working point, and solid."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from calculators import variables as v
from calculators._checks.static import Point
from calculators._inputs.duty import Points
from calculators.catalog.shaped_spring import _variables as own
from calculators.catalog.shaped_spring._shape import Shape
from calculators.physics import coil
from calculators.physics.arithmetic import SLACK, at_least, difference
from calculators.physics.shaped.cells import Array, Cells
from calculators.physics.shaped.closing import Closing
from calculators.report import InputError, Offer, Report
from calculators.variables import Known, Variable

_CURVE = "On the force curve: each turn gives way until its gap has closed."
_SURGE = "The first axial mode with both ends held. Closed turns keep their mass."


class State(NamedTuple):
    point: Point
    position: Known | None = None
    """Of the worst stress."""
    active_coils: Known | None = None
    rate: Known | None = None
    surge: Known | None = None


class Load(NamedTuple):
    n: int
    """Which working point, from 0."""
    length: Known
    deflection: Known
    force: Known


class Spring(NamedTuple):
    shape: Shape
    closing: Closing
    factors: Array
    """Each cell's stress correction."""
    surge: Mapping[float, float]
    """The frequency under each force of the curve. Empty without a density."""


def free(report: Report, spring: Spring, G: Known) -> State:
    cells = spring.shape.cells
    turns = cells.turns * (cells.gap > 0)
    Na = own.OPEN_COILS(spring.closing.active_coils(0))
    D = report.state(
        own.EQUIVALENT_DIAMETER(np.cbrt(cells.diameter**3 @ turns / Na)),
        f"The cube root of the mean of D³ over the {Na:.4g} open turns.",
    )
    rate = report.derive(
        own.UNLOADED_RATE, coil.rate, G, v.WIRE_DIAMETER(cells.wire_diameter), D, Na
    )
    f = spring.surge.get(0)
    point = Point("Free", spring.shape.free_length, v.DEFLECTION(0), v.FORCE(0), v.STRESS(0))
    return State(point, None, Na, rate, report.state(own.FREE_SURGE(f), _SURGE) if f else None)


def solid(report: Report, spring: Spring) -> State:
    closing = spring.closing
    force = report.state(v.FORCE_SOLID(closing.solid_force), "It closes the last gap.")
    stress, position = worst_stress(report, v.STRESS_SOLID, closing, spring.factors, force)
    point = Point("Solid", spring.shape.solid_length, v.DEFLECTION(closing.travel), force, stress)
    return State(point, own.SOLID_POSITION(position))


def loads(report: Report, shape: Shape, closing: Closing, work: Points) -> list[Load]:
    found = []
    for n, (force, length) in enumerate(work.each):
        if force is not None:
            found.append(_under_force(report, shape, closing, n, force))
        elif length is not None:
            found.append(_at_length(report, shape, closing, n, length))
    return found


def working(report: Report, spring: Spring, loads: Sequence[Load]) -> list[State]:
    states = []
    closing = spring.closing
    for n, length, x, force in loads:
        stress, position = worst_stress(report, v.STRESSES[n], closing, spring.factors, force)
        point = Point(f"Point {n + 1}", length, x, force, stress)
        at = own.AT_POINTS[n]
        if force >= closing.last_open:
            states.append(State(point, at.position(position), at.active_coils(0)))
            continue
        Na = at.active_coils(closing.active_coils(force))
        f = spring.surge.get(force)
        rate = report.state(at.rate(closing.rate(force)), f"Of the {Na:.4g} turns still open.")
        frequency = report.state(at.surge(f), _SURGE) if f else None
        states.append(State(point, at.position(position) if force else None, Na, rate, frequency))
    return states


def _under_force(report: Report, shape: Shape, closing: Closing, n: int, force: Known) -> Load:
    if not at_least(closing.solid_force, force):
        report.notes.append(
            f"Force {n + 1} is more than the {report.text(v.FORCE(closing.solid_force))} that "
            "presses the spring solid. The closed coils bear the rest."
        )
    x = report.state(v.DEFLECTIONS[n](min(closing.deflection(force), closing.travel)), _CURVE)
    return Load(n, report.derive(v.LENGTHS[n], difference, shape.free_length, x), x, force)


def _at_length(report: Report, shape: Shape, closing: Closing, n: int, length: Known) -> Load:
    L0 = shape.free_length
    Ls = shape.solid_length
    name = length.variable.name
    if not at_least(L0, length):
        raise InputError(name, f"This is longer than the free length, {report.text(L0)}.")
    if not at_least(length, Ls):
        offer = Offer("Press it solid", report.typed(length.variable(Ls)))
        message = f"This is shorter than the solid length, {report.text(Ls)}."
        raise InputError(name, message, [offer] if Ls else [])
    if at_least(length, L0):
        length = length.variable(L0)
    x = report.derive(v.DEFLECTIONS[n], difference, L0, length)
    force = closing.solid_force if at_least(Ls, length) else closing.force(x)
    return Load(n, length, x, report.state(v.FORCES[n](force), _CURVE))


def worst_stress(
    report: Report, variable: Variable, closing: Closing, factors: Array, force: float
) -> tuple[Known, float]:
    """The largest stress along the wire, and its position."""
    cells = closing.cells
    i, where = worst_place(cells, closing.stresses(factors, force))
    K = v.STRESS_FACTOR(factors[i])
    F = own.BORNE_FORCE(min(force, closing.closing_force[i]))
    closed = "" if at_least(F, force) else f" It closed at {report.text(F)}, and bears no more."
    D = report.state(
        own.WORST_DIAMETER(cells.diameter[i]),
        f"The stress is worst {where}, where K is {report.text(K)}.{closed}",
    )
    d = v.WIRE_DIAMETER(cells.wire_diameter)
    return report.derive(variable, coil.shear_stress, K, F, D, d), turn(cells, i)


def turn(cells: Cells, i: int) -> float:
    """A cell's position, without the digits that only tell of how the wire was cut."""
    return round(float(cells.position[i]), 2)


def worst_place(cells: Cells, values: Array) -> tuple[int, str]:
    """The cell in the middle of the first stretch with the largest value, and that in words."""
    worst = np.append(values >= values.max() * (1 - SLACK), False)
    first = int(worst.argmax())
    last = first + int(worst[first:].argmin()) - 1
    start, end = (f"{turn(cells, i):g}" for i in (first, last))
    if last - first == len(values) - 1:
        words = "all along the wire"
    elif start != end:
        words = f"from turn {start} to {end}"
    elif first == 0 or last == len(values) - 1:
        words = "at the top" if first else "at the seat"
    else:
        words = f"at turn {start}"
    return (first + last) // 2, words
