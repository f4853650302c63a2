"""A shop's 0.6x4x10: wire, coil and length, in an order that it does not say."""

import re
from collections.abc import Iterator
from itertools import permutations, product

from calculators.units import _meanings, _phrases, measures, numbers
from calculators.units._meanings import Meaning
from calculators.units._phrases import Statement
from calculators.units.numbers import Fix, ReadError
from calculators.units.quantities import System

_BY = re.compile(r"(?<!appro)[x×*х]|\bby\b", re.IGNORECASE)
_LEGEND = re.compile(r"\([^\d()]*[x×*][^\d()]*\) *\Z", re.IGNORECASE)
_METRIC = re.compile(r"\AM(?=[\d.])")
_MEASURES = (measures.WIRE, measures.DIAMETER, measures.LENGTH)
_NOTES = ({"wire", "diameter", "thick"}, {"outer", "inner", "mean", "diameter"}, {"long"})
_WIRES_OVER_MEAN = {"outer": 1, "mean": 0, "inner": -1}
_LOOSEST_INDEX = 100


def parts(text: str) -> list[Statement]:
    """The three sizes, each with its place in the text, or nothing if this is no listing."""
    pieces, found, start = _BY.split(_LEGEND.sub("", numbers.keyboard(text))), [], 0
    if len(pieces) != 3:
        return []
    for piece in pieces:
        start = numbers.keyboard(text).index(piece, start)
        # Shops put an M for “metric” before the first size.
        part, *again = _phrases.statements(_METRIC.sub(" ", piece))
        if again or numbers.after_number(part.value) is None:
            return []
        found.append(part._replace(end=start + part.end))
        start += len(piece)
    return found


def unit_of(sizes: list[Statement]) -> str:
    """The last unit typed, which serves for the sizes that have none."""
    units = (numbers.after_number(_meanings.joined(size)) for size in reversed(sizes))
    return next(filter(None, units), "")


def refusal(sizes: list[Statement], system: System) -> ReadError:
    unit = unit_of(sizes)
    sizes = [
        size if unit_of([size]) else size._replace(value=f"{size.value} {unit}") for size in sizes
    ]
    fixes = {fix.label: fix for order in permutations(sizes) for fix in _fixes(order, system)}
    return ReadError(
        "This looks like a listing’s wire, coil diameter and length, and shops differ in their "
        "order. Type each in its own input.",
        fixes.values(),
    )


def _fixes(order: tuple[Statement, ...], system: System) -> Iterator[Fix]:
    if any(size.notes - {"about"} - notes for size, notes in zip(order, _NOTES, strict=True)):
        return
    # Shops give the outside, unless they say otherwise.
    place = next((place for place in _WIRES_OVER_MEAN if place in order[1].notes), "outer")
    choices = [
        [each for each in _meanings.of(size, measure, system).found if each.suits(measure)]
        for size, measure in zip(order, _MEASURES, strict=True)
    ]
    for wire, coil, length in product(*choices):
        if _is_spring(wire, coil, length, place):
            d, D, L = (each.fix(system) for each in (wire, coil, length))
            yield Fix(
                f"Wire {d.label}, {place} diameter {D.label}, free length {L.label}",
                "",
                {
                    "wire_diameter": d.text,
                    "coil_diameter": D.text,
                    "measured_at": place,
                    "free_length": L.text,
                },
            )


def _is_spring(wire: Meaning, coil: Meaning, length: Meaning, place: str) -> bool:
    """Whether there is a hole, and room for two turns."""
    index = coil.value / wire.value - _WIRES_OVER_MEAN[place]
    return 1 + 1e-9 < index <= _LOOSEST_INDEX and length.value > 2 * wire.value
