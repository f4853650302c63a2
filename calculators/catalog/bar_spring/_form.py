"""The inputs. Without a length, the bar is only compared with others."""

from dataclasses import replace

from calculators import variables as v
from calculators.catalog.bar_spring import _variables as own
from calculators.forms import groups
from calculators.forms.fields import Choice, Flag, Value, Way
from calculators.forms.material import HEAT, MaterialInputs
from calculators.report import Offer
from calculators.units import measures
from calculators.variables import Known

_BORE = replace(measures.THICKNESS, zero=True)
LOADS = ("force", "deflection", "moment", "angle")
_ONLY = {
    ("torsion",): "attached_inertia set_removed",
    ("torsion", "anti-roll"): "arm_length moment angle shear_modulus allowable_share",
    ("torsion", "bending"): "attached_mass",
    ("anti-roll",): "arm_true_length bush_span",
    ("anti-roll", "bending"): "youngs_modulus",
    ("bending",): "leaf_support",
}
_COMPARED = "compared_diameter compared_wall"


class Form(MaterialInputs):
    loading = Choice(
        "The bar is",
        {
            "torsion": "Straight, and twisted",
            "anti-roll": "An anti-roll bar",
            "bending": "Bent like a beam",
        },
        "An anti-roll bar twists and bends.",
    )
    bar_diameter = Value(own.DIAMETER, measures.WIRE, "Outside, without paint.")
    tube = Way(
        "A tube is given by",
        {"bore": ("By bore", "bore"), "wall": ("By wall", "wall")},
        "Sellers give the wall.",
        several=("both", "Give both"),
        beside=True,
    )
    bore = Value(own.BORE, _BORE, "Inside a tube. Empty is solid.", default=0)
    wall = Value(own.WALL, measures.THICKNESS, "Of a tube. Empty is solid.", optional=True)
    length = Value(
        own.LENGTH, measures.LENGTH, "The straight part. Empty only compares.", optional=True
    )
    arm_length = Value(own.ARM, measures.LENGTH, "From the axis, square to it.", optional=True)
    arm_true_length = Value(
        own.TRUE_ARM, measures.LENGTH, "From the corner to the link.", optional=True
    )
    bush_span = Value(own.BUSH_SPAN, measures.LENGTH, "Centre to centre.", optional=True)
    compared_diameter = Value(
        own.COMPARED_DIAMETER, measures.WIRE, "Of the same shape, to compare.", optional=True
    )
    compared_wall = Value(own.COMPARED_WALL, measures.THICKNESS, "Empty is solid.", optional=True)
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
        "Bar": "loading material bar_diameter tube bore wall length arm_length arm_true_length "
        "bush_span leaf_support",
        "Load": "force deflection moment angle attached_mass",
        "Compare": _COMPARED,
    }
    folded = (
        f"attached_inertia set_removed safety_factor {HEAT} shear_modulus youngs_modulus density "
        "tensile_strength allowable_share wire_family"
    )
    only = {name: {"loading": ways} for ways, names in _ONLY.items() for name in names.split()}
    out_of_place = {_COMPARED: {"loading": ("torsion", "bending")}}
    sized_by = "bar_diameter"

    def needed(self) -> tuple[str, ...]:
        if not self.text("length"):
            return ()
        return tuple(filter(self.applies, ("shear_modulus", "youngs_modulus")))

    @property
    def used(self) -> dict[str, Known]:
        return super().used if self.optional("length") else {}

    def placeholder(self, name: str) -> float | None:
        usual = {"arm_true_length": "arm_length", "bush_span": "length"}
        return self.optional(usual[name]) if name in usual else super().placeholder(name)

    def clean(self) -> None:
        super().clean()
        given = [name for name in LOADS if name in self.fields and self.text(name)]
        if len(given) > 1:
            offers = [
                Offer(f"Keep the {kept}", {name: "" for name in given if name != kept})
                for kept in given
            ]
            message = f"Give one load, and the others follow. Keep the {' or the '.join(given)}."
            self.refuse(given[-1], message, offers)
