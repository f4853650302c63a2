"""The strength of a torsion spring, and the room that it keeps around its arbor."""

from typing import NamedTuple

from calculators.physics import fatigue, torsion, trade
from calculators.physics._rules import static, verdict
from calculators.physics._rules.elementwise import quotient
from calculators.physics._rules.fatigue import capped
from calculators.physics._rules.static import Strength
from calculators.physics._rules.verdict import Margin, Status
from calculators.physics.arithmetic import at_least


def trade_share(family: str) -> float:
    """The makers' limit on the stress without correction. 0 for a wire that they do not rate."""
    if family not in trade.FAMILIES:
        return 0
    return trade.torsion_limit(family)


def judge(
    Sut: float, share: float, trade_share: float, stress: float, K: float, margin: Margin
) -> Strength:
    """The bending stress includes the factor K. Both shares are of the tensile strength."""
    within_trade = at_least(trade_share * Sut, stress / K)
    return static.judge(share * Sut, stress, margin, within_trade)


def fatigue_shares(share: float) -> list[float]:
    """For a wire of this static share."""
    return capped(fatigue.BENDING_SHARES, share)


class Fit(NamedTuple):
    safety: float
    """The bore over the arbor."""
    status: Status


def on_arbor(bore: float, arbor: float) -> Fit:
    """The bore is that of the spring when it is wound up."""
    has_margin = at_least(widest_arbor(bore), arbor)
    return Fit(quotient(bore, arbor), verdict.status(has_margin, works=bore > arbor))


def widest_arbor(bore: float) -> float:
    return torsion.ARBOR_SHARE * bore
