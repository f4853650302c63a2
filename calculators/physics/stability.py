"""Sideways buckling of a compression spring, after Haringx. Needs E > G."""

from math import pi

from calculators.physics.arithmetic import at_least, sqrt

SEATING = {"fixed-fixed": 0.5, "fixed-hinged": 0.707, "hinged-hinged": 1.0, "fixed-free": 2.0}
"""The coefficient α. It scales the buckling length, and has no bearing on any frequency."""


def moduli_agree(E: float, G: float) -> bool:
    """Whether E and G can belong to one material: Poisson's ratio lies from 0 to ½."""
    return at_least(E, 2 * G) and at_least(3 * G, E)


def stable_free_length(D: float, alpha: float, E: float, G: float) -> float:
    """No deflection buckles a shorter spring. For steel it is about 2.6 D/α.

    >>> round(stable_free_length(1, 1, 207e9, 79.3e9), 2)
    2.63
    """
    return pi * D / alpha * sqrt(2 * (E - G) / (2 * G + E))


def buckling_coefficient(E: float, G: float) -> float:
    return E / (2 * (E - G))


def buckling_deflection(L0: float, coefficient: float, stable_length: float) -> float:
    """The deflection that buckles a spring whose free length is at least the stable one."""
    return L0 * coefficient * (1 - sqrt(1 - (stable_length / L0) ** 2))
