"""Load the presets. One that is already there is left exactly as it is."""

from typing import Any

from django.db import migrations

MODULI = (
    "Nominal room-temperature values, compiled from published calculators, ODOP's material table "
    "and wire makers' data sheets."
)
BANDS = (
    "Strength bands: Shigley's Mechanical Engineering Design, table 10-4, "
    "as quoted by me-toolbox 0.0.18."
)
SPREAD = {
    "music-wire": "References quote G from 79.3 to 82.7 GPa.",
    "stainless-302": "References quote G as 69 and as 73.1 GPa.",
}

# slug, name, standard, G in GPa, E in GPa, density in kg/m³, allowable share, steel
PRESETS = [
    ("music-wire", "Music wire", "ASTM A228", 79.3, 207, 7850, 0.45, True),
    ("oil-tempered", "Oil-tempered wire", "ASTM A229", 77.2, 196.5, 7850, 0.45, True),
    ("hard-drawn", "Hard-drawn wire", "ASTM A227", 77.2, 197, 7850, 0.40, True),
    ("chrome-silicon", "Chrome-silicon", "ASTM A401", 77.2, 203.4, 7850, 0.45, True),
    ("chrome-vanadium", "Chrome-vanadium", "ASTM A232", 77.2, 203.4, 7850, 0.45, True),
    ("stainless-302", "Stainless 302/304", "ASTM A313 (302/304)", 69, 193, 7920, 0.35, True),
    ("stainless-316", "Stainless 316", "ASTM A313", 69, 193, 7970, 0.35, True),
    ("stainless-17-7ph", "Stainless 17-7 PH", "ASTM A313", 75.8, 203.4, 7670, 0.45, True),
    ("spring-steel", "Spring steel", "generic", 79.3, 206, 7850, 0.45, True),
    ("spring-steel-hot-rolled", "Spring steel, hot-rolled", "generic", 78.5, 206, 7850, 0.45, True),
    ("patented-steel", "Patented steel wire", "EN 10270-1", 81.5, 206, 7850, 0.45, True),
    ("phosphor-bronze", "Phosphor bronze", "ASTM B159", 43.1, 103.4, 8860, 0.35, False),
    ("beryllium-copper", "Beryllium copper", "ASTM B197", 48.3, 127.6, 8250, 0.45, False),
    ("inconel-600", "Inconel 600", "", 75.8, 214, 8440, 0.35, False),
    ("inconel-x750", "Inconel X-750", "", 79.3, 214, 8250, 0.40, False),
    ("titanium", "Titanium", "Ti-6Al-4V", 44, 113.8, 4430, 0.35, False),
    ("aluminium", "Aluminium", "6061-T6", 26, 69, 2700, 0.35, False),
]

# from mm, to mm, A in MPa, m
STRENGTH: dict[str, list[tuple[float, float, float, float]]] = {
    "music-wire": [(0.1, 6.5, 2211, 0.145)],
    "oil-tempered": [(0.5, 12.7, 1855, 0.187)],
    "hard-drawn": [(0.7, 12.7, 1783, 0.190)],
    "chrome-silicon": [(1.6, 9.5, 1974, 0.108)],
    "chrome-vanadium": [(0.8, 11.1, 2005, 0.168)],
    "stainless-302": [(0.3, 2.5, 1867, 0.146), (2.5, 5, 2065, 0.263), (5, 10, 2911, 0.478)],
    "phosphor-bronze": [(0.1, 0.6, 1000, 0), (0.6, 2, 913, 0.028), (2, 7.5, 932, 0.064)],
}


def load(apps: Any, schema_editor: Any) -> None:
    materials = apps.get_model("materials", "Material").objects.using(
        schema_editor.connection.alias
    )
    for place, (slug, name, standard, G, E, density, share, steel) in enumerate(PRESETS, start=1):
        if materials.filter(slug=slug).exists():
            continue
        notes = (MODULI, SPREAD.get(slug), BANDS if slug in STRENGTH else None)
        material = materials.create(
            slug=slug,
            name=name,
            standard=standard,
            shear_modulus=G * 1e9,
            youngs_modulus=E * 1e9,
            density=density,
            allowable_share=share,
            is_steel=steel,
            source=" ".join(filter(None, notes)),
            order=10 * place,
        )
        for low, high, coefficient, exponent in STRENGTH.get(slug, []):
            material.bands.create(
                min_diameter=low * 1e-3,
                max_diameter=high * 1e-3,
                coefficient=coefficient * 1e6,
                exponent=exponent,
            )


class Migration(migrations.Migration):
    dependencies = [("materials", "0001_initial")]
    operations = [migrations.RunPython(load, migrations.RunPython.noop)]
