"""Static strength, for a spring of any kind."""

from typing import NamedTuple

from calculators.physics import strength
from calculators.physics._rules import verdict
from calculators.physics._rules.elementwise import quotient
from calculators.physics._rules.verdict import Margin, Status
from calculators.physics.arithmetic import at_least


class Strength(NamedTuple):
    safety: float
    margin: Margin
    within_trade: bool = False
    """Whether the stress keeps to the makers' limit, which may lie above the allowable one."""

    @property
    def has_margin(self) -> bool:
        return at_least(self.safety, self.margin.factor)

    @property
    def within_allowable(self) -> bool:
        return at_least(self.safety, 1)

    @property
    def works(self) -> bool:
        return self.within_allowable | self.within_trade

    @property
    def status(self) -> Status:
        return verdict.status(self.has_margin, self.works, self.margin.required)


def judge(allowable: float, load: float, margin: Margin, within_trade: bool = False) -> Strength:
    """A stress against the allowable one, or a force against the one that gives that stress.

    >>> found = judge(900e6, 800e6, Margin(1.2))
    >>> found.safety, found.status
    (1.125, 'warn')
    """
    return Strength(quotient(allowable, load), margin, within_trade)


def beyond_any_material(stress: float, bending: bool = False) -> bool:
    """Such a stress fails even without strength data."""
    limit = strength.BEYOND_ANY_BENDING if bending else strength.BEYOND_ANY_SHEAR
    return stress > limit
