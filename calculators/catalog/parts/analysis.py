"""Every number in the check of a compression spring. `verdicts` puts them into words."""

from typing import NamedTuple

from calculators import variables as v
from calculators.catalog.parts import buckling, geometry, resonance
from calculators.forms.material import MaterialInputs
from calculators.physics import coil, loading, stability, strength, vibration
from calculators.physics.arithmetic import at_least, difference, product, ratio, total
from calculators.report import InputError, Report
from calculators.variables import Known

_CORRECTIONS = {"wahl": coil.wahl_factor, "bergstraesser": coil.bergstraesser_factor}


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


def analyse(form: MaterialInputs, report: Report) -> Analysis:
    d, D = geometry.diameters(form, report)
    Na, L0 = form.known("active_coils"), form.known("free_length")
    Nt = geometry.total_coils(form, report)
    k = report.derive(v.RATE, coil.rate, form.material_value(v.SHEAR_MODULUS), d, D, Na)
    Ls = geometry.solid_length(form, report, Nt)
    p = geometry.pitch(form, report, Ls)
    outer = report.derive(v.OUTER_DIAMETER, total, D, d)
    widest = report.derive(v.OUTER_SOLID, coil.outer_diameter_solid, D, p, d)
    bore = report.derive(v.INNER_DIAMETER, difference, D, d)
    C = report.derive(v.SPRING_INDEX, coil.spring_index, D, d)
    correction = _CORRECTIONS.get(form.chosen("stress_correction"))
    K = report.derive(v.STRESS_FACTOR, correction, C) if correction else v.STRESS_FACTOR(1)

    points, working = [], None
    for n in (0, 1):
        if load := _load(form, report, n, k, L0):
            stress = report.derive(v.STRESSES[n], coil.shear_stress, K, load[2], D, d)
            points.append(Point(f"Point {n + 1}", *load, stress))
            if stress > (working.stress if working else 0):
                working = points[-1]
    force = report.derive(v.FORCE_SOLID, loading.force_at_length, k, L0, Ls)
    stress = report.derive(v.STRESS_SOLID, coil.shear_stress, K, force, D, d)
    solid = Point("Solid", Ls, v.DEFLECTION(L0 - Ls), force, stress)

    Sut = form.wire_strength(d, report)
    return Analysis(
        D,
        Shape(k, widest, bore, outer, Nt, p, C, K),
        points,
        solid,
        working,
        _static(form, report, Sut, working or solid) if Sut else form.why_no_strength(),
        _fatigue(form, report, Sut, d, points if working else []),
        _stability(form, report, D, L0),
        _motion(form, report, k, d, D, Na, Nt),
    )


def _load(
    form: MaterialInputs, report: Report, n: int, k: Known, L0: Known
) -> tuple[Known, Known, Known] | None:
    """The length, deflection and force at a working point, from whichever is given."""
    if (force := form.optional(v.FORCES[n].name)) is not None:
        x = report.derive(v.DEFLECTIONS[n], loading.deflection, force, k)
        return report.derive(v.LENGTHS[n], difference, L0, x), x, force
    if (length := form.optional(v.LENGTHS[n].name)) is None:
        return None
    if not at_least(L0, length):
        message = f"This is longer than the free length, {report.text(L0)}."
        raise InputError(length.variable.name, message)
    if at_least(length, L0):
        length = length.variable(L0)
    x = report.derive(v.DEFLECTIONS[n], difference, L0, length)
    return length, x, report.derive(v.FORCES[n], loading.force, k, x)


def _static(form: MaterialInputs, report: Report, Sut: Known, at: Point) -> Static:
    share = form.material_value(v.ALLOWABLE_SHARE)
    allowable = report.derive(v.ALLOWABLE_STRESS, product, share, Sut)
    return Static(
        Sut, share, allowable, report.derive(v.STATIC_SAFETY, ratio, allowable, at.stress)
    )


def _fatigue(
    form: MaterialInputs, report: Report, Sut: Known | None, d: Known, points: list[Point]
) -> Fatigue | str:
    peened = form.ticked("shot_peened")
    if len(points) < 2:
        return "enter both working points. Force 1 is 0 if the spring unloads fully."
    if not form.is_steel():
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


def _stability(form: MaterialInputs, report: Report, D: Known, L0: Known) -> Stability | str:
    stable = buckling.stable_length(form, report, D)
    if isinstance(stable, str):
        return stable
    if stable >= L0:
        return Stability(stable, None)
    E, G = form.material_value(v.YOUNGS_MODULUS), form.material_value(v.SHEAR_MODULUS)
    c = report.derive(v.BUCKLING_COEFFICIENT, stability.buckling_coefficient, E, G)
    limit = report.derive(v.BUCKLING_DEFLECTION, stability.buckling_deflection, L0, c, stable)
    return Stability(stable, limit)


def _motion(
    form: MaterialInputs, report: Report, k: Known, d: Known, D: Known, Na: Known, Nt: Known
) -> Motion | str:
    density = form.available(v.DENSITY)
    if density is None:
        return "enter the density under “More inputs”."
    mass = report.derive(v.SPRING_MASS, coil.mass, density, d, D, Nt)
    active = report.derive(v.ACTIVE_MASS, coil.mass, density, d, D, Na)
    formula = vibration.surge_formula(resonance.one_end_free(form))
    return Motion(report.derive(v.SURGE_FREQUENCY, formula, k, active), mass)
