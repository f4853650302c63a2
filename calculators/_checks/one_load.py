"""The static strength of a coil under one force, whatever its room before solid."""

from calculators import variables as v
from calculators._checks import static
from calculators._checks.coils import PlainCoils
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.physics._rules import compression
from calculators.physics.arithmetic import product, ratio
from calculators.report import Report
from calculators.variables import Known


def judge(
    report: Report, wire: Wire, demands: Demands, coils: PlainCoils, force: Known | None
) -> tuple[Known | None, Known | None, Known | None]:
    """Give the check and its safety. Returns the tensile strength, the safe and the rated force."""
    if not (Sut := wire.strength(report)):
        stress = v.STRESS(coils.stress(force)) if force else None
        static.without_strength(report, static.IN_WORK, static.lacking(report, wire), stress)
        return None, None, None
    rule = static.rule_for(wire, demands)
    static.note_rule(report, demands, rule)
    judged, in_work, _ = static.as_judged(report, rule, coils)
    limit = report.derive(v.ALLOWABLE_STRESS, product, static.share_of(rule), Sut)
    safe = v.SAFE_FORCE(judged.force_at(limit / rule.margin.factor))
    report.state(safe, "The largest that keeps the safety factor. The spring may go solid first.")
    rated = static.rated_force(report, wire, Sut, coils, None)
    report.give(Sut)
    if not force:
        report.not_checked(*static.IN_WORK, "enter a working force.")
        return Sut, safe, rated
    stress = judged.derive_stress(report, in_work, force)
    safety = report.derive(v.STATIC_SAFETY, ratio, limit, stress)
    report.give(safety)
    found = compression.in_work(rule, Sut, stress, static.within_trade(wire, Sut, coils, force))
    static.check_work(report, rule, found, force.variable.label, force, rated)
    return Sut, safe, rated
