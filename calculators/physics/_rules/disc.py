"""A disc spring's strength, travel and proportions."""

from enum import Enum, auto

from calculators.physics import disc
from calculators.physics._rules import verdict
from calculators.physics._rules.verdict import Status
from calculators.physics.arithmetic import at_least

LISTED_TRAVEL = 0.77
"""As a share of the cone's height. Makers' tables round their 75 % point up to this."""
STANDARD_EXCESS = 1.1
"""When flat, the stiff standard discs reach so many times the limit at OM. The figure is ours."""
THICKEST = 15
"""The outer diameter over the thickness. Ours: the standard discs are all thinner."""


class Fault(Enum):
    """What is unusual in the proportions."""

    RATIO = auto()
    THIN = auto()
    LONG = auto()
    FALLING = auto()


def strength(limit: float, flat: float, working: float | None) -> Status:
    """By the size of the stress at OM, when flat and at the working point."""
    works = working is None or at_least(limit, working)
    return verdict.status(has_margin=at_least(limit, flat), works=works)


def is_like_a_standard_disc(limit: float, flat: float) -> bool:
    """Whether it is no further over the limit, when flat, than discs that makers stock."""
    return at_least(STANDARD_EXCESS * limit, flat)


def is_thick(outer: float, thickness: float) -> bool:
    """Whether it is shaped like a conical washer for a bolt."""
    return not at_least(outer, THICKEST * thickness)


def travel(deflection: float | None, to_flat: float, free_length: float) -> Status:
    """A point past flat has no deflection.

    The rounding of a typed length is a share of that length, and not of the shorter travel.
    """
    if deflection is None:
        return "fail"
    is_listed = at_least(free_length + LISTED_TRAVEL * to_flat, free_length + deflection)
    return verdict.status(has_margin=is_listed, works=True)


def faults(outer: float, ratio: float, thickness: float, length: float, falls: bool) -> list[Fault]:
    """`length` is the stack's, and `falls` whether its force falls again before flat."""
    low, high = disc.USUAL_RATIO
    is_found = {
        Fault.RATIO: not (at_least(ratio, low) and at_least(high, ratio)),
        Fault.THIN: not at_least(disc.THINNEST, outer / thickness),
        Fault.LONG: not at_least(disc.LONGEST_STACK * outer, length),
        Fault.FALLING: falls,
    }
    return [fault for fault in Fault if is_found[fault]]
