"""Fatigue between two stresses: from the wire's own shares, or through Zimmerli's point."""

from collections.abc import Sequence
from typing import NamedTuple

from calculators.physics import fatigue, strength, trade
from calculators.physics._rules import verdict
from calculators.physics._rules.elementwise import (
    choose,
    each,
    everywhere,
    greatest,
    negated,
    smaller,
)
from calculators.physics._rules.verdict import Margin, Status
from calculators.physics.arithmetic import at_least

_SCATTER = 0.1
"""A life is given for so much less and more strength, as the line is very steep."""


class Endurance(NamedTuple):
    safety: float
    status: Status
    within_trade: bool
    """Whether makers rate springs for such a cycle. Most of those last."""


class Lives(NamedTuple):
    """In cycles. Each is 0 or infinite beyond the data."""

    weaker: float
    nominal: float
    stronger: float


def is_static(life: float) -> bool:
    """Whether so few cycles count as a static load."""
    return life <= fatigue.STATIC_LIFE


def capped(shares: Sequence[float], static_share: float) -> list[float]:
    """No share counts for more than the static one."""
    return [smaller(share, static_share) for share in shares]


def zimmerli_covers(is_steel: bool, d: float) -> bool:
    """Whether his data is for such a wire. `has_data` also asks whether it is strong enough."""
    is_thin: bool = each(strength.fatigue_data_covers, d)
    return is_steel & is_thin


def has_data(has_shares: bool, is_covered: bool, Sut: float, shot_peened: bool) -> bool:
    """Whether coils can be judged. `is_covered` is from `zimmerli_covers`."""
    return has_shares | (is_covered & strength.goodman_applies(Sut, shot_peened))


def endurance_point(pulsating: float, shot_peened: bool) -> tuple[float, float]:
    """An amplitude and a mean stress that the coils just bear.

    `pulsating` is the amplitude that the wire bears from zero. Without one it is 0, and the point
    is Zimmerli's.
    """
    has_own = pulsating > 0
    if everywhere(has_own):  # usual, and quicker
        return pulsating, pulsating
    amplitude, mean = strength.endurance_point(shot_peened)
    return choose(has_own, pulsating, amplitude), choose(has_own, pulsating, mean)


def safety(point: tuple[float, float], Su: float, low: float, high: float) -> float:
    """Of a cycle, against Goodman's line from the ultimate strength Su through the point."""
    endurance = strength.endurance_limit(*point, Su)
    amplitude = strength.amplitude(high, low)
    mean = strength.mean(high, low)
    return strength.fatigue_safety(amplitude, endurance, mean, Su)


def safety_in_coils(
    pulsating: float, Sut: float, shot_peened: bool, low: float, high: float
) -> float:
    """For coils in torsion. It holds only where `has_data` does."""
    point = endurance_point(pulsating, shot_peened)
    return safety(point, strength.ultimate_shear_strength(Sut), low, high)


def judge(safety: float, margin: Margin, requires_life: bool) -> Endurance:
    """It can fail only if a life is asked for."""
    within_trade = at_least(safety, trade.FATIGUE_SAFETY)
    status = verdict.status(
        has_margin=at_least(safety, margin.factor),
        works=within_trade | negated(requires_life),
        required=margin.required & requires_life,
    )
    return Endurance(safety, status, within_trade)


def lives(shares: Sequence[float], low: float, high: float, Su: float, Sut: float) -> Lives:
    """For one wire. Of several cycles, the worst counts."""

    def life(scale: float) -> float:
        if greatest(low) >= scale * Su:
            return 0
        share = fatigue.equivalent_share(high, low, scale * Su, scale * Sut)
        return fatigue.life_for(shares, greatest(share))

    return Lives(life(1 - _SCATTER), life(1), life(1 + _SCATTER))
