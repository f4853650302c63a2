"""The words for the three steps of a verdict. `physics._rules` decides which step it is."""

from calculators import variables as v
from calculators.physics._rules.static import Strength
from calculators.physics._rules.verdict import Margin, worst
from calculators.physics.arithmetic import at_least
from calculators.report import Lacking, Report, Status
from calculators.variables import Known

_SOLD = "Some makers sell springs for such a load."
_SETTLING = "Expect it to settle a little and lose some force."
SETTLES = f"{_SOLD} {_SETTLING}"
LITTLE_IN_HAND = "It should hold, but has little in hand for tolerances or an overload."
_LITTLE_LEFT = "That leaves little in hand for tolerances or an overload."
DEFORMS = "It would deform for good."


def outlook(found: Strength, is_past_solid: bool = False) -> str:
    """What a static load that lacks the margin does to a spring."""
    if found.within_allowable:
        return _LITTLE_LEFT if is_past_solid else LITTLE_IN_HAND
    if found.works:
        return _SETTLING if is_past_solid else SETTLES
    return DEFORMS


def against(report: Report, safety: Known, where: str, margin: Margin) -> str:
    found = f"The safety is {report.text(safety)} {where}"
    if at_least(safety, margin.factor):
        kind = "required" if margin.required else "enough"
        return f"{found}; {margin.factor:g} is {kind}."
    if margin.required:
        return f"{found}, not the {margin.factor:g} required."
    return f"{found}, under the usual {margin.factor:g}."


def strength(
    report: Report, found: Strength, where: str, cure: str, past_solid: str = ""
) -> tuple[Status, str]:
    """A static verdict. For a load past solid, `past_solid` says what stress was judged."""
    status = found.status
    words = against(report, v.STATIC_SAFETY(found.safety), where, found.margin)
    if past_solid:
        words += f" {past_solid}"
    if status == "pass":
        return status, words
    if status == "fail" and found.works:
        return status, f"{words} {cure}"
    return status, f"{words} {outlook(found, bool(past_solid))} {cure}"


def with_caveat(status: Status, message: str, caveat: str | None) -> tuple[Status, str]:
    """A verdict that has a caveat cannot pass."""
    if caveat is None:
        return status, message
    return worst(status, "warn"), f"{message} {caveat}"


def passed(report: Report, check: tuple[str, str], message: str, unproven: Lacking | None) -> None:
    """`unproven` says why a pass would prove nothing here. The check then counts as not made."""
    if unproven is None:
        report.check(*check, "pass", message)
    else:
        report.not_checked(*check, unproven)
