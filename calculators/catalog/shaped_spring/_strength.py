"""Static strength and fatigue, each where the wire is worst off."""

from collections.abc import Sequence

import numpy as np

from calculators import variables as v
from calculators._given.duty import Demands
from calculators._given.wire import Wire
from calculators.catalog._shared import fatigue, static
from calculators.catalog._shared.static import Point
from calculators.catalog.shaped_spring._loads import Spring, turn, worst_place, worst_stress
from calculators.physics import coil, strength
from calculators.physics.fatigue import equivalent_share, life_for
from calculators.physics.shaped.cells import Array, Cells
from calculators.report import Report
from calculators.variables import Known
from calculators.variables import _shaped as s


def indices(cells: Cells) -> Array:
    return coil.spring_index(cells.diameter, cells.wire_diameter)


def factors(cells: Cells, demands: Demands) -> Array:
    correction = static.CORRECTIONS.get(demands.stress_correction, np.ones_like)
    return correction(indices(cells))


def check_static(
    report: Report,
    wire: Wire,
    demands: Demands,
    Sut: Known | None,
    spring: Spring,
    working: Point | None,
    solid: Point,
) -> None:
    if Sut is None:
        static.verdicts(report, demands, static.lacking(report, wire), working, solid)
        return
    closing, Ks = spring.closing, coil.direct_shear_factor(indices(spring.shape.cells))
    K, stress, at_solid = spring.factors, (working or solid).stress, None
    if demands.set_removed:
        K = Ks
        stress = at_solid = worst_stress(report, v.SET_STRESS_SOLID, closing, K, solid.force)[0]
        if working:
            stress = worst_stress(report, v.SET_STRESS, closing, K, working.force)[0]
    once_set = float(closing.stresses(Ks, solid.force).max())
    found = static.assess(report, wire, demands, Sut, stress, at_solid, once_set)
    borne = closing.force_at_stress(K, found.allowable / demands.safety_factor)
    room = closing.force(closing.travel / (1 + coil.CLEARANCE_SHARE))
    cause = "the safety factor" if borne < room else "the room before solid"
    safe = report.state(v.SAFE_FORCE(min(borne, room)), f"The largest that keeps {cause}.")
    static.verdicts(report, demands, found, working, solid, safe)


def check_fatigue(
    report: Report,
    wire: Wire,
    demands: Demands,
    Sut: Known | None,
    spring: Spring,
    points: Sequence[Point],
) -> None:
    """The most stressed turn may close early and hardly cycle, so every cell is judged."""
    # Goodman's line is the same for them all. A trial finds it, without a step in the working.
    line = fatigue.in_coils(Report(report.system), wire, demands, Sut, [p.stress for p in points])
    if isinstance(line, str) or Sut is None:
        fatigue.verdict(report, demands, line)
        return
    cells, forces = spring.shape.cells, sorted(point.force for point in points)
    low, high = (spring.closing.stresses(spring.factors, force) for force in forces)
    amplitude, mean = strength.amplitude(high, low), strength.mean(high, low)
    with np.errstate(divide="ignore"):  # coils that are wound closed bear nothing
        safety = strength.fatigue_safety(amplitude, line.endurance, mean, line.ultimate)
    i, where = worst_place(cells, 1 / safety)
    position = report.state(
        s.FATIGUE_POSITION(turn(cells, i)), "Each turn is judged by its own stresses."
    )
    stresses = [
        report.state(variable(values[i]), f"Under {report.text(force)}.")
        for variable, values, force in zip(s.FATIGUE_STRESSES, (low, high), forces, strict=True)
    ]
    found = fatigue.in_coils(report, wire, demands, Sut, stresses)
    if not isinstance(found, str) and found.life:
        # The shortest life need not be where the safety is least.
        life = 0.0
        if low.max() < line.ultimate:
            shares: Array = equivalent_share(high, low, line.ultimate, Sut)
            life = life_for(wire.shares(demands.shot_peened), shares.max())
        found = found._replace(life=life)
    fatigue.verdict(report, demands, found, place=where)
    report.give(position)
