"""The critical frequency of a coil spring, from its dimensions, its rate or its mass."""

from django.core.exceptions import ValidationError

from calculators import variables as v
from calculators._checks import buckling, geometry, resonance
from calculators._inputs import agreement
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Duty
from calculators._inputs.spring import with_coil_or_rate
from calculators._inputs.wire import Wire
from calculators.catalog.calculator import Calculator, Focus, Group, Listing
from calculators.charts import frequencies, spring
from calculators.forms import groups
from calculators.forms.fields import Value, Way
from calculators.forms.material import HEAT, MaterialInputs
from calculators.physics import coil, vibration
from calculators.physics.arithmetic import product
from calculators.report import Lacking, Missing, Report
from calculators.units import measures
from calculators.variables import Known


class Form(MaterialInputs, groups.DutyInputs, groups.CoilInputs):
    given = Way(
        "I know",
        {
            "coil": ("Its dimensions", f"{groups.COIL} {groups.MATERIAL}"),
            "mass": ("Its rate and mass", "rate active_mass"),
            "rate": (
                "Its rate and diameters",
                f"rate {groups.DIAMETERS} {groups.MATERIAL}",
            ),
        },
        "Only those inputs are shown.",
        otherwise="Or give the rate and the mass of the active coils, and no dimensions.",
    )
    rate = groups.rate("From the catalogue, or measured.")
    active_mass = Value(
        v.ACTIVE_MASS, measures.MASS, "The whole spring’s, times active over total coils."
    )
    end_condition = groups.end_condition()

    sections = {
        "Spring": "given material wire_diameter coil_diameter counted active_coils total_coils "
        "rate active_mass measured_at end_type",
        "Duty": "end_condition operating_frequency",
    }
    folded = f"separation spring_index {HEAT} shear_modulus youngs_modulus density"
    only = groups.ENDS_WITH_A_TOTAL

    def clean(self) -> None:
        super().clean()
        if self.is_missing("active_coils") and self.chosen("given") == self.implied("given"):
            hint = "The total coils or the rate would do too."
            self.add_error("active_coils", ValidationError(hint, "required"))


def calculate(form: Form, report: Report) -> None:
    given = form.hand_over(Coil)
    duty = form.hand_over(Duty)
    rate = form.optional("rate")
    mass = form.optional("active_mass")
    if given.is_described:
        _from_dimensions(report, given, form.wire.in_service(report), duty, rate, mass)
    elif rate and mass:
        f, highest = _judge(report, duty, rate, mass)
        report.give(rate, mass)
        report.notes.append(
            "Its dimensions would add the coil count, the stable length and the spring index."
        )
        report.draw(frequencies.allowed_band, f, highest, duty.operating_frequency)
    else:
        name = "active_mass" if rate else "rate"
        raise Missing(name, "Enter the rate and the mass of the active coils, or the dimensions.")


def _from_dimensions(
    report: Report, given: Coil, wire: Wire, duty: Duty, rate: Known | None, weighed: Known | None
) -> None:
    d, D = given.diameters(report)
    G = wire.need(v.SHEAR_MODULUS)
    if rate and not given.is_counted:
        k = rate
        Na = geometry.coils_for(report, rate, G, d, D)
        report.carried = report.typed(Na)
    else:
        Na = given.active(report)
        k = report.derive(v.RATE, coil.rate, G, d, D, Na)
        agreement.require(report, rate, k, f"the diameters and {Na:g} active coils")
    mass = report.derive(v.ACTIVE_MASS, coil.mass, wire.need(v.DENSITY), d, D, Na)
    agreement.require(report, weighed, mass, "the dimensions and the density")
    f, highest = _judge(report, duty, k, mass)
    report.give(k, Na, mass)

    stable = buckling.stable_length(report, wire, D, duty.end_condition)
    if isinstance(stable, Lacking):
        report.notes.append(f"The stable free length is left out: {stable}")
    else:
        report.give(stable)
    geometry.spring_index(report, d, D)
    report.draw(spring.coil, d, D, Na)
    resonance.draw_surge(report, duty, f, highest, Na)


def _judge(report: Report, duty: Duty, k: Known, mass: Known) -> tuple[Known, Known]:
    """Give the critical frequency and what follows from it. Returns it and the operating limit."""
    f = report.derive(v.CRITICAL_FREQUENCY, vibration.surge_formula(duty.one_end_free), k, mass)
    highest, times = resonance.separation(report, duty, f)
    report.give(f, highest, times)
    if operating := duty.operating_frequency:
        report.give(report.derive(v.REQUIRED_FREQUENCY, product, duty.separation, operating))
    report.notes += [resonance.rule_of_thumb(report, f), resonance.AXIAL_ONLY]
    return f, highest


CALCULATOR = Calculator(
    slug="critical-frequency",
    name="Critical frequency",
    question="How fast may my machine work this spring?",
    description="The critical frequency of a coil spring from its dimensions, or its rate and "
    "mass, for four kinds of support, against the 15 to 20 times rule.",
    form=Form,
    calculate=calculate,
    focus=Focus(
        answer="max_operating_frequency", beside="critical_frequency", shown="frequency_ratio rate"
    ),
    examples={
        "Machine spring": "wire_diameter=5&coil_diameter=30&active_coils=7&material=spring-steel"
        "&operating_frequency=15",
        "From a catalogue rate": "wire_diameter=3&coil_diameter=24&measured_at=outer&rate=12"
        "&material=stainless-302&operating_frequency=900 rpm",
        "Weighed": "rate=40&active_mass=50 g&operating_frequency=1500 rpm",
        "One end free": "wire_diameter=2&coil_diameter=20&active_coils=8&material=music-wire"
        "&end_condition=fixed-free&operating_frequency=5",
    },
    takes=with_coil_or_rate,
    main_chart="Allowed operating band",
    kinds=("compression", "extension"),
    listing=Listing(
        place=30,
        group=Group.FAST,
        hint="A machine works it back and forth",
        icon="M5 6v36h38M5 35c11 0 15-3 19-26 3 22 7 29 19 30",
        next_steps="modes compression-spring natural-frequency load-and-rate",
        prominent=True,
        easily_confused=True,
    ),
)
