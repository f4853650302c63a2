"""A coil spring as the mount: its side rate, and what the load does to it."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import buckling, geometry, one_load, room, static
from calculators._checks.coils import PlainCoils
from calculators._checks.cures import UNDER_A_FORCE
from calculators._inputs import agreement
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.machine_mounts import _variables as own
from calculators.physics import _side_rate, coil, loading
from calculators.physics.arithmetic import at_least, difference
from calculators.report import InputError, Report
from calculators.variables import Known

_CURES = UNDER_A_FORCE._replace(strength="thicker or stronger wire, a narrower coil or more mounts")
_MORE_ROOM = "a longer spring, fewer coils or more mounts"
_AT_REST = (
    "Strength and room are judged at rest. The machine swings further as it starts and stops, so "
    "keep some room to spare, or fit rubber stops."
)


class Body(NamedTuple):
    coils: PlainCoils
    wire: Wire
    active_mass: Known
    free_length: Known
    solid_length: Known
    force_solid: Known

    def is_solid_under(self, load: float) -> bool:
        return at_least(load, self.force_solid)


def find(report: Report, given: Coil, wire: Wire, rate: Known | None) -> Body:
    """A rate that is given too must agree."""
    d, D = given.diameters(report)
    Na = given.active(report)
    L0 = given.need("free_length")
    k = report.derive(own.RATE, coil.rate, wire.need(v.SHEAR_MODULUS), d, D, Na)
    agreement.require(report, rate, k, "the dimensions")
    C = geometry.spring_index(report, d, D)
    Ls = given.solid_length(report, given.total(report, Na))
    geometry.note_steep_pitch(report, given.pitch(report, Ls, Na), D)
    solid = report.derive(v.FORCE_SOLID, loading.force_at_length, k, L0, Ls)
    mass = report.derive(v.ACTIVE_MASS, coil.mass, wire.need(v.DENSITY), d, D, Na)
    K = report.derive(v.WAHL_FACTOR, coil.wahl_factor, C)
    return Body(PlainCoils(K, D, d, C, Na, k), wire, mass, L0, Ls, solid)


def loaded_length(report: Report, body: Body, load: Known, sag: Known) -> Known:
    if body.is_solid_under(load):
        return report.state(own.LOADED_LENGTH(body.solid_length), "The coil is solid.")
    return report.derive(own.LOADED_LENGTH, difference, body.free_length, sag)


def side_rate(report: Report, body: Body, load: Known, length: Known) -> Known:
    E = body.wire.need(v.YOUNGS_MODULUS)
    G = body.wire.need(v.SHEAR_MODULUS)
    if conflict := buckling.moduli_conflict(report, E, G):
        raise InputError("youngs_modulus", conflict)
    coils = body.coils
    found = _side_rate.side_rate(load, coils.rate, length, coils.mean_diameter, G / E)
    remark = "Of Haringx’s column between parallel seats, under the mean load."
    return report.state(own.SIDE_RATE(found), remark)


def judge(report: Report, body: Body, demands: Demands, load: Known) -> None:
    """`load` is the largest."""
    coils = body.coils
    report.give(coils.derive_stress(report, v.STRESS, load), body.force_solid)
    past_solid = "" if at_least(body.force_solid, load) else static.ONCE_IT_HAS_ROOM
    force = own.LARGEST_LOAD(load)
    one_load.judge(report, body.wire, demands, coils, force, cures=_CURES, past_solid=past_solid)

    # A machine hardly moves its mounts, so the room is that of a steady load.
    rule = room.rule(demands._replace(operating_frequency=None))
    space = room.Room(coils.deflection(body.force_solid), coils.least_gap(report), rule)
    sag = coils.deflection(load)
    cure = room.more_room(report, space.at(sag).lacking, _MORE_ROOM)
    report.check(*room.CHECK, *space.judge(report, sag, "under the largest load", cure))
    report.notes.append(_AT_REST)
