"""A round bar or tube as a spring: twisted, bent, or as an anti-roll bar."""

from calculators._checks.meanings import SMALL, STRENGTH
from calculators._inputs.duty import Demands
from calculators.catalog.bar_spring import _anti_roll, _bent, _drawing, _section, _twisted
from calculators.catalog.bar_spring._bar import Bar, Load
from calculators.catalog.bar_spring._form import LOADS
from calculators.catalog.bar_spring._form import Form as Form
from calculators.catalog.calculator import Calculator, Focus, Group, Likeness, Listing
from calculators.report import Report


def calculate(form: Form, report: Report) -> None:
    section = form.hand_over(_section.Section).with_bore(report)
    length = form.optional("length")
    if not length:
        _section.answer(report, section)
        return
    body = Bar(section.bar_diameter, section.bore, length)
    load = form.hand_over(Load)
    demands = form.hand_over(Demands)
    body.require_possible(report)
    wire = form.wire.in_service(report)
    loading = form.chosen("loading")
    if loading == "torsion":
        _twisted.answer(report, body, form.optional("arm_length"), wire, load, demands)
    elif loading == "anti-roll":
        _anti_roll.answer(report, body, form.hand_over(_anti_roll.Bends), wire, load, demands)
    else:
        _bent.answer(report, body, form.chosen("leaf_support"), wire, load, demands)
    report.give(*_section.compare(report, section))


CALCULATOR = Calculator(
    slug="bar-spring",
    name="Bar spring",
    question="How stiff is this torsion bar, anti-roll bar or wire?",
    description="The rate, stress, largest load and frequencies of a torsion bar or sway bar, "
    "solid or hollow, and of a round wire or rod in bending.",
    form=Form,
    calculate=calculate,
    focus=Focus(
        shown="stiffness_ratio force deflection moment angle stress max_force natural_frequency"
    ),
    examples={
        "Torsion bar": "bar_diameter=22&length=1000&arm_length=350&force=1700"
        "&material=spring-steel-hot-rolled",
        "Under a car’s corner": "bar_diameter=22&length=1000&arm_length=350&force=1700"
        "&attached_mass=173&material=spring-steel-hot-rolled&set_removed=1",
        "Anti-roll bar": "loading=anti-roll&bar_diameter=22&length=900&arm_length=250"
        "&arm_true_length=300&bush_span=800&deflection=80&material=spring-steel-hot-rolled",
        "Tube against solid": "loading=anti-roll&bar_diameter=28&wall=4&compared_diameter=24"
        "&material=spring-steel-hot-rolled",
        "Boot lid rod": "bar_diameter=8&length=1000&angle=65&material=oil-tempered",
        "Wire in bending": "loading=bending&bar_diameter=1&length=60&force=1.2&material=music-wire",
    },
    kinds=(),
    main_chart=_drawing.PLAN,
    meanings={
        "static_strength": STRENGTH._replace(
            warns="it may be too weak for its load",
            cures=f"bar_diameter {' '.join(LOADS)} attached_mass",
        ),
        "small_deflection": SMALL._replace(
            warns="it moves too far for the formula", cures=f"{' '.join(LOADS)} bar_diameter"
        ),
    },
    listing=Listing(
        place=114,
        group=Group.OTHER,
        hint="Twisted, or bent",
        icon="M4 38l6-18q1-3 4-3h20q3 0 4 3l6 18M16 13v8M32 13v8M21 8q6-3 6 9t-6 9",
        next_steps="natural-frequency launch-and-drop",
        springs=(
            Likeness(
                "Anti-roll bar",
                "Sway bar or stabiliser, solid or hollow",
                "M8 40l9-22q1-3 5-3h52q4 0 5 3l9 22M30 10v10M34 10v10M62 10v10M66 10v10",
                "Anti-roll bar",
            ),
            Likeness(
                "Torsion bar",
                "Straight, and twisted by an arm",
                "M12 4v24M6 10l6-4M6 18l6-4M6 26l6-4M12 13h64v29h6V13zM12 19h64M50 5q7 11 0 22",
            ),
            Likeness(
                "Straight wire or rod",
                "Bent like a beam: a whisker or an aerial",
                "M12 6v26M6 10l6-4M6 18l6-4M6 26l6-4M12 17q44 0 72 22M84 10v20m-4-5 4 5 4-5",
                "Wire in bending",
            ),
        ),
    ),
)
