"""The requirements of a search."""

from collections.abc import Mapping

from calculators import variables as v
from calculators.catalog.design_search import _variables as own
from calculators.forms import groups
from calculators.forms.fields import Choice, Slider, Value
from calculators.forms.material_set import MaterialSetInputs
from calculators.physics import coil
from calculators.units import measures
from calculators.units.reading import measured_at

ORDERS = {"light": "Lightest", "short": "Shortest", "fast": "Highest surge frequency"}


class Form(MaterialSetInputs, groups.RuleInputs, groups.DutyInputs):
    rate = groups.rate("The rate that you want.")
    force_2 = Value(
        v.FORCES[1], measures.WORKING_FORCE, "The largest in work.", label="Working force"
    )
    force_1 = Value(
        v.FORCES[0],
        measures.FORCE,
        "Give it to require fatigue life.",
        optional=True,
        label="Least force",
    )
    travel = Value(
        v.TRAVEL,
        measures.LENGTH,
        "Between the two forces, in place of the rate.",
        optional=True,
        label="Stroke",
    )
    max_outer_diameter = Value(
        own.MAX_OUTER,
        measures.DIAMETER,
        "Your hole, less its clearance. Holds at solid too.",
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
        "Duty": "rate force_2 force_1 travel operating_frequency",
        "Room": "max_outer_diameter min_inner_diameter max_free_length guide",
        "Choice": "material prefer",
    }
    folded = (
        "design_life temperature max_solid_length rules shot_peened set_removed "
        "wire_series rate_tolerance safety_factor end_type end_condition separation "
        "fatigue_method min_index max_index"
    )
    only = {"design_life": {"fatigue_method": ("material",)}}

    def __init__(self, query: Mapping[str, str]) -> None:
        super().__init__(query)
        if self.text("travel"):
            self.waive("rate")

    def clean(self) -> None:
        super().clean()
        for name, place in (("max_outer_diameter", "outer"), ("min_inner_diameter", "inner")):
            if measured_at(self.text(name)) == "mean":
                message = (
                    f"This limits the {place} diameter. A mean one cannot stand for it, as the "
                    "wire is still to be chosen."
                )
                self.refuse(name, message)
