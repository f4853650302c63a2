"""One stroke of a spring against a mass: a launch, or a fall or blow that it stops.

m is the mass and ms that of the active coils, in kg. s is the sine of the path's angle above the
level, and W the weight along the path, in N. k is the rate in N/m, F0 the preload in N, x a
deflection in m, v a speed in m/s, and E an energy in J. docs/motion.md has the balances of energy.
"""

from math import acos, atan2, cos, sin
from typing import NamedTuple

from calculators.physics import loading
from calculators.physics.arithmetic import sqrt


def weight_along(m: float, g: float, s: float) -> float:
    """W = m g s.

    On a slope of 30°, 2 × 10 × 0.5 = 10 N:

    >>> weight_along(2, 10, 0.5)
    10.0
    """
    return m * g * s


def released_energy(k: float, x: float, x0: float) -> float:
    """From the deflection x to the stop at x0.

    Example: 1000 × (0.05² − 0.03²)/2 = 0.8 J:

    >>> round(released_energy(1000, 0.05, 0.03), 6)
    0.8
    """
    return loading.energy(k, x) - loading.energy(k, x0)


def draw_for(E: float, k: float, x0: float) -> float:
    """The inverse of `released_energy`.

    Example: √(2 × 0.8/1000 + 0.03²) = 0.05 m:

    >>> round(draw_for(0.8, 1000, 0.03), 6)
    0.05
    """
    return sqrt(2 * E / k + x0**2)


def spare_energy(efficiency: float, E: float, W: float, x: float, x0: float) -> float:
    """What is left for speed, once the weight W is lifted over the stroke.

    Example: 0.9 × 10 − 20 × (0.15 − 0.05) = 7 J:

    >>> round(spare_energy(0.9, 10, 20, 0.15, 0.05), 6)
    7.0
    """
    return efficiency * E - W * (x - x0)


def speed_from_energy(E: float, M: float) -> float:
    """v = √(2 E/M), for the moving mass M.

    Example: √(2 × 9/0.5) = 6 m/s:

    >>> speed_from_energy(9, 0.5)
    6.0
    """
    return sqrt(2 * E / M)


def bare_speed(x: float, k: float, ms: float) -> float:
    """v = x √(k/ms): the speed of a spring's own end, which no load can exceed.

    Example: 0.05 × √(1600/0.01) = 20 m/s:

    >>> round(bare_speed(0.05, 1600, 0.01), 6)
    20.0
    """
    return x * sqrt(k / ms)


def kinetic_energy(m: float, v: float) -> float:
    """m v²/2.

    For 0.5 kg at 6 m/s it is 0.5 × 36/2 = 9 J:

    >>> kinetic_energy(0.5, 6)
    9.0
    """
    return m * v**2 / 2


def height(v: float, s: float, g: float) -> float:
    """(v s)²/(2 g): the top of the flight above the release, without drag.

    Example: (20 × 0.5)²/(2 × 10) = 5 m:

    >>> height(20, 0.5, 10)
    5.0
    """
    return (v * s) ** 2 / (2 * g)


def level_range(v: float, s: float, g: float) -> float:
    """v² sin 2α/g: the length of the flight back to the level of the release, without drag.

    With sin α = 0.6 and cos α = 0.8, it is 100 × 2 × 0.6 × 0.8/10 = 9.6 m:

    >>> round(level_range(10, 0.6, 10), 6)
    9.6
    """
    return 2 * v**2 * s * sqrt(1 - s**2) / g


def fall_speed(g: float, h: float) -> float:
    """v = √(2 g h), after a fall from the height h.

    Example: √(2 × 10 × 5) = 10 m/s:

    >>> fall_speed(10, 5)
    10.0
    """
    return sqrt(2 * g * h)


def stopping_distance(W: float, F0: float, k: float, m: float, v: float) -> float:
    """The root of m v²/2 + W x = F0 x + k x²/2.

    At x = 0.1 m both sides are 6 J: 1 × 3²/2 + 15 × 0.1, and 10 × 0.1 + 1000 × 0.1²/2.

    >>> round(stopping_distance(15, 10, 1000, 1, 3), 6)
    0.1
    """
    return (W - F0 + sqrt((W - F0) ** 2 + k * m * v**2)) / k


def acceleration(F: float, W: float, m: float) -> float:
    """Of the mass under the spring's force F, in m/s².

    Example: (110 − 10)/2 = 50:

    >>> acceleration(110, 10, 2)
    50.0
    """
    return (F - W) / m


def wave_force(F0: float, v: float, k: float, ms: float) -> float:
    """The force in the first coils, under a blow at v. Its stress is v √(2ρG) above the preload's.

    Example: 10 + 5 × √(1600 × 0.01) = 30 N:

    >>> round(wave_force(10, 5, 1600, 0.01), 6)
    30.0
    """
    return F0 + wave_step(v, k, ms)


def wave_step(v: float, k: float, ms: float) -> float:
    """v √(k ms): the force that the wave of a blow at v adds.

    Example: 5 × √(1600 × 0.01) = 20 N:

    >>> round(wave_step(5, 1600, 0.01), 6)
    20.0
    """
    return v * sqrt(k * ms)


def seat_force(peak: float, F0: float, wave: float) -> float:
    """The wave rides on the slow swing's peak, and doubles where the seat reflects it.

    A heavy mass gives 100 + 20 N, and a light one 10 + 2 × 20 N:

    >>> seat_force(100, 10, 20), seat_force(15, 10, 20)
    (120, 50)
    """
    return max(peak + wave, F0 + 2 * wave)


def clash_speed(solid: float, W: float, F0: float, k: float, m: float, ms: float) -> float:
    """The speed at which `seat_force` reaches the force at solid. 0 if the weight alone does.

    At 5 m/s on the level, 5 × √(1600 × 1) + 5 × √(1600 × 0.01) = 220 N:

    >>> round(clash_speed(220, 0, 0, 1600, 1, 0.01), 6)
    5.0
    """
    impedance = wave_step(1, k, ms)
    headroom = solid - W
    sudden = abs(W - F0)
    if headroom <= sudden:
        return 0
    spare = headroom**2 - sudden**2
    root = sqrt((impedance * sudden) ** 2 + k * m * spare)
    with_the_swing = spare / (impedance * headroom + root)
    reflected = (solid - F0) / (2 * impedance)
    return min(with_the_swing, reflected)


class Swing(NamedTuple):
    """The deflection over time: part of one free vibration."""

    rest: float
    """Where the spring would balance the weight."""
    angular: float
    """The angular frequency, in rad/s."""
    start: float
    """The deflection at t = 0."""
    speed: float = 0

    def deflection(self, t: float) -> float:
        phase = self.angular * t
        from_start = (self.start - self.rest) * cos(phase)
        from_speed = self.speed / self.angular * sin(phase)
        return self.rest + from_start + from_speed

    def velocity(self, t: float) -> float:
        phase = self.angular * t
        return self.speed * cos(phase) - (self.start - self.rest) * self.angular * sin(phase)

    def time_to(self, x: float) -> float:
        """For a swing that starts from a standstill."""
        cosine = (x - self.rest) / (self.start - self.rest)
        return acos(max(cosine, -1)) / self.angular

    def time_to_stop(self) -> float:
        return atan2(self.speed / self.angular, self.start - self.rest) / self.angular
