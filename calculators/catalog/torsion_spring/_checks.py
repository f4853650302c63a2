"""A torsion spring's strength, its fit when wound up, and its frequencies."""

from calculators import variables as v
from calculators._checks import fatigue, geometry, resonance, static, steps
from calculators._inputs.duty import Demands, Duty
from calculators._inputs.wire import Wire
from calculators.catalog.torsion_spring import _cures, _door
from calculators.catalog.torsion_spring import _variables as own
from calculators.catalog.torsion_spring._winding import Point, Shape, Wound
from calculators.physics import coil, loading, torsion, vibration
from calculators.physics._rules import door
from calculators.physics._rules import torsion as rules
from calculators.physics.arithmetic import difference, product, ratio
from calculators.report import Lacking, Report
from calculators.variables import Known

_ARBOR = ("arbor", "Arbor")
_NO_CYCLE = Lacking("enter both working points. Angle 1 is 0 if the spring unwinds fully.")
_DANGEROUS_ENERGY = 50
"""In joules. A garage door's spring holds ten times as much."""


def spring_index(report: Report, shape: Shape, spring: Wound) -> None:
    geometry.check_index(report, spring.spring_index)
    _, loosest = coil.EASY_INDEX
    if shape.arbor_diameter and spring.spring_index > loosest:  # it bars a narrower coil
        report.cured_by["spring_index"] = "wire_diameter"


def strength(
    report: Report,
    wire: Wire,
    demands: Demands,
    spring: Wound,
    points: list[Point],
    working: Point | None,
) -> Known | None:
    """The static and the fatigue check. Returns the largest moment."""
    Sut = wire.strength(report)
    share = v.BENDING_SHARE(wire.family.torsion_spring)
    if Sut is None:
        stress = working.stress if working else None
        static.without_strength(
            report, static.IN_WORK, static.lacking(report, wire), stress, bending=True
        )
        fatigue.verdict(report, demands, fatigue.NEEDS_STRENGTH)
        return None
    allowable = report.derive(v.ALLOWABLE_BENDING, product, share, Sut)
    largest = report.derive(
        own.MAX_MOMENT, torsion.moment_at_stress, allowable, spring.stress_factor, spring.d
    )
    report.give(largest, Sut)
    safe = own.MAX_MOMENT(largest / demands.safety_factor)
    if working:
        safety = report.derive(v.STATIC_SAFETY, ratio, allowable, working.stress)
        report.give(safety)
        where = f"at {working.name.lower()}, against {100 * share:g} % of the tensile strength"
        trade_share = rules.trade_share(wire.family_name)
        outcome = rules.judge(
            Sut, share, trade_share, working.stress, spring.stress_factor, demands.margin
        )
        cure = f"{_cures.LESS_STRESS} {_cures.load_limit(report, spring, working, safe)}"
        report.check(*static.IN_WORK, *steps.strength(report, outcome, where, cure))
        for check in ("static_strength", "fatigue"):
            report.cured_by[check] = " ".join(_cures.for_stress(spring, points, working, safe))
    else:
        most = report.limit(safe, "moment_2", rounded="down")
        reason = f"enter a working moment or angle. The largest safe moment is {most}."
        report.not_checked(*static.IN_WORK, reason)
    _fatigue(report, wire, demands, spring, points, working, Sut)
    return largest


def _fatigue(
    report: Report,
    wire: Wire,
    demands: Demands,
    spring: Wound,
    points: list[Point],
    working: Point | None,
    Sut: Known,
) -> None:
    is_cycle = len(points) == 2 and working is not None
    found: fatigue.Fatigue | Lacking = fatigue.NO_DATA
    if is_cycle and wire.shares(peened=False) and not demands.is_static:
        stresses = [point.stress for point in points]
        shares = rules.fatigue_shares(wire.family.torsion_spring)
        found = fatigue.by_shares(report, shares, demands, Sut, Sut, stresses, own.IN_BENDING)
    if working and door.is_for(wire.family_name):
        cycles = _door.life(working.stress, spring.stress_factor, Sut)
        if isinstance(found, fatigue.Fatigue) and _door.decides(demands, found):
            _door.verdict(report, demands, found, cycles, _cures.LESS_STRESS)
            return
        _door.note(report, found, cycles)
    if is_cycle or demands.is_static:
        fatigue.verdict(report, demands, found, _cures.LESS_STRESS)
    else:
        report.not_checked(*fatigue.CHECK, _NO_CYCLE, only_if_cycled=not demands.requires_life)


def wound_up(report: Report, shape: Shape, spring: Wound, working: Point | None) -> None:
    arbor = shape.arbor_diameter
    d = spring.d
    Nb = spring.body_coils
    if working is None:
        if arbor:
            report.not_checked(
                *_ARBOR, "enter a working moment or angle. The bore shrinks as it winds."
            )
        return
    turns = report.derive(
        own.BODY_TURNS, torsion.body_turns, working.angle, Nb, spring.active_coils
    )
    bore = report.derive(own.LOADED_BORE, torsion.wound_bore, spring.D, Nb, turns, d)
    length = report.state(
        own.LOADED_BODY_LENGTH(max(spring.length, torsion.wound_length(d, Nb, turns))),
        "Each turn wound on adds one wire, once any gaps have closed.",
    )
    energy = report.derive(v.ENERGY, loading.energy, spring.rate, working.angle)
    report.give(bore, length, energy)
    if energy > _DANGEROUS_ENERGY:
        danger = (
            f"Wound up, it holds {report.text(energy)}: enough to maim or kill if a winding bar "
            "slips. Leave winding a spring like this to someone trained for it."
        )
        report.remarks.append(danger)
        report.dangers.append(danger)

    widest = report.limit(
        own.ARBOR_DIAMETER(rules.widest_arbor(bore)), "arbor_diameter", rounded="down"
    )
    if arbor is None:
        report.notes.append(f"An arbor should be at most {widest}.")
        return
    clearance = report.derive(own.ARBOR_CLEARANCE, difference, bore, arbor)
    report.give(clearance)
    found = f"Wound up, the bore is {report.text(bore)}"
    cure = f"Keep the arbor to {widest}. Or use a wider coil."
    status = rules.on_arbor(bore, arbor).status
    if status == "pass":
        message = f"{found}, which leaves {report.text(clearance)}."
    elif status == "warn":
        message = f"{found}, which leaves only {report.text(clearance)}. {cure}"
    else:
        message = f"{found}, so it grips the arbor and overloads its legs. {cure}"
    report.check(*_ARBOR, status, message)


def frequencies(report: Report, wire: Wire, duty: Duty, shape: Shape, spring: Wound) -> None:
    """Friction does not stiffen or soften a small vibration, so these take the rate without it."""
    lowest = None
    density = wire.get(v.DENSITY)
    if density:
        d = spring.d
        D = spring.D
        Na = spring.active_coils
        E = wire.need(v.YOUNGS_MODULUS)
        c = own.RATE_CONSTANT(torsion.RATE_CONSTANTS["none"])
        k = report.derive(own.FREE_RATE, torsion.rate, E, d, c, D, Na)
        mass = report.derive(v.ACTIVE_MASS, coil.mass, density, d, D, Na)
        Js = report.derive(own.COIL_INERTIA, torsion.coil_inertia, mass, D)
        lowest = report.derive(own.TWIST_FREQUENCY, vibration.surge_frequency, k, Js)
        report.give(lowest)
        if J := shape.attached_inertia:
            beta = report.state(
                v.WAVE_NUMBER(vibration.wave_number(Js, J)),
                "The first root of β tan β = (inertia of the coils) / (attached inertia).",
            )
            lowest = report.derive(v.NATURAL_FREQUENCY, vibration.exact_frequency, beta, k, Js)
            report.give(lowest)
    resonance.separation_if_driven(report, duty, lowest)
    report.cured_by["separation"] = " ".join(_cures.FOR_SEPARATION)
