"""Every check of a compression spring at once."""

from calculators import variables as v
from calculators.catalog.calculator import Calculator
from calculators.catalog.parts import geometry, resonance, verdicts
from calculators.catalog.parts.verdicts import Point
from calculators.charts import loads, spring
from calculators.forms import groups
from calculators.forms.fields import Choice, Value
from calculators.forms.material import MaterialInputs
from calculators.physics import coil, loading, vibration
from calculators.physics.arithmetic import at_least, difference, total
from calculators.report import InputError, Report, Table
from calculators.units import measures
from calculators.variables import Known

_CORRECTIONS = {"wahl": coil.wahl_factor, "bergstraesser": coil.bergstraesser_factor}


class Form(MaterialInputs, groups.DutyInputs, groups.EndInputs, groups.CoilInputs):
    free_length = groups.free_length()
    force_1 = Value(v.FORCES[0], measures.FORCE, "As fitted. 0 if it unloads fully.", optional=True)
    length_1 = Value(v.LENGTHS[0], measures.LENGTH, "In place of force 1.", optional=True)
    force_2 = Value(v.FORCES[1], measures.FORCE, "At the end of the stroke.", optional=True)
    length_2 = Value(v.LENGTHS[1], measures.LENGTH, "In place of force 2.", optional=True)
    end_condition = groups.end_condition()
    stress_correction = Choice(
        "Stress correction",
        {"wahl": "Wahl", "bergstraesser": "Bergsträsser", "none": "None"},
        "For the curvature of the wire.",
    )
    safety_factor = groups.safety_factor(1.2, "Required of static strength and fatigue.")
    shot_peened = groups.shot_peened()

    sections = {
        "Spring": "wire_diameter coil_diameter active_coils free_length measured_at end_type material",
        "Working points": "force_1 length_1 force_2 length_2",
        "Duty": "end_condition operating_frequency",
    }
    folded = (
        "total_coils separation safety_factor stress_correction shot_peened shear_modulus "
        "youngs_modulus density tensile_strength allowable_share steel"
    )
    needs = ("shear_modulus",)

    def clean(self) -> None:
        super().clean()
        for n in "12":
            if self.text(f"force_{n}") and self.text(f"length_{n}"):
                self.refuse(f"length_{n}", f"Give force {n} or length {n}, not both: empty one.")


def calculate(form: Form, report: Report) -> None:
    d, D = geometry.diameters(form, report)
    Na, Nt, L0 = (
        form.known("active_coils"),
        geometry.total_coils(form, report),
        form.known("free_length"),
    )
    k = report.derive(v.RATE, coil.rate, form.material_value(v.SHEAR_MODULUS), d, D, Na)
    Ls = geometry.solid_length(form, report, Nt)
    p = geometry.pitch(form, report, Ls)
    geometry.note_steep_pitch(report, p, D)
    outer = report.derive(v.OUTER_DIAMETER, total, D, d)
    widest = report.derive(v.OUTER_SOLID, coil.outer_diameter_solid, D, p, d)
    bore = report.derive(v.INNER_DIAMETER, difference, D, d)
    C = geometry.spring_index(report, d, D)
    correction = _CORRECTIONS.get(form.chosen("stress_correction"))
    K = report.derive(v.STRESS_FACTOR, correction, C) if correction else v.STRESS_FACTOR(1)

    points = [point for n in (0, 1) if (point := _working_point(form, report, n, k, K, d, D))]
    force_solid = report.derive(v.FORCE_SOLID, loading.force_at_length, k, L0, Ls)
    stress_solid = report.derive(v.STRESS_SOLID, coil.shear_stress, K, force_solid, D, d)
    solid = Point("Solid", Ls, v.DEFLECTION(L0 - Ls), force_solid, stress_solid)
    report.give(k, widest, bore, outer, Nt, p, C, K)
    _tabulate(report, L0, points, solid)
    report.draw(spring.coil, d, D, Na, Nt, L0)
    report.draw(loads.force_line, k, {at.name: at.deflection for at in (*points, solid)}, L0)

    working = max((at for at in points if at.force), key=lambda at: at.force, default=None)
    Sut = form.wire_strength(d, report)
    report.give(Sut)
    verdicts.static_strength(form, report, Sut, working, solid)
    verdicts.clearance(report, working, solid)
    verdicts.fatigue(form, report, Sut, points)
    verdicts.buckling(form, report, D, working, solid)
    _surge(form, report, k, d, D, Nt)


def _working_point(
    form: Form, report: Report, n: int, k: Known, K: Known, d: Known, D: Known
) -> Point | None:
    L0 = form.known("free_length")
    force, length = form.optional(v.FORCES[n].name), form.optional(v.LENGTHS[n].name)
    if length is not None:
        if not at_least(L0, length):
            message = f"This is longer than the free length, {report.text(L0)}."
            raise InputError(length.variable.name, message)
        x = report.derive(v.DEFLECTIONS[n], difference, L0, length.variable(min(length, L0)))
        force = report.derive(v.FORCES[n], loading.force, k, x)
    elif force is not None:
        x = report.derive(v.DEFLECTIONS[n], loading.deflection, force, k)
        length = report.derive(v.LENGTHS[n], difference, L0, x)
    else:
        return None
    stress = report.derive(v.STRESSES[n], coil.shear_stress, K, force, D, d)
    return Point(f"Point {n + 1}", length, x, force, stress)


def _tabulate(report: Report, L0: Known, points: list[Point], solid: Point) -> None:
    for point in points:
        report.give(*point[1:])
    report.give(solid.length, solid.force, solid.stress)
    free = Point("Free", L0, v.DEFLECTION(0), v.FORCE(0), v.STRESS(0))
    columns = ("At", "Length", "Deflection", "Force", "Stress")
    report.tables.append(Table("Working points", columns, [free, *points, solid]))


def _surge(form: Form, report: Report, k: Known, d: Known, D: Known, Nt: Known) -> None:
    density = form.available(v.DENSITY)
    if density is None:
        report.not_checked("separation", "Separation", "enter the density under “More inputs”.")
        return
    mass = report.derive(v.SPRING_MASS, coil.mass, density, d, D, Nt)
    active = report.derive(v.ACTIVE_MASS, coil.mass, density, d, D, form.known("active_coils"))
    f = report.derive(
        v.SURGE_FREQUENCY, vibration.surge_formula(resonance.one_end_free(form)), k, active
    )
    highest, times = resonance.separation(form, report, f)
    if times is None:
        reason = (
            f"enter an operating frequency. Up to {report.text(highest)} would keep clear of surge."
        )
        report.not_checked("separation", "Separation", reason)
    report.give(f, mass)


CALCULATOR = Calculator(
    slug="compression-spring",
    name="Spring check",
    question="Is this compression spring fit for its job?",
    description="Check a whole compression spring at its working points: strength, room before "
    "solid, fatigue, buckling, surge and fit.",
    form=Form,
    calculate=calculate,
    examples={
        "Return spring": "wire_diameter=2.5&coil_diameter=20&active_coils=7&free_length=50"
        "&material=music-wire&force_1=50&force_2=140&operating_frequency=10",
        "Valve spring": "wire_diameter=4&coil_diameter=25&active_coils=5&free_length=48"
        "&material=chrome-silicon&length_1=41&length_2=32&shot_peened=1"
        "&operating_frequency=2000 rpm&separation=13",
        "One that buckles": "wire_diameter=1&coil_diameter=8&active_coils=20&free_length=65"
        "&material=stainless-302&force_1=5&force_2=18",
    },
)
