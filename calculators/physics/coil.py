"""Round-wire helical springs with a small pitch angle (under about 12°).

d is the wire diameter, D the mean coil diameter, p the pitch, and L0 and Ls the free and the solid
length, all in m. Na and Nt are the active and total coils, and C is the spring index. G is the
shear modulus in Pa, F the force in N, and K a factor that corrects the stress.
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
    """C = D/d.

    >>> spring_index(0.020, 0.002)
    10.0
    """
    return D / d


def rate(G: float, d: float, D: float, Na: float) -> float:
    """k = G d⁴ / (8 D³ Na), in N/m, without direct shear.

    Source: Shigley, chapter 10, and EN 13906-1.
    The spring of Shigley's problems 10-3 and 10-4 has 1.314 N/mm:

    >>> round(rate(81e9, 0.0025, 0.0285, 13))
    1314
    """
    return G * d**4 / (8 * D**3 * Na)


def wire_length(D: float, n: float) -> float:
    """The length of wire in n coils, π D n.

    Example: π × 0.02 × 10 = 0.2 π:

    >>> round(wire_length(0.020, 10), 4)
    0.6283
    """
    return pi * D * n


def mass(density: float, d: float, D: float, n: float) -> float:
    """The mass of n coils: density × the wire's section × its length.

    Example: 7850 kg/m³ × 19.635 mm² × 659.7 mm = 0.1017 kg:

    >>> round(mass(7850, 0.005, 0.030, 7), 4)
    0.1017
    """
    return wire_mass(density, d, wire_length(D, n))


def pitched_wire_length(D: float, p: float, Na: float, Nt: float) -> float:
    """The true length, with the active coils rising at the pitch p.

    A turn of 40 mm that rises by 9 mm is 41 mm long, and 10 × 41 + 2 × 40 = 490 mm:

    >>> round(pitched_wire_length(0.040 / pi, 0.009, 10, 12), 6)
    0.49
    """
    return Na * sqrt((pi * D) ** 2 + p**2) + wire_length(D, Nt - Na)


def wire_mass(density: float, d: float, length: float) -> float:
    """The mass of a straight wire, for a density in kg/m³.

    Example: 8000 kg/m³ × π mm² × 1 m = 0.008 π kg:

    >>> round(wire_mass(8000, 0.002, 1), 5)
    0.02513
    """
    return density * (pi * d**2 / 4) * length


def no_factor(C: float) -> float:
    """1, for the plain stress, in the shape of C."""
    return C**0


def direct_shear_factor(C: float) -> float:
    """Ks = 1 + 0.5/C, which adds the direct shear 4 F/(π d²) to the stress of twisting.

    Removing the set evens out the peak from curvature, which leaves only this.

    Example: 1 + 0.5/10 = 1.05:

    >>> direct_shear_factor(10)
    1.05
    """
    return 1 + 0.5 / C


def wahl_factor(C: float) -> float:
    """K = (4C − 1)/(4C − 4) + 0.615/C corrects the stress for curvature and direct shear. C > 1.

    Source: Wahl, as in Shigley, chapter 10.

    At an index of 6 it is 23/20 + 0.1025:

    >>> round(wahl_factor(6), 4)
    1.2525
    """
    return (4 * C - 1) / (4 * C - 4) + 0.615 / C


def bergstraesser_factor(C: float) -> float:
    """K = (4C + 2)/(4C − 3): the same correction in another form, about 1 % below Wahl's.

    Source: Bergsträsser, as in Shigley, chapter 10, and EN 13906-1.
    The spring of Shigley's problems 10-3 and 10-4 has 1.117:

    >>> round(bergstraesser_factor(28.5 / 2.5), 3)
    1.117
    """
    return (4 * C + 2) / (4 * C - 3)


def nominal_stress(F: float, D: float, d: float) -> float:
    """τ = 8 F D / (π d³), in Pa: the plain stress of twisting, without a correction.

    Example: 8 × 100 N × 20 mm / (π × 8 mm³) = 2000/π MPa:

    >>> round(nominal_stress(100, 0.020, 0.002) / 1e6, 1)
    636.6
    """
    return 8 * F * D / (pi * d**3)


def shear_stress(K: float, F: float, D: float, d: float) -> float:
    """τ = K · 8 F D / (π d³), in Pa, at the inside of the coil.

    Source: Shigley, chapter 10, and EN 13906-1.
    The spring of Shigley's problems 10-3 and 10-4 has 674 MPa at 130 N:

    >>> round(shear_stress(1.117, 130, 0.0285, 0.0025) / 1e6)
    674
    """
    return K * nominal_stress(F, D, d)


def force_at_stress(stress: float, K: float, D: float, d: float) -> float:
    """The inverse of `shear_stress`.

    Example: π × 8 mm³ × 600 MPa / (8 × 1.2 × 20 mm) = 25 π N:

    >>> round(force_at_stress(600e6, 1.2, 0.020, 0.002), 2)
    78.54
    """
    return pi * d**3 * stress / (8 * K * D)


def solid_length_ground(d: float, Nt: float) -> float:
    """Ls = d Nt, with ground ends.

    Source: Shigley, chapter 10.

    The spring of his problems 10-3 and 10-4 has 35 mm:

    >>> round(solid_length_ground(0.0025, 14), 6)
    0.035
    """
    return d * Nt


def solid_length_unground(d: float, Nt: float) -> float:
    """Ls = d (Nt + 1), with ends that are not ground.

    Source: Shigley, chapter 10.

    The spring of his example 10-1 is 12.7 mm long when solid:

    >>> round(solid_length_unground(0.00094, 12.5), 4)
    0.0127
    """
    return d * (Nt + 1)


def pitch(d: float, L0: float, Ls: float, Na: float) -> float:
    """The travel to solid, shared among the active coils, plus the wire.

    This form is ours. With the usual inactive coils it equals the handbooks' formula for each end
    type, and it stays right for any other total.

    Closed, ground ends have (60 − 2 × 2)/8 = 7 mm:

    >>> round(pitch(0.002, 0.060, 0.020, 8), 6)
    0.007
    """
    return d + (L0 - Ls) / Na


def pitch_open_ground(d: float, L0: float, Ls: float, Na: float) -> float:
    """Open, ground ends keep their pitch through one inactive coil: usually L0/(Na + 1).

    Example: 60 mm / (9 + 1) = 6 mm:

    >>> round(pitch_open_ground(0.002, 0.060, 0.020, 9), 6)
    0.006
    """
    return pitch(d, L0, Ls, Na + 1)


def steepest_pitch(D: float) -> float:
    """The pitch at 12°, beyond which these formulas lose accuracy.

    Example: π × 20 mm × tan 12° = 62.83 mm × 0.2126 = 13.36 mm:

    >>> round(steepest_pitch(0.020), 5)
    0.01336
    """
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
    """A coil widens as it closes, because the wire keeps its length.

    Example: √(20² + (10² − 2²)/π²) + 2 = √409.73 + 2 = 22.24 mm:

    >>> round(outer_diameter_solid(0.020, 0.010, 0.002), 5)
    0.02224
    """
    return sqrt(D**2 + (p**2 - d**2) / pi**2) + d
