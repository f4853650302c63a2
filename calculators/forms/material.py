"""The material inputs: a preset, and values that override it."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from math import isclose
from typing import Any, ClassVar

from calculators import variables as v
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Choice, Flag, Value
from calculators.physics import strength
from calculators.report import Report
from calculators.units import measures
from calculators.units.formatting import exact, show_in, suitable_unit, with_unit
from calculators.variables import Known, Variable
from materials import presets
from materials.presets import CUSTOM, Preset

CUSTOM_SHARE = 0.35
"""The allowable share of a custom material: the lowest of the presets that ship."""
_REPLACES = "If given, it replaces the preset’s value."


class PresetChoice(Choice):
    """A slug. The form looks it up, since the options are rows of the database."""

    def __init__(self, default: str, help_text: str) -> None:
        super().__init__("Material", {default: ""}, help_text)

    def clean(self, value: Any) -> str:
        return str(value or "").strip() or self.default


def unknown_material(other: str) -> str:
    slugs = [slug for slug, _ in presets.menu()]
    return f"There is no such material. Choose one of: {', '.join([*slugs, other])}."


def pinned_inputs(values: Iterable[Known], steel: bool | None) -> dict[str, str]:
    """Values in full and with their units, so that they mean the same in either unit system."""
    pins = {"pinned": "1"}
    for value in values:
        unit = value.variable.quantity.own["metric"]
        pins[value.variable.name] = with_unit(exact(value, unit), unit)
    if steel is not None:
        pins["steel"] = "yes" if steel else "no"
    return pins


def menu_label(preset: Preset) -> str:
    """A retired preset is in the menu only while the link uses it."""
    return f"{preset.name} (retired)" if preset.retired else preset.name


class MaterialInputs(CalculatorForm):
    material = PresetChoice(presets.DEFAULT, "Override its values in “More inputs”.")
    shear_modulus = Value(v.SHEAR_MODULUS, measures.SHEAR_MODULUS, _REPLACES, optional=True)
    youngs_modulus = Value(v.YOUNGS_MODULUS, measures.YOUNGS_MODULUS, _REPLACES, optional=True)
    density = Value(v.DENSITY, measures.DENSITY, _REPLACES, optional=True)
    tensile_strength = Value(
        v.TENSILE_STRENGTH, measures.STRENGTH, "From the maker’s data for this size.", optional=True
    )
    allowable_share = Value(
        v.ALLOWABLE_SHARE,
        measures.STRENGTH_SHARE,
        "Allowable shear stress over tensile strength.",
        optional=True,
    )
    steel = Choice(
        "Steel wire",
        {"preset": "As the preset says", "yes": "Yes", "no": "No"},
        "The fatigue data holds for steel only.",
    )
    pinned = Flag("Pinned values", "Set by a permanent link. No strength comes from the preset.")

    overrides = (
        "shear_modulus",
        "youngs_modulus",
        "density",
        "tensile_strength",
        "allowable_share",
        "steel",
        "pinned",
    )
    needs: ClassVar[tuple[str, ...]] = ("shear_modulus", "density")
    """What the main result uses, and a custom material must therefore give."""

    _steel: bool | None = None
    """What the calculation was told, if it asked whether the wire is steel."""

    @cached_property
    def preset(self) -> Preset | None:
        slug = self.chosen("material")
        return presets.find(slug) if slug != CUSTOM and self.applies("material") else None

    def clean(self) -> None:
        super().clean()
        if self.preset or not self.applies("material"):
            return
        if self.chosen("material") != CUSTOM:
            self.refuse("material", unknown_material(CUSTOM))
            return
        for name in self.needed():
            if self.optional(name) is None:
                self.refuse(name, "A custom material needs this value.")

    def needed(self) -> tuple[str, ...]:
        return self.needs

    def options(self, name: str) -> Mapping[str, str]:
        if name == "material":
            chosen = {self.preset.slug: menu_label(self.preset)} if self.preset else {}
            return dict(presets.menu()) | chosen | {CUSTOM: "Custom"}
        return super().options(name)

    def material_name(self) -> str:
        if not self.preset:
            return "Custom material"
        return f"{self.preset.name}, {self.preset.standard}".removesuffix(", ")

    def placeholder(self, name: str) -> float | None:
        if name == "allowable_share" and not self.preset:
            return CUSTOM_SHARE
        if name in self.overrides and name in Preset._fields:
            return getattr(self.preset, name, None)
        return super().placeholder(name)

    def available(self, variable: Variable) -> Known | None:
        """A material value: the one typed, or else the preset's."""
        value = self.optional(variable.name) or self.placeholder(variable.name)
        if value is None:
            return None
        self.used[variable.name] = variable(value)
        return self.used[variable.name]

    def material_value(self, variable: Variable) -> Known:
        """One of the values that are `needed`."""
        value = self.available(variable)
        assert value is not None, variable.name
        return value

    def wire_strength(self, d: Known, report: Report) -> Known | None:
        """The tensile strength as typed, or else from the band that covers this wire."""
        if typed := self.available(v.TENSILE_STRENGTH):
            return typed
        band = strength.band_for(self.preset.bands, d) if self.preset else None
        if band is None or self.ticked("pinned"):
            return None
        self.used["tensile_strength"] = report.derive(
            v.TENSILE_STRENGTH,
            strength.tensile_strength,
            v.BAND_COEFFICIENT(band.coefficient),
            v.BAND_EXPONENT(band.exponent),
            d,
            v.REFERENCE_DIAMETER(strength.REFERENCE_DIAMETER),
        )
        return self.used["tensile_strength"]

    def why_no_strength(self) -> str:
        if not self.preset or self.ticked("pinned"):
            return "no tensile strength is given. Enter it under “More inputs”."
        gap = "no strength data"
        if self.preset.bands:
            unit = v.WIRE_DIAMETER.quantity.own[self.system]
            spans = (" to ".join(show_in(end, unit, 4) for end in b[:2]) for b in self.preset.bands)
            gap = f"strength data only for wire of {', '.join(spans)}"
        return f"{self.preset.name} has {gap}. Enter the tensile strength under “More inputs”."

    def is_steel(self) -> bool:
        answer = self.chosen("steel")
        self._steel = answer == "yes" or (answer == "preset" and self._preset_is_steel())
        return self._steel

    def _preset_is_steel(self) -> bool:
        return bool(self.preset and self.preset.is_steel)

    def pins(self) -> dict[str, str]:
        return pinned_inputs(self.used.values(), self._steel) if self.preset else {}

    def remarks(self) -> list[str]:
        preset = self.preset
        if preset is None:
            return []
        pinned, remarks = self.ticked("pinned"), []
        for name, value in self.used.items():
            if self.optional(name) is None:
                continue
            theirs = self._preset_value(preset, name)
            if pinned and theirs and isclose(value, theirs, rel_tol=1e-9):
                continue
            label, today = value.variable.label, f"today’s {preset.name} preset"
            unit = suitable_unit(value, value.variable.quantity, self.system)
            ours = show_in(value, unit)
            remarks.append(
                f"{label} is overridden: {ours} here, while {today} has {show_in(theirs, unit)}."
                if theirs
                else f"{label} is given as {ours}; {today} has none for this spring."
            )
        if self._steel not in (None, preset.is_steel):
            kind = "steel" if self._steel else "not steel"
            remarks.append(
                f"The wire is taken as {kind} here, unlike today’s {preset.name} preset."
            )
        if pinned:
            verdict = "differ from" if remarks else "match"
            remarks.insert(
                0, f"This link pins its material values, which {verdict} today’s preset."
            )
        if preset.retired:
            remarks.append(f"{preset.name} is retired: it has left the menus, but its links work.")
        return remarks

    def _preset_value(self, preset: Preset, name: str) -> float | None:
        if name != "tensile_strength":
            return float(getattr(preset, name))
        d = self.optional("wire_diameter")
        band = strength.band_for(preset.bands, d) if d else None
        return strength.tensile_strength(band.coefficient, band.exponent, d) if band and d else None
