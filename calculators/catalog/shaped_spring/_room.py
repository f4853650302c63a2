"""The room before solid. More of it opens closed coils, so the same force then goes further."""

from calculators._checks import cures, room, static
from calculators._checks.cures import Cures
from calculators._checks.room import Room
from calculators._checks.static import Point
from calculators.physics.shaped.closing import Closing
from calculators.report import Report

_WIDER_GAPS = "a longer spring, with every gap wider in proportion"
_HALVINGS = 24


def check(report: Report, closing: Closing, space: Room, at: Point | None, means: Cures) -> None:
    is_seen = report.goal is None
    if at and is_seen and means is cures.UNDER_A_FORCE:
        found = space.at(at.deflection)
        if found.status != "pass":
            more = _further_travel(closing, space, at.force)
            cure = room.more_room(report, more, _WIDER_GAPS)
            where = f"at {at.name.lower()}"
            report.check(*room.CHECK, *space.judge(report, at.deflection, where, cure))
            return
    static.clearance(report, at, space, means)


def _further_travel(closing: Closing, space: Room, force: float) -> float:
    """How much longer the spring must be to keep its room under this force."""

    def passes(scale: float) -> bool:
        # With every gap so many times as wide, the whole force curve grows by that factor.
        deflection = scale * float(closing.deflection(force / scale))
        longer = space._replace(travel=scale * space.travel)
        return longer.at(deflection).status == "pass"

    short = 1.0
    enough = 2.0
    while not passes(enough):
        short = enough
        enough *= 2
    for _ in range(_HALVINGS):
        middle = (short + enough) / 2
        if passes(middle):
            enough = middle
        else:
            short = middle
    return (enough - 1) * space.travel
