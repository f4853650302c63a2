"""A range such as 33-36 lb, where one value is wanted."""

import re
from collections.abc import Callable

from calculators.units.numbers import Fix, ReadError, plain

_NUMBER = r"\d+(?:\.\d+)?|\.\d+|\d+,\d\d?"
_RANGE = re.compile(
    rf"(?P<before>[^\d.]*?)(?P<low>{_NUMBER}) *(?P<unit>[^\d]*?) *(?:-|to|\.\.\.|…) *"
    rf"(?P<high>{_NUMBER})(?! */ *\d) *(?P<after>(?:[^\d.,].*)?)",
    re.IGNORECASE | re.ASCII,
)


def refusal(text: str, own_unit: str, read: Callable[[str], float]) -> ReadError | None:
    """With its ends and its middle as fixes. None if the text is no range of valid values."""
    found = _RANGE.fullmatch(plain(text))
    if not found or not found["after"].startswith(found["unit"]):
        return None
    low, high = (float(found[end].replace(",", ".")) for end in ("low", "high"))
    unit = found["after"] or own_unit
    texts = [f"{found['before']}{n:.10g} {unit}".strip() for n in (low, (low + high) / 2, high)]
    try:
        values = [*map(read, texts)]
    except ReadError:
        return None
    if values[0] >= values[-1]:
        return None
    labels = texts[0], f"The middle, {texts[1]}", texts[2]
    return ReadError(
        "This is a range, not one number. Type a single value.", map(Fix, labels, texts)
    )
