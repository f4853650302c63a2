"""Fatigue between two stresses: from the wire's own shares, or through Zimmerli's point."""

from collections.abc import Sequence
from math import inf
from typing import Any, NamedTuple

import numpy as np

from calculators import variables as v
from calculators._checks import static
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.charts import loads
from calculators.physics import fatigue, strength
from calculators.physics.lift import Array
from calculators.report import Lacking, Report
from calculators.units.formatting import significant
from calculators.variables import Known, Place

CHECK = ("fatigue", "Fatigue")
NEEDS_TWO_POINTS = Lacking("enter both working points. Force 1 is 0 if the spring unloads fully.")
NEEDS_STRENGTH = Lacking("it needs the tensile strength.")
NO_DATA = Lacking("there is no fatigue data for this material. Ask the maker, or test the spring.")


class Fatigue(NamedTuple):
    endurance: Known
    ultimate: Known
    mean: Known
    amplitude: Known
    safety: Known
    life: float | None = None
    """In cycles: 0 or infinite beyond the data, and None by Zimmerli's method."""


def in_coils(
    report: Report,
    wire: Wire,
    demands: Demands,
    Sut: Known | None,
    stresses: Sequence[Known],
    place: Place = v.IN_COILS,
) -> Fatigue | Lacking:
    """The torsion of a coil's body, or the reason why it cannot be judged."""
    if len(stresses) < 2:
        return NEEDS_TWO_POINTS
    if reason := lacking(report, wire, demands, Sut):
        return reason
    assert Sut
    Su = report.derive(v.ULTIMATE_SHEAR, strength.ultimate_shear_strength, Sut)
    if shares := _shares(wire, demands):
        return by_shares(report, shares, demands, Sut, Su, stresses, place)
    Ssa, Ssm = strength.endurance_point(demands.shot_peened)
    return _goodman(report, v.ENDURANCE_AMPLITUDE(Ssa), v.ENDURANCE_MEAN(Ssm), Su, stresses, place)


def lacking(report: Report, wire: Wire, demands: Demands, Sut: Known | None) -> Lacking | None:
    """Why this wire's coils cannot be judged, if they cannot."""
    if reason := "" if _shares(wire, demands) else _beyond_zimmerli(report, wire, demands, Sut):
        return Lacking(reason)
    return None if Sut else NEEDS_STRENGTH


def safeties(wire: Wire, demands: Demands, Sut: float, low: Array, high: Array) -> Array:
    """Those of `in_coils` for many cycles at once, by which to find the worst."""
    Su, point = strength.ultimate_shear_strength(Sut), strength.endurance_point(demands.shot_peened)
    if shares := _shares(wire, demands):
        half = fatigue.pulsating_amplitude(fatigue.share_for(shares, demands.design_life), Sut)
        point = half, half
    cycle: Any = high, low
    Se = strength.endurance_limit(*point, Su)
    with np.errstate(divide="ignore"):  # coils that are wound closed bear nothing
        return np.asarray(
            strength.fatigue_safety(strength.amplitude(*cycle), Se, strength.mean(*cycle), Su)
        )


def _shares(wire: Wire, demands: Demands) -> tuple[float, ...]:
    return wire.shares(demands.shot_peened) if demands.fatigue_method == "material" else ()


def _beyond_zimmerli(report: Report, wire: Wire, demands: Demands, Sut: Known | None) -> str:
    if not wire.is_steel:
        chosen = demands.fatigue_method == "zimmerli"
        return "Zimmerli’s data holds for steel only." if chosen else NO_DATA
    if not strength.fatigue_data_covers(wire.diameter or 0):
        limit = report.text(v.WIRE_DIAMETER(strength.FATIGUE_WIRE_LIMIT))
        return f"Zimmerli’s data holds for wire under {limit}. Ask the maker, or test the spring."
    if Sut and not strength.goodman_applies(Sut, demands.shot_peened):
        return "this wire is weaker than the spring steels that Zimmerli’s data comes from."
    return ""


def by_shares(
    report: Report,
    shares: Sequence[float],
    demands: Demands,
    Sut: Known,
    Su: Known,
    stresses: Sequence[Known],
    place: Place,
    static_share: float = 1,
) -> Fatigue:
    """No share counts for more than the static one."""
    shares = [min(share, static_share) for share in shares]
    share = report.state(
        place.share(fatigue.share_for(shares, demands.design_life)),
        f"Of the tensile strength, from zero, for {_cycles(demands.design_life)}.",
    )
    half = report.derive(place.pulsating, fatigue.pulsating_amplitude, share, Sut)
    low, high = sorted(stresses)
    life = fatigue.life_for(shares, fatigue.equivalent_share(high, low, Su, Sut)) if low < Su else 0
    return _goodman(report, half, half, Su, stresses, place)._replace(life=life)


def _goodman(
    report: Report, Sa: Known, Sm: Known, Su: Known, stresses: Sequence[Known], place: Place
) -> Fatigue:
    """Against the line from the ultimate strength through the amplitude Sa at the mean Sm."""
    low, high = sorted(stresses)
    amplitude = report.derive(place.amplitude, strength.amplitude, high, low)
    mean = report.derive(place.mean, strength.mean, high, low)
    Se = report.derive(place.endurance, strength.endurance_limit, Sa, Sm, Su)
    safety = report.derive(place.safety, strength.fatigue_safety, amplitude, Se, mean, Su)
    return Fatigue(Se, Su, mean, amplitude, safety)


def _cycles(count: float, figures: int = 4) -> str:
    rounded = float(f"{count:.{figures}g}")
    if rounded >= 1e6:
        return f"{significant(rounded / 1e6, trim=True)} million cycles"
    return f"{rounded:,.0f} cycles".replace(",", "\u202f")


def _life(life: float) -> str:
    if life in (0, inf):
        return (
            f"over {_cycles(fatigue.LIVES[-1])}" if life else f"under {_cycles(fatigue.LIVES[0])}"
        )
    return f"about {_cycles(life, 2)}"


def verdict(
    report: Report,
    demands: Demands,
    found: Fatigue | Lacking,
    cure: str = "",
    place: str = "",
    doubt: str = "",
) -> None:
    """`place` says where on the spring, in words. With a `doubt` it cannot pass."""
    if isinstance(found, Lacking):
        report.not_checked(*CHECK, found)
        return
    report.give(v.FATIGUE_SAFETY(found.safety))
    if found.life is None:
        span, life = "unlimited life, by Zimmerli’s data", ""
        report.notes.append(
            "Zimmerli’s data is for carbon and low-alloy steel. It ignores the wire’s grade, so it "
            "cannot rank wires, and it is optimistic for stainless steel."
        )
    else:
        span, life = _cycles(demands.design_life), f" Estimated life: {_life(found.life)}."
        if 0 < found.life < inf:
            report.give(v.FATIGUE_LIFE(found.life))
    peening = "" if demands.shot_peened else "shot peening, "
    cure = cure or f"Use {peening}thicker wire or a smaller change of force."
    where = f"{place} for {span}".strip()
    status, message = static.safety_verdict(report, demands, found.safety, where, cure)
    report.check(*CHECK, *static.doubted(status, message + life, doubt))
    report.draw(loads.goodman, found.endurance, found.ultimate, found.mean, found.amplitude, span)
