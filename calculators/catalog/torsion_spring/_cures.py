"""What mends a torsion spring. Under a moment it needs thicker wire, and at an angle more wire."""

from calculators.catalog.torsion_spring._winding import Point, Wound
from calculators.physics import loading
from calculators.physics.arithmetic import at_least
from calculators.report import Report

LESS_STRESS = "Use thicker wire for the same moment, or more coils for the same angle."
FOR_SEPARATION = ("operating_frequency", "attached_inertia", "body_coils", "body_length")
_MORE_WIRE = ("body_coils", "body_length", "coil_diameter")


def load_limit(report: Report, spring: Wound, working: Point, moment: float) -> str:
    """A sentence that keeps the spring to this moment, in the terms of the point."""
    variable = working.given.variable
    if working.is_by_angle:
        angle = variable(loading.deflection(moment, spring.rate))
        limit = report.limit(angle, variable.name, rounded="down")
        return f"Or keep the angle to {limit}."
    limit = report.limit(variable(moment), variable.name, rounded="down")
    return f"Or keep the moment to {limit}."


def for_stress(spring: Wound, points: list[Point], working: Point, safe_moment: float) -> list[str]:
    """The working load is one only if the other point is safe by itself."""
    inputs = []
    if all(at_least(safe_moment, at.moment) for at in points if at is not working):
        inputs.append(working.given.variable.name)
    loaded = [at for at in points if at.moment]
    if all(at.is_by_angle for at in loaded):
        inputs += _MORE_WIRE
    elif not any(at.is_by_angle for at in loaded) and spring.has_room_for_wire:
        inputs.append("wire_diameter")
    return inputs
