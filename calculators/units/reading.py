"""Typed text as an SI value, or the reason why it is not one."""

import math
import re

from calculators.units import quantities, vocabulary
from calculators.units.formatting import show_in, typed, with_unit
from calculators.units.measures import Measure
from calculators.units.numbers import LONGEST_TEXT, ReadError, ambiguous, plain, split_number
from calculators.units.quantities import Quantity, System, Unit

_PLAIN_NUMBER = re.compile(r"\d+\.?\d*|\.\d+", re.ASCII)
# A point is always a decimal point, but someone who types 1.250 may mean 1250: show the reading.
_LOOKS_GROUPED = re.compile(r"[1-9]\d{0,2}\.\d\d0")
_POINT_GROUPED = re.compile(r"[1-9]\d{0,2}\.\d{3}(?![\d.,]| *[eEx×X*·⋅∙])")
_RPM = quantities.SPEED.json.size


def is_plain(text: str) -> bool:
    """Whether the text is a bare number that needs no word on how it was read."""
    text = text.strip()
    return bool(_PLAIN_NUMBER.fullmatch(text)) and not _LOOKS_GROUPED.fullmatch(text)


def read(text: str, measure: Measure, system: System) -> float:
    """The SI value of typed text. A bare number is in the system's own unit.

    >>> from calculators.units import measures
    >>> read("3000 rpm", measures.FREQUENCY, "metric")
    50.0
    """
    number, rest = split_number(text)
    quantity = measure.quantity
    size = _size(rest, quantity) if rest else quantity.own[system].size
    # Nobody gives rpm to three decimals, and half of Europe writes 3000 as 3.000.
    if size == _RPM and (grouped := _POINT_GROUPED.match(plain(text))):
        raise ambiguous(grouped[0])
    value = number * size
    if not measure.holds(value) or (number and not value):
        raise ReadError(_out_of_range(number, measure, system))
    if measure.whole and value != round(value):
        raise ReadError("Use a whole number.")
    return value


def convert(text: str, quantity: Quantity, source: System, target: System) -> str:
    """Text that means in `target` what `text` means in `source`, valid or not."""
    old, new = quantity.own[source], quantity.own[target]
    if old == new:
        return text
    try:
        number, rest = split_number(text)
    except ReadError:
        # Once "1,250" is mended it must still be in the unit that it was typed in.
        bare = text.strip()[-1:].isdigit() and not any(map(str.isalpha, text))
        return with_unit(text.strip(), old) if bare and len(text) < LONGEST_TEXT else text
    if rest:
        return text
    value = number * old.size
    return typed(value, new) if math.isfinite(value / new.size) else with_unit(text, old)


def _size(text: str, quantity: Quantity) -> float:
    found = vocabulary.matches(quantity.sizes, text)
    if len(found) == 1:
        return quantity.sizes[found[0]]
    if found:
        raise ReadError(f"“{text}” could mean {' or '.join(found)}. Mind the capital letters.")
    if re.search(r"\d", text) and not re.fullmatch(r"\D+[123]", text):
        raise ReadError("This looks like two values or a calculation. Type a single value.")
    kind = next((k.name for k in quantities.TYPED if vocabulary.matches(k.sizes, text)), None)
    problem = f"“{text}” is a unit of {kind}" if kind else f"“{text}” is not a unit for this value"
    if quantity.own["metric"].label:
        raise ReadError(f"{problem}. Use {_listed(quantity.suggested)}.")
    raise ReadError(f"{problem}. Type a number without a unit.")


def _listed(units: tuple[Unit, ...]) -> str:
    *others, last = (unit.label for unit in units)
    return f"{', '.join(others)} or {last}" if others else last


def _out_of_range(number: float, measure: Measure, system: System) -> str:
    allowed = f"The range is {measure.describe(system)}."
    if number <= 0:
        return f"This {'cannot be negative' if measure.zero else 'must be above 0'}. {allowed}"
    fitting = [unit for unit in measure.quantity.suggested if measure.holds(number * unit.size)]
    if not fitting:
        return f"This is out of range. {allowed}"
    likely = min(fitting, key=lambda unit: abs(math.log(number * unit.size / measure.typical)))
    guess = show_in(number * likely.size, likely)
    return f"This is out of range. {allowed} If you meant {guess}, type it with that unit."
