"""The public table of presets."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calculators.physics.families import FAMILIES
from calculators.units import quantities as q
from calculators.units.formatting import show, show_in
from calculators.units.quantities import System, system_of
from materials.models import Material
from materials.presets import PEENED_SHARES, PLAIN_SHARES


@require_safe
@never_cache
def table(request: HttpRequest) -> HttpResponse:
    system = system_of(request.GET.get("units", ""))
    materials = list(Material.objects.prefetch_related("bands"))
    # Many presets share a source note, so each note is numbered and printed once.
    notes = dict.fromkeys(note for material in materials for note in _notes(material))
    sources = {note: number for number, note in enumerate(notes, start=1)}
    rows = [_row(material, system, sources) for material in materials]
    groups = [
        ("Presets", [row for row in rows if not row["material"].retired]),
        (
            "Retired presets, which still answer their links",
            [row for row in rows if row["material"].retired],
        ),
    ]
    context = {"system": system, "groups": groups, "sources": list(sources)}
    return render(request, "materials/table.html", context)


def _notes(material: Material) -> list[str]:
    further = filter(None, map(str.strip, material.further_sources.splitlines()))
    return [material.source, *further]


def _shares(material: Material, names: tuple[str, ...]) -> str:
    shares = [f"{100 * share:.4g}" for name in names if (share := getattr(material, name))]
    return f"{', '.join(shares)} %" if shares else ""


def _heat(material: Material, system: System) -> dict[str, str]:
    degree = q.TEMPERATURE.own[system]
    highest, slope = material.max_temperature, material.modulus_slope
    # A difference of temperature, to which the scale's zero does not apply.
    step = degree.si(100) - degree.si(0)
    return {
        "max_temperature": "" if highest is None else show_in(highest, degree, 4),
        "modulus_slope": (
            "" if slope is None else f"{100 * slope * step:.3g} % per 100 {degree.label}"
        ),
    }


def _row(material: Material, system: System, sources: dict[str, int]) -> dict[str, Any]:
    length = q.LENGTH.own[system]
    return {
        "material": material,
        "shear_modulus": show(material.shear_modulus, q.MODULUS, system, trim=True),
        "youngs_modulus": show(material.youngs_modulus, q.MODULUS, system, trim=True),
        "density": show(material.density, q.DENSITY, system, trim=True),
        "allowable_share": f"{100 * material.allowable_share:.4g} %",
        "bands": [
            (
                " to ".join(show_in(end, length, 3) for end in band[:2]),
                f"A {show(band.coefficient, q.STRESS, system, trim=True)}, m {band.exponent:g}",
            )
            for band in material.strength_bands
        ],
        "family": FAMILIES[material.wire_family].label if material.wire_family else "",
        "fatigue_shares": _shares(material, PLAIN_SHARES),
        "peened_shares": _shares(material, PEENED_SHARES),
        **_heat(material, system),
        "sources": sorted({sources[note] for note in _notes(material)}),
    }
