"""A heading's unit, given to each value below it that has none of its own."""

import re
from contextlib import suppress

from calculators.units import vocabulary
from calculators.units.numbers import ReadError, after_number, split_number
from calculators.units.quantities import Unit
from calculators.units.reading import pinned

_AFTER_DIGIT = re.compile(r"(?<=[\d¼-¾⅐-⅞])\s*([^\W\d¼-¾⅐-⅞]+|[\"″”])")


def with_unit(text: str, unit: str, power: int = 0) -> str:
    """The text in this unit and power of ten, unless it names a unit itself.

    >>> with_unit("~11.5", "Mpsi"), with_unit("11.5 ±0.2", "psi", 6), with_unit("79 GPa", "psi", 6)
    ('~11.5 Mpsi', '11.5 × 10^6 psi ±0.2', '79 GPa')
    """
    if power:
        # Multiplied here, since "1.15e1 × 10^6" would not be one number.
        with suppress(ReadError):
            number, rest = split_number(text)
            if not rest:
                return f"{number * 10**power:.12g} {unit}"
        unit = f"× 10^{power} {unit}"
    return pinned(text, Unit(unit, 1)) if unit else text  # only the label is written


def is_bare(text: str) -> bool:
    return with_unit(text, "unit") != text


def own_unit(text: str, sizes: vocabulary.Sizes) -> str:
    """The unit that a value names, if it can be told.

    >>> own_unit("~0.25 ±0.01 in", vocabulary.LENGTH), own_unit("0.25 typ", vocabulary.LENGTH)
    ('in', '')
    """
    if is_bare(text):
        return ""
    known = (word for word in _AFTER_DIGIT.findall(text) if vocabulary.matches(sizes, word))
    return next(known, after_number(text) or "")
