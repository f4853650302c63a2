"""Values to and from a caller's pint quantities.

To pint a revolution is 2π, and an angle is a plain number. Here a revolution is one cycle, and an
angle must have its unit.
"""

from math import pi
from typing import Any, TypeAlias, TypeGuard

import pint

from calculators.units import quantities, vocabulary
from calculators.units.formatting import exact, with_unit
from calculators.units.numbers import as_decimal
from calculators.units.quantities import Quantity, System, Unit

PintQuantity: TypeAlias = pint.Quantity[Any]
_COUNTING_TURNS = (vocabulary.FREQUENCY, vocabulary.TURNS, vocabulary.CYCLES)
_KINDS = [quantities.MOMENT, quantities.ANGLE, quantities.ANGULAR_FREQUENCY]
"""These come first, as their units are read rightly for an energy, a count and a frequency too."""
_KINDS += [each for each in vars(quantities).values() if isinstance(each, Quantity)]


def is_quantity(value: object) -> TypeGuard[PintQuantity]:
    """Of any registry."""
    return isinstance(value, pint.Quantity)


def made(number: Any, unit: Unit, kind: Quantity) -> PintQuantity:
    """A number or an array in one of our units, as a quantity of the application's registry."""
    name = "standard_gravity" if kind is quantities.G_LOAD and unit.label == "g" else unit.label
    registry: Any = pint.get_application_registry()  # type: ignore[no-untyped-call]
    quantity: PintQuantity = registry.Quantity(number, name)
    return quantity


def _radians(value: Any) -> float:
    return float(dict(value.to_root_units().unit_items()).get("radian", 0))


def _in_si(value: PintQuantity, kind: Quantity) -> float | None:
    unit = quantities.FREQUENCY.json if kind is quantities.SPEED else kind.json
    one = made(1, unit, kind)
    if dict(value.dimensionality) != dict(one.dimensionality) or "delta_" in f"{value.units:D}":
        return None
    turns = _radians(value) - _radians(one)
    if turns and not (turns == 1 and any(kind.sizes is each for each in _COUNTING_TURNS)):
        return None
    return unit.size * float(value.m_as(f"{one.units:D}")) / (2 * pi if turns else 1)


def as_text(value: PintQuantity, kind: Quantity | None, system: System) -> str | None:
    """As one would type it, or None if it is not of this kind. Without a kind, any will do."""
    for each in [kind] if kind else _KINDS:
        if (si := _in_si(value, each)) is not None:
            unit = each.own[system]
            digits = exact(si, unit)
            return with_unit(as_decimal(digits) if each in quantities.LARGE else digits, unit)
    return None
