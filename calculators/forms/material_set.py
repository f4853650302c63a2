"""The material inputs of a search: one preset or all of them, as today or as a link pinned them."""

import re
from collections.abc import Mapping
from functools import cached_property
from math import isclose
from typing import Any

from django import forms

from calculators.forms.base import CalculatorForm
from calculators.forms.material import PresetChoice, menu_label, unknown_material
from calculators.physics.stability import moduli_agree
from calculators.units import measures
from calculators.units.formatting import exact
from calculators.units.numbers import ReadError
from calculators.units.reading import read
from materials import presets
from materials.presets import ALL, Band, Preset

_PROPERTIES = (
    measures.SHEAR_MODULUS,
    measures.YOUNGS_MODULUS,
    measures.DENSITY,
    measures.STRENGTH_SHARE,
)
_BAND = (measures.WIRE, measures.WIRE, measures.STRENGTH, measures.STRENGTH_EXPONENT)
_PIN = re.compile(r"([-\w]{1,50})~([01])((?:~[^~]+){4})((?:(?:~[^~]+){4}){1,50})", re.ASCII)
_MOST_PINNED = 200


def _numbers(preset: Preset) -> list[float]:
    own = (preset.shear_modulus, preset.youngs_modulus, preset.density, preset.allowable_share)
    return [*own, *(number for band in preset.bands for number in band)]


def _pinned(preset: Preset) -> str:
    """slug~steel~G~E~density~share, then ~from~to~A~m for each band, in metric units."""
    kinds = _PROPERTIES + _BAND * len(preset.bands)
    texts = (
        exact(n, kind.quantity.own["metric"])
        for n, kind in zip(_numbers(preset), kinds, strict=True)
    )
    return "~".join([preset.slug, str(int(preset.is_steel)), *texts])


def _unpinned(text: str) -> Preset:
    match = _PIN.fullmatch(text)
    if not match:
        raise ReadError("It is cut short.")
    slug, steel, own, rest = match.groups()
    G, E, density, share = (
        read(part, kind, "metric")
        for part, kind in zip(own.split("~")[1:], _PROPERTIES, strict=True)
    )
    if not moduli_agree(E, G):
        raise ReadError("Its moduli do not belong together.")
    numbers = [read(part, _BAND[i % 4], "metric") for i, part in enumerate(rest.split("~")[1:])]
    bands = tuple(Band(*numbers[i : i + 4]) for i in range(0, len(numbers), 4))
    return Preset(slug, slug, "", G, E, density, share, steel == "1", False, bands)


def _same(one: Preset, other: Preset) -> bool:
    return (one.is_steel, len(one.bands)) == (other.is_steel, len(other.bands)) and all(
        isclose(a, b, rel_tol=1e-9) for a, b in zip(_numbers(one), _numbers(other), strict=True)
    )


class PinnedPresets(forms.Field):
    def clean(self, value: Any) -> list[Preset]:
        try:
            return [_unpinned(text) for text in (value or "").split()[:_MOST_PINNED]]
        except ReadError as error:
            raise forms.ValidationError(
                f"This part of the link is damaged. {error} Empty it to use today’s presets."
            ) from None


class MaterialSetInputs(CalculatorForm):
    material = PresetChoice(ALL, "The search needs strength data.")
    pinned_presets = PinnedPresets(
        label="Pinned presets", help_text="Set by a permanent link.", required=False
    )
    overrides = ("pinned_presets",)

    @cached_property
    def _today(self) -> list[Preset]:
        slug = self.chosen("material")
        found = presets.offered() if slug == ALL else [presets.find(slug)]
        return [preset for preset in found if preset]

    @cached_property
    def materials(self) -> list[Preset]:
        """Those to search."""
        names = {preset.slug: preset.name for preset in self._today}
        pinned: list[Preset] = self.cleaned_data.get("pinned_presets", [])
        named = [preset._replace(name=names.get(preset.slug, preset.slug)) for preset in pinned]
        return named or [preset for preset in self._today if preset.bands]

    def clean(self) -> None:
        super().clean()
        if not self._today and self.chosen("material") != ALL:
            self.refuse("material", unknown_material(ALL))
        elif not self.materials:
            self.refuse("material", "There is no strength data to search with. Choose another.")

    def options(self, name: str) -> Mapping[str, str]:
        if name != "material":
            return super().options(name)
        everything = {ALL: "All with strength data"}
        offered = self._today if self.chosen("material") == ALL else presets.offered()
        chosen = (
            {} if self.chosen("material") == ALL else {p.slug: menu_label(p) for p in self._today}
        )
        return (
            everything | {preset.slug: preset.name for preset in offered if preset.bands} | chosen
        )

    def pins(self) -> dict[str, str]:
        return {"pinned_presets": " ".join(map(_pinned, self.materials))}

    def remarks(self) -> list[str]:
        if not self.text("pinned_presets"):
            return []
        today = {preset.slug: preset for preset in self._today if preset.bands}
        pinned = {preset.slug: preset for preset in self.materials}
        changed = [
            preset.name
            for slug, preset in (today | pinned).items()
            if not (slug in today and slug in pinned and _same(today[slug], preset))
        ]
        verdict = (
            f"differ from today’s for {', '.join(changed)}" if changed else "match today’s presets"
        )
        return [f"This link pins its material values, which {verdict}."]
