"""The settled motion of a damped mass on a spring. Amplitudes are from the middle to the peak.

r is the operating over the natural frequency, and zeta the damping ratio.
"""

from math import atan2, log, pi

from calculators.physics.arithmetic import sqrt


def damping_ratio(c: float, k: float, M: float) -> float:
    return c / (2 * sqrt(k * M))


def damping_coefficient(zeta: float, k: float, M: float) -> float:
    return 2 * zeta * sqrt(k * M)


def decrement(decay: float, cycles: float) -> float:
    return log(decay) / cycles


def damping_from_decrement(delta: float) -> float:
    return delta / sqrt(4 * pi**2 + delta**2)


def damped_frequency(f: float, zeta: float) -> float:
    return f * sqrt(1 - zeta**2)


def magnification(r: float, zeta: float) -> float:
    """H: the amplitude under a force, over the deflection that it would give at rest."""
    return 1 / sqrt((1 - r**2) ** 2 + (2 * zeta * r) ** 2)


def unbalance_force(u: float, f: float) -> float:
    return u * (2 * pi * f) ** 2


def amplitude(F: float, H: float, k: float) -> float:
    return F * H / k


def relative_amplitude(Y: float, r: float, H: float) -> float:
    """Between the mass and a floor that moves by Y."""
    return Y * r**2 * H


def inertia_force(k: float, r: float, X: float) -> float:
    """M ω² X: what it takes to move the mass so."""
    return k * r**2 * X


def lag(r: float, zeta: float) -> float:
    """Of the motion behind a force."""
    return atan2(2 * zeta * r, 1 - r**2)


def lag_behind_floor(r: float, zeta: float) -> float:
    return lag(r, zeta) - atan2(2 * zeta * r, 1)
