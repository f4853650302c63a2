"""A preset's values as text and back, for the history, the forms and the spreadsheets."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from calculators.physics.families import FAMILIES
from calculators.units.measures import Measure
from calculators.units.reading import read
from materials import band_text, rules
from materials.band_text import write_bands
from materials.presets import PEENED_SHARES, PLAIN_SHARES
from materials.rules import number_text, rounded

__all__ = ["COLUMNS", "Column", "heading", "number_text", "rounded", "texts", "write_bands"]

_YES, _NO = ("yes", "y", "true", "1"), ("no", "n", "false", "0", "")
_NO_DATA = ("", "-", "–", "—", "n/a", "no data", "unknown")


class Column(NamedTuple):
    write: Callable[[Any], str]
    read: Callable[[str], Any]
    """Raises ValueError with the reason."""
    unit: str = ""
    measure: Measure | None = None
    """With one, a heading may give the unit."""
    aliases: tuple[str, ...] = ()
    """What other people's tables call it."""
    example: str = ""
    """Shown to whoever leaves out a column that a new preset needs."""


def _read_number(measure: Measure, text: str) -> float:
    if not text:
        raise ValueError("This value is required.")
    return rounded(read(text, measure, "metric"))


def _read_optional(measure: Measure, text: str) -> float | None:
    if text.strip().lower() in _NO_DATA:
        return None
    return _read_number(measure, rules.without_per_kelvin(measure, text))


def _read_family(text: str) -> str:
    def letters(words: str) -> str:
        return re.sub(r"[\W_]", "", words.lower())

    if text.strip().lower() in _NO_DATA:
        return ""
    for key, family in FAMILIES.items():
        if letters(text) in (letters(key), letters(family.label)):
            return key
    raise ValueError(f"“{text}” is no wire family. Use {', '.join(FAMILIES)}, or an empty cell.")


def _read_flag(text: str) -> bool:
    if text.lower() not in _YES + _NO:
        raise ValueError(f"“{text}” is neither yes nor no.")
    return text.lower() in _YES


def _read_order(text: str) -> int:
    whole = re.fullmatch(r"(\d{1,9})([.,]0{1,2})?", text or "0")
    if not whole:
        raise ValueError(f"“{text}” is not a whole number, 0 or more.")
    return int(whole[1])


def _lines(text: str) -> str:
    return re.sub(r"\r\n?", "\n", text).strip()


def _text(*aliases: str, example: str = "") -> Column:
    return Column(_lines, _lines, aliases=aliases, example=example)


def _flag(*aliases: str) -> Column:
    return Column(lambda value: "yes" if value else "no", _read_flag, aliases=aliases)


def _number(name: str, *aliases: str) -> Column:
    measure = rules.PROPERTIES[name]
    unit = measure.quantity.own["metric"].label
    write, example = partial(number_text, measure), number_text(measure, measure.typical)
    return Column(
        write, partial(_read_number, measure), unit, measure, aliases, f"{example} {unit}".strip()
    )


def _optional(name: str, *aliases: str) -> Column:
    measure = rules.OPTIONAL[name]
    return Column(
        lambda value: "" if value is None else number_text(measure, value),
        partial(_read_optional, measure),
        measure.quantity.own["metric"].label,
        measure,
        aliases,
    )


COLUMNS = {
    "slug": _text(),
    "name": _text("material", "material name", "alloy", "Werkstoff", example="Music wire"),
    "standard": _text("specification", "spec", "norm", "grade"),
    "shear_modulus": _number(
        "shear_modulus",
        *("G", "G modulus", "modulus of rigidity", "rigidity modulus", "modulus in torsion"),
        *("torsional modulus", "torsion modulus", "modulus in shear", "G-Modul", "Schubmodul"),
    ),
    "youngs_modulus": _number(
        "youngs_modulus",
        *("E", "E modulus", "modulus of elasticity", "elastic modulus", "modulus in tension"),
        *("tensile modulus", "Young modulus", "E-Modul", "Elastizitätsmodul"),
    ),
    "density": _number("density", "ρ", "rho", "mass density", "Dichte"),
    "allowable_share": _number("allowable_share", "allowable stress share"),
    "is_steel": _flag("steel"),
    "strength_bands": Column(write_bands, band_text.read_bands, aliases=("bands",)),
    "source": _text("reference", "data source", example="the maker’s data sheet and its year"),
    "order": Column(str, _read_order),
    "retired": _flag(),
    # These come last, so that the older columns keep their places in an export.
    "wire_family": Column(str, _read_family),
    **{name: _optional(name) for name in (*PLAIN_SHARES, *PEENED_SHARES)},
    "max_temperature": _optional(
        "max_temperature",
        *("highest temperature", "maximum temperature", "max temp", "max service temperature"),
        *("maximum service temperature", "max operating temperature"),
    ),
    "modulus_slope": _optional("modulus_slope"),
    "further_sources": _text(),
}


def texts(preset: object) -> dict[str, str]:
    """Compare presets by these: a value that differs in a float's last digit has not changed."""
    return {name: column.write(getattr(preset, name)) for name, column in COLUMNS.items()}


def heading(name: str) -> str:
    unit = COLUMNS[name].unit
    return f"{name} ({unit})" if unit else name
