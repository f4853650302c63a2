"""What the stroke does to a spring whose dimensions are known."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import buckling, geometry, one_load, room, static
from calculators._checks.coils import PlainCoils
from calculators._checks.cures import UNDER_A_FORCE, Cures
from calculators._inputs import agreement
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.charts import spring
from calculators.physics import coil, loading
from calculators.physics.arithmetic import at_least
from calculators.report import Report
from calculators.variables import Known

NEEDS_LENGTH = "enter the free length."
FOR_AN_ENERGY = UNDER_A_FORCE._replace(strength="stronger wire, a larger spring or less energy")
"""A stiffer spring meets an energy with a higher force, so thicker wire alone gains little."""


class Body(NamedTuple):
    coils: PlainCoils
    mass: Known
    """Of the active coils."""
    force_solid: Known | None
    free_length: Known | None
    pitch: Known | None


def find(report: Report, given: Coil, wire: Wire, rate: Known | None, mass: Known | None) -> Body:
    """A rate and a mass that are given too must agree."""
    d, D = given.diameters(report)
    Na = given.active(report)
    k = report.derive(v.RATE, coil.rate, wire.need(v.SHEAR_MODULUS), d, D, Na)
    agreement.require(report, rate, k, "the dimensions")
    ms = report.derive(v.ACTIVE_MASS, coil.mass, wire.need(v.DENSITY), d, D, Na)
    agreement.require(report, mass or None, ms, "the dimensions and the density")
    C = geometry.spring_index(report, d, D)
    solid = pitch = None
    Nt = given.total(report, Na)
    if L0 := given.free_length:
        Ls = given.solid_length(report, Nt)
        pitch = given.pitch(report, Ls, Na)
        geometry.note_steep_pitch(report, pitch, D)
        solid = report.derive(v.FORCE_SOLID, loading.force_at_length, k, L0, Ls)
    report.draw(spring.coil, d, D, Na, Nt, L0)
    K = report.derive(v.WAHL_FACTOR, coil.wahl_factor, C)
    return Body(PlainCoils(K, D, d, C, Na, k), ms, solid, L0, pitch)


def judge(
    report: Report,
    body: Body,
    wire: Wire,
    demands: Demands,
    peak: Known,
    hardest: Known,
    cures: Cures,
) -> None:
    """The wire bears the `hardest` force, while the spring as a whole moves as far as the peak."""
    coils = body.coils
    solid = body.force_solid
    report.give(coils.derive_stress(report, v.STRESS, hardest), body.mass, solid)
    is_past_solid = solid is not None and not at_least(solid, peak)
    past_solid = static.ONCE_IT_HAS_ROOM if is_past_solid else ""
    one_load.judge(report, wire, demands, coils, hardest, cures=cures, past_solid=past_solid)
    if not (solid and body.free_length and body.pitch):
        report.not_checked(*room.CHECK, NEEDS_LENGTH)
        if demands.guide == "none":
            report.not_checked(*buckling.CHECK, NEEDS_LENGTH)
        return
    travel = coils.deflection(solid)
    x = v.DEFLECTION(coils.deflection(peak))
    space = room.Room(travel, coils.least_gap(report), room.rule(demands))
    report.check(*room.CHECK, *space.judge(report, x, "at the peak"))
    stroke = buckling.Stroke("The peak", x, travel)
    one_load.check_buckling(
        report, wire, coils, body.free_length, body.pitch, demands.guide, stroke
    )
    if is_past_solid:
        report.remarks.append(
            "The spring goes solid first, so these figures are only formal. It cannot be drawn so "
            "far, and a mass that strikes it solid meets a far higher force."
        )
