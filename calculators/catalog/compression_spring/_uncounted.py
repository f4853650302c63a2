"""What can be checked without the count of coils: the stress, and what rests on it alone."""

from calculators import variables as v
from calculators._checks import fatigue, geometry, room, static, uncounted
from calculators._checks.coils import PlainCoils
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Points
from calculators._inputs.wire import Wire
from calculators.physics.arithmetic import product, ratio
from calculators.report import Missing, Report
from calculators.variables import Known


def answer(report: Report, given: Coil, wire: Wire, work: Points, demands: Demands) -> None:
    d, D = given.diameters(report)
    if any(length for _, length in work.each):
        name = "total_coils" if given.counted == "total" else "active_coils"
        raise Missing(name, f"Enter the {name.replace('_', ' ')}: a length’s force depends on it.")
    G, C = wire.need(v.SHEAR_MODULUS), geometry.spring_index(report, d, D)
    uncounted.likely_rate(report, given, G, d, D)
    coils = uncounted.one_turn(static.stress_factor(report, demands, C), G, d, D, C)
    forces = {n: force for n, (force, _) in enumerate(work.each) if force is not None}
    stresses = [coils.derive_stress(report, v.STRESSES[n], force) for n, force in forces.items()]
    report.give(*stresses, C)

    Sut, working = wire.strength(report), max(forces.values(), default=None)
    if Sut:
        _strength(report, wire, demands, Sut, coils, working)
    else:
        reason = static.lacking(report, wire)
        static.without_strength(report, static.IN_WORK, reason, max(stresses, default=None))
    tiring = fatigue.in_coils(report, wire, demands, Sut, stresses if working else [])
    fatigue.verdict(report, demands, tiring)
    for check in (room.CHECK, static.AT_SOLID, ("buckling", "Buckling"), ("separation", "Surge")):
        report.not_checked(*check, "enter the count of coils, or the rate.")
    report.carried = None


def _strength(
    report: Report, wire: Wire, demands: Demands, Sut: Known, coils: PlainCoils, force: Known | None
) -> None:
    rule = static.rule_for(wire, demands)
    static.note_rule(report, demands, rule)
    judged, in_work, _ = static.as_judged(report, rule, coils)
    limit = report.derive(v.ALLOWABLE_STRESS, product, rule.share, Sut)
    safe = v.SAFE_FORCE(judged.force_at(limit / rule.margin))
    report.state(safe, "The largest that keeps the safety factor. The spring may go solid first.")
    rated = static.rated_force(report, wire, Sut, coils, None)
    report.give(Sut, safe, rated)
    if not force:
        report.not_checked(*static.IN_WORK, "enter a working force.")
        return
    stress = judged.derive_stress(report, in_work, force)
    safety = report.derive(v.STATIC_SAFETY, ratio, limit, stress)
    report.give(safety)
    works = static.within_trade(wire, Sut, coils, force)
    found = static.Static(Sut, rule.share, limit, safety, within_trade=works, rated_force=rated)
    static.judge_work(report, demands, found, rule, force.variable.label, force)
