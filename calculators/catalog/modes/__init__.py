"""The real vibration modes of a coil spring, and the speeds that excite them."""

from calculators import variables as v
from calculators._checks import buckling, geometry
from calculators._checks.helix import EFFORT, STEEPEST, TURNS
from calculators._checks.meanings import SHARED
from calculators._inputs.coil import Coil
from calculators._inputs.spring import Query, Spring
from calculators.catalog.calculator import Calculator, Group, Listing
from calculators.catalog.modes import _crossings, _verdicts
from calculators.charts import spring
from calculators.forms import groups
from calculators.forms.fields import Value
from calculators.forms.material import HEAT, MaterialInputs
from calculators.physics import coil, loading, stability, vibration
from calculators.physics._rules.buckling import critical_deflection
from calculators.physics.arithmetic import at_least, product
from calculators.physics.helix import modes
from calculators.physics.helix.base_state import Helix
from calculators.physics.helix.eigenproblem import Buckled
from calculators.report import InputError, Meaning, Report
from calculators.units import measures
from calculators.variables import Known

_NEARLY_SOLID = 0.999
"""A load past solid arrives as this share of the force at solid."""


class Form(MaterialInputs, groups.CoilInputs):
    active_coils = groups.active_coils(measure=TURNS)
    free_length = groups.free_length()
    end_condition = groups.end_condition("fixed-fixed", "fixed-free")
    preload = Value(v.PRELOAD, measures.FORCE, "The force that compresses it as fitted.", default=0)
    speed_min = Value(v.SPEED_MIN, measures.SPEED, "Where the resonance map begins.", default=0)
    speed_max = Value(v.SPEED_MAX, measures.SPEED, "Give it for a resonance map.", optional=True)
    cycles_per_revolution = Value(
        v.CYCLES, measures.CYCLES, "0.5 for a four-stroke valve, in crank rpm.", default=1
    )
    harmonics = Value(v.HARMONICS, measures.HARMONICS, "How many to follow, up to 30.", default=13)

    sections = {
        "Spring": "wire_diameter coil_diameter counted active_coils total_coils free_length "
        "measured_at end_type material end_condition",
        "Duty": "preload speed_max",
    }
    folded = (
        f"speed_min cycles_per_revolution harmonics spring_index {HEAT} shear_modulus "
        "youngs_modulus density"
    )
    needs = ("shear_modulus", "youngs_modulus", "density")


def calculate(form: Form, report: Report) -> None:
    given = form.hand_over(Coil)
    wire = form.wire.in_service(report)
    running = form.hand_over(_crossings.Running)
    d, D = given.diameters(report)
    Na = given.active(report, TURNS)
    L0 = given.need("free_length")
    Nt = given.total(report, Na)
    G, E, density = map(wire.need, (v.SHEAR_MODULUS, v.YOUNGS_MODULUS, v.DENSITY))
    if conflict := buckling.moduli_conflict(report, E, G):
        raise InputError("youngs_modulus", conflict)
    Ls = given.solid_length(report, Nt, may_be_solid=True)
    p = given.pitch(report, Ls, Na)
    if p > STEEPEST * D:
        raise InputError(
            "free_length",
            f"The pitch would be {report.text(p)}. The limit is {STEEPEST} mean diameters.",
        )
    height = report.derive(v.HEIGHT, product, p, Na)
    k = report.derive(v.RATE, coil.rate, G, d, D, Na)
    mass = report.derive(v.ACTIVE_MASS, coil.mass, density, d, D, Na)
    free = running.end_condition == "fixed-free"
    handbook = report.derive(v.HANDBOOK_FREQUENCY, vibration.surge_formula(free), k, mass)
    helix = Helix(d, D, Na, height, E, G, density, free, _preload(report, running, k, L0, Ls))
    speeds = _crossings.speed_range(running)

    if not speeds:
        report.unanswered = "For a verdict, enter the highest speed"
    report.effort += EFFORT + Na / 50  # the shapes are sampled along every turn
    try:
        solution = modes.solve(helix)
    except Buckled:
        _verdicts.report_buckled(report, helix, handbook)
    else:
        _verdicts.report_modes(report, helix, solution, handbook)
        seating = stability.SEATING[running.end_condition]
        _verdicts.check_straight(report, helix, k, critical_deflection(L0, D, seating, E, G))
        if speeds:
            _crossings.report_crossings(report, running, solution.modes, speeds)
    geometry.spring_index(report, d, D)
    report.draw(spring.coil, d, D, Na, Nt, L0)
    report.carried = _carried(report, running)


def _carried(report: Report, running: _crossings.Running) -> Query:
    duty = [running.preload, v.FORCES[0](running.preload)] if running.preload else []
    fastest = (running.speed_max or 0) * running.cycles_per_revolution
    if measures.FREQUENCY.holds(fastest):
        duty.append(v.OPERATING_FREQUENCY(fastest))
    return report.typed(*duty)


def _preload(report: Report, running: _crossings.Running, k: Known, L0: Known, Ls: Known) -> Known:
    preload = running.preload
    if not preload:
        return preload
    if running.end_condition == "fixed-free":
        raise InputError("preload", "A free end carries no preload. Set it to 0, or fix both ends.")
    solid = report.derive(v.FORCE_SOLID, loading.force_at_length, k, L0, Ls)
    if at_least(preload, solid):
        raise InputError("preload", f"The spring goes solid at {report.text(solid)}. Use less.")
    report.derive(v.DEFLECTION, loading.deflection, preload, k)
    return preload


def _takes(spring: Spring) -> Query | None:
    """Only a coil that the model covers."""
    if not spring.coil or not spring.wire:
        return None
    known = spring.values
    E = spring.wire.get(v.YOUNGS_MODULUS)
    G = spring.wire.get(v.SHEAR_MODULUS)
    covered = (
        TURNS.holds(known["active_coils"])
        and known.get("pitch", 0)
        <= STEEPEST * known.get("mean_diameter", known.get("coil_diameter", 0))
        and (not E or not G or stability.moduli_agree(E, G))
    )
    if not covered:
        return None
    return spring.coil | _fastest(spring) | spring.use | _as_preload(spring)


def _fastest(spring: Spring) -> Query:
    if "operating_frequency" not in spring.use or "speed_max" in spring.use:
        return {}
    speed = v.SPEED_MAX(spring.values["operating_frequency"])
    return spring.typed(speed) if measures.SPEED.holds(speed) else {}


def _as_preload(spring: Spring) -> Query:
    """Its largest force, under which it sways soonest. A free end can carry none."""
    force = spring.largest_force
    if not force or "preload" in spring.use or spring.use.get("end_condition") == "fixed-free":
        return {}
    known = spring.values
    if "free_length" in spring.coil:
        solid = loading.force_at_length(known["rate"], known["free_length"], spring.solid_length)
        force = min(force, _NEARLY_SOLID * solid)
    return spring.typed(v.PRELOAD(force)) if measures.FORCE.holds(force) else {}


CALCULATOR = Calculator(
    slug="modes",
    name="Vibration modes",
    question="Where does it first resonate, sideways too?",
    description="The eight lowest axial, lateral and torsional modes of a coil spring, under "
    "preload, with a resonance map for your speed range.",
    form=Form,
    calculate=calculate,
    examples={
        "Warns: slender": "wire_diameter=1&coil_diameter=8&active_coils=20&end_type=open"
        "&free_length=65&material=spring-steel&speed_max=1500",
        "Warns: valve spring": "wire_diameter=4&coil_diameter=25&active_coils=5&free_length=48"
        "&material=chrome-silicon&preload=250&speed_min=800&speed_max=7000&cycles_per_revolution=0.5",
        "Car suspension": "wire_diameter=12&coil_diameter=130&active_coils=6&end_type=open"
        "&free_length=332&material=spring-steel&preload=2000",
    },
    takes=_takes,
    assets=("js/shapes.js",),
    meanings={
        "resonance": Meaning(
            "no speed in the range excites it",
            "some speeds in the range may excite it",
            cures="speed_max wire_diameter active_coils total_coils",
        ),
        "buckling": SHARED["buckling"]._replace(
            passes="", cures="preload free_length coil_diameter", measures=""
        ),
        "handbook": Meaning(
            "as the handbook predicts",
            "it resonates well below the handbook figure",
            cures="coil_diameter free_length",
        ),
    },
    listing=Listing(
        place=70,
        group=Group.FAST,
        hint="It may sway sideways",
        task="Find the speeds at which a spring sways or resonates",
        icon="M9 5h20M9 43h20M12 5l16 5-10 5 17 4-13 5 13 5-17 4 10 5-16 5",
        next_steps="surge-response compression-spring natural-frequency",
    ),
)
