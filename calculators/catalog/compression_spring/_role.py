"""What the part that a spring plays beside another one changes about its checks."""

from typing import NamedTuple

from calculators.report import Lacking


class Role(NamedTuple):
    """By default, that of a spring on its own."""

    is_idle: bool = False
    """It touches at no working point, so it has no load to be judged under."""
    is_held: bool = False
    """It lies inside a spring that stays straight."""
    goes_solid: bool = False
    """It is meant to, as a tender spring is."""
    stays_solid: bool = False
    """It is solid at both working points, so it cannot vibrate."""
    surges_with_the_other: bool = False
    """The surge of the two together is judged in place of its own."""
    unproven_buckling: Lacking | None = None
    unproven_surge: Lacking | None = None
    unproven_lowest_mode: Lacking | None = None
    """Each says why a pass of this spring alone would prove nothing."""


ALONE = Role()
