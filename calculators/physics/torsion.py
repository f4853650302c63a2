"""Helical torsion springs, wound tighter by a moment M. Angles are in radians.

Nb is the number of body coils. The wire works in bending, so Young's modulus E sets the rate.
"""

from math import pi

RATE_CONSTANTS = {"handbook": 2 * pi * 10.8, "none": 64.0}
"""Handbooks and catalogues allow for friction with 10.8 a turn. Beam theory gives 64 a radian."""
ARBOR_SHARE = 0.9
"""The share of the wound-up bore that an arbor should keep to."""


def active_coils(Nb: float, l1: float, l2: float, D: float) -> float:
    """The legs bend too, as cantilevers of the lengths l1 and l2."""
    return Nb + (l1 + l2) / (3 * (pi * D))


def rate(E: float, d: float, c: float, D: float, Na: float) -> float:
    """The moment for each radian, with c from `RATE_CONSTANTS`.

    >>> round(rate(207e9, 0.0016, 64, 0.018, 393), 5)
    0.003
    """
    return E * d**4 / (c * D * Na)


def bending_factor(C: float) -> float:
    """The rise of the bending stress at the inside of a curved round wire, for C > 1.

    >>> round(bending_factor(7.247), 3)
    1.115
    """
    return (4 * C**2 - C - 1) / (4 * C * (C - 1))


def bending_stress(K: float, M: float, d: float) -> float:
    return K * (32 * M / (pi * d**3))


def moment_at_stress(stress: float, K: float, d: float) -> float:
    """The inverse of `bending_stress`."""
    return pi * d**3 * stress / (32 * K)


def body_turns(angle: float, Nb: float, Na: float) -> float:
    """The part of the angle that the body takes, in turns. The legs take the rest."""
    return angle * Nb / (2 * pi * Na)


def wound_bore(D: float, Nb: float, turns: float, d: float) -> float:
    """The wire keeps its length, so more turns make a narrower coil."""
    return D * Nb / (Nb + turns) - d


def body_length(d: float, Nb: float, gap: float) -> float:
    return d * (Nb + 1) + gap * Nb


def body_coils(length: float, d: float, gap: float) -> float:
    """The inverse of `body_length`."""
    return (length - d) / (d + gap)


def coil_inertia(active_mass: float, D: float) -> float:
    return active_mass * D**2 / 4
