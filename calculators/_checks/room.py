"""The room that a compression spring keeps before solid, in words."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks.cures import UNDER_A_FORCE
from calculators._inputs.duty import Demands
from calculators.physics._rules import room
from calculators.physics._rules.room import Clearance, Rule
from calculators.physics.arithmetic import SLACK
from calculators.report import Report, Status

CHECK = ("clearance", "Room before solid")


def rule(demands: Demands) -> Rule:
    return room.rule_for(demands.by_catalogue, is_driven=bool(demands.operating_frequency))


class Room(NamedTuple):
    travel: float
    """From free to solid."""
    least_gap: float
    rule: Rule = Rule()

    @property
    def safe_travel(self) -> float:
        return room.safe_travel(self.rule, self.travel, self.least_gap)

    def at(self, deflection: float) -> Clearance:
        return room.judge(self.rule, self.travel, deflection, self.least_gap)

    def judge(
        self, report: Report, deflection: float, where: str, cure: str = ""
    ) -> tuple[Status, str]:
        """The usual cure is for a spring under a force."""
        found = self.at(deflection)
        cure = cure or more_room(report, found.lacking, UNDER_A_FORCE.room)
        return found.status, _message(report, self.rule, found, where, cure)


def more_room(report: Report, lacking: float, means: str) -> str:
    if lacking <= 0:
        return ""
    return f"Make {report.limit(v.DEFLECTION(lacking), rounded='up')} more room: {means}."


def _message(report: Report, rule: Rule, found: Clearance, where: str, cure: str) -> str:
    left = _length(report, found.left)
    wanted = f"{_length(report, found.needed)} ({_origin(rule, found)})"
    if found.status == "pass":
        return f"{left} is left {where}; {wanted} is enough."
    if abs(found.left) <= SLACK * found.needed:
        return f"It is solid {where}. {cure}"
    if found.left < 0:
        return f"It would have to go {left} past solid {where}. {cure}"
    effect = "Some coils may touch, which raises the rate and wears them."
    if found.status == "fail":
        effect = "The wire’s tolerance alone can use that up, and the spring would go solid."
    return f"Only {left} is left {where}, under the usual {wanted}. {effect} {cure}"


def _length(report: Report, length: float) -> str:
    return report.text(v.DEFLECTION(abs(length)))


def _origin(rule: Rule, found: Clearance) -> str:
    """Where the room that is needed comes from."""
    if found.set_by_share:
        return f"{100 * rule.share:g} % of the deflection"
    if rule.least_gaps == 1:
        return "the makers’ least gap"
    return f"{rule.least_gaps:g} times the makers’ least gap"
