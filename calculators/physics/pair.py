"""Two springs as one: a force line with a knee at the deflection xk and the force Fk.

Forces are in N and deflections in m. k is the rate past the knee, in N/m.
"""

from math import pi, tan

from calculators.physics import loading, vibration
from calculators.physics.arithmetic import bisect, sqrt


def deflection_beyond(F: float, Fk: float, xk: float, k: float) -> float:
    """The deflection under a force F past the knee.

    Example: 0.01 + (100 − 20)/4000 = 0.03 m:

    >>> round(deflection_beyond(100, 20, 0.01, 4000), 6)
    0.03
    """
    return xk + loading.deflection(F - Fk, k)


def force_beyond(x: float, Fk: float, xk: float, k: float) -> float:
    """The force at a deflection x past the knee.

    Example: 20 + 4000 × (0.03 − 0.01) = 100 N:

    >>> round(force_beyond(0.03, 20, 0.01, 4000), 6)
    100.0
    """
    return Fk + loading.force(k, x - xk)


def late_force(k: float, x: float, xk: float) -> float:
    """The force of a nested spring which touches only at the knee. k is its own rate.

    Example: 2000 × (0.03 − 0.01) = 40 N:

    >>> round(late_force(2000, 0.03, 0.01), 6)
    40.0
    """
    return loading.force(k, x - xk)


def radial_clearance(bore: float, outer_diameter: float) -> float:
    """The gap on each side of an inner spring.

    Example: (20 − 18)/2 = 1 mm:

    >>> round(radial_clearance(0.020, 0.018), 6)
    0.001
    """
    return (bore - outer_diameter) / 2


def stack_surge(springs: list[tuple[float, float]], joint: float) -> float:
    """The first axial resonance of two stacked springs, each a rate and an active mass.

    The outer ends are held. The dynamic stiffness of both balances the mass at their joint, in kg.
    docs/pairs-bars-discs.md has the equation.

    Two equal springs act as one of half the rate and twice the mass, so ½ √(200/2) = 5 Hz:

    >>> round(stack_surge([(400, 1), (400, 1)], 0), 6)
    5.0
    """
    waves = [(sqrt(k * m), vibration.surge_frequency(k, m)) for k, m in springs]

    def excess(f: float) -> float:
        stiffness = sum(impedance / tan(pi * f / own) for impedance, own in waves)
        return joint * vibration.angular_frequency(f) - stiffness

    return bisect(excess, 0, min(own for _, own in waves))
