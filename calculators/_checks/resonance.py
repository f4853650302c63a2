"""Surge, and the separation between a resonance and the machine."""

from calculators import variables as v
from calculators._checks import steps
from calculators._inputs.duty import Duty
from calculators.charts import frequencies
from calculators.physics import vibration
from calculators.physics._rules import separation as rule
from calculators.physics.arithmetic import ratio
from calculators.report import Lacking, Report
from calculators.variables import Known

RAISE_SURGE = "use thicker wire, a narrower coil or fewer coils"
CHECK = ("separation", "Separation")
NEEDS_DENSITY = Lacking("enter the density under “More inputs”.")
_NEEDS_A_FREQUENCY = "For a verdict, enter the operating frequency"
AXIAL_ONLY = (
    "This figure covers axial waves only. A slender spring, or one with a free end, can resonate "
    "sideways far below it: “Vibration modes” finds those too."
)


def figures(report: Report, duty: Duty, f: Known) -> tuple[Known, Known | None]:
    """The highest operating frequency, and the ratio to the given one."""
    highest = report.derive(v.MAX_OPERATING, ratio, f, duty.separation)
    if duty.operating_frequency is None:
        return highest, None
    return highest, report.derive(v.FREQUENCY_RATIO, ratio, f, duty.operating_frequency)


def separation(
    report: Report,
    duty: Duty,
    f: Known,
    cure: str = RAISE_SURGE,
    aside: str = "",
    unproven: Lacking | None = None,
) -> tuple[Known, Known | None]:
    """The `figures`, with the check of them. `unproven` is as in `steps.passed`."""
    highest, times = figures(report, duty, f)
    if times is None:
        report.unanswered = _NEEDS_A_FREQUENCY
        return highest, None
    margin = duty.margin
    wanted = f"{margin.factor:g}"
    need = "required" if margin.required else "usual"
    found = f"{report.text(f)} is {report.text(times)} times the operating frequency"
    status = rule.judge(times, margin)
    if status == "pass":
        steps.passed(report, CHECK, f"{found}; {wanted} is {need}.", unproven)
        return highest, times
    missed = f"the {wanted} required" if margin.required else f"the usual {wanted}"
    slower = report.limit(highest, "operating_frequency", rounded="down")
    message = f"{found}, not {missed}. Run below {slower}, or {cure}. {aside}"
    report.check(*CHECK, status, message.strip())
    return highest, times


def surge_verdict(report: Report, duty: Duty, f: Known, unproven: Lacking | None = None) -> None:
    """For a page with other checks: without an operating frequency, this one is not made."""
    if duty.operating_frequency is not None:
        separation(report, duty, f, unproven=unproven)
        return
    highest, _ = figures(report, duty, f)
    fastest = report.limit(highest, rounded="down")
    reason = f"enter an operating frequency. Up to {fastest} would keep clear of surge."
    report.not_checked(*CHECK, reason, only_if_cycled=True)


def separation_if_driven(report: Report, duty: Duty, f: Known | None) -> None:
    """For a spring that is seldom driven fast. `f` is None for want of a density."""
    if duty.operating_frequency and f:
        report.give(*separation(report, duty, f))
    elif duty.operating_frequency:
        report.not_checked(*CHECK, NEEDS_DENSITY)
    elif not f:
        report.notes.append("The density would add the frequencies.")


def draw_surge(report: Report, duty: Duty, f: Known, highest: Known, Na: Known) -> None:
    report.draw(frequencies.standing_waves, f, Na, duty.one_end_free)
    report.draw(frequencies.allowed_band, f, highest, duty.operating_frequency)


def rule_of_thumb(report: Report, f: Known) -> str:
    low, high = vibration.INDUSTRIAL_SEPARATION
    limits = (v.MAX_OPERATING(ratio(f, times)) for times in (low, high))
    fast, slow = (report.limit(each, "operating_frequency") for each in limits)
    return f"The {low:g} to {high:g} times rule allows up to {fast} and {slow} respectively."
