"""Take typed text apart: the words around a value, its tolerance, and its repeat in other units."""

import re
from typing import NamedTuple

from calculators.units import vocabulary
from calculators.units.numbers import after_number, keyboard

_DIAMETER = r"(?:diameter|diam|dia)"
_COILS = r"(?:coils?|turns?|wraps?|windings?)"
# Without a unit before them, "in" is the inch and "music wire" may name a gauge.
_AFTER_UNIT = r"(?:(?<=[mc]m )|(?<=in )|(?<=inch )|(?<=inches )|(?<=[\"″”] ))"
_NOTES = {
    "outer": rf"o[./]? ?d|(?:outer|outside|external)(?: {_DIAMETER})?",
    "inner": rf"i[./]? ?d|(?:inner|inside|internal)(?: {_DIAMETER})?",
    "mean": rf"mean(?: coil)?(?: {_DIAMETER})?",
    "active": rf"(?:active|working|effective)(?: {_COILS})?",
    "total": rf"(?:in )?total(?: {_COILS})?",
    "wire": rf"(?:{_AFTER_UNIT}(?:music|piano) |(?<!music )(?<!piano ))wire(?: {_DIAMETER}| size)?",
    "diameter": rf"(?:{_AFTER_UNIT}in )?{_DIAMETER}",
    "thick": "thick|thickness|thk",
    "long": "long|(?:free )?length|lg|(?:of |valve )?(?:lift|travel|stroke|sag|deflection)",
    "load": "(?:of )?(?:load|weight|mass|preload|tension)|of force",
    "rate": "(?:spring )?rate|springs?",
    "about": "about|around|roughly|approximately|approx|appr|circa|ca|nominal|nom|ref|typ|or so",
}
_NOTE = "|".join(f"(?P<{name}>{words})" for name, words in _NOTES.items())
# A point between a word and a digit may belong to either: "dia.125".
_BEFORE = re.compile(
    rf"(?:[~≈∼≃≅]|(\()?(?:{_NOTE})(?![a-z]|\.\d)\.?(?(1)\)))[\s:=]*(?:(?:of|is) +)?",
    re.IGNORECASE,
)
_SYMBOL = re.compile(r"(tan ?δ|[^\W\d_]\w{0,3}|[^\W\d_]_\w{1,6}) *[=≈] *")
_SYMBOL_NOTES = {
    **dict.fromkeys(("do", "de", "da", "dout", "douter", "dext"), "outer"),
    **dict.fromkeys(("di", "din", "dinner", "dint"), "inner"),
    **dict.fromkeys(("nt", "ntot", "ntotal"), "total"),
    **dict.fromkeys(("r", "rm", "ro", "ri", "rad"), "radius"),
    "dm": "mean",
    "na": "active",
}
"""Symbols that say more than the input's label does."""
_AFTER = re.compile(
    rf"(?:[,-] ?)?(?:(\()?(?:(?<![a-z])|(?<=mm))(?:{_NOTE})\.?(?(1)\))|(?P<sign>[Ø⌀∅]))\Z",
    re.IGNORECASE,
)
_BRACKETS = re.compile(r"[(\[](?![±+])([^()\[\]]*\d[^()\[\]]*)[)\]]\Z")
_OR = re.compile(r"(?:[/=≈|]|\bor\b|[,;] )(?= *~?\.?\d)")
_ENDS_IN_UNIT = re.compile(r"(?:[^\W\d]|[\"″”'#%]|[a-df-z][.23]|\^[23]) *\Z")
_SIZE = r"(?:\d+/\d+|[.,]?\d[\d.,]*(?:[eE][+-]?\d+)?)"
_TOLERANCE = re.compile(
    rf"(?:(?:±|\+ ?/? ?-|\+{_SIZE} ?%? ?/? ?-) *(?P<size>{_SIZE}))(?P<percent> ?%)?"
    # In "5 ±1×10⁻³" the power may be the tolerance's alone.
    r"(?! *(?:[x×Xх] *10[ ^*(]*|[eE])[-⁻])"
    r"(?P<tail>(?: *[)\]])? *(?:[A-Za-zА-яµμ\"″”'#×°].*)?)\Z"
)


class Statement(NamedTuple):
    """One value as it was typed."""

    value: str
    notes: frozenset[str]
    """What the words around it say, as keys of `_NOTES`."""
    end: int
    """Where in the text its unit would go."""
    tolerance: str = ""
    percent: bool = False
    """Whether the tolerance is in percent."""
    tail: str = ""
    """What follows the tolerance."""


def statements(text: str) -> list[Statement]:
    """The value in the text, and its repeat if there is one.

    >>> [(each.value, *each.notes) for each in statements("O.D. 35 mm ±0.2 (1.378 in)")]
    [('35 mm', 'outer'), ('1.378 in',)]
    """
    text = keyboard(text)
    start, end, before, after = _peeled(text, 0, len(text))
    if split := _split(text, start, end):
        first_end, second_start, second_end = split
        return [
            _statement(text, start, first_end, before),
            _statement(text, second_start, second_end, after),
        ]
    return [_statement(text, start, end, before | after)]


def symbol_before(text: str) -> tuple[str, str]:
    """The symbol that the text gives its value, if any, and the text after that.

    >>> symbol_before("about δ = 0.3"), symbol_before("10 kg = 22 lb")
    (('δ', '0.3'), ('', '10 kg = 22 lb'))
    """
    rest = keyboard(text).strip()
    while word := _BEFORE.match(rest):
        rest = rest[word.end() :]
    symbol = _SYMBOL.match(rest)
    return (symbol[1], rest[symbol.end() :]) if symbol else ("", text)


def _peeled(text: str, start: int, end: int) -> tuple[int, int, set[str], set[str]]:
    """The span without the words at its ends, and what those before and after it say."""
    before: set[str] = set()
    after: set[str] = set()
    while True:
        end = start + len(text[start:end].rstrip())
        start = end - len(text[start:end].lstrip())
        if word := _BEFORE.match(text, start, end):
            before.add(word.lastgroup or "about")
            start = word.end()
        elif word := _SYMBOL.match(text, start, end):
            before.add(_SYMBOL_NOTES.get(word[1].lower().replace("_", ""), "about"))
            start = word.end()
        elif word := _AFTER.search(text, start, end):
            after.add("diameter" if word["sign"] else str(word.lastgroup))
            end = word.start()
        else:
            return start, end, before, after


def _split(text: str, start: int, end: int) -> tuple[int, int, int] | None:
    """Where the first of two values ends, and where the second starts and ends."""
    brackets = _BRACKETS.search(text, start + 1, end)
    # Brackets also hold exponents and units: 10^(6), 7850 (kg/m3).
    if brackets and text[: brackets.start()].rstrip()[-1] not in "^*" and _has_number(brackets[1]):
        return brackets.start(), *brackets.span(1)
    for mark in _OR.finditer(text, start, end):
        first, second = text[start : mark.start()], text[mark.end() : end]
        if _ENDS_IN_UNIT.search(first) and _has_number(first) and not _is_rate(first, second):
            return mark.start(), mark.end(), end
    return None


def _has_number(text: str) -> bool:
    return bool(re.search(r"(?<![a-zа-я^\d-])\d|[¼-¾⅐-⅞]", text))


def _is_rate(first: str, second: str) -> bool:
    """Whether the two are a load and a travel."""
    if not vocabulary.matches(vocabulary.FORCE, after_number(first) or ""):
        return False
    travel = after_number(_statement(second, 0, len(second), set()).value)
    return not travel or bool(vocabulary.matches(vocabulary.LENGTH, travel))


def _statement(text: str, start: int, end: int, notes: set[str]) -> Statement:
    start, end, before, after = _peeled(text, start, end)
    notes = notes | before | after
    tolerance = _TOLERANCE.search(text, start, end)
    if not tolerance:
        return Statement(text[start:end], frozenset(notes), end)
    if tolerance.start() == start:
        if re.match(r"\+[\d.,]", tolerance[0]):  # unequal limits
            return Statement(text[start:end], frozenset(notes), end)
        return Statement(text[tolerance.start("size") : end], frozenset({*notes, "±"}), end)
    value_end = start + len(text[start : tolerance.start()].rstrip(" ([,"))
    start, value_end, before, after = _peeled(text, start + (text[start] == "("), value_end)
    tail = tolerance["tail"].strip(" )]")
    return Statement(
        text[start:value_end],
        frozenset(notes | before | after),
        end if tail else value_end,
        tolerance["size"],
        bool(tolerance["percent"]),
        tail,
    )
