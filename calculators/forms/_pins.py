"""A preset as a word of a search's permanent link, with its numbers in metric units.

    slug~steel~[family~fatigue shares~peened shares~highest temperature~slope~]G~E~density~share

and then ~from~to~A~m for each band. A number for which there is no data is left empty. The part in
brackets is left out if there is none for any of it. It comes first so that a link which is cut
short cannot pass for one without it.
"""

import re
from collections.abc import Iterable, Sequence
from itertools import cycle
from math import isclose

from calculators._presets import Band, Preset, records
from calculators.physics.families import FAMILIES
from calculators.physics.fatigue import LIVES
from calculators.physics.stability import moduli_agree
from calculators.physics.stock import STOCK
from calculators.physics.strength import tensile_strength
from calculators.units import measures
from calculators.units.formatting import exact
from calculators.units.measures import Measure
from calculators.units.numbers import ReadError
from calculators.units.reading import is_plain, read

_SHARES = (measures.FATIGUE_SHARE,) * len(LIVES)
_OPTIONAL = (*_SHARES, *_SHARES, *records.HEAT.values())
_PROPERTIES = tuple(records.PROPERTIES.values())
_BAND = tuple(records.BAND.values())
_SIZES = [d for stock in STOCK.values() for d in stock.wires]
_SEARCHED = min(_SIZES), max(_SIZES)
_LEAST_STRAIN = 1e-3
"""Allowable stress over G. The presets have at least four times this. Far weaker wire is slow to
search, since the rounding of each free length then decides which springs survive."""
_NO_FAMILY = "unknown"
_PIN = re.compile(
    rf"([-\w]{{1,50}})~([01])(?:~({'|'.join([*FAMILIES, _NO_FAMILY])})((?:~[^~]*){{8}}))?"
    r"((?:~[^~]+){4})((?:(?:~[^~]+){4})+)",
    re.ASCII,
)


def _optional(preset: Preset) -> list[float | None]:
    none = (None,) * len(LIVES)
    shares = (*(preset.fatigue_shares or none), *(preset.peened_shares or none))
    return [*shares, preset.max_temperature, preset.modulus_slope]


def _required(preset: Preset) -> list[float]:
    own = (preset.shear_modulus, preset.youngs_modulus, preset.density, preset.allowable_share)
    return [*own, *(number for band in preset.bands for number in band)]


def most_parts(preset: Preset) -> int:
    """After the slug."""
    return 2 + len(_OPTIONAL) + len(_required(preset))


def _texts(numbers: Sequence[float | None], kinds: Sequence[Measure]) -> list[str]:
    return [
        "" if number is None else exact(number, kind.quantity.own["metric"])
        for number, kind in zip(numbers, kinds, strict=True)
    ]


def pin(preset: Preset) -> str:
    parts, optional = [preset.slug, str(int(preset.is_steel))], _texts(_optional(preset), _OPTIONAL)
    if preset.wire_family or any(optional):
        parts += [preset.wire_family or _NO_FAMILY, *optional]
    return "~".join(parts + _texts(_required(preset), _PROPERTIES + _BAND * len(preset.bands)))


def _number(text: str, kind: Measure) -> float:
    """A link can hold a thousand, so those that the site writes skip the full reader."""
    if is_plain(text):
        number = kind.quantity.own["metric"].si(float(text))
        if kind.holds(number):
            return number
    return read(text, kind, "metric")


def _numbers(text: str, kinds: Iterable[Measure]) -> list[float]:
    parts = text.split("~")[1:]
    return [_number(part, kind) for part, kind in zip(parts, cycle(kinds), strict=False)]


def _shares(numbers: Sequence[float | None]) -> tuple[float, ...]:
    shares = [number for number in numbers if number is not None]
    if len(shares) not in (0, len(LIVES)) or shares != sorted(shares, reverse=True):
        raise ReadError("Its fatigue shares do not belong together.")
    return tuple(shares)


def read_pin(text: str) -> Preset:
    match = _PIN.fullmatch(text)
    if not match:
        raise ReadError("It is cut short.")
    slug, steel, family, optional, own, rest = match.groups()
    G, E, density, share = _numbers(own, _PROPERTIES)
    if not moduli_agree(E, G):
        raise ReadError("Its moduli do not belong together.")
    numbers = _numbers(rest, _BAND)
    bands = tuple(Band(*numbers[i : i + 4]) for i in range(0, len(numbers), 4))
    preset = Preset(slug, slug, "", G, E, density, share, steel == "1", False, bands)
    if not family:
        return preset
    *shares, highest, slope = (
        _number(part, kind) if part else None
        for part, kind in zip(optional.split("~")[1:], _OPTIONAL, strict=True)
    )
    if any(shares) and not shares[0]:
        raise ReadError("Its fatigue shares do not belong together.")
    return preset._replace(
        wire_family="" if family == _NO_FAMILY else family,
        fatigue_shares=_shares(shares[: len(LIVES)]),
        peened_shares=_shares(shares[len(LIVES) :]),
        max_temperature=highest,
        modulus_slope=slope,
    )


def is_absurd(preset: Preset) -> bool:
    """Whether a wire that the search could take has a strength that no spring wire has."""
    for least, greatest, A, m in preset.bands:
        ends = max(least, _SEARCHED[0]), min(greatest, _SEARCHED[1])
        for Sut in (tensile_strength(A, m, d) for d in ends if ends[0] <= ends[1]):
            strain = preset.allowable_share * Sut / preset.shear_modulus
            if strain < _LEAST_STRAIN or not measures.STRENGTH.holds(Sut):
                return True
    return False


def same(one: Preset, other: Preset) -> bool:
    kinds = [(p.is_steel, p.wire_family, len(p.bands)) for p in (one, other)]
    numbers = ([*_optional(p), *_required(p)] for p in (one, other))
    return kinds[0] == kinds[1] and all(
        a is b if a is None or b is None else isclose(a, b, rel_tol=1e-9)
        for a, b in zip(*numbers, strict=True)
    )
