"""How far a rate can be trusted, if the count of coils follows from a length and assumed hooks."""

from calculators.physics.arithmetic import at_least

SPREAD = 0.18
"""Real hooks may be shorter or longer than assumed by this share: a German loop to a full one."""
TOLERATED = 0.10
"""The share by which shorter hooks may lower the rate. The limit is ours."""


def rate_holds(rate: float, with_shorter_hooks: float) -> bool:
    """Shorter hooks leave room for more coils, so the second rate is the lower one.

    >>> rate_holds(100, 91), rate_holds(100, 89)
    (True, False)
    """
    return at_least(with_shorter_hooks, (1 - TOLERATED) * rate)
