"""The wave that a blow sends along the wire: its force on the seat, and whether the coils clash."""

from calculators._checks import room
from calculators._checks.isolation import GRAVITY
from calculators.catalog.launch_and_drop import _variables as own
from calculators.catalog.launch_and_drop._coil import NEEDS_LENGTH, Body
from calculators.catalog.launch_and_drop._events import Event
from calculators.catalog.launch_and_drop._lever import Lever
from calculators.physics import stroke
from calculators.physics.arithmetic import at_least
from calculators.report import InputError, Report
from calculators.variables import Known

_CLASH = ("clash", "Coil clash")
_WEAR = "That wears the wire and shortens its life."


def seat_force(
    report: Report, body: Body, event: Event, lever: Lever, speed: Known, peak: Known
) -> Known:
    """With the check for clash. The speed is the mass's, and the peak one spring's."""
    solid = body.force_solid
    if solid and at_least(event.preload, solid):
        raise InputError("preload", f"The spring is solid at {report.text(solid)}. Use less.")
    speed = lever.spring_speed(report, speed)
    wave = report.derive(own.WAVE_FORCE, stroke.wave_step, speed, body.coils.rate, body.mass)
    force = stroke.seat_force(peak, event.preload, wave)
    remark = "The larger of the peak with one wave, and the preload with two."
    if solid is None:
        report.not_checked(*_CLASH, NEEDS_LENGTH)
    else:
        clashes = force > solid
        _check_clash(report, body, event, lever, solid, clashes)
        if clashes:
            force = solid
            remark = "The wave closes the coils, so it is the force at solid."
    return report.state(own.SEAT_FORCE(force), remark)


def _clash_speed(body: Body, event: Event, lever: Lever, solid: Known) -> float:
    """The mass's, from that of a mass which would strike one bare spring alike."""
    W = lever.on_one(stroke.weight_along(event.attached_mass, GRAVITY, event.slope))
    m = lever.on_one(event.attached_mass) / lever.travel_share
    at_the_spring = stroke.clash_speed(solid, W, event.preload, body.coils.rate, m, body.mass)
    return at_the_spring / lever.travel_share


def _check_clash(
    report: Report, body: Body, event: Event, lever: Lever, solid: Known, clashes: bool
) -> None:
    fastest = _clash_speed(body, event, lever, solid)
    if event.drop_height is None:
        limit = report.limit(own.IMPACT_SPEED(fastest), "impact_speed", rounded="down")
        blow = "speed"
    else:
        height = own.DROP_HEIGHT(stroke.height(fastest, 1, GRAVITY))
        limit = report.limit(height, "drop_height", rounded="down")
        blow = "drop"
    if not clashes:
        report.check(*_CLASH, "pass", f"The coils would clash only at a {blow} of over {limit}.")
        return
    if fastest:
        cure = f"Keep the {blow} under {limit}, or use more gap between the coils."
    else:
        cure = "Use a stiffer or longer spring: even a mass that is only let go closes this one."
        report.cured_by |= dict.fromkeys((_CLASH[0], room.CHECK[0]), "free_length attached_mass")
    report.check(*_CLASH, "warn", f"The blow makes coils strike each other. {_WEAR} {cure}")
