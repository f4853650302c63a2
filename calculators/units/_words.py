"""Numbers that are spelt out."""

import re

_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_VALUES = {word: n for n, word in enumerate(_SMALL.split())}
_VALUES |= {word: 10 * n for n, word in enumerate(_TENS.split(), 2)}
_PARTS = {"a half": 0.5, "a quarter": 0.25, "three quarters": 0.75}

_DIGIT = f"(?:{'|'.join(_SMALL.split()[1:10])})"
_BELOW_100 = rf"(?:(?:{_TENS.replace(' ', '|')})(?:[ -]{_DIGIT})?|{_SMALL.replace(' ', '|')})\b"
_BELOW_1000 = rf"(?:{_BELOW_100} hundred(?:(?: and)? {_BELOW_100})?|{_BELOW_100})"
_NUMBER = re.compile(
    rf"\b(?P<whole>{_BELOW_1000}(?: thousand(?:(?: and)? {_BELOW_1000})?)?)"
    rf"(?: and (?P<part>{'|'.join(_PARTS)})| point(?P<decimals>(?: (?:zero|{_DIGIT}))+))?\b",
    re.IGNORECASE | re.ASCII,
)


def as_digits(text: str) -> str:
    """The text with its first number in digits, if that is spelt out.

    >>> as_digits("two hundred and fifty lb"), as_digits("seven and a half turns")
    ('250 lb', '7.5 turns')
    """
    found = _NUMBER.search(text)
    if not found or re.search(r"\d", text[: found.start()]):
        return text
    thousands = rest = 0
    for word in re.findall("[a-z]+", found["whole"].lower()):
        if word == "thousand":
            thousands, rest = rest * 1000, 0
        else:
            rest = rest * 100 if word == "hundred" else rest + _VALUES.get(word, 0)
    digits = f"{thousands + rest + _PARTS.get((found['part'] or '').lower(), 0):.12g}"
    if found["decimals"]:
        digits += "." + "".join(str(_VALUES[word]) for word in found["decimals"].lower().split())
    return text[: found.start()] + digits + text[found.end() :]
