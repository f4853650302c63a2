"""The launch and the drop."""

from math import pi, sin
from typing import NamedTuple

from calculators import variables as v
from calculators._checks.isolation import GRAVITY
from calculators._inputs import agreement
from calculators.catalog.launch_and_drop import _charts
from calculators.catalog.launch_and_drop import _variables as own
from calculators.physics import extension, loading, stroke, vibration
from calculators.physics.arithmetic import at_least, sqrt
from calculators.report import InputError, Missing, Report
from calculators.variables import Known

_NO_MOVEMENT = 1e-12


class Event(NamedTuple):
    attached_mass: Known
    angle: Known | None = None
    deflection: Known | None = None
    energy: Known | None = None
    stop_deflection: Known = own.STOP(0)
    efficiency: Known = own.EFFICIENCY(1)
    drop_height: Known | None = None
    impact_speed: Known | None = None
    preload: Known = v.PRELOAD(0)

    @property
    def path(self) -> float:
        """The angle. A fall is straight down unless one is given."""
        if self.angle is not None:
            return self.angle
        return 0.0 if self.drop_height is None else pi / 2

    @property
    def slope(self) -> float:
        return sin(self.path)


class Peak(NamedTuple):
    """At the mass."""

    deflection: Known
    force: Known


def _weight(report: Report, event: Event) -> tuple[Known, Known]:
    """The sine of the angle, and the weight along the path."""
    s = report.state(own.SLOPE(event.slope), "0 on the level, and 1 straight up or down.")
    return s, report.derive(own.WEIGHT, stroke.weight_along, event.attached_mass, GRAVITY, s)


def _draw(report: Report, event: Event, k: Known) -> tuple[Known, Known]:
    """The deflection, and the energy that it gives."""
    x = event.deflection
    E = event.energy
    x0 = event.stop_deflection
    if not x:
        if not E:
            raise Missing("deflection", "Enter the draw, or the energy.")
        return report.derive(own.DRAW, stroke.draw_for, E, k, x0), E
    if at_least(x0, x):
        raise InputError("stop_deflection", f"This must be less than the draw, {report.text(x)}.")
    found = report.derive(own.GIVEN_ENERGY, stroke.released_energy, k, x, x0)
    agreement.require(report, E, found, "the rate and the draw")
    return x, found


def launch(report: Report, event: Event, k: Known, ms: Known) -> Peak:
    m = event.attached_mass
    x0 = event.stop_deflection
    efficiency = event.efficiency
    x, E = _draw(report, event, k)
    s, W = _weight(report, event)
    force = report.derive(own.PEAK_FORCE, loading.force, k, x)
    spare = report.derive(own.SPARE_ENERGY, stroke.spare_energy, efficiency, E, W, x, x0)
    if spare <= 0 or x - x0 <= _NO_MOVEMENT * x:
        raise InputError(
            "attached_mass",
            f"The spring is too weak to launch this. Its rate and draw give {report.text(force)} "
            f"at first and less from there on, against a weight of {report.text(W)} at this "
            "angle. Use more rate or draw, less mass or a flatter angle.",
        )
    M = m
    if ms:
        M = report.derive(v.EFFECTIVE_MASS, vibration.effective_mass, m, v.MASS_FACTOR(1 / 3), ms)
    speed = report.derive(own.LAUNCH_SPEED, stroke.speed_from_energy, spare, M)
    if ms and speed > stroke.bare_speed(x, k, ms):
        speed = report.derive(own.BARE_SPEED, stroke.bare_speed, x, k, ms)
    if ms > m:
        report.remarks.append(
            "The spring outweighs its load, and most of its energy stays in it. The speed may be "
            "6 % off, and the picture of the stroke is rough."
        )
    height = report.derive(own.HEIGHT, stroke.height, speed, s, GRAVITY)
    reach = report.derive(own.RANGE, stroke.level_range, speed, s, GRAVITY)
    carried = report.derive(own.LAUNCH_ENERGY, stroke.kinetic_energy, m, speed)
    swing = stroke.Swing(W / (efficiency * k), sqrt(efficiency * k / M), x)
    time = report.state(own.STROKE_TIME(swing.time_to(x0)), "Of a free swing from draw to stop.")
    peak = report.derive(own.PEAK_ACCELERATION, stroke.acceleration, force, W, m)
    report.beside = reach or height or carried
    report.give(speed, height, reach, carried, E, x, force, peak, time)
    if not s:
        report.notes.append("For a height and a range, enter the angle.")
    note = (
        "Drag is left out, and so is friction, unless the efficiency allows for it. A light dart "
        "or ball flies much less far. Height and range count from where the mass is let go."
    )
    if not ms:
        note += " The spring’s own mass would slow it."
    report.notes.append(note)
    _charts.draw(report, swing, time, "Release")
    return Peak(x, force)


def impact_speed(report: Report, event: Event) -> Known:
    if event.drop_height is None:
        if event.impact_speed is None:
            raise Missing("drop_height", "Enter the drop height, or the impact speed.")
        return event.impact_speed
    speed = report.derive(own.IMPACT_SPEED, stroke.fall_speed, GRAVITY, event.drop_height)
    agreement.require(report, event.impact_speed, speed, "gravity and the drop height")
    return speed


def drop(report: Report, event: Event, k: Known, speed: Known) -> Peak:
    m = event.attached_mass
    F0 = event.preload
    _, W = _weight(report, event)
    x = report.derive(own.DEFLECTION, stroke.stopping_distance, W, F0, k, m, speed)
    if x <= _NO_MOVEMENT:
        cause = "impact_speed" if event.drop_height is None else "drop_height"
        raise InputError(
            "preload" if F0 else cause,
            f"Nothing moves the spring: the mass arrives at {report.text(speed)}, and its weight "
            f"of {report.text(W)} at this angle does not exceed the preload.",
        )
    force = report.derive(own.PEAK_FORCE, extension.force, F0, k, x)
    peak = report.derive(own.PEAK_ACCELERATION, stroke.acceleration, force, W, m)
    E = report.derive(own.TAKEN_ENERGY, loading.extension_energy, F0, k, x)
    swing = stroke.Swing((W - F0) / k, sqrt(k / m), 0, speed)
    time = report.state(own.STROKE_TIME(swing.time_to_stop()), "From first touch to standstill.")
    report.beside = force
    report.give(x, force, peak, speed, E, time)
    report.notes.append(
        "Drag, friction and damping are left out, and the mass and the floor are taken as rigid. "
        "So the mass bounces back as fast as it came. The peak leaves out the spring’s own mass, "
        "whose wave adds to the force on the seat."
    )
    _charts.draw(report, swing, time, "Standstill")
    return Peak(x, force)
