"""The presets that the calculators get: plain values, fresh from the database every time.

The queries are written out because the ORM takes longer to build one than a whole calculation
takes. One join reads a preset with its bands, so an edit is never seen half made.
"""

import re
from itertools import groupby
from typing import Any

from django.db import connection

from calculators._presets import ALL as ALL
from calculators._presets import CUSTOM as CUSTOM
from calculators._presets import DEFAULT as DEFAULT
from calculators._presets import Band as Band
from calculators._presets import Preset as Preset
from calculators._presets import sources
from calculators._presets import using as using

RESERVED = (CUSTOM, ALL, "steel", "stainless", "music", "inconel")
"""Values of `material` that mean something else; the last four in the older surge links."""
PLAIN_SHARES = ("fatigue_share_1e5", "fatigue_share_1e6", "fatigue_share_1e7")
PEENED_SHARES = ("peened_share_1e5", "peened_share_1e6", "peened_share_1e7")
"""The columns in which the fatigue shares are stored."""

_BASICS = Preset._fields[: Preset._fields.index("bands")]
_COLUMNS = (
    *_BASICS,
    *("wire_family", "max_temperature", "modulus_slope"),
    *PLAIN_SHARES,
    *PEENED_SHARES,
)
_SELECT = (
    f"SELECT m.{', m.'.join(_COLUMNS)}, b.{', b.'.join(Band._fields)} FROM materials_material m "
    "LEFT JOIN materials_strengthband b ON b.material_id = m.id"
)
_ORDER = 'ORDER BY m."order", m.name, m.id'
_SLUG = re.compile(r"[-\w]{1,50}", re.ASCII)


def find(slug: str) -> Preset | None:
    """The preset with this slug, retired or not."""
    if given := sources.in_use():
        return given.find(slug)
    # PostgreSQL raises an error for text that it cannot hold, such as a NUL character.
    found = _load("m.slug = %s", [slug]) if _SLUG.fullmatch(slug) else []
    return found[0] if found else None


def everything() -> list[Preset]:
    """Every preset, retired or not, in menu order."""
    if given := sources.in_use():
        return given.everything()
    return _load("TRUE", [])


def offered() -> list[Preset]:
    """Every preset that is not retired, in menu order."""
    if given := sources.in_use():
        return given.offered()
    return _load("NOT m.retired", [])


def menu() -> list[tuple[str, str]]:
    """The slug and name of every preset that is not retired, in menu order."""
    if given := sources.in_use():
        return given.menu()
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT slug, name FROM materials_material m WHERE NOT retired {_ORDER}")
        return list(cursor.fetchall())


def shipped() -> list[Preset]:
    """The presets of a new installation."""
    return list(sources.shipped())


def _load(condition: str, parameters: list[str]) -> list[Preset]:
    with connection.cursor() as cursor:
        cursor.execute(f"{_SELECT} WHERE {condition} {_ORDER}, b.min_diameter", parameters)
        rows = cursor.fetchall()
    width = len(_COLUMNS)
    return [
        _preset(head, tuple(Band(*row[width:]) for row in group if row[width] is not None))
        for head, group in groupby(rows, key=lambda row: row[:width])
    ]


def _preset(row: tuple[Any, ...], bands: tuple[Band, ...]) -> Preset:
    family, highest, slope, *shares = row[len(_BASICS) :]
    # The database holds all three shares or none.
    plain, peened = (tuple(three) if three[0] else () for three in (shares[:3], shares[3:]))
    return Preset._make((*row[: len(_BASICS)], bands, family, plain, peened, highest, slope))
