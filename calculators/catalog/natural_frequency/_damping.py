"""The damping ratio: as given, from a damper, or from a measured decay."""

from typing import NamedTuple

from calculators import variables as v
from calculators._inputs import agreement
from calculators.catalog.natural_frequency import _variables as own
from calculators.catalog.natural_frequency._bounce import Bounce
from calculators.physics import shaking
from calculators.report import Missing, Report
from calculators.units import measures
from calculators.variables import Known


class Damping(NamedTuple):
    damping_ratio: Known = v.DAMPING_RATIO(0)
    damping_coefficient: Known | None = None
    decay_ratio: Known | None = None
    decay_cycles: Known = own.DECAY_CYCLES(1)
    typed: frozenset[str] = frozenset()

    @property
    def is_given(self) -> bool:
        return "damping_ratio" in self.typed or bool(self.damping_coefficient or self.decay_ratio)


def ratio(report: Report, given: Damping, bounce: Bounce) -> Known:
    K = bounce.system_rate
    M = bounce.moving_mass
    c = given.damping_coefficient
    if c and not (K and M):
        raise Missing("attached_mass", "Enter the mass: a damper’s effect depends on it.")
    if given.decay_ratio:
        delta = own.DECREMENT(shaking.decrement(given.decay_ratio, given.decay_cycles))
        report.state(delta, "The natural logarithm of the peaks’ ratio, over the cycles between.")
        zeta = report.derive(v.DAMPING_RATIO, shaking.damping_from_decrement, delta)
        source = "peaks"
        if c and K and M:
            found = own.COEFFICIENT(shaking.damping_coefficient(zeta, K, M))
            agreement.require(report, c, found, "the peaks")
    elif c and K and M:
        zeta = report.derive(v.DAMPING_RATIO, shaking.damping_ratio, c, K, M)
        source = "damper and the mass"
    else:
        return given.damping_ratio
    typed = given.damping_ratio if "damping_ratio" in given.typed else None
    agreement.require(report, typed, zeta, f"the {source}")
    report.carried = report.typed(zeta) if measures.DAMPING.holds(zeta) else {}
    return zeta


def give(report: Report, zeta: Known, bounce: Bounce) -> None:
    report.give(zeta)
    if (K := bounce.system_rate) and (M := bounce.moving_mass):
        report.give(report.derive(own.COEFFICIENT, shaking.damping_coefficient, zeta, K, M))
    if zeta < 1:
        f = bounce.frequency
        report.give(report.derive(own.DAMPED_FREQUENCY, shaking.damped_frequency, f, zeta))
    else:
        report.notes.append("With so much damping, the mass creeps back to rest and never swings.")
