"""The wave that a blow sends along the wire: its force on the seat, and whether the coils clash."""

from calculators._checks import room
from calculators._checks.isolation import GRAVITY
from calculators.catalog.launch_and_drop import _variables as own
from calculators.catalog.launch_and_drop._coil import NEEDS_LENGTH, Body
from calculators.catalog.launch_and_drop._events import Event
from calculators.physics import stroke
from calculators.physics.arithmetic import at_least
from calculators.report import InputError, Report
from calculators.variables import Known

_CLASH = ("clash", "Coil clash")
_WEAR = "That wears the wire and shortens its life."


def seat_force(report: Report, body: Body, event: Event, speed: Known, peak: Known) -> Known:
    """With the check for clash."""
    solid = body.force_solid
    if solid and at_least(event.preload, solid):
        raise InputError("preload", f"The spring is solid at {report.text(solid)}. Use less.")
    wave = report.derive(own.WAVE_FORCE, stroke.wave_step, speed, body.coils.rate, body.mass)
    force = stroke.seat_force(peak, event.preload, wave)
    remark = "The larger of the peak with one wave, and the preload with two."
    if solid is None:
        report.not_checked(*_CLASH, NEEDS_LENGTH)
    else:
        clashes = force > solid
        _check_clash(report, body, event, solid, clashes)
        if clashes:
            force = solid
            remark = "The wave closes the coils, so it is the force at solid."
    return report.state(own.SEAT_FORCE(force), remark)


def _check_clash(report: Report, body: Body, event: Event, solid: Known, clashes: bool) -> None:
    m = event.attached_mass
    W = stroke.weight_along(m, GRAVITY, event.slope)
    fastest = stroke.clash_speed(solid, W, event.preload, body.coils.rate, m, body.mass)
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
