"""Every check of a compression spring at once."""

from collections.abc import Mapping, Sequence
from functools import partial

from calculators import variables as v
from calculators._checks.static import Point
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Duty, Points
from calculators._inputs.spring import Query, Spring, with_coil
from calculators.catalog.calculator import Calculator, Focus, Group, Likeness, Listing
from calculators.catalog.compression_spring import (
    _order,
    _replacing,
    _tolerances,
    _uncounted,
    _verdicts,
)
from calculators.catalog.compression_spring._analysis import analyse
from calculators.charts import loads, spring
from calculators.forms import groups
from calculators.forms.fields import Choice, Value, Way
from calculators.forms.material import HEAT, MaterialInputs
from calculators.report import Cell, Report, Table
from calculators.units import measures


class Form(
    MaterialInputs, groups.RuleInputs, groups.PointInputs, groups.DutyInputs, groups.CoilInputs
):
    counted = Way(
        "Coils counted",
        groups.COUNTS | {"rate": ("Give rate", "rate")},
        "Catalogues list the total, or only the rate.",
        several=("both", "Give several"),
        beside=True,
    )
    rate = groups.rate("It gives the count of coils.")
    free_length = groups.free_length()
    solid_length = Value(
        v.SOLID_LENGTH, measures.LENGTH, "If it is measured, or in the catalogue.", optional=True
    )
    end_condition = groups.end_condition()
    guide = groups.guide()
    stress_correction = groups.stress_correction()
    shot_peened = groups.shot_peened()
    set_removed = groups.set_removed()
    tolerance_grade = Choice(
        "Tolerances",
        {"none": "Leave out", "1": "Grade 1, fine", "2": "Grade 2, usual", "3": "Grade 3, coarse"},
        "They go on the printed sheet for a maker.",
    )

    sections = {
        "Spring": "wire_diameter coil_diameter counted active_coils total_coils rate "
        "free_length measured_at end_type material guide",
        "Duty": "force_1 length_1 force_2 length_2 operating_frequency",
    }
    folded = (
        "design_life shot_peened set_removed tolerance_grade rules "
        "solid_length "
        "end_condition separation safety_factor stress_correction fatigue_method spring_index "
        f"{HEAT} shear_modulus youngs_modulus density tensile_strength allowable_share "
        "wire_family fatigue_shares peened_shares steel"
    )
    only = {"design_life": {"fatigue_method": ("material",)}}
    needs = ("shear_modulus",)

    def __init__(self, query: Mapping[str, str]) -> None:
        super().__init__(query)
        self.waive("active_coils", "total_coils")


def calculate(form: Form, report: Report) -> None:
    given = form.hand_over(Coil)
    demands = form.hand_over(Demands)
    duty = form.hand_over(Duty)
    wire = form.wire.in_service(report)
    grade = form.chosen("tolerance_grade")
    work = form.hand_over(Points)
    rate = form.optional("rate")
    solid_length = form.optional("solid_length")
    if not (given.is_counted or rate or solid_length):
        _uncounted.answer(report, given, wire, work, demands)
        _replacing.offer_without_a_rate(form, report, given, work)
        return
    found = analyse(report, given, wire, work, demands, duty, rate, solid_length)
    shape = found.shape
    solid = found.solid
    D = found.mean_diameter
    d = given.need("wire_diameter")
    L0 = given.need("free_length")
    report.give(*shape, solid.length, solid.force, solid.stress)
    rows: list[Sequence[Cell]] = []
    for point in found.points:
        length = point.length if found.reaches(point) else None
        report.give(length, point.deflection, point.force, point.stress)
        shown = "Past solid" if length is None else length
        rows.append((point.name, shown, point.deflection, point.force, point.stress))
    free = Point("Free", L0, v.DEFLECTION(0), v.FORCE(0), v.STRESS(0))
    columns = ("At", "Length", "Deflection", "Force", "Stress")
    report.tables.append(Table("Working points", columns, [free, *rows, solid]))
    _verdicts.every(report, given, wire, demands, duty, found)
    tolerances = None if grade == "none" else _tolerances.find(report, int(grade), found, d, L0)

    marks = {point.name: float(point.deflection) for point in found.points}
    marks[loads.SOLID] = float(solid.deflection)
    band = tolerances.at_force if tolerances else None
    report.charts[:0] = [
        partial(spring.coil, report.system, d, D, found.active_coils, shape.total_coils, L0),
        partial(loads.force_line, report.system, shape.rate, marks, L0, tolerance=band),
    ]
    report.sheet = partial(_order.sheet, report, given, wire, demands, found, tolerances)
    if report.goal is None:
        _replacing.offer(form, report, found, L0)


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
    focus=Focus(
        yes_or_no="Fit for its job?",
        shown="safe_force rated_force static_safety fatigue_safety solid_length surge_frequency",
    ),
    examples={
        "Return spring": "wire_diameter=2.5&coil_diameter=20&active_coils=7&free_length=50"
        "&material=music-wire&force_1=50&force_2=140&operating_frequency=10",
        "Valve spring": "wire_diameter=4&coil_diameter=25&active_coils=5&free_length=47"
        "&material=chrome-silicon&length_1=40&length_2=32&shot_peened=1"
        "&operating_frequency=2000 rpm&separation=13&tolerance_grade=2",
        "Car spring": "wire_diameter=13&coil_diameter=110&active_coils=7&free_length=330"
        "&material=chrome-silicon-fd&force_1=3000&force_2=4300&shot_peened=1&set_removed=1"
        "&design_life=1e6&operating_frequency=1.5",
        "Fails: buckling": "wire_diameter=1&coil_diameter=8&active_coils=20&free_length=65"
        "&material=stainless-302&force_1=5&force_2=18",
    },
    takes=_takes,
    listing=Listing(
        place=90,
        group=Group.STRONG,
        hint="Compression springs, in full",
        icon="M6 6h22M6 42h22M8 6l18 4.5l-18 4.5l18 4.5l-18 4.5l18 4.5l-18 4.5l18 4.5l-18 4.5M31"
        " 27l5 5 8-12",
        next_steps="modes surge-response shaped-spring",
        springs=(
            Likeness(
                "Compression spring",
                "Valve, die, shock or suspension coil",
                "M14 8v32l5-32 7 32 7-32 7 32 8-32 8 32 7-32 7 32 7-32 5 32V8",
            ),
        ),
    ),
)
