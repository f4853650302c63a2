"""Everything that one typed value may mean. `reading` chooses, or refuses to."""

import re
from typing import NamedTuple

from calculators.units import _gauges, _symbols, numbers, quantities, vocabulary
from calculators.units._phrases import Statement
from calculators.units.formatting import show, show_in, typed, with_unit
from calculators.units.measures import Measure
from calculators.units.numbers import Fix, ReadError
from calculators.units.quantities import LARGE, RPM, Quantity, System, Unit

_NEVER_PARTED = (quantities.RATE, quantities.FREQUENCY, quantities.SPEED)
_HALVINGS = (4, 8, 16, 32, 64, 128)
_SLASHED = re.compile(r"\d */ *\d")
_OVER = re.compile(
    r"(.*?(?:[^\W\d]|#)\.?) *(/ ?per|/|\bper|\bfor|@|\bat) *([.,]?\d.*)", re.IGNORECASE
)
_MINUTES_OF_ARC = re.compile(
    r"(?P<degrees>\d+) *(?:[°º]|deg(?:rees?)?) *"
    r"(?P<minutes>\d+(?:[.,]\d+)?) *(?:['′’]|min(?:utes?)?)"
    r"(?: *(?P<seconds>\d+(?:[.,]\d+)?) *(?:[\"″”]|''|′′|’’|sec(?:onds?)?))?",
    re.IGNORECASE | re.ASCII,
)


class Meaning(NamedTuple):
    number: float
    unit: Unit
    gauge: str = ""

    @property
    def value(self) -> float:
        return self.unit.si(self.number)

    def suits(self, measure: Measure) -> bool:
        value = self.value
        if self.number and not value:
            return False
        return measure.holds(value) and (not measure.whole or value == round(value))

    def fix(self, system: System, mark: str = "") -> Fix:
        """Text that has this meaning alone, in either system."""
        if self.gauge:
            return Fix(f"{self.gauge}: {show(self.value, quantities.LENGTH, system)}", self.gauge)
        digits = typed(self.number, Unit("", 1), tolerance=1e-12)
        if self.unit.size == RPM:
            digits = numbers.as_decimal(digits)
        return Fix(show_in(self.value, self.unit) + mark, with_unit(digits, self.unit) + mark)


class Meanings(NamedTuple):
    found: list[Meaning]
    doubt: str = ""
    """The refusal, should the range not decide between them."""
    guessed: bool = False
    """Whether they are refused even if only one is in range."""


def joined(statement: Statement) -> str:
    """The value with its unit, which may stand after the tolerance: 5 ±0.1 mm."""
    rest = numbers.after_number(statement.value)
    if statement.tail and rest is not None and (_symbols.is_bare(rest) or rest.lower() == "k"):
        return f"{statement.value} {statement.tail}"
    return statement.value


def of(statement: Statement, measure: Measure, system: System) -> Meanings:
    text, quantity = joined(statement), measure.quantity
    meanings = _of_value(text, measure, system)
    if not statement.tolerance:
        return meanings
    if statement.tail and text == statement.value:
        _symbols.named(statement.tail, quantity, system)  # for its refusal of what is no unit
    elif not statement.percent:
        # In "5 ±50 µm" the unit is the tolerance's alone.
        size = min(numbers.split_numbers(statement.tolerance)[0])
        if all(size >= meaning.number > 0 for meaning in meanings.found):
            raise ReadError("The tolerance is not below the value. Type the value and its unit.")
    elif quantity is quantities.SHARE and numbers.after_number(text) == "":
        found = meanings.found + _of_value(f"{text} %", measure, system).found
        return Meanings(found, "The % could belong to the value too. Type the value alone.")
    return meanings


def _of_value(text: str, measure: Measure, system: System) -> Meanings:
    quantity = measure.quantity
    if quantity is quantities.LENGTH and (gauge := _of_gauge(text, measure)):
        return gauge
    if quantity is quantities.ANGLE and (arc := _MINUTES_OF_ARC.fullmatch(text)):
        return _of_arc(*arc.groups("0"))
    raised = numbers.with_power(text)
    # No length is 10⁴ of its unit: 4x105 is two sizes.
    if raised and (quantity is not quantities.LENGTH or "^-" in raised):
        doubt = "The power of ten may have slipped down in copying. Type it like 8.4e4 or 8.4×10^4."
        return Meanings(of_number(raised, measure, system).found, doubt, guessed=True)
    if quantity is quantities.RATE and (over := _OVER.fullmatch(numbers.plain(text))):
        return _of_load_over_travel(*over.groups())
    return of_number(text, measure, system)


def _of_arc(*parts: str) -> Meanings:
    degrees, minutes, seconds = (float(part.replace(",", ".")) for part in parts)
    if max(minutes, seconds) >= 60:
        raise ReadError("A degree has 60 minutes, and a minute 60 seconds.")
    angle = degrees + minutes / 60 + seconds / 3600
    return Meanings([Meaning(angle, quantities.ANGLE.own["metric"])])


def _of_gauge(text: str, measure: Measure) -> Meanings | None:
    if not measure.gauged and numbers.after_number(text) in ("g", "G"):
        return None
    if not (gauge := _gauges.sizes(text)):
        return None
    if not measure.gauged:
        raise ReadError("A gauge gives only the diameter of a wire. Type this size in mm or in.")
    sizes, certain = gauge
    inch = quantities.LENGTH.own["imperial"]
    found = [Meaning(size, inch, name) for name, size in sizes.items()]
    doubt = f"Name the gauge system, as in {next(reversed(sizes))}, or type the size in mm or in."
    return Meanings(found, doubt, guessed=not certain)


def of_number(text: str, measure: Measure, system: System) -> Meanings:
    quantity = measure.quantity
    found, rest = numbers.split_numbers(text)
    units, doubt = _symbols.named(rest, quantity, system)
    if quantity is quantities.RATE and (doubt or _symbols.is_pounds(rest)):
        _refuse_pair(numbers.plain(text).removesuffix(rest))
    if two := pair(text, quantity):
        found, doubt = (*two, *found), "This could be two values or a fraction. Type a single one."
    digits = numbers.grouped_digits(text, ",") if found[1:] else ""
    if (point := numbers.grouped_digits(text, ".")) and not doubt and units[0].times == 1:
        unit = units[0].unit
        # Nobody gives rpm to three decimals. Elsewhere a point is a decimal point if it can be.
        if unit.size == RPM or (quantity in LARGE and not Meaning(found[0], unit).suits(measure)):
            found, digits = (float(round(found[0] * 1000)), found[0]), point
    meanings = [
        Meaning((number if power > 0 or not number else 1 / number) * times, unit)
        for unit, times, power in units
        for number in found
    ]
    return Meanings(meanings, doubt or (digits and str(numbers.ambiguous(digits))), bool(doubt))


def pair(text: str, quantity: Quantity) -> tuple[int, int] | None:
    """Two values of a like size with a slash between, such as 50/60 Hz, but not 5/8 in."""
    if not _SLASHED.search(text) or quantity in (quantities.NUMBER, quantities.SHARE):
        return None
    two = numbers.bare_fraction(text)
    if not two or min(two) < 4 or max(two) > 3 * min(two):
        return None
    if quantity is quantities.LENGTH:
        return None if two[1] in (*_HALVINGS, 10, 100, 1000) else two
    parted = two[1] in _HALVINGS and two[0] < two[1] and two[0] % 2
    return None if parted and quantity not in _NEVER_PARTED else two


def _refuse_pair(number: str) -> None:
    if "/" in number:
        raise ReadError("This looks like two rates, such as front and rear. Type a single value.")


def _of_load_over_travel(load: str, word: str, travel: str) -> Meanings:
    loads, force = _in_one_unit(load, quantities.FORCE)
    travels, length = _in_one_unit(travel, quantities.LENGTH)
    if not all(travels):
        raise ReadError("The travel must be above 0.")
    label = f"{force.label}/{length.label}"
    unit = Unit(label, force.size / length.size)
    if label not in vocabulary.RATE:
        unit = quantities.RATE.json
    scale = force.size / length.size / unit.size
    found = [Meaning(load / travel * scale, unit) for load in loads for travel in travels]
    if word.lower() in ("@", "at"):
        doubt = f"“{travel}” could be a height or a travel. For a travel, type {load}/{travel}."
        return Meanings(found, doubt, guessed=True)
    return Meanings(found, "The comma could mark thousands or decimals. Type it without one.")


def _in_one_unit(text: str, quantity: Quantity) -> tuple[list[float], Unit]:
    found, rest = numbers.split_numbers(text)
    if _symbols.is_bare(rest):
        raise ReadError("Give both the load and the travel a unit, as in 100 N/20 mm.")
    (first, *_), doubt = _symbols.named(rest, quantity, "metric")
    if doubt:
        raise ReadError(doubt)
    return [number * first.times for number in found], first.unit
