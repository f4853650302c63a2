"""Strength bands as one line of text, and back."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from django.core.exceptions import ValidationError

from calculators.units import vocabulary
from calculators.units.reading import read
from materials import rules
from materials._heading_units import is_bare, own_unit, with_unit
from materials.models import StrengthBand
from materials.presets import Band
from materials.rules import number_text, rounded

EXAMPLE = "0.1 mm to 6.5 mm: A=2211 MPa m=0.145"
_BAND = re.compile(r"([^:]+?) to ([^:]+):\s*A\s*=([^=]+?)\sm\s*=([^=]+)", re.IGNORECASE)
# Handbooks give A in ksi·in^m or MPa·mm^m: the strength of wire 1 in or 1 mm thick.
_BASIS = re.compile(r"[\s·⋅*.-]+(in|mm)\s*(?:\^m|ᵐ)")
_LONGEST = 2000
_MILLIMETRE = vocabulary.LENGTH["mm"]


def write_bands(bands: Iterable[Iterable[float]]) -> str:
    return " | ".join(
        "{} mm to {} mm: A={} MPa m={}".format(*map(number_text, rules.BAND.values(), band))
        for band in bands
    )


def read_bands(text: str) -> tuple[Band, ...]:
    bands = []
    for part, (start, end, strength, exponent) in _parts(text):
        try:
            bands.append(_band(_start(start, end), end, strength, exponent))
            StrengthBand(**bands[-1]._asdict()).clean()
        except ValidationError as error:
            raise ValueError(f"“{part}”: {' '.join(error.messages)}") from None
        except ValueError as error:
            raise ValueError(f"“{part}”: {error}") from None
    if problem := rules.overlap(bands):
        raise ValueError(problem)
    return tuple(bands)


def converter(units: str) -> Callable[[str], str] | None:
    """Gives bare numbers the units of a heading, such as "in and ksi". None if they are not."""
    basis = _BASIS.search(units)
    lengths, stresses = [], []
    for word in re.split(r"(?:\band\b|[\s,;&])+", _BASIS.sub("", units).strip()):
        if vocabulary.matches(vocabulary.LENGTH, word):
            lengths.append(word)
        elif vocabulary.matches(vocabulary.PRESSURE, word):
            stresses.append(word)
        else:
            return None
    if len(lengths) > 1 or len(stresses) > 1:
        return None
    return partial(_with_units, "".join(lengths), "".join(stresses), basis[1] if basis else "")


def may_mean_inches(text: str) -> bool:
    """Whether an A is in US units without saying for which wire it holds."""
    strengths = re.findall(r"(?i)A\s*=([^=|]+?)\sm\s*=", text[:_LONGEST])
    return any(re.search(r"(?i)[kp]si", each) and not _BASIS.search(each) for each in strengths)


def _parts(text: str) -> Iterator[tuple[str, list[str]]]:
    if len(text) > _LONGEST:
        raise ValueError(f"This is longer than {_LONGEST} characters.")
    for part in filter(None, (" ".join(part.split()) for part in text.split("|"))):
        match = _BAND.fullmatch(part)
        if not match:
            raise ValueError(f"Write each band like “{EXAMPLE}”, with | between bands.")
        yield part, [value.strip() for value in match.groups()]


def _band(start: str, end: str, strength: str, exponent: str) -> Band:
    basis = _BASIS.search(strength)
    texts = start, end, _BASIS.sub("", strength), exponent
    band = Band(*(read(t, m, "metric") for t, m in zip(texts, rules.BAND.values(), strict=True)))
    if basis:
        factor = (vocabulary.LENGTH[basis[1]] / _MILLIMETRE) ** band.exponent
        band = band._replace(coefficient=band.coefficient * factor)
    return Band(*map(rounded, band))


def _start(start: str, end: str) -> str:
    """The unit in "0.01 to 0.25 in" is that of both ends."""
    unit = own_unit(end, vocabulary.LENGTH)
    if is_bare(start) and not (unit or is_bare(end)):
        read(end, rules.BAND["max_diameter"], "metric")  # it may be wrong in itself
        raise ValueError(f"Give “{start}” a unit too.")
    return with_unit(start, unit)


def _with_units(length: str, stress: str, basis: str, text: str) -> str:
    bands = []
    for _, (start, end, strength, exponent) in _parts(text):
        end = with_unit(end, length)
        start = _start(start, end)
        if own := _BASIS.search(strength):
            strength = f"{with_unit(_BASIS.sub('', strength), stress)}·{own[1]}^m"
        elif own_unit(strength, vocabulary.PRESSURE) != "MPa":
            strength = with_unit(strength, stress or "MPa")
            if basis:
                strength = f"{strength}·{basis}^m"
            elif length and vocabulary.matches(vocabulary.LENGTH, length) != ["mm"]:
                _refuse_unclear(_band(start, end, strength, exponent), strength)
        bands.append(f"{start} to {end}: A={strength} m={exponent}")
    return " | ".join(bands)


def _refuse_unclear(band: Band, strength: str) -> None:
    """The two readings differ by 60 % for music wire, so neither is a safe guess."""
    if band.exponent:
        raise ValueError(
            f"A={strength} could be the strength of 1 in wire, as in US handbooks, or of 1 mm "
            f"wire, as on this site. Write “A={strength}·in^m” for the first or "
            f"“A={strength}·mm^m” for the second, or put that unit in the heading."
        )
