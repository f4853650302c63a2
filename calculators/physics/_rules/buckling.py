"""Whether a compression spring buckles in work, or before it is solid."""

from math import inf
from typing import NamedTuple

from calculators.physics import stability
from calculators.physics._rules import verdict
from calculators.physics._rules.elementwise import choose, negated, quotient, smaller
from calculators.physics._rules.verdict import Status
from calculators.physics.arithmetic import at_least


class Buckling(NamedTuple):
    safety: float
    """The deflection that buckles it, over the one that it is judged at."""
    buckles_before_solid: bool
    is_guided: bool
    may_fail: bool

    @property
    def stays_straight(self) -> bool:
        """Without a guide, at the deflection that it is judged at."""
        return at_least(self.safety, 1)

    @property
    def status(self) -> Status:
        always_straight = self.stays_straight & negated(self.buckles_before_solid)
        works = self.stays_straight | negated(self.may_fail)
        return verdict.status(self.is_guided | always_straight, works)


def is_stable(L0: float, stable_length: float) -> bool:
    """Whether no deflection at all buckles it."""
    return stable_length >= L0


def critical_deflection(L0: float, D: float, alpha: float, E: float, G: float) -> float:
    """The deflection that buckles it, or infinity. α is from `stability.SEATING`."""
    stable = stability.stable_free_length(D, alpha, E, G)
    coefficient = stability.buckling_coefficient(E, G)
    # A stable spring would have a negative root.
    limit = stability.buckling_deflection(L0, coefficient, smaller(stable, L0))
    deflection: float = choose(is_stable(L0, stable), inf, limit)
    return deflection


def safety(critical: float, deflection: float) -> float:
    found: float = quotient(critical, deflection)
    return found


def judge(
    critical: float,
    deflection: float,
    travel: float,
    is_guided: bool = False,
    may_fail: bool = True,
) -> Buckling:
    """`travel` is from free to solid.

    Without `may_fail` it only warns: the spring may never go so far, or something may hold it.
    """
    return Buckling(safety(critical, deflection), critical < travel, is_guided, may_fail)
