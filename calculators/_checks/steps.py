"""The three steps of a verdict on strength, room or fatigue. The method page explains them."""

from calculators.physics.arithmetic import at_least
from calculators.report import Report, Status
from calculators.variables import Known

SETTLES = "Makers sell springs for such a load. Expect it to settle a little and lose some force."
LITTLE_IN_HAND = "It should hold, but has little in hand for tolerances or an overload."
DEFORMS = "It would deform for good."


def status(has_margin: bool, works: bool, required: bool = False) -> Status:
    """`works` is whether any accepted rule allows it. `required` is for a typed margin."""
    if has_margin:
        return "pass"
    return "warn" if works and not required else "fail"


def worst(*statuses: Status) -> Status:
    return max(statuses, key=("pass", "warn", "fail").index)


def outlook(within_allowable: bool, works: bool) -> str:
    """What a static load that lacks the margin does to a spring."""
    return LITTLE_IN_HAND if within_allowable else SETTLES if works else DEFORMS


def against(report: Report, safety: Known, where: str, margin: float, required: bool) -> str:
    found = f"The safety is {report.text(safety)} {where}"
    if at_least(safety, margin):
        return f"{found}; {margin:g} is {'required' if required else 'enough'}."
    return (
        f"{found}, {f'not the {margin:g} required' if required else f'under the usual {margin:g}'}."
    )


def strength(
    report: Report,
    safety: Known,
    where: str,
    cure: str,
    *,
    margin: float,
    required: bool,
    within_trade: bool,
) -> tuple[Status, str]:
    """A static verdict. `within_trade` is whether the stress keeps to the makers' limit."""
    holds = at_least(safety, 1)
    found = status(at_least(safety, margin), holds or within_trade, required)
    words = against(report, safety, where, margin, required)
    if found == "pass":
        return found, words
    if found == "fail" and (holds or within_trade):
        return found, f"{words} {cure}"
    return found, f"{words} {outlook(holds, within_trade)} {cure}"


def doubted(found: Status, message: str, doubt: str) -> tuple[Status, str]:
    return (worst(found, "warn"), f"{message} {doubt}") if doubt else (found, message)
