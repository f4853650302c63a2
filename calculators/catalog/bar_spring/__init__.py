"""A straight round bar or tube as a spring: twisted, or bent."""

from dataclasses import replace

from calculators import variables as v
from calculators._checks.meanings import SMALL, STRENGTH
from calculators._inputs.duty import Demands
from calculators.catalog.bar_spring import _bent, _twisted
from calculators.catalog.bar_spring import _variables as own
from calculators.catalog.bar_spring._bar import Bar, Load
from calculators.catalog.calculator import Calculator, Focus, Group, Likeness, Listing
from calculators.forms import groups
from calculators.forms.fields import Choice, Flag, Value
from calculators.forms.material import HEAT, MaterialInputs
from calculators.report import Offer, Report
from calculators.units import measures

_BORE = replace(measures.THICKNESS, zero=True)
_LOADS = ("force", "deflection", "moment", "angle")
_ONLY = {
    "torsion": "arm_length moment angle attached_inertia set_removed shear_modulus allowable_share",
    "bending": "leaf_support youngs_modulus",
}


class Form(MaterialInputs):
    loading = Choice(
        "The bar is", {"torsion": "Twisted", "bending": "Bent"}, "An anti-roll bar is twisted."
    )
    bar_diameter = Value(own.DIAMETER, measures.WIRE, "Outside, without paint.")
    bore = Value(own.BORE, _BORE, "The inner diameter of a tube.", default=0)
    length = Value(own.LENGTH, measures.LENGTH, "Of the part that twists or bends.")
    arm_length = Value(own.ARM, measures.LENGTH, "From the axis, square to it.", optional=True)
    leaf_support = groups.support("A cantilever is clamped at one end.")
    force = Value(v.FORCE, measures.FORCE, "Give any one load.", optional=True)
    deflection = Value(
        v.DEFLECTION, measures.LENGTH_OR_NONE, "Where the force acts.", optional=True
    )
    moment = Value(own.MOMENT, measures.MOMENT, "The torque. You can type Nm.", optional=True)
    angle = Value(own.ANGLE, measures.ANGLE, "Of one end against the other.", optional=True)
    attached_mass = Value(
        v.ATTACHED_MASS, measures.MASS, "Where the force acts. Its weight is added.", optional=True
    )
    attached_inertia = Value(
        own.ATTACHED_INERTIA,
        measures.INERTIA,
        "Of what it turns, for its frequency.",
        optional=True,
    )
    set_removed = Flag("Set removed", "The maker overtwists it once. It then works one way only.")
    safety_factor = groups.safety_factor(1.2, "For the strength. Type one to require it.")

    sections = {
        "Bar": "loading material bar_diameter bore length arm_length leaf_support",
        "Load": "force deflection moment angle attached_mass",
    }
    folded = (
        f"attached_inertia set_removed safety_factor {HEAT} shear_modulus youngs_modulus density "
        "tensile_strength allowable_share wire_family"
    )
    only = {name: {"loading": (way,)} for way, names in _ONLY.items() for name in names.split()}
    sized_by = "bar_diameter"

    def needed(self) -> tuple[str, ...]:
        return tuple(filter(self.applies, ("shear_modulus", "youngs_modulus")))

    def clean(self) -> None:
        super().clean()
        given = [name for name in _LOADS if name in self.fields and self.text(name)]
        if len(given) > 1:
            offers = [
                Offer(f"Keep the {kept}", {name: "" for name in given if name != kept})
                for kept in given
            ]
            message = f"Give one load, and the others follow. Keep the {' or the '.join(given)}."
            self.refuse(given[-1], message, offers)


def calculate(form: Form, report: Report) -> None:
    body = form.hand_over(Bar)
    load = form.hand_over(Load)
    demands = form.hand_over(Demands)
    body.require_possible(report)
    wire = form.wire.in_service(report)
    if form.chosen("loading") == "torsion":
        _twisted.answer(report, body, form.optional("arm_length"), wire, load, demands)
    else:
        _bent.answer(report, body, form.chosen("leaf_support"), wire, load, demands)


CALCULATOR = Calculator(
    slug="bar-spring",
    name="Bar spring",
    question="How stiff is this torsion bar, anti-roll bar or wire?",
    description="The rate, stress, largest load and frequencies of a torsion bar or sway bar, "
    "solid or hollow, and of a round wire or rod in bending.",
    form=Form,
    calculate=calculate,
    focus=Focus(shown="force deflection moment angle stress max_force natural_frequency"),
    examples={
        "Torsion bar": "bar_diameter=22&length=1000&arm_length=350&force=1700"
        "&material=spring-steel-hot-rolled",
        "Under a car’s corner": "bar_diameter=22&length=1000&arm_length=350&force=1700"
        "&attached_mass=173&material=spring-steel-hot-rolled&set_removed=1",
        "Hollow anti-roll bar": "bar_diameter=24&bore=16&length=900&arm_length=250&deflection=50"
        "&material=spring-steel-hot-rolled",
        "Boot lid rod": "bar_diameter=8&length=1000&angle=65&material=oil-tempered",
        "Wire in bending": "loading=bending&bar_diameter=1&length=60&force=1.2&material=music-wire",
    },
    kinds=(),
    meanings={
        "static_strength": STRENGTH._replace(
            warns="it may be too weak for its load",
            cures=f"bar_diameter {' '.join(_LOADS)} attached_mass",
        ),
        "small_deflection": SMALL._replace(
            warns="it moves too far for the formula", cures=f"{' '.join(_LOADS)} bar_diameter"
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
                "Torsion bar",
                "Sway bar, anti-roll bar",
                "M8 40l9-22q1-3 5-3h52q4 0 5 3l9 22M30 10v10M34 10v10M62 10v10M66 10v10",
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
