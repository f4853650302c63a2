"""The suspension as it stands: its rate, preload, loads and sags from one another."""

from typing import NamedTuple

from calculators import variables as v
from calculators._inputs import agreement
from calculators._inputs.arrangement import Arrangement
from calculators.catalog.ride_height import _variables as own
from calculators.physics import _ride
from calculators.physics.arithmetic import SLACK, at_least
from calculators.report import InputError, Offer, Report
from calculators.variables import Known, Variable


class Measured(NamedTuple):
    rate: Known | None = None
    preload_length: Known | None = None
    force: Known | None = None
    sag: Known | None = None
    unladen_force: Known | None = None
    unladen_sag: Known | None = None


class Point(NamedTuple):
    """Laden, or unladen."""

    force: Known | None
    free_sag: Known | None
    """Below 0 if the preload holds it at its stop. A measured 0 may hide such a value."""

    def sag(self, variable: Variable) -> Known | None:
        free = self.free_sag
        if free is None or (free >= 0 and free.variable is variable):
            return free
        return variable(max(free, 0))

    @property
    def hides_preload(self) -> bool:
        """Whether it was measured at its stop, and nothing says how hard it presses there."""
        return self.free_sag == 0.0 and self.force is None


class Fitted(NamedTuple):
    whole: Arrangement
    rate: Known | None
    wheel_rate: Known | None
    preload: Known | None
    preload_is_assumed: bool
    laden: Point
    unladen: Point


class _Names(NamedTuple):
    force: Variable
    sag: Variable
    free_sag: Variable


_LADEN = _Names(own.LOAD, own.SAG, own.FREE_SAG)
_UNLADEN = _Names(own.UNLADEN_LOAD, own.UNLADEN_SAG, own.FREE_UNLADEN_SAG)


def find(report: Report, typed: Measured, whole: Arrangement) -> Fitted:
    R = whole.motion_ratio
    laden = Point(typed.force, typed.sag)
    unladen = Point(typed.unladen_force, typed.unladen_sag)
    _require_order(report, typed, laden, unladen)
    _require_contact(report, typed, R)
    k, K = _rates(report, typed, whole, laden, unladen)
    p = typed.preload_length
    if p is None and K:
        p = _preload(report, K, R, laden, unladen)
    assumed = p is None and _has_only_a_load(typed)
    if assumed:
        p = own.PRELOAD(0)
        report.notes.append("The preload is taken as 0: the spring just touches when topped out.")
    if K and p is not None:
        laden = _complete(report, laden, _LADEN, K, p, R)
        unladen = _complete(report, unladen, _UNLADEN, K, p, R)
        _require_order(report, typed, laden, unladen)
    return Fitted(whole, k, K, p, assumed, laden, unladen)


def _has_only_a_load(typed: Measured) -> bool:
    """Whether a load is given, and no sag that the preload would have to agree with."""
    if typed.sag is not None:
        return False
    return bool(typed.force) or (bool(typed.unladen_force) and typed.unladen_sag is None)


def _require_order(report: Report, typed: Measured, laden: Point, unladen: Point) -> None:
    blamed = "unladen_force" if typed.unladen_sag is None else "unladen_sag"
    for heavy, light, what in zip(laden, unladen, ("load", "sag"), strict=True):
        if heavy is None or light is None or light <= 0 or not at_least(light, heavy):
            continue
        message = (
            f"The unladen {what}, {report.text(light)}, must be less than the laden one, "
            f"{report.text(heavy)}."
        )
        offers = []
        if all(any(value is each for each in typed) for value in (heavy, light)):
            blamed = light.variable.name
            swapped = report.typed(heavy.variable(light), light.variable(heavy))
            offers = [Offer("Swap the two", swapped)] * (light > heavy)
        raise InputError(blamed, message, offers)


def _require_contact(report: Report, typed: Measured, R: Known) -> None:
    """A preload below 0 is a gap, which the suspension must close before the spring bears."""
    gap = -(typed.preload_length or 0) / R
    for sag in (typed.sag, typed.unladen_sag):
        if gap > 0 and sag is not None and at_least(gap, sag):
            message = (
                f"With this gap the spring bears nothing until a sag of "
                f"{report.text(own.SAG(gap))}, and the {sag.variable.label.lower()} is less."
            )
            raise InputError("preload_length", message)


def _rates(
    report: Report, typed: Measured, whole: Arrangement, laden: Point, unladen: Point
) -> tuple[Known | None, Known | None]:
    """One spring's, and the wheel's."""
    if typed.rate:
        return typed.rate, whole.system_rate(report, typed.rate, v.WHEEL_SYSTEM_RATE)
    moved = [(F, s) for F, s in (laden, unladen) if F and s]
    p = typed.preload_length
    if len(moved) == 2:
        (F, s), (Fu, su) = moved
        K = report.derive(v.WHEEL_SYSTEM_RATE, _ride.rate_between, F, Fu, s, su)
    elif moved and p is not None:
        K = report.derive(v.WHEEL_SYSTEM_RATE, _ride.wheel_rate, *moved[0], p, whole.motion_ratio)
    else:
        return None, None
    return whole.spring_rate(report, K), K


def _preload(report: Report, K: Known, R: Known, *points: Point) -> Known | None:
    for F, s in points:
        if F is None or s is None:
            continue
        if not s:
            report.notes.append("A sag of 0 takes at least this preload. It may have more.")
        p = report.derive(own.PRELOAD, _ride.preload, F, K, s, R)
        return p if abs(p) > SLACK * s else own.PRELOAD(0)
    return None


def _complete(report: Report, point: Point, names: _Names, K: Known, p: Known, R: Known) -> Point:
    F, s = point
    if F is None:
        return Point(report.derive(names.force, _ride.load, K, s, p, R), s) if s else point
    free = _ride.sag(F, K, p, R)
    if abs(free) <= SLACK * F / K:
        free = 0
    if s is not None:
        source = f"the rate, the {names.force.label.lower()} and the preload"
        agreement.require(report, s, names.sag(max(free, 0)), source)
    if s or not free:
        return Point(F, s or names.sag(0))
    return Point(F, report.derive(names.sag if free > 0 else names.free_sag, _ride.sag, F, K, p, R))
