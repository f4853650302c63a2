"""Static strength and fatigue, each where the wire is worst off."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from calculators import variables as v
from calculators._checks import fatigue, static
from calculators._checks.cures import Cures
from calculators._checks.static import Point, Static
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.shaped_spring import _variables as own
from calculators.catalog.shaped_spring._loads import Spring, turn, worst_place, worst_stress
from calculators.physics import coil, trade
from calculators.physics._rules.compression import Correction
from calculators.physics._rules.fatigue import lives
from calculators.physics.shaped.cells import Array, Cells
from calculators.physics.shaped.closing import Closing
from calculators.report import Lacking, Report
from calculators.variables import Known, Variable

_AS_AT_SOLID = "That load is past solid: this is the stress at solid, and more room will raise it."


def indices(cells: Cells) -> Array:
    return coil.spring_index(cells.diameter, cells.wire_diameter)


def factors(cells: Cells, demands: Demands) -> Array:
    correction = static.CORRECTIONS.get(demands.stress_correction, np.ones_like)
    return correction(indices(cells))


class Turns(NamedTuple):
    """The wire as `static` asks for it. Each stress is that of the worst turn."""

    closing: Closing
    factors: Array

    def corrected(self, correction: Correction, report: Report | None = None) -> "Turns":
        return self._replace(factors=correction(indices(self.closing.cells)))

    def stress(self, force: float) -> float:
        return float(self.closing.stresses(self.factors, force).max())

    def derive_stress(self, report: Report, variable: Variable, force: Known) -> Known:
        return worst_stress(report, variable, self.closing, self.factors, force)[0]

    def force_at(self, stress: float) -> float:
        return self.closing.force_at_stress(self.factors, stress)

    def force_after(self, deflection: float) -> float:
        return float(self.closing.force(deflection))

    def deflection(self, force: float) -> float:
        return float(self.closing.deflection(force))

    def least_gap(self, report: Report) -> Known:
        cells = self.closing.cells
        gaps: Array = trade.least_gap(cells.turns, cells.diameter, cells.wire_diameter)
        remark = "0.0015 D²/d + 0.1 d for each turn that is open at rest."
        return report.state(v.LEAST_GAP(gaps[cells.gap > 0].sum()), remark)


def check_static(
    report: Report,
    demands: Demands,
    found: Static | Lacking,
    working: Point | None,
    solid: Point,
    safe: Known | None,
    cures: Cures,
) -> None:
    static.give(report, found, safe)
    past_solid = _AS_AT_SOLID if static.is_past_solid(working, solid) else ""
    static.in_work(report, demands, found, working, safe, cures, past_solid)
    static.at_solid(report, demands, found, solid, static.works_off_solid(working, solid))


def check_fatigue(
    report: Report,
    wire: Wire,
    demands: Demands,
    Sut: Known | None,
    spring: Spring,
    points: Sequence[Point],
    cures: Cures,
) -> None:
    """The most stressed turn may close early and hardly cycle, so every cell is judged."""
    if len(points) < 2:
        fatigue.verdict(report, demands, fatigue.NEEDS_TWO_POINTS)
        return
    if reason := fatigue.lacking(report, wire, demands, Sut):
        fatigue.verdict(report, demands, reason)
        return
    assert Sut
    cells = spring.shape.cells
    forces = sorted(point.force for point in points)
    low, high = (spring.closing.stresses(spring.factors, force) for force in forces)
    safety = fatigue.safeties(wire, demands, Sut, low, high)
    i, where = worst_place(cells, 1 / safety)
    position = report.state(
        own.FATIGUE_POSITION(turn(cells, i)), "Each turn is judged by its own stresses."
    )
    stresses = [
        report.state(variable(values[i]), f"Under {report.text(force)}.")
        for variable, values, force in zip(own.FATIGUE_STRESSES, (low, high), forces, strict=True)
    ]
    found = fatigue.in_coils(report, wire, demands, Sut, stresses)
    if not isinstance(found, Lacking) and found.life is not None:
        # The shortest life need not be where the safety is least.
        shares = wire.shares(demands.shot_peened)
        found = found.lasting(lives(shares, low, high, found.ultimate, Sut))
    fatigue.verdict(report, demands, found, fatigue.cure_for(demands, cures), where)
    report.give(position)
