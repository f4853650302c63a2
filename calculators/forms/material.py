"""The material inputs: a preset, and values that override it."""

from collections.abc import Mapping
from functools import cache
from typing import Any, ClassVar

from django.utils.functional import cached_property

from calculators import _presets
from calculators import variables as v
from calculators._inputs.wire import CUSTOM_SHARE as CUSTOM_SHARE
from calculators._inputs.wire import SHARES, Wire
from calculators._inputs.wire import pinned_inputs as pinned_inputs
from calculators._presets import CUSTOM, Preset
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Choice, Flag, Shares, Value
from calculators.physics.families import FAMILIES
from calculators.physics.strength import band_for
from calculators.report import Report
from calculators.units import measures
from calculators.variables import Known, Variable

_PROPERTIES = (
    v.SHEAR_MODULUS,
    v.YOUNGS_MODULUS,
    v.DENSITY,
    v.TENSILE_STRENGTH,
    v.ALLOWABLE_SHARE,
    v.MAX_TEMPERATURE,
    v.MODULUS_SLOPE,
)
_REPLACES = "At room temperature. It replaces the preset’s."
_WITH_HEAT = ("max_temperature", "modulus_slope")
_HOT = ("temperature", *_WITH_HEAT)
HEAT = "temperature max_temperature modulus_slope"
"""The inputs for a page’s fold. The last two show once there is a temperature."""


class PresetChoice(Choice):
    """A slug. The form looks it up, since the options are rows of the database."""

    def __init__(self, default: str, help_text: str) -> None:
        super().__init__("Material", {default: ""}, help_text)

    def clean(self, value: Any) -> str:
        return str(value or "").strip() or self.default


def unknown_material(other: str) -> str:
    slugs = [slug for slug, _ in _presets.current().menu()]
    return f"There is no such material. Choose one of: {', '.join([*slugs, other])}."


def temperature() -> Value:
    return Value(
        v.TEMPERATURE, measures.TEMPERATURE, "In service, if not room temperature.", optional=True
    )


def menu_label(preset: Preset) -> str:
    """A retired preset is in the menu only while the link uses it."""
    return f"{preset.name} (retired)" if preset.retired else preset.name


class MaterialInputs(CalculatorForm):
    material = PresetChoice(_presets.DEFAULT, "Override its values in “More inputs”.")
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
        "Zimmerli’s fatigue data holds for steel only.",
    )
    wire_family = Choice(
        "Wire family",
        {"preset": "As the preset says"} | {name: each.label for name, each in FAMILIES.items()},
        "It sets the makers’ limits, and those of hooks and legs.",
    )
    fatigue_shares = Shares("Fatigue shares", "Borne from zero for 10⁵, 10⁶ and 10⁷ cycles.")
    peened_shares = Shares("Peened fatigue shares", "The same, after shot peening.")
    temperature = temperature()
    max_temperature = Value(
        v.MAX_TEMPERATURE, measures.TEMPERATURE, "The material’s limit.", optional=True
    )
    modulus_slope = Value(
        v.MODULUS_SLOPE, measures.MODULUS_SLOPE, "0.00025 for steel.", optional=True
    )
    pinned = Flag("Pinned values", "Set by a permanent link. No strength comes from the preset.")

    overrides: ClassVar[tuple[str, ...]] = (
        "shear_modulus",
        "youngs_modulus",
        "density",
        "tensile_strength",
        "allowable_share",
        "steel",
        "wire_family",
        *SHARES,
        "max_temperature",
        "modulus_slope",
        "pinned",
    )
    needs: ClassVar[tuple[str, ...]] = ("shear_modulus", "density")
    """What the main result uses, and a custom material must therefore give."""
    sized_by: ClassVar[str] = "wire_diameter"
    """The input on which the strength depends."""

    @cached_property
    def preset(self) -> Preset | None:
        slug = self.chosen("material")
        return (
            _presets.current().find(slug) if slug != CUSTOM and self.applies("material") else None
        )

    @cached_property
    def _offered(self) -> list[Preset]:
        return _presets.current().offered()

    def applies(self, name: str) -> bool:
        if name not in _HOT:
            return super().applies(name)
        wanted = name == "temperature" or bool(self.text("temperature"))
        return wanted and super().applies(name) and super().applies("material")

    def clean(self) -> None:
        super().clean()
        if self.preset or not self.applies("material"):
            return
        if self.chosen("material") != CUSTOM:
            self.refuse("material", unknown_material(CUSTOM))
            return
        for name in self.needed():
            if self.optional(name) is None:
                self.ask(name, "A custom material needs this value.")

    def needed(self) -> tuple[str, ...]:
        return self.needs

    def options(self, name: str) -> Mapping[str, str]:
        if name == "material":
            chosen = {self.preset.slug: menu_label(self.preset)} if self.preset else {}
            loaded = vars(self).get("_offered")  # spares a query
            menu = (
                [(each.slug, each.name) for each in loaded] if loaded else _presets.current().menu()
            )
            return dict(menu) | chosen | {CUSTOM: "Custom"}
        return super().options(name)

    def placeholder(self, name: str) -> float | None:
        if name == "allowable_share" and not self.preset:
            return CUSTOM_SHARE
        if name in self.overrides and name in Preset._fields:
            held_back = name in _WITH_HEAT and self.ticked("pinned")
            return None if held_back else getattr(self.preset, name, None)
        return super().placeholder(name)

    @cached_property
    def wire(self) -> Wire:
        """The material, for the calculation. It rests on the properties that the page lists."""
        listed = set(filter(self.fields.__contains__, self._material_inputs(self.needed())))
        given, typed = self.cleaned_data, self._texts.keys() & self.overrides
        shares = {name: given[name] for name in SHARES if given.get(name)}
        wire = Wire(
            self.preset,
            {name: value for name in typed if isinstance(value := given.get(name), Known)},
            tuple([variable for variable in _PROPERTIES if variable.name in listed]),
            given.get(self.sized_by),
            self.chosen("steel") if "steel" in listed else None,
            self.ticked("pinned"),
            self.chosen("wire_family") if "wire_family" in listed else None,
            shares if "fatigue_shares" in listed else None,
            given.get("temperature"),
        )
        if "tensile_strength" in listed and not wire.pinned and not wire.get(v.TENSILE_STRENGTH):
            return wire._replace(alternatives=self._with_strength(wire))
        return wire

    def try_value(self, value: Known) -> None:
        super().try_value(value)
        vars(self).pop("wire", None)

    @classmethod
    @cache
    def _material_inputs(cls, needed: tuple[str, ...]) -> frozenset[str]:
        return cls.listed().union(needed).intersection(MaterialInputs.base_fields)

    def _with_strength(self, wire: Wire) -> tuple[Preset, ...]:
        """The two presets most like this one that have strength data for its diameter."""
        own, d = wire.preset, wire.diameter
        if own is None or d is None:
            return ()

        def unlikeness(other: Preset) -> tuple[bool, bool, float]:
            gap = abs(other.shear_modulus - own.shear_modulus)
            return other.is_steel != own.is_steel, other.wire_family != own.wire_family, gap

        covering = (other for other in self._offered if band_for(other.bands, d))
        return tuple(sorted(covering, key=unlikeness)[:2])

    @property
    def used(self) -> dict[str, Known]:
        return {value.variable.name: value for value in self.wire.values()}

    def material_name(self) -> str:
        return self.wire.name

    def pins(self) -> dict[str, str]:
        return self.wire.pins()

    def remarks(self) -> list[str]:
        return self.wire.remarks(self.system)

    # Kept for other programs. The calculators ask the wire.

    def available(self, variable: Variable) -> Known | None:
        return self.wire._replace(diameter=None).get(variable)

    def material_value(self, variable: Variable) -> Known:
        return self.wire.need(variable)

    def wire_strength(self, d: Known, report: Report) -> Known | None:
        return self.wire._replace(diameter=d).strength(report)

    def why_no_strength(self) -> str:
        return self.wire.why_no_strength(self.system)

    def is_steel(self) -> bool:
        return self.wire._replace(steel=self.chosen("steel")).is_steel
