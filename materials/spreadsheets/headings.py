"""Which column a heading means, and what its unit makes of the cells below it."""

import re
import unicodedata
from collections.abc import Callable
from difflib import get_close_matches
from functools import partial
from typing import NamedTuple

from calculators.units import vocabulary
from calculators.units.measures import Measure
from calculators.units.numbers import plain
from materials import band_text, rules
from materials._heading_units import with_unit
from materials.columns import COLUMNS

_LONGEST = 120
_WORD = re.compile(r"[^\W_]+(?:['’]s\b)?")
_BRACKETED = re.compile(r"\s*[(\[].*[)\]]\s*", re.DOTALL)
_POWER = re.compile(r"[x×*·]?\s*(?:10\s*(?:\^|\*\*)\s*|1e\+?)(-?\d)(?!\d)\s*[x×*·]?", re.IGNORECASE)
_POWER_WORDS = {r"millions?( of)?": "10^6", r"thousands?( of)?|\b1,?000\b": "10^3"}


class Heading(NamedTuple):
    title: str
    name: str = ""
    """The column that it means, if any."""
    unit: str = ""
    is_alias: bool = False


def _key(words: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", words).casefold())


_NAMES = {_key(words): name for name, c in COLUMNS.items() for words in (name, *c.aliases)}


def understand(title: str) -> Heading:
    """The column and unit in a heading such as "Shear modulus G (MPa)" or "E, 10^6 psi"."""
    # Superscripts are spelt out first, or 10⁶ would become 106.
    text = unicodedata.normalize("NFKC", plain(title[:_LONGEST]))
    name, words, rest = _leading_name(text)
    if not name:
        return Heading(title)
    found = Heading(title, name, is_alias=_key(words) != _key(name))
    if not (COLUMNS[name].measure or name == "strength_bands"):
        return found if not _key(rest) or _BRACKETED.fullmatch(rest) else Heading(title)
    again, _, after = _leading_name(rest)
    # The symbol may follow the name, but the g of g/cm³ is no symbol.
    if again == name and not after.startswith("/"):
        rest = after.lstrip(")]")
    found = found._replace(unit=bare_unit(rest))
    # "Density (GPa)" has a wrong unit, but "Density tolerance" is another column.
    if _BRACKETED.fullmatch(rest) or knows_unit(found):
        return found
    spoken = found._replace(unit=found.unit.removeprefix("in "))
    return spoken if knows_unit(spoken) else Heading(title)


def _leading_name(text: str) -> tuple[str, str, str]:
    """The column that the most leading words name, those words, and the rest."""
    for word in reversed(list(_WORD.finditer(text))):
        if name := _NAMES.get(_key(text[: word.end()])):
            return name, text[: word.end()], text[word.end() :]
    return "", "", text


def bare_unit(text: str) -> str:
    unit = " ".join(re.sub(r"[()\[\]]", " ", plain(text)).split()).strip(" ,:/_*")
    return "" if unit == "-" else unit


def likely_name(title: str) -> str:
    """The column of which this may be a misspelling."""
    words = _key(re.split(r"[(\[,]", title[:_LONGEST])[0])
    return next((_NAMES[key] for key in get_close_matches(words, _NAMES, 1, 0.8)), "")


def knows_unit(heading: Heading) -> bool:
    return converter(heading) is not None


def converter(heading: Heading) -> Callable[[str], str] | None:
    """Writes the heading's unit into a cell, or raises ValueError. None if it is no such unit."""
    measure = COLUMNS[heading.name].measure
    if not heading.unit:
        return str
    if not measure:
        return band_text.converter(heading.unit) if heading.name == "strength_bands" else str
    power, unit = _scale(rules.without_per_kelvin(measure, heading.unit))
    known = _is_unit(measure, unit) or (heading.name == "modulus_slope" and not unit)
    return partial(with_unit, unit=unit, power=power) if known else None


def _is_unit(measure: Measure, unit: str) -> bool:
    return bool(vocabulary.matches(measure.quantity.sizes, unit))


def _scale(unit: str) -> tuple[int, str]:
    """The power of ten and the unit proper in "10^6 psi" or "psi × 10^6"."""
    for words, power in _POWER_WORDS.items():
        unit = re.sub(words, power, unit, flags=re.IGNORECASE)
    match = _POWER.search(unit)
    return (int(match[1]), _POWER.sub("", unit, 1).strip(" ,")) if match else (0, unit)
