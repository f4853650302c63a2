"""One stroke of a spring against a mass: a launch, or a fall or blow that it stops.

m is the mass, ms that of the active coils, and s the sine of the path's angle above the level.
"""

from math import acos, atan2, cos, sin
from typing import NamedTuple

from calculators.physics import loading
from calculators.physics.arithmetic import sqrt


def weight_along(m: float, g: float, s: float) -> float:
    return m * g * s


def released_energy(k: float, x: float, x0: float) -> float:
    """From the deflection x to the stop at x0."""
    return loading.energy(k, x) - loading.energy(k, x0)


def draw_for(E: float, k: float, x0: float) -> float:
    """The inverse of `released_energy`."""
    return sqrt(2 * E / k + x0**2)


def spare_energy(efficiency: float, E: float, W: float, x: float, x0: float) -> float:
    """What is left for speed, once the weight W is lifted over the stroke."""
    return efficiency * E - W * (x - x0)


def speed_from_energy(E: float, M: float) -> float:
    return sqrt(2 * E / M)


def bare_speed(x: float, k: float, ms: float) -> float:
    """That of a spring's own end, which no load can exceed."""
    return x * sqrt(k / ms)


def kinetic_energy(m: float, v: float) -> float:
    return m * v**2 / 2


def height(v: float, s: float, g: float) -> float:
    return (v * s) ** 2 / (2 * g)


def level_range(v: float, s: float, g: float) -> float:
    """v² sin 2α/g."""
    return 2 * v**2 * s * sqrt(1 - s**2) / g


def fall_speed(g: float, h: float) -> float:
    return sqrt(2 * g * h)


def stopping_distance(W: float, F0: float, k: float, m: float, v: float) -> float:
    """The root of m v²/2 + W x = F0 x + k x²/2."""
    return (W - F0 + sqrt((W - F0) ** 2 + k * m * v**2)) / k


def acceleration(F: float, W: float, m: float) -> float:
    return (F - W) / m


def wave_force(F0: float, v: float, k: float, ms: float) -> float:
    """In the first coils, under a blow at v. Its stress is v √(2ρG) above the preload's."""
    return F0 + v * sqrt(k * ms)


class Swing(NamedTuple):
    """The deflection over time: part of one free vibration."""

    rest: float
    """Where the spring would balance the weight."""
    angular: float
    start: float
    speed: float = 0

    def deflection(self, t: float) -> float:
        turn = self.angular * t
        return (
            self.rest + (self.start - self.rest) * cos(turn) + self.speed / self.angular * sin(turn)
        )

    def velocity(self, t: float) -> float:
        turn = self.angular * t
        return self.speed * cos(turn) - (self.start - self.rest) * self.angular * sin(turn)

    def time_to(self, x: float) -> float:
        """For a swing that starts from a standstill."""
        return acos(max((x - self.rest) / (self.start - self.rest), -1)) / self.angular

    def time_to_stop(self) -> float:
        return atan2(self.speed / self.angular, self.start - self.rest) / self.angular
