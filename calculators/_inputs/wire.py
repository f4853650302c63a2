"""A wire: its properties, where each came from, and how a link pins them."""

from collections.abc import Iterable, Mapping
from math import isclose
from types import MappingProxyType
from typing import NamedTuple

from calculators import variables as v
from calculators._inputs.temperature import check_temperature
from calculators._presets import Band, Preset
from calculators.physics import families, heat, strength, trade
from calculators.physics.arithmetic import SLACK
from calculators.report import Report
from calculators.units.formatting import exact, show_in, suitable_unit, with_unit
from calculators.units.quantities import System
from calculators.variables import Known, Variable

CUSTOM_SHARE = 0.35
"""The allowable share of a custom material: the lowest of the presets that ship."""
SHARES = ("fatigue_shares", "peened_shares")
_HELD_BACK = (v.TENSILE_STRENGTH, v.MAX_TEMPERATURE, v.MODULUS_SLOPE)
"""A preset may gain these later. A permanent link that was made without them stays without."""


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
    wire_family: str | None = None
    """The choice `wire_family`, if the calculation has a use for it."""
    typed_shares: Mapping[str, tuple[float, ...]] | None = None
    """The fatigue shares that override the preset's, if the calculation has a use for any."""
    temperature: Known | None = None
    alternatives: tuple[Preset, ...] = ()
    """Similar presets with strength data, if this wire has none."""
    warm: Mapping[Variable, Known] = MappingProxyType({})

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

    @property
    def _today(self) -> Preset | None:
        """The preset, unless a permanent link shuts it out."""
        return None if self.pinned else self.preset

    @property
    def family_name(self) -> str:
        if self.wire_family in families.FAMILIES:
            return str(self.wire_family)
        return self._today.wire_family if self._today else ""

    @property
    def family(self) -> families.Family:
        return families.family(self.family_name)

    @property
    def is_traded(self) -> bool:
        """Whether the makers' ratings and limits hold for it."""
        return self.family_name in trade.FAMILIES

    def shares(self, peened: bool) -> tuple[float, ...]:
        """The fatigue shares. Without figures for peened wire, peening gains nothing."""
        typed = self.typed_shares or {}
        plain, treated = (typed.get(name) or getattr(self._today, name, ()) for name in SHARES)
        if "fatigue_shares" in typed:
            treated = typed.get("peened_shares", ())
        return (treated if peened else ()) or plain

    def in_service(self, report: Report) -> "Wire":
        """The wire at its working temperature, with the check of that."""
        if self.temperature is None:
            return self
        slope, warm = self.get(v.MODULUS_SLOPE), {}
        if slope is not None:
            rise = v.TEMPERATURE_RISE(self.temperature - heat.ROOM)
            for cold, hot in (
                (v.SHEAR_MODULUS, v.WARM_SHEAR_MODULUS),
                (v.YOUNGS_MODULUS, v.WARM_YOUNGS_MODULUS),
            ):
                if modulus := self.get(cold):
                    # Both fall, so that they stay one material's, but only one in use is a step.
                    if cold in self.in_use:
                        warm[cold] = report.derive(hot, heat.modulus_at, modulus, slope, rise)
                    else:
                        warm[cold] = hot(heat.modulus_at(modulus, slope, rise))
        check_temperature(report, self.temperature, self.get(v.MAX_TEMPERATURE), slope)
        return self._replace(warm=warm)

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
        if variable in self.warm:
            return self.warm[variable]
        if variable.name in self.typed:
            return self.typed[variable.name]
        if self.pinned and variable in _HELD_BACK:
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
        pins = pinned_inputs(self.values(), self.is_steel if self.steel else None)
        if self.wire_family and self.family_name:
            pins["wire_family"] = self.family_name
        if self.typed_shares is not None and self.shares(False):
            for name, peened in zip(SHARES, (False, True), strict=True):
                pins[name] = " ".join(map(repr, self.shares(peened)))
        return pins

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
            if theirs is not None and isclose(value, theirs, rel_tol=SLACK):
                continue
            unit = suitable_unit(value, variable.quantity, system)
            label, ours = variable.label, show_in(value, unit)
            remarks.append(
                f"{label} is overridden: {ours} here, while {today} has {show_in(theirs, unit)}."
                if theirs is not None
                else f"{label} is given as {ours}; {today} has none for this spring."
            )
        if self.is_steel != preset.is_steel:
            kind = "steel" if self.is_steel else "not steel"
            remarks.append(f"The wire is taken as {kind} here, unlike {today}.")
        if self.wire_family and self.family_name != preset.wire_family:
            remarks.append(f"The wire’s family is “{self.family.label}” here, unlike {today}.")
        standard = Wire(preset, {}, ())
        if self.typed_shares is not None and any(
            self.shares(peened) != standard.shares(peened) for peened in (False, True)
        ):
            remarks.append(
                f"The fatigue shares here are not those of {today}."
                if self.shares(False)
                else f"This link has no fatigue shares, which {today} has."
            )
        if self.pinned:
            verdict = "differ from" if remarks else "match"
            remarks.insert(
                0, f"This link pins its material values, which {verdict} today’s preset."
            )
        if preset.retired:
            remarks.append(f"{preset.name} is retired: it has left the menus, but its links work.")
        return remarks
