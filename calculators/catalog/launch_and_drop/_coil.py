"""What the stroke does to a spring whose dimensions are known."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import geometry, one_load, room
from calculators._checks.coils import PlainCoils
from calculators._inputs import agreement
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.launch_and_drop import _variables as own
from calculators.charts import spring
from calculators.physics import coil, loading, stroke
from calculators.physics.arithmetic import at_least
from calculators.report import InputError, Report
from calculators.variables import Known

_CLASH = ("clash", "Coil clash")
_NEEDS_LENGTH = "enter the free length."


class Body(NamedTuple):
    coils: PlainCoils
    mass: Known
    """Of the active coils."""
    force_solid: Known | None


def find(report: Report, given: Coil, wire: Wire, rate: Known | None, mass: Known | None) -> Body:
    """A rate and a mass that are given too must agree."""
    d, D = given.diameters(report)
    Na = given.active(report)
    k = report.derive(v.RATE, coil.rate, wire.need(v.SHEAR_MODULUS), d, D, Na)
    agreement.require(report, rate, k, "the dimensions")
    ms = report.derive(v.ACTIVE_MASS, coil.mass, wire.need(v.DENSITY), d, D, Na)
    agreement.require(report, mass or None, ms, "the dimensions and the density")
    C = geometry.spring_index(report, d, D)
    solid = None
    Nt = given.total(report, Na)
    if L0 := given.free_length:
        Ls = given.solid_length(report, Nt)
        geometry.note_steep_pitch(report, given.pitch(report, Ls, Na), D)
        solid = report.derive(v.FORCE_SOLID, loading.force_at_length, k, L0, Ls)
    report.draw(spring.coil, d, D, Na, Nt, L0)
    K = report.derive(v.WAHL_FACTOR, coil.wahl_factor, C)
    return Body(PlainCoils(K, D, d, C, Na, k), ms, solid)


def blow(report: Report, body: Body, preload: Known, speed: Known) -> Known:
    """Check for clash. Returns the force that the blow puts on the first coils."""
    k = body.coils.rate
    solid = body.force_solid
    if solid and at_least(preload, solid):
        raise InputError("preload", f"The spring is solid at {report.text(solid)}. Use less.")
    wave = report.derive(own.WAVE_FORCE, stroke.wave_force, preload, speed, k, body.mass)
    if solid is None:
        report.not_checked(*_CLASH, _NEEDS_LENGTH)
        return wave
    limit = report.text(own.IMPACT_SPEED(stroke.bare_speed((solid - preload) / k, k, body.mass)))
    if wave < solid:
        report.check(*_CLASH, "pass", f"The coils would clash only in a blow of over {limit}.")
        return wave
    message = (
        f"Above {limit}, the first coils strike each other before the rest have moved, however "
        "light the mass. That wears the wire and shortens its life. Use more gap between the coils."
    )
    report.check(*_CLASH, "warn", message)
    return own.WAVE_FORCE(solid)


def judge(
    report: Report, body: Body, wire: Wire, demands: Demands, peak: Known, wave: Known | None
) -> None:
    coils = body.coils
    solid = body.force_solid
    report.give(coils.derive_stress(report, v.STRESS, peak), body.mass, solid)
    one_load.judge(report, wire, demands, coils, max(peak, wave or peak))
    if solid is None:
        report.not_checked(*room.CHECK, _NEEDS_LENGTH)
        return
    space = room.Room(coils.deflection(solid), coils.least_gap(report), room.rule(demands))
    report.check(*room.CHECK, *space.judge(report, coils.deflection(peak), "at the peak"))
    if not at_least(solid, peak):
        report.remarks.append(
            "The spring goes solid first, so these figures are only formal. It cannot be drawn so "
            "far, and a mass that strikes it solid meets a far higher force."
        )
