"""The inputs that calculators share."""

from calculators import variables as v
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Choice, Flag, Slider, Value
from calculators.units import measures
from calculators.units.measures import Measure
from calculators.units.quantities import SYSTEMS


def active_coils(
    optional: bool = False, help_text: str = "", measure: Measure = measures.COILS
) -> Value:
    return Value(
        v.ACTIVE_COILS,
        measure,
        help_text or "Only the coils that flex, without the end coils.",
        optional=optional,
        sliders=dict.fromkeys(SYSTEMS, Slider(1.5, 30, 0.25)),
    )


def free_length(optional: bool = False) -> Value:
    return Value(
        v.FREE_LENGTH,
        measures.LENGTH,
        "The whole length with no load.",
        optional=optional,
        sliders={"metric": Slider(5, 400, 0.5), "imperial": Slider(0.2, 16, 0.02)},
    )


def end_type() -> Choice:
    options = {
        "closed-ground": "Closed and ground",
        "closed": "Closed, not ground",
        "open-ground": "Open and ground",
        "open": "Open, not ground",
    }
    return Choice("Ends", options, "Closed ends add two inactive coils.")


def end_condition(*offered: str) -> Choice:
    options = {
        "fixed-fixed": "Both ends fixed",
        "fixed-hinged": "One fixed, one hinged",
        "hinged-hinged": "Both ends hinged",
        "fixed-free": "One fixed, one free",
    }
    options = {name: options[name] for name in offered or options}
    return Choice("Support", options, "Flat, parallel seats count as fixed.")


def operating_frequency() -> Value:
    return Value(
        v.OPERATING_FREQUENCY,
        measures.FREQUENCY,
        "Hz, or type rpm. For a valve, use cam speed: half the crank’s.",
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


class CoilInputs(CalculatorForm):
    wire_diameter = Value(
        v.WIRE_DIAMETER,
        measures.WIRE,
        "The bare wire, without paint or plating.",
        sliders={"metric": Slider(0.1, 16, 0.05), "imperial": Slider(0.005, 0.625, 0.001)},
    )
    coil_diameter = Value(
        v.COIL_DIAMETER,
        measures.DIAMETER,
        "Mean is the outer diameter less one wire.",
        sliders={"metric": Slider(1, 150, 0.5), "imperial": Slider(0.05, 6, 0.01)},
    )
    measured_at = Choice(
        "Measured at",
        {"mean": "Mean diameter", "outer": "Outer diameter", "inner": "Inner diameter"},
        "Calipers over the coil give the outer one.",
    )
    active_coils = active_coils()


class EndInputs(CalculatorForm):
    end_type = end_type()
    total_coils = Value(
        v.TOTAL_COILS,
        measures.COILS,
        "Tip to tip. If empty, active plus ends.",
        optional=True,
    )


class DutyInputs(CalculatorForm):
    operating_frequency = operating_frequency()
    separation = separation(15)
