"""What mends each of a disc's checks. That depends on the fault, and on how the load was given."""

from calculators.catalog.disc_spring import _variables as own
from calculators.catalog.disc_spring._stack import Point, Stack
from calculators.physics._rules import disc as rules
from calculators.physics._rules.disc import Fault
from calculators.report import Report

_FOR_PROPORTIONS = {
    Fault.RATIO: ("inner_diameter", "outer_diameter"),
    Fault.THIN: ("thickness",),
    Fault.LONG: ("discs_series",),
    Fault.FALLING: ("thickness", "free_height"),
}
_SHORTENING = ("free_height", "discs_series")
"""These cure by shortening the stack, so a typed length would soon be over its free length."""


def load_limit(report: Report, stack: Stack, at: Point | None, deflection: float) -> str:
    """A sentence that keeps the stack to this deflection, in the terms of the point."""
    variable = at.given.variable if at else own.DEFLECTIONS[1]
    if variable in own.FORCES:
        force = variable(stack.force(min(deflection, stack.peak or deflection)))
        limit = report.limit(force, variable.name, rounded="down")
        return f"Keep the force to {limit}."
    if variable in own.LENGTHS:
        length = variable(stack.free_length - deflection)
        limit = report.limit(length, variable.name, rounded="up")
        return f"Keep the length at {limit} or more."
    limit = report.limit(variable(deflection), variable.name, rounded="down")
    return f"Keep the deflection to {limit}."


def more_discs(at: Point) -> str:
    if at.given.variable in own.FORCES:
        return "Or nest more discs in each pack."
    if at.given.variable in own.LENGTHS:
        return "For the same deflection, put more discs in series, which takes more room."
    return "Or put more discs in series."


def for_strength(points: list[Point]) -> list[str]:
    """No load is among them, since it passes only if it may be pressed flat."""
    return _possible(("free_height", "outer_diameter"), points)


def for_travel(stack: Stack, points: list[Point]) -> list[str]:
    beyond = [
        at.given.variable
        for at in points
        if rules.travel(at.deflection, stack.travel, stack.free_length) != "pass"
    ]
    inputs = [beyond[0].name] if len(beyond) == 1 else []
    if all(variable in own.FORCES for variable in beyond):
        inputs.append("discs_parallel")
    if all(variable in own.DEFLECTIONS for variable in beyond):
        inputs.append("discs_series")
    return inputs


def for_proportions(faults: list[Fault], points: list[Point]) -> list[str]:
    """Only an input that mends every fault can make the check pass."""
    first, *others = (_FOR_PROPORTIONS[fault] for fault in faults)
    common = tuple(name for name in first if all(name in cures for cures in others))
    return _possible(common, points)


def _possible(inputs: tuple[str, ...], points: list[Point]) -> list[str]:
    if any(at.given.variable in own.LENGTHS for at in points):
        return [name for name in inputs if name not in _SHORTENING]
    return list(inputs)
