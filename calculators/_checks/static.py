"""Static strength, and the verdicts on a spring that can be pressed solid."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks.coils import Coils
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.physics import coil, strength
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import Lacking, Report, Status
from calculators.variables import Known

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


def safety_verdict(
    report: Report, demands: Demands, safety: Known, where: str, cure: str
) -> tuple[Status, str]:
    found, wanted = f"The safety is {report.text(safety)} {where}", demands.safety_factor
    if at_least(safety, wanted):
        return "pass", f"{found}; {wanted:g} is required."
    return "fail", f"{found}, not the {wanted:g} required. {cure}"


def doubted(status: Status, message: str, doubt: str) -> tuple[Status, str]:
    if not doubt:
        return status, message
    return "fail" if status == "fail" else "warn", f"{message} {doubt}"


def as_judged(report: Report, demands: Demands, coils: Coils) -> Coils:
    """Removing the set takes the curvature out of the static stress."""
    return coils.corrected(coil.direct_shear_factor, report) if demands.set_removed else coils


def allowable(report: Report, wire: Wire, demands: Demands, Sut: Known) -> tuple[Known, Known]:
    """The share of the tensile strength, and that stress."""
    share = _once_set(wire) if demands.set_removed else wire.need(v.ALLOWABLE_SHARE)
    return share, report.derive(v.ALLOWABLE_STRESS, product, share, Sut)


def _once_set(wire: Wire) -> Known:
    return v.SET_SHARE(max(wire.family.set_removed, wire.need(v.ALLOWABLE_SHARE)))


def analyse(
    report: Report,
    wire: Wire,
    demands: Demands,
    Sut: Known | None,
    coils: Coils,
    working: Point | None,
    solid: Point,
) -> tuple[Static | Lacking, Known | None]:
    """The static strength, and the largest safe force."""
    if Sut is None:
        return lacking(report, wire), None
    judged, stress, at_solid = as_judged(report, demands, coils), (working or solid).stress, None
    if judged is not coils:
        stress = at_solid = judged.derive_stress(report, v.SET_STRESS_SOLID, solid.force)
        if working:
            stress = judged.derive_stress(report, v.SET_STRESS, working.force)
    share, limit = allowable(report, wire, demands, Sut)
    safety = report.derive(v.STATIC_SAFETY if working else v.SOLID_SAFETY, ratio, limit, stress)
    once_set = coils.corrected(coil.direct_shear_factor).stress(solid.force)
    found = Static(Sut, share, limit, safety, at_solid, at_least(_once_set(wire) * Sut, once_set))
    borne = judged.force_at(limit / demands.safety_factor)
    room = coils.force_after(solid.deflection / (1 + coil.CLEARANCE_SHARE))
    cause = "the safety factor" if borne < room else "the room before solid"
    return found, report.state(v.SAFE_FORCE(min(borne, room)), f"The largest that keeps {cause}.")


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
        without_strength(report, AT_SOLID, "it needs the tensile strength too.", solid.stress)
        return
    report.give(found.tensile_strength, found.safety, safe)
    if working:
        cure = "Use thicker or stronger wire, a narrower coil or less force."
        where = f"at {working.name.lower()}{', with the set removed' * demands.set_removed}"
        report.check(*IN_WORK, *safety_verdict(report, demands, found.safety, where, cure))
    else:
        limit = f" The largest safe force is {report.text(safe)}." if safe else ""
        report.not_checked(*IN_WORK, f"enter a working force or length.{limit}")

    stress = found.solid_stress or solid.stress
    used = (
        f"{report.text(stress)}{', with the set removed,' * demands.set_removed} is "
        f"{100 * stress / found.allowable:.0f} % of the allowable {report.text(found.allowable)} "
        f"({100 * found.share:g} % of the tensile strength)."
    )
    if at_least(found.allowable, stress):
        report.check(*AT_SOLID, "pass", used)
    elif found.bears_solid_once_set:
        effect = "Like most stock springs, it would shorten a little if pressed solid."
        report.check(
            *AT_SOLID, "warn", f"{used} {effect} Keep it off solid, or have the set removed."
        )
        report.offer("Have the set removed", set_removed="1")
    else:
        cure = "Pressed solid, it would stay shorter. Shorten the free length, or add coils."
        report.check(*AT_SOLID, "fail", f"{used} {cure}")


def clearance(report: Report, at: Point | None, solid: Point) -> None:
    check = ("clearance", "Room before solid")
    if at is None:
        report.not_checked(*check, "enter a working force or length.")
        return
    needed, room = coil.CLEARANCE_SHARE * at.deflection, solid.deflection - at.deflection
    left, wanted, lacking = (
        report.text(v.DEFLECTION(abs(x))) for x in (room, needed, needed - room)
    )
    rule = f"{wanted} ({100 * coil.CLEARANCE_SHARE:g} % of the deflection)"
    cure = f"Make {lacking} more room: a longer spring, fewer coils or a shorter stroke."
    if at_least(solid.deflection, at.deflection + needed):
        report.check(*check, "pass", f"{left} is left at {at.name.lower()}; {rule} is required.")
    elif room >= 0:
        report.check(*check, "fail", f"Only {left} is left, not the {rule} required. {cure}")
    else:
        report.check(*check, "fail", f"{at.name} lies {left} past solid, out of reach. {cure}")
