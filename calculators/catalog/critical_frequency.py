"""The critical frequency of a coil spring, from its rate or its coil count."""

from math import isclose

from calculators import variables as v
from calculators._given.coil import Coil
from calculators._given.duty import Duty
from calculators.catalog._shared import buckling, geometry, resonance
from calculators.catalog.calculator import Calculator
from calculators.charts import spring
from calculators.forms import groups
from calculators.forms.fields import Value
from calculators.forms.material import MaterialInputs
from calculators.physics import coil, solver, vibration
from calculators.physics.arithmetic import product
from calculators.report import InputError, Report
from calculators.units import measures
from calculators.variables import Known


class Form(MaterialInputs, groups.DutyInputs, groups.CoilInputs):
    active_coils = groups.active_coils(
        True, "The coils that flex. Or empty this, and give the rate."
    )
    rate = Value(v.RATE, measures.RATE, "In place of the active coils.", optional=True)
    end_condition = groups.end_condition()

    sections = {
        "Spring": "wire_diameter coil_diameter active_coils rate measured_at material",
        "Duty": "end_condition operating_frequency",
    }
    folded = "separation shear_modulus youngs_modulus density"

    def clean(self) -> None:
        super().clean()
        if not self.text("rate") and not self.text("active_coils"):
            self.refuse("active_coils", "Enter the active coils, or the rate.")
            self.refuse("rate", "Enter the rate, or the active coils.")


def calculate(form: Form, report: Report) -> None:
    given, wire, duty = form.hand_over(Coil), form.wire, form.hand_over(Duty)
    d, D = given.diameters(report)
    k, Na = _rate_and_coils(report, given, form.optional("rate"), wire.need(v.SHEAR_MODULUS), d, D)
    mass = report.derive(v.ACTIVE_MASS, coil.mass, wire.need(v.DENSITY), d, D, Na)
    f = report.derive(v.CRITICAL_FREQUENCY, vibration.surge_formula(duty.one_end_free), k, mass)
    highest, times = resonance.separation(report, duty, f)
    report.give(f, highest, times)
    if operating := duty.operating_frequency:
        report.give(report.derive(v.REQUIRED_FREQUENCY, product, duty.separation, operating))
    report.give(k, Na, mass)

    stable = buckling.stable_length(report, wire, D, duty.end_condition)
    if isinstance(stable, str):
        report.notes.append(f"The stable free length is left out: {stable}")
    else:
        report.give(stable)
    geometry.spring_index(report, d, D)
    report.notes += [resonance.rule_of_thumb(report, f), resonance.AXIAL_ONLY]
    report.carried = report.typed(Na)

    report.draw(spring.coil, d, D, Na)
    resonance.draw_surge(report, duty, f, highest, Na)


def _rate_and_coils(
    report: Report, given: Coil, rate: Known | None, G: Known, d: Known, D: Known
) -> tuple[Known, Known]:
    if rate and given.active_coils is None:
        k = rate
        Na = report.derive(v.ACTIVE_COILS, solver.active_coils, k, G, d, D)
        geometry.require_possible(report, Na, measures.COILS)
        return k, Na
    Na = given.active(report)
    k = report.derive(v.RATE, coil.rate, G, d, D, Na)
    if rate is not None and not isclose(rate, k, rel_tol=1e-3):
        raise InputError(
            "rate",
            f"{Na:g} active coils give {report.text(k)}. Empty the rate or the active coils.",
        )
    return k, Na


CALCULATOR = Calculator(
    slug="critical-frequency",
    name="Critical frequency",
    question="How fast may my machine work this spring?",
    description="The critical frequency of a coil spring from its rate or its coils, for four "
    "kinds of support, against the 15 to 20 times rule.",
    form=Form,
    calculate=calculate,
    examples={
        "Machine spring": "wire_diameter=5&coil_diameter=30&active_coils=7&material=spring-steel"
        "&operating_frequency=15",
        "From a catalogue rate": "wire_diameter=3&coil_diameter=24&measured_at=outer&rate=12"
        "&material=stainless-302&operating_frequency=900 rpm",
        "One end free": "wire_diameter=2&coil_diameter=20&active_coils=8&material=music-wire"
        "&end_condition=fixed-free&operating_frequency=10",
    },
)
