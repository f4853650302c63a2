"""The inputs that calculators share."""

from collections.abc import Mapping

from calculators import variables as v
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Choice, Flag, Slider, Value, Way
from calculators.forms.material import MaterialInputs
from calculators.report import Offer
from calculators.units import measures
from calculators.units.measures import Measure
from calculators.units.quantities import SYSTEMS, System
from calculators.units.reading import counted_as
from calculators.units.reading import measured_at as marked_place

END_TYPES = {
    "closed-ground": "Closed and ground",
    "closed": "Closed, not ground",
    "open-ground": "Open and ground",
    "open": "Open, not ground",
}
GUIDES = {"none": "None", "rod": "On a rod", "bore": "In a bore"}
COUNTS = {"active": ("Count active", "active_coils"), "total": ("Count all", "total_coils")}
DIAMETERS = "wire_diameter coil_diameter spring_index measured_at"
COIL = f"{DIAMETERS} counted active_coils total_coils end_type"
TRAVELS = "spring_travel wheel_travel spring_angle"
WHEELS = "spring_travel wheel_travel tyre_rate"
MATERIAL = " ".join(("material", "temperature", *MaterialInputs.overrides))
ENDS_WITH_A_TOTAL: dict[str, dict[str, tuple[str, ...]]] = {
    "end_type": {"counted": ("total", "both")}
}
"""For a calculator that has no other use for the ends."""


def active_coils(
    optional: bool = False, help_text: str = "", measure: Measure = measures.COILS
) -> Value:
    return Value(
        v.ACTIVE_COILS,
        measure,
        help_text or "Those that flex, without the end coils.",
        optional=optional,
        sliders=dict.fromkeys(SYSTEMS, Slider(1.5, 30, 0.25)),
    )


def body_coils() -> Value:
    sliders = dict.fromkeys(SYSTEMS, Slider(2, 60, 0.25))
    return Value(v.BODY_COILS, measures.COILS, "The turns of the body alone.", sliders=sliders)


def free_length(optional: bool = False) -> Value:
    return Value(
        v.FREE_LENGTH,
        measures.LENGTH,
        "The whole length with no load.",
        optional=optional,
        sliders={"metric": Slider(5, 400, 0.5), "imperial": Slider(0.2, 16, 0.02)},
    )


def end_type() -> Choice:
    return Choice("Ends", END_TYPES, "Closed ends add two inactive coils.")


def end_condition(*offered: str) -> Choice:
    options = {
        "fixed-fixed": "Both ends fixed",
        "fixed-hinged": "One fixed, one hinged",
        "hinged-hinged": "Both ends hinged",
        "fixed-free": "One fixed, one free",
    }
    options = {name: options[name] for name in offered or options}
    return Choice("Support", options, "Flat, parallel seats count as fixed.")


def support(help_text: str) -> Choice:
    options = {"cantilever": "Cantilever", "centre-loaded": "Loaded at the centre"}
    return Choice("Support", options, help_text)


def operating_frequency() -> Value:
    return Value(
        v.OPERATING_FREQUENCY,
        measures.FREQUENCY,
        "Hz, or type rpm. For a valve, the cam’s.",
        optional=True,
    )


def separation(default: float) -> Value:
    return Value(
        v.SEPARATION,
        measures.SEPARATION,
        "Resonance over operating frequency: 5 with a mass, 13 for valves, 15 to 20 in industry.",
        default=default,
    )


def safety_factor(default: float, help_text: str) -> Value:
    return Value(v.SAFETY_FACTOR, measures.SAFETY_FACTOR, help_text, default=default)


def shot_peened() -> Flag:
    return Flag("Shot-peened", "Peening raises the fatigue strength.")


def set_removed() -> Flag:
    return Flag("Set removed", "The maker presses it solid once.")


def guide() -> Choice:
    return Choice("Guide", GUIDES, "A guided spring cannot buckle.")


def rules() -> Choice:
    options = {"handbook": "The handbook’s margins", "catalogue": "The catalogue’s rule"}
    return Choice("Judge by", options, "Catalogues load a spring harder.")


def stress_correction() -> Choice:
    options = {"wahl": "Wahl", "bergstraesser": "Bergsträsser", "none": "None"}
    return Choice("Stress correction", options, "For the curvature of the wire.")


def rate(help_text: str, optional: bool = False) -> Value:
    sliders: dict[System, Slider] = {
        "metric": Slider(0.5, 200, 0.5),
        "imperial": Slider(2, 1000, 2),
    }
    return Value(v.RATE, measures.RATE, help_text, optional=optional, sliders=sliders)


def springs() -> Value:
    return Value(v.SPRINGS, measures.SPRINGS, "Alike, and sharing the load.", default=1)


def tyre_rate() -> Value:
    return Value(v.TYRE_RATE, measures.RATE, "About 200 N/mm on a road car.", optional=True)


def wire_series() -> Choice:
    options = {
        "own": "Those of the unit system",
        "metric": "Metric",
        "inch": "Inch",
        "both": "Metric and inch",
    }
    return Choice("Wire sizes", options, "The series that your supplier stocks.")


def total_coils(optional: bool) -> Value:
    sliders = dict.fromkeys(SYSTEMS, Slider(3, 32, 0.25))
    return Value(
        v.TOTAL_COILS,
        measures.COILS,
        "Every turn, from tip to tip.",
        optional=optional,
        sliders=sliders,
    )


class EndInputs(CalculatorForm):
    """Kept for other programs. `CountInputs` has these too."""

    end_type = end_type()
    total_coils = total_coils(optional=True)


class CountInputs(CalculatorForm):
    counted = Way(
        "Coils counted",
        COUNTS,
        "Catalogues list the total.",
        several=("both", "Give both"),
        beside=True,
    )
    active_coils = active_coils()
    total_coils = total_coils(optional=False)
    end_type = end_type()

    def clean(self) -> None:
        super().clean()
        for kind, other in (("active", "total"), ("total", "active")):
            name, text = f"{kind}_coils", self.text(f"{kind}_coils")
            if name in self.fields and counted_as(text) == other:
                moved = {name: "", f"{other}_coils": text, "counted": other}
                message = f"This input takes the {kind} coils, and you typed the {other} ones."
                self.refuse(name, message, [Offer(f"Take it as the {other} coils", moved)])


class DiameterInputs(CalculatorForm):
    wire_diameter = Value(
        v.WIRE_DIAMETER,
        measures.WIRE,
        "The bare wire, without paint or plating.",
        sliders={"metric": Slider(0.1, 16, 0.05), "imperial": Slider(0.005, 0.625, 0.001)},
    )
    coil_diameter = Value(
        v.COIL_DIAMETER,
        measures.DIAMETER,
        "Calipers over the coil give the outer one.",
        sliders={"metric": Slider(1, 150, 0.5), "imperial": Slider(0.05, 6, 0.01)},
    )
    measured_at = Choice(
        "Measured at",
        {"mean": "Mean", "outer": "Outer", "inner": "Inner"},
        "Mean is the outer diameter less one wire.",
    )
    spring_index = Value(
        v.SPRING_INDEX,
        measures.ANY_INDEX,
        "Mean diameter over wire, in place of the coil diameter.",
        optional=True,
    )

    def __init__(self, query: Mapping[str, str]) -> None:
        super().__init__(query)
        if "spring_index" in self.fields and self.text("spring_index"):
            self.waive("coil_diameter")

    def implied(self, name: str) -> str:
        marked = name == "measured_at" and marked_place(self.text("coil_diameter"))
        return marked or super().implied(name)

    def clean(self) -> None:
        super().clean()
        marked, chosen = (
            marked_place(self.text("coil_diameter")),
            self.cleaned_data.get("measured_at"),
        )
        if marked and chosen and marked != chosen:
            message = f"This says {marked} diameter, but “Measured at” says {chosen}."
            offer = Offer(f"It is the {marked} diameter", {"measured_at": marked})
            self.refuse("coil_diameter", message, [offer])


class CoilInputs(DiameterInputs, CountInputs):
    """A coil by its diameters and its count."""


class DutyInputs(CalculatorForm):
    operating_frequency = operating_frequency()
    separation = separation(15)


class ArrangementInputs(CalculatorForm):
    springs = springs()
    stacked_rate = Value(
        v.STACKED_RATE,
        measures.RATE,
        "Its rate, if one is stacked on each. Not for springs side by side.",
        optional=True,
        label="Second spring, end to end",
    )


class LeverInputs(CalculatorForm):
    springs = springs()
    motion_ratio = Value(
        v.MOTION_RATIO, measures.MOTION_RATIO, "The spring’s travel over the load’s.", default=1
    )
    spring_travel = Value(
        v.SPRING_TRAVEL, measures.LENGTH, "A shock’s stroke, in place of the ratio.", optional=True
    )
    wheel_travel = Value(v.WHEEL_TRAVEL, measures.LENGTH, "Over that whole stroke.", optional=True)
    spring_angle = Value(
        v.SPRING_ANGLE, measures.LEAN, "From the line of travel. Empty is 0.", optional=True
    )

    def placeholder(self, name: str) -> float | None:
        if name == "motion_ratio" and self.text("spring_travel"):
            stroke, travel = self.optional("spring_travel"), self.optional("wheel_travel")
            return stroke / travel if stroke and travel else None
        return super().placeholder(name)


class LinkageInputs(LeverInputs, ArrangementInputs):
    tyre_rate = tyre_rate()


class MountInputs(CalculatorForm):
    target_isolation = Value(
        v.TARGET_ISOLATION, measures.ISOLATION, "0.9 is 90 %. Type one to require it.", default=0.9
    )
    damping_ratio = Value(
        v.DAMPING_RATIO, measures.DAMPING, "Share of critical damping.", default=0.02
    )


class FatigueInputs(CalculatorForm):
    safety_factor = safety_factor(1.2, "For strength and fatigue. Type one to require it.")
    design_life = Value(
        v.DESIGN_LIFE, measures.LIFE, "Type one to require it. Up to 10 000 is static.", default=1e7
    )
    fatigue_method = Choice(
        "Fatigue data",
        {"material": "The material’s own", "zimmerli": "Zimmerli’s, for any steel"},
        "Textbooks use Zimmerli’s.",
    )


class RuleInputs(FatigueInputs):
    rules = rules()

    def placeholder(self, name: str) -> float | None:
        by_catalogue = name == "safety_factor" and self.chosen("rules") == "catalogue"
        return 1 if by_catalogue else super().placeholder(name)


class PointInputs(CalculatorForm):
    force_1 = Value(v.FORCES[0], measures.FORCE, "As fitted. 0 if it unloads fully.", optional=True)
    length_1 = Value(v.LENGTHS[0], measures.LENGTH, "In place of force 1.", optional=True)
    force_2 = Value(v.FORCES[1], measures.FORCE, "At the end of the stroke.", optional=True)
    length_2 = Value(v.LENGTHS[1], measures.LENGTH, "In place of force 2.", optional=True)

    def clean(self) -> None:
        super().clean()
        refuse_both(self, "force", "length")


def refuse_both(form: CalculatorForm, load: str, place: str) -> None:
    """A working point is given by its load or by its place."""
    for n in "12":
        if form.text(f"{load}_{n}") and form.text(f"{place}_{n}"):
            offers = [
                Offer(f"Keep {kept} {n}", {f"{gone}_{n}": ""})
                for kept, gone in ((place, load), (load, place))
            ]
            form.refuse(
                f"{place}_{n}", f"Give {load} {n} or {place} {n}, not both: empty one.", offers
            )
