"""Every number in the check of a compression spring. `_verdicts` puts them into words."""

from typing import NamedTuple

from calculators import variables as v
from calculators._given.coil import Coil
from calculators._given.duty import Duty
from calculators._given.wire import Wire
from calculators.catalog._shared import buckling
from calculators.physics import coil, loading, stability, strength, vibration
from calculators.physics.arithmetic import at_least, difference, product, ratio, total
from calculators.report import InputError, Report
from calculators.variables import Known

_CORRECTIONS = {"wahl": coil.wahl_factor, "bergstraesser": coil.bergstraesser_factor}


class Work(NamedTuple):
    """The working points, and how they are judged."""

    safety_factor: Known
    stress_correction: str = "wahl"
    shot_peened: bool = False
    force_1: Known | None = None
    length_1: Known | None = None
    force_2: Known | None = None
    length_2: Known | None = None


class Shape(NamedTuple):
    rate: Known
    outer_at_solid: Known
    bore: Known
    outer: Known
    total_coils: Known
    pitch: Known
    spring_index: Known
    stress_factor: Known


class Point(NamedTuple):
    name: str
    length: Known
    deflection: Known
    force: Known
    stress: Known


class Static(NamedTuple):
    tensile_strength: Known
    share: Known
    allowable: Known
    safety: Known


class Fatigue(NamedTuple):
    endurance: Known
    ultimate: Known
    mean: Known
    amplitude: Known
    safety: Known


class Stability(NamedTuple):
    stable_length: Known
    buckling_deflection: Known | None


class Motion(NamedTuple):
    surge: Known
    mass: Known


class Analysis(NamedTuple):
    """A part that lacked data is the reason why."""

    mean_diameter: Known
    shape: Shape
    points: list[Point]
    solid: Point
    working: Point | None
    """The point with the larger force, if there is any force."""
    static: Static | str
    fatigue: Fatigue | str
    stability: Stability | str
    motion: Motion | str
    active_coils: float = 0


def analyse(report: Report, given: Coil, wire: Wire, work: Work, duty: Duty) -> Analysis:
    d, D = given.diameters(report)
    Na, L0 = given.active(report), given.need("free_length")
    Nt = given.total(report, Na)
    k = report.derive(v.RATE, coil.rate, wire.need(v.SHEAR_MODULUS), d, D, Na)
    Ls = given.solid_length(report, Nt)
    p = given.pitch(report, Ls, Na)
    outer = report.derive(v.OUTER_DIAMETER, total, D, d)
    widest = report.derive(v.OUTER_SOLID, coil.outer_diameter_solid, D, p, d)
    bore = report.derive(v.INNER_DIAMETER, difference, D, d)
    C = report.derive(v.SPRING_INDEX, coil.spring_index, D, d)
    correction = _CORRECTIONS.get(work.stress_correction)
    K = report.derive(v.STRESS_FACTOR, correction, C) if correction else v.STRESS_FACTOR(1)

    points, working = [], None
    for n in (0, 1):
        if load := _load(report, work, n, k, L0):
            stress = report.derive(v.STRESSES[n], coil.shear_stress, K, load[2], D, d)
            points.append(Point(f"Point {n + 1}", *load, stress))
            if stress > (working.stress if working else 0):
                working = points[-1]
    force = report.derive(v.FORCE_SOLID, loading.force_at_length, k, L0, Ls)
    stress = report.derive(v.STRESS_SOLID, coil.shear_stress, K, force, D, d)
    solid = Point("Solid", Ls, v.DEFLECTION(L0 - Ls), force, stress)

    Sut = wire.strength(report)
    return Analysis(
        D,
        Shape(k, widest, bore, outer, Nt, p, C, K),
        points,
        solid,
        working,
        _static(report, wire, Sut, working or solid)
        if Sut
        else wire.why_no_strength(report.system),
        _fatigue(report, wire, work.shot_peened, Sut, d, points if working else []),
        _stability(report, wire, duty, D, L0),
        _motion(report, wire, duty, k, d, D, Na, Nt),
        Na,
    )


def _load(
    report: Report, work: Work, n: int, k: Known, L0: Known
) -> tuple[Known, Known, Known] | None:
    """The length, deflection and force at a working point, from whichever is given."""
    if (force := (work.force_1, work.force_2)[n]) is not None:
        x = report.derive(v.DEFLECTIONS[n], loading.deflection, force, k)
        return report.derive(v.LENGTHS[n], difference, L0, x), x, force
    if (length := (work.length_1, work.length_2)[n]) is None:
        return None
    if not at_least(L0, length):
        message = f"This is longer than the free length, {report.text(L0)}."
        raise InputError(length.variable.name, message)
    if at_least(length, L0):
        length = length.variable(L0)
    x = report.derive(v.DEFLECTIONS[n], difference, L0, length)
    return length, x, report.derive(v.FORCES[n], loading.force, k, x)


def _static(report: Report, wire: Wire, Sut: Known, at: Point) -> Static:
    share = wire.need(v.ALLOWABLE_SHARE)
    allowable = report.derive(v.ALLOWABLE_STRESS, product, share, Sut)
    return Static(
        Sut, share, allowable, report.derive(v.STATIC_SAFETY, ratio, allowable, at.stress)
    )


def _fatigue(
    report: Report, wire: Wire, peened: bool, Sut: Known | None, d: Known, points: list[Point]
) -> Fatigue | str:
    if len(points) < 2:
        return "enter both working points. Force 1 is 0 if the spring unloads fully."
    if not wire.is_steel:
        return "the fatigue data holds for steel only. Ask the maker, or test the spring."
    if not strength.fatigue_data_covers(d):
        limit = report.text(v.WIRE_DIAMETER(strength.FATIGUE_WIRE_LIMIT))
        return f"the fatigue data holds for wire under {limit}. Ask the maker, or test the spring."
    if Sut is None:
        return "it needs the tensile strength."
    if not strength.goodman_applies(Sut, peened):
        return "this wire is weaker than the spring steels that the fatigue data comes from."

    low, high = sorted((points[0].stress, points[1].stress))
    Ssa, Ssm = strength.endurance_point(peened)
    amplitude = report.derive(v.STRESS_AMPLITUDE, strength.amplitude, high, low)
    mean = report.derive(v.MEAN_STRESS, strength.mean, high, low)
    Ssu = report.derive(v.ULTIMATE_SHEAR, strength.ultimate_shear_strength, Sut)
    point = v.ENDURANCE_AMPLITUDE(Ssa), v.ENDURANCE_MEAN(Ssm)
    Sse = report.derive(v.ENDURANCE_LIMIT, strength.endurance_limit, *point, Ssu)
    safety = report.derive(v.FATIGUE_SAFETY, strength.fatigue_safety, amplitude, Sse, mean, Ssu)
    return Fatigue(Sse, Ssu, mean, amplitude, safety)


def _stability(report: Report, wire: Wire, duty: Duty, D: Known, L0: Known) -> Stability | str:
    stable = buckling.stable_length(report, wire, D, duty.end_condition)
    if isinstance(stable, str):
        return stable
    if stable >= L0:
        return Stability(stable, None)
    E, G = wire.need(v.YOUNGS_MODULUS), wire.need(v.SHEAR_MODULUS)
    c = report.derive(v.BUCKLING_COEFFICIENT, stability.buckling_coefficient, E, G)
    limit = report.derive(v.BUCKLING_DEFLECTION, stability.buckling_deflection, L0, c, stable)
    return Stability(stable, limit)


def _motion(
    report: Report, wire: Wire, duty: Duty, k: Known, d: Known, D: Known, Na: Known, Nt: Known
) -> Motion | str:
    density = wire.get(v.DENSITY)
    if density is None:
        return "enter the density under “More inputs”."
    mass = report.derive(v.SPRING_MASS, coil.mass, density, d, D, Nt)
    active = report.derive(v.ACTIVE_MASS, coil.mass, density, d, D, Na)
    formula = vibration.surge_formula(duty.one_end_free)
    return Motion(report.derive(v.SURGE_FREQUENCY, formula, k, active), mass)
