"""The material inputs of a search: one preset or all of them, as today or as a link pinned them."""

from collections.abc import Mapping
from math import inf
from typing import Any

from django import forms
from django.utils.functional import cached_property

from calculators import _presets
from calculators._presets import ALL, Preset, records
from calculators.forms import _pins
from calculators.forms.base import CalculatorForm
from calculators.forms.material import PresetChoice, menu_label, temperature, unknown_material
from calculators.report import Offer
from calculators.units.numbers import ReadError

_SPARE_BANDS = 200
"""A link may pin so many more strength bands than the site has today. Each takes time to read."""


class PinnedPresets(forms.Field):
    most_numbers = inf

    def clean(self, value: Any) -> dict[str, Preset]:
        if (value or "").count("~") > self.most_numbers:
            raise forms.ValidationError(
                f"This pins over {_SPARE_BANDS} strength bands more than the site has. "
                "Empty it to use today’s presets."
            )
        try:
            return {preset.slug: preset for preset in map(_pins.read_pin, (value or "").split())}
        except ReadError as error:
            raise forms.ValidationError(
                f"This part of the link is damaged. {error} Empty it to use today’s presets."
            ) from None


class MaterialSetInputs(CalculatorForm):
    material = PresetChoice(ALL, "The search needs strength data.")
    pinned_presets = PinnedPresets(
        label="Pinned presets", help_text="Set by a permanent link.", required=False
    )
    temperature = temperature()
    overrides = ("pinned_presets",)

    def __init__(self, query: Mapping[str, str]) -> None:
        super().__init__(query)
        field = self.fields["pinned_presets"]
        if isinstance(field, PinnedPresets) and self.text("pinned_presets"):
            today = sum(_pins.most_parts(preset) for preset in self._known.values())
            field.most_numbers = today + len(records.BAND) * _SPARE_BANDS

    @cached_property
    def _known(self) -> dict[str, Preset]:
        return {preset.slug: preset for preset in _presets.current().everything()}

    @cached_property
    def on_offer(self) -> list[Preset]:
        """Today's presets with strength data, without the retired ones."""
        return [preset for preset in self._known.values() if preset.bands and not preset.retired]

    @cached_property
    def _today(self) -> list[Preset]:
        """What the search would use if nothing were pinned."""
        if self.chosen("material") == ALL:
            return self.on_offer
        return [p for p in self._known.values() if p.slug == self.chosen("material") and p.bands]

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
        elif absurd := self._absurd_pin():
            message = f"No spring wire has the strength pinned for {absurd}. Empty this."
            self.refuse("pinned_presets", message)
        elif self.chosen("material") not in (ALL, *self._known):
            self.refuse("material", unknown_material(ALL))
        elif not self.materials:
            self._refuse_without_strength(self._known.get(self.chosen("material")))

    def _absurd_pin(self) -> str:
        """Its slug. What an admin has entered stands, however odd."""
        for slug, preset in self.cleaned_data.get("pinned_presets", {}).items():
            if _pins.is_absurd(preset) and not _pins.same(preset, self._known[slug]):
                return str(slug)
        return ""

    def _refuse_without_strength(self, own: Preset | None) -> None:
        if own is None:
            self.refuse("material", "There is no strength data to search with.")
            return

        def unlikeness(other: Preset) -> tuple[bool, float]:
            gap = abs(other.shear_modulus - own.shear_modulus)
            return other.wire_family != own.wire_family, gap

        offers = [
            Offer(f"Use {other.name}, which has strength data", {"material": other.slug})
            for other in sorted(self.on_offer, key=unlikeness)[:2]
        ]
        message = f"{own.name} has no strength data to search with. Choose another."
        self.refuse("material", message, offers)

    def options(self, name: str) -> Mapping[str, str]:
        if name != "material":
            return super().options(name)
        return {ALL: "All with strength data"} | {
            slug: menu_label(preset)
            for slug, preset in self._known.items()
            if slug == self.chosen("material") or (preset.bands and not preset.retired)
        }

    def pins(self) -> dict[str, str]:
        pins = self.text("pinned_presets").split() or map(_pins.pin, self.materials)
        return {"pinned_presets": " ".join(pins)}

    def remarks(self) -> list[str]:
        if not self.text("pinned_presets"):
            return []
        today = {preset.slug: preset for preset in self._today}
        pinned = {preset.slug: preset for preset in self.materials}
        changed = [
            preset.name
            for slug, preset in (today | pinned).items()
            if not (slug in today and slug in pinned and _pins.same(today[slug], preset))
        ]
        verdict = (
            f"differ from today’s for {', '.join(changed)}" if changed else "match today’s presets"
        )
        return [f"This link pins its material values, which {verdict}."]
