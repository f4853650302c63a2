"""The kinds of quantity that a symbol in front of a value may stand for."""

import re

from calculators.units import _meanings, _phrases, numbers, vocabulary
from calculators.units import quantities as q
from calculators.units.quantities import Quantity

_RATIOS = (q.NUMBER, q.SHARE, q.PERCENTAGE)
_KINDS: dict[str, tuple[Quantity, ...]] = {
    "k": (q.RATE, q.ANGULAR_RATE, q.RATE_PER_TURN),
    "m": (q.MASS, q.NUMBER),
    "M": (q.MASS, q.MOMENT),
    "F": (q.FORCE,),
    "W": (q.FORCE, q.ENERGY, q.SHOT_ENERGY, q.LENGTH),
    "P": (q.FORCE, q.LENGTH, q.PRESSURE),
    "f": (q.FREQUENCY, q.FORCE, q.LENGTH, *_RATIOS),
    "n": (q.SPEED, q.TURNS, q.LIFE, q.NUMBER),
    "N": (q.SPEED, q.TURNS, q.LIFE, q.NUMBER),
    **dict.fromkeys("ωΩ", (q.ANGULAR_FREQUENCY,)),
    "T": (q.TIME, q.TEMPERATURE, q.MOMENT, q.FORCE, q.LENGTH, *_RATIOS),
    "L": (q.LENGTH,),
    "E": (q.MODULUS, q.ENERGY, q.SHOT_ENERGY),
    "G": (q.MODULUS, q.FORCE, q.G_LOAD),
    "ρ": (q.DENSITY, q.LENGTH),
    "v": (q.VELOCITY,),
    "J": (q.INERTIA,),
    **dict.fromkeys("ζξ", _RATIOS),
}
"""The usual one first. A letter that books use for all sorts of things is not listed."""
_SUBSCRIPTED = re.compile(r"(.)(?:_\w+|\d*|max|min|[an])")


def foreign_kinds(text: str, quantity: Quantity) -> tuple[Quantity, ...]:
    """What the text's symbol stands for, if that is another kind than this.

    A unit of the symbol's own kind settles it: n = 3000 rpm is a frequency, but n = 3000 is not.
    """
    symbol, rest = _phrases.symbol_before(text)
    letter = _SUBSCRIPTED.fullmatch(symbol)
    kinds = _KINDS.get(letter[1], ()) if letter else ()
    if not kinds or quantity in kinds:
        return ()
    unit = numbers.after_number(_meanings.joined(_phrases.statements(rest)[0]))
    if unit and any(vocabulary.matches(kind.sizes, unit) for kind in kinds):
        return ()
    return kinds
