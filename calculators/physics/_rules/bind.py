"""The room before solid of a spring whose wire and coils are not known. The limits are ours."""

from calculators.physics._rules import verdict
from calculators.physics._rules.verdict import Status
from calculators.physics.arithmetic import SLACK, at_least

TRAVEL_SHARE = 0.1
SOLID_SHARE = 0.025
"""Of the solid length. With less room than this, the spring check fails nearly any coil."""


def needed(travel: float, solid_length: float) -> float:
    """The room to keep, for a spring that moves so far in work.

    >>> round(needed(0.015, 0.028), 6)
    0.0015
    """
    return max(TRAVEL_SHARE * travel, SOLID_SHARE * solid_length)


def judge(room: float, travel: float, solid_length: float) -> Status:
    """
    >>> [judge(room, 0.015, 0.028) for room in (0.002, 0.001, 0)]
    ['pass', 'warn', 'fail']
    """
    has_margin = at_least(room, needed(travel, solid_length))
    return verdict.status(has_margin, room > SLACK * solid_length)
