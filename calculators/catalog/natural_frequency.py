"""The natural frequency of a spring that carries a mass."""

from calculators import variables as v
from calculators._given.coil import Coil
from calculators._given.duty import Duty
from calculators.catalog._shared import geometry, resonance
from calculators.catalog.calculator import Calculator
from calculators.charts import frequencies, spring
from calculators.forms import groups
from calculators.forms.fields import Value
from calculators.forms.material import MaterialInputs
from calculators.physics import coil, vibration
from calculators.physics.arithmetic import ratio
from calculators.report import InputError, Report
from calculators.units import measures
from calculators.variables import Known


class Form(MaterialInputs, groups.DutyInputs, groups.EndInputs, groups.CoilInputs):
    attached_mass = Value(
        v.ATTACHED_MASS, measures.MASS_OR_NONE, "What this one spring carries. 0 is allowed."
    )
    separation = groups.separation(5)
    mass_factor = Value(
        v.MASS_FACTOR, measures.MASS_SHARE, "How much of its own mass counts.", default=1 / 3
    )
    damping_ratio = Value(
        v.DAMPING_RATIO, measures.DAMPING, "Share of critical damping.", default=0.02
    )

    sections = {
        "Spring": "wire_diameter coil_diameter active_coils measured_at material total_coils",
        "Load": "attached_mass operating_frequency",
    }
    folded = "end_type separation mass_factor damping_ratio shear_modulus density"


def calculate(form: Form, report: Report) -> None:
    given, wire, duty = form.hand_over(Coil), form.wire, form.hand_over(Duty)
    d, D = given.diameters(report)
    Na = given.active(report)
    Nt = given.total(report, Na)
    G, density = wire.need(v.SHEAR_MODULUS), wire.need(v.DENSITY)
    M, share, damping = map(form.known, ("attached_mass", "mass_factor", "damping_ratio"))
    if not M and not share:
        raise InputError("mass_factor", "Without an attached mass, this must be above 0.")

    k = report.derive(v.RATE, coil.rate, G, d, D, Na)
    length = report.derive(v.WIRE_LENGTH, coil.wire_length, D, Nt)
    spring_mass = report.derive(v.SPRING_MASS, coil.mass, density, d, D, Nt)
    moving = report.derive(v.EFFECTIVE_MASS, vibration.effective_mass, M, share, spring_mass)
    f = report.derive(v.NATURAL_FREQUENCY, vibration.natural_frequency, k, moving)
    period = report.derive(v.PERIOD, vibration.period, f)
    angular = report.derive(v.ANGULAR_FREQUENCY, vibration.angular_frequency, f)

    active_mass = report.derive(v.ACTIVE_MASS, coil.mass, density, d, D, Na)
    beta = report.state(
        v.WAVE_NUMBER(vibration.wave_number(active_mass, M)),
        "The first root of β tan β = (mass of the active coils) / (attached mass).",
    )
    report.beside = report.derive(
        v.EXACT_FREQUENCY, vibration.exact_frequency, beta, k, active_mass
    )

    passed_on, aside = _transmissibility(report, f, duty.operating_frequency, damping)
    highest, times = resonance.separation(
        report, duty, f, "use a stiffer spring or less mass", aside
    )
    C = geometry.spring_index(report, d, D)
    report.give(f, report.beside, highest, times, passed_on, k, period, angular)
    report.give(spring_mass, moving, length, C)

    report.draw(spring.coil, d, D, Na, Nt)
    operating = duty.operating_frequency
    report.draw(frequencies.transmissibility, f, damping, operating)


def _transmissibility(
    report: Report, f: Known, operating: Known | None, damping: Known
) -> tuple[Known | None, str]:
    """The share of vibration passed on, and a sentence if the spring isolates."""
    if operating is None:
        return None, ""
    r = report.derive(v.EXCITATION_RATIO, ratio, operating, f)
    if r == 1.0 and not damping:
        raise InputError(
            "damping_ratio", "At resonance without damping, the movement has no limit."
        )
    passed_on = report.derive(v.TRANSMISSIBILITY, vibration.transmissibility, r, damping)
    if r <= vibration.ISOLATION_RATIO:
        return passed_on, ""
    return passed_on, (
        f"Here the spring isolates, passing on {report.text(100 * passed_on)} % of the vibration: "
        "for a vibration mount, that is the intent."
    )


CALCULATOR = Calculator(
    slug="natural-frequency",
    name="Natural frequency",
    question="How fast does a mass bounce on my spring?",
    description="The natural frequency of a coil spring that carries a mass, lumped and exact, "
    "with its separation from your operating speed.",
    form=Form,
    calculate=calculate,
    examples={
        "Small mechanism": "wire_diameter=2&coil_diameter=16&active_coils=6&total_coils=8"
        "&attached_mass=0.25&material=music-wire&operating_frequency=5",
        "Vibration mount": "wire_diameter=4&coil_diameter=40&active_coils=6&attached_mass=12"
        "&material=oil-tempered&operating_frequency=1450 rpm",
        "Car corner": "wire_diameter=12&coil_diameter=110&active_coils=6&attached_mass=340"
        "&material=spring-steel",
    },
)
