"""Static strength and fatigue, each at its worst speed and with the surge included."""

from typing import Any

import numpy as np

from calculators import variables as v
from calculators._given.duty import Demands
from calculators._given.wire import Wire
from calculators.catalog._shared import fatigue, static
from calculators.catalog.surge_response._range import Range
from calculators.catalog.surge_response._spring import Body
from calculators.physics import coil, strength
from calculators.report import Report
from calculators.variables import Known, Variable
from calculators.variables import _response as r


def stress(report: Report, variable: Variable, body: Body, force: Known) -> Known:
    K, D, d, *_ = body
    return report.derive(variable, coil.shear_stress, K, force, D, d)


def verdicts(report: Report, wire: Wire, demands: Demands, body: Body, found: Range) -> None:
    Sut, first = wire.strength(report), len(report.checks)
    _fatigue(report, wire, demands, body, found, Sut)
    _static(report, wire, demands, body, found, Sut)
    if any(map(found.reached, (found.floating, found.clashing, found.unseated))):
        doubt = "This leaves out the blows of float, clash or unseating, so it is only formal."
        report.checks[first:] = [
            check._replace(
                status="fail" if check.status == "fail" else "warn",
                message=f"{check.message} {doubt}" if check.made else check.message,
            )
            for check in report.checks[first:]
        ]


def _fatigue(
    report: Report, wire: Wire, demands: Demands, body: Body, found: Range, Sut: Known | None
) -> None:
    # A seat cannot pull on the spring.
    low: Any = np.maximum(found.judged.trough, 0)
    high: Any = found.judged.peak
    # Goodman's line does not depend on the stresses, so any will do to find it.
    line = fatigue.in_coils(Report(report.system), wire, demands, Sut, [v.STRESS(0), v.STRESS(1)])
    if isinstance(line, str):
        fatigue.verdict(report, demands, line)
        return
    swing, mean = strength.amplitude(high, low), strength.mean(high, low)
    # The stress is in proportion to the force, so the forces rank the speeds as well.
    worst = int(np.argmin(strength.fatigue_safety(swing, line.endurance, mean, line.ultimate)))
    where = f"at {report.text(found.at(worst))}, the worst speed,"
    stresses = []
    for force, tau, values in zip(r.TIRING_FORCES, r.TIRING_STRESSES, (low, high), strict=True):
        known = report.state(force(values[worst]), f"Over a cycle {where} at either end.")
        stresses.append(stress(report, tau, body, known))
    peening = "" if demands.shot_peened else "shot peening, "
    cure = f"Use {peening}stronger wire, less lift, or a higher surge frequency."
    fatigue.verdict(
        report, demands, fatigue.in_coils(report, wire, demands, Sut, stresses), cure, where
    )


def _static(
    report: Report, wire: Wire, demands: Demands, body: Body, found: Range, Sut: Known | None
) -> None:
    """Goodman's line alone would pass a high preload under which the wire yields."""
    worst = found.judged.peak.argmax()
    where = f"at {report.text(found.at(worst))}"
    force = report.state(r.RANGE_FORCE(found.judged.peak[worst]), f"It is {where}.")
    if demands.set_removed:
        K = report.derive(v.SET_FACTOR, coil.direct_shear_factor, body.spring_index)
        tau = stress(report, v.SET_STRESS, body._replace(wahl_factor=K), force)
        where += ", with the set removed"
    else:
        tau = stress(report, r.RANGE_STRESS, body, force)
    if Sut is None:
        static.without_strength(report, static.IN_WORK, static.lacking(report, wire), tau)
        return
    safety = static.assess(report, wire, demands, Sut, tau, None, tau).safety
    report.give(safety)
    cure = "Use thicker or stronger wire, less preload or less lift."
    report.check(*static.IN_WORK, *static.safety_verdict(report, demands, safety, where, cure))
