"""Whether a machine stands on its mounts, and runs clear of its modes. The limits are ours."""

from enum import Enum, auto

from calculators.physics import _mounts
from calculators.physics._mounts import Machine, Mount
from calculators.physics._rules import verdict
from calculators.physics._rules.verdict import Status
from calculators.physics.arithmetic import at_least
from calculators.physics.vibration import ISOLATION_RATIO

CLEAR = 2.5
"""The speed should be so many times the highest mode."""
LEAST_SIDE_SHARE = 0.5
"""The side rate over the rate."""
MOST_TIPPING = 0.5
"""The largest `tipping_share` of a steady machine. There, any push tilts it twice as far."""
LEAST_LOAD_SHARE = 0.1
"""Of the mean load. Under a steady machine, each mount keeps that much."""


class Stance(Enum):
    STEADY = auto()
    TOP_HEAVY = auto()
    NEARLY_LIFTS = auto()
    LIFTS = auto()
    FALLS = auto()
    BUCKLES = auto()
    """The coils have no side rate."""

    @property
    def stands(self) -> bool:
        return self in (Stance.STEADY, Stance.TOP_HEAVY, Stance.NEARLY_LIFTS)


def stance(machine: Machine, mount: Mount) -> Stance:
    """K is positive definite unless it `BUCKLES` or `FALLS`."""
    if mount.side_rate <= 0:
        return Stance.BUCKLES
    share = max(_mounts.tipping_shares(machine, mount))
    if at_least(share, 1):
        return Stance.FALLS
    least = min(_mounts.leaning_loads(machine, mount))
    if least < 0:
        return Stance.LIFTS
    if not at_least(MOST_TIPPING, share):
        return Stance.TOP_HEAVY
    if not at_least(least, LEAST_LOAD_SHARE * machine.weight / machine.springs):
        return Stance.NEARLY_LIFTS
    return Stance.STEADY


def is_firm_sideways(mount: Mount) -> bool:
    return at_least(mount.side_rate, LEAST_SIDE_SHARE * mount.rate)


def rocking(times: float) -> Status:
    """`times` is the speed over the highest mode. Under √2, that mode amplifies.

    >>> rocking(2.5), rocking(1.5), rocking(1.4)
    ('pass', 'warn', 'fail')
    """
    return verdict.status(at_least(times, CLEAR), at_least(times, ISOLATION_RATIO))
