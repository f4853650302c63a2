"""The requirements of a search."""

from collections.abc import Mapping
from dataclasses import replace
from math import pi

from django.core.exceptions import ValidationError

from calculators import variables as v
from calculators.catalog.design_search import _variables as own
from calculators.catalog.extension_spring._hooks import KINDS as HOOKS
from calculators.catalog.torsion_spring import _variables as twist
from calculators.catalog.torsion_spring._winding import FRICTIONS
from calculators.forms import groups
from calculators.forms._origins import EXAMPLE, names_in
from calculators.forms.fields import Choice, Slider, Value, Way
from calculators.forms.material_set import MaterialSetInputs
from calculators.physics import coil
from calculators.units import measures, quantities
from calculators.units.measures import Measure
from calculators.units.reading import measured_at

ORDERS = {"light": "Lightest", "short": "Shortest", "fast": "Highest surge frequency"}
ANGULAR_RATE = Measure(quantities.ANGULAR_RATE, 1e-9, 1e6, 0.3)
_POINTS = ("force_1", "length_1", "length_2")


def _for(kinds: str, names: str) -> dict[str, dict[str, tuple[str, ...]]]:
    return {name: {"spring_type": tuple(kinds.split())} for name in names.split()}


def _suited_to_its_kind(query: Mapping[str, str]) -> Mapping[str, str]:
    """The example's two lengths change places when the visitor changes the kind of spring."""
    names = ("force_2", *_POINTS)
    if not set(names) <= set(names_in(query.get(EXAMPLE, ""))):
        return query
    if query.get("spring_type") == "torsion":
        return query
    try:
        F2, F1, L1, L2 = (float(query.get(name, "")) for name in names)
    except ValueError:
        return query
    if ((F2 - F1) * (L2 - L1) > 0) == (query.get("spring_type") == "extension"):
        return query
    return {**query, "length_1": query["length_2"], "length_2": query["length_1"]}


class Form(MaterialSetInputs, groups.RuleInputs, groups.DutyInputs):
    spring_type = Choice(
        "Kind of spring",
        {"compression": "Compression", "extension": "Extension", "torsion": "Torsion"},
        "It pushes, pulls or turns.",
    )
    given = Way(
        "I know",
        {
            "lengths": ("Two forces at two lengths", "length_1 length_2"),
            "rate": ("The rate and a force", "rate travel length_1 length_2"),
        },
        "Two such points give the rate.",
        exclusive=True,
    )
    rate = groups.rate("The rate that you want.")
    force_2 = Value(
        v.FORCES[1], measures.WORKING_FORCE, "The largest in work.", label="Working force"
    )
    force_1 = Value(
        v.FORCES[0],
        measures.FORCE,
        "As fitted. With it, fatigue counts.",
        optional=True,
        label="Least force",
    )
    length_1 = Value(
        v.LENGTHS[0],
        measures.LENGTH,
        "Seat to seat, or inside the hooks.",
        optional=True,
        label="Fitted length",
    )
    length_2 = Value(
        v.LENGTHS[1],
        measures.LENGTH,
        "At the working force.",
        optional=True,
        label="Working length",
    )
    travel = Value(
        v.TRAVEL,
        measures.LENGTH,
        "Between the two forces, in place of the rate.",
        optional=True,
        label="Stroke",
    )
    moment_2 = Value(
        twist.MOMENTS[1],
        replace(measures.MOMENT, zero=False),
        "The largest in work.",
        label="Working moment",
    )
    angle_2 = Value(
        twist.ANGLES[1],
        replace(measures.ANGLE, zero=False),
        "At that moment, from rest. Or type turns.",
        label="Working angle",
    )
    angular_rate = Value(twist.ANGULAR_RATE, ANGULAR_RATE, "In place of the angle.", optional=True)
    moment_1 = Value(
        twist.MOMENTS[0],
        measures.MOMENT,
        "As fitted. With it, fatigue counts.",
        optional=True,
        label="Least moment",
    )
    arbor_diameter = Value(
        twist.ARBOR_DIAMETER, measures.LENGTH, "The pin or shaft inside it.", optional=True
    )
    max_body_length = Value(
        own.MAX_BODY_LENGTH, measures.LENGTH, "The coils alone, wound up.", optional=True
    )
    leg_angle = Value(
        twist.LEG_ANGLE,
        replace(measures.ANGLE, high=2 * pi),
        "0° is parallel, and 180° in line.",
        optional=True,
        label="Angle between the legs",
    )
    leg_1 = Value(
        twist.LEGS[0], measures.LENGTH_OR_NONE, "From the coil to where it is held.", default=0
    )
    leg_2 = Value(
        twist.LEGS[1], measures.LENGTH_OR_NONE, "From the coil to where it is loaded.", default=0
    )
    friction = Choice("Rate constant", FRICTIONS, "Catalogues use 10.8.")
    hook_type = Choice("Hooks", HOOKS, "With lengths, they may be made longer.")
    max_outer_diameter = Value(
        own.MAX_OUTER,
        measures.DIAMETER,
        "Your hole, less its clearance.",
        optional=True,
        sliders={"metric": Slider(2, 200, 0.5), "imperial": Slider(0.1, 8, 0.02)},
    )
    min_inner_diameter = Value(
        own.MIN_INNER, measures.DIAMETER, "Your rod, plus its clearance.", optional=True
    )
    max_free_length = Value(own.MAX_FREE_LENGTH, measures.LENGTH, "With no load.", optional=True)
    max_solid_length = Value(
        own.MAX_SOLID_LENGTH, measures.LENGTH, "With all coils touching.", optional=True
    )
    guide = groups.guide()
    wire_series = groups.wire_series()
    prefer = Choice("Best is", ORDERS, "The order of the list.")
    rate_tolerance = Value(
        own.RATE_TOLERANCE, measures.TOLERANCE, "Either way. 0.03 is 3 %.", default=0.03
    )
    end_type = groups.end_type()
    end_condition = groups.end_condition()
    set_removed = groups.set_removed()
    shot_peened = groups.shot_peened()
    min_index = Value(
        own.MIN_INDEX, measures.INDEX, "Down to 3 can be made.", default=coil.EASY_INDEX[0]
    )
    max_index = Value(
        own.MAX_INDEX, measures.INDEX, "The search goes up to 20.", default=coil.EASY_INDEX[1]
    )

    sections = {
        "Duty": "spring_type given rate travel force_1 length_1 force_2 length_2 "
        "moment_1 moment_2 angle_2 angular_rate design_life operating_frequency",
        "Room": "max_outer_diameter min_inner_diameter arbor_diameter max_free_length "
        "max_body_length guide hook_type leg_angle leg_1 leg_2",
        "Choice": "material prefer",
    }
    folded = (
        "temperature max_solid_length rules shot_peened set_removed "
        "wire_series rate_tolerance safety_factor end_type end_condition friction separation "
        "fatigue_method min_index max_index"
    )
    only = {
        "design_life": {"fatigue_method": ("material",)},
        **_for("compression", "guide rules set_removed end_type end_condition"),
        **_for("extension", "hook_type"),
        **_for(
            "compression extension",
            "given rate travel force_1 length_1 force_2 length_2 "
            "min_inner_diameter max_free_length max_solid_length shot_peened",
        ),
        **_for(
            "torsion",
            "moment_1 moment_2 angle_2 angular_rate arbor_diameter max_body_length "
            "leg_angle leg_1 leg_2 friction",
        ),
    }

    def __init__(self, query: Mapping[str, str]) -> None:
        super().__init__(_suited_to_its_kind(query))
        if self.text("travel") or all(map(self.text, _POINTS)):
            self.waive("rate")
        if self.text("angular_rate"):
            self.waive("angle_2")
        if "given" in self.fields and self.chosen("given") == "lengths":
            for name in _POINTS:
                self.fields[name].required = True

    @property
    def unit_sizes(self) -> dict[str, float]:
        """Of each value's unit in this unit system, also where it does not apply."""
        return {
            name: field.measure.quantity.own[self.system].size
            for name, field in self.base_fields.items()
            if isinstance(field, Value)
        }

    def implied(self, name: str) -> str:
        has_lengths = self.text("length_1") or self.text("length_2")
        if name == "given" and self.applies(name) and self.text("force_2") and not has_lengths:
            return "rate"
        return super().implied(name)

    def clean(self) -> None:
        super().clean()
        if self.is_missing("length_1"):
            self.add_error("length_1", ValidationError("Or give the rate.", "required"))
        if self.is_missing("angle_2"):
            self.add_error("angle_2", ValidationError("Or give the rate.", "required"))
        for name, place in (("max_outer_diameter", "outer"), ("min_inner_diameter", "inner")):
            if name in self.fields and measured_at(self.text(name)) == "mean":
                message = (
                    f"This limits the {place} diameter. A mean one cannot stand for it, as the "
                    "wire is still to be chosen."
                )
                self.refuse(name, message)
