"""Static strength, and the verdicts on a spring that can be pressed solid."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import room, steps
from calculators._checks.coils import Coils
from calculators._checks.room import Room
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.physics import coil, strength, trade
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import Lacking, Report
from calculators.variables import Known, Variable

IN_WORK, AT_SOLID = ("static_strength", "Static strength"), ("stress_at_solid", "Stress at solid")
CORRECTIONS = {"wahl": coil.wahl_factor, "bergstraesser": coil.bergstraesser_factor}


class Point(NamedTuple):
    name: str
    length: Known
    deflection: Known
    force: Known
    stress: Known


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
    rule: "Rule | None" = None
    keep_off: float = 0
    """How far from solid the stress reaches what is allowed there. 0 if it never does."""


class Rule(NamedTuple):
    """How a static stress is judged."""

    share: Known
    solid_share: float
    margin: float
    words: str = ""
    """Empty for the spring as it is wound, with the chosen stress factor."""
    is_catalogues: bool = False


def rule_for(wire: Wire, demands: Demands) -> Rule:
    if demands.by_catalogue and wire.is_traded:
        share, words = v.ALLOWABLE_SHARE(trade.RATING), "by the catalogue’s rule"
        return Rule(share, trade.COMPRESSION, demands.catalogue_margin, words, is_catalogues=True)
    if demands.set_removed:
        return Rule(_once_set(wire), _once_set(wire), demands.safety_factor, "with the set removed")
    share = wire.need(v.ALLOWABLE_SHARE)
    return Rule(share, share, demands.safety_factor)


def note_rule(report: Report, demands: Demands, rule: Rule) -> None:
    if demands.by_catalogue and not rule.is_catalogues:
        report.remarks.append(
            "Catalogues rate only steel and stainless wire, so this strength is judged by the "
            "handbook. If it is such a wire, choose its family under “More inputs”."
        )


def _once_set(wire: Wire) -> Known:
    return v.SET_SHARE(max(wire.family.set_removed, wire.need(v.ALLOWABLE_SHARE)))


def stress_factor(report: Report, demands: Demands, C: Known) -> Known:
    correction = CORRECTIONS.get(demands.stress_correction)
    return report.derive(v.STRESS_FACTOR, correction, C) if correction else v.STRESS_FACTOR(1)


def lacking(report: Report, wire: Wire) -> Lacking:
    """Why there is no strength, with an offer of each preset that has it."""
    for preset in wire.alternatives:
        report.offer(f"Use {preset.name}, which has strength data", material=preset.slug)
    return Lacking(wire.why_no_strength(report.system))


def without_strength(
    report: Report, check: tuple[str, str], reason: str, stress: Known | None, bending: bool = False
) -> None:
    """A check that lacks the strength is not made, unless no wire at all could bear the stress."""
    if stress and stress > (strength.BEYOND_ANY_BENDING if bending else strength.BEYOND_ANY_SHEAR):
        message = (
            f"No spring material bears {report.text(stress)}. Use a thicker section or less load."
        )
        report.check(*check, "fail", message)
    else:
        report.not_checked(*check, reason)


def as_judged(report: Report, rule: Rule, coils: Coils) -> tuple[Coils, Variable, Variable]:
    """The coils with the rule's stress factor, and their stress's names in work and at solid."""
    if rule.is_catalogues:
        return coils.corrected(coil.no_factor), v.PLAIN_STRESS, v.PLAIN_STRESS_SOLID
    if rule.words:  # removing the set takes the curvature out of the static stress
        return coils.corrected(coil.direct_shear_factor, report), v.SET_STRESS, v.SET_STRESS_SOLID
    return coils, v.STRESS, v.STRESS_SOLID


def within_trade(wire: Wire, Sut: float, coils: Coils, force: float) -> bool:
    plain = coils.corrected(coil.no_factor).stress(force)
    return wire.is_traded and at_least(trade.COMPRESSION * Sut, plain)


def rated_force(
    report: Report, wire: Wire, Sut: float, coils: Coils, space: Room | None
) -> Known | None:
    """What a catalogue would print."""
    if not wire.is_traded:
        return None
    force = coils.corrected(coil.no_factor).force_at(trade.RATING * Sut)
    remark = f"The stress without correction is {100 * trade.RATING:g} % of the tensile strength."
    if space and (closing := coils.force_after(max(space.travel - space.least_gap, 0))) < force:
        force, remark = closing, "It leaves the least gap before solid."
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
    rule, stress, at_solid = rule_for(wire, demands), (working or solid).stress, None
    note_rule(report, demands, rule)
    judged, in_work, when_solid = as_judged(report, rule, coils)
    if judged is not coils:
        stress = at_solid = judged.derive_stress(report, when_solid, solid.force)
        if working:
            stress = judged.derive_stress(report, in_work, working.force)
    limit = report.derive(v.ALLOWABLE_STRESS, product, rule.share, Sut)
    safety = report.derive(v.STATIC_SAFETY if working else v.SOLID_SAFETY, ratio, limit, stress)
    borne, roomy = judged.force_at(limit / rule.margin), coils.force_after(space.safe_travel)
    cause = "the safety factor" if borne < roomy else "the room before solid"
    safe = report.state(v.SAFE_FORCE(min(borne, roomy)), f"The largest that keeps {cause}.")
    once_set = coils.corrected(coil.direct_shear_factor).stress(solid.force)
    yielding = min(judged.force_at(rule.solid_share * Sut), solid.force)
    found = Static(
        Sut,
        rule.share,
        limit,
        safety,
        at_solid,
        bears_solid_once_set=at_least(_once_set(wire) * Sut, once_set),
        within_trade=within_trade(wire, Sut, coils, (working or solid).force),
        rated_force=rated_force(report, wire, Sut, coils, space),
        rule=rule,
        keep_off=max(solid.deflection - coils.deflection(yielding), 0),
    )
    return found, safe


def verdicts(
    report: Report,
    demands: Demands,
    found: Static | Lacking,
    working: Point | None,
    solid: Point,
    safe: Known | None = None,
) -> None:
    """The stress in work, and the stress at solid. `safe` is the largest safe force."""
    if isinstance(found, Lacking):
        without_strength(report, IN_WORK, found, working.stress if working else None)
        if solid.stress > strength.BEYOND_ANY_SHEAR:
            message = (
                f"No spring material bears {report.text(solid.stress)}. Keep it well off solid."
            )
            report.check(*AT_SOLID, "warn", message)
        else:
            report.not_checked(*AT_SOLID, "it needs the tensile strength too.")
        return
    rule = found.rule or Rule(found.share, found.share, demands.safety_factor)
    report.give(found.tensile_strength, found.safety, safe, found.rated_force)
    if working:
        judge_work(report, demands, found, rule, working.name, working.force)
    else:
        limit = "" if safe is None else f" The largest safe force is {report.text(safe)}."
        report.not_checked(*IN_WORK, f"enter a working force or length.{limit}")
    _at_solid(report, found, rule, found.solid_stress or solid.stress)


def judge_work(
    report: Report, demands: Demands, found: Static, rule: Rule, place: str, force: float
) -> None:
    status, message = steps.strength(
        report,
        found.safety,
        ", ".join(filter(None, [f"at {place.lower()}", rule.words])),
        "Use thicker or stronger wire, a narrower coil or less force.",
        margin=rule.margin,
        required=demands.requires_margin,
        within_trade=found.within_trade,
    )
    if rule.is_catalogues and status == "pass":
        message += " Such a spring may settle a little at first."
    report.check(*IN_WORK, status, message)
    rated = found.rated_force
    if status == "warn" and rated and not rule.is_catalogues and at_least(rated, force):
        report.offer("Judge it by the catalogue’s rule", rules="catalogue")


def _at_solid(report: Report, found: Static, rule: Rule, stress: Known) -> None:
    """Many springs never go solid, so this never fails."""
    limit = v.ALLOWABLE_STRESS(rule.solid_share * found.tensile_strength)
    used = (
        f"{report.text(stress)}{f', {rule.words},' if rule.words else ''} is "
        f"{100 * stress / limit:.0f} % of the allowable {report.text(limit)} "
        f"({100 * rule.solid_share:g} % of the tensile strength)."
    )
    status = steps.status(at_least(limit, stress), works=True)
    if status == "pass":
        report.check(*AT_SOLID, status, used)
        return
    keep = f"Keep it at least {report.text(v.DEFLECTION(found.keep_off))} off solid"
    if found.bears_solid_once_set and not rule.is_catalogues:
        effect = "Like most stock springs, it would shorten a little if pressed solid."
        report.check(*AT_SOLID, status, f"{used} {effect} {keep}, or have the set removed.")
        report.offer("Have the set removed", set_removed="1")
    else:
        cure = f"{keep}, also while fitting it, or shorten the free length."
        report.check(*AT_SOLID, status, f"{used} Pressed solid, it would stay shorter. {cure}")


def clearance(report: Report, at: Point | None, space: Room) -> None:
    if at is None:
        report.not_checked(*room.CHECK, "enter a working force or length.")
    else:
        report.check(*room.CHECK, *space.judge(report, at.deflection, f"at {at.name.lower()}"))
