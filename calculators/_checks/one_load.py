"""The strength and the buckling of a coil under one force, whatever its room before solid."""

from calculators import variables as v
from calculators._checks import buckling, static, steps
from calculators._checks.coils import PlainCoils
from calculators._checks.cures import UNDER_A_FORCE, Cures
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.physics import coil
from calculators.physics._rules import compression
from calculators.physics._rules.static import beyond_any_material
from calculators.physics.arithmetic import difference, product, ratio
from calculators.report import Report
from calculators.variables import Known

_CURE = f"Use {UNDER_A_FORCE.strength}."


def judge(
    report: Report,
    wire: Wire,
    demands: Demands,
    coils: PlainCoils,
    force: Known | None,
    doubt: str = "",
    cures: Cures = UNDER_A_FORCE,
    past_solid: str = "",
) -> tuple[Known | None, Known | None, Known | None]:
    """Give the check and its safety. Returns the tensile strength, the safe and the rated force.

    `doubt` says why the spring may not bear this force at all. The check then only warns.
    `past_solid` is as in `steps.strength`.
    """
    if not (Sut := wire.strength(report)):
        stress = v.STRESS(coils.stress(force)) if force else None
        _without_strength(report, wire, stress, doubt)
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
    if doubt and found.status != "pass":
        where = static.with_basis(f"at {_place(force)}", rule)
        _, message = steps.strength(report, found, where, _CURE)
        report.check(*static.IN_WORK, "warn", f"{message} {doubt}")
    else:
        static.check_work(report, rule, found, _place(force), force, rated, cures, past_solid)
    return Sut, safe, rated


def _place(force: Known) -> str:
    """A working point has a number, and any other force an article."""
    label = force.variable.label.lower()
    return label if force.variable in v.FORCES else f"the {label}"


def _without_strength(report: Report, wire: Wire, stress: Known | None, doubt: str) -> None:
    reason = static.lacking(report, wire)
    if doubt and stress and beyond_any_material(stress):
        message = f"No spring material bears {report.text(stress)}. {_CURE} {doubt}"
        report.check(*static.IN_WORK, "warn", message)
    else:
        static.without_strength(report, static.IN_WORK, reason, stress)


def offer_set_removed(
    report: Report, wire: Wire, demands: Demands, coils: PlainCoils, force: Known
) -> None:
    """If only that would make it pass. A vehicle's springs are made so."""
    Sut = wire.get(v.TENSILE_STRENGTH)
    if Sut is None:
        return

    def passes(asked: Demands) -> bool:
        rule = static.rule_for(wire, asked)
        stress = coils.corrected(compression.correction_for(rule.basis)).stress(force)
        return compression.in_work(rule, Sut, stress).has_margin

    if not passes(demands) and passes(demands._replace(set_removed=True)):
        report.offer("Its set is removed, as on a vehicle", set_removed="1")


def check_buckling(
    report: Report,
    wire: Wire,
    coils: PlainCoils,
    L0: Known,
    pitch: Known,
    guide: str,
    stroke: buckling.Stroke,
) -> None:
    """Between flat seats."""
    D = coils.mean_diameter
    d = coils.wire_diameter
    found = buckling.analyse(report, wire, D, L0, "fixed-fixed")
    if guide == "none":
        buckling.unguided(report, found, stroke)
        return
    if guide == "rod":
        size = report.derive(v.INNER_DIAMETER, difference, D, d)
    else:
        size = report.derive(v.OUTER_SOLID, coil.outer_diameter_solid, D, pitch, d)
    buckling.guided(report, found, stroke, guide, size)
