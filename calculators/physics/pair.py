"""Two springs as one: a force line with a knee at the deflection xk and the force Fk."""

from math import pi, tan

from calculators.physics import loading, vibration
from calculators.physics.arithmetic import bisect, sqrt


def deflection_beyond(F: float, Fk: float, xk: float, k: float) -> float:
    """Past the knee, where the rate is k."""
    return xk + loading.deflection(F - Fk, k)


def force_beyond(x: float, Fk: float, xk: float, k: float) -> float:
    return Fk + loading.force(k, x - xk)


def late_force(k: float, x: float, xk: float) -> float:
    """That of a nested spring which touches only at the knee."""
    return loading.force(k, x - xk)


def radial_clearance(bore: float, outer_diameter: float) -> float:
    return (bore - outer_diameter) / 2


def stack_surge(springs: list[tuple[float, float]], joint: float) -> float:
    """The first axial resonance of two stacked springs, each a rate and an active mass.

    The outer ends are held. The dynamic stiffness of both balances the mass at their joint.

    >>> round(stack_surge([(200, 1), (200, 1)], 0), 6) == round(0.5 * (100 / 2) ** 0.5, 6)
    True
    """
    waves = [(sqrt(k * m), vibration.surge_frequency(k, m)) for k, m in springs]

    def excess(f: float) -> float:
        stiffness = sum(impedance / tan(pi * f / own) for impedance, own in waves)
        return joint * vibration.angular_frequency(f) - stiffness

    return bisect(excess, 0, min(own for _, own in waves))
