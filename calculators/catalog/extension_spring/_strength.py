"""The body, the hook and its bend: what each bears, and which of them governs."""

from collections.abc import Iterable

from calculators import variables as v
from calculators._checks import fatigue, hooks, static, steps
from calculators._checks.cures import UNDER_A_FORCE
from calculators._checks.fatigue import Fatigue
from calculators._checks.hooks import Hooks
from calculators._checks.static import Point
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.extension_spring import _cures
from calculators.catalog.extension_spring import _variables as own
from calculators.catalog.extension_spring._body import Body
from calculators.catalog.extension_spring._cures import Load
from calculators.physics._rules import extension as rules
from calculators.physics._rules.extension import Place, Spot
from calculators.physics._rules.fatigue import Lives
from calculators.physics._rules.static import Strength
from calculators.physics._rules.verdict import Margin, status
from calculators.physics.arithmetic import ratio
from calculators.report import Cell, Lacking, Report, Table
from calculators.variables import Known

_WHERE = {
    Place.BODY: "in the body",
    Place.HOOK: "in the hook’s loop, in bending",
    Place.BEND: "where the hook leaves the body, in torsion",
}
_STRESSES = {Place.HOOK: own.HOOK_BENDING_STRESS, Place.BEND: own.HOOK_TORSION_STRESS}
_LEAST = {Place.HOOK: own.LEAST_HOOK_BENDING, Place.BEND: own.LEAST_HOOK_TORSION}
_SAFETIES = {
    Place.BODY: own.BODY_SAFETY,
    Place.HOOK: own.HOOK_BENDING_SAFETY,
    Place.BEND: own.HOOK_TORSION_SAFETY,
}
_ROWS = {Place.BODY: "Body, torsion", Place.HOOK: "Hook, bending", Place.BEND: "Bend, torsion"}
_IN_FATIGUE = {Place.HOOK: own.IN_HOOK, Place.BEND: own.IN_BEND}


def judge(
    report: Report, wire: Wire, given: Hooks, demands: Demands, body: Body, load: Load
) -> tuple[Place | None, Known | None]:
    """Give the stresses and their checks. Returns the place that governs, and the largest force."""
    ends = hooks.spots(report, given, wire, body.d, body.D)
    if not ends:
        report.notes.append("Whatever holds the ends is not checked.")
    points = load.points
    working = load.working
    stresses = _stresses(report, ends, working) if working else {}

    Sut = wire.strength(report)
    cycles = _fatigue(report, wire, demands, Sut, ends, points if working else [], stresses)
    governing = largest = None
    if Sut is None:
        shear = (stresses.get(place) for place in (Place.BODY, Place.BEND))
        worst = max(filter(None, shear), default=body.initial_stress)
        static.without_strength(report, static.IN_WORK, static.lacking(report, wire), worst)
    else:
        coils = hooks.body(wire, body.stress_factor, body.d, body.D)
        spots = [coils, *ends]
        tension = body.initial_tension
        governing, largest = _capacity(report, demands, Sut, spots)
        if working:
            governing = _tabulate(report, Sut, spots, stresses, cycles)
            found = rules.judge(spots, Sut, working.force, tension, wire.is_traded, demands.margin)
            factor = demands.safety_factor
            safe = _cures.Limit(largest / factor, coils.largest_force(Sut) / factor)
            cure = _cures.for_strength(report, body, load, governing, safe)
            report.check(*static.IN_WORK, *steps.strength(report, found, _WHERE[governing], cure))
            safeties = {"static_strength": found.safety}
            if not isinstance(cycles, Lacking):
                safeties["fatigue"] = min(each.safety for each in cycles.values())
            _offer_cures(report, demands, body, load, safe, safeties)
        else:
            at_rest = coils.judge(Sut, tension, wire.is_traded, Margin(1))
            _unloaded(report, at_rest, largest / demands.safety_factor, governing)
    _judge_fatigue(report, demands, cycles, load, places=len(ends) + 1)
    return governing, largest


def _offer_cures(
    report: Report,
    demands: Demands,
    body: Body,
    load: Load,
    safe: _cures.Limit,
    safeties: dict[str, float],
) -> None:
    for check in ("static_strength", "fatigue"):
        safety = safeties.get(check, safeties["static_strength"])
        inputs = _cures.inputs(body, load, safe, safety / demands.safety_factor)
        report.cured_by[check] = " ".join(inputs)


def _stresses(report: Report, ends: list[Spot[Known]], working: Point) -> dict[Place, Known]:
    stresses = {Place.BODY: working.stress}
    for end in ends:
        stresses[end.place] = hooks.derive_stress(report, end, _STRESSES[end.place], working.force)
        report.give(stresses[end.place])
    return stresses


def _capacity(
    report: Report, demands: Demands, Sut: Known, spots: list[Spot[Known]]
) -> tuple[Place, Known]:
    weakest = min(spots, key=lambda spot: spot.largest_force(Sut))
    largest = report.state(
        v.MAX_FORCE(weakest.largest_force(Sut)),
        f"The stress first reaches its limit {_WHERE[weakest.place]}.",
    )
    safe = report.derive(v.SAFE_FORCE, ratio, largest, demands.safety_factor)
    report.give(largest, safe, Sut)
    return weakest.place, largest


def _unloaded(report: Report, at_rest: Strength, safe: float, weakest: Place) -> None:
    """`at_rest` is the body's strength under its initial tension."""
    if at_rest.safety < 1:
        message = "The initial tension alone is above the body’s allowable stress. Use less."
        report.check(*static.IN_WORK, status(has_margin=False, works=at_rest.works), message)
        report.cured_by["static_strength"] = ""
    else:
        most = report.limit(v.SAFE_FORCE(safe), "force_2", rounded="down")
        limit = f"The largest safe force is {most}, set {_WHERE[weakest]}."
        report.not_checked(*static.IN_WORK, f"enter a working force or length. {limit}")


def _tabulate(
    report: Report,
    Sut: Known,
    spots: list[Spot[Known]],
    stresses: dict[Place, Known],
    cycles: dict[Place, Fatigue] | Lacking,
) -> Place:
    """Give each place's safety. Returns the place that governs."""
    safeties: dict[Place, Known] = {}
    rows: list[list[Cell]] = []
    for spot in spots:
        place = spot.place
        allowable = hooks.derive_allowable(report, spot, Sut)
        safeties[place] = report.derive(_SAFETIES[place], ratio, allowable, stresses[place])
        stress: Cell = stresses[place]
        if place is Place.BODY:
            # The body's stress stands among the working points, and is a result only once.
            stress = report.text(stresses[place])
        cyclic: Cell = "–"
        if not isinstance(cycles, Lacking) and place in cycles:
            cyclic = cycles[place].safety
        rows.append([_ROWS[place], stress, allowable, safeties[place], cyclic])
    columns = ("Place", "Stress", "Allowable", "Safety", "In fatigue")
    report.tables.append(Table("At the larger force", columns, rows))
    governing = min(safeties, key=lambda place: safeties[place])
    report.give(v.STATIC_SAFETY(safeties[governing]), *safeties.values())
    return governing


def _fatigue(
    report: Report,
    wire: Wire,
    demands: Demands,
    Sut: Known | None,
    ends: list[Spot[Known]],
    points: list[Point],
    stresses: dict[Place, Known],
) -> dict[Place, Fatigue] | Lacking:
    """Each place that there is data for."""
    in_body = fatigue.in_coils(
        report, wire, demands, Sut, [at.stress for at in points], own.IN_BODY
    )
    if isinstance(in_body, Lacking):
        return in_body
    found = {Place.BODY: in_body}
    if not (Sut and wire.shares(peened=False)):
        return found
    least = min(at.force for at in points)
    for end in ends:
        name = v.TENSILE_STRENGTH if end.place is Place.HOOK else v.ULTIMATE_SHEAR
        ultimate = name(rules.ultimate_strength(end, Sut))
        cycle = [hooks.derive_stress(report, end, _LEAST[end.place], least), stresses[end.place]]
        shares = rules.fatigue_shares(end)
        found[end.place] = fatigue.by_shares(
            report, shares, demands, Sut, ultimate, cycle, _IN_FATIGUE[end.place]
        )
    return found


def _judge_fatigue(
    report: Report, demands: Demands, found: dict[Place, Fatigue] | Lacking, load: Load, places: int
) -> None:
    """The spring has so many `places`, but some may lack data."""
    if isinstance(found, Lacking):
        fatigue.verdict(report, demands, found)
        return
    weakest = min(found, key=lambda place: found[place].safety)
    worst = found[weakest]
    if len(found) < places and worst.safety >= demands.safety_factor:
        reason = (
            f"the body’s safety is {report.text(worst.safety)}, but the hooks usually break first, "
            "and this material has no fatigue data for them."
        )
        report.not_checked(*fatigue.CHECK, reason)
        return
    if worst.life is not None:
        worst = worst.lasting(_shortest_lives(found.values()))
    cure = _cures.less_stress(load, weakest)
    if weakest is Place.BODY and not load.is_by_length:
        cure = fatigue.cure_for(demands, UNDER_A_FORCE)
    fatigue.verdict(report, demands, worst, cure, _WHERE[weakest] + ",")


def _shortest_lives(places: Iterable[Fatigue]) -> Lives:
    """They need not be where the safety is least."""
    lives = []
    for place in places:
        if place.life is not None:
            weaker, stronger = place.span
            lives.append(Lives(weaker, place.life, stronger))
    return Lives._make(min(column) for column in zip(*lives, strict=True))
