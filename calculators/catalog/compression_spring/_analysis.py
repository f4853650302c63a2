"""Every number in the check of a compression spring. `_verdicts` puts them into words."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import buckling, cures, fatigue, geometry, resonance, room, static
from calculators._checks.buckling import Stability, Stroke
from calculators._checks.coils import PlainCoils
from calculators._checks.cures import Cures
from calculators._checks.fatigue import Fatigue
from calculators._checks.room import Room
from calculators._checks.static import Point, Static
from calculators._inputs import agreement
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Duty, Points
from calculators._inputs.wire import Wire
from calculators.physics import coil, loading, vibration
from calculators.physics.arithmetic import at_least, difference, total
from calculators.report import InputError, Lacking, Report
from calculators.variables import Known


class Shape(NamedTuple):
    rate: Known
    outer_at_solid: Known
    bore: Known
    outer: Known
    total_coils: Known
    pitch: Known
    spring_index: Known
    stress_factor: Known


class Motion(NamedTuple):
    surge: Known
    mass: Known


class Analysis(NamedTuple):
    """A part that could not be calculated holds the reason, as text."""

    mean_diameter: Known
    shape: Shape
    points: list[Point]
    solid: Point
    working: Point | None
    """The point with the larger force, if there is any force."""
    static: Static | Lacking
    fatigue: Fatigue | Lacking
    stability: Stability | Lacking
    motion: Motion | Lacking
    active_coils: float = 0
    safe_force: Known | None = None
    space: Room = Room(0, 0)
    cures: Cures = cures.UNDER_A_FORCE

    @property
    def stroke(self) -> Stroke:
        at = self.working or self.solid
        return Stroke(at.name, at.deflection, self.solid.deflection, self.working is not None)

    def reaches(self, point: Point) -> bool:
        """A point past solid has no length."""
        return at_least(self.solid.deflection, point.deflection)


class Body(NamedTuple):
    """The spring without its loads."""

    wire_diameter: Known
    mean_diameter: Known
    active_coils: Known
    free_length: Known
    solid_length: Known
    shape: Shape


def analyse(
    report: Report,
    given: Coil,
    wire: Wire,
    work: Points,
    demands: Demands,
    duty: Duty,
    rate: Known | None = None,
    solid_length: Known | None = None,
) -> Analysis:
    body = describe(report, given, wire, demands, rate, solid_length)
    return loaded(report, body, wire, work, demands, duty)


def describe(
    report: Report,
    given: Coil,
    wire: Wire,
    demands: Demands,
    rate: Known | None,
    solid_length: Known | None = None,
) -> Body:
    """Without a count of coils, the rate gives it, or else the solid length."""
    d, D = given.diameters(report)
    G = wire.need(v.SHEAR_MODULUS)
    L0 = given.need("free_length")
    if rate and not given.is_counted:
        k = rate
        Na = geometry.coils_for(report, rate, G, d, D)
        report.carried = report.typed(Na)
        report.notes.append(f"This rate takes {report.text(Na)} active coils.")
        Nt = given.total(report, Na)
    elif solid_length and not given.is_counted:
        counted = given.counted_from(report, solid_length)
        Na = counted.active(report)
        Nt = counted.total(report, Na)
        k = report.derive(v.RATE, coil.rate, G, d, D, Na)
        report.carried = report.typed(Na)
    else:
        Na = given.active(report)
        Nt = given.total(report, Na)
        k = report.derive(v.RATE, coil.rate, G, d, D, Na)
        agreement.require(report, rate, k, f"the diameters and {Na:g} active coils")
    if solid_length:
        Ls = given.stated_solid_length(report, solid_length, Na, Nt)
    else:
        Ls = given.solid_length(report, Nt)
    p = given.pitch(report, Ls, Na)
    outer = report.derive(v.OUTER_DIAMETER, total, D, d)
    widest = report.derive(v.OUTER_SOLID, coil.outer_diameter_solid, D, p, d)
    bore = report.derive(v.INNER_DIAMETER, difference, D, d)
    C = report.derive(v.SPRING_INDEX, coil.spring_index, D, d)
    K = static.stress_factor(report, demands, C)
    return Body(d, D, Na, L0, Ls, Shape(k, widest, bore, outer, Nt, p, C, K))


def loaded(
    report: Report,
    body: Body,
    wire: Wire,
    work: Points,
    demands: Demands,
    duty: Duty,
    stop: Known | None = None,
) -> Analysis:
    """`stop` is a length at which something else ends the travel, before the coils touch."""
    d, D, Na, L0, Ls, shape = body
    k = shape.rate
    C = shape.spring_index
    K = shape.stress_factor
    shortest = stop or Ls
    points = []
    working = None
    for n in (0, 1):
        if load := _load(report, work, n, k, L0, Ls):
            length, deflection, force = load
            stress = report.derive(v.STRESSES[n], coil.shear_stress, K, force, D, d)
            points.append(Point(f"Point {n + 1}", length, deflection, force, stress))
            if stress > (working.stress if working else 0):
                working = points[-1]
    force = report.derive(v.FORCE_SOLID, loading.force_at_length, k, L0, shortest)
    stress = report.derive(v.STRESS_SOLID, coil.shear_stress, K, force, D, d)
    solid = Point("Solid", shortest, v.DEFLECTION(L0 - shortest), force, stress)

    Sut = wire.strength(report)
    coils = PlainCoils(K, D, d, C, Na, k)
    space = Room(L0 - Ls, coils.least_gap(report), room.rule(demands))
    found, safe = static.analyse(report, wire, demands, Sut, coils, space, working, solid)
    return Analysis(
        D,
        shape,
        points,
        solid,
        working,
        found,
        fatigue.in_coils(report, wire, demands, Sut, [at.stress for at in points if working]),
        buckling.analyse(report, wire, D, L0, duty.end_condition),
        _motion(report, wire, duty, shape, d, D, Na),
        Na,
        safe,
        space,
        cures.for_one_spring(work, working.force if working else None),
    )


def _load(
    report: Report, work: Points, n: int, k: Known, L0: Known, Ls: Known
) -> tuple[Known, Known, Known] | None:
    """The length, deflection and force at a working point, from whichever is given."""
    force, length = work.each[n]
    if force is not None:
        x = report.derive(v.DEFLECTIONS[n], loading.deflection, force, k)
        if not at_least(L0 - Ls, x):  # no length to show
            return v.LENGTHS[n](L0 - x), x, force
        return report.derive(v.LENGTHS[n], difference, L0, x), x, force
    if length is None:
        return None
    if not at_least(L0, length):
        message = f"This is longer than the free length, {report.text(L0)}."
        raise InputError(length.variable.name, message)
    if at_least(length, L0):
        length = length.variable(L0)
    x = report.derive(v.DEFLECTIONS[n], difference, L0, length)
    return length, x, report.derive(v.FORCES[n], loading.force, k, x)


def _motion(
    report: Report, wire: Wire, duty: Duty, shape: Shape, d: Known, D: Known, Na: Known
) -> Motion | Lacking:
    density = wire.get(v.DENSITY)
    if density is None:
        return resonance.NEEDS_DENSITY
    length = report.derive(
        v.WIRE_LENGTH, coil.pitched_wire_length, D, shape.pitch, Na, shape.total_coils
    )
    mass = report.derive(v.SPRING_MASS, coil.wire_mass, density, d, length)
    active = report.derive(v.ACTIVE_MASS, coil.mass, density, d, D, Na)
    formula = vibration.surge_formula(duty.one_end_free)
    return Motion(report.derive(v.SURGE_FREQUENCY, formula, shape.rate, active), mass)
