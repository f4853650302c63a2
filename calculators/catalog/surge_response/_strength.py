"""Static strength and fatigue, each at its worst speed and with the surge included."""

import numpy as np

from calculators import variables as v
from calculators._checks import fatigue, static, steps
from calculators._checks.coils import PlainCoils
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.surge_response import _variables as own
from calculators.catalog.surge_response._range import Range
from calculators.physics._rules import compression
from calculators.physics._rules.compression import Basis
from calculators.physics.arithmetic import product, ratio
from calculators.report import Report
from calculators.variables import Known

_FORMAL = "This leaves out the blows of float, clash or unseating, so it is only formal."


def verdicts(report: Report, wire: Wire, demands: Demands, body: PlainCoils, found: Range) -> None:
    Sut = wire.strength(report)
    _static(report, wire, demands, body, found, Sut)
    _fatigue(report, wire, demands, body, found, Sut)
    if _caveat(found):
        # Neither can pass until the blows are gone, and their own checks offer that.
        report.cured_by |= dict.fromkeys((static.IN_WORK[0], fatigue.CHECK[0]), "")


def _caveat(found: Range) -> str | None:
    if any(map(found.reached, (found.floating, found.clashing, found.unseated))):
        return _FORMAL
    return None


def _fatigue(
    report: Report, wire: Wire, demands: Demands, body: PlainCoils, found: Range, Sut: Known | None
) -> None:
    if reason := fatigue.lacking(report, wire, demands, Sut):
        fatigue.verdict(report, demands, reason)
        return
    assert Sut
    # A seat cannot pull on the spring.
    low = np.maximum(found.judged.trough, 0)
    high = found.judged.peak
    # The stress is in proportion to the force, so the forces rank the speeds as well.
    worst = int(fatigue.safeties(wire, demands, Sut, low, high).argmin())
    where = f"at {report.text(found.at(worst))}, the worst speed,"
    stresses = []
    for force, tau, values in zip(
        own.FATIGUE_FORCES, own.FATIGUE_STRESSES, (low, high), strict=True
    ):
        known = report.state(force(values[worst]), f"Over a cycle {where} at either end.")
        stresses.append(body.derive_stress(report, tau, known))
    peening = "" if demands.shot_peened else "shot peening, "
    cure = f"Use {peening}stronger wire, less lift, or a higher surge frequency."
    cycle = fatigue.in_coils(report, wire, demands, Sut, stresses)
    fatigue.verdict(report, demands, cycle, cure, where, _caveat(found))


def _static(
    report: Report, wire: Wire, demands: Demands, body: PlainCoils, found: Range, Sut: Known | None
) -> None:
    """Goodman's line alone would pass a high preload under which the wire yields."""
    worst = found.judged.peak.argmax()
    where = f"at {report.text(found.at(worst))}"
    force = report.state(own.RANGE_FORCE(found.judged.peak[worst]), f"It is {where}.")
    rule = static.rule_for(wire, demands)
    judged, variable, _ = static.as_judged(report, rule, body)
    if rule.basis is Basis.AS_WOUND:
        variable = own.RANGE_STRESS
    tau = judged.derive_stress(report, variable, force)
    if Sut is None:
        static.without_strength(report, static.IN_WORK, static.lacking(report, wire), tau)
        return
    limit = report.derive(v.ALLOWABLE_STRESS, product, static.share_of(rule), Sut)
    safety = report.derive(v.STATIC_SAFETY, ratio, limit, tau)
    report.give(safety)
    outcome = compression.in_work(rule, Sut, tau, static.within_trade(wire, Sut, body, force))
    cure = "Use stronger wire, less preload or less lift."
    status, message = steps.strength(report, outcome, static.with_basis(where, rule), cure)
    report.check(*static.IN_WORK, *steps.with_caveat(status, message, _caveat(found)))
