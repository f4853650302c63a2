"""The strength of an extension spring: in its body, and at the two places where a hook breaks."""

from collections.abc import Callable, Sequence
from enum import StrEnum
from functools import reduce
from operator import and_
from typing import Any, Generic, NamedTuple, TypeVar

from calculators.physics import coil, extension, fatigue, strength, torsion, trade
from calculators.physics._rules import static
from calculators.physics._rules.elementwise import larger, smaller
from calculators.physics._rules.fatigue import capped
from calculators.physics._rules.static import Strength
from calculators.physics._rules.verdict import Margin
from calculators.physics.arithmetic import at_least

Number = TypeVar("Number", bound=float)
"""A spot keeps its numbers as they were given, so that the working can still name them."""


class Place(StrEnum):
    BODY = "body"
    HOOK = "hook"
    """The loop, which is bent."""
    BEND = "bend"
    """Where the hook leaves the body, which is twisted."""


class Tension(StrEnum):
    """An initial tension, against the range that makers wind easily."""

    LOW = "low"
    USUAL = "usual"
    HIGH = "high"


class Spot(NamedTuple, Generic[Number]):
    """A place on the spring at which the stress rises in proportion to the force."""

    place: Place
    formula: Callable[[float, float, float, float], float]
    factor: Number
    diameter: Number
    wire_diameter: Number
    share: Number
    """The allowable stress, as a share of the tensile strength."""
    trade_share: float
    """The makers' limit, as a share of the tensile strength for this same stress."""

    def stress(self, force: float) -> float:
        return self.formula(self.factor, force, self.diameter, self.wire_diameter)

    def largest_force(self, Sut: float) -> float:
        return self.share * Sut / self.stress(1)

    def judge(self, Sut: float, force: float, is_traded: bool, margin: Margin) -> Strength:
        """Under the force that this place itself bears."""
        stress = self.stress(force)
        within_trade = is_traded & at_least(self.trade_share * Sut, stress)
        return static.judge(self.share * Sut, stress, margin, within_trade)


def body(K: Number, D: Number, d: Number, share: Number) -> Spot[Number]:
    return Spot(Place.BODY, coil.shear_stress, K, D, d, share, K * trade.EXTENSION)


def hook(K: Number, arm: Number, d: Number, share: Number) -> Spot[Number]:
    """`arm` is the coil's diameter, or that of a wider hook."""
    return Spot(Place.HOOK, extension.hook_bending_stress, K, arm, d, share, trade.HOOK_BENDING)


def bend(K: Number, D: Number, d: Number, share: Number) -> Spot[Number]:
    return Spot(Place.BEND, coil.shear_stress, K, D, d, share, trade.HOOK_TORSION)


def usual_ends(D: float, d: float, hook_share: float, bend_share: float) -> list[Spot[float]]:
    """Those of a full loop with the usual bend."""
    hook_index = extension.curvature_index(D / 2, d)
    bend_index = extension.curvature_index(extension.USUAL_BEND * d, d)
    return [
        hook(torsion.bending_factor(hook_index), D, d, hook_share),
        bend(extension.bend_torsion_factor(bend_index), D, d, bend_share),
    ]


def judge(
    spots: Sequence[Spot[Any]],
    Sut: float,
    force: float,
    initial_tension: float,
    is_traded: bool,
    margin: Margin,
) -> Strength:
    """The safety is that of the weakest place, and the spring works if every place does.

    The body bears its initial tension under any smaller force. The hooks do not.
    """
    found = []
    for spot in spots:
        borne = larger(force, initial_tension) if spot.place is Place.BODY else force
        found.append(spot.judge(Sut, borne, is_traded, margin))
    safety = reduce(smaller, (each.safety for each in found))
    works = reduce(and_, (each.works for each in found))
    return Strength(safety, margin, within_trade=works)


def fatigue_shares(end: Spot[Any]) -> list[float]:
    """Of a hook or its bend. The body has the wire's own."""
    if end.place is Place.HOOK:
        return capped(fatigue.BENDING_SHARES, end.share)
    return capped(fatigue.HOOK_TORSION_SHARES, end.share)


def ultimate_strength(spot: Spot[Any], Sut: float) -> float:
    """For the kind of stress at this place."""
    if spot.place is Place.HOOK:
        return Sut
    return strength.ultimate_shear_strength(Sut)


def tension(initial_tension: float, low: float, high: float) -> Tension:
    if not at_least(initial_tension, low):
        return Tension.LOW
    if not at_least(high, initial_tension):
        return Tension.HIGH
    return Tension.USUAL
