"""Static strength, and the verdicts on a spring that can be pressed solid."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import room, steps
from calculators._checks.coils import Coils
from calculators._checks.cures import UNDER_A_FORCE, Cures
from calculators._checks.room import Room
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.physics import coil, trade
from calculators.physics._rules import compression
from calculators.physics._rules.compression import Basis, Rule
from calculators.physics._rules.room import rule_for as room_rule
from calculators.physics._rules.static import Strength, beyond_any_material
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import Lacking, Report
from calculators.variables import Known, Variable

IN_WORK = ("static_strength", "Static strength")
AT_SOLID = ("stress_at_solid", "Stress at solid")
ONCE_IT_HAS_ROOM = "That load is past solid: this is what it would see once it has the room."
CORRECTIONS = {"wahl": coil.wahl_factor, "bergstraesser": coil.bergstraesser_factor}
_BASIS_WORDS = {
    Basis.SET_REMOVED: "with the set removed",
    Basis.CATALOGUE: "by the catalogue’s rule",
}


class Point(NamedTuple):
    name: str
    length: Known
    deflection: Known
    force: Known
    stress: Known

    @property
    def results(self) -> tuple[Known, ...]:
        return self.length, self.deflection, self.force, self.stress


class Static(NamedTuple):
    tensile_strength: Known
    share: Known
    allowable: Known
    safety: Known
    """At the working point, or at solid if there is none."""
    solid_stress: Known | None = None
    """As it is judged, if that is not with the chosen factor."""
    bears_solid_once_set: bool = False
    within_trade: bool = False
    """Whether the working stress keeps to the makers' limit."""
    rated_force: Known | None = None
    rule: Rule | None = None
    keep_off: float = 0
    """How far from solid the stress reaches what is allowed there. 0 if it never does."""
    working_stress: Known | None = None
    """As it is judged, if that is not with the chosen factor."""


def rule_for(wire: Wire, demands: Demands) -> Rule:
    basis = compression.basis_for(demands.by_catalogue, demands.set_removed, wire.is_traded)
    return _rule_on(basis, wire, demands)


def _rule_on(basis: Basis, wire: Wire, demands: Demands) -> Rule:
    share = wire.need(v.ALLOWABLE_SHARE)
    return compression.rule_for(basis, share, wire.family.set_removed, demands.margin)


def share_of(rule: Rule) -> Known:
    """The rule's share, under its name in the working."""
    if rule.basis is Basis.SET_REMOVED:
        return v.SET_SHARE(rule.share)
    return v.ALLOWABLE_SHARE(rule.share)


def with_basis(words: str, rule: Rule) -> str:
    """Add which rule judges the stress, unless it is the usual one."""
    if rule.basis is Basis.AS_WOUND:
        return words
    return f"{words}, {_BASIS_WORDS[rule.basis]}"


def note_rule(report: Report, demands: Demands, rule: Rule) -> None:
    if demands.by_catalogue and rule.basis is not Basis.CATALOGUE:
        report.remarks.append(
            "Catalogues rate only steel and stainless wire, so this strength is judged by the "
            "handbook. If it is such a wire, choose its family under “More inputs”."
        )


def stress_factor(report: Report, demands: Demands, C: Known) -> Known:
    correction = CORRECTIONS.get(demands.stress_correction)
    if correction is None:
        return v.STRESS_FACTOR(1)
    return report.derive(v.STRESS_FACTOR, correction, C)


def lacking(report: Report, wire: Wire) -> Lacking:
    """Why there is no strength, with an offer of each preset that has it."""
    for preset in wire.alternatives:
        report.offer(f"Use {preset.name}, which has strength data", material=preset.slug)
    return Lacking(wire.why_no_strength(report.system))


def without_strength(
    report: Report, check: tuple[str, str], reason: str, stress: Known | None, bending: bool = False
) -> None:
    """A check that lacks the strength is not made, unless no wire at all could bear the stress."""
    if stress and beyond_any_material(stress, bending):
        message = (
            f"No spring material bears {report.text(stress)}. Use a thicker section or less load."
        )
        report.check(*check, "fail", message)
    else:
        report.not_checked(*check, reason)


def as_judged(report: Report, rule: Rule, coils: Coils) -> tuple[Coils, Variable, Variable]:
    """The coils with the rule's stress factor, and their stress's names in work and at solid."""
    if rule.basis is Basis.AS_WOUND:
        return coils, v.STRESS, v.STRESS_SOLID
    correction = compression.correction_for(rule.basis)
    if rule.basis is Basis.CATALOGUE:
        return coils.corrected(correction), v.PLAIN_STRESS, v.PLAIN_STRESS_SOLID
    return coils.corrected(correction, report), v.SET_STRESS, v.SET_STRESS_SOLID


def within_trade(wire: Wire, Sut: float, coils: Coils, force: float) -> bool:
    plain = coils.corrected(coil.no_factor).stress(force)
    return compression.within_trade(wire.is_traded, Sut, plain)


def rated_force(
    report: Report, wire: Wire, Sut: float, coils: Coils, space: Room | None
) -> Known | None:
    """What a catalogue would print."""
    if not wire.is_traded:
        return None
    force = coils.corrected(coil.no_factor).force_at(trade.RATING * Sut)
    remark = f"The stress without correction is {100 * trade.RATING:g} % of the tensile strength."
    if space:
        as_rated = space._replace(rule=room_rule(by_catalogue=True, is_driven=False))
        closing = coils.force_after(as_rated.safe_travel)
        if closing < force:
            force = closing
            remark = "It leaves the least gap before solid."
    return report.state(v.RATED_FORCE(force), remark)


def analyse(
    report: Report,
    wire: Wire,
    demands: Demands,
    Sut: Known | None,
    coils: Coils,
    space: Room,
    working: Point | None,
    solid: Point,
) -> tuple[Static | Lacking, Known | None]:
    """The static strength, and the largest safe force."""
    if Sut is None:
        return lacking(report, wire), None
    rule = rule_for(wire, demands)
    note_rule(report, demands, rule)
    judged, when_working, when_solid = as_judged(report, rule, coils)
    solid_stress = working_stress = None
    if rule.basis is not Basis.AS_WOUND:
        solid_stress = judged.derive_stress(report, when_solid, solid.force)
        if working:
            working_stress = judged.derive_stress(report, when_working, working.force)
    share = share_of(rule)
    limit = report.derive(v.ALLOWABLE_STRESS, product, share, Sut)
    if working:
        safety = report.derive(v.STATIC_SAFETY, ratio, limit, working_stress or working.stress)
    else:
        safety = report.derive(v.SOLID_SAFETY, ratio, limit, solid_stress or solid.stress)
    borne = judged.force_at(limit / rule.margin.factor)
    roomy = coils.force_after(space.safe_travel)
    cause = "the safety factor" if borne < roomy else "the room before solid"
    safe = report.state(v.SAFE_FORCE(min(borne, roomy)), f"The largest that keeps {cause}.")
    yielding = min(judged.force_at(rule.solid_share * Sut), solid.force)
    found = Static(
        Sut,
        share,
        limit,
        safety,
        solid_stress,
        bears_solid_once_set=_bears_once_set(wire, demands, Sut, coils, solid.force),
        within_trade=within_trade(wire, Sut, coils, (working or solid).force),
        rated_force=rated_force(report, wire, Sut, coils, space),
        rule=rule,
        keep_off=max(solid.deflection - coils.deflection(yielding), 0),
        working_stress=working_stress,
    )
    return found, safe


def _bears_once_set(wire: Wire, demands: Demands, Sut: float, coils: Coils, solid: float) -> bool:
    """Whether it would bear the force at solid with the set removed."""
    rule = _rule_on(Basis.SET_REMOVED, wire, demands)
    stress = coils.corrected(compression.correction_for(rule.basis)).stress(solid)
    return compression.at_solid(rule, Sut, stress).has_margin


def verdicts(
    report: Report,
    demands: Demands,
    found: Static | Lacking,
    working: Point | None,
    solid: Point,
    safe: Known | None = None,
) -> None:
    """The stress in work, and the stress at solid. `safe` is the largest safe force."""
    give(report, found, safe)
    past_solid = ONCE_IT_HAS_ROOM if is_past_solid(working, solid) else ""
    in_work(report, demands, found, working, safe, past_solid=past_solid)
    at_solid(report, demands, found, solid, works_off_solid(working, solid))


def is_past_solid(working: Point | None, solid: Point) -> bool:
    return working is not None and not at_least(solid.force, working.force)


def works_off_solid(working: Point | None, solid: Point) -> bool:
    return working is not None and not at_least(working.force, solid.force)


def give(report: Report, found: Static | Lacking, safe: Known | None) -> None:
    if not isinstance(found, Lacking):
        report.give(found.tensile_strength, found.safety, safe, found.rated_force)


def _rule_of(found: Static, demands: Demands) -> Rule:
    """Another program may have made a `Static` without one."""
    return found.rule or Rule(Basis.AS_WOUND, found.share, found.share, demands.margin)


def in_work(
    report: Report,
    demands: Demands,
    found: Static | Lacking,
    working: Point | None,
    safe: Known | None,
    cures: Cures = UNDER_A_FORCE,
    past_solid: str = "",
) -> None:
    """`past_solid` is as in `steps.strength`."""
    if isinstance(found, Lacking):
        without_strength(report, IN_WORK, found, working.stress if working else None)
        return
    if working is None:
        reason = "enter a working force or length."
        if safe is not None:
            reason += f" The largest safe force is {report.limit(safe, rounded='down')}."
        report.not_checked(*IN_WORK, reason)
        return
    rule = _rule_of(found, demands)
    stress = found.working_stress or working.stress
    outcome = compression.in_work(rule, found.tensile_strength, stress, found.within_trade)
    rated = found.rated_force
    check_work(report, rule, outcome, working.name, working.force, rated, cures, past_solid)


def check_work(
    report: Report,
    rule: Rule,
    found: Strength,
    place: str,
    force: float,
    rated: Known | None,
    cures: Cures = UNDER_A_FORCE,
    past_solid: str = "",
) -> None:
    """`place` names the load, and `rated` is the force that a catalogue would print."""
    where = with_basis(f"at {place.lower()}", rule)
    status, message = steps.strength(report, found, where, f"Use {cures.strength}.", past_solid)
    by_catalogue = rule.basis is Basis.CATALOGUE
    if by_catalogue and status == "pass":
        message += " Such a spring may settle a little at first."
    report.check(*IN_WORK, status, message)
    if status == "warn" and rated and not by_catalogue and at_least(rated, force):
        report.offer("Judge it by the catalogue’s rule", rules="catalogue")


def at_solid(
    report: Report,
    demands: Demands,
    found: Static | Lacking,
    solid: Point,
    stays_off: bool = False,
) -> None:
    """`stays_off` is for a spring whose duty is known, and does not press it solid."""
    if isinstance(found, Lacking):
        _at_solid_without_strength(report, solid.stress)
        return
    rule = _rule_of(found, demands)
    stress = found.solid_stress or solid.stress
    status = compression.at_solid(rule, found.tensile_strength, stress).status
    limit = v.ALLOWABLE_STRESS(rule.solid_share * found.tensile_strength)
    subject = with_basis(report.text(stress), rule)
    if rule.basis is not Basis.AS_WOUND:
        subject += ","
    used = (
        f"{subject} is {100 * stress / limit:.0f} % of the allowable {report.text(limit)} "
        f"({100 * rule.solid_share:g} % of the tensile strength)."
    )
    if status == "pass":
        report.check(*AT_SOLID, status, used)
        return
    keep = f"Keep it at least {report.limit(v.DEFLECTION(found.keep_off), rounded='up')} off solid"
    effect = "Pressed solid, it would stay shorter."
    cure = f"{keep}, also while fitting it, or shorten the free length."
    if found.bears_solid_once_set:
        effect = "Like most stock springs, it would shorten a little if pressed solid."
    if found.bears_solid_once_set and rule.basis is Basis.AS_WOUND:
        cure = f"{keep}, or have the set removed."
        report.offer("Have the set removed", set_removed="1")
    message = f"{used} {effect} {cure}"
    if compression.solid_is_only_advice(found.bears_solid_once_set, stays_off):
        report.advise(*AT_SOLID, message)
    else:
        report.check(*AT_SOLID, status, message)


def _at_solid_without_strength(report: Report, stress: Known) -> None:
    if beyond_any_material(stress):
        message = f"No spring material bears {report.text(stress)}. Keep it well off solid."
        report.check(*AT_SOLID, "warn", message)
    else:
        report.not_checked(*AT_SOLID, "it needs the tensile strength too.")


def clearance(report: Report, at: Point | None, space: Room, cures: Cures = UNDER_A_FORCE) -> None:
    if at is None:
        report.not_checked(*room.CHECK, "enter a working force or length.")
        return
    cure = room.more_room(report, space.at(at.deflection).lacking, cures.room)
    report.check(*room.CHECK, *space.judge(report, at.deflection, f"at {at.name.lower()}", cure))
