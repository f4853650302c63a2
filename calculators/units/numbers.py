"""Read the number at the start of typed text. Nothing here evaluates anything."""

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import NamedTuple

LONGEST_TEXT = 64


class Fix(NamedTuple):
    """One thing that refused text may have meant."""

    label: str
    text: str
    """Replaces what was typed."""
    inputs: Mapping[str, str] = MappingProxyType({})
    """Text for other inputs, by name."""


class ReadError(ValueError):
    """Text that cannot be read. The message tells the person who typed it why."""

    def __init__(self, message: str, fixes: Iterable[Fix] = ()) -> None:
        super().__init__(message)
        self.fixes = tuple(fixes)


# Unicode's own compatibility mapping is no use here: it turns 6½ into 61/2 and 10⁶ into 106.
_PLAIN: dict[int, int | str] = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},  # full-width forms
    **dict.fromkeys(map(ord, "−–‐‑‒"), "-"),
    **dict.fromkeys(map(ord, "⁄∕"), "/"),
    **dict.fromkeys(map(ord, "˚∘"), "°"),
    **dict.fromkeys(map(ord, "\u00a0\u202f\u205f\u3000\u200b\u2060\ufeff"), " "),
    **dict.fromkeys(range(0x2000, 0x200B), " "),
    **dict.fromkeys(map(ord, "\u200e\u200f\u202a\u202c"), " "),  # marks of text direction
    **{
        ord(glyph): " " + unicodedata.normalize("NFKC", glyph).replace("⁄", "/")
        for glyph in "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
    },
}
_ONE_FOR_ONE = {code: to for code, to in _PLAIN.items() if "/" not in str(to)}
_RAISED_OR_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉", "0123456789+-0123456789")
_SMALL_FRACTION = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+/[₀-₉]+")
_SUPERSCRIPT = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")

_LEAD = re.compile(r"[Øø⌀∅ΦφϕФ]?\s*([+-]?)\s*")
_FRACTION = re.compile(r"(?:(\d+)(?: *- *| +))?(\d+) */ *(\d+)", re.ASCII)
_TEN_TO_THE = r"10 *(?:\^|\*\*) *(?:\(([+-]?\d+)\)|([+-]?\d+))"
_BARE_POWER = re.compile(_TEN_TO_THE, re.ASCII)
_POWER = re.compile(rf" *(?:[eE]([+-]?\d+)|[x×Xх*·⋅∙] *{_TEN_TO_THE})", re.ASCII)
# A space continues a number only before a digit, and never before the 1 of "1/min".
_DIGITS = re.compile(r"[.,]?\d(?:[\d.,]| (?=\d)(?!1 */ *[a-zA-Zа-я]))*", re.ASCII)
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2},\d{3}")
_UNGROUPED = re.compile(r"\d*[.,]?\d*")
_GROUPED = re.compile(r"([1-9]\d{0,2}([ .,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?")
# Copied from a typeset page, 1⅛ often arrives as 11⁄8.
_JOINED_FRACTION = re.compile(r"(\d{2,})⁄(\d+)")
_PER_TIME = re.compile(r"1 */ *[a-zA-Zа-я]")
_HYPHEN = re.compile(r"^- ?(?=[^\W\d]|[\"″”#])")
_ORDINAL = re.compile(r"(?:(?:th|nd|rd)s?\b)?(?: +(?:of +)?an?(?= +in))?", re.IGNORECASE)
_POINT_GROUPED = re.compile(r"[1-9]\d{0,2}\.\d{3}(?![\d.,]| *[eEx×Xх*·⋅∙])")
# Copied from a typeset page, 8.4 × 10⁴ often arrives as 8.4 × 104.
_LOST_POWER = re.compile(r"(\d *[x×Xх*·⋅∙] *10) ?(-?[1-9]\d?)(?![\d.,^])")

_NOT_ONE_NUMBER = "This is not one number. Type a single value, such as 2.5, 1 1/8 or 11.5e6."


def ambiguous(digits: str) -> ReadError:
    """The error for digits whose one separator may mark thousands or decimals."""
    thousands, decimal = re.sub("[.,]", "", digits), float(digits.replace(",", "."))
    return ReadError(f"{digits} could mean {thousands} or {decimal:g}. Type the one you mean.")


def require_short(text: str) -> None:
    if len(text) > LONGEST_TEXT:
        raise ReadError(f"This is {len(text)} characters long; the limit is {LONGEST_TEXT}.")


def keyboard(text: str) -> str:
    """As `plain`, but fractions and powers stay, so that each character keeps its place."""
    return text.translate(_ONE_FOR_ONE)


def plain(text: str) -> str:
    """The same text with typographic and full-width characters in their keyboard forms."""
    text = _SMALL_FRACTION.sub(
        lambda match: " " + match[0].translate(_RAISED_OR_LOWERED), text.translate(_PLAIN)
    )
    return _SUPERSCRIPT.sub(
        lambda match: "^" + match[0].translate(_RAISED_OR_LOWERED), text
    ).strip()


def split_number(text: str) -> tuple[float, str]:
    """The leading number, and the text after it.

    >>> split_number("1 1/8 in")
    (1.125, 'in')
    >>> split_number("11,5 × 10⁶ psi")
    (11500000.0, 'psi')
    """
    require_short(text)
    if joined := _JOINED_FRACTION.search(text):
        numerator, denominator = joined.groups()
        if int(numerator) > int(denominator):
            raise ReadError(
                f"{joined[0]} may have lost a space. Type it like 1 1/8, or as a decimal."
            )
    sign, text = _signed(text)
    number, rest = _unsigned(text)
    rest = _HYPHEN.sub("", rest.strip())
    if rest and (rest[0] in "0123456789.,+-*^×=:;" and not _PER_TIME.match(rest)):
        raise ReadError(_NOT_ONE_NUMBER)
    if not math.isfinite(number):
        raise ReadError("This number is too large.")
    return (-number if sign == "-" and number else number), rest


def split_numbers(text: str) -> tuple[tuple[float, ...], str]:
    """As `split_number`, with both readings of a comma that may mark thousands or decimals.

    >>> split_numbers("1,250 mm")
    ((1250.0, 1.25), 'mm')
    """
    sign, unsigned = _signed(text)
    digits = _DIGITS.match(unsigned)
    if digits and _AMBIGUOUS.fullmatch(digits[0]):
        found = [split_number(sign + unsigned.replace(",", mark, 1)) for mark in ("", ".")]
    else:
        found = [split_number(text)]
    return tuple(number for number, _ in found), found[0][1]


def after_number(text: str) -> str | None:
    """The text after the leading number, or None if there is no such number."""
    try:
        return split_numbers(with_power(text) or text)[1]
    except ReadError:
        return None


def grouped_digits(text: str, separator: str) -> str:
    """The leading digits, if they are like 1,250 or 1.250 and have this separator."""
    match = (_POINT_GROUPED if separator == "." else _AMBIGUOUS).match(_signed(text)[1])
    return match[0] if match else ""


def as_decimal(digits: str) -> str:
    """The same number, with a point that cannot be taken for a mark of thousands.

    >>> as_decimal("9.549"), as_decimal("9.55"), as_decimal("0.549")
    ('9.5490', '9.55', '0.549')
    """
    return f"{digits}0" if _POINT_GROUPED.fullmatch(digits.lstrip("-")) else digits


def bare_fraction(text: str) -> tuple[int, int] | None:
    """The two numbers of a leading fraction that has no sign and no whole part."""
    sign, unsigned = _signed(text)
    match = _FRACTION.match(unsigned)
    return (int(match[2]), int(match[3])) if match and not match[1] and sign != "-" else None


def with_power(text: str) -> str:
    """The text with a power of ten raised again, or "" if it has lost none.

    >>> with_power("8.4 × 104 MPa")
    '8.4 × 10^4 MPa'
    """
    raised, count = _LOST_POWER.subn(r"\1^\2", text, count=1)
    return raised if count else ""


def _signed(text: str) -> tuple[str, str]:
    text = plain(text)
    lead = _LEAD.match(text)
    assert lead  # every part of the pattern is optional
    return lead[1], text[lead.end() :]


def _unsigned(text: str) -> tuple[float, str]:
    if fraction := _FRACTION.match(text):
        return _fraction(*fraction.groups()), _ORDINAL.sub("", text[fraction.end() :], count=1)
    if power := _BARE_POWER.match(text):
        return _scaled("1", power), text[power.end() :]
    digits = _DIGITS.match(text)
    if not digits:
        raise ReadError("Start with a number, such as 2.5, 1 1/8 or 11.5e6.")
    decimal = _decimal(digits[0])
    if power := _POWER.match(text, digits.end()):
        return _scaled(decimal, power), text[power.end() :]
    return float(decimal), text[digits.end() :]


def _fraction(whole: str | None, numerator: str, denominator: str) -> float:
    if int(denominator) == 0:
        raise ReadError("A fraction cannot have 0 below the line.")
    if whole is not None and int(numerator) >= int(denominator):
        raise ReadError(_NOT_ONE_NUMBER)
    return int(whole or 0) + int(numerator) / int(denominator)


def _scaled(decimal: str, power: re.Match[str]) -> float:
    exponent = next(group for group in power.groups() if group)
    number = float(f"{decimal}e{exponent}")
    if number == 0 and float(decimal) != 0:
        raise ReadError("This number is too small.")
    return number


def _decimal(digits: str) -> str:
    """Digits with any separators, as Python spells them."""
    if _AMBIGUOUS.fullmatch(digits):
        raise ambiguous(digits)
    if _UNGROUPED.fullmatch(digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    raise ReadError(_NOT_ONE_NUMBER)
