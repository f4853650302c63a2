"""A rigid machine at rest on equal mounts, which stand evenly in two rows.

x runs along the rows and y across them, from the middle of the mounts. Lengths are in m, masses in
kg, forces in N and rates in N/m. The formulas follow from the balance of forces and moments.
"""

from typing import NamedTuple

from calculators.physics.arithmetic import sqrt
from calculators.physics.vibration import GRAVITY


class Machine(NamedTuple):
    mass: float
    inertias: tuple[float, float, float]
    """About x, y and z through the centre of mass, in kg·m²."""
    springs: int
    span_length: float
    span_width: float
    centre_height: float
    """Above the top of the mounts."""
    centre_x: float = 0
    centre_y: float = 0

    @property
    def weight(self) -> float:
        return self.mass * GRAVITY

    @property
    def arms(self) -> tuple[float, float]:
        return arm_along(self.span_length, self.springs), arm_across(self.span_width)

    @property
    def places(self) -> list[tuple[float, float]]:
        """Each mount's x and y, in pairs from one end to the other."""
        gaps = self.springs // 2 - 1
        return [
            (self.span_length * (n / gaps - 1 / 2), side * self.span_width / 2)
            for n in range(gaps + 1)
            for side in (-1, 1)
        ]


class Mount(NamedTuple):
    rate: float
    side_rate: float
    length: float = 0
    """A coil's, under the mean load. 0 for a mount that is known only by its rates."""

    def with_rate(self, rate: float) -> "Mount":
        """A like mount, whose side rate has changed in proportion."""
        return self._replace(rate=rate, side_rate=self.side_rate * rate / self.rate)


def box_inertia(M: float, a: float, b: float) -> float:
    """Of a uniform box about its middle, in kg·m². a and b are the sides square to the axis.

    Example: 12 × (9 + 16)/12:

    >>> box_inertia(12, 3, 4)
    25.0
    """
    return M * (a**2 + b**2) / 12


def half_way(height: float) -> float:
    """The height of a uniform box's centre of mass.

    >>> half_way(0.5)
    0.25
    """
    return height / 2


def arm_along(span: float, n: float) -> float:
    """The root mean square of x, for n mounts.

    Example: six stand at −1, 0 and 1, so it is √(2/3):

    >>> round(arm_along(2, 6), 4)
    0.8165
    """
    return span * sqrt((n + 2) / (12 * (n - 2)))


def arm_across(span: float) -> float:
    """The root mean square of y. Every mount stands half the span from the middle.

    >>> arm_across(0.35)
    0.175
    """
    return span / 2


def lever(centre_height: float, length: float) -> float:
    """The height of the centre of mass above the middle of a coil, where its side force acts.

    >>> lever(0.25, 0.1)
    0.3
    """
    return centre_height + length / 2


def load(
    W: float, n: float, cx: float, x: float, rx: float, cy: float, y: float, ry: float
) -> float:
    """On the mount at x and y, while the machine is level. rx and ry are the two arms.

    Example: a centre of mass half way to one end puts three quarters on that end's two mounts:

    >>> load(800, 4, cx=0.5, x=1, rx=1, cy=0, y=1, ry=1)
    300.0
    """
    return W / n * (1 + cx * x / rx**2 + cy * y / ry**2)


def loads(machine: Machine) -> list[float]:
    """On each of its `places`. A mount that would have to pull has a negative one.

    >>> [round(each / GRAVITY) for each in loads(Machine(8, (1, 1, 1), 4, 2, 2, 1, centre_x=0.5))]
    [1, 1, 3, 3]
    """
    rx, ry = machine.arms
    W = machine.weight
    cx = machine.centre_x
    cy = machine.centre_y
    return [load(W, machine.springs, cx, x, rx, cy, y, ry) for x, y in machine.places]


def tipping_share(W: float, h: float, n: float, k: float, arm: float) -> float:
    """The moment with which the weight tips a tilted machine, over that with which it is righted.

    From 1 upward it falls over. The side rate has no part in this, as long as it is above 0.

    Example: 1000 × 0.5/(4 × 25 000 × 0.1²):

    >>> round(tipping_share(1000, 0.5, 4, 25_000, 0.1), 6)
    0.5
    """
    return W * h / (n * k * arm**2)


def tipping_shares(machine: Machine, mount: Mount) -> tuple[float, float]:
    """End to end, and side to side."""
    h = lever(machine.centre_height, mount.length)
    along, across = (
        tipping_share(machine.weight, h, machine.springs, mount.rate, arm) for arm in machine.arms
    )
    return along, across


def leaning_loads(machine: Machine, mount: Mount) -> list[float]:
    """The `loads` of a machine that stands, once it has settled.

    An off-centre weight tilts it, and the tilt carries the centre of mass further out, by the
    factor 1/(1 − share). With a share of a half, an offset of 0.25 acts as one of 0.5:

    >>> machine = Machine(8, (1, 1, 1), 4, 2, 2, 1, centre_x=0.25)
    >>> [round(each / GRAVITY) for each in leaning_loads(machine, Mount(4 * GRAVITY, 1))]
    [1, 1, 3, 3]
    """
    along, across = tipping_shares(machine, mount)
    leaning = machine._replace(
        centre_x=machine.centre_x / (1 - along),
        centre_y=machine.centre_y / (1 - across),
    )
    return loads(leaning)
