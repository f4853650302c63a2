"""Round-wire helical springs with a small pitch angle (under about 12°).

d is the wire diameter, D the mean coil diameter, Na and Nt the active and total coils.
"""

from collections.abc import Callable
from math import pi, radians, tan
from typing import NamedTuple

from calculators.physics.arithmetic import sqrt

EASY_INDEX = (4.0, 12.0)
POSSIBLE_INDEX = (3.0, 25.0)
CLEARANCE_SHARE = 0.15
"""The room to leave before solid, as a share of the largest working deflection."""


def spring_index(D: float, d: float) -> float:
    """C = D/d."""
    return D / d


def rate(G: float, d: float, D: float, Na: float) -> float:
    """k = G d⁴ / (8 D³ Na).

    >>> round(rate(81e9, 0.0045, 0.028, 8))
    23642
    """
    return G * d**4 / (8 * D**3 * Na)


def wire_length(D: float, n: float) -> float:
    """The length of wire in n coils, π D n."""
    return pi * D * n


def mass(density: float, d: float, D: float, n: float) -> float:
    """The mass of n coils: density × the wire's section × its length.

    >>> round(mass(7850, 0.005, 0.030, 7), 4)
    0.1017
    """
    return wire_mass(density, d, wire_length(D, n))


def pitched_wire_length(D: float, p: float, Na: float, Nt: float) -> float:
    """The true length, with the active coils rising at the pitch p."""
    return Na * sqrt((pi * D) ** 2 + p**2) + wire_length(D, Nt - Na)


def wire_mass(density: float, d: float, length: float) -> float:
    return density * (pi * d**2 / 4) * length


def no_factor(C: float) -> float:
    """1, for the plain stress, in the shape of C."""
    return C**0


def direct_shear_factor(C: float) -> float:
    """Ks. Removing the set evens out the peak from curvature, which leaves only direct shear."""
    return 1 + 0.5 / C


def wahl_factor(C: float) -> float:
    """Wahl's correction of the stress for curvature and direct shear, for C > 1.

    >>> round(wahl_factor(6), 4)
    1.2525
    """
    return (4 * C - 1) / (4 * C - 4) + 0.615 / C


def bergstraesser_factor(C: float) -> float:
    """Bergsträsser's form of the same correction, about 1 % below Wahl's."""
    return (4 * C + 2) / (4 * C - 3)


def nominal_stress(F: float, D: float, d: float) -> float:
    return 8 * F * D / (pi * d**3)


def shear_stress(K: float, F: float, D: float, d: float) -> float:
    """τ = K · 8 F D / (π d³), at the inside of the coil."""
    return K * nominal_stress(F, D, d)


def force_at_stress(stress: float, K: float, D: float, d: float) -> float:
    """The inverse of `shear_stress`."""
    return pi * d**3 * stress / (8 * K * D)


def solid_length_ground(d: float, Nt: float) -> float:
    return d * Nt


def solid_length_unground(d: float, Nt: float) -> float:
    return d * (Nt + 1)


def pitch(d: float, L0: float, Ls: float, Na: float) -> float:
    """The travel to solid, shared among the active coils, plus the wire.

    With the usual inactive coils this is the handbooks' (L0 − 2d)/Na and its kin. Unlike them
    it stays right for any other total.
    """
    return d + (L0 - Ls) / Na


def pitch_open_ground(d: float, L0: float, Ls: float, Na: float) -> float:
    """Open, ground ends keep their pitch through one inactive coil: usually L0/(Na + 1)."""
    return pitch(d, L0, Ls, Na + 1)


def steepest_pitch(D: float) -> float:
    """The pitch at 12°, beyond which these formulas lose accuracy."""
    return wire_length(D, 1) * tan(radians(12))


class Ends(NamedTuple):
    inactive_coils: int
    solid_length: Callable[[float, float], float]
    pitch: Callable[[float, float, float, float], float]


END_TYPES = {
    "closed-ground": Ends(2, solid_length_ground, pitch),
    "closed": Ends(2, solid_length_unground, pitch),
    "open-ground": Ends(1, solid_length_ground, pitch_open_ground),
    "open": Ends(0, solid_length_unground, pitch),
}


def outer_diameter_solid(D: float, p: float, d: float) -> float:
    """A coil widens as it closes, because the wire keeps its length."""
    return sqrt(D**2 + (p**2 - d**2) / pi**2) + d
