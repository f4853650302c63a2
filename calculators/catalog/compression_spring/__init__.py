"""Every check of a compression spring at once."""

from calculators import variables as v
from calculators._given.coil import Coil
from calculators._given.duty import Duty
from calculators._given.spring import Query, Spring, with_coil
from calculators.catalog._shared import geometry
from calculators.catalog.calculator import Calculator
from calculators.catalog.compression_spring import _verdicts
from calculators.catalog.compression_spring._analysis import Point, Work, analyse
from calculators.charts import loads, spring
from calculators.forms import groups
from calculators.forms.fields import Choice, Value
from calculators.forms.material import MaterialInputs
from calculators.report import Report, Table
from calculators.units import measures


class Form(MaterialInputs, groups.DutyInputs, groups.CoilInputs):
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
        "Spring": "wire_diameter coil_diameter counted active_coils total_coils free_length "
        "measured_at end_type material end_condition",
        "Duty": "force_1 length_1 force_2 length_2 operating_frequency shot_peened",
    }
    folded = (
        "separation safety_factor stress_correction shear_modulus "
        "youngs_modulus density tensile_strength allowable_share steel"
    )
    needs = ("shear_modulus",)

    def clean(self) -> None:
        super().clean()
        for n in "12":
            if self.text(f"force_{n}") and self.text(f"length_{n}"):
                self.refuse(f"length_{n}", f"Give force {n} or length {n}, not both: empty one.")


def calculate(form: Form, report: Report) -> None:
    given, work, duty = form.hand_over(Coil), form.hand_over(Work), form.hand_over(Duty)
    found = analyse(report, given, form.wire, work, duty)
    shape, solid, D, L0 = found.shape, found.solid, found.mean_diameter, given.need("free_length")
    report.give(*shape, solid.length, solid.force, solid.stress)
    for point in found.points:
        report.give(*point[1:])
    free = Point("Free", L0, v.DEFLECTION(0), v.FORCE(0), v.STRESS(0))
    columns = ("At", "Length", "Deflection", "Force", "Stress")
    report.tables.append(Table("Working points", columns, [free, *found.points, solid]))
    geometry.note_steep_pitch(report, shape.pitch, D)

    d, Na = given.need("wire_diameter"), found.active_coils
    report.draw(spring.coil, d, D, Na, shape.total_coils, L0)
    marks = {point.name: float(point.deflection) for point in (*found.points, solid)}
    report.draw(loads.force_line, shape.rate, marks, L0)

    geometry.check_index(report, shape.spring_index)
    _verdicts.static_strength(report, work, found)
    _verdicts.clearance(report, found)
    _verdicts.fatigue(report, work, found)
    _verdicts.buckling(report, found)
    _verdicts.surge(report, duty, found)


def _takes(spring: Spring) -> Query | None:
    query = with_coil(spring)
    return query | {"force_2": query["force"]} if query and "force" in query else query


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
        "Valve spring": "wire_diameter=4&coil_diameter=25&active_coils=5&free_length=46"
        "&material=chrome-silicon&length_1=39&length_2=31&shot_peened=1"
        "&operating_frequency=2000 rpm&separation=13",
        "One that buckles": "wire_diameter=1&coil_diameter=8&active_coils=20&free_length=65"
        "&material=stainless-302&force_1=5&force_2=18",
    },
    takes=_takes,
)
