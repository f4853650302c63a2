"""The public table of presets."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calculators.units import quantities as q
from calculators.units.formatting import show, show_in
from calculators.units.quantities import System, system_of
from materials.models import Material


@require_safe
@never_cache
def table(request: HttpRequest) -> HttpResponse:
    system = system_of(request.GET.get("units", ""))
    materials = list(Material.objects.prefetch_related("bands"))
    # Many presets share a source note, so each note is numbered and printed once.
    sources = list(dict.fromkeys(material.source for material in materials))
    rows = [_row(material, system, sources.index(material.source) + 1) for material in materials]
    groups = [
        ("Presets", [row for row in rows if not row["material"].retired]),
        (
            "Retired presets, which still answer their links",
            [row for row in rows if row["material"].retired],
        ),
    ]
    return render(
        request, "materials/table.html", {"system": system, "groups": groups, "sources": sources}
    )


def _row(material: Material, system: System, source: int) -> dict[str, Any]:
    length = q.LENGTH.own[system]
    return {
        "material": material,
        "shear_modulus": show(material.shear_modulus, q.MODULUS, system, trim=True),
        "youngs_modulus": show(material.youngs_modulus, q.MODULUS, system, trim=True),
        "density": show(material.density, q.DENSITY, system, trim=True),
        "allowable_share": f"{100 * material.allowable_share:.4g} %",
        "bands": [
            f"{show_in(band.min_diameter, length, 3)} to {show_in(band.max_diameter, length, 3)}: "
            f"A {show(band.coefficient, q.STRESS, system, trim=True)}, m {band.exponent:g}"
            for band in material.bands.all()
        ],
        "source": source,
    }
