"""The spring as it is fitted, from its dimensions or from a data sheet."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import buckling, geometry, helix
from calculators._checks.coils import PlainCoils
from calculators._inputs import agreement
from calculators._inputs.coil import Coil
from calculators._inputs.wire import Wire
from calculators.physics import coil, loading, vibration
from calculators.physics.arithmetic import at_least
from calculators.physics.helix import modes
from calculators.physics.helix.base_state import Helix
from calculators.physics.helix.eigenproblem import Buckled
from calculators.report import InputError, Lacking, Missing, Report
from calculators.variables import Known

_BUCKLED = Lacking("A buckled helix has no modes.")


class Stated(NamedTuple):
    rate: Known | None = None
    measured_frequency: Known | None = None
    preload: Known | None = None
    installed_length: Known | None = None


class Fitted(NamedTuple):
    rate: Known
    surge_frequency: Known
    preload: Known
    body: PlainCoils | None = None
    """None for a spring from a data sheet."""
    force_solid: Known | None = None
    is_buckled: bool = False
    """Whether the preload alone buckles the helix."""


def from_data_sheet(report: Report, stated: Stated, L0: Known | None) -> tuple[Known, Known]:
    """The rate and the preload."""
    if stated.rate is None:
        raise Missing("rate", "Enter the spring rate, or the dimensions.")
    return stated.rate, _preload(report, stated, stated.rate, L0)


def from_dimensions(report: Report, stated: Stated, given: Coil, wire: Wire) -> Fitted:
    d, D = given.diameters(report)
    Na = given.active(report)
    L0 = given.free_length
    k = report.derive(v.RATE, coil.rate, wire.need(v.SHEAR_MODULUS), d, D, Na)
    agreement.require(report, stated.rate, k, "the dimensions")
    C = report.derive(v.SPRING_INDEX, coil.spring_index, D, d)
    body = PlainCoils(report.derive(v.WAHL_FACTOR, coil.wahl_factor, C), D, d, C, Na, k)
    solid = pitch = None
    if L0:
        Ls = given.solid_length(report, given.total(report, Na))
        pitch = given.pitch(report, Ls, Na)
        geometry.note_steep_pitch(report, pitch, D)
        solid = report.derive(v.FORCE_SOLID, loading.force_at_length, k, L0, Ls)
    preload = _preload(report, stated, k, L0)
    if solid and at_least(preload, solid):
        raise InputError(
            "installed_length" if stated.installed_length else "preload",
            f"The spring is solid before any lift: its coils touch at {report.text(Ls)} and "
            f"{report.text(solid)}.",
        )
    if stated.measured_frequency:
        return Fitted(k, v.SURGE_FREQUENCY(stated.measured_frequency), preload, body, solid)
    axial = _of_the_helix(report, wire, body, pitch, preload)
    f = _frequency(report, wire, body, axial)
    return Fitted(k, f, preload, body, solid, is_buckled=axial is _BUCKLED)


def _preload(report: Report, stated: Stated, k: Known, L0: Known | None) -> Known:
    length = stated.installed_length
    if length is None:
        if stated.preload is None:
            raise Missing("preload", "Enter the preload.")
        return stated.preload
    if L0 is None:
        raise Missing("free_length", "An installed length needs the free length too.")
    if not at_least(L0, length):
        message = f"This is longer than the free length, {report.text(L0)}."
        raise InputError("installed_length", message)
    found = report.derive(
        v.PRELOAD, loading.force_at_length, k, L0, length.variable(min(length, L0))
    )
    agreement.require(report, stated.preload, found, "the two lengths and the rate")
    return found


def _frequency(report: Report, wire: Wire, body: PlainCoils, found: float | Lacking) -> Known:
    if not isinstance(found, Lacking):
        remark = "The first axial mode of the wire as a curved rod, under the preload."
        return report.state(v.SURGE_FREQUENCY(found), remark)
    report.notes.append(f"The surge frequency is the handbook’s, often a few percent high. {found}")
    size = body.wire_diameter, body.mean_diameter, body.active_coils
    mass = report.derive(v.ACTIVE_MASS, coil.mass, wire.need(v.DENSITY), *size)
    return report.derive(v.SURGE_FREQUENCY, vibration.surge_frequency, body.rate, mass)


def _of_the_helix(
    report: Report, wire: Wire, body: PlainCoils, pitch: Known | None, preload: Known
) -> float | Lacking:
    """The first axial mode, or why it is not known."""
    D = body.mean_diameter
    d = body.wire_diameter
    Na = body.active_coils
    E = wire.get(v.YOUNGS_MODULUS)
    G = wire.need(v.SHEAR_MODULUS)
    if pitch is None or E is None:
        missing = "Young’s modulus" if pitch else "The free length"
        return Lacking(f"{missing} would give the helix’s own.")
    if conflict := buckling.moduli_conflict(report, E, G):
        return Lacking(conflict)
    if not helix.TURNS.holds(Na) or pitch > helix.STEEPEST * D:
        return Lacking("The mode solver does not cover this helix.")
    report.effort += helix.EFFORT
    try:
        found = modes.solve(Helix(d, D, Na, pitch * Na, E, G, wire.need(v.DENSITY), False, preload))
    except Buckled:
        return _BUCKLED
    return (
        found.first_axial.frequency if found.first_axial else Lacking("No mode is clearly axial.")
    )
