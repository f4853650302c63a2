"""The makers' limits for a disc spring."""

from calculators import variables as v
from calculators._checks import fatigue, static
from calculators._inputs.wire import Wire
from calculators.catalog.disc_spring import _variables as own
from calculators.catalog.disc_spring._stack import Point, Stack
from calculators.physics import disc
from calculators.physics.arithmetic import at_least
from calculators.report import Report
from calculators.variables import Known

_TRAVEL = ("travel", "Travel")
_PROPORTIONS = ("proportions", "Proportions")


def share_of_travel(stack: Stack, at: Point) -> float:
    return float("inf") if at.deflection is None else at.deflection / stack.travel


def strength(report: Report, stack: Stack, wire: Wire, flat: Known, at: Point | None) -> None:
    """The stress at OM grows in step with the deflection."""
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
    against = f"{whose}, {report.text(limit)}"
    if at_least(limit, stress):
        message = f"Pressed flat, it bears {report.text(stress)} at OM: within {against}."
        report.check(*static.IN_WORK, "pass", message)
        return
    safe = report.text(v.DEFLECTION(stack.travel * limit / stress))
    cure = f"Keep the deflection under {safe}, or choose a wider, thinner or lower disc."
    if at and working and not at_least(limit, working):
        found = f"At {at.name.lower()} it bears {report.text(working)} at OM: over {against}."
        report.check(*static.IN_WORK, "fail", f"{found} It would lose height. {cure}")
    else:
        found = f"Pressed flat, it would bear {report.text(stress)} at OM: over {against}."
        report.check(*static.IN_WORK, "warn", f"{found} It may then lose some height. {cure}")


def travel(report: Report, stack: Stack, at: Point | None) -> None:
    usual = disc.USUAL_TRAVEL * stack.travel
    limit = f"{100 * disc.USUAL_TRAVEL:g} %: {report.text(v.DEFLECTION(usual))}"
    if at is None:
        report.not_checked(*_TRAVEL, f"enter a working point. Makers use up to {limit}.")
        return
    if at.deflection is None:
        most = report.text(v.FORCE(stack.force(stack.peak or stack.travel)))
        more = "in each pack" if at.given.variable in own.FORCES else "in series"
        message = (
            f"{at.name} lies past flat. The discs give at most {report.text(stack.travel)} and "
            f"{most}. Put more of them {more}."
        )
        report.check(*_TRAVEL, "fail", message)
        return
    used = f"{at.name} uses {100 * share_of_travel(stack, at):.0f} % of the travel to flat"
    if at_least(stack.free_length + usual, stack.free_length + at.deflection):
        report.check(*_TRAVEL, "pass", f"{used}. The formula holds up to {limit}.")
    else:
        effect = "the discs roll on each other, and the real force is higher than this"
        report.check(*_TRAVEL, "warn", f"{used}. Beyond {limit}, {effect}. Add discs in series.")


def proportions(report: Report, stack: Stack) -> None:
    De = stack.sizes.outer_diameter
    low, high = disc.USUAL_RATIO
    slenderness = De / stack.sizes.thickness
    faults = []
    if not (at_least(stack.q, low) and at_least(high, stack.q)):
        faults.append(
            f"The diameters’ ratio of {stack.q:.3g} is outside {low:g} to {high:g}, where the "
            "formula is most exact."
        )
    if not at_least(disc.THINNEST, slenderness):
        faults.append(
            f"It is {slenderness:.3g} times as wide as it is thick. Above {disc.THINNEST}, the "
            "formula overstates the force."
        )
    if not at_least(disc.LONGEST_STACK * De, stack.free_length):
        faults.append(
            f"The stack is over {disc.LONGEST_STACK} diameters long, so it may buckle and rub on "
            "its guide. Divide it with guide washers, or use fewer and larger discs."
        )
    if stack.peak:
        faults.append(
            f"The cone is so high that the force falls again beyond "
            f"{report.text(v.DEFLECTION(stack.peak))}. A force may then have two deflections, of "
            "which this gives the first, and discs in series would not share the travel evenly."
        )
    fine = (
        f"The diameters’ ratio is {stack.q:.3g}, and the disc and the stack have usual proportions."
    )
    report.check(*_PROPORTIONS, "warn" if faults else "pass", " ".join(faults) or fine)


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
    report.not_checked(*fatigue.CHECK, " ".join(words))
