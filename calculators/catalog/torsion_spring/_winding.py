"""A torsion spring's rate and working points."""

from typing import NamedTuple

from calculators import variables as v
from calculators._inputs import agreement
from calculators._inputs.coil import Coil
from calculators._inputs.wire import Wire
from calculators.catalog.torsion_spring import _variables as own
from calculators.physics import coil, loading, torsion
from calculators.physics.arithmetic import at_least, difference
from calculators.report import InputError, Missing, Report
from calculators.units.measures import COILS
from calculators.variables import Known

FRICTIONS = {"handbook": "10.8, with friction", "none": "10.2, without"}
_CONSTANTS = {
    "handbook": "10.8 a turn, as in handbooks and catalogues, which allows for friction",
    "none": "64 a radian (10.2 a turn), from beam theory without friction",
}


class Shape(NamedTuple):
    leg_1: Known
    leg_2: Known
    coil_gap: Known
    friction: str
    stress_correction: str
    body_coils: Known | None = None
    body_length: Known | None = None
    arbor_diameter: Known | None = None
    attached_inertia: Known | None = None


class Twists(NamedTuple):
    moment_1: Known | None = None
    angle_1: Known | None = None
    moment_2: Known | None = None
    angle_2: Known | None = None


class Wound(NamedTuple):
    d: Known
    D: Known
    bore: Known
    spring_index: Known
    stress_factor: Known
    active_coils: Known
    length: Known
    rate: Known
    body_coils: Known
    has_room_for_wire: bool
    """False if thicker wire would narrow the bore around an arbor."""


class Point(NamedTuple):
    name: str
    angle: Known
    moment: Known
    stress: Known
    given: Known
    """The angle or the moment, whichever was typed."""

    @property
    def is_by_angle(self) -> bool:
        return self.given is self.angle


def find(report: Report, given: Coil, shape: Shape, wire: Wire) -> Wound:
    d, D = given.diameters(report)
    bore = report.derive(v.INNER_DIAMETER, difference, D, d)
    if shape.arbor_diameter and at_least(shape.arbor_diameter, bore):
        message = (
            f"This does not fit the bore, which is {report.limit(bore, 'arbor_diameter')} at rest."
        )
        raise InputError("arbor_diameter", message)
    Nb = shape.body_coils or _coils_in(report, shape, d)
    Na = report.derive(v.ACTIVE_COILS, torsion.active_coils, Nb, shape.leg_1, shape.leg_2, D)
    constant = f"The rate constant is {_CONSTANTS[shape.friction]}."
    report.notes.append(constant)
    c = report.state(own.RATE_CONSTANT(torsion.RATE_CONSTANTS[shape.friction]), constant)
    k = report.derive(own.ANGULAR_RATE, torsion.rate, wire.need(v.YOUNGS_MODULUS), d, c, D, Na)
    length = report.derive(v.BODY_LENGTH, torsion.body_length, d, Nb, shape.coil_gap)
    agreement.require(report, shape.body_length, length, "the wire and the coils")
    C = report.derive(v.SPRING_INDEX, coil.spring_index, D, d)
    K = v.STRESS_FACTOR(1)
    if shape.stress_correction == "inner":
        K = report.derive(v.STRESS_FACTOR, torsion.bending_factor, C)
    has_room = shape.arbor_diameter is None or given.measured_at == "inner"
    return Wound(d, D, bore, C, K, Na, length, k, Nb, has_room)


def _coils_in(report: Report, shape: Shape, d: Known) -> Known:
    if shape.body_length is None:
        raise Missing("body_coils", "Enter the body coils, or the body length.")
    Nb = report.derive(v.BODY_COILS, torsion.body_coils, shape.body_length, d, shape.coil_gap)
    if not COILS.holds(Nb):
        message = (
            f"This holds {max(Nb, 0):.4g} coils. The range is {COILS.describe(report.system)}."
        )
        raise InputError("body_length", message)
    return Nb


def leg_angle(report: Report, shape: Shape) -> Known | None:
    """A count that follows from a measured length is too rough to give the part of a turn."""
    if shape.body_coils is None:
        return None
    remark = "180° for whole coils, less the part of a turn. Winding the spring closes it."
    return report.state(own.LEG_ANGLE(torsion.leg_angle(shape.body_coils)), remark)


def points(report: Report, spring: Wound, given: Twists) -> list[Point]:
    found = []
    each = [(given.moment_1, given.angle_1), (given.moment_2, given.angle_2)]
    for n, (M, angle) in enumerate(each):
        if M is not None:
            typed = M
            angle = report.derive(own.ANGLES[n], loading.deflection, M, spring.rate)
        elif angle is not None:
            typed = angle
            M = report.derive(own.MOMENTS[n], loading.force, spring.rate, angle)
        else:
            continue
        # Each coil takes the same share of the angle, however many are in the body.
        if (
            torsion.wound_bore(
                spring.D, 1, torsion.body_turns(angle, 1, spring.active_coils), spring.d
            )
            <= 0
        ):
            message = f"Winding it by {report.text(angle)} would close the bore. Check the unit."
            raise InputError(typed.variable.name, message)
        stress = report.derive(
            own.BENDING_STRESSES[n], torsion.bending_stress, spring.stress_factor, M, spring.d
        )
        found.append(Point(f"Point {n + 1}", angle, M, stress, typed))
    return found
