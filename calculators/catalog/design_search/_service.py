"""The presets as they would be in service, and the verdict on the temperature."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from calculators._checks import fatigue, room
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators._presets import Preset
from calculators.physics import families, heat
from calculators.physics._rules import compression, extension, torsion
from calculators.physics._search.compression import Compression
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.wires import Bearing, Grade, plain
from calculators.physics.arithmetic import at_least
from calculators.physics.fatigue import share_for
from calculators.physics.stock import Stock
from calculators.report import Report
from calculators.variables import Known

_CHECK = ("temperature", "Temperature")


class Service(NamedTuple):
    demands: Demands
    temperature: Known | None
    stock: Stock

    def too_hot_for(self, preset: Preset) -> bool:
        limit = preset.max_temperature
        return bool(self.temperature and limit and not at_least(limit, self.temperature))

    def usable(self, presets: Iterable[Preset]) -> list[Preset]:
        return [preset for preset in presets if not self.too_hot_for(preset)]

    def heat_unchecked(self, preset: Preset) -> bool:
        return bool(self.temperature) and None in (preset.max_temperature, preset.modulus_slope)

    def _grade(self, preset: Preset, bearings: Mapping[str, Any]) -> Grade:
        wire = Wire(preset, {}, ())
        slope = preset.modulus_slope or 0
        rise = (self.temperature or heat.ROOM) - heat.ROOM
        return plain(preset)._replace(
            shear_modulus=heat.modulus_at(preset.shear_modulus, slope, rise),
            youngs_modulus=heat.modulus_at(preset.youngs_modulus, slope, rise),
            set_share=wire.family.set_removed,
            fatigue_share=fatigue.design_share(wire, self.demands),
            heat_unchecked=self.heat_unchecked(preset),
            traded=wire.is_traded,
            **bearings,
        )

    def _bearings(self, family: str, has_fatigue_data: bool) -> dict[str, Bearing]:
        """What such a wire bears elsewhere than in a coil that is twisted."""
        static = families.family(family)
        # The shares of the ends are the same for any coil.
        hook, bend = extension.usual_ends(10, 1, static.hook_bending, static.hook_torsion)
        places = {
            "hook": (hook.share, extension.fatigue_shares(hook)),
            "bend": (bend.share, extension.fatigue_shares(bend)),
            "torsion_spring": (
                static.torsion_spring,
                torsion.fatigue_shares(static.torsion_spring),
            ),
        }
        life = self.demands.design_life
        return {
            place: Bearing(share, share_for(shares, life) if has_fatigue_data else 0)
            for place, (share, shares) in places.items()
        }

    def shelf(self, presets: Sequence[Preset]) -> Shelf:
        kinds = [(preset.wire_family, bool(preset.fatigue_shares)) for preset in presets]
        bearings = {kind: self._bearings(*kind) for kind in set(kinds)}
        pairs = zip(presets, kinds, strict=True)
        return Shelf([self._grade(preset, bearings[kind]) for preset, kind in pairs], self.stock)


def under(demands: Demands, wanted: Compression) -> Compression:
    """The requirements with the margins and the room of these demands' rules."""
    basis = compression.basis_for(demands.by_catalogue, demands.set_removed, is_traded=True)
    margin = compression.margin_for(basis, demands.margin).factor
    share, gaps = room.rule(demands)
    return wanted._replace(
        safety_factor=margin,
        handbook_margin=demands.safety_factor / margin,
        clearance_share=share,
        least_gaps=gaps,
        by_catalogue=demands.by_catalogue,
        is_static=demands.is_static,
    )


def names(presets: Iterable[Preset]) -> str:
    return "; ".join(dict.fromkeys(preset.name for preset in presets))


def check_heat(
    report: Report, service: Service, searched: Sequence[Preset], listed: Sequence[Preset]
) -> None:
    """`listed` has the material of each spring that was found."""
    if service.temperature is None:
        return
    at = report.text(service.temperature)
    if left_out := names(filter(service.too_hot_for, searched)):
        report.notes.append(f"Left out, as {at} is above their limit: {left_out}.")
    if unchecked := names(filter(service.heat_unchecked, listed)):
        reason = (
            f"no material with temperature data fits at {at}. The highest temperature, or the "
            f"change of the moduli, is not known for: {unchecked}. Ask the maker."
        )
        report.not_checked(*_CHECK, reason)
    elif listed:
        message = f"Each material listed bears {at}, and the rates are those at that temperature."
        report.check(*_CHECK, "pass", message)
    if listed:
        report.notes.append("The strength is that at room temperature. Relaxation is not modelled.")
