"""The mounts and the stance with which a machine passes the rules. All values are in SI."""

from collections.abc import Callable
from math import inf

from calculators.physics import _mounts, _six_modes, coil, loading
from calculators.physics._mounts import Machine, Mount
from calculators.physics._rules import mounts as rules
from calculators.physics._rules.mounts import Stance
from calculators.physics.arithmetic import bisect, sqrt

TOLERANCE = 0.03
"""How far a bought mount may miss its rate. It is the design search's usual tolerance."""
SQUAT = 1.8
"""The side rate over the rate that a mount still to be chosen may have. Short coils have that."""
SLENDEREST = 2
"""A coil whose free length is within so many diameters is firm sideways, under any load."""
_ROOMY_INDEX = 8
_LOOSE_BORE = 9
"""In wire diameters."""
_EASY_STRESS = 550e6
_FAR = 1e6
"""A change by this factor that does not cure shows that none would."""
_MOST_ROUNDS = 12


def is_steady(machine: Machine, mount: Mount) -> bool:
    return rules.stance(machine, mount) is Stance.STEADY


def _edge(passes: Callable[[float], bool], good: float, bad: float) -> float:
    """The value between the two at which a pass ends."""
    share = bisect(lambda share: -passes(good + (share - 1) * (bad - good)), 1, 2) - 1
    return good + share * (bad - good)


def steady_rate(machine: Machine, mount: Mount) -> float:
    """The lowest rate on which it is steady. Infinite if there is none."""
    share = max(_mounts.tipping_shares(machine, mount))
    softest = mount.rate * share / rules.MOST_TIPPING

    def passes(softness: float) -> bool:
        return is_steady(machine, mount.with_rate((softest or mount.rate) / softness))

    if passes(1):
        return softest
    if not passes(1 / _FAR):
        return inf
    return softest / _edge(passes, 1 / _FAR, 1)


def steady_height(machine: Machine, mount: Mount) -> float | None:
    """The highest centre of mass with which an unsteady machine would be steady, if any."""

    def passes(height: float) -> bool:
        return is_steady(machine._replace(centre_height=height), mount)

    return _edge(passes, 0, machine.centre_height) if passes(0) else None


def widened(machine: Machine, mount: Mount) -> Machine:
    """The machine with its mounts just far enough apart to be steady."""
    along, across = _mounts.tipping_shares(machine, mount)
    length = machine.span_length * sqrt(max(along / rules.MOST_TIPPING, 1))
    width = machine.span_width * sqrt(max(across / rules.MOST_TIPPING, 1))

    def spread(factor: float) -> Machine:
        """Only the way in which the centre of mass lies off the middle."""
        return machine._replace(
            span_length=length * factor if machine.centre_x else length,
            span_width=width * factor if machine.centre_y else width,
        )

    if is_steady(spread(1), mount):
        return spread(1)
    return spread(_edge(lambda factor: is_steady(spread(factor), mount), _FAR, 1))


def least_bore(load: float, rate: float) -> float:
    """The bore from which a coil for this load can be as short as `SLENDEREST` asks.

    It is a rule of thumb of ours. The length must hold the sag, and wire that bears the load.

    >>> least_bore(250, 5000)
    0.05
    """
    return max(loading.deflection(load, rate), (_ROOMY_INDEX - 1) * _wire_for(load))


def is_loosely_wound(load: float, rate: float) -> bool:
    """Whether a coil of that bore may need a high index: a light load with a large sag does."""
    return least_bore(load, rate) > _LOOSE_BORE * _wire_for(load)


def _wire_for(load: float) -> float:
    """About the diameter that bears it."""
    C = _ROOMY_INDEX
    stress_in_unit_wire = coil.shear_stress(coil.wahl_factor(C), load, C, 1)
    return sqrt(stress_in_unit_wire / _EASY_STRESS)


def clear_rate(machine: Machine, mount: Mount, speed: float) -> float:
    """The highest rate of a like mount on which it runs clear of all its modes."""
    return _six_modes.stiffest_rate(machine, mount, speed / rules.CLEAR)


def clear_height(machine: Machine, mount: Mount, speed: float) -> float | None:
    """The highest centre of mass with which a machine that rocks would run clear, if any."""

    def passes(height: float) -> bool:
        return clear_rate(machine._replace(centre_height=height), mount, speed) >= mount.rate

    return _edge(passes, 0, machine.centre_height) if passes(0) else None


def softer(machine: Machine, mount: Mount, speed: float) -> tuple[Machine, Mount] | None:
    """Like mounts on which it runs clear, with the stance that keeps it steady on them.

    A wider stance raises the rocking modes, which then takes softer mounts again. For a slow, tall
    machine that never ends, and there is no answer.
    """
    stance = machine
    for _ in range(_MOST_ROUNDS):
        rate = clear_rate(stance, mount, speed)
        if stance is not machine:
            rate *= 1 - TOLERANCE
        if is_steady(stance, mount.with_rate(rate * (1 - TOLERANCE))):
            return stance, mount.with_rate(rate)
        stance = widened(stance, mount.with_rate(rate * (1 - TOLERANCE) ** 4))
    return None


def rate_to_buy(machine: Machine, speed: float, isolating: float) -> float:
    """The stiffest rate on which it isolates and runs clear, unless it needs more to be steady.

    Within the rates that pass on a plain mount, it leaves room for a real coil: for a `SQUAT` side
    rate, and for the coil's own height.
    """
    squat = Mount(isolating, SQUAT * isolating)
    rough = _within_the_limits(machine, squat, speed, isolating)
    sag = loading.deflection(machine.weight / machine.springs, rough)
    longest = SLENDEREST * least_bore(max(_mounts.loads(machine)), rough)
    for_a_coil = _within_the_limits(machine, squat._replace(length=longest - sag), speed, isolating)
    return _within_the_limits(machine, Mount(isolating, isolating), speed, for_a_coil)


def _within_the_limits(machine: Machine, stiffest: Mount, speed: float, wanted: float) -> float:
    """The rate nearest the wanted one that keeps the `TOLERANCE` from each limit.

    Where they conflict, the `stiffest` mount's rate comes first, and then a steady stance.
    """
    spare = 1 - TOLERANCE
    clear = min(wanted, clear_rate(machine, stiffest, speed) * spare)
    steady = max(clear, steady_rate(machine, stiffest) / spare)
    return min(steady, stiffest.rate * spare)
