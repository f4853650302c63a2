"""The room that a compression spring keeps before solid."""

from typing import NamedTuple

from calculators.physics import coil, trade
from calculators.physics._rules import verdict
from calculators.physics._rules.elementwise import larger, quotient, smaller
from calculators.physics._rules.verdict import Status
from calculators.physics.arithmetic import at_least


class Rule(NamedTuple):
    """The room to keep is the larger of the two."""

    share: float = coil.CLEARANCE_SHARE
    """Of the working deflection."""
    least_gaps: float = 1


class Clearance(NamedTuple):
    safety: float
    """The travel to solid, over the deflection and the room that it needs."""
    status: Status
    left: float
    """Negative past solid."""
    needed: float
    set_by_share: bool
    """Whether the share of the deflection asks for more than the least gaps do."""

    @property
    def lacking(self) -> float:
        """The further room that a pass takes at this deflection."""
        return self.needed - self.left


def rule_for(by_catalogue: bool, is_driven: bool) -> Rule:
    if not by_catalogue:
        return Rule()
    if is_driven:
        return Rule(share=0, least_gaps=trade.IN_MOTION)
    return Rule(share=0, least_gaps=1)


def needed(rule: Rule, deflection: float, least_gap: float) -> float:
    """The room to keep at this deflection."""
    room: float = larger(rule.share * deflection, rule.least_gaps * least_gap)
    return room


def safe_travel(rule: Rule, travel: float, least_gap: float) -> float:
    """The largest deflection that keeps its room. `travel` is from free to solid."""
    keeping_the_share = travel / (1 + rule.share)
    keeping_the_gap = travel - rule.least_gaps * least_gap
    deflection: float = larger(smaller(keeping_the_share, keeping_the_gap), 0)
    return deflection


def judge(rule: Rule, travel: float, deflection: float, least_gap: float) -> Clearance:
    """It fails once the wire's tolerance alone can use up what is left.

    >>> judge(Rule(), travel=0.022, deflection=0.020, least_gap=0.002).status
    'warn'
    """
    room = needed(rule, deflection, least_gap)
    has_margin = at_least(travel, deflection + room)
    works = at_least(travel, deflection + trade.TIGHTEST * least_gap)
    return Clearance(
        safety=quotient(travel, deflection + room),
        status=verdict.status(has_margin, works),
        left=travel - deflection,
        needed=room,
        set_by_share=room > rule.least_gaps * least_gap,
    )
