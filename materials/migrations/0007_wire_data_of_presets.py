"""Give the presets their family, fatigue, temperature and missing strength data, and add three.

Only what is empty is filled, and only in a preset that is still the material that was installed.
"""

import re
from importlib import import_module
from typing import Any, NamedTuple

from django.db import migrations
from django.utils import timezone

INSTALLED = {row[0]: row for row in import_module("materials.migrations.0002_presets").PRESETS}

# `materials._upgrade` finds the presets that gained bands by this reason.
WITH_BANDS = "Upgrade: added strength bands and wire data"
WITHOUT_BANDS = "Upgrade: added wire data"
CHANGED = "Upgrade: added nothing, as this may no longer be the material that was installed"
TAKEN = "Upgrade: added nothing, as this is your own preset under the slug of a new one"

SHARES = [f"{kind}_share_1e{power}" for kind in ("fatigue", "peened") for power in (5, 6, 7)]
ONE_SOURCE = "Fatigue shares: ODOP's material table, a single source"
# Not peened, then peened, each for 10⁵, 10⁶ and 10⁷ cycles; and their source.
FATIGUE = {
    "ordinary": (
        (0.36, 0.33, 0.30, 0.42, 0.39, 0.36),
        "Fatigue shares: ODOP's material table. Shigley's table 10-8 is a second source for wire "
        "that is not peened; the peened shares have a single source.",
    ),
    "valve": ((0.42, 0.40, 0.38, 0.49, 0.47, 0.46), f"{ONE_SOURCE}."),
    "austenitic": ((0.35, 0.33, 0.30, 0.35, 0.34, 0.33), f"{ONE_SOURCE}."),
    "bronze": (
        (0.35, 0.33, 0.30, 0.40, 0.39, 0.36),
        f"{ONE_SOURCE}; its figures for bronze, the first capped at bronze's static share.",
    ),
}
HIGHEST = "Highest temperature: wire makers' tables."
SLOPE = "Modulus slope: SpringONE, a single source."
MODULI = "Nominal room-temperature values for EN 10270 wire, not taken from the standard itself."


class Data(NamedTuple):
    grade: str
    """What marks the grade in a name or standard, if anything does."""
    family: str
    fatigue: str = ""
    celsius: float | None = None
    slope: float | None = None


DATA = {
    "music-wire": Data("A228", "cold-drawn", "ordinary", 120, 0.25e-3),
    "hard-drawn": Data("A227", "cold-drawn", "ordinary", 120, 0.25e-3),
    "oil-tempered": Data("A229", "tempered", "ordinary", 120, 0.25e-3),
    "chrome-silicon": Data("A401", "tempered", "ordinary", 245, 0.25e-3),
    "chrome-vanadium": Data("A232", "tempered", "valve", 218, 0.25e-3),
    "stainless-302": Data("302", "stainless", "austenitic", 250, 0.40e-3),
    "stainless-316": Data("316", "stainless", "austenitic", 250, 0.40e-3),
    "stainless-17-7ph": Data("17-7", "stainless", "austenitic", 340, 0.40e-3),
    "spring-steel": Data("", "tempered", "", None, 0.25e-3),
    "spring-steel-hot-rolled": Data("", "tempered", "ordinary", None, 0.25e-3),
    "patented-steel": Data("", "cold-drawn", "ordinary", 100, 0.25e-3),
    "patented-steel-sh": Data("", "cold-drawn", "ordinary", 100, 0.25e-3),
    "chrome-silicon-fd": Data("", "tempered", "ordinary", 250, 0.25e-3),
    "chrome-silicon-vd": Data("", "tempered", "ordinary", 250, 0.25e-3),
    "phosphor-bronze": Data("B159", "non-ferrous", "bronze", 120, 0.40e-3),
    "beryllium-copper": Data("B197", "non-ferrous", "bronze", 120, 0.40e-3),
    "inconel-600": Data("600", "non-ferrous", "", 370),
    "inconel-x750": Data("750", "non-ferrous", "bronze"),
    "titanium": Data("Ti-6Al-4V", "non-ferrous"),
    "aluminium": Data("6061", "non-ferrous"),
}

# name, standard, G in Pa, order
NEW = {
    "patented-steel-sh": ("Patented steel wire SH", "EN 10270-1 SH", 81.5e9, 112),
    "chrome-silicon-fd": ("Chrome-silicon FDSiCr", "EN 10270-2 FDSiCr", 79.5e9, 114),
    "chrome-silicon-vd": ("Chrome-silicon VDSiCr", "EN 10270-2 VDSiCr", 79.5e9, 116),
}

WEAK = "weakly founded, being a line through two points in ODOP's material table, a single source"
MINIMA = "fits 0 to 3 % under the EN 10270 minima as SpringONE lists them"
AGREED = f"{MINIMA}; they agree with makers' data sheets"
# from mm, to mm, A in MPa, m; and their source
STRENGTH: dict[str, tuple[list[tuple[float, float, float, float]], str]] = {
    "stainless-316": (
        [(0.2, 1, 1571, 0.058), (1, 6, 1560, 0.177)],
        "fits to one wire maker's table for 1.4401, a single source",
    ),
    "stainless-17-7ph": (
        [(0.26, 10, 2010, 0.093)],
        f"{WEAK}, lowered 4 % to meet a wire maker's range",
    ),
    "spring-steel-hot-rolled": (
        [(10, 25, 1280, 0)],
        "one supplier's minimum for 51CrV4, a single source",
    ),
    "patented-steel": (
        [(0.3, 3.8, 1931, 0.165), (3.8, 20, 2163, 0.252)],
        f"for grade SM, {AGREED}",
    ),
    "patented-steel-sh": (
        [(0.3, 5, 2171, 0.167), (5, 20, 2490, 0.255)],
        f"{MINIMA}, a single source",
    ),
    "chrome-silicon-fd": (
        [(0.8, 4.7, 2061, 0.082), (4.7, 17, 2268, 0.137)],
        f"{MINIMA}, a single source",
    ),
    "chrome-silicon-vd": (
        [(0.8, 2.5, 2053, 0.051), (2.5, 6.5, 2122, 0.106), (6.5, 10, 2130, 0.113)],
        AGREED,
    ),
    "beryllium-copper": ([(0.26, 10, 1215, 0.015)], WEAK),
    "inconel-x750": ([(0.26, 10, 1284, 0.052)], WEAK),
}


def plain(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


def is_as_installed(material: Any) -> bool:
    """Whether it is still that material, though perhaps renamed or with corrected values."""
    _, name, standard, G, E, density, _, steel = INSTALLED[material.slug]
    # References differ by up to 6 % on a modulus; steel and stainless steel by 12 %.
    if material.is_steel != steel or not (
        abs(material.shear_modulus / (G * 1e9) - 1) < 0.1
        and abs(material.youngs_modulus / (E * 1e9) - 1) < 0.1
        and abs(material.density / density - 1) < 0.05
    ):
        return False
    grade = plain(DATA[material.slug].grade)
    if grade and grade in plain(material.standard):
        return True
    same_name = grade in plain(material.name) if grade else False
    return plain(material.standard) in (plain(standard), "") and (
        same_name or plain(material.name) == plain(name)
    )


def fill(material: Any) -> list[str]:
    """Set the empty values, and return their sources."""
    data, notes = DATA[material.slug], []
    material.wire_family = material.wire_family or data.family
    if data.fatigue and material.fatigue_share_1e5 is None:
        shares, note = FATIGUE[data.fatigue]
        for name, share in zip(SHARES, shares, strict=True):
            setattr(material, name, share)
        notes.append(note)
    if data.celsius and material.max_temperature is None:
        material.max_temperature = round(data.celsius + 273.15, 2)
        notes.append(HIGHEST)
    if data.slope and material.modulus_slope is None:
        material.modulus_slope = data.slope
        notes.append(SLOPE)
    return notes


def add_bands(material: Any, versions: Any) -> list[str]:
    """Add the bands, and return their source. If it once had some, they went by choice."""
    earlier = versions.filter(id=material.id).values_list("band_values", flat=True)
    if material.slug not in STRENGTH or material.bands.exists() or any(earlier):
        return []
    bands, source = STRENGTH[material.slug]
    for low, high, coefficient, exponent in bands:
        material.bands.create(
            min_diameter=round(low * 1e-3, 9),
            max_diameter=round(high * 1e-3, 9),
            coefficient=coefficient * 1e6,
            exponent=exponent,
        )
    return [f"Strength bands: {source}."]


def complete(material: Any, versions: Any) -> str:
    """Add all that is missing, and return the reason for the history."""
    banded = add_bands(material, versions)
    notes = [material.further_sources, *banded, *fill(material)]
    material.further_sources = "\n".join(filter(None, notes))
    material.save()
    return WITH_BANDS if banded else WITHOUT_BANDS


def load(apps: Any, schema_editor: Any) -> None:
    materials = apps.get_model("materials", "Material").objects
    versions = apps.get_model("materials", "HistoricalMaterial").objects
    for slug in DATA:
        material, kind = materials.filter(slug=slug).first(), "~"
        if material:
            # After a step back and forward again, what is empty may have been emptied by choice.
            done = versions.filter(history_change_reason__startswith="Upgrade: ")
            if done.filter(id=material.id, has_wire_data=True).exists():
                continue
            if slug in NEW:
                reason = TAKEN
            else:
                reason = complete(material, versions) if is_as_installed(material) else CHANGED
        elif slug in NEW:
            name, standard, G, order = NEW[slug]
            material = materials.create(
                slug=slug,
                name=name,
                standard=standard,
                shear_modulus=G,
                youngs_modulus=206e9,
                density=7850,
                allowable_share=0.45,
                is_steel=True,
                source=MODULI,
                order=order,
            )
            complete(material, versions)
            kind, reason = "+", "Upgrade: added this preset"
        else:
            continue
        bands = material.bands.values_list(
            "min_diameter", "max_diameter", "coefficient", "exponent"
        )
        versions.create(
            **{field.name: getattr(material, field.name) for field in material._meta.fields},
            band_values=list(bands),
            has_wire_data=True,
            history_type=kind,
            history_date=timezone.now(),
            history_change_reason=reason,
        )


class Migration(migrations.Migration):
    dependencies = [("materials", "0006_wire_data")]
    operations = [migrations.RunPython(load, migrations.RunPython.noop)]
