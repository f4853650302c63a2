"""How far the mass moves under a force, an unbalance or a moving floor."""

from typing import NamedTuple

from calculators import variables as v
from calculators.catalog.natural_frequency import _chart
from calculators.catalog.natural_frequency import _variables as own
from calculators.catalog.natural_frequency._bounce import Bounce
from calculators.physics import shaking, vibration
from calculators.physics.arithmetic import product
from calculators.report import Missing, Report
from calculators.variables import Known


class Shaker(NamedTuple):
    force_amplitude: Known | None = None
    unbalance: Known | None = None
    base_amplitude: Known | None = None

    def amplitude(self, r: float, zeta: float, f: float, K: float) -> float:
        if self.base_amplitude:
            return self.base_amplitude * vibration.transmissibility(r, zeta)
        force = self.force_amplitude or shaking.unbalance_force(self.unbalance or 0, r * f)
        return shaking.amplitude(force, shaking.magnification(r, zeta), K)


def answer(
    report: Report, shaker: Shaker, bounce: Bounce, zeta: Known, operating: Known | None
) -> None:
    f = bounce.frequency
    K = bounce.system_rate
    if not (K or shaker.base_amplitude):
        raise Missing("attached_mass", "Enter the mass: the amplitude depends on it.")
    if operating:
        across = _running(report, shaker, K, v.EXCITATION_RATIO(operating / f), zeta, operating)
        if bounce.sag and across > bounce.sag:
            report.remarks.append(
                f"The springs move by more than their sag of {report.text(bounce.sag)}. Unless it "
                "is fixed to them, the mass lifts off, and these figures do not hold."
            )
    else:
        report.notes.append("The operating frequency would add the amplitude at that speed.")
    if zeta:
        peak = own.RESONANT_AMPLITUDE(shaker.amplitude(1, zeta, f, K or 0))
        report.give(report.state(peak, "The same at the natural frequency."))
        report.notes.append(
            "Amplitudes are from the middle to the peak. That at resonance takes time to build "
            "up, so a quick run through it stays lower."
        )
    else:
        report.notes.append("Without damping, the amplitude at resonance has no limit.")
    report.draw(
        _chart.amplitude, lambda r: shaker.amplitude(r, max(zeta, 1e-3), f, K or 0), f, operating
    )


def _running(
    report: Report, shaker: Shaker, K: Known | None, r: Known, zeta: Known, operating: Known
) -> Known:
    """Give the results at the operating frequency. Returns the amplitude across the springs."""
    H = report.derive(own.MAGNIFICATION, shaking.magnification, r, zeta)
    T = v.TRANSMISSIBILITY(vibration.transmissibility(r, zeta))
    if Y := shaker.base_amplitude:
        X = report.derive(own.AMPLITUDE, product, Y, T)
        across = report.derive(own.RELATIVE_AMPLITUDE, shaking.relative_amplitude, Y, r, H)
        passed = K and report.derive(own.TRANSMITTED_FORCE, shaking.inertia_force, K, r, X)
        lag = report.state(own.PHASE(shaking.lag_behind_floor(r, zeta)), "Behind the floor.")
        report.give(X, across, lag, passed)
    else:
        F = shaker.force_amplitude
        if shaker.unbalance:
            F = report.derive(
                own.FORCE_AMPLITUDE, shaking.unbalance_force, shaker.unbalance, operating
            )
        assert F
        assert K
        X = across = report.derive(own.AMPLITUDE, shaking.amplitude, F, H, K)
        passed = report.derive(own.TRANSMITTED_FORCE, product, F, T)
        lag = report.state(own.PHASE(shaking.lag(r, zeta)), "Behind the force.")
        report.give(X, lag, passed, F)
    report.beside = X
    return across
