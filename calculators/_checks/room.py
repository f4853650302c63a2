"""The room that a compression spring keeps before solid."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import steps
from calculators._inputs.duty import Demands
from calculators.physics import coil, trade
from calculators.physics.arithmetic import at_least
from calculators.report import Report, Status

CHECK = ("clearance", "Room before solid")


class Rule(NamedTuple):
    """The room to keep is the larger of the two."""

    share: float = coil.CLEARANCE_SHARE
    """Of the working deflection."""
    least_gaps: float = 1


def rule(demands: Demands) -> Rule:
    if not demands.by_catalogue:
        return Rule()
    return Rule(0, trade.IN_MOTION if demands.operating_frequency else 1)


class Room(NamedTuple):
    travel: float
    """From free to solid."""
    least_gap: float
    rule: Rule = Rule()

    @property
    def safe_travel(self) -> float:
        keeping_the_gap = self.travel - self.rule.least_gaps * self.least_gap
        return max(min(self.travel / (1 + self.rule.share), keeping_the_gap), 0)

    def judge(self, report: Report, deflection: float, where: str) -> tuple[Status, str]:
        share, gaps = self.rule
        needed, room = max(share * deflection, gaps * self.least_gap), self.travel - deflection
        left, wanted, lacking = (
            report.text(v.DEFLECTION(abs(x))) for x in (room, needed, needed - room)
        )
        if share * deflection > gaps * self.least_gap:
            wanted += f" ({100 * share:g} % of the deflection)"
        else:
            wanted += f" ({f'{gaps:g} times ' * (gaps != 1)}the makers’ least gap)"
        found = steps.status(
            at_least(self.travel, deflection + needed),
            at_least(self.travel, deflection + trade.TIGHTEST * self.least_gap),
        )
        if found == "pass":
            return found, f"{left} is left {where}; {wanted} is enough."
        cure = f"Make {lacking} more room: a longer spring, fewer coils or a shorter stroke."
        if room < 0:
            return found, f"It would have to go {left} past solid {where}. {cure}"
        effect = "Some coils may touch, which raises the rate and wears them."
        if found == "fail":
            effect = "The wire’s tolerance alone can use that up, and the spring would go solid."
        return found, f"Only {left} is left {where}, under the usual {wanted}. {effect} {cure}"
