"""The natural frequency of a mass on springs."""

from calculators import variables as v
from calculators._checks import isolation
from calculators._checks.meanings import ISOLATION, MOUNT_SURGE, SHARED, STRENGTH
from calculators._inputs.arrangement import Arrangement
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Duty
from calculators._inputs.spring import as_force, with_coil_or_rate
from calculators.catalog.calculator import Calculator, Focus, Group, Listing
from calculators.catalog.natural_frequency import _bounce, _chart, _coils, _damping, _drive, _motion
from calculators.catalog.natural_frequency import _variables as own
from calculators.forms import groups
from calculators.forms.fields import Choice, Value, Way
from calculators.forms.material import HEAT, MaterialInputs
from calculators.physics import vibration
from calculators.report import Report
from calculators.units import measures, quantities
from calculators.units.measures import Measure

_UNBALANCE = Measure(quantities.UNBALANCE, 1e-10, 1e4, 1e-3)
_AMPLITUDE = Measure(quantities.LENGTH, 1e-8, 10, 5e-4)
_DAMPER = Measure(quantities.DAMPER, 1e-6, 1e8, 500)
_DECAY = Measure(quantities.NUMBER, 1.001, 1e4, 2)
_CYCLES = Measure(quantities.NUMBER, 0.5, 1000, 1)
_STRENGTH = "set_removed rules safety_factor"


class Form(
    MaterialInputs, groups.MountInputs, groups.LinkageInputs, groups.DutyInputs, groups.CoilInputs
):
    given = Way(
        "I know",
        {
            "coil": ("Its dimensions", f"{groups.COIL} {groups.MATERIAL} mass_factor {_STRENGTH}"),
            "rate": ("Its rate", "rate"),
            "sag": ("How far the mass sags", "static_deflection"),
        },
        "Only those inputs are shown.",
        otherwise="Or give the spring’s rate, or the sag of the mass, and no dimensions.",
    )
    rate = groups.rate("Of one spring.")
    static_deflection = Value(
        v.STATIC_DEFLECTION, measures.LENGTH, "Static deflection: from unloaded to at rest."
    )
    attached_mass = Value(
        v.ATTACHED_MASS, measures.MASS_OR_NONE, "On all the springs together.", optional=True
    )
    purpose = Choice(
        "The spring should",
        {"avoid": "Keep clear of resonance", "isolate": "Isolate vibration"},
        "A mount runs above its resonance.",
    )
    shaken_by = Way(
        "How far does it shake?",
        {
            "none": ("Leave that out", ""),
            "force": ("Under a force", "force_amplitude"),
            "unbalance": ("Under an unbalance", "unbalance"),
            "floor": ("On a moving floor", "base_amplitude"),
        },
        "Adds the amplitude.",
        exclusive=True,
    )
    force_amplitude = Value(
        own.FORCE_AMPLITUDE, measures.WORKING_FORCE, "From the middle to the peak."
    )
    unbalance = Value(own.UNBALANCE, _UNBALANCE, "The off-centre mass times its radius.")
    base_amplitude = Value(own.BASE_AMPLITUDE, _AMPLITUDE, "From the middle to the peak.")
    damped_by = Way(
        "Damping from",
        {
            "ratio": ("A ratio", "damping_ratio"),
            "damper": ("A damper", "damping_coefficient"),
            "decay": ("A measured decay", "decay_ratio decay_cycles"),
        },
        "It decides the peak at resonance.",
    )
    damping_coefficient = Value(own.COEFFICIENT, _DAMPER, "Of all the dampers, at the mass.")
    decay_ratio = Value(own.DECAY_RATIO, _DECAY, "Push it, let go, and compare two peaks.")
    decay_cycles = Value(own.DECAY_CYCLES, _CYCLES, "1 for neighbouring peaks.", default=1)
    separation = groups.separation(5)
    mass_factor = Value(
        v.MASS_FACTOR, measures.MASS_SHARE, "How much of its own mass counts.", default=1 / 3
    )
    set_removed = groups.set_removed()
    rules = groups.rules()
    safety_factor = groups.safety_factor(1.2, "For the strength. Type one to require it.")

    sections = {
        "Spring": "given material wire_diameter coil_diameter counted active_coils total_coils "
        "measured_at rate static_deflection",
        "Load": "attached_mass springs operating_frequency purpose target_isolation",
    }
    folded = (
        "shaken_by force_amplitude unbalance base_amplitude damped_by damping_ratio "
        f"damping_coefficient decay_ratio decay_cycles motion_ratio {groups.TRAVELS} end_type "
        f"tyre_rate stacked_rate separation mass_factor spring_index {HEAT} shear_modulus density "
        f"{_STRENGTH} tensile_strength allowable_share wire_family"
    )
    only = {"separation": {"purpose": ("avoid",)}, "target_isolation": {"purpose": ("isolate",)}}
    out_of_place = {groups.WHEELS: {"purpose": ("isolate",)}}
    incidental = ("temperature", "mass_factor", "decay_cycles", "safety_factor")

    def clean(self) -> None:
        super().clean()
        if not self.text("attached_mass") and not self.applies("static_deflection"):
            self.ask("attached_mass", "Enter the attached mass.")


def calculate(form: Form, report: Report) -> None:
    arrangement = form.hand_over(Arrangement).levered(report)
    drive = form.hand_over(isolation.Drive)
    load = form.hand_over(_bounce.Load)
    given = form.hand_over(Coil)
    wire = form.wire.in_service(report) if given.is_described else form.wire
    bounce = _bounce.solve(report, given, wire, arrangement, load)
    f = bounce.frequency
    period = report.derive(v.PERIOD, vibration.period, f)
    angular = report.derive(v.ANGULAR_FREQUENCY, vibration.angular_frequency, f)

    damping = form.hand_over(_damping.Damping)
    shaker = form.hand_over(_motion.Shaker)
    drive = drive._replace(damping_ratio=_damping.ratio(report, damping, bounce))

    report.beside = bounce.exact or bounce.sag
    report.give(f, own.NATURAL_RPM(f), bounce.exact)
    is_mount = form.chosen("purpose") == "isolate"
    if is_mount:
        limit = _drive.isolate(report, drive, bounce, arrangement)
    else:
        limit = _drive.avoid(report, drive, form.hand_over(Duty), f)
        if arrangement.tyre_rate or arrangement.stacked_rate:
            # No spring is stiff enough to make up for a soft one in line with it.
            report.cured_by["separation"] = "operating_frequency"
    if any(shaker):
        _motion.answer(report, shaker, bounce, drive.damping_ratio, drive.operating_frequency)
        if not damping.is_given:
            report.remarks.append(
                f"The damping ratio of {drive.damping_ratio:g} is a guess, and decides the "
                "amplitude near resonance. Give yours under “More inputs”."
            )
    if any(shaker) or damping.is_given:
        _damping.give(report, drive.damping_ratio, bounce)
    report.give(bounce.sag, bounce.rate, bounce.system_rate, period, angular, *bounce.details)
    if bounce.body and bounce.weight:
        demands = form.hand_over(Demands)
        _coils.strength(report, bounce.body, wire, demands, arrangement, bounce.weight, is_mount)
    if bounce.body and is_mount and drive.operating_frequency:
        isolation.surge(
            report, bounce.body.rate, bounce.body.active_mass, drive.operating_frequency
        )
    arrangement.check_ratio(report)
    report.draw(_chart.transmissibility, f, drive.damping_ratio, drive.operating_frequency, limit)
    arrangement.draw(report)
    report.carried = (report.carried or {}) | as_force(report.system, bounce.weight)


CALCULATOR = Calculator(
    slug="natural-frequency",
    name="Natural frequency",
    question="How fast does a mass bounce on my spring?",
    description="The natural frequency of a mass on springs, from their dimensions, their rate or "
    "the sag: for mechanisms, vibration mounts and suspensions.",
    form=Form,
    calculate=calculate,
    focus=Focus(
        beside="amplitude isolation natural_rpm",
        shown="max_operating_frequency transmissibility transmitted_force "
        "static_deflection rate exact_frequency",
        needs="attached_mass",
    ),
    examples={
        "Small mechanism": "wire_diameter=2&coil_diameter=16&active_coils=6"
        "&attached_mass=0.25&material=music-wire&operating_frequency=5",
        "From a rate": "rate=10&attached_mass=1",
        "Fan on four mounts": "wire_diameter=4&coil_diameter=40&active_coils=6&attached_mass=48"
        "&springs=4&material=oil-tempered&operating_frequency=1450 rpm&purpose=isolate",
        "Unbalanced fan": "rate=12&attached_mass=48&springs=4&operating_frequency=1450 rpm"
        "&purpose=isolate&unbalance=2&damping_ratio=0.05",
        "Car corner": "rate=50&attached_mass=350&motion_ratio=0.8&tyre_rate=200",
    },
    takes=with_coil_or_rate,
    main_chart=_chart.AMPLITUDE,
    kinds=("compression", "extension"),
    meanings={
        "isolation": ISOLATION,
        "static_strength": STRENGTH._replace(
            warns="it may be too weak for the weight",
            fails="it cannot carry the weight",
            cures="attached_mass wire_diameter coil_diameter",
        ),
        "separation": SHARED["separation"]._replace(
            cures="operating_frequency attached_mass rate static_deflection coil_diameter"
        ),
        "mount_surge": MOUNT_SURGE,
    },
    listing=Listing(
        place=10,
        group=Group.FAST,
        hint="A mass bounces or shakes on it",
        icon="M8 43h24M13 21l14 3.7l-14 3.7l14 3.7l-14 3.7l14 3.7l-14 3.7M10 7h20v14H10zM40 "
        "8v18m-3-15 3-3 3 3m-6 12 3 3 3-3",
        next_steps="machine-mounts compression-spring extension-spring surge rate-solver "
        "load-and-rate",
        prominent=True,
        easily_confused=True,
    ),
)
