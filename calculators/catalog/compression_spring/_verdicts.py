"""A compression spring's checks in words, each with its margin and its cure."""

from calculators import variables as v
from calculators._checks import buckling as sideways
from calculators._checks import fatigue, geometry, resonance, static
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Duty
from calculators._inputs.wire import Wire
from calculators.catalog.compression_spring import _lowest_mode
from calculators.catalog.compression_spring._analysis import Analysis
from calculators.report import Lacking, Report


def every(
    report: Report, given: Coil, wire: Wire, demands: Demands, duty: Duty, found: Analysis
) -> None:
    shape = found.shape
    geometry.few_coils(report, given, shape.rate, v.ACTIVE_COILS(found.active_coils))
    geometry.note_steep_pitch(report, shape.pitch, found.mean_diameter)
    geometry.check_index(report, shape.spring_index)
    static.verdicts(report, demands, found.static, found.working, found.solid, found.safe_force)
    static.clearance(report, found.working, found.space)
    fatigue.verdict(report, demands, found.fatigue)
    buckling(report, found, demands.guide)
    surge(report, duty, found)
    if demands.guide == "none" and report.wants("lowest_mode", "lowest_frequency"):
        _lowest_mode.check(report, wire, duty, found)


def buckling(report: Report, spring: Analysis, guide: str = "none") -> None:
    if not isinstance(spring.stability, Lacking):
        report.give(*spring.stability)
    if guide == "none":
        sideways.unguided(report, spring.stability, spring.stroke)
        return
    size = spring.shape.bore if guide == "rod" else spring.shape.outer_at_solid
    sideways.guided(report, spring.stability, spring.stroke, guide, size)


def surge(report: Report, duty: Duty, spring: Analysis) -> None:
    if isinstance(spring.motion, Lacking):
        report.not_checked(*resonance.CHECK, spring.motion)
        return
    report.give(*spring.motion)
    resonance.surge_verdict(report, duty, spring.motion.surge)
