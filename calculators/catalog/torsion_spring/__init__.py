"""Every check of a helical torsion spring."""

from calculators import variables as v
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Duty
from calculators.catalog.calculator import Calculator, Focus, Group, Likeness, Listing
from calculators.catalog.torsion_spring import _checks, _drawing, _replacing, _winding
from calculators.catalog.torsion_spring import _variables as own
from calculators.charts import loads
from calculators.forms import groups
from calculators.forms.fields import Choice, Value, Way
from calculators.forms.material import HEAT, MaterialInputs
from calculators.report import Meaning, Report, Table
from calculators.units import measures
from calculators.units.formatting import significant
from calculators.units.vocabulary import ANGLE


class Form(MaterialInputs, groups.FatigueInputs, groups.DutyInputs, groups.DiameterInputs):
    given = Way(
        "Size given by",
        {"coils": ("Count coils", "body_coils"), "length": ("Give length", "body_length")},
        "Door springs are sold by length.",
        several=("several", "Give both"),
        otherwise="Or give the body length.",
        beside=True,
    )
    body_coils = groups.body_coils()
    body_length = Value(v.BODY_LENGTH, measures.LENGTH, "The coils alone, at rest.")
    leg_1 = Value(
        own.LEGS[0], measures.LENGTH_OR_NONE, "From the coil to where it is held.", default=0
    )
    leg_2 = Value(
        own.LEGS[1], measures.LENGTH_OR_NONE, "From the coil to where it is loaded.", default=0
    )
    coil_gap = Value(own.COIL_GAP, measures.LENGTH_OR_NONE, "0 if it is close wound.", default=0)
    arbor_diameter = Value(
        own.ARBOR_DIAMETER, measures.LENGTH, "The pin or shaft inside it.", optional=True
    )
    friction = Choice(
        "Rate constant",
        _winding.FRICTIONS,
        "Catalogues use 10.8. Without friction it is 6 % stiffer.",
    )
    stress_correction = Choice(
        "Stress correction",
        {"inner": "For the coil’s inside", "none": "None"},
        "Makers leave it out for a static load.",
    )
    attached_inertia = Value(
        own.ATTACHED_INERTIA,
        measures.INERTIA,
        "Of what it turns, for its frequency.",
        optional=True,
    )
    moment_1 = Value(
        own.MOMENTS[0], measures.MOMENT, "As fitted. 0 if it unloads fully.", optional=True
    )
    angle_1 = Value(
        own.ANGLES[0], measures.ANGLE, "In place of moment 1. Or type turns.", optional=True
    )
    moment_2 = Value(own.MOMENTS[1], measures.MOMENT, "Fully wound.", optional=True)
    angle_2 = Value(
        own.ANGLES[1], measures.ANGLE, "In place of moment 2. From rest.", optional=True
    )

    sections = {
        "Spring": (
            "wire_diameter coil_diameter given body_coils body_length measured_at leg_1 leg_2 "
            "material arbor_diameter"
        ),
        "Duty": "moment_1 angle_1 moment_2 angle_2 design_life",
    }
    folded = (
        "operating_frequency "
        "coil_gap friction stress_correction attached_inertia separation safety_factor "
        f"spring_index {HEAT} youngs_modulus density tensile_strength wire_family fatigue_shares"
    )
    needs = ("youngs_modulus",)

    def clean(self) -> None:
        super().clean()
        groups.refuse_both(self, "moment", "angle")


def calculate(form: Form, report: Report) -> None:
    wire = form.wire.in_service(report)
    shape = form.hand_over(_winding.Shape)
    spring = _winding.find(report, form.hand_over(Coil), shape, wire)
    points = _winding.points(report, spring, form.hand_over(_winding.Twists))
    working = max((at for at in points if at.moment), key=lambda at: at.moment, default=None)
    report.beside = own.RATE_PER_TURN(spring.rate)
    report.give(spring.rate, report.beside, spring.active_coils, spring.length, spring.bore)
    report.give(spring.spring_index, spring.stress_factor, _winding.leg_angle(report, shape))
    for point in points:
        report.give(point.angle, point.moment, point.stress)
    if points:
        rows = [
            (
                at.name,
                at.angle,
                significant(at.angle / ANGLE["turn"], trim=True),
                at.moment,
                at.stress,
            )
            for at in points
        ]
        report.tables.append(
            Table("Working points", ("At", "Angle", "Turns", "Moment", "Stress"), rows)
        )

    angles = {point.name: float(point.angle) for point in points}
    legs = shape.leg_1, shape.leg_2
    report.draw(
        _drawing.draw,
        spring.d,
        spring.D,
        spring.body_coils,
        legs,
        angles,
        shape.arbor_diameter,
    )
    _checks.spring_index(report, shape, spring)
    largest = _checks.strength(report, wire, form.hand_over(Demands), spring, points, working)
    marks = angles | ({loads.LARGEST: largest / spring.rate} if largest else {})
    report.draw(loads.moment_line, spring.rate, marks)
    report.charts.insert(1, report.charts.pop())
    _checks.wound_up(report, shape, spring, working)
    _checks.frequencies(report, wire, form.hand_over(Duty), shape, spring)
    report.carried = None
    if report.goal is None:
        _replacing.offer(form, report, spring, points, largest)


CALCULATOR = Calculator(
    slug="torsion-spring",
    name="Torsion spring",
    question="What moment does this torsion spring give, and will it last?",
    description="The rate of a torsion spring per degree and per turn, with its stress, fatigue, "
    "fit on the arbor and frequencies.",
    form=Form,
    calculate=calculate,
    focus=Focus(
        answer="moment_2 angle_2 moment_1 angle_1",
        shown="rate_per_turn leg_angle max_moment static_safety fatigue_safety "
        "loaded_inner_diameter",
        needs="moment_2 angle_2",
    ),
    examples={
        "Hinge": "wire_diameter=2&coil_diameter=18&body_coils=8.25&leg_1=30&leg_2=30"
        "&arbor_diameter=13&material=music-wire&angle_1=30&angle_2=100&design_life=1e6",
        "Clothes peg": "wire_diameter=1.2&coil_diameter=5&body_coils=6.45&leg_1=15&leg_2=15"
        "&material=hard-drawn&angle_1=20&angle_2=40&design_life=1e5",
        "Garage door": "units=imperial&wire_diameter=0.2625&coil_diameter=2&measured_at=inner"
        "&body_coils=180&arbor_diameter=1&material=door-spring-wire&angle_1=0.5 turns"
        "&angle_2=7 turns&design_life=1e4",
    },
    kinds=(),
    meanings={
        "arbor": Meaning(
            "free on its arbor",
            "it nearly grips its arbor",
            "it grips its arbor",
            cures="arbor_diameter coil_diameter",
        ),
    },
    listing=Listing(
        place=110,
        group=Group.STRONG,
        hint="With its legs and arbor",
        icon="M26 40H4M26 40a11 11 0 1 1 9.5-5.5M26 36a7 7 0 1 1 6-3.5M36.5 32 44 6",
        springs=(
            Likeness(
                "Torsion spring",
                "Wound, with legs: a peg or a garage door",
                "M10 42h38a13 13 0 1 0-9-3.6M48 37a8 8 0 1 0-8-8M57.5 38 86 8",
            ),
        ),
    ),
)
