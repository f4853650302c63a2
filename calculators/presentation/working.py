"""The working: each step as a formula, then with its numbers, then its result."""

from typing import NamedTuple, TypeVar

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from calculators.presentation.mathml import symbol, typeset
from calculators.report import Report, Step
from calculators.units import quantities as q
from calculators.units.formatting import is_round, significant, suitable_unit
from calculators.units.quantities import Quantity, System, Unit
from calculators.variables import Variable
from calculators.variables._topics import SPRING

_Made = TypeVar("_Made")
_STEPS = "calculators/parts/steps.html"
_POUND_FORCE, _INCH = q.FORCE.own["imperial"].size, q.LENGTH.own["imperial"].size
_WITH_MASS = {q.MASS, q.DENSITY, q.INERTIA, q.UNBALANCE}
_WITH_FORCE = {q.FORCE, q.RATE, q.MODULUS, q.STRESS, q.ANGULAR_RATE, q.ENERGY, q.SHOT_ENERGY}
_SI = {quantity: quantity.own["metric"] for quantity in (q.DENSITY, q.INERTIA)}
_SI |= dict.fromkeys((q.ACCELERATION, q.G_LOAD), Unit("m/s²", 1))
_RADIANS: dict[System, dict[Quantity, Unit]] = {
    system: {q.ANGLE: q.ANGLE.json, q.ANGULAR_RATE: Unit(f"{moment.label}/rad", moment.size)}
    for system, moment in q.MOMENT.own.items()
}
_MILLIMETRES = {
    **dict.fromkeys((q.MODULUS, q.PRESSURE), q.STRESS.own["metric"]),
    **dict.fromkeys((q.ENERGY, q.SHOT_ENERGY), Unit("N·mm", 1e-3)),
    q.VELOCITY: Unit("mm/s", 1e-3),
}
_INCHES = {
    q.SHOT_ENERGY: q.ENERGY.own["imperial"],
    q.VELOCITY: Unit("in/s", _INCH),
    q.G_LOAD: q.ACCELERATION.own["imperial"],
}
_INCHES_IN_MOTION = _INCHES | {
    q.UNBALANCE: Unit("lbf·s²", _POUND_FORCE),
    q.MASS: Unit("lbf·s²/in", _POUND_FORCE / _INCH),
    q.INERTIA: Unit("lbf·in·s²", _POUND_FORCE * _INCH),
}


def _coherent_units(variables: tuple[Variable, ...], system: System) -> list[Unit]:
    """Units in which the bare numbers of a step give its result, with no factor to remember."""
    quantities = [variable.quantity for variable in variables]
    has_mass = not _WITH_MASS.isdisjoint(quantities)
    if system == "metric" and has_mass:
        return [_SI.get(quantity, quantity.json) for quantity in quantities]
    special = _MILLIMETRES if system == "metric" else _INCHES
    if has_mass and not _WITH_FORCE.isdisjoint(quantities):
        special = _INCHES_IN_MOTION
    special = special | _RADIANS[system]
    return [special.get(quantity, quantity.own[system]) for quantity in quantities]


def _value(value: float, unit: Unit, figures: int = 6, trim: bool = True) -> str:
    number = f"<mn>{significant(unit.number(value), figures, trim)}</mn>"
    return f"{number}<mtext>\u00a0{unit.label}</mtext>" if unit.label else number


def math(step: Step, system: System) -> SafeString:
    """Nothing in it was typed: values are floats, and symbols and units are ours."""
    result, formula, arguments = step
    variable = result.variable
    shown = suitable_unit(result, variable.quantity, system)
    sides = [_value(result, shown, 4, variable.quantity is q.TURNS and is_round(result))]
    if not isinstance(formula, str):
        variables = tuple(each.variable for each in arguments)
        *units, unit = _coherent_units((*variables, variable), system)
        term = typeset(formula, tuple(each.symbol for each in variables))
        unconverted = [] if unit.label == shown.label else [_value(result, unit, 4, False)]
        numbers = term.numbers.format(*map(_value, arguments, units))
        sides = [term.symbols, numbers, *unconverted, *sides]
    first, *others = (f"<mo>=</mo>{side}" for side in sides)
    lines = [symbol(variable.symbol) + first, *others]
    return SafeString("".join(f'<math displaystyle="true">{line}</math>' for line in lines))


class Line(NamedTuple):
    """A step, as the templates take it."""

    label: str
    math: SafeString
    remark: str


def _line(step: Step, system: System) -> Line:
    result, formula, _ = step
    remark = formula if isinstance(formula, str) else ""
    return Line(result.variable.label, math(step, system), remark)


def lines(report: Report) -> list[Line]:
    return [_line(step, report.system) for step in report.steps]


def items(report: Report) -> list[str]:
    """The HTML of each step."""
    return [render_to_string(_STEPS, {"steps": [line]}) for line in lines(report)]


def working(report: Report) -> SafeString:
    """The items of a list."""
    return render_to_string(_STEPS, {"steps": lines(report)})


def by_topic(report: Report, made: list[_Made]) -> dict[str, list[_Made]]:
    """The `lines` or `items` under the checks that they serve."""
    groups: dict[str, list[_Made]] = {}
    topic = SPRING
    for step, item in zip(report.steps, made, strict=True):
        topic = step[0].variable.topic or topic
        groups.setdefault(topic, []).append(item)
    return groups
