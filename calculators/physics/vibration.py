"""Axial vibration of a spring, alone or with a mass M. Frequencies are in Hz."""

from collections.abc import Callable
from math import cos, pi, sin

from calculators.physics.arithmetic import sqrt

ISOLATION_RATIO = sqrt(2)
"""Above this ratio of operating to natural frequency, a spring passes on less than it receives."""
INDUSTRIAL_SEPARATION = (15.0, 20.0)
GRAVITY = 9.80665


def natural_frequency(k: float, M: float) -> float:
    """f = √(k/M) / 2π.

    >>> round(natural_frequency(23642, 0.5), 2)
    34.61
    """
    return 1 / (2 * pi) * sqrt(k / M)


def angular_frequency(f: float) -> float:
    return 2 * pi * f


def period(f: float) -> float:
    return 1 / f


def rate_for_frequency(M: float, f: float) -> float:
    """k = M (2π f)²."""
    return M * angular_frequency(f) ** 2


def frequency_from_sag(g: float, sag: float) -> float:
    """The frequency of any mass that lowers a linear spring this far.

    >>> round(frequency_from_sag(GRAVITY, 0.025), 2)
    3.15
    """
    return natural_frequency(g, sag)


def sag_for_frequency(g: float, f: float) -> float:
    """The inverse of `frequency_from_sag`."""
    return g / angular_frequency(f) ** 2


def effective_mass(M: float, share: float, spring_mass: float) -> float:
    """Rayleigh's lumped mass. The share is ⅓ for a spring much lighter than its load."""
    return M + share * spring_mass


def wave_number(active_mass: float, M: float) -> float:
    """β, the first root of β tan β = active_mass / M, which is π/2 without a mass.

    >>> round(wave_number(1, 1), 4)
    0.8603
    """
    # Newton's method, from a start that is exact at both extremes and within 3 % between.
    beta = sqrt(active_mass / (M + 4 * active_mass / pi**2))
    for _ in range(4):
        slope = (M + active_mass) * sin(beta) + M * beta * cos(beta)
        beta -= (M * beta * sin(beta) - active_mass * cos(beta)) / slope if slope else 0
    return beta


def exact_frequency(beta: float, k: float, active_mass: float) -> float:
    """The frequency with the spring's mass spread along it, from `wave_number`."""
    return beta / (2 * pi) * sqrt(k / active_mass)


def transmissibility(r: float, zeta: float) -> float:
    """Force passed on over force applied, at r = operating / natural frequency."""
    return sqrt((1 + (2 * zeta * r) ** 2) / ((1 - r**2) ** 2 + (2 * zeta * r) ** 2))


def isolation(passed_on: float) -> float:
    """The share of the vibration that is held back. It is negative where the spring amplifies."""
    return 1 - passed_on


def attenuation(target: float) -> float:
    """a = 1/T² − 1, for the transmissibility T that gives this isolation."""
    return 1 / (1 - target) ** 2 - 1


def damped_attenuation(a: float, zeta: float) -> float:
    return 1 + 2 * zeta**2 * a


def isolating_ratio(a: float, b: float) -> float:
    """`transmissibility` solved for r > √2. It is r⁴ − 2 b r² − a = 0, with a and b from above.

    >>> a = attenuation(0.875)
    >>> isolating_ratio(a, damped_attenuation(a, 0))
    3.0
    """
    return sqrt(b + sqrt(b**2 + a))


def surge_frequency(k: float, active_mass: float) -> float:
    """The first axial resonance with both ends held, whether clamped or hinged.

    >>> round(surge_frequency(32779, 0.10169), 1)
    283.9
    """
    return 1 / 2 * sqrt(k / active_mass)


def surge_frequency_one_end_free(k: float, active_mass: float) -> float:
    """Half of `surge_frequency`: a quarter wave fits the spring in place of a half."""
    return 1 / 4 * sqrt(k / active_mass)


def surge_formula(one_end_free: bool) -> Callable[[float, float], float]:
    return surge_frequency_one_end_free if one_end_free else surge_frequency


def surge_orders(one_end_free: bool) -> tuple[int, ...]:
    """The first axial resonances, as multiples of the lowest."""
    return (1, 3, 5) if one_end_free else (1, 2, 3)


def standing_wave(position: float, order: int, one_end_free: bool) -> float:
    """The relative movement at a position from 0 (a held end) to 1."""
    return sin(order * position * (pi / 2 if one_end_free else pi))


def crossing_speed(f: float, harmonic: float, cycles_per_revolution: float) -> float:
    """The shaft speed, in revolutions a second, at which a harmonic meets the frequency f."""
    return f / (harmonic * cycles_per_revolution)
