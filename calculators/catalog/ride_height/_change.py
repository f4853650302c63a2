"""What a shim, a new rate or a cut does to the height."""

from typing import NamedTuple

from calculators._inputs import agreement
from calculators.catalog.ride_height import _variables as own
from calculators.catalog.ride_height import _words
from calculators.catalog.ride_height._fitted import Fitted
from calculators.catalog.ride_height._outcome import Outcome, Stance
from calculators.physics import _ride
from calculators.physics.arithmetic import SLACK, at_least, difference, ratio, total
from calculators.physics.arrangement import after_cutting
from calculators.report import InputError, Missing, Offer, Report
from calculators.units import measures
from calculators.variables import Known

CUT = ("cut_spring", "A cut spring")
_CAPTION = "After the change"


class Change(NamedTuple):
    shim: Known | None = None
    new_rate: Known | None = None
    coils_cut: Known | None = None
    lower_by: Known | None = None
    loaded_pitch: Known | None = None
    active_coils: Known | None = None

    @property
    def cut(self) -> Known | None:
        """The input that asks for one."""
        return self.coils_cut or self.lower_by


class _Spring(NamedTuple):
    """The spring after the change, and the suspension with it before any shim."""

    rate: Known | None
    wheel_rate: Known | None
    lift: Known | None
    stance: Stance
    coils_cut: Known | None = None


def apply(report: Report, fitted: Fitted, change: Change) -> Outcome | None:
    if change.cut and change.new_rate:
        offer = Offer("Leave out the new rate", {"new_rate": ""})
        raise InputError("new_rate", "A cut sets the new rate. Give one or the other.", [offer])
    if change.cut:
        spring = _cut(report, fitted, change)
    elif change.new_rate:
        spring = _swapped(report, fitted, change.new_rate)
        if spring.lift is None:
            return Outcome(None, [spring.wheel_rate, spring.rate], Stance(), _CAPTION)
    elif change.shim is not None:
        spring = _Spring(None, None, None, Stance.of(fitted))
    else:
        return None

    lift = spring.lift
    after = spring.stance
    if change.shim is not None:
        R = fitted.whole.motion_ratio
        by_shim = report.derive(own.LIFT_BY_SHIM, ratio, change.shim, R)
        lift = by_shim if lift is None else report.derive(own.LIFT, total, lift, by_shim)
        after = after.shimmed(change.shim, R)
    assert lift is not None
    height, new_sag = _height(report, fitted, lift)
    results = [height, new_sag, spring.rate, spring.wheel_rate]
    if change.lower_by and spring.coils_cut:
        headline = (f"To lower it by {report.text(change.lower_by)}", _cut_off(spring.coils_cut))
        return Outcome(headline, [spring.coils_cut, *results], after, _CAPTION, spring.rate)
    headline = (_CAPTION, _moves(report, height, fitted.laden.hides_preload))
    return Outcome(headline, results, after, _CAPTION, new_sag or spring.rate)


def _swapped(report: Report, fitted: Fitted, rate: Known) -> _Spring:
    new = fitted.whole.system_rate(report, rate, own.NEW_WHEEL_RATE)
    K = fitted.wheel_rate
    F = fitted.laden.force
    if not (K and F):
        lacking = "the laden load, or the preload and the sag" if K else "the present rate"
        report.remarks.append(f"For the new height, enter {lacking}.")
        return _Spring(rate, new, None, Stance())
    lift = report.derive(own.LIFT_BY_SPRING, _ride.lift_by_rate, F, K, new)
    p = fitted.preload
    assert p is not None, "a rate and a load always have one"
    R = fitted.whole.motion_ratio
    Fu = fitted.unladen.force
    unladen = None if Fu is None else _ride.sag(Fu, new, p, R)
    return _Spring(rate, new, lift, Stance(_ride.sag(F, new, p, R), unladen, p))


def _cut(report: Report, fitted: Fitted, change: Change) -> _Spring:
    R = fitted.whole.motion_ratio
    pitch = change.loaded_pitch
    if not pitch:
        raise Missing("loaded_pitch", "Enter the pitch under load, from one coil to the next.")
    coils = change.coils_cut
    if change.lower_by:
        found = report.derive(own.COILS_CUT, _ride.coils_to_cut, change.lower_by, pitch, R)
        agreement.require(report, coils, found, "the drop and the pitch")
        coils = found
    assert coils
    lift = report.derive(own.LIFT_BY_SPRING, _ride.lift_by_cut, coils, pitch, R)
    rate = _rate_after(report, fitted, change, coils)
    new = rate and fitted.whole.system_rate(report, rate, own.NEW_WHEEL_RATE)

    F, free = fitted.laden
    sag = None if free is None else free - lift
    p = None
    if F and new and sag is not None and not fitted.preload_is_assumed:
        p = _ride.preload(F, new, sag, R)
    report.advise(
        *CUT,
        "It may come loose at full droop, so check that it stays in its seats. Ground or pigtail "
        "ends cannot be cut. Cut without heat, and a little at a time.",
    )
    return _Spring(rate, new, lift, Stance(sag, None, p), coils)


def _rate_after(report: Report, fitted: Fitted, change: Change, coils: Known) -> Known | None:
    Na = change.active_coils
    if Na and not at_least(Na - measures.COILS.low, coils):
        assert change.cut
        message = (
            f"That takes {report.text(coils)} of its {Na:g} active coils, and leaves no spring."
        )
        raise InputError(change.cut.variable.name, message)
    if not (Na and fitted.rate):
        report.notes.append("The rate and the active coils would give the new rate.")
        return None
    left = report.derive(own.COILS_LEFT, difference, Na, coils)
    return report.derive(own.NEW_RATE, after_cutting, fitted.rate, Na, left)


def _height(report: Report, fitted: Fitted, lift: Known) -> tuple[Known, Known | None]:
    """Its change, and the new sag. Nothing rises past the stop."""
    free = fitted.laden.free_sag
    if free is None:
        return own.HEIGHT_CHANGE(lift), None
    if free >= 0 and free - lift > SLACK * free:
        return own.HEIGHT_CHANGE(lift), report.derive(own.NEW_SAG, difference, free, lift)
    new_sag = own.NEW_SAG(max(free - lift, 0))
    report.state(new_sag, "The sag less the lift, and never below 0.")
    height = report.derive(own.HEIGHT_CHANGE, difference, own.SAG(max(free, 0)), new_sag)
    return height, new_sag


def _moves(report: Report, height: Known, at_most: bool) -> str:
    size = _words.size(report, height)
    if height > 0:
        return f"It rises by {size}"
    if height < 0:
        return f"It drops by up to {size}" if at_most else f"It drops by {size}"
    return "Its height stays"


def _cut_off(coils: float) -> str:
    count = f"{coils:.3g}"
    if float(count) < 1:
        return f"Cut off {coils:.2g} of a coil"
    return "Cut off 1 coil" if count == "1" else f"Cut off {count} coils"
