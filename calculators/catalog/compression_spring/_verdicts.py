"""A compression spring's checks in words, each with its margin and its cure."""

from calculators import variables as v
from calculators._checks import buckling as sideways
from calculators._checks import fatigue, geometry, mending, resonance, static
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Duty
from calculators._inputs.wire import Wire
from calculators.catalog.compression_spring import _lowest_mode
from calculators.catalog.compression_spring._analysis import Analysis
from calculators.catalog.compression_spring._role import ALONE, Role
from calculators.report import Lacking, Report


def every(
    report: Report,
    given: Coil,
    wire: Wire,
    demands: Demands,
    duty: Duty,
    found: Analysis,
    role: Role = ALONE,
) -> None:
    shape = found.shape
    geometry.few_coils(report, given, shape.rate, v.ACTIVE_COILS(found.active_coils))
    geometry.note_steep_pitch(report, shape.pitch, found.mean_diameter)
    geometry.check_index(report, shape.spring_index)
    _strength(report, demands, found, role)
    mending.suggest(report, demands, found.cures, found.points, found.static, found.space)
    _rule_out_the_unproven(report, role)
    buckling(report, found, demands.guide, role)
    surge(report, duty, found, role)
    can_sway = demands.guide == "none" and not role.stays_solid
    if can_sway and report.wants("lowest_mode", "lowest_frequency"):
        _lowest_mode.check(report, wire, duty, found, role.unproven_lowest_mode)


def _rule_out_the_unproven(report: Report, role: Role) -> None:
    """No input leads to a pass that would prove nothing."""
    if role.unproven_buckling:
        report.cured_by[sideways.CHECK[0]] = ""
    if role.unproven_surge:
        report.cured_by[resonance.CHECK[0]] = ""
    if role.unproven_lowest_mode:
        report.cured_by["lowest_mode"] = ""


def _strength(report: Report, demands: Demands, spring: Analysis, role: Role) -> None:
    """With the room before solid, and fatigue."""
    static.give(report, spring.static, spring.safe_force)
    if role.is_idle:
        static.at_solid(report, demands, spring.static, spring.solid, stays_off=True)
        return
    working = spring.working
    cures = spring.cures
    past_solid = static.ONCE_IT_HAS_ROOM if static.is_past_solid(working, spring.solid) else ""
    static.in_work(report, demands, spring.static, working, spring.safe_force, cures, past_solid)
    stays_off = static.works_off_solid(working, spring.solid) and not role.goes_solid
    static.at_solid(report, demands, spring.static, spring.solid, stays_off)
    if not role.goes_solid:
        static.clearance(report, working, spring.space, cures)
    fatigue.verdict(report, demands, spring.fatigue, fatigue.cure_for(demands, cures))


def buckling(report: Report, spring: Analysis, guide: str = "none", role: Role = ALONE) -> None:
    if not isinstance(spring.stability, Lacking):
        report.give(*spring.stability)
    if guide == "none":
        sideways.unguided(
            report, spring.stability, spring.stroke, role.is_held, role.unproven_buckling
        )
        return
    size = spring.shape.bore if guide == "rod" else spring.shape.outer_at_solid
    sideways.guided(report, spring.stability, spring.stroke, guide, size)


def surge(report: Report, duty: Duty, spring: Analysis, role: Role = ALONE) -> None:
    is_judged = not (role.stays_solid or role.surges_with_the_other)
    if isinstance(spring.motion, Lacking):
        if is_judged:
            is_steady = duty.operating_frequency is None
            report.not_checked(*resonance.CHECK, spring.motion, only_if_cycled=is_steady)
        return
    report.give(*spring.motion)
    if is_judged:
        resonance.surge_verdict(report, duty, spring.motion.surge, role.unproven_surge)
    else:
        resonance.figures(report, duty, spring.motion.surge)
