"""Numbers as text, in forms that `reading` takes back."""

import math
from bisect import bisect_left, bisect_right

from calculators.units.numbers import as_decimal
from calculators.units.quantities import RPM, Quantity, System, Unit

CONVERSION_TOLERANCE = 5e-7
"""How far, relatively, a switch of unit system may move a value."""

_MOST_FIGURES = 17
_SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def significant(number: float, figures: int = 4, trim: bool = False) -> str:
    """A number to so many significant figures; `trim` drops zeros at the end of its decimals.

    >>> significant(25.40351), significant(17032.9), significant(1.15e7, trim=True)
    ('25.40', '17030', '1.15 × 10⁷')
    """
    if number == 0:
        return "0"
    text = f"{number:#.{figures}g}"
    if "e" not in text:  # the usual case, and twice as quick
        return (text.rstrip("0") if trim else text).rstrip(".")
    scientific = f"{number:.{figures - 1}e}"
    text, _, power = scientific.partition("e")
    exponent, suffix = int(power), ""
    if 0 <= exponent < 6:
        text = f"{float(scientific):.0f}"
    else:
        suffix = f" × 10{str(exponent).translate(_SUPERSCRIPT)}"
    if trim and "." in text:
        text = text.rstrip("0").rstrip(".")
    return text + suffix


def is_round(number: float) -> bool:
    """Whether four figures hold all of it, so that zeros after it would only claim precision."""
    return math.isclose(number, float(f"{number:.4g}"), rel_tol=1e-6)


def suitable_unit(value: float, quantity: Quantity, system: System) -> Unit:
    """The unit that suits the size of an SI value."""
    starts, units = quantity.steps[system]
    # The allowance sends a value that rounds up to a step, such as 999.96 g, over it.
    return units[bisect_right(starts, abs(value) * 1.00005) if value else 0]


def with_unit(number: str, unit: Unit) -> str:
    return f"{number}{'' if unit.label in ('', '°') else ' '}{unit.label}"


def show(value: float, quantity: Quantity, system: System, trim: bool = False) -> str:
    """An SI value to four significant figures, in a unit that suits it."""
    unit = suitable_unit(value, quantity, system)
    return with_unit(significant(unit.number(value), trim=trim), unit)


def show_in(value: float, unit: Unit, figures: int = 6) -> str:
    """An SI value in a given unit, without trailing zeros."""
    return with_unit(significant(unit.number(value), figures, trim=True), unit)


def typed(value: float, unit: Unit, tolerance: float = CONVERSION_TOLERANCE) -> str:
    """The shortest bare number, as one would type it, that is within `tolerance` of an SI value.

    Taking the shortest is what stops drift: 5 mm becomes 0.1968504 in, which becomes 5 mm again.

    >>> typed(0.005, Unit("in", 0.0254)), typed(0.1968504 * 0.0254, Unit("mm", 0.001))
    ('0.1968504', '5')
    """
    number = unit.number(value)

    def is_enough(figures: int) -> bool:
        return math.isclose(unit.si(float(f"{number:.{figures}g}")), value, rel_tol=tolerance)

    figures = bisect_left(range(_MOST_FIGURES), True, 1, key=is_enough)
    digits = repr(float(f"{number:.{figures}g}")).removesuffix(".0")
    # A visitor's 9.549 rpm may mean 9549, and ours never does.
    return as_decimal(digits) if unit.size == RPM else digits


def exact(value: float, unit: Unit) -> str:
    """A bare number that keeps an SI value to the precision of a float."""
    return typed(value, unit, tolerance=1e-15)
