"""The real vibration modes of a coil spring, and the speeds that excite them."""

from itertools import groupby, pairwise
from typing import NamedTuple

from calculators import variables as v
from calculators._given.coil import Coil
from calculators._given.spring import Query, Spring, with_coil
from calculators.catalog._shared import buckling, geometry, resonance
from calculators.catalog._shared.helix import STEEPEST, TURNS
from calculators.catalog.calculator import Calculator
from calculators.charts import frequencies, mode_shapes, spring
from calculators.forms import groups
from calculators.forms.fields import Value
from calculators.forms.material import HEAT, MaterialInputs
from calculators.physics import coil, loading, stability, vibration
from calculators.physics.arithmetic import at_least, product
from calculators.physics.helix import modes
from calculators.physics.helix.base_state import Helix
from calculators.physics.helix.eigenproblem import Buckled
from calculators.report import Cell, InputError, Report, Table
from calculators.units import measures
from calculators.variables import Known

_WELL_BELOW = 0.9
"""The share of the handbook figure under which the lowest mode gets a warning."""
_NEAR_BUCKLING = 0.9
_TWINS = 1.04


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
        f"speed_min cycles_per_revolution harmonics {HEAT} shear_modulus youngs_modulus density"
    )
    needs = ("shear_modulus", "youngs_modulus", "density")


class _Running(NamedTuple):
    preload: Known
    speed_min: Known
    cycles_per_revolution: Known
    harmonics: Known
    end_condition: str
    speed_max: Known | None = None


def calculate(form: Form, report: Report) -> None:
    given, wire, running = (
        form.hand_over(Coil),
        form.wire.in_service(report),
        form.hand_over(_Running),
    )
    d, D = given.diameters(report)
    Na, L0 = given.active(report, TURNS), given.need("free_length")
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
    speeds = _speeds(running)

    if not speeds:
        report.unanswered = "For a verdict, enter the highest speed"
    try:
        solution = modes.solve(helix)
    except Buckled:
        _report_buckled(report, helix, handbook)
    else:
        _report_modes(report, helix, solution, handbook)
        if speeds:
            _report_crossings(report, running, solution.modes, speeds)
    geometry.spring_index(report, d, D)
    report.draw(spring.coil, d, D, Na, Nt, L0)


def _preload(report: Report, running: _Running, k: Known, L0: Known, Ls: Known) -> Known:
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


def _speeds(running: _Running) -> tuple[Known, Known] | None:
    slow, fast = running.speed_min, running.speed_max
    if fast is None:
        if slow:
            raise InputError("speed_max", "Enter the highest speed too.")
        return None
    if fast < slow * 1.001 or not fast:
        raise InputError("speed_max", "The highest speed must be above the lowest.")
    return slow, fast


def _report_buckled(report: Report, helix: Helix, handbook: Known) -> None:
    report.headline = (v.LOWEST_FREQUENCY.label, "Buckled")
    report.give(handbook)
    report.data |= {"modes": [], "buckled": True}
    limit = modes.buckling_load(helix)
    when = (
        f", from about {report.text(v.PRELOAD(limit))}," if limit and limit < helix.preload else ""
    )
    message = (
        f"The spring has buckled: it bows sideways{when} and has no modes to report. "
        "Use less preload, a shorter or wider spring, or a guide."
    )
    report.check("buckling", "Buckling", "fail", message)


def _report_modes(report: Report, helix: Helix, solution: modes.Solution, handbook: Known) -> None:
    first = solution.modes[0]
    lowest = report.state(
        v.LOWEST_FREQUENCY(first.frequency),
        "The lowest eigenvalue of the wire as a curved Timoshenko rod, clamped where it is held.",
    )
    report.beside = handbook
    report.give(lowest, handbook)
    if solution.first_axial:
        report.give(v.FIRST_AXIAL(solution.first_axial.frequency))
    else:
        report.notes.append("No mode near the handbook figure is clearly axial: they are coupled.")
    report.data["modes"] = [{"frequency": m.frequency, "kind": m.kind} for m in solution.modes]
    report.data["buckled"] = False

    share = lowest / handbook
    if share < _WELL_BELOW:
        message = (
            f"The spring first resonates at {report.text(lowest)}, in a mode that is {first.kind}: "
            f"{100 * (1 - share):.0f} % below the handbook figure. Judge the separation by this "
            "one. A shorter, wider spring or a guide holds sideways modes off."
        )
        report.check("handbook", "Lowest mode", "warn", message)
    else:
        message = (
            f"It is at {100 * share:.0f} % of the handbook figure, which is a fair guide here."
        )
        report.check("handbook", "Lowest mode", "pass", message)
    if (limit := modes.buckling_load(helix)) and helix.preload > _NEAR_BUCKLING * limit:
        message = (
            f"The preload is near the buckling load of about {report.text(v.PRELOAD(limit))}, "
            "where the lowest modes are less certain. Use less, or guide the spring."
        )
        report.check("buckling", "Buckling", "warn", message)

    rows = [
        (str(n), mode.kind, v.NATURAL_FREQUENCY(mode.frequency), f"{mode.frequency / handbook:.2f}")
        for n, mode in enumerate(solution.modes, start=1)
    ]
    report.tables.append(
        Table("The lowest modes", ("Mode", "Kind", "Frequency", "× handbook"), rows)
    )
    report.notes.append(
        "End coils and coil contact are not modelled, and real end coils shift the frequencies. "
        "Agreement with a finite-element model is not the accuracy of a real spring."
    )
    report.draw(mode_shapes.mode_shapes, solution, helix.turns, helix.one_end_free)


def _report_crossings(
    report: Report, running: _Running, found: list[modes.Mode], speeds: tuple[Known, Known]
) -> None:
    (slow, fast), cycles = speeds, running.cycles_per_revolution
    harmonics = int(running.harmonics)
    crossings = [
        (harmonic, number, mode, v.SPEED_MAX(speed))
        for harmonic in range(1, harmonics + 1)
        for number, mode in enumerate(found, start=1)
        if slow <= (speed := vibration.crossing_speed(mode.frequency, harmonic, cycles)) <= fast
    ]
    rpm = fast.variable.quantity.json.size
    report.data["crossings"] = [
        {"harmonic": h, "mode": n, "frequency": mode.frequency, "speed_rpm": speed / rpm}
        for h, n, mode, speed in crossings
    ]
    if crossings:
        harmonic, number, _, speed = crossings[0]
        rows = _crossing_rows(report, found, crossings)
        message = (
            f"Harmonic {harmonic} meets mode {number} at {report.text(speed)}. It is the lowest "
            f"harmonic among {len(rows)} crossings, and low ones are usually the strongest. "
            f"Avoid these speeds, or {resonance.RAISE_SURGE}."
        )
        report.check("resonance", "Resonance", "warn", message)
        columns = ("Harmonic", "Mode", "Frequency", "Speed")
        report.tables.append(Table("Speeds that excite a mode", columns, rows, wide=True))
    above = harmonics * cycles * fast > found[-1].frequency
    if above:
        report.notes.append(
            "The harmonics also reach modes above the eighth, which are not listed."
        )
    if not crossings:
        message = (
            f"No harmonic up to number {harmonics} meets one of these eight modes in the range."
        )
        if above:
            message += (
                " Higher modes may be met: keep the speed range below them, or test the spring."
            )
        report.check("resonance", "Resonance", "warn" if above else "pass", message)
    points = [(speed, mode.frequency) for _, _, mode, speed in crossings]
    levels = [mode.frequency for mode in found]
    report.draw(frequencies.resonance_map, levels, speeds, cycles, harmonics, points)


def _crossing_rows(
    report: Report, found: list[modes.Mode], crossings: list[tuple[int, int, modes.Mode, Known]]
) -> list[list[Cell]]:
    """A spring sways in two planes at nearly one frequency. Such twins share a row."""
    first_twin = list(range(len(found)))
    for i, (one, other) in enumerate(pairwise(found)):
        near = other.frequency < _TWINS * one.frequency
        if near and first_twin[i] == i and one.kind == other.kind == "lateral":
            first_twin[i + 1] = i

    def span(values: list[Known]) -> Cell:
        low, high = report.text(values[0]), report.text(values[-1])
        return values[0] if low == high else f"{low} to {high}"

    rows: list[list[Cell]] = []
    for (harmonic, _), group in groupby(crossings, lambda each: (each[0], first_twin[each[1] - 1])):
        _, numbers, twins, speeds = zip(*group, strict=True)
        mode = f"{' and '.join(map(str, numbers))}. {twins[0].kind}"
        hertz = [v.NATURAL_FREQUENCY(each.frequency) for each in twins]
        rows.append([str(harmonic), mode, span(hertz), span(list(speeds))])
    return rows


def _takes(spring: Spring) -> Query | None:
    """Only a coil that the model covers."""
    if not spring.coil or not spring.wire:
        return None
    known, E, G = spring.values, spring.wire.get(v.YOUNGS_MODULUS), spring.wire.get(v.SHEAR_MODULUS)
    covered = (
        TURNS.holds(known["active_coils"])
        and known.get("pitch", 0)
        <= STEEPEST * known.get("mean_diameter", known.get("coil_diameter", 0))
        and (not E or not G or stability.moduli_agree(E, G))
    )
    return with_coil(spring) if covered else None


CALCULATOR = Calculator(
    slug="modes",
    name="Vibration modes",
    question="Will it resonate sideways, and at which speeds?",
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
)
