"""Typed text as an SI value, or the reason why it is not one."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from functools import partial

from calculators.units import (
    _letters,
    _listings,
    _meanings,
    _phrases,
    _ranges,
    _symbols,
    _words,
    measures,
    numbers,
    quantities,
)
from calculators.units._meanings import Meaning, Meanings
from calculators.units._phrases import Statement
from calculators.units.formatting import typed
from calculators.units.measures import Measure
from calculators.units.numbers import LONGEST_TEXT, Fix, ReadError, split_number
from calculators.units.quantities import Quantity, System, Unit

_PLAIN_NUMBER = re.compile(r"\d+\.?\d*|\.\d+", re.ASCII)
# Someone who types 1.250 may mean 1250: show the reading.
_LOOKS_GROUPED = re.compile(r"[1-9]\d{0,2}\.\d\d0")
_PLACES = {"outer": " OD", "inner": " ID", "mean": " mean"}
_COUNTS = {"active": " active", "total": " total"}
_MARKS = _PLACES | _COUNTS
_SUBJECTS = {
    **dict.fromkeys(_PLACES, "OD, ID and “mean” belong to a coil’s diameter"),
    **dict.fromkeys(_COUNTS, "“Active” and “total” belong to a count of coils"),
    "wire": "This is marked as the wire’s size",
    "diameter": "This is marked as a diameter",
    "thick": "This is marked as a thickness",
    "long": "This is marked as a length",
    "rate": "This is marked as a spring’s rate",
    "load": "This is marked as a load",
    "radius": "This is marked as a radius",
    "±": "This is a tolerance without its value",
}
# A repeat in other units is rounded: 1 in (25 mm).
_AGREEMENT = 0.02
# In kelvins, for the tables' 20 °C (70 °F).
_TEMPERATURES_AGREE = 1.2
_CELSIUS = quantities.TEMPERATURE.own["metric"]


def is_plain(text: str) -> bool:
    """Whether the text is a bare number that needs no word on how it was read."""
    text = text.strip()
    return bool(_PLAIN_NUMBER.fullmatch(text)) and not _LOOKS_GROUPED.fullmatch(text)


def read(text: str, measure: Measure, system: System) -> float:
    """The SI value of typed text. A bare number is in the system's own unit.

    >>> read("3000 rpm", measures.FREQUENCY, "metric")
    50.0
    """
    numbers.require_short(text)
    try:
        return _read(text if is_plain(text) else _words.as_digits(text), measure, system)
    except ReadError as error:
        one = partial(_read, measure=measure, system=system)
        label = measure.quantity.own[system].label
        raise _ranges.refusal(text, label, one) or error from None


def _read(text: str, measure: Measure, system: System) -> float:
    own = measure.quantity.own[system]
    if is_plain(text) and own.size != quantities.RPM:
        only = Meaning(float(text.strip()), own)
        return only.value if only.suits(measure) else _chosen(Meanings([only]), measure, system, "")
    if text.lstrip("0123456789. ") in measure.quantity.sizes:  # usual, and far quicker
        return _chosen(_meanings.of_number(text, measure, system), measure, system, "")
    if measure.quantity is quantities.LENGTH and (sizes := _listings.parts(text)):
        raise _listings.refusal(sizes, system)
    if kinds := _letters.foreign_kinds(text, measure.quantity):
        raise _foreign_symbol(text, kinds, measure, system)
    stated = _phrases.statements(text)
    notes = _notes(stated)
    if misplaced := sorted(notes - _allowed(measure)):
        message = f"{_SUBJECTS[misplaced[0]]}, which this input does not take."
        raise ReadError(message, _doubled(stated, measure, system) if notes == {"radius"} else ())
    if any(len(each.notes & _MARKS.keys()) > 1 for each in stated):
        raise ReadError("The words around this value contradict each other. Keep one of them.")
    if stated[1:]:
        return _agreed(stated, measure, system)
    found = _meanings.of(stated[0], measure, system)
    if is_plain(text) and found.found[1:]:
        found = found._replace(guessed=True)  # the page would not show which was taken
    return _chosen(found, measure, system, _mark(notes))


def _foreign_symbol(
    text: str, kinds: Iterable[Quantity], measure: Measure, system: System
) -> ReadError:
    """With the value in the symbol's own unit as a fix, if this input takes such a unit."""
    symbol, rest = _phrases.symbol_before(text)
    usual, *_ = kinds
    fixes = []
    with suppress(ReadError):
        found = _meanings.of_number(f"{rest} {usual.own[system].label}", measure, system)
        fixes = _fixes(found.found, measure, system, "") if usual.own[system].label else []
    message = f"“{symbol}” usually stands for the {usual.name}, which this input does not take."
    return ReadError(message, fixes)


def _doubled(stated: list[Statement], measure: Measure, system: System) -> list[Fix]:
    """The diameter that belongs to a radius."""
    with suppress(ReadError):
        if measure.gauged or measure == measures.DIAMETER:
            radii = _meanings.of(stated[0], measure, system).found
            diameters = [Meaning(2 * radius.number, radius.unit) for radius in radii]
            return _fixes(diameters, measure, system, "")
    return []


def unit_named(text: str, quantity: Quantity, system: System) -> Unit:
    """The unit that this text means after a number.

    >>> unit_named("newtons per millimetre", quantities.RATE, "imperial")
    Unit(label='N/mm', size=1000.0)
    """
    numbers.require_short(text)
    found, doubt = _symbols.named(text.strip(), quantity, system)
    if doubt:
        raise ReadError(doubt)
    unit, times, _ = found[0]
    return unit._replace(size=unit.size * times)


def typed_unit(text: str, quantity: Quantity) -> Unit | None:
    """The unit that readable text names. A bare number names none.

    >>> typed_unit("about 3000 RPM", quantities.FREQUENCY).label
    'rpm'
    """
    if not text.strip() or is_plain(text):
        return None
    rest = numbers.after_number(_meanings.joined(_phrases.statements(text)[0]))
    if not rest or _symbols.is_bare(rest):
        return None
    with suppress(ReadError):
        found, doubt = _symbols.named(rest, quantity, "metric")
        if not doubt:
            return _as_written(found[0].unit, quantity)
    return None


def _as_written(unit: Unit, quantity: Quantity) -> Unit:
    """With the label that our messages use, if they have one for this size."""
    same = (each for each in quantity.suggested if math.isclose(each.si(1), unit.si(1)))
    return next(same, unit)


def measured_at(text: str) -> str:
    """Where the text says that a diameter was measured: "outer", "inner", "mean" or "".

    >>> measured_at("35mm O.D."), measured_at("35")
    ('outer', '')
    """
    return _said(text, _PLACES)


def counted_as(text: str) -> str:
    """Which coils the text says that it counts: "active", "total" or ""."""
    return _said(text, _COUNTS)


def convert(text: str, quantity: Quantity, source: System, target: System) -> str:
    """Text that means in `target` what `text` means in `source`, valid or not."""
    old, new = quantity.own[source], quantity.own[target]
    if old == new or _letters.foreign_kinds(text[:LONGEST_TEXT], quantity):
        return text
    try:
        number, rest = split_number(text)
    except ReadError:
        return pinned(text, old)
    grouped = quantity in quantities.LARGE and numbers.grouped_digits(text, ".")
    value = old.si(number)
    doubtful = (grouped and not is_plain(text)) or _meanings.pair(text, quantity)
    if rest or doubtful or not math.isfinite(value / new.size):
        return pinned(text, old)
    return typed(value, new)


def pinned(text: str, unit: Unit) -> str:
    """The text with this unit written after each value that has none.

    >>> pinned("~35 OD", Unit("mm", 0.001)), pinned("16 SWG", Unit("mm", 0.001))
    ('~35 mm OD', '16 SWG')
    """
    if len(text) > LONGEST_TEXT:
        return text
    text = _words.as_digits(text)
    if sizes := _listings.parts(text):
        ends = [] if _listings.unit_of(sizes) else [sizes[-1].end]
    else:
        ends = [each.end for each in _phrases.statements(text) if _is_bare(each)]
    for end in reversed(ends):
        gap = " " * text[end : end + 1].isalpha()
        text = f"{text[:end]} {unit.label}{gap}{text[end:]}"
    return text.strip() if ends else text


def _is_bare(statement: Statement) -> bool:
    text = _meanings.joined(statement)
    if (rest := numbers.after_number(text)) is not None:
        return _symbols.is_bare(rest)
    # Once "2 5" is mended it must still be in the unit that it was typed in.
    return text[-1:].isdigit() and not any(each.isalpha() or each in "#№" for each in text)


def _notes(stated: list[Statement]) -> set[str]:
    return {note for each in stated for note in each.notes}


def _said(text: str, among: Iterable[str]) -> str:
    if len(text) > LONGEST_TEXT or is_plain(text):
        return ""
    said = _notes(_phrases.statements(text)).intersection(among)
    return said.pop() if len(said) == 1 else ""


def _mark(notes: Iterable[str]) -> str:
    """What a fix must go on saying."""
    return next((_MARKS[note] for note in notes if note in _MARKS), "")


def _allowed(measure: Measure) -> set[str]:
    if measure.gauged:
        return {"about", "wire", "diameter", "thick"}
    if measure == measures.DIAMETER:
        return {"about", "diameter", *_PLACES}
    if measure == measures.THICKNESS:
        return {"about", "thick"}
    if measure.quantity in (quantities.FORCE, quantities.MASS):
        return {"about", "load"}
    if measure == measures.TOLERANCE:
        return {"about", "±"}
    others = {quantities.LENGTH: ["long"], quantities.RATE: ["rate"], quantities.TURNS: [*_COUNTS]}
    return {"about", "radius", *others.get(measure.quantity, [])}


def _fixes(found: Iterable[Meaning], measure: Measure, system: System, mark: str) -> list[Fix]:
    fixes = (each.fix(system, mark) for each in found if each.suits(measure))
    return [*{fix.text: fix for fix in fixes}.values()]


def _chosen(found: Meanings, measure: Measure, system: System, mark: str) -> float:
    values = {each.value for each in found.found if each.suits(measure)}
    if len(values) == 1 and not found.guessed:
        return values.pop()
    if values:
        raise ReadError(found.doubt, _fixes(found.found, measure, system, mark))
    if measure.whole and any(measure.holds(each.value) for each in found.found):
        raise ReadError("Use a whole number.")
    error = _out_of_range([each.number for each in found.found], measure, system, mark)
    raise ReadError(found.doubt, error.fixes) if found.guessed else error


def _agreed(stated: list[Statement], measure: Measure, system: System) -> float:
    """The value that was given twice. Each may settle what the other leaves open."""
    first, second = (_meanings.of(each, measure, system) for each in stated)
    notes = _notes(stated)
    agree = _temperatures_agree if measure.quantity is quantities.TEMPERATURE else _agree
    pairs = [(one, other) for one in first.found for other in second.found if agree(one, other)]
    if pairs and len(notes & _MARKS.keys()) < 2:
        ones, others = ([*dict.fromkeys(side)] for side in zip(*pairs, strict=True))
        if first.guessed and not second.guessed:
            return _chosen(second._replace(found=others), measure, system, _mark(notes))
        return _chosen(first._replace(found=ones), measure, system, _mark(notes))
    fixes = {
        fix.text: fix
        for each, found in zip(stated, (first, second), strict=True)
        for fix in _fixes(found.found, measure, system, _mark(each.notes) or _mark(notes))
    }
    one, other = (_meanings.joined(each) + _mark(each.notes) for each in stated)
    raise ReadError(f"“{one}” and “{other}” are not the same. Type one of them.", fixes.values())


def _agree(one: Meaning, other: Meaning) -> bool:
    rounded = one.unit.size != other.unit.size or one.gauge or other.gauge
    return math.isclose(one.value, other.value, rel_tol=_AGREEMENT if rounded else 1e-9)


def _temperatures_agree(one: Meaning, other: Meaning) -> bool:
    """As a share of their kelvins, 20 °C and 25 °C would be within 2 %."""
    if one.unit.si(0) == other.unit.si(0):
        return _agree(one, other)
    first, second = (_CELSIUS.number(each.value) for each in (one, other))
    return math.isclose(first, second, rel_tol=_AGREEMENT, abs_tol=_TEMPERATURES_AGREE)


def _out_of_range(found: list[float], measure: Measure, system: System, mark: str) -> ReadError:
    allowed = f"The range is {measure.describe(system)}."
    if max(found) <= 0 <= measure.low and measure.quantity is not quantities.TEMPERATURE:
        problem = "cannot be negative" if measure.zero else "must be above 0"
        return ReadError(f"This {problem}. {allowed}")
    guesses = [Meaning(number, unit) for number in found for unit in measure.quantity.suggested]
    fitting = [guess for guess in guesses if guess.number and guess.suits(measure)]
    if not fitting:
        return ReadError(f"This is out of range. {allowed}")
    likely = min(fitting, key=lambda guess: abs(math.log(abs(guess.value) / measure.typical)))
    fix = likely.fix(system, mark)
    return ReadError(
        f"This is out of range. {allowed} If you meant {fix.label}, type it with that unit.", [fix]
    )
