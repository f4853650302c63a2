"""The working: each step as a formula, then with its numbers, then its result."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from html import escape
from typing import NamedTuple

from django.utils.safestring import SafeString

from calculators.presentation.mathml import symbol, typeset
from calculators.report import Report, Step
from calculators.units import quantities as q
from calculators.units.formatting import is_round, significant, suitable_unit
from calculators.units.quantities import Quantity, System, Unit
from calculators.variables import Known, Variable
from calculators.variables._topics import FIRST, TOPICS

_POUND_FORCE, _INCH = q.FORCE.own["imperial"].size, q.LENGTH.own["imperial"].size
_MATH = '<math displaystyle="true">'
_EQUALS = f"{_MATH}<mo>=</mo>"
_WITH_MASS = {q.MASS, q.DENSITY, q.INERTIA}
_WITH_FORCE = {q.FORCE, q.RATE, q.MODULUS, q.STRESS, q.ANGULAR_RATE}
_SI = {quantity: quantity.own["metric"] for quantity in (q.DENSITY, q.INERTIA)}
_SI |= {q.ACCELERATION: Unit("m/s²", 1)}
_RADIANS: dict[System, dict[Quantity, Unit]] = {
    system: {q.ANGLE: q.ANGLE.json, q.ANGULAR_RATE: Unit(f"{moment.label}/rad", moment.size)}
    for system, moment in q.MOMENT.own.items()
}
_MILLIMETRES = {q.MODULUS: q.STRESS.own["metric"], q.ENERGY: Unit("N·mm", 1e-3)}
_INCHES_IN_MOTION = {
    q.MASS: Unit("lbf·s²/in", _POUND_FORCE / _INCH),
    q.INERTIA: Unit("lbf·in·s²", _POUND_FORCE * _INCH),
}


def _coherent_units(variables: tuple[Variable, ...], system: System) -> list[Unit]:
    """Units in which the bare numbers of a step give its result, with no factor to remember."""
    quantities = [variable.quantity for variable in variables]
    has_mass = not _WITH_MASS.isdisjoint(quantities)
    if system == "metric" and has_mass:
        return [_SI.get(quantity, quantity.json) for quantity in quantities]
    special = _MILLIMETRES if system == "metric" else {}
    if has_mass and not _WITH_FORCE.isdisjoint(quantities):
        special = _INCHES_IN_MOTION
    special = special | _RADIANS[system]
    return [special.get(quantity, quantity.own[system]) for quantity in quantities]


@lru_cache(maxsize=512)  # most values are in several steps
def _value(value: float, unit: Unit, figures: int = 6, trim: bool = True) -> str:
    number = f"<mn>{significant(unit.number(value), figures, trim)}</mn>"
    return f"{number}<mtext>\u00a0{unit.label}</mtext>" if unit.label else number


def _math(content: str) -> str:
    return f"{_MATH}{content}</math>"


class _Pattern(NamedTuple):
    """A step up to its result."""

    pieces: list[str]
    """The odd ones are places for the arguments' values."""
    arguments: list[int]
    """Which argument goes in each place."""
    units: list[Unit]
    unit: Unit


@cache
def _pattern(
    formula: Callable[..., float], variable: Variable, system: System, *kinds: type[Known]
) -> _Pattern:
    arguments = [kind.variable for kind in kinds]
    *units, unit = _coherent_units((*arguments, variable), system)
    term = typeset(formula, tuple([each.symbol for each in arguments]))
    lines = _math(f"{symbol(variable.symbol)}<mo>=</mo>{term.symbols}") + _math(
        f"<mo>=</mo>{term.numbers}"
    )
    pieces = re.split(r"\{(\d+)\}", f"<li><b>{variable.label}</b><div>{lines}")
    return _Pattern(pieces, list(map(int, pieces[1::2])), units, unit)


def _step(step: Step, system: System) -> str:
    result, formula, arguments = step
    variable = result.variable
    shown = suitable_unit(result, variable.quantity, system)
    answer = _value(result, shown, 4, variable.quantity is q.TURNS and is_round(result))
    if isinstance(formula, str):
        line = _math(f"{symbol(variable.symbol)}<mo>=</mo>{answer}")
        return f"<li><b>{variable.label}</b><div>{line}<span>{escape(formula)}</span></div></li>"
    pieces, places, units, unit = _pattern(formula, variable, system, *map(type, arguments))
    values = list(map(_value, arguments, units))
    pieces = pieces.copy()
    pieces[1::2] = map(values.__getitem__, places)
    if unit.label != shown.label:
        pieces += _EQUALS, _value(result, unit, 4, False), "</math>"
    pieces += _EQUALS, answer, "</math></div></li>"
    return "".join(pieces)


def items(report: Report) -> list[str]:
    """One for each step. Nothing in them was typed: values are floats, and labels are ours."""
    return [_step(step, report.system) for step in report.steps]


def working(report: Report) -> SafeString:
    """The items of a list."""
    return SafeString("".join(items(report)))


def by_topic(report: Report, made: list[str]) -> dict[str, list[str]]:
    """The `items` under the checks that they serve."""
    groups: dict[str, list[str]] = {}
    topic = FIRST
    for step, item in zip(report.steps, made, strict=True):
        topic = TOPICS.get(step[0].variable, topic)
        groups.setdefault(topic, []).append(item)
    return groups
