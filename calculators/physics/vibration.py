"""Axial vibration of a spring, alone or with a mass M. Frequencies are in Hz.

k is the rate in N/m, and masses are in kg. r is the operating over the natural frequency, and zeta
the damping ratio.
"""

from collections.abc import Callable
from math import cos, pi, sin

from calculators.physics.arithmetic import sqrt

ISOLATION_RATIO = sqrt(2)
"""Above this ratio of operating to natural frequency, a spring passes on less than it receives."""
INDUSTRIAL_SEPARATION = (15.0, 20.0)
GRAVITY = 9.80665


def natural_frequency(k: float, M: float) -> float:
    """f = √(k/M) / 2π.

    Example: √(23 642/0.5) = 217.45 rad/s, which is 34.61 Hz:

    >>> round(natural_frequency(23642, 0.5), 2)
    34.61
    """
    return 1 / (2 * pi) * sqrt(k / M)


def angular_frequency(f: float) -> float:
    return 2 * pi * f


def period(f: float) -> float:
    return 1 / f


def rate_for_frequency(M: float, f: float) -> float:
    """k = M (2π f)².

    Example: 10 × (4π)² = 160 π² N/m:

    >>> round(rate_for_frequency(10, 2))
    1579
    """
    return M * angular_frequency(f) ** 2


def frequency_from_sag(g: float, sag: float) -> float:
    """f = √(g/sag) / 2π: the frequency of any mass that lowers a linear spring this far.

    Example: √(9.807/0.025) = 19.81 rad/s, which is 3.15 Hz:

    >>> round(frequency_from_sag(GRAVITY, 0.025), 2)
    3.15
    """
    return natural_frequency(g, sag)


def sag_for_frequency(g: float, f: float) -> float:
    """The inverse of `frequency_from_sag`.

    Example: 9.807/(2π)² = 9.807/39.48 = 0.248 m:

    >>> round(sag_for_frequency(GRAVITY, 1), 3)
    0.248
    """
    return g / angular_frequency(f) ** 2


def effective_mass(M: float, share: float, spring_mass: float) -> float:
    """Rayleigh's lumped mass. The share is ⅓ for a spring much lighter than its load.

    Example: 1 + 0.3/3 = 1.1 kg:

    >>> round(effective_mass(1, 1 / 3, 0.3), 6)
    1.1
    """
    return M + share * spring_mass


def wave_number(active_mass: float, M: float) -> float:
    """β, the first root of β tan β = active_mass / M, which is π/2 without a mass.

    tan(π/4) = 1, so a ratio of π/4 has the root π/4:

    >>> round(wave_number(pi / 4, 1), 4)
    0.7854
    """
    # Newton's method, from a start that is exact at both extremes and within 3 % between.
    beta = sqrt(active_mass / (M + 4 * active_mass / pi**2))
    for _ in range(4):
        slope = (M + active_mass) * sin(beta) + M * beta * cos(beta)
        residual = M * beta * sin(beta) - active_mass * cos(beta)
        if slope:
            beta -= residual / slope
    return beta


def exact_frequency(beta: float, k: float, active_mass: float) -> float:
    """The frequency with the spring's mass spread along it, from `wave_number`.

    Without a mass, β = π/2 and f = √(4000/0.1)/4 = 50 Hz:

    >>> round(exact_frequency(pi / 2, 4000, 0.1), 6)
    50.0
    """
    return beta / (2 * pi) * sqrt(k / active_mass)


def transmissibility(r: float, zeta: float) -> float:
    """Force passed on over force applied, at r = operating / natural frequency.

    Example: √((1 + 0.6²)/(8² + 0.6²)) = √(1.36/64.36) = 0.1454:

    >>> round(transmissibility(3, 0.1), 4)
    0.1454
    """
    return sqrt((1 + (2 * zeta * r) ** 2) / ((1 - r**2) ** 2 + (2 * zeta * r) ** 2))


def isolation(passed_on: float) -> float:
    """The share of the vibration that is held back. It is negative where the spring amplifies.

    >>> isolation(0.125)
    0.875
    """
    return 1 - passed_on


def attenuation(target: float) -> float:
    """a = 1/T² − 1, for the transmissibility T that gives this isolation.

    T = 1/8 gives 64 − 1:

    >>> attenuation(0.875)
    63.0
    """
    return 1 / (1 - target) ** 2 - 1


def damped_attenuation(a: float, zeta: float) -> float:
    """b = 1 + 2 ζ² a.

    For ζ = 0.1 it is 1 + 0.02 × 63:

    >>> round(damped_attenuation(63, 0.1), 6)
    2.26
    """
    return 1 + 2 * zeta**2 * a


def isolating_ratio(a: float, b: float) -> float:
    """`transmissibility` solved for r > √2. It is r⁴ − 2 b r² − a = 0, with a and b from above.

    Without damping, T = 1/(r² − 1), which is 1/8 at r = 3:

    >>> a = attenuation(0.875)
    >>> isolating_ratio(a, damped_attenuation(a, 0))
    3.0
    """
    return sqrt(b + sqrt(b**2 + a))


def surge_frequency(k: float, active_mass: float) -> float:
    """f = ½ √(k/m): the first axial resonance with both ends held, whether clamped or hinged.

    Source: Shigley, chapter 10.

    Example: ½ √(4000/0.1) = 100 Hz:

    >>> round(surge_frequency(4000, 0.1), 6)
    100.0
    """
    return 1 / 2 * sqrt(k / active_mass)


def surge_frequency_one_end_free(k: float, active_mass: float) -> float:
    """Half of `surge_frequency`: a quarter wave fits the spring in place of a half.

    Example: ¼ √(4000/0.1) = 50 Hz:

    >>> round(surge_frequency_one_end_free(4000, 0.1), 6)
    50.0
    """
    return 1 / 4 * sqrt(k / active_mass)


def surge_formula(one_end_free: bool) -> Callable[[float, float], float]:
    return surge_frequency_one_end_free if one_end_free else surge_frequency


def surge_orders(one_end_free: bool) -> tuple[int, ...]:
    """The first axial resonances, as multiples of the lowest."""
    return (1, 3, 5) if one_end_free else (1, 2, 3)


def standing_wave(position: float, order: int, one_end_free: bool) -> float:
    """The relative movement at a position from 0 (a held end) to 1."""
    first_order_phase = pi / 2 if one_end_free else pi
    return sin(order * position * first_order_phase)


def crossing_speed(f: float, harmonic: float, cycles_per_revolution: float) -> float:
    """The shaft speed, in revolutions a second, at which a harmonic meets the frequency f.

    A camshaft turns at half the crank's speed, so 400/(10 × 0.5) = 80:

    >>> crossing_speed(400, 10, 0.5)
    80.0
    """
    return f / (harmonic * cycles_per_revolution)
