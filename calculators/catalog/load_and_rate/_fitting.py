"""The spring between its seats: what a shim under it does, and the room before solid."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks.room import CHECK
from calculators.catalog.load_and_rate import _variables as own
from calculators.catalog.load_and_rate._points import Point
from calculators.physics import loading
from calculators.physics._rules import bind
from calculators.physics.arithmetic import SLACK, at_least, difference
from calculators.report import InputError, Report
from calculators.variables import Known


class Shimmed(NamedTuple):
    results: list[Known]
    points: dict[str, Point]
    """By their names in the table."""


def shimmed(report: Report, shim: Known | None, K: Known, points: list[Point]) -> Shimmed:
    """The seats stay where they are, so the spring is shorter by the shim at both points."""
    if shim is None:
        return Shimmed([], {})
    added = report.derive(own.SHIM_FORCE, loading.force, K, shim)
    moved = {
        f"Point {n + 1}, shimmed": _moved(report, n, point, K, shim)
        for n, point in enumerate(points)
        if point.is_given
    }
    forces = [point.force for point in moved.values() if point.force is not None]
    return Shimmed([*forces, added], moved)


def _moved(report: Report, n: int, point: Point, K: Known, shim: Known) -> Point:
    length = None
    if point.length:
        if at_least(shim, point.length):
            message = f"This is thicker than length {n + 1}, {report.text(point.length)}."
            raise InputError("shim", f"{message} Check its unit.")
        length = v.LENGTHS[n](point.length - shim)
    if point.force is None or point.deflection is None:
        return Point(length, None, None)
    if not at_least(point.deflection, -shim):
        most = report.limit(point.deflection, "shim", rounded="down")
        message = f"The spring would be loose at point {n + 1}. No more than {most} can come out."
        raise InputError("shim", message)
    force = report.derive(own.NEW_FORCES[n], loading.with_shim, point.force, K, shim)
    deflection = v.DEFLECTIONS[n](max(point.deflection + shim, 0))
    return Point(length, deflection, force.variable(max(force, 0)))


def solid_point(report: Report, Ls: Known, L0: Known | None, K: Known) -> Point:
    if L0 is None:
        return Point(Ls, None, None)
    if at_least(Ls, L0):
        raise InputError("solid_length", f"This must be under the free length, {report.text(L0)}.")
    force = report.derive(v.FORCE_SOLID, loading.force_at_length, K, L0, Ls)
    return Point(Ls, v.DEFLECTION(L0 - Ls), force)


def room(
    report: Report, Ls: Known, shim: Known | None, points: list[Point], travel: Known | None
) -> list[Known]:
    """The room without the shim and with it, and the check. `travel` is between the points."""
    placed = {point.length: point for point in points if point.length}
    if not placed:
        report.not_checked(*CHECK, "enter the length at a point, or the free length and a force.")
        return []
    shortest = min(placed)
    found = [report.derive(own.ROOM, difference, shortest, Ls)]
    if shim is not None:
        found.append(report.derive(own.NEW_ROOM, difference, found[0], shim))
    stroke = travel or placed[shortest].deflection or 0
    _check(report, found[-1], stroke, Ls, shim)
    return found


def _check(report: Report, left: Known, stroke: float, Ls: Known, shim: Known | None) -> None:
    needed = own.ROOM(bind.needed(stroke, Ls))
    status = bind.judge(left, stroke, Ls)
    where = "at its shortest"
    if shim:
        where += ", with the shim"
    size = report.text(own.ROOM(abs(left)))
    if status == "pass":
        message = f"{size} is left {where}; {report.text(needed)} is enough."
        if spare := _thickest_shim(report, left, needed, shim):
            message += f" It has room for a shim of up to {spare}."
        report.check(*CHECK, status, message)
        return

    if status == "warn":
        message = f"Only {size} is left {where}, under the usual {report.text(needed)}."
    elif left > -SLACK * Ls:
        message = f"It is solid {where}."
    else:
        message = f"It would have to go {size} past solid {where}, so that load is only formal."
    if shim and (thickest := _thickest_shim(report, left, needed, shim)):
        cure = f"Keep the shim to {thickest}."
    else:
        lacking = report.limit(own.ROOM(needed - left), rounded="up")
        cure = f"Make {lacking} more room: a taller installed height, or less travel."
    report.check(*CHECK, status, f"{message} {cure}")


def _thickest_shim(report: Report, left: float, needed: float, shim: Known | None) -> str:
    """Empty if there is no room for any."""
    thickest = v.SHIM((shim or 0) + left - needed)
    if thickest <= SLACK * needed:
        return ""
    return report.limit(thickest, "shim", rounded="down")
