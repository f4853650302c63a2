"""Sideways buckling of a compression spring, after Haringx. Needs E > G.

D is the mean coil diameter and L0 the free length, in m. E and G are Young's and the shear modulus,
in Pa.
"""

from math import pi

from calculators.physics.arithmetic import at_least, sqrt

SEATING = {"fixed-fixed": 0.5, "fixed-hinged": 0.707, "hinged-hinged": 1.0, "fixed-free": 2.0}
"""The coefficient α. It scales the buckling length, and has no bearing on any frequency.
Source: Shigley, chapter 10."""


def moduli_agree(E: float, G: float) -> bool:
    """Whether E and G can belong to one material: Poisson's ratio lies from 0 to ½.

    E = 2 G (1 + ν), so E must lie from 2 G to 3 G:

    >>> moduli_agree(200e9, 80e9)
    True
    >>> moduli_agree(200e9, 40e9)
    False
    """
    return at_least(E, 2 * G) and at_least(3 * G, E)


def stable_free_length(D: float, alpha: float, E: float, G: float) -> float:
    """(π D/α) √(2 (E − G)/(2 G + E)). No deflection buckles a shorter spring.

    Source: Haringx, as in Shigley, chapter 10.

    For steel it is π √(255.4/365.6) = 2.63 times D/α:

    >>> round(stable_free_length(1, 1, 207e9, 79.3e9), 2)
    2.63
    """
    return pi * D / alpha * sqrt(2 * (E - G) / (2 * G + E))


def buckling_coefficient(E: float, G: float) -> float:
    """E / (2 (E − G)), the material's part in Haringx's buckling deflection.

    Example: 200 / (2 × 120) = 5/6:

    >>> round(buckling_coefficient(200e9, 80e9), 4)
    0.8333
    """
    return E / (2 * (E - G))


def buckling_deflection(L0: float, coefficient: float, stable_length: float) -> float:
    """The deflection that buckles a spring whose free length is at least the stable one.

    Source: Haringx.

    Example: 100 mm × 0.8 × (1 − √(1 − 0.6²)) = 16 mm:

    >>> round(buckling_deflection(0.100, 0.8, 0.060), 6)
    0.016
    """
    return L0 * coefficient * (1 - sqrt(1 - (stable_length / L0) ** 2))
