"""The material inputs of a search: one preset or all of them, as today or as a link pinned them."""

import re
from collections.abc import Mapping
from functools import cached_property
from math import inf, isclose
from typing import Any

from django import forms

from calculators.forms.base import CalculatorForm
from calculators.forms.material import PresetChoice, menu_label, unknown_material
from calculators.physics.stability import moduli_agree
from calculators.units.formatting import exact
from calculators.units.numbers import ReadError
from calculators.units.reading import read
from materials import presets, rules
from materials.presets import ALL, Band, Preset

_PROPERTIES, _BAND = tuple(rules.PROPERTIES.values()), tuple(rules.BAND.values())
_PIN = re.compile(r"([-\w]{1,50})~([01])((?:~[^~]+){4})((?:(?:~[^~]+){4})+)", re.ASCII)
_SPARE_BANDS = 200
"""A link may pin so many more strength bands than the site has today. Each takes time to read."""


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
    most_numbers = inf

    def clean(self, value: Any) -> dict[str, Preset]:
        if (value or "").count("~") > self.most_numbers:
            raise forms.ValidationError(
                f"This pins over {_SPARE_BANDS} strength bands more than the site has. "
                "Empty it to use today’s presets."
            )
        try:
            return {preset.slug: preset for preset in map(_unpinned, (value or "").split())}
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

    def __init__(self, query: Mapping[str, str]) -> None:
        super().__init__(query)
        field = self.fields["pinned_presets"]
        if isinstance(field, PinnedPresets) and self.text("pinned_presets"):
            today = sum(1 + len(_numbers(preset)) for preset in self._known.values())
            field.most_numbers = today + len(_BAND) * _SPARE_BANDS

    @cached_property
    def _known(self) -> dict[str, Preset]:
        return {preset.slug: preset for preset in presets.everything()}

    @cached_property
    def _today(self) -> list[Preset]:
        """What the search would use if nothing were pinned."""
        slug = self.chosen("material")
        usable = [preset for preset in self._known.values() if preset.bands]
        return [p for p in usable if p.slug == slug or (slug == ALL and not p.retired)]

    @cached_property
    def materials(self) -> list[Preset]:
        """Those to search."""
        pinned: dict[str, Preset] = self.cleaned_data.get("pinned_presets", {})
        named = [preset._replace(name=self._known[slug].name) for slug, preset in pinned.items()]
        return named or self._today

    def clean(self) -> None:
        super().clean()
        # Presets are never deleted, so every real link passes. A made-up one could otherwise
        # order a search of any size.
        if unknown := set(self.cleaned_data.get("pinned_presets", ())) - set(self._known):
            self.refuse("pinned_presets", f"This site has no preset {min(unknown)}. Empty this.")
        elif self.chosen("material") not in (ALL, *self._known):
            self.refuse("material", unknown_material(ALL))
        elif not self.materials:
            self.refuse("material", "There is no strength data to search with. Choose another.")

    def options(self, name: str) -> Mapping[str, str]:
        if name != "material":
            return super().options(name)
        return {ALL: "All with strength data"} | {
            slug: menu_label(preset)
            for slug, preset in self._known.items()
            if slug == self.chosen("material") or (preset.bands and not preset.retired)
        }

    def pins(self) -> dict[str, str]:
        pins = self.text("pinned_presets").split() or map(_pinned, self.materials)
        return {"pinned_presets": " ".join(pins)}

    def remarks(self) -> list[str]:
        if not self.text("pinned_presets"):
            return []
        today = {preset.slug: preset for preset in self._today}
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
