"""Extension springs with Nb body coils, and their hooks. After Shigley, section 10-11.

d is the wire diameter, D the mean coil diameter and L0 the free length, in m. C is the spring
index, Fi the initial tension in N, and k the rate in N/m.
"""

from math import pi

from calculators.physics import coil
from calculators.physics._rules.elementwise import exponential, larger

HOOK_LENGTHS = {
    "full-loop": 1.0,
    "german-loop": 0.82,
    "machine-hook": 0.75,
    "half-loop": 0.55,
    "none": 0.0,
}
"""From the body to the inside of one hook, in bores. The German loop's is one maker's median."""
USUAL_BEND = 2
"""The radius at which a hook leaves the body, in wire diameters."""
_PSI = 6894.757293168361


def body_length(d: float, Nb: float) -> float:
    """d (Nb + 1), since the coils touch.

    Example: 2 × 11 = 22 mm:

    >>> round(body_length(0.002, 10), 6)
    0.022
    """
    return coil.solid_length_unground(d, Nb)


def free_length(body: float, hook: float) -> float:
    """Inside the hooks.

    Source: Shigley.

    His example 10-6 has 20.75 mm, with loops as long as the bore of 4.521 mm:

    >>> round(free_length(body_length(0.000889, 12.17), 0.004521), 5)
    0.02075
    """
    return body + 2 * hook


def body_coils(L0: float, hook: float, d: float) -> float:
    """The inverse of `free_length` and `body_length`.

    Example: (50 − 2 × 14)/2 − 1 = 10:

    >>> round(body_coils(0.050, 0.014, 0.002), 6)
    10.0
    """
    return (L0 - 2 * hook) / d - 1


def hook_length(L0: float, body: float) -> float:
    """The inverse of `free_length`.

    Example: (50 − 22)/2 = 14 mm:

    >>> round(hook_length(0.050, 0.022), 6)
    0.014
    """
    return (L0 - body) / 2


def force(Fi: float, k: float, x: float) -> float:
    """F = Fi + k x, at the extension x.

    Example: 5 + 2000 × 0.01 = 25 N:

    >>> force(5, 2000, 0.01)
    25.0
    """
    return Fi + k * x


def preferred_initial_stress(C: float) -> tuple[float, float]:
    """The range of plain stress, in Pa, that a maker winds most easily. The fit is in psi.

    Source: Shigley.

    Example: 33 500 exp(−0.639) ± 1000 (4 − 3.086/6.5) = 17 681 ± 3525 psi:

    >>> [round(end / _PSI, -2) for end in preferred_initial_stress(6.086)]
    [14200.0, 21200.0]
    """
    middle = 33500 * exponential(-0.105 * C)
    half_range = larger(1000 * (4 - (C - 3) / 6.5), 0)
    return (middle - half_range) * _PSI, (middle + half_range) * _PSI


def usual_tension(D: float, d: float) -> tuple[float, float]:
    """The initial tensions, in N, at the two ends of `preferred_initial_stress`.

    Example: π × 0.035³/(8 × 0.213) × 14 156 psi = 1.12 lbf, and with 21 206 psi 1.68 lbf:

    >>> [round(end / 4.448, 2) for end in usual_tension(0.0054102, 0.000889)]
    [1.12, 1.68]
    """
    low, high = preferred_initial_stress(coil.spring_index(D, d))
    per_pascal = coil.force_at_stress(1, 1, D, d)
    return low * per_pascal, high * per_pascal


def hook_wire_length(D: float, d: float, hook: float) -> float:
    """The wire in one hook: a turn, and a straight shank where it is longer than the bore. Ours.

    Example: 10 π + (12 − 9) = 34.4 mm:

    >>> round(hook_wire_length(0.010, 0.001, 0.012), 4)
    0.0344
    """
    shank: float = larger(hook - (D - d), 0)
    return coil.wire_length(D, 1) + shank


def curvature_index(r: float, d: float) -> float:
    """A bend's own spring index, for its mean radius r. It must be above 1.

    Source: Shigley.

    Example: 2 × 4 mm/2 mm = 4:

    >>> curvature_index(0.004, 0.002)
    4.0
    """
    return 2 * r / d


def bend_torsion_factor(c: float) -> float:
    """(4c − 1)/(4c − 4), for the shear where a hook leaves the body. c is its `curvature_index`.

    Source: Shigley.

    At c = 4 it is 15/12:

    >>> bend_torsion_factor(4)
    1.25
    """
    return (4 * c - 1) / (4 * c - 4)


def hook_bending_stress(K: float, F: float, D: float, d: float) -> float:
    """Bending and tension inside the hook. D is twice the load's distance from that place.

    K is the hook's `torsion.bending_factor`.

    Source: Shigley.

    His example 10-6 has 1082 MPa at 23.353 N:

    >>> round(hook_bending_stress(1.14, 23.353, 0.0054102, 0.000889) / 1e6)
    1082
    """
    return F * (K * (16 * D / (pi * d**3)) + 4 / (pi * d**2))
