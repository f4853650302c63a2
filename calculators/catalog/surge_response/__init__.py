"""What surge does to a spring at speed: float, clash and the stress that it adds."""

from urllib.parse import urlencode

import numpy as np

from calculators import variables as v
from calculators._checks import fatigue, geometry
from calculators._checks.meanings import SHARED, STRENGTH
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands
from calculators._inputs.spring import Query, Spring
from calculators.catalog.calculator import Calculator, Focus, Group, Listing
from calculators.catalog.surge_response import (
    _drive,
    _range,
    _results,
    _rigid,
    _spring,
    _strength,
    _tabled,
    _verdicts,
)
from calculators.catalog.surge_response import _variables as own
from calculators.catalog.surge_response._form import LIFT, SPEED, Form
from calculators.physics import response
from calculators.physics.arithmetic import at_least, ratio
from calculators.physics.lift import Lift
from calculators.report import Meaning, Report, as_inputs
from calculators.units import measures
from calculators.variables import Known

_ASSUMED = (
    "The drive is taken as rigid, and the spring’s pitch as even. A flexing drive floats sooner. "
    "The damping is a guess unless you measured it, and no measured spring was compared.",
    "A few percent in the surge frequency moves every resonance, so trust the height of the peaks "
    "over the range more than the figures at one speed.",
)


def calculate(form: Form, report: Report) -> None:
    given = form.hand_over(Coil)
    stated = form.hand_over(_spring.Stated)
    drive = form.hand_over(_drive.Drive)
    if given.is_described:
        wire = form.wire.in_service(report)
        spring = _spring.from_dimensions(report, stated, given, wire)
    else:
        k, preload = _spring.from_data_sheet(report, stated, given.free_length)
        if not stated.measured_frequency:
            return _rigid.answer(report, k, preload, drive, *_lift(form, report, drive))
        spring = _spring.Fitted(k, v.SURGE_FREQUENCY(stated.measured_frequency), preload)
    k, f, preload, body, solid, _ = spring
    lift, peak_lift = _lift(form, report, drive)
    speeds = _drive.speeds(report, drive, f)
    cycles = drive.cycles_per_revolution
    static_peak = report.derive(own.STATIC_PEAK, response.static_force, preload, k, peak_lift)
    running = _drive.cycle_frequency(drive, speeds.running)
    times = report.derive(v.FREQUENCY_RATIO, ratio, f, running)

    train = response.Train(k, f, drive.damping_ratio, preload, drive.moving_mass, lift)
    cycle = response.forces(train, np.array([running]))
    found = _range.explore(train, speeds, cycles, solid)
    _verdicts.float_speed(report, found)
    _results.at_speed(report, train, cycle, body, static_peak, found)
    report.give(f, times, k, preload)
    _verdicts.floating(report, spring, found)
    _verdicts.clashing(report, spring, found, static_peak)
    _verdicts.seating(report, spring, found)
    if body:
        _strength.verdicts(report, wire, form.hand_over(Demands), body, found)
        _verdicts.bowing(report, spring, wire, given.free_length, static_peak)
        geometry.check_index(report, body.spring_index)
    else:
        report.not_checked(*fatigue.CHECK, _verdicts.NEEDS_DIMENSIONS)
    _verdicts.sampling(report, found)
    report.effort += found.effort
    if report.goal is None:
        _results.damping(report, train, cycle, body, found)
        _results.series(report, train, cycle, body, found)

    if not form.text("moving_mass"):
        report.unanswered = "For a verdict on float, enter the moving mass"
        report.remarks.append("No moving mass is given. A real valve floats far sooner than this.")
    report.notes += _ASSUMED
    report.carried = _carried(report, drive, preload, static_peak, speeds.top)


def _lift(form: Form, report: Report, drive: _drive.Drive) -> tuple[Lift, Known]:
    report.effort += 1
    if drive.motion != "table":
        return _drive.by_law(drive)
    report.effort += 7
    return _tabled.lift(report, drive, form.table, bool(form.text("cycles_per_revolution")))


def _carried(
    report: Report, drive: _drive.Drive, preload: Known, static_peak: Known, top: float
) -> Query:
    fastest = _drive.cycle_frequency(drive, top)
    duty = [fastest] if measures.FREQUENCY.holds(fastest) else []
    duty.append(v.SPEED_MAX(top))
    if drive.speed_min and drive.speed_min < top:
        duty.append(drive.speed_min)
    if drive.cycles_per_revolution != 1.0:
        duty.append(drive.cycles_per_revolution)
    if measures.FORCE.holds(preload) and measures.FORCE.holds(static_peak):
        duty += [v.PRELOAD(preload), v.FORCES[0](preload), v.FORCES[1](static_peak)]
    # Elsewhere the damping is that of a mass on the spring.
    return report.typed(*duty) | {"damping_ratio": ""}


_STRENGTH = ("shot_peened", "set_removed", "design_life", "fatigue_method", "safety_factor")
_MOTION = {
    *("force_1", "force_2", "preload", "operating_frequency"),
    *("speed_min", "speed_max", "cycles_per_revolution"),
}


def _takes(spring: Spring) -> Query | None:
    """The coil, with whatever is known of its preload, its stroke and its speeds."""
    if not spring.coil:
        return None
    known = spring.values
    use = spring.use
    query = spring.coil | {name: use[name] for name in _STRENGTH if name in use}
    if _MOTION.isdisjoint(known):
        return query
    points = (n for n in "12" if f"force_{n}" in use or f"length_{n}" in use)
    forces = sorted(known[f"force_{n}"] for n in points if f"force_{n}" in known)
    speed = known.get("speed_max") or known.get("operating_frequency", 0)
    values = [
        (own.SPEED(speed), SPEED),
        (v.SPEED_MIN(known.get("speed_min", 0)), SPEED),
        (v.SPEED_MAX(known.get("speed_max", 0)), SPEED),
    ]
    if known.get("cycles_per_revolution", 1) != 1:
        values.append((v.CYCLES(known["cycles_per_revolution"]), measures.CYCLES))
    # A lone second point is the end of the stroke, and no preload.
    fitted = len(forces) == 2 or (forces and ("force_1" in use or "length_1" in use))
    preload = forces[0] if fitted else known.get("preload") or None
    if preload is not None and not at_least(preload * 1.001, known.get("force_solid", np.inf)):
        values.append((v.PRELOAD(preload), measures.FORCE))
    if len(forces) == 2:
        values.append((own.LIFT((forces[1] - forces[0]) / known["rate"]), LIFT))
    typed = as_inputs(spring.system, *(value for value, limits in values if limits.holds(value)))
    return query | typed


_VALVE = (
    "wire_diameter=3.8&coil_diameter=24&active_coils=4.5&free_length=43&material=chrome-vanadium"
    "&preload=230&moving_mass=0.09&shot_peened=1&set_removed=1"
)
# Half of a made-up lobe, every 2° and rounded to 1 µm as a gauge would read it.
_FLANK = (
    0, 1, 8, 25, 53, 97, 157, 237, 336, 456, 598, 762, 949, 1157, 1386, 1636, 1905, 2192, 2494,
    2811, 3138, 3475, 3819, 4166, 4514, 4860, 5202, 5535, 5858, 6167, 6460, 6734, 6986, 7215,
    7417, 7592, 7737, 7851, 7934, 7983, 8000,
)  # fmt: skip
_ROWS = "\n".join(
    f"{2 * step},{lift / 1000:g}" for step, lift in enumerate(_FLANK + _FLANK[-2::-1])
)

CALCULATOR = Calculator(
    slug="surge-response",
    name="Surge response",
    question="At what speed does my valve float?",
    description="The float speed, coil clash and fatigue of a spring under a cam or a stroke, with "
    "its surge included, from a lift and duration or your own lift table.",
    form=Form,
    calculate=calculate,
    focus=Focus(
        shown="clash_speed_rpm required_preload surge_frequency static_safety fatigue_safety"
    ),
    examples={
        "Four-stroke valve": "wire_diameter=4&coil_diameter=25&active_coils=5&free_length=45"
        "&material=chrome-vanadium&preload=190&moving_mass=0.09&motion=polynomial&lift=6"
        "&duration=280&speed=5000&cycles_per_revolution=0.5",
        "Peened, and run harder": f"{_VALVE}&motion=polynomial&lift=7.5&duration=280&speed=6000"
        "&cycles_per_revolution=0.5",
        "Pump, sine stroke": "wire_diameter=3&coil_diameter=24&active_coils=7&free_length=56"
        "&material=chrome-silicon&preload=90&moving_mass=0.25&motion=sine&lift=8&speed=1450"
        "&speed_max=1800",
        "From a lift table": f"{_VALVE}&measured_frequency=502&motion=table&speed=2800&"
        + urlencode({"lift_table": f"Cam angle,Lift (mm)\n{_ROWS}"}),
        "Fails: float, from a data sheet": "rate=32&measured_frequency=480&preload=220"
        "&moving_mass=0.12&motion=cycloidal&lift=10&duration=150&speed=2500&speed_max=3500",
    },
    takes=_takes,
    assets=("css/surge-response.css", "js/lift-table.js", "js/wave.js"),
    upload="lift_table",
    meanings={
        "float": Meaning(
            "free of float",
            "it may float",
            "it floats",
            cures="preload installed_length moving_mass speed_max speed",
            measures="float_speed_rpm contact_force_min",
        ),
        "clash": Meaning(
            "free of coil clash",
            "it comes close to solid",
            "its coils clash",
            cures="free_length lift",
        ),
        "static_strength": STRENGTH._replace(cures="lift coil_diameter"),
        "fatigue": SHARED["fatigue"]._replace(cures="lift speed_max coil_diameter"),
        "table": Meaning("", "the lift table is in doubt", cures=""),
        "seating": Meaning(
            "",
            "it jumps off its seat",
            cures="preload installed_length speed_max speed",
            measures="seat_force_min",
        ),
        "buckling": Meaning("", "it may buckle", cures="free_length coil_diameter"),
        "sampling": Meaning("", "the lift is too abrupt for exact figures", cures=""),
    },
    listing=Listing(
        place=80,
        group=Group.FAST,
        hint="Valve float and stress at speed",
        task="Find the speed at which a valve floats",
        icon="M5 6v36h38M5 35h6l2-4 2 4h4l3-9 3 9h4l4-22 4 20h6",
        next_steps="compression-spring modes load-and-rate",
    ),
)
