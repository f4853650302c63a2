"""What it takes to reach a target sag: a spacer, or another spring."""

from typing import NamedTuple

from calculators._inputs import agreement
from calculators.catalog.ride_height import _variables as own
from calculators.catalog.ride_height import _words
from calculators.catalog.ride_height._fitted import Fitted, Point
from calculators.catalog.ride_height._outcome import Outcome, Stance
from calculators.physics import _ride
from calculators.physics.arithmetic import SLACK, at_least, product
from calculators.report import InputError, Missing, Report
from calculators.variables import Known, Variable

_FOR_THE_TARGET = "For the target sag"
_NEW_SPRING = "With the new spring"


class Target(NamedTuple):
    target_sag: Known | None = None
    target_unladen_sag: Known | None = None
    target_share: Known | None = None

    def as_lengths(self, report: Report, travel: Known | None) -> "Target":
        laden, unladen, share = self
        if share:
            if not travel:
                raise Missing("wheel_travel", "Enter the wheel’s travel, for a target as a share.")
            found = report.derive(own.TARGET, product, share, travel)
            agreement.require(report, laden, found, "its share and the travel")
            laden = found
        highest = laden or unladen
        if highest and travel and at_least(highest, travel):
            message = f"A sag must be less than the wheel’s travel, {report.text(travel)}."
            raise InputError((share or highest).variable.name, message)
        if laden and unladen and at_least(unladen, laden):
            message = f"This must be less than the laden target, {report.text(laden)}."
            raise InputError("target_unladen_sag", message)
        return Target(laden, unladen)

    def is_met(self, sag: float, by: Known) -> bool:
        """`by` is one of the two targets."""
        return at_least(_ride.NEAR_ENOUGH * (self.target_sag or by), abs(max(sag, 0) - by))


class _Sags(NamedTuple):
    laden: Known
    unladen: Known


def advise(report: Report, fitted: Fitted, target: Target, spacer: str) -> Outcome | None:
    """`spacer` is the owner's word for a shim."""
    laden, unladen, _ = target
    if laden and unladen is not None:
        both = _for_both(report, fitted, _Sags(laden, unladen), spacer)
        if both:
            return both
    for point, goal in ((fitted.laden, laden), (fitted.unladen, unladen)):
        if goal is not None and (one := _for_one(report, fitted, point, goal, spacer)):
            return one
    return None


def _for_one(
    report: Report, fitted: Fitted, point: Point, goal: Known, spacer: str
) -> Outcome | None:
    rate = _rate_at_this_preload(report, fitted, point, goal)
    at_the_goal = Stance(goal) if point is fitted.laden else Stance(unladen_sag=goal)
    if point.free_sag is None:
        if not rate:
            return None
        after = at_the_goal._replace(preload=fitted.preload)
        return Outcome((_FOR_THE_TARGET, _need(report, rate)), [rate], after, _NEW_SPRING)
    shim = _shim(report, own.REQUIRED_SHIM, fitted, point.free_sag, goal)
    by_shim = _by_shim(report, fitted, point, shim, spacer)
    left = by_shim.after.preload
    if rate and left is not None and left < -SLACK * abs(shim) and shim < 0:
        # The stance keeps the preload that is lacking, for the check to warn of.
        after = at_the_goal._replace(preload=left)
        rate = own.RATE_FOR_ONE(rate)
        return Outcome(
            (_will_not_do(spacer), _need(report, rate)), [rate, shim], after, _NEW_SPRING
        )
    return by_shim._replace(results=[shim, rate], beside=rate if shim else None)


def _rate_at_this_preload(
    report: Report, fitted: Fitted, point: Point, goal: Known
) -> Known | None:
    p = fitted.preload
    R = fitted.whole.motion_ratio
    if not point.force or p is None or goal + p / R <= 0:
        return None
    K = report.derive(own.REQUIRED_WHEEL_RATE, _ride.wheel_rate, point.force, goal, p, R)
    name = own.RATE_FOR_ONE if point.free_sag is None else own.RATE_INSTEAD
    return fitted.whole.spring_rate(report, K, name)


def _for_both(report: Report, fitted: Fitted, goals: _Sags, spacer: str) -> Outcome | None:
    """None if too little is known of the two points."""
    (F, s), (Fu, su) = fitted.laden, fitted.unladen
    if s is not None and su is not None and s > su:
        return _spacer_or_spring(report, fitted, _Sags(s, su), goals, spacer)
    if not F or Fu is None:
        return None
    K = report.derive(own.REQUIRED_WHEEL_RATE, _ride.rate_between, F, Fu, *goals)
    rate, p = _new_spring(report, fitted, K, goals.laden)
    after = Stance(goals.laden, goals.unladen, p)
    return Outcome((_FOR_THE_TARGET, _need(report, rate)), [rate, p], after, _NEW_SPRING, p)


def _new_spring(
    report: Report, fitted: Fitted, K: Known, goal: Known
) -> tuple[Known, Known | None]:
    """Its rate, and its preload if the load is known."""
    whole = fitted.whole
    rate = whole.spring_rate(report, K, own.REQUIRED_RATE)
    F = fitted.laden.force
    p = F and report.derive(own.REQUIRED_PRELOAD, _ride.preload, F, K, goal, whole.motion_ratio)
    return rate, p


def _spacer_or_spring(
    report: Report, fitted: Fitted, sags: _Sags, goals: _Sags, spacer: str
) -> Outcome:
    times = report.derive(own.RATE_RATIO, _ride.rate_ratio, *sags, *goals)
    rate = p = None
    if fitted.wheel_rate:
        K = report.derive(own.REQUIRED_WHEEL_RATE, product, times, fitted.wheel_rate)
        rate, p = _new_spring(report, fitted, K, goals.laden)
    left = sags.unladen - (sags.laden - goals.laden)
    is_sure = not fitted.unladen.hides_preload
    if is_sure:
        will_do = Target(*goals).is_met(left, goals.unladen)
        report.notes.append(_with_a_spacer_alone(report, left, goals.unladen, will_do))
    else:
        will_do = not goals.unladen or times < 1
        report.remarks.append(
            "Unladen, it sits at its stop, which hides part of the preload. So it may need a "
            "stiffer spring than these figures say. With less preload, you can measure that."
        )

    name = own.REQUIRED_SHIM if will_do else own.LADEN_SHIM
    shim = _shim(report, name, fitted, sags.laden, goals.laden)
    if will_do:
        by_shim = _by_shim(report, fitted, fitted.laden, shim, spacer)
        return by_shim._replace(results=[shim, rate, times])
    words = _need(report, rate, is_sure) if rate else _need_times(times)
    after = Stance(goals.laden, goals.unladen, p)
    return Outcome((_will_not_do(spacer), words), [rate, times, p, shim], after, _NEW_SPRING, p)


def _with_a_spacer_alone(report: Report, left: float, goal: Known, will_do: bool) -> str:
    sag = _words.size(report, max(left, 0))
    if will_do:
        return f"The rate suits: at the laden target, the unladen sag is {sag}."
    return (
        f"At the laden target, your spring leaves an unladen sag of {sag}, not "
        f"{report.text(goal)}. Fit the new one, then set its preload for the laden target."
    )


def _shim(report: Report, name: Variable, fitted: Fitted, sag: Known, goal: Known) -> Known:
    shim = report.derive(name, _ride.shim, sag, goal, fitted.whole.motion_ratio)
    return shim if abs(sag - goal) > SLACK * goal else name(0)


def _by_shim(report: Report, fitted: Fitted, point: Point, shim: Known, spacer: str) -> Outcome:
    size = _words.size(report, shim)
    if point.hides_preload:
        size = f"at least {size}"
    if shim > 0:
        words = f"Add {size} of {spacer}"
    elif shim < 0:
        words = f"Take out {size} of {spacer}"
    else:
        words = "Leave it as it is"
    label = _FOR_THE_TARGET
    if shim and fitted.whole.springs > 1:
        label += ", on each spring"
    after = Stance.of(fitted).shimmed(shim, fitted.whole.motion_ratio)
    return Outcome((label, words), [shim], after, f"With the new {spacer}")


def _will_not_do(spacer: str) -> str:
    return f"No {spacer} will do"


def _need(report: Report, rate: Known, is_sure: bool = True) -> str:
    amount = _words.size(report, rate, rate.variable.quantity)
    return f"You need a rate of {amount}" if is_sure else f"You need {amount} or more"


def _need_times(times: Known) -> str:
    way = "stiffer" if times > 1 else "softer"
    return f"You need a spring {100 * abs(times - 1):.0f} % {way}"
