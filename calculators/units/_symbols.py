"""The unit that the text after a number names, or the units that it may name."""

import re
from typing import NamedTuple

from calculators.units import quantities, vocabulary
from calculators.units.numbers import ReadError
from calculators.units.quantities import Quantity, System, Unit
from calculators.units.vocabulary import MASS, RATE

_POUNDS_PER_INCH = quantities.RATE.own["imperial"]
_TIMES = {"thousand": 1e3, "тыс": 1e3, "billion": 1e9}
_TIMES |= dict.fromkeys(("million", "millions", "mio", "mln", "млн"), 1e6)
_MULTIPLIER = re.compile(rf"({'|'.join(_TIMES)})\b\.? *|k(?: +|\Z|(?=rpm))", re.IGNORECASE)
_TONS = {"tonne": 1000, "short ton": 2000 * MASS["lb"], "long ton": 2240 * MASS["lb"]}
# A load and a length that are multiplied, or the wrong way up, with the rate that they suggest.
_NO_RATES = {
    spelling.lower(): f"{force}/{length}"
    for force in ("N", "kN", "kg", "kgf", "lb", "lbf", "#", "oz")
    for length in ("mm", "cm", "m", "in", "ft")
    for spelling in (force + length, length + force, f"{length}/{force}")
}


class Named(NamedTuple):
    """A typed number n stands for `times` × n to the `power`, in the unit."""

    unit: Unit
    times: float = 1
    power: int = 1


def is_bare(text: str) -> bool:
    """Whether the text after a number leaves its unit to the unit system."""
    return not text or bool((word := _MULTIPLIER.fullmatch(text)) and word[1])


def is_pounds(text: str) -> bool:
    return vocabulary.spelling(text).lower() in ("lb", "#")


def named(text: str, quantity: Quantity, system: System) -> tuple[list[Named], str]:
    """Each likely meaning, and why the text is refused if these are only guesses."""
    if not text:
        return [Named(quantity.own[system])], ""
    if found := _known(text, quantity):
        doubt = f"“{text}” could mean {' or '.join(unit.label for unit in found)}."
        return [*map(Named, found)], f"{doubt} Mind the capital letters." if found[1:] else ""
    if word := _MULTIPLIER.match(text):
        rest = text[word.end() :]
        if not word[1] and (guesses := _thousands_or_kilos(rest, quantity)):
            return guesses, "“k” could mean several things here. Type the value with its unit."
        if not _MULTIPLIER.match(rest):
            times = _TIMES.get((word[1] or "").lower(), 1e3)
            meanings, doubt = named(rest, quantity, system)
            return [each._replace(times=each.times * times**each.power) for each in meanings], doubt
    if quantity is quantities.RATE and (guesses := _likely_rates(text)):
        return guesses, f"“{text}” is not a rate, which is a load per length. {_advice(quantity)}"
    if quantity in (quantities.FORCE, quantities.RATE) and text.lower() == "psi":
        doubt = (
            f"“{text}” is a pressure, but sellers often write it for pounds. {_advice(quantity)}"
        )
        return [Named(quantity.own["imperial"])], doubt
    if quantity is quantities.MASS and text.lower() in ("ton", "tons"):
        kilogram = quantity.own["metric"]
        doubt = f"“{text}” could mean {_listed([*_TONS])}. {_advice(quantity)}"
        return [Named(kilogram, size) for size in _TONS.values()], doubt
    raise ReadError(_unknown(text, quantity))


def _known(text: str, quantity: Quantity) -> list[Unit]:
    sizes = quantity.sizes
    found = vocabulary.matches(sizes, text)
    if not found and quantity is quantities.MASS:
        sizes = vocabulary.WEIGHT
        found = vocabulary.matches(sizes, text)
    # The trade's "450 lb spring" is always per inch.
    if not found and quantity is quantities.RATE and is_pounds(text):
        return [_POUNDS_PER_INCH]
    return [Unit(label, sizes[label]) for label in found]


def _rates(*labels: str) -> list[Named]:
    return [Named(Unit(label, RATE[label])) for label in labels]


def _thousands_or_kilos(rest: str, quantity: Quantity) -> list[Named]:
    """What the k of "8k" may mean, where it is not plainly a thousand."""
    if quantity is quantities.RATE and rest.lower().startswith(("kg", "/mm")):
        return _rates("kgf/mm")
    if rest:
        return []
    if quantity is quantities.RATE:
        return [*_rates("kgf/mm", "kN/m"), Named(_POUNDS_PER_INCH, 1e3)]
    units = [*dict.fromkeys(quantity.own.values())]
    if quantity is quantities.FREQUENCY:
        units.insert(0, quantities.SPEED.json)
    kilos = [Named(units[0])] if quantity is quantities.MASS else []
    return [*kilos, *(Named(unit, 1e3) for unit in units)] if units[1:] else []


def _likely_rates(text: str) -> list[Named]:
    spelling = vocabulary.spelling(text).lower()
    if rate := _NO_RATES.get(spelling):
        # Motorcycle shops write Nm for N/mm.
        likely = _rates("N/mm", rate) if spelling == "nm" else _rates(rate)
        return [*likely, likely[0]._replace(power=-1)] if "/" in spelling else likely
    # A tuner's "8 kg" is per millimetre, but a catalogue's may be per centimetre, or a load.
    if spelling in ("kg", "kgf", "kp"):
        return _rates("kgf/mm", "kgf/cm")
    if spelling == "n":
        return _rates("N/mm", "N/cm", "N/m")
    return _rates("lbf/in") if spelling == "lbf" else []


def _unknown(text: str, quantity: Quantity) -> str:
    if re.search(r"\d", text) and not re.fullmatch(r"\D+[123]", text):
        return "This looks like two values or a calculation. Type a single value."
    kind = next((k.name for k in quantities.TYPED if vocabulary.matches(k.sizes, text)), None)
    problem = f"“{text}” is a unit of {kind}" if kind else f"“{text}” is not a unit for this value"
    return f"{problem}. {_advice(quantity)}"


def _advice(quantity: Quantity) -> str:
    if quantity.own["metric"].label:
        return f"Use {_listed([unit.label for unit in quantity.suggested])}."
    return "Type a number without a unit."


def _listed(labels: list[str]) -> str:
    *others, last = labels
    return f"{', '.join(others)} or {last}" if others else last
