"""What a spring of any kind does under its force, and what it can carry."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import static, steps
from calculators._checks.room import Room
from calculators.catalog.spring_constant import _variables as own
from calculators.charts import loads
from calculators.physics import loading
from calculators.physics._rules import static as rules
from calculators.physics._rules.verdict import Margin, worst
from calculators.physics.arithmetic import at_least, ratio
from calculators.report import Report, Status
from calculators.variables import Known

_CHECK = ("force", "Force")


class Load(NamedTuple):
    safety_factor: Known
    force: Known | None = None
    initial_tension: Known | None = None
    """None unless it is an extension spring."""
    guide: str = "none"
    typed: frozenset[str] = frozenset()

    @property
    def margin(self) -> Margin:
        return Margin(self.safety_factor, required="safety_factor" in self.typed)


class Limits(NamedTuple):
    """What the force is held against."""

    largest: Known | None
    """None without a strength. `lack` then says why."""
    lack: str
    within_trade: bool = False
    """Whether the stress keeps to the makers' limit."""
    hooks: Known | None = None
    """The largest force on the usual hooks of an extension spring."""
    space: Room | None = None
    rate: float = 0


class _Verdict(NamedTuple):
    status: Status
    message: str


def deflect(report: Report, k: Known, force: Known, tension: Known | None) -> Known:
    if tension:
        x = report.derive(v.DEFLECTION, loading.extension, force, tension, k)
        report.give(x, report.derive(v.ENERGY, loading.extension_energy, tension, k, x))
    else:
        x = report.derive(v.DEFLECTION, loading.deflection, force, k)
        report.give(x, report.derive(v.ENERGY, loading.energy, k, x))
    return x


def note_allowable(report: Report, allowable: Known, share: Known) -> None:
    report.notes.append(
        f"The allowable stress is {report.text(allowable)}: "
        f"{100 * share:g} % of the tensile strength."
    )


def capacity(report: Report, load: Load, limits: Limits) -> Known | None:
    """Give the largest and the safe force. Returns the safe one."""
    if not limits.largest:
        report.notes.append(f"The largest and the safe force are left out: {limits.lack}")
        return None
    variable = own.BODY_SAFE_FORCE if limits.hooks else v.SAFE_FORCE
    safe = report.derive(variable, ratio, limits.largest, load.safety_factor)
    if limits.space and (roomy := loading.force(limits.rate, limits.space.safe_travel)) < safe:
        safe = report.state(variable(roomy), "Less, to keep the room before solid.")
    report.give(limits.largest, safe)
    return safe


def judge(
    report: Report,
    load: Load,
    force: Known | None,
    stress: Known | None,
    limits: Limits,
    safe: Known | None,
) -> None:
    """One verdict, from the worse of the strength and the room before solid."""
    if force is None:
        report.unanswered = "For a verdict, enter the force"
        return
    room = None
    if limits.space:
        deflection = loading.deflection(force, limits.rate)
        room = _Verdict(*limits.space.judge(report, deflection, "at this force"))
    if limits.largest and safe is not None:
        found = _Verdict(*_strength(report, load, force, limits, limits.largest, safe))
        if room and worst(room.status, found.status) != found.status:
            found = room
        report.check(*_CHECK, *found)
    elif room and room.status == "fail":
        report.check(*_CHECK, *room)
    else:
        bending = stress is not None and stress.variable is own.BENDING_STRESS
        static.without_strength(report, _CHECK, limits.lack, stress, bending)


def _strength(
    report: Report, load: Load, force: Known, limits: Limits, body: Known, safe: Known
) -> tuple[Status, str]:
    largest = min(body, limits.hooks or body)
    found = rules.judge(largest, force, load.margin, limits.within_trade)
    status = found.status
    with_margin = v.SAFE_FORCE(largest / load.safety_factor)
    text = report.text(force)
    if status == "pass":
        return status, f"{text} is within the safe {report.text(safe)}."
    if largest < body and at_least(safe, force):
        return status, (
            f"{text} is within the body’s safe {report.text(safe)}, but usual hooks are safe only "
            f"to {report.text(with_margin)}, and yield at {report.text(largest)}. "
            "Check yours under “Extension spring”."
        )
    is_past_solid = bool(limits.space and force > loading.force(limits.rate, limits.space.travel))
    kind = "required" if load.margin.required else "usual"
    factor = f"the {kind} safety factor of {load.safety_factor:g}"
    limit = report.limit(min(with_margin, safe), "force", rounded="down")
    return status, (
        f"{text} does not keep {factor}. {steps.outlook(found, is_past_solid)} "
        f"Keep to {limit}, or use a thicker section."
    )


def draw_loads(
    report: Report,
    k: Known,
    force: Known | None,
    largest: Known | None,
    solid: Known | None,
    reach: float,
    tension: float = 0,
) -> None:
    marks = {
        label: loading.extension(at, tension, k)
        for label, at in (("Your force", force), (loads.LARGEST, largest), (loads.SOLID, solid))
        if at is not None and at >= tension
    }
    report.draw(loads.force_line, k, marks, reach, tension)
    report.draw(loads.energy_curve, k, marks, reach, tension)
