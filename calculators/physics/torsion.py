"""Helical torsion springs, wound tighter by a moment M in N·m. Angles are in radians.

d is the wire diameter and D the mean coil diameter, in m, and C is D/d. Nb and Na are the body and
the active coils. The wire works in bending, so Young's modulus E, in Pa, sets the rate.
"""

from math import pi

RATE_CONSTANTS = {"handbook": 2 * pi * 10.8, "none": 64.0}
"""Handbooks and catalogues allow for friction with 10.8 a turn. Beam theory gives 64 a radian,
as in EN 13906-3."""
ARBOR_SHARE = 0.9
"""The share of the wound-up bore that an arbor should keep to."""


def active_coils(Nb: float, l1: float, l2: float, D: float) -> float:
    """Na = Nb + (l1 + l2)/(3 π D). The legs bend too, as cantilevers of the lengths l1 and l2.

    Source: Shigley, chapter 10.

    His example 10-8 has 4.657:

    >>> round(active_coils(4.25, 0.0254, 0.0254, 0.01325), 3)
    4.657
    """
    return Nb + (l1 + l2) / (3 * (pi * D))


def rate(E: float, d: float, c: float, D: float, Na: float) -> float:
    """E d⁴ / (c D Na): the moment for each radian, with c from `RATE_CONSTANTS`.

    Source: Shigley, chapter 10, with friction, and EN 13906-3 without. Bhandari's example 10.21 has
    3 N·mm a radian:

    >>> round(rate(207e9, 0.0016, 64, 0.018, 393), 5)
    0.003
    """
    return E * d**4 / (c * D * Na)


def bending_factor(C: float) -> float:
    """K = (4C² − C − 1)/(4C (C − 1)), for the bending stress inside a curved round wire. C > 1.

    Source: Shigley, chapter 10.

    His example 10-8 has 1.115:

    >>> round(bending_factor(7.247), 3)
    1.115
    """
    return (4 * C**2 - C - 1) / (4 * C * (C - 1))


def bending_stress(K: float, M: float, d: float) -> float:
    """σ = K · 32 M / (π d³), in Pa.

    Source: Shigley, chapter 10.

    Example: 1.1 × 32 × 1000 N·mm / (π × 8 mm³) = 4400/π MPa:

    >>> round(bending_stress(1.1, 1, 0.002) / 1e6)
    1401
    """
    return K * (32 * M / (pi * d**3))


def moment_at_stress(stress: float, K: float, d: float) -> float:
    """The inverse of `bending_stress`.

    Example: π × 8 mm³ × 1100 MPa / (32 × 1.1) = 250 π N·mm:

    >>> round(moment_at_stress(1100e6, 1.1, 0.002), 4)
    0.7854
    """
    return pi * d**3 * stress / (32 * K)


def body_turns(angle: float, Nb: float, Na: float) -> float:
    """The part of the angle that the body takes, in turns. The legs take the rest.

    Half a turn × 8/10 = 0.4:

    >>> round(body_turns(pi, 8, 10), 6)
    0.4
    """
    return angle * Nb / (2 * pi * Na)


def wound_bore(D: float, Nb: float, turns: float, d: float) -> float:
    """The wire keeps its length, so more turns make a narrower coil.

    Source: Shigley, chapter 10.

    Example: 20 × 9/(9 + 1) − 2 = 16 mm:

    >>> round(wound_bore(0.020, 9, 1, 0.002), 6)
    0.016
    """
    return D * Nb / (Nb + turns) - d


def body_length(d: float, Nb: float, gap: float) -> float:
    """With a gap between the coils.

    Example: 2 × 11 + 0.5 × 10 = 27 mm:

    >>> round(body_length(0.002, 10, 0.0005), 6)
    0.027
    """
    return d * (Nb + 1) + gap * Nb


def wound_length(d: float, Nb: float, turns: float) -> float:
    """Of a close-wound body. Each turn that is wound on adds one wire.

    Example: 2 × (10 + 0.5 + 1) = 23 mm:

    >>> round(wound_length(0.002, 10, 0.5), 6)
    0.023
    """
    return body_length(d, Nb + turns, 0)


def body_coils(length: float, d: float, gap: float) -> float:
    """The inverse of `body_length`.

    Example: (27 − 2)/(2 + 0.5) = 10:

    >>> round(body_coils(0.027, 0.002, 0.0005), 6)
    10.0
    """
    return (length - d) / (d + gap)


def leg_angle(Nb: float) -> float:
    """Between straight legs at rest, on the side that winding closes: from 0 to under a turn.

    Whole coils leave the legs in line, and each further quarter of a coil takes 90° from that.
    Past parallel they cross, and the count starts again from a whole turn:

    >>> from math import degrees
    >>> [round(degrees(leg_angle(coils))) for coils in (4, 4.25, 4.5, 4.75)]
    [180, 90, 0, 270]
    """
    return 2 * pi * ((0.5 - Nb) % 1)


def part_of_a_turn(leg_angle: float) -> float:
    """What a count of coils has beyond whole ones, if it leaves the legs at this angle.

    >>> [part_of_a_turn(angle) for angle in (pi, pi / 2, 0)]
    [0.0, 0.25, 0.5]
    """
    return (0.5 - leg_angle / (2 * pi)) % 1


def coil_inertia(active_mass: float, D: float) -> float:
    """That of a thin ring about its axis, in kg·m².

    Example: 2 kg × (0.05 m)² = 0.005:

    >>> round(coil_inertia(2, 0.1), 6)
    0.005
    """
    return active_mass * D**2 / 4


def door_life(stress: float, Sut: float) -> float:
    """N = 14 846 (σ/Sut)^−4.069 cycles, for tempered wire under the plain bending stress σ.

    Source: one door-parts seller's program.

    Example: at 80 % of the tensile strength, 14 846 × 2.479 = 36 800:

    >>> round(door_life(1200e6, 1500e6), -2)
    36800.0
    """
    cycles: float = 14846 * (Sut / stress) ** 4.069
    return cycles
