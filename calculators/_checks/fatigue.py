"""Fatigue between two stresses: from the wire's own shares, or through Zimmerli's point."""

from collections.abc import Sequence
from math import inf
from typing import Any, NamedTuple

import numpy as np

from calculators import variables as v
from calculators._checks import static, steps
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.charts import loads
from calculators.physics import fatigue, strength, trade
from calculators.physics.arithmetic import at_least
from calculators.physics.lift import Array
from calculators.report import Lacking, Report
from calculators.units.formatting import significant
from calculators.variables import Known, Place

CHECK = ("fatigue", "Fatigue")
NEEDS_TWO_POINTS = Lacking("enter both working points. Force 1 is 0 if the spring unloads fully.")
NEEDS_STRENGTH = Lacking("it needs the tensile strength.")
STATIC = Lacking("so few cycles count as a static load, and that strength is not checked.")
_SCATTER = 0.1
"""A life is given for so much less and more strength, as the line is very steep."""
NO_DATA = Lacking("there is no fatigue data for this material. Ask the maker, or test the spring.")


class Fatigue(NamedTuple):
    endurance: Known
    ultimate: Known
    mean: Known
    amplitude: Known
    safety: Known
    life: float | None = None
    """In cycles: 0 or infinite beyond the data, and None by Zimmerli's method."""
    span: tuple[float, float] = (0, inf)
    """The life of a weaker and of a stronger wire."""

    def lasting(self, lives: Sequence[float]) -> "Fatigue":
        """With the outcome of `lives`."""
        return self._replace(life=lives[1], span=(lives[0], lives[2]))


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
    if demands.is_static:
        return STATIC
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
    found = _goodman(report, half, half, Su, stresses, place)
    return found.lasting(lives(shares, low, high, Su, Sut))


def lives(shares: Sequence[float], low: Any, high: Any, Su: float, Sut: float) -> list[float]:
    """Of a weaker wire, of this one and of a stronger. Of several cycles, the worst counts."""

    def life(scale: float) -> float:
        if np.max(low) >= scale * Su:
            return 0
        share = np.max(fatigue.equivalent_share(high, low, scale * Su, scale * Sut))
        return fatigue.life_for(shares, float(share))

    return [life(1 + change) for change in (-_SCATTER, 0, _SCATTER)]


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


def _count(count: float, figures: int = 4) -> str:
    rounded = float(f"{count:.{figures}g}")
    for size, word in ((1e9, "billion"), (1e6, "million")):
        if rounded >= size:
            return f"{significant(rounded / size, trim=True)} {word}"
    return f"{rounded:,.0f}".replace(",", "\u202f")


def _cycles(count: float) -> str:
    return f"{_count(count)} cycles"


def _life(span: tuple[float, float]) -> str:
    """The data has nothing to say beyond its ends."""
    beyond = {0: f"under {_count(fatigue.LIVES[0])}", inf: f"over {_count(fatigue.LIVES[-1])}"}
    short, long = (beyond.get(life) or _count(life, 2) for life in span)
    return f"Expect {short if short == long else f'from {short} to {long}'} cycles."


def beyond_the_data(demands: Demands) -> str:
    """A note for a life that no share is known for."""
    nearest = min(max(demands.design_life, fatigue.LIVES[0]), fatigue.LIVES[-1])
    if demands.is_static or nearest == demands.design_life:
        return ""
    side = "That is cautious."
    if nearest < demands.design_life:
        side = "Real wire goes on weakening slowly, so test a spring that must last longer."
    return f"The fatigue data ends at {_cycles(nearest)}, and its last figure is used. {side}"


def _as_static(report: Report, demands: Demands) -> None:
    made = (check for check in report.checks if check.name == static.IN_WORK[0] and check.made)
    if found := next(made, None):
        message = f"{_cycles(demands.design_life)} count as a static load: see the static strength."
        report.check(*CHECK, found.status, message)
    else:
        report.not_checked(*CHECK, STATIC)


def verdict(
    report: Report,
    demands: Demands,
    found: Fatigue | Lacking,
    cure: str = "",
    place: str = "",
    doubt: str = "",
) -> None:
    """It follows the static verdict. `place` says where, and with a `doubt` it cannot pass."""
    if demands.is_static:
        _as_static(report, demands)
        return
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
        span, life = _cycles(demands.design_life), _life(found.span)
        report.notes += filter(None, [beyond_the_data(demands)])
        if 0 < found.life < inf:
            report.give(v.FATIGUE_LIFE(found.life))
    margin, required = demands.safety_factor, demands.requires_margin
    likely = at_least(found.safety, trade.FATIGUE_SAFETY)
    status = steps.status(
        at_least(found.safety, margin),
        works=likely or not demands.requires_life,
        required=required and demands.requires_life,
    )
    where = f"{place} for {span}".strip()
    words = [steps.against(report, found.safety, where, margin, required)]
    if status == "pass":
        words.append(life)
    else:
        peening = "" if demands.shot_peened else "shot peening, "
        words += [
            "Some such springs will crack sooner." if likely else "It would crack sooner.",
            life,
            cure or f"Use {peening}thicker wire or a smaller change of force.",
            "Enter the life that you need." * (not demands.requires_life),
        ]
    report.check(*CHECK, *steps.doubted(status, " ".join(filter(None, words)), doubt))
    report.draw(loads.goodman, found.endurance, found.ultimate, found.mean, found.amplitude, span)
