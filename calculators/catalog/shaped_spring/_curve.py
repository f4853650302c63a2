"""The spring from free to solid, for the JSON and the pictures."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from calculators._checks.static import Point
from calculators._inputs.duty import Duty
from calculators.catalog.shaped_spring import _charts, _drawing
from calculators.catalog.shaped_spring._loads import Spring, worst_place
from calculators.physics.arithmetic import SLACK, at_least
from calculators.physics.shaped import surge
from calculators.physics.shaped.closing import Closing
from calculators.report import Report

# Closer towards solid, where the force of a cone soars.
_SHARES = np.append(np.linspace(0, 0.9, 16), (0.94, 0.97, 0.99))


class Curve(NamedTuple):
    forces: list[float]
    """From 0 to just short of solid, with those of the working points."""
    knees: list[float]
    surge: dict[float, float]


def sample(closing: Closing, density: float | None, working: Iterable[float]) -> Curve:
    """Every frequency of the report comes from this one solution."""
    knees = closing.knees()
    last = closing.last_open
    # The rate jumps at a knee, so it is sampled on both sides.
    marked = [knee * (1 + side) for knee in knees for side in (-SLACK, SLACK)]
    marked += [closing.last_trusted, *map(float, working)]
    even = closing.force(_SHARES * closing.travel).tolist()
    forces = sorted({min(force, last) for force in (*even, *marked, last)})
    if density is None:
        return Curve(forces, knees, {})
    found = surge.frequencies(closing, density, forces).tolist()
    return Curve(forces, knees, dict(zip(forces, found, strict=True)))


def give(
    report: Report, spring: Spring, curve: Curve, duty: Duty, points: Sequence[Point], solid: Point
) -> None:
    closing = spring.closing
    shape = spring.shape
    rates = closing.rate(curve.forces).tolist()
    surges = list(curve.surge.values())
    forces = np.array([*curve.forces[:-1], closing.solid_force])
    x = closing.deflection(forces)
    columns: dict[str, list[Any]] = {
        "deflection": x.tolist(),
        "length": (shape.free_length - x).tolist(),
        "force": forces.tolist(),
        "stress": closing.stresses(spring.factors, forces[:, None]).max(axis=1).tolist(),
        "active_coils": closing.active_coils(forces).tolist(),
        "rate": [*rates[:-1], None],
        "surge_frequency": [*surges[:-1], None] if surges else [None] * len(rates),
        "trusted": [at_least(closing.trusted_force, force) for force in forces.tolist()],
    }
    report.data["curve"] = [
        dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)
    ]

    marks = {point.name: float(point.deflection) for point in points}
    span = _charts.Span(columns["deflection"], float(closing.deflection(closing.trusted_force)))
    bends = [(float(closing.deflection(knee)), knee) for knee in curve.knees]
    loads = {point.name: float(point.force) for point in points}
    later = report.charts
    report.charts = []
    report.draw(_charts.force, span, columns["force"], marks, bends)
    report.draw(_drawing.draw, closing, shape.free_length, shape.end_coils, loads)
    report.draw(_charts.rate, span, rates, marks)
    if surges:
        wanted = duty.operating_frequency and duty.operating_frequency * duty.separation
        report.draw(_charts.surge, span, surges, marks, wanted)
    report.draw(_charts.stress, shape.cells, _stresses(spring, [*points, solid]))
    report.charts += later


def _stresses(spring: Spring, points: Sequence[Point]) -> list[_charts.Stresses]:
    """At each point that loads the wire."""
    found = []
    for at in points:
        values = spring.closing.stresses(spring.factors, at.force)
        if values.any():
            cell, place = worst_place(spring.shape.cells, values)
            found.append(_charts.Stresses(at.name, at.force, values, cell, place))
    return found
