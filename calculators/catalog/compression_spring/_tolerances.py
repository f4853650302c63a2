"""How far the springs that a maker delivers may differ from the one that was ordered."""

from collections.abc import Callable
from typing import NamedTuple

from calculators import variables as v
from calculators.catalog.compression_spring import _variables as own
from calculators.catalog.compression_spring._analysis import Analysis
from calculators.physics import tolerances
from calculators.report import Report
from calculators.variables import Known


class Tolerances(NamedTuple):
    grade: int
    forces: dict[str, Known]
    """By the name of the working point."""
    free_length: Known
    diameter: Known
    at_force: Callable[[float], float]


def find(report: Report, grade: int, spring: Analysis, d: Known, L0: Known) -> Tolerances | None:
    D = spring.mean_diameter
    Na = v.ACTIVE_COILS(spring.active_coils)
    if need := tolerances.beyond_scope(grade, d, D, L0, Na):
        reason = f"grade {grade} needs {need}. Agree the tolerances with the maker."
        report.not_checked("tolerances", "Tolerances", reason)
        return None
    Q = own.GRADE_FACTOR(tolerances.GRADE_FACTORS[grade])
    aF = report.state(
        own.SHAPE_TERM(tolerances.shape_term(d, D)), "A fit to the wire and coil diameters."
    )
    kf = report.derive(own.COIL_FACTOR, tolerances.coil_factor, Na)
    by_force = dict(zip(v.FORCES, own.FORCE_TOLERANCES, strict=True))
    forces = {
        point.name: report.derive(
            by_force[point.force.variable], tolerances.force_tolerance, aF, kf, point.force, Q
        )
        for point in spring.points
        if point.force
    }
    length = report.derive(
        own.LENGTH_TOLERANCE, tolerances.length_tolerance, aF, kf, Q, spring.shape.rate
    )
    diameter = report.state(
        own.DIAMETER_TOLERANCE(tolerances.diameter_tolerance(grade, d, D)),
        f"From the table for grade {grade}, by diameter and index.",
    )
    report.give(*forces.values(), length, diameter)
    report.notes.append("The checks are of the nominal spring, not of its tolerances.")
    return Tolerances(
        grade, forces, length, diameter, lambda F: tolerances.force_tolerance(aF, kf, F, Q)
    )
