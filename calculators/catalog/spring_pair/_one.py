"""The inputs of one spring of a pair, and their twins for the second."""

from collections.abc import Mapping
from copy import copy
from typing import Any

from django import forms

from calculators import variables as v
from calculators.catalog.spring_pair import _variables as own
from calculators.catalog.spring_pair._variables import SECOND
from calculators.forms import groups
from calculators.forms.fields import Choice, Value, Way
from calculators.forms.material import HEAT, MaterialInputs
from calculators.units import measures
from calculators.units.fields import Unreadable

SAME = "same"
MAY_BE_THE_SAME = ("material", "end_type", "measured_at")
PROPERTIES = "shear_modulus youngs_modulus density tensile_strength allowable_share"
_SIZES = "wire_diameter coil_diameter spring_index counted active_coils total_coils"
_FOR_A_COIL = (
    f"measured_at end_type {groups.MATERIAL} guide end_condition operating_frequency separation "
    "design_life fatigue_method safety_factor stress_correction shot_peened set_removed rules"
)
TWINNED = (
    *f"given rate free_length solid_length {_SIZES}".split(),
    *MAY_BE_THE_SAME,
    *MaterialInputs.overrides,
)
"""Each spring has its own of these. The other inputs hold for both."""


class One(MaterialInputs, groups.RuleInputs, groups.DutyInputs, groups.CoilInputs):
    given = Way(
        "I know",
        {"coil": ("Its dimensions", _SIZES), "rate": ("Its rate", "rate solid_length")},
        "Dimensions add the checks.",
        otherwise="Or give its rate.",
    )
    rate = groups.rate("Of this spring alone.")
    free_length = groups.free_length(optional=True)
    solid_length = Value(v.SOLID_LENGTH, measures.LENGTH, "With its coils closed.", optional=True)
    end_condition = groups.end_condition("fixed-fixed", "fixed-hinged", "hinged-hinged")
    guide = groups.guide()
    stress_correction = groups.stress_correction()
    shot_peened = groups.shot_peened()
    set_removed = groups.set_removed()

    sections = {"Material": f"{HEAT} {PROPERTIES} wire_family fatigue_shares peened_shares steel"}
    only = {name: {"given": ("coil", "several")} for name in _FOR_A_COIL.split()}
    only["design_life"] |= {"fatigue_method": ("material",)}
    needs = ("shear_modulus",)


def of_the_second(inputs: Mapping[str, str]) -> dict[str, str]:
    return {SECOND + name if name in TWINNED else name: text for name, text in inputs.items()}


class _SecondValue(Value):
    def to_python(self, value: Any) -> float | None:
        """A listing that is typed here fills the second spring's inputs."""
        try:
            return super().to_python(value)
        except Unreadable as error:
            fixes = (fix._replace(inputs=of_the_second(fix.inputs)) for fix in error.fixes)
            raise Unreadable(error.args[0], fixes) from None


def twin(name: str) -> forms.Field:
    """The second spring's input of this name."""
    field = copy(One.base_fields[name])
    if name == "free_length" or name in MAY_BE_THE_SAME:
        field.help_text = "If it differs from the first one’s."
    if isinstance(field, Value):
        variable = own.second(field.variable)
        words = str(field.help_text)
        optional = not field.required
        sliders = field.sliders
        return _SecondValue(variable, field.measure, words, optional=optional, sliders=sliders)
    if isinstance(field, Way):
        field.inputs = {way: frozenset(SECOND + n for n in ns) for way, ns in field.inputs.items()}
        field.owned = frozenset(SECOND + each for each in field.owned)
    elif isinstance(field, Choice) and name in MAY_BE_THE_SAME:
        field.options = {SAME: "The same", **field.options}
        field.default = SAME
    field.label = (
        "Of the second, I know" if name == "given" else own.second_label(name, str(field.label))
    )
    return field
