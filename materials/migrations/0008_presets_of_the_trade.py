"""Add two presets, two bands for thin wire, and valve wire's fatigue shares.

A preset gains a value only where it still has the ones that were installed.
"""

from importlib import import_module
from typing import Any

from django.db import migrations
from django.utils import timezone

FIRST = import_module("materials.migrations.0002_presets")
SECOND = import_module("materials.migrations.0007_wire_data_of_presets")
BAND = ("min_diameter", "max_diameter", "coefficient", "exponent")
ADDED = "Upgrade: added this preset"
THINNER = "Upgrade: added a strength band for thinner wire"
VALVE = "Upgrade: gave it the fatigue shares of valve wire"

NEW: dict[str, dict[str, Any]] = {
    "stainless-4310": {
        "name": "Stainless 1.4310",
        "standard": "EN 10270-3 1.4310 NS",
        "shear_modulus": 70e9,
        "youngs_modulus": 185e9,
        "density": 7900,
        "allowable_share": 0.35,
        "order": 65,
        "source": "Nominal room-temperature values for EN 10270-3 wire as drawn, not taken from "
        "the standard itself. Strength bands: fits 0 to 2 % under Stahl-Becker's table of minima.",
    },
    "door-spring-wire": {
        "name": "Garage door spring wire",
        "standard": "oil-tempered",
        "shear_modulus": 79.3e9,
        "youngs_modulus": 206.8e9,
        "density": 7850,
        "allowable_share": 0.45,
        "order": 25,
        "source": "Moduli and average strengths, not minima, from one parts seller's program, a "
        "single source.",
    },
}
LIKE = {"stainless-4310": "stainless-302", "door-spring-wire": "oil-tempered"}
# from mm, to mm, A in MPa, m
BANDS: dict[str, list[tuple[float, ...]]] = {
    "stainless-4310": [
        (0.1, 0.2, 2200, 0),
        (0.2, 1, 1894, 0.093),
        (1, 3, 1900, 0.161),
        (3, 10, 1994, 0.203),
    ],
    "door-spring-wire": [(5, 10, 2162, 0.211)],
}
THIN = {
    "patented-steel-sh": ((0.05, 0.3, 2660, 0), "grade DH at 0.3 mm, as SpringONE lists it"),
    "stainless-302": ((0.1, 0.3, 2180, 0), "ASTM A313 at 0.012 in, as InterWire lists it"),
}
BY_ANALOGY = "Fatigue shares: those of chrome-vanadium valve wire in ODOP's table, by analogy."


def in_si(band: tuple[float, ...]) -> tuple[float, ...]:
    low, high, coefficient, exponent = band
    return round(low * 1e-3, 9), round(high * 1e-3, 9), coefficient * 1e6, exponent


def bands_of(material: Any) -> list[tuple[float, ...]]:
    return list(material.bands.order_by("min_diameter").values_list(*BAND))


def add_band(material: Any, band: tuple[float, ...]) -> None:
    material.bands.create(**dict(zip(BAND, in_si(band), strict=True)))


def record(material: Any, versions: Any, kind: str, reason: str) -> None:
    versions.create(
        **{field.name: getattr(material, field.name) for field in material._meta.fields},
        band_values=bands_of(material),
        has_wire_data=True,
        history_type=kind,
        history_date=timezone.now(),
        history_change_reason=reason,
    )


def add_preset(materials: Any, versions: Any, slug: str) -> None:
    like = SECOND.DATA[LIKE[slug]]
    shares, note = SECOND.FATIGUE[like.fatigue]
    material = materials.create(
        slug=slug,
        **NEW[slug],
        **dict(zip(SECOND.SHARES, shares, strict=True)),
        is_steel=True,
        wire_family=like.family,
        max_temperature=round(like.celsius + 273.15, 2),
        modulus_slope=like.slope,
        further_sources="\n".join([note, SECOND.HIGHEST, SECOND.SLOPE]),
    )
    for band in BANDS[slug]:
        add_band(material, band)
    record(material, versions, "+", ADDED)


def as_installed(materials: Any, versions: Any, slug: str, reason: str) -> Any:
    """The preset, if it is still that wire with those strengths, and has not had this upgrade."""
    material = materials.filter(slug=slug).first()
    # After a step back and forward again, the value may have been taken out by choice.
    if not material or versions.filter(id=material.id, history_change_reason=reason).exists():
        return None
    if slug in SECOND.NEW:
        bands, (_, standard, G, _) = SECOND.STRENGTH[slug][0], SECOND.NEW[slug]
        same = (
            versions.filter(id=material.id, history_change_reason=ADDED).exists()
            and SECOND.plain(standard) in SECOND.plain(material.standard)
            and abs(material.shear_modulus / G - 1) < 0.1
        )
    else:
        bands, same = FIRST.STRENGTH[slug], SECOND.is_as_installed(material)
    rounded = [[float(f"{n:.9g}") for n in band] for band in bands_of(material)]
    return material if same and rounded == [list(in_si(band)) for band in bands] else None


def load(apps: Any, schema_editor: Any) -> None:
    materials = apps.get_model("materials", "Material").objects
    versions = apps.get_model("materials", "HistoricalMaterial").objects
    for slug in NEW:
        if not materials.filter(slug=slug).exists():
            add_preset(materials, versions, slug)

    for slug, (band, source) in THIN.items():
        if material := as_installed(materials, versions, slug, THINNER):
            add_band(material, band)
            note = f"Strength under 0.3 mm: {source}. Thinner wire is stronger."
            material.further_sources = f"{material.further_sources}\n{note}".strip()
            material.save()
            record(material, versions, "~", THINNER)

    ordinary, old_note = SECOND.FATIGUE["ordinary"]
    material = as_installed(materials, versions, "chrome-silicon-vd", VALVE)
    if material and tuple(getattr(material, name) for name in SECOND.SHARES) == ordinary:
        for name, share in zip(SECOND.SHARES, SECOND.FATIGUE["valve"][0], strict=True):
            setattr(material, name, share)
        notes = [line for line in material.further_sources.splitlines() if line != old_note]
        material.further_sources = "\n".join([*notes, BY_ANALOGY])
        material.save()
        record(material, versions, "~", VALVE)


class Migration(migrations.Migration):
    dependencies = [("materials", "0007_wire_data_of_presets")]
    operations = [migrations.RunPython(load, migrations.RunPython.noop)]
