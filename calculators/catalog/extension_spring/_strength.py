"""The body, the hook and its bend: what each bears, and which of them governs."""

from calculators import variables as v
from calculators._checks import fatigue, hooks, static, steps
from calculators._checks.fatigue import Fatigue
from calculators._checks.hooks import Hooks, Spot
from calculators._checks.static import Point
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.extension_spring import _variables as own
from calculators.catalog.extension_spring._body import Body
from calculators.physics import strength
from calculators.physics.arithmetic import ratio
from calculators.physics.fatigue import BENDING_SHARES, HOOK_TORSION_SHARES
from calculators.report import Cell, Lacking, Report, Table
from calculators.variables import Known

_WHERE = {
    "body": "in the body",
    "hook": "in the hook’s loop, in bending",
    "bend": "where the hook leaves the body, in torsion",
}
_CURES = {
    "body": "Use thicker or stronger wire, a narrower coil or less force.",
    "hook": "Use thicker wire, a narrower coil, or plugs in place of hooks.",
    "bend": "Use a larger bend radius, thicker wire, or plugs in place of hooks.",
}
_STRESSES = {"hook": own.HOOK_BENDING_STRESS, "bend": own.HOOK_TORSION_STRESS}
_LEAST = {"hook": own.LEAST_HOOK_BENDING, "bend": own.LEAST_HOOK_TORSION}
_SAFETIES = {
    "body": own.BODY_SAFETY,
    "hook": own.HOOK_BENDING_SAFETY,
    "bend": own.HOOK_TORSION_SAFETY,
}
_ROWS = {"body": "Body, torsion", "hook": "Hook, bending", "bend": "Bend, torsion"}


def judge(
    report: Report, wire: Wire, given: Hooks, demands: Demands, body: Body, points: list[Point]
) -> tuple[str, Known | None]:
    """Give the stresses and their checks. Returns the place that governs, and the largest force."""
    ends = hooks.spots(report, given, wire, body.d, body.D)
    if not ends:
        report.notes.append("Whatever holds the ends is not checked.")
    working = max((at for at in points if at.force), key=lambda at: at.force, default=None)
    stresses = {"body": working.stress} if working else {}
    if working:
        stresses |= {
            end.name: end.stress(report, _STRESSES[end.name], working.force) for end in ends
        }
        report.give(*(stresses[end.name] for end in ends))

    Sut = wire.strength(report)
    cycles = _fatigue(report, wire, demands, Sut, ends, points if working else [], stresses)
    governing, largest = "", None
    if Sut is None:
        shear = (stresses.get(name) for name in ("body", "bend"))
        worst = max(filter(None, shear), default=body.initial_stress)
        static.without_strength(report, static.IN_WORK, static.lacking(report, wire), worst)
    else:
        spots = [hooks.body(wire, body.stress_factor, body.d, body.D), *ends]
        governing, largest = _capacity(report, demands, Sut, spots)
        if working:
            loads = [max(working.force, body.initial_tension), *[working.force] * len(ends)]
            works = all(spot.works(wire, Sut, F) for spot, F in zip(spots, loads, strict=True))
            governing = _static(report, demands, Sut, spots, stresses, cycles, works)
        else:
            _unloaded(report, wire, Sut, body, spots[0], largest / demands.safety_factor, governing)
    _judge_fatigue(report, demands, cycles, complete=len(ends) + 1)
    return governing, largest


def _capacity(report: Report, demands: Demands, Sut: Known, spots: list[Spot]) -> tuple[str, Known]:
    weakest = min(spots, key=lambda spot: spot.largest_force(Sut))
    largest = report.state(
        v.MAX_FORCE(weakest.largest_force(Sut)),
        f"The stress first reaches its limit {_WHERE[weakest.name]}.",
    )
    report.give(largest, report.derive(v.SAFE_FORCE, ratio, largest, demands.safety_factor), Sut)
    return weakest.name, largest


def _unloaded(
    report: Report, wire: Wire, Sut: Known, body: Body, coils: Spot, safe: float, weakest: str
) -> None:
    if body.initial_tension > coils.largest_force(Sut):
        works = coils.works(wire, Sut, body.initial_tension)
        message = "The initial tension alone is above the body’s allowable stress. Use less."
        report.check(*static.IN_WORK, steps.status(has_margin=False, works=works), message)
    else:
        limit = (
            f"The largest safe force is {report.text(v.SAFE_FORCE(safe))}, set {_WHERE[weakest]}."
        )
        report.not_checked(*static.IN_WORK, f"enter a working force or length. {limit}")


def _static(
    report: Report,
    demands: Demands,
    Sut: Known,
    spots: list[Spot],
    stresses: dict[str, Known],
    cycles: dict[str, Fatigue] | Lacking,
    works: bool,
) -> str:
    """Returns the place that governs."""
    safeties: dict[str, Known] = {}
    rows: list[list[Cell]] = []
    for spot in spots:
        name, allowable = spot.name, spot.allowable(report, Sut)
        safeties[name] = report.derive(_SAFETIES[name], ratio, allowable, stresses[name])
        # The body's stress stands among the working points, and is a result only once.
        stress = report.text(stresses[name]) if name == "body" else stresses[name]
        cyclic = "–" if isinstance(cycles, Lacking) or name not in cycles else cycles[name].safety
        rows.append([_ROWS[name], stress, allowable, safeties[name], cyclic])
    columns = ("Place", "Stress", "Allowable", "Safety", "In fatigue")
    report.tables.append(Table("At the larger force", columns, rows))
    name = min(safeties, key=safeties.__getitem__)
    least = v.STATIC_SAFETY(safeties[name])
    report.give(least, *safeties.values())
    verdict = steps.strength(
        report,
        least,
        _WHERE[name],
        _CURES[name],
        margin=demands.safety_factor,
        required=demands.requires_margin,
        within_trade=works,
    )
    report.check(*static.IN_WORK, *verdict)
    return name


def _fatigue(
    report: Report,
    wire: Wire,
    demands: Demands,
    Sut: Known | None,
    ends: list[Spot],
    points: list[Point],
    stresses: dict[str, Known],
) -> dict[str, Fatigue] | Lacking:
    """Each place that there is data for."""
    in_body = fatigue.in_coils(
        report, wire, demands, Sut, [at.stress for at in points], own.IN_BODY
    )
    if isinstance(in_body, Lacking):
        return in_body
    found = {"body": in_body}
    if Sut and wire.shares(peened=False):
        least = min(at.force for at in points)
        kinds = {
            "hook": (BENDING_SHARES, Sut, own.IN_HOOK),
            "bend": (
                HOOK_TORSION_SHARES,
                v.ULTIMATE_SHEAR(strength.ultimate_shear_strength(Sut)),
                own.IN_BEND,
            ),
        }
        for end in ends:
            shares, ultimate, place = kinds[end.name]
            cycle = [end.stress(report, _LEAST[end.name], least), stresses[end.name]]
            found[end.name] = fatigue.by_shares(
                report, shares, demands, Sut, ultimate, cycle, place, end.share
            )
    return found


def _judge_fatigue(
    report: Report, demands: Demands, found: dict[str, Fatigue] | Lacking, complete: int
) -> None:
    if isinstance(found, Lacking):
        fatigue.verdict(report, demands, found)
        return
    name = min(found, key=lambda place: found[place].safety)
    worst = found[name]
    if len(found) < complete and worst.safety >= demands.safety_factor:
        reason = (
            f"the body’s safety is {report.text(worst.safety)}, but the hooks usually break first, "
            "and this material has no fatigue data for them."
        )
        report.not_checked(*fatigue.CHECK, reason)
        return
    if worst.life is not None:
        lives = [(e.span[0], e.life, e.span[1]) for e in found.values() if e.life is not None]
        worst = worst.lasting([min(column) for column in zip(*lives, strict=True)])
    fatigue.verdict(
        report, demands, worst, "" if name == "body" else _CURES[name], _WHERE[name] + ","
    )
