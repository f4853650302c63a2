"""The settled motion of a damped mass on a spring. Amplitudes are from the middle to the peak.

r is the operating over the natural frequency, and zeta the damping ratio. M is the mass in kg, k
the rate in N/m, and c the damper's coefficient in N·s/m. docs/motion.md puts the formulas together.
"""

from math import atan2, log, pi

from calculators.physics.arithmetic import sqrt


def damping_ratio(c: float, k: float, M: float) -> float:
    """ζ = c/(2 √(k M)).

    For 40 N·s/m it is 40/(2 × 200) = 0.1:

    >>> damping_ratio(40, 4000, 10)
    0.1
    """
    return c / (2 * sqrt(k * M))


def damping_coefficient(zeta: float, k: float, M: float) -> float:
    """The inverse of `damping_ratio`.

    Example: 2 × 0.1 × 200 = 40 N·s/m:

    >>> damping_coefficient(0.1, 4000, 10)
    40.0
    """
    return 2 * zeta * sqrt(k * M)


def decrement(decay: float, cycles: float) -> float:
    """δ = ln(decay)/cycles, for peaks that fall by the ratio `decay` over so many cycles.

    A fall to an eighth in three cycles halves each peak, so δ = ln 2:

    >>> round(decrement(8, 3), 4)
    0.6931
    """
    return log(decay) / cycles


def damping_from_decrement(delta: float) -> float:
    """ζ = δ/√(4π² + δ²).

    For δ = 1.5 π it is 1.5/2.5:

    >>> round(damping_from_decrement(1.5 * pi), 6)
    0.6
    """
    return delta / sqrt(4 * pi**2 + delta**2)


def damped_frequency(f: float, zeta: float) -> float:
    """Of the free swing, for the natural frequency f.

    Example: 10 × √(1 − 0.36) = 8 Hz:

    >>> round(damped_frequency(10, 0.6), 6)
    8.0
    """
    return f * sqrt(1 - zeta**2)


def magnification(r: float, zeta: float) -> float:
    """H: the amplitude under a force, over the deflection that it would give at rest.

    Example: 1/√((1 − 4)² + (2 × 1 × 2)²) = 1/5:

    >>> magnification(2, 1)
    0.2
    """
    return 1 / sqrt((1 - r**2) ** 2 + (2 * zeta * r) ** 2)


def unbalance_force(u: float, f: float) -> float:
    """F = u ω², for an unbalance u in kg·m that turns at f.

    Example: 0.01 × (20 π)² = 4 π² N:

    >>> round(unbalance_force(0.01, 10), 2)
    39.48
    """
    return u * (2 * pi * f) ** 2


def amplitude(F: float, H: float, k: float) -> float:
    """In m, under a force of the amplitude F.

    Example: 100 × 0.2/4000 = 0.005:

    >>> amplitude(100, 0.2, 4000)
    0.005
    """
    return F * H / k


def relative_amplitude(Y: float, r: float, H: float) -> float:
    """Between the mass and a floor that moves by Y.

    Example: 1 mm × 2² × 0.2 = 0.8 mm:

    >>> round(relative_amplitude(0.001, 2, 0.2), 6)
    0.0008
    """
    return Y * r**2 * H


def inertia_force(k: float, r: float, X: float) -> float:
    """M ω² X = k r² X: the force that moves the mass with the amplitude X.

    Example: 4000 × 2² × 0.005 = 80 N:

    >>> inertia_force(4000, 2, 0.005)
    80.0
    """
    return k * r**2 * X


def lag(r: float, zeta: float) -> float:
    """The angle by which the motion follows a force.

    At resonance it is a quarter of a cycle:

    >>> lag(1, 0.1) / (2 * pi)
    0.25
    """
    return atan2(2 * zeta * r, 1 - r**2)


def lag_behind_floor(r: float, zeta: float) -> float:
    """The angle by which the motion follows a moving floor.

    At resonance with ζ = 0.5, it is 90° − 45°, or an eighth of a cycle:

    >>> lag_behind_floor(1, 0.5) / (2 * pi)
    0.125
    """
    return lag(r, zeta) - atan2(2 * zeta * r, 1)
