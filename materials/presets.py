"""The presets as the calculators read them: plain values, fresh from the database every time.

The queries are written out because the ORM takes longer to build one than a whole calculation
takes. One join reads a preset with its bands, so an edit is never seen half made.
"""

import json
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from django.db import connection

DEFAULT = "music-wire"
CUSTOM = "custom"
ALL = "all"
RESERVED = (CUSTOM, ALL, "steel", "stainless", "music", "inconel")
"""Values of `material` that mean something else; the last four in the older surge links."""
PLAIN_SHARES = ("fatigue_share_1e5", "fatigue_share_1e6", "fatigue_share_1e7")
PEENED_SHARES = ("peened_share_1e5", "peened_share_1e6", "peened_share_1e7")
"""The columns in which the fatigue shares are stored."""


class Band(NamedTuple):
    min_diameter: float
    max_diameter: float
    coefficient: float
    exponent: float


class Preset(NamedTuple):
    slug: str
    name: str
    standard: str
    shear_modulus: float
    youngs_modulus: float
    density: float
    allowable_share: float
    is_steel: bool
    retired: bool
    bands: tuple[Band, ...]
    wire_family: str = ""
    """A key of `physics.families.FAMILIES`, or nothing if it is not known."""
    fatigue_shares: tuple[float, ...] = ()
    """The shares of the tensile strength borne from zero for 10⁵, 10⁶ and 10⁷ cycles, or none."""
    peened_shares: tuple[float, ...] = ()
    max_temperature: float | None = None
    modulus_slope: float | None = None
    """The share by which the moduli fall for each kelvin."""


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
_in_use: ContextVar[Sequence[Preset] | None] = ContextVar("presets", default=None)


@contextmanager
def using(presets: Sequence[Preset]) -> Iterator[None]:
    """Meanwhile, this thread or task reads these in place of the database's."""
    token = _in_use.set(presets)
    try:
        yield
    finally:
        _in_use.reset(token)


def find(slug: str) -> Preset | None:
    """The preset with this slug, retired or not."""
    if (given := _in_use.get()) is not None:
        return next((preset for preset in given if preset.slug == slug), None)
    # PostgreSQL raises an error for text that it cannot hold, such as a NUL character.
    found = _load("m.slug = %s", [slug]) if _SLUG.fullmatch(slug) else []
    return found[0] if found else None


def everything() -> list[Preset]:
    """Every preset, retired or not, in menu order."""
    given = _in_use.get()
    return _load("TRUE", []) if given is None else list(given)


def offered() -> list[Preset]:
    """Every preset that is not retired, in menu order."""
    given = _in_use.get()
    return _load("NOT m.retired", []) if given is None else [p for p in given if not p.retired]


def shipped() -> list[Preset]:
    """The presets of a new installation, without a database. A test holds the two equal."""
    rows = json.loads(Path(__file__).with_name("shipped.json").read_text(encoding="utf-8"))
    return [
        Preset(**row)._replace(
            bands=tuple(map(Band._make, row["bands"])),
            fatigue_shares=tuple(row["fatigue_shares"]),
            peened_shares=tuple(row["peened_shares"]),
        )
        for row in rows
    ]


def menu() -> list[tuple[str, str]]:
    """The slug and name of every preset that is not retired, in menu order."""
    if _in_use.get() is not None:
        return [(preset.slug, preset.name) for preset in offered()]
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT slug, name FROM materials_material m WHERE NOT retired {_ORDER}")
        return list(cursor.fetchall())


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
