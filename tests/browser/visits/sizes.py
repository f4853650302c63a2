"""Whether two texts mean the same physical value, worked out without the site's own converter."""

import math
import re

from tests.helpers import INCH, POUND, POUND_FORCE

_FOOT = 12 * INCH
_SIZES = {
    "mm": 1e-3,
    "in": INCH,
    "N": 1,
    "lbf": POUND_FORCE,
    "N/mm": 1e3,
    "lbf/in": POUND_FORCE / INCH,
    "kg": 1,
    "lb": POUND,
    "MPa": 1e6,
    "GPa": 1e9,
    "psi": POUND_FORCE / INCH**2,
    "kg/m³": 1,
    "lb/in³": POUND / INCH**3,
    "J": 1,
    "ft·lbf": _FOOT * POUND_FORCE,
    "N·mm": 1e-3,
    "lbf·in": POUND_FORCE * INCH,
    "m/s": 1,
    "ft/s": _FOOT,
    "N·s/m": 1,
    "lbf·s/in": POUND_FORCE / INCH,
    "kg·mm": 1e-3,
    "oz·in": POUND / 16 * INCH,
    "kg·m²": 1,
    "lb·in²": POUND * INCH**2,
    "°C": 1,
    "°F": 5 / 9,
}
_ABSOLUTE_ZERO = {"°C": -273.15, "°F": -459.67}
_TOLERANCE = 1e-6
"""A converted value is rounded, to about seven figures."""
_BARE = re.compile(r"-?(\d+[.,]?\d*|\.\d+)(e[-+]?\d+)?")
_NO_UNITS = re.compile(r"\b(OD|ID)\b")


def bare_number(text):
    """The number, if the text is no more than that."""
    text = text.strip()
    return float(text.replace(",", ".")) if _BARE.fullmatch(text) else None


def _in_si(number, unit):
    return (number - _ABSOLUTE_ZERO.get(unit, 0)) * _SIZES[unit]


def _names_its_unit(text):
    return bool(re.search(r"[^\W\d]|[\"°%]", _NO_UNITS.sub("", text)))


def same_value(old_text, old_unit, new_text, new_unit):
    """Each text comes with the unit that stands beside its box.

    >>> same_value("25.4", "mm", "1", "in"), same_value("100", "°C", "212", "°F")
    (True, True)
    >>> same_value("25.4", "mm", "25.4", "in"), same_value("1.125", "in", "0.04429", "in")
    (False, False)
    >>> same_value("30 OD", "mm", "30 mm OD", "in"), same_value("30 OD", "mm", "30 OD", "in")
    (True, False)
    >>> same_value("3 cm", "mm", "3 cm", "in"), same_value("3 cm", "mm", "", "in")
    (True, False)
    """
    if old_unit == new_unit or not re.search(r"\d", old_text):
        return new_text == old_text
    old = bare_number(old_text)
    new = bare_number(new_text)
    if old is not None and new is not None:
        return math.isclose(_in_si(old, old_unit), _in_si(new, new_unit), rel_tol=_TOLERANCE)
    if new_text == old_text:
        return _names_its_unit(old_text)
    # The old unit has been written into the text.
    return new_text.replace(f" {old_unit}", "") == old_text
