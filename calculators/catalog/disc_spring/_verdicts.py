"""The makers' limits for a disc spring."""

from calculators import variables as v
from calculators._checks import fatigue, static
from calculators._inputs.wire import Wire
from calculators.catalog.disc_spring import _cures
from calculators.catalog.disc_spring import _variables as own
from calculators.catalog.disc_spring._stack import Point, Stack
from calculators.physics import disc
from calculators.physics._rules import disc as rules
from calculators.physics._rules.disc import Fault
from calculators.physics.arithmetic import at_least
from calculators.report import Report
from calculators.variables import Known

_TRAVEL = ("travel", "Travel")
_PROPORTIONS = ("proportions", "Proportions")
_BOLT_WASHER = (
    "It is as thick as a conical washer for a bolt. Those are made to be tightened flat, and to "
    "lose some height. These limits are for disc springs: for such a washer, use its maker’s load."
)


def share_of_travel(stack: Stack, at: Point) -> float:
    return float("inf") if at.deflection is None else at.deflection / stack.travel


def furthest(stack: Stack, points: list[Point]) -> Point | None:
    return max(points, key=lambda at: share_of_travel(stack, at), default=None)


def strength(report: Report, stack: Stack, wire: Wire, flat: Known, points: list[Point]) -> None:
    """The stress at OM grows in step with the deflection."""
    at = furthest(stack, points)
    limit = wire.typed.get("tensile_strength")
    whose = "the tensile strength"
    if not limit and wire.family_name == "tempered":
        limit = v.TENSILE_STRENGTH(disc.STEEL_LIMIT)
        whose = "the makers’ limit for spring steel"
    stress = own.STRESS_FLAT(-flat)
    working = own.STRESS_FLAT(stress * min(share_of_travel(stack, at), 1)) if at else None
    if not limit:
        reason = (
            "the makers’ limit is for hardened spring steel. Enter this material’s tensile "
            "strength under “More inputs”."
        )
        static.without_strength(report, static.IN_WORK, reason, working, bending=True)
        return
    against = f"{whose}, {report.limit(limit, 'tensile_strength')}"
    status = rules.strength(limit, stress, working)
    if status == "pass":
        message = f"Pressed flat, it bears {report.text(stress)} at OM: within {against}."
        report.check(*static.IN_WORK, status, message)
        return
    report.cured_by["static_strength"] = " ".join(_cures.for_strength(points))
    keep = _cures.load_limit(report, stack, at, stack.travel * limit / stress)
    cure = f"{keep} Or choose a wider or lower disc."
    if rules.is_thick(stack.sizes.outer_diameter, stack.sizes.thickness):
        report.notes.append(_BOLT_WASHER)
    if at and working and status == "fail":
        found = f"At {at.name.lower()} it bears {report.text(working)} at OM: over {against}."
        report.check(*static.IN_WORK, status, f"{found} It would lose height. {cure}")
        return
    found = f"Pressed flat, it would bear {report.text(stress)} at OM: over {against}."
    if at and rules.is_like_a_standard_disc(limit, stress):
        effect = "It may then lose a little height, as some standard discs do."
        report.advise(*static.IN_WORK, f"It bears its working load. {found} {effect}")
    else:
        report.check(*static.IN_WORK, status, f"{found} It may then lose some height. {cure}")


def travel(report: Report, stack: Stack, points: list[Point]) -> None:
    usual = v.DEFLECTION(disc.USUAL_TRAVEL * stack.travel)
    share = f"{100 * disc.USUAL_TRAVEL:g} %"
    at = furthest(stack, points)
    if at is None:
        reason = f"enter a working point. Makers use up to {share}: {report.text(usual)}."
        report.not_checked(*_TRAVEL, reason)
        return
    status = rules.travel(at.deflection, stack.travel, stack.free_length)
    used = f"{at.name} uses {100 * share_of_travel(stack, at):.0f} % of the travel to flat."
    if status == "pass":
        report.check(*_TRAVEL, status, f"{used} Makers list discs up to about {share}.")
        return
    if status == "warn":
        effect = "the discs roll on their seats, and the real force is higher than the formula’s"
        found = f"{used} Beyond about {share}, {effect}."
    else:
        most = report.limit(v.FORCE(stack.force(stack.peak or stack.travel)), "force_2", "force_1")
        stroke = report.limit(stack.travel, "deflection_2", "deflection_1")
        found = f"{at.name} lies past flat. The discs give at most {stroke} and {most}."
    keep = _cures.load_limit(report, stack, at, usual)
    report.check(*_TRAVEL, status, f"{found} {keep} {_cures.more_discs(at)}")
    report.cured_by["travel"] = " ".join(_cures.for_travel(stack, points))


def proportions(report: Report, stack: Stack, points: list[Point]) -> None:
    sizes = stack.sizes
    falls = stack.peak is not None
    faults = rules.faults(sizes.outer_diameter, stack.q, sizes.thickness, stack.free_length, falls)
    if not faults:
        usual = "the disc and the stack have usual proportions"
        report.check(*_PROPORTIONS, "pass", f"The diameters’ ratio is {stack.q:.3g}, and {usual}.")
        return
    report.check(*_PROPORTIONS, "warn", " ".join(_words(report, stack, each) for each in faults))
    report.cured_by["proportions"] = " ".join(_cures.for_proportions(faults, points))


def _words(report: Report, stack: Stack, fault: Fault) -> str:
    if fault is Fault.RATIO:
        low, high = disc.USUAL_RATIO
        return (
            f"The diameters’ ratio of {stack.q:.3g} is outside {low:g} to {high:g}, where the "
            "formula is most exact."
        )
    if fault is Fault.THIN:
        slenderness = stack.sizes.outer_diameter / stack.sizes.thickness
        return (
            f"It is {slenderness:.3g} times as wide as it is thick. Above {disc.THINNEST}, the "
            "formula overstates the force."
        )
    if fault is Fault.LONG:
        return (
            f"The stack is over {disc.LONGEST_STACK} diameters long, so it may buckle and rub on "
            "its guide. Divide it with guide washers, or use fewer and larger discs."
        )
    assert stack.peak
    return (
        f"The cone is so high that the force falls again beyond "
        f"{report.text(v.DEFLECTION(stack.peak))}. A force may then have two deflections, of "
        "which this gives the first, and discs in series would not share the travel evenly."
    )


def cycling(report: Report, stack: Stack, points: list[Point]) -> None:
    """There are no figures to judge it by, so this gives what a maker's diagram needs."""
    words = ["we have no fatigue figures for disc springs."]
    reached = sorted((at for at in points if at.stresses), key=lambda at: at.deflection or 0)
    if len(reached) == 2:
        low, high = (at.stresses[1:] for at in reached)
        ranges = [v.STRESS(abs(a - b)) for a, b in zip(low, high, strict=True)]
        n = int(ranges[1] > ranges[0])
        words.append(
            f"The stress swings by {report.text(ranges[0])} at II and {report.text(ranges[1])} at "
            f"III. So look up edge {('II', 'III')[n]}, from {report.text(low[n])} to "
            f"{report.text(high[n])}, in the maker’s diagram."
        )
    else:
        words.append("Two working points give the stresses for a maker’s diagram.")
    if len(reached) < 2 or not at_least(share_of_travel(stack, reached[0]), disc.LEAST_PRELOAD):
        least = report.text(v.DEFLECTION(disc.LEAST_PRELOAD * stack.travel))
        words.append(f"For many cycles, makers ask for a preload of {least} or more.")
    report.not_checked(*fatigue.CHECK, " ".join(words), only_if_cycled=len(points) < 2)
