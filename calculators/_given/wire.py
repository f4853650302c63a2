"""A wire: its properties, where each came from, and how a link pins them."""

from collections.abc import Iterable, Mapping
from math import isclose
from typing import NamedTuple

from calculators import variables as v
from calculators.physics import strength
from calculators.physics.arithmetic import SLACK
from calculators.report import Report
from calculators.units.formatting import exact, show_in, suitable_unit, with_unit
from calculators.units.quantities import System
from calculators.variables import Known, Variable
from materials.presets import Band, Preset

CUSTOM_SHARE = 0.35
"""The allowable share of a custom material: the lowest of the presets that ship."""


def pinned_inputs(values: Iterable[Known], steel: bool | None) -> dict[str, str]:
    """Values in full and with their units, so that they mean the same in either unit system."""
    pins = {"pinned": "1"}
    for value in values:
        unit = value.variable.quantity.own["metric"]
        pins[value.variable.name] = with_unit(exact(value, unit), unit)
    if steel is not None:
        pins["steel"] = "yes" if steel else "no"
    return pins


class Wire(NamedTuple):
    preset: Preset | None
    """None for a custom material."""
    typed: Mapping[str, Known]
    """The values that override the preset's."""
    in_use: tuple[Variable, ...]
    """The properties that this calculation rests on."""
    diameter: Known | None = None
    steel: str | None = None
    """The choice `steel`, if the calculation has a use for it."""
    pinned: bool = False

    @property
    def name(self) -> str:
        if not self.preset:
            return "Custom material"
        return f"{self.preset.name}, {self.preset.standard}".removesuffix(", ")

    @property
    def is_steel(self) -> bool:
        if self.steel in ("yes", "no"):
            return self.steel == "yes"
        return bool(self.preset and self.preset.is_steel)

    def _band(self) -> Band | None:
        if not self.preset or not self.diameter:
            return None
        return strength.band_for(self.preset.bands, self.diameter)

    def standard(self, variable: Variable) -> float | None:
        """A property as it is without an override."""
        if variable is v.TENSILE_STRENGTH:
            band, d = self._band(), self.diameter
            return strength.tensile_strength(band[2], band[3], d) if band and d else None
        if variable is v.ALLOWABLE_SHARE and not self.preset:
            return CUSTOM_SHARE
        return getattr(self.preset, variable.name, None)

    def get(self, variable: Variable) -> Known | None:
        if variable.name in self.typed:
            return self.typed[variable.name]
        if self.pinned and variable is v.TENSILE_STRENGTH:
            return None
        value = self.standard(variable)
        return None if value is None else variable(value)

    def need(self, variable: Variable) -> Known:
        """A property that the form has made sure of."""
        value = self.get(variable)
        assert value is not None, variable.name
        return value

    def strength(self, report: Report) -> Known | None:
        """The tensile strength, with a step of the working if it comes from a band."""
        band = self._band()
        if "tensile_strength" in self.typed or self.pinned or not band or not self.diameter:
            return self.typed.get("tensile_strength")
        return report.derive(
            v.TENSILE_STRENGTH,
            strength.tensile_strength,
            v.BAND_COEFFICIENT(band.coefficient),
            v.BAND_EXPONENT(band.exponent),
            self.diameter,
            v.REFERENCE_DIAMETER(strength.REFERENCE_DIAMETER),
        )

    def why_no_strength(self, system: System) -> str:
        if not self.preset or self.pinned:
            return "no tensile strength is given. Enter it under “More inputs”."
        gap = "no strength data"
        if self.preset.bands:
            unit = v.WIRE_DIAMETER.quantity.own[system]
            spans = (" to ".join(show_in(end, unit, 4) for end in b[:2]) for b in self.preset.bands)
            gap = f"strength data only for wire of {', '.join(spans)}"
        return f"{self.preset.name} has {gap}. Enter the tensile strength under “More inputs”."

    def values(self) -> list[Known]:
        """Those in use that are known."""
        return [value for value in map(self.get, self.in_use) if value is not None]

    def pins(self) -> dict[str, str]:
        """The parameters that make a link independent of later edits to the preset."""
        if not self.preset:
            return {}
        return pinned_inputs(self.values(), self.is_steel if self.steel else None)

    def remarks(self, system: System) -> list[str]:
        """Sentences on where the values in use are not the preset's."""
        preset = self.preset
        if preset is None:
            return []
        today, remarks = f"today’s {preset.name} preset", []
        for variable in self.in_use:
            if (value := self.typed.get(variable.name)) is None:
                continue
            theirs = self.standard(variable)
            if theirs and isclose(value, theirs, rel_tol=SLACK):
                continue
            unit = suitable_unit(value, variable.quantity, system)
            label, ours = variable.label, show_in(value, unit)
            remarks.append(
                f"{label} is overridden: {ours} here, while {today} has {show_in(theirs, unit)}."
                if theirs
                else f"{label} is given as {ours}; {today} has none for this spring."
            )
        if self.is_steel != preset.is_steel:
            kind = "steel" if self.is_steel else "not steel"
            remarks.append(f"The wire is taken as {kind} here, unlike {today}.")
        if self.pinned:
            verdict = "differ from" if remarks else "match"
            remarks.insert(
                0, f"This link pins its material values, which {verdict} today’s preset."
            )
        if preset.retired:
            remarks.append(f"{preset.name} is retired: it has left the menus, but its links work.")
        return remarks
