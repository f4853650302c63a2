"""A straight round bar of diameter d and length L, with the bore b, in m. Deflections are small.

E and G are Young's and the shear modulus, in Pa, and M is a moment in N·m. The formulas are plain
beam theory. The examples' tube of 20 by 10 mm has J = π (20⁴ − 10⁴)/32 = 14 726 mm⁴, and I = J/2.
"""

from math import pi

from calculators.physics import coil
from calculators.physics.arithmetic import sqrt

# Rayleigh's shares of the bar's own inertia that move with its load.
MOVING_IN_TORSION = 1 / 3
MOVING_CANTILEVER = 33 / 140
MOVING_SPAN = 17 / 35


def _polar_moment(d: float, b: float) -> float:
    """J. The second moment of area, for bending, is half of it."""
    return pi * (d**4 - b**4) / 32


def bore(d: float, wall: float) -> float:
    """Of a tube.

    >>> bore(20, 5)
    10
    """
    return d - 2 * wall


def equivalent_diameter(d: float, b: float) -> float:
    """That of a solid bar which is as stiff, in twist and in bending alike.

    Example: (20⁴ − 10⁴)^¼ = 19.68 mm:

    >>> round(equivalent_diameter(0.020, 0.010), 5)
    0.01968
    """
    diameter: float = (d**4 - b**4) ** (1 / 4)
    return diameter


def stiffness_ratio(d: float, other: float) -> float:
    """Of two solid bars of one shape and material.

    Example: (22/20)⁴ = 1.1⁴:

    >>> round(stiffness_ratio(22, 20), 4)
    1.4641
    """
    return (d / other) ** 4


def mass(density: float, d: float, b: float, L: float) -> float:
    """In kg.

    Example: 8000 kg/m³ × π (20² − 10²)/4 mm² × 1 m = 0.6 π:

    >>> round(mass(8000, 0.020, 0.010, 1), 3)
    1.885
    """
    return coil.wire_mass(density, d, L) - coil.wire_mass(density, b, L)


def inertia(m: float, d: float, b: float) -> float:
    """About its own axis, in kg·m², for the mass m.

    Example: 2 × (20² + 10²)/8 = 125 kg·mm²:

    >>> round(inertia(2, 0.020, 0.010), 9)
    0.000125
    """
    return m * (d**2 + b**2) / 8


def angular_rate(G: float, d: float, b: float, L: float) -> float:
    """G J / L, in N·m a radian.

    Example: 80 GPa × 14 726 mm⁴/0.5 m = 2356:

    >>> round(angular_rate(80e9, 0.020, 0.010, 0.5))
    2356
    """
    return G * _polar_moment(d, b) / L


def shear_stress(M: float, d: float, b: float) -> float:
    """τ = M d/(2 J), when twisted.

    Example: 100 000 × 10/14 726 = 67.9 MPa:

    >>> round(shear_stress(100, 0.020, 0.010) / 1e6, 1)
    67.9
    """
    return M * d / (2 * _polar_moment(d, b))


def bending_stress(M: float, d: float, b: float) -> float:
    """σ = M d/(2 I), when bent.

    Example: 100 000 × 10/7363 = 135.8 MPa:

    >>> round(bending_stress(100, 0.020, 0.010) / 1e6, 1)
    135.8
    """
    return M * d / _polar_moment(d, b)


def cantilever_rate(E: float, d: float, b: float, L: float) -> float:
    """3 E I / L³.

    Example: 3 × 200 000 × 7363/500³ = 35.34 N/mm:

    >>> round(cantilever_rate(200e9, 0.020, 0.010, 0.5) / 1000, 2)
    35.34
    """
    return 3 * E * _polar_moment(d, b) / (2 * L**3)


def span_rate(E: float, d: float, b: float, L: float) -> float:
    """48 E I / L³, for a load at the centre between two supports.

    Example: 48 × 200 000 × 7363/500³ = 565.5 N/mm:

    >>> round(span_rate(200e9, 0.020, 0.010, 0.5) / 1000, 1)
    565.5
    """
    return 24 * E * _polar_moment(d, b) / L**3


def span_moment(F: float, L: float) -> float:
    """Under a force F at the centre.

    Example: 100 × 2/4 = 50 N·m:

    >>> span_moment(100, 2)
    50.0
    """
    return F * L / 4


def span_force(M: float, L: float) -> float:
    """The inverse of `span_moment`.

    Example: 4 × 50/2 = 100 N:

    >>> span_force(50, 2)
    100.0
    """
    return 4 * M / L


def cantilever_frequency(k: float, m: float) -> float:
    """3.516 √(E I / (m L³)) / 2π for a bare bar of the mass m, in terms of its rate k.

    Example: 3.516 × √(30 000/3)/2π = 351.6/2π Hz:

    >>> round(cantilever_frequency(30_000, 1), 2)
    55.96
    """
    return 3.516 * sqrt(k / (3 * m)) / (2 * pi)


def span_frequency(k: float, m: float) -> float:
    """π² √(E I / (m L³)) / 2π for a bare bar of the mass m, in terms of its rate k.

    Example: π × √(480 000/48)/2 = 50 π Hz:

    >>> round(span_frequency(480_000, 1), 2)
    157.08
    """
    return pi * sqrt(k / (48 * m)) / 2


def with_mass_on_arm(J: float, M: float, a: float) -> float:
    """The inertia J in kg·m², with a mass M in kg on an arm a.

    Example: 0.1 + 2 × 0.5² = 0.6:

    >>> with_mass_on_arm(0.1, 2, 0.5)
    0.6
    """
    return J + M * a**2
