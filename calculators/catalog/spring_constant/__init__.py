"""The rate of compression, extension and leaf springs, and what they can carry."""

from collections.abc import Mapping

from calculators import variables as v
from calculators._checks.meanings import SHARED, SMALL, STRENGTH
from calculators._inputs.coil import Coil
from calculators._inputs.spring import Query, Spring, under_its_largest_force, with_coil
from calculators.catalog.calculator import Calculator, Focus, Group, Likeness, Listing
from calculators.catalog.spring_constant import _coil, _leaf
from calculators.catalog.spring_constant import _variables as own
from calculators.catalog.spring_constant._capacity import Load
from calculators.forms import groups
from calculators.forms.fields import Choice, Slider, Value
from calculators.forms.material import HEAT, MaterialInputs
from calculators.physics import vibration
from calculators.report import Report
from calculators.units import measures


def _for_types(types: tuple[str, ...], names: str) -> dict[str, dict[str, tuple[str, ...]]]:
    return {name: {"spring_type": types} for name in names.split()}


class Form(MaterialInputs, groups.CoilInputs):
    spring_type = Choice(
        "Kind of spring",
        {"compression": "Compression", "extension": "Extension", "leaf": "Leaf"},
        "Each has inputs of its own.",
    )
    free_length = groups.free_length(optional=True)
    guide = groups.guide()
    initial_tension = Value(
        v.INITIAL_TENSION, measures.FORCE, "The force at which the coils begin to part.", default=0
    )
    length = Value(
        own.LENGTH,
        measures.LENGTH,
        "From clamp to load, or the whole span.",
        sliders={"metric": Slider(10, 1600, 5), "imperial": Slider(0.5, 64, 0.25)},
    )
    width = Value(
        own.WIDTH,
        measures.LENGTH,
        "Across one leaf.",
        sliders={"metric": Slider(1, 120, 1), "imperial": Slider(0.05, 5, 0.05)},
    )
    thickness = Value(
        own.THICKNESS,
        measures.THICKNESS,
        "Of one leaf, not of the stack.",
        sliders={"metric": Slider(0.1, 20, 0.1), "imperial": Slider(0.005, 0.8, 0.005)},
    )
    leaf_support = groups.support("A vehicle’s spring is loaded at the centre.")
    full_leaves = Value(own.FULL_LEAVES, measures.LEAVES, "Leaves that reach the tip.", default=1)
    graduated_leaves = Value(
        own.GRADUATED_LEAVES, measures.LEAVES, "Leaves that shorten in equal steps.", default=0
    )
    bending_share = Value(
        v.BENDING_SHARE,
        measures.STRENGTH_SHARE,
        "Allowable bending stress over tensile strength.",
        default=0.6,
    )
    force = Value(v.FORCE, measures.FORCE, "For deflection, energy and stress.", optional=True)
    attached_mass = Value(v.ATTACHED_MASS, measures.MASS, "For its frequency.", optional=True)
    safety_factor = groups.safety_factor(
        1.5, "Largest force over safe force. Type one to require it."
    )

    sections = {
        "Spring": "spring_type material wire_diameter coil_diameter counted active_coils "
        "total_coils free_length measured_at end_type initial_tension length width thickness "
        "leaf_support full_leaves graduated_leaves",
        "Load": "force",
    }
    folded = (
        f"attached_mass guide safety_factor spring_index {HEAT} shear_modulus youngs_modulus "
        "tensile_strength allowable_share bending_share wire_family"
    )
    only = (
        _for_types(
            ("compression", "extension"),
            f"{groups.DIAMETERS} counted active_coils total_coils "
            "shear_modulus allowable_share wire_family",
        )
        | _for_types(("compression",), "end_type free_length guide")
        | _for_types(("compression", "leaf"), "youngs_modulus")
        | _for_types(("extension",), "initial_tension")
        | _for_types(
            ("leaf",),
            "length width thickness leaf_support full_leaves graduated_leaves bending_share",
        )
    )

    def __init__(self, query: Mapping[str, str]) -> None:
        super().__init__(query)
        self.waive("active_coils", "total_coils")

    def applies(self, name: str) -> bool:
        # All of an extension spring's coils are active, so beside them a total adds nothing.
        if name == "total_coils" and self.chosen("spring_type") == "extension":
            return super().applies(name) and not (
                self.applies("active_coils") and self.text("active_coils")
            )
        return super().applies(name)

    def needed(self) -> tuple[str, ...]:
        return ("youngs_modulus" if self.chosen("spring_type") == "leaf" else "shear_modulus",)


def calculate(form: Form, report: Report) -> None:
    wire = form.wire.in_service(report)
    if form.chosen("spring_type") == "leaf":
        _leaf.answer(report, form.hand_over(_leaf.Leaves), wire, form.hand_over(Load))
    else:
        _coil.answer(report, form.hand_over(Coil), wire, form.hand_over(Load))
    k = report.results[0]
    if (mass := form.optional("attached_mass")) and k.variable is v.RATE:
        report.give(report.derive(v.NATURAL_FREQUENCY, vibration.natural_frequency, k, mass))
        report.notes.append("The frequency is √(k/M)/2π, which leaves out the spring’s own mass.")


def _takes(spring: Spring) -> Query | None:
    query = with_coil(spring)
    return query and query | under_its_largest_force(spring)


_LEAF = "length=1000&width=50&thickness=8"
CALCULATOR = Calculator(
    slug="spring-constant",
    name="Spring constant",
    question="How stiff is my spring, and what can it carry?",
    description="The rate of a compression, extension or leaf spring, with its deflection, "
    "stress, stored energy and safe force.",
    form=Form,
    calculate=calculate,
    focus=Focus(
        beside="safe_force",
        shown="deflection stress energy max_force solid_length natural_frequency",
    ),
    examples={
        "Compression": "wire_diameter=4.5&coil_diameter=28&active_coils=8&free_length=85"
        f"&material=music-wire&force=100&{_LEAF}",
        "Extension": "spring_type=extension&wire_diameter=2&coil_diameter=16&active_coils=20"
        "&initial_tension=20&force=50&attached_mass=0.5&material=music-wire",
        "Trailer leaf": f"spring_type=leaf&{_LEAF}&leaf_support=centre-loaded&full_leaves=2"
        "&graduated_leaves=6&material=spring-steel&tensile_strength=1300&force=5000",
    },
    takes=_takes,
    kinds=("compression", "extension"),
    meanings={
        "force": STRENGTH._replace(
            fails="it cannot carry this force",
            cures="force wire_diameter coil_diameter thickness width",
            measures="stress",
        ),
        "small_deflection": SMALL._replace(cures="force thickness length"),
        "buckling": SHARED["buckling"]._replace(
            cures="free_length coil_diameter", measures="deflection"
        ),
    },
    listing=Listing(
        place=20,
        group=Group.STIFF,
        hint="From its dimensions",
        icon="M12 43h24M12 17h24M15 17l18 4.3l-18 4.3l18 4.3l-18 4.3l18 4.3l-18 4.3M24 3v10m-4-4"
        " 4 4 4-4",
        next_steps="compression-spring extension-spring natural-frequency load-and-rate",
        prominent=True,
        springs=(
            Likeness(
                "Leaf spring",
                "Trailer or cart spring, or a flat strip",
                "M12 13a3.5 3.5 0 1 0-3 4q39 24 78 0a3.5 3.5 0 1 0-3-4M20 27.5q28 13 56 0M32 36.5"
                "q16 5 32 0M48 25v18",
                "Trailer leaf",
            ),
        ),
    ),
)
