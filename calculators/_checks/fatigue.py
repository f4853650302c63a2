"""Fatigue between two stresses: from the wire's own shares, or through Zimmerli's point."""

from collections.abc import Sequence
from math import inf
from typing import Any, NamedTuple

import numpy as np

from calculators import variables as v
from calculators._checks import static, steps
from calculators._checks.cures import UNDER_A_FORCE, Cures
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.charts import loads
from calculators.physics import fatigue, strength
from calculators.physics._rules import fatigue as rules
from calculators.physics._rules.fatigue import Lives
from calculators.physics.lift import Array
from calculators.report import Check, Lacking, Report
from calculators.units.formatting import significant
from calculators.variables import Known, Place

CHECK = ("fatigue", "Fatigue")
NEEDS_TWO_POINTS = Lacking("enter both working points. Force 1 is 0 if the spring unloads fully.")
NEEDS_STRENGTH = Lacking("it needs the tensile strength.")
STATIC = Lacking("so few cycles count as a static load, and that strength is not checked.")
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

    def lasting(self, lives: Lives) -> "Fatigue":
        return self._replace(life=lives.nominal, span=(lives.weaker, lives.stronger))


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
    if shares := shares_of(wire, demands):
        return by_shares(report, shares, demands, Sut, Su, stresses, place)
    Ssa, Ssm = strength.endurance_point(demands.shot_peened)
    return _goodman(report, v.ENDURANCE_AMPLITUDE(Ssa), v.ENDURANCE_MEAN(Ssm), Su, stresses, place)


def lacking(report: Report, wire: Wire, demands: Demands, Sut: Known | None) -> Lacking | None:
    """Why this wire's coils cannot be judged, if they cannot."""
    if demands.is_static:
        return STATIC
    has_shares = bool(shares_of(wire, demands))
    is_covered = rules.zimmerli_covers(wire.is_steel, wire.diameter or 0)
    # An unknown strength is no gap in the fatigue data, and has a reason of its own.
    if not rules.has_data(has_shares, is_covered, Sut or inf, demands.shot_peened):
        return _beyond_zimmerli(report, wire, demands, is_covered)
    if not Sut:
        return NEEDS_STRENGTH
    return None


def safeties(wire: Wire, demands: Demands, Sut: float, low: Any, high: Any) -> Array:
    """Those of `in_coils` for arrays of cycles, by which to find the worst."""
    pulsating = fatigue.pulsating_amplitude(design_share(wire, demands), Sut)
    with np.errstate(divide="ignore"):  # coils that are wound closed bear nothing
        return np.asarray(rules.safety_in_coils(pulsating, Sut, demands.shot_peened, low, high))


def shares_of(wire: Wire, demands: Demands) -> tuple[float, ...]:
    """The wire's own, unless Zimmerli's method is chosen."""
    if demands.fatigue_method == "material":
        return wire.shares(demands.shot_peened)
    return ()


def design_share(wire: Wire, demands: Demands) -> float:
    """The wire's own share for the life that is asked for. 0 without one."""
    if shares := shares_of(wire, demands):
        return fatigue.share_for(shares, demands.design_life)
    return 0


def _beyond_zimmerli(report: Report, wire: Wire, demands: Demands, is_covered: bool) -> Lacking:
    if is_covered:
        return Lacking(
            "this wire is weaker than the spring steels that Zimmerli’s data comes from."
        )
    if wire.is_steel:
        limit = report.text(v.WIRE_DIAMETER(strength.FATIGUE_WIRE_LIMIT))
        return Lacking(
            f"Zimmerli’s data holds for wire under {limit}. Ask the maker, or test the spring."
        )
    if demands.fatigue_method == "zimmerli":
        return Lacking("Zimmerli’s data holds for steel only.")
    return NO_DATA


def by_shares(
    report: Report,
    shares: Sequence[float],
    demands: Demands,
    Sut: Known,
    Su: Known,
    stresses: Sequence[Known],
    place: Place,
) -> Fatigue:
    share = report.state(
        place.share(fatigue.share_for(shares, demands.design_life)),
        f"Of the tensile strength, from zero, for {_cycles(demands.design_life)}.",
    )
    half = report.derive(place.pulsating, fatigue.pulsating_amplitude, share, Sut)
    low, high = sorted(stresses)
    found = _goodman(report, half, half, Su, stresses, place)
    return found.lasting(rules.lives(shares, low, high, Su, Sut))


def _goodman(
    report: Report, Sa: Known, Sm: Known, Su: Known, stresses: Sequence[Known], place: Place
) -> Fatigue:
    """The steps of `rules.safety`, for the working. Its point is the amplitude Sa at Sm."""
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
    if short == long:
        return f"Expect {short} cycles."
    return f"Expect from {short} to {long} cycles."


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
        report.checks.append(Check(*CHECK, found.status, message, repeats_another=True))
    else:
        report.not_checked(*CHECK, STATIC)


def verdict(
    report: Report,
    demands: Demands,
    found: Fatigue | Lacking,
    cure: str = "",
    place: str = "",
    caveat: str | None = None,
) -> None:
    """It follows the static verdict. `place` says where, and with a `caveat` it cannot pass."""
    if demands.is_static:
        _as_static(report, demands)
        return
    if isinstance(found, Lacking):
        is_steady = found is NEEDS_TWO_POINTS and not demands.requires_life
        report.not_checked(*CHECK, found, only_if_cycled=is_steady)
        return
    report.give(v.FATIGUE_SAFETY(found.safety))
    if found.life is None:
        span = "unlimited life, by Zimmerli’s data"
        life = ""
        report.notes.append(
            "Zimmerli’s data is for carbon and low-alloy steel. It ignores the wire’s grade, so it "
            "cannot rank wires, and it is optimistic for stainless steel."
        )
    else:
        span = _cycles(demands.design_life)
        life = _life(found.span)
        if note := beyond_the_data(demands):
            report.notes.append(note)
        if 0 < found.life < inf:
            report.give(v.FATIGUE_LIFE(found.life))
    outcome = rules.judge(found.safety, demands.margin, demands.requires_life)
    where = f"{place} for {span}".strip()
    words = [steps.against(report, found.safety, where, demands.margin)]
    if outcome.status == "pass":
        words.append(life)
    else:
        words += _shortfall(demands, found, outcome, life, cure)
    message = " ".join(filter(None, words))
    report.check(*CHECK, *steps.with_caveat(outcome.status, message, caveat))
    report.draw(loads.goodman, found.endurance, found.ultimate, found.mean, found.amplitude, span)


def cure_for(demands: Demands, cures: Cures) -> str:
    peening = "" if demands.shot_peened else "shot peening, "
    return f"Use {peening}{cures.fatigue}."


def _shortfall(
    demands: Demands, found: Fatigue, outcome: rules.Endurance, life: str, cure: str
) -> list[str]:
    """What to expect of a spring without the margin, and what to do."""
    words = [_effect(demands, found, outcome), life, cure or cure_for(demands, UNDER_A_FORCE)]
    if not demands.requires_life:
        words.append("Enter the life that you need.")
    return words


def _effect(demands: Demands, found: Fatigue, outcome: rules.Endurance) -> str:
    """It must agree with the range of lives that follows it."""
    shortest, longest = found.span
    has_lives = found.life is not None
    if has_lives and shortest >= demands.design_life:
        return "It should last, but has little in hand for a rough surface or an overload."
    if outcome.within_trade or (has_lives and longest > demands.design_life):
        share = "Some" if outcome.within_trade else "Most"
        return f"{share} such springs will crack sooner."
    return "It would crack sooner."
