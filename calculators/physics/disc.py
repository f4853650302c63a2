"""A disc spring after Almen and László, as EN 16984 has it. Tension is positive.

q is the outer over the inner diameter, and lq its logarithm. t is the thickness, reduced if the
disc has contact flats. a is the cone's height over t, x the deflection over t, and u = a − x/2.
"""

from math import pi

from calculators.physics.arithmetic import sqrt

POISSON = 0.3
USUAL_TRAVEL, LEAST_PRELOAD = 0.75, 0.15
"""Shares of the cone's height."""
STEEL_LIMIT = 1600e6
"""What spring steel bears at the point OM when the disc is flat."""
USUAL_RATIO = (1.75, 2.5)
THINNEST, LONGEST_STACK = 40, 3
"""The outer diameter over the thickness, and a stack's length over the outer diameter."""


def k1(q: float, lq: float) -> float:
    return ((q - 1) / q) ** 2 / (pi * ((q + 1) / (q - 1) - 2 / lq))


def k2(q: float, lq: float) -> float:
    return 6 * ((q - 1) / lq - 1) / (pi * lq)


def k3(q: float, lq: float) -> float:
    return 3 * (q - 1) / (pi * lq)


def c1(r: float, height: float) -> float:
    """r is the reduced thickness, and `height` the free height, each over the full thickness."""
    return r**2 / ((height / 4 - r + 3 / 4) * (5 * height / 8 - r + 3 / 8))


def c2(C1: float, r: float, height: float) -> float:
    return C1 / r**3 * (5 * (height - 1) ** 2 / 32 + 1)


def k4(C1: float, C2: float) -> float:
    """It makes up for the contact flats, and is 1 without."""
    return sqrt(sqrt(C1**2 / 4 + C2) - C1 / 2)


def relative_height(l0: float, t: float) -> float:
    return (l0 - t) / t


def force_scale(E: float, nu: float, t: float, K1: float, De: float) -> float:
    """P, of which the force is a multiple."""
    return 4 * E * t**4 / ((1 - nu**2) * K1 * De**2)


def relative_deflection(s: float, i: float, t: float) -> float:
    """x, for the deflection s of i packs in series."""
    return s / (i * t)


def middle_height(a: float, x: float) -> float:
    return a - x / 2


def force(n: float, P: float, K4: float, a: float, x: float) -> float:
    """Of n nested discs."""
    return n * P * K4**2 * x * (K4**2 * (a - x) * middle_height(a, x) + 1)


def rate(n: float, i: float, P: float, t: float, K4: float, a: float, x: float) -> float:
    return n * P / (i * t) * K4**2 * (K4**2 * (a**2 - 3 * a * x + 3 * x**2 / 2) + 1)


def energy(n: float, i: float, P: float, t: float, K4: float, a: float, x: float) -> float:
    return n * i * P * t / 2 * K4**2 * x**2 * (K4**2 * middle_height(a, x) ** 2 + 1)


def peak(K4: float, a: float) -> float | None:
    """The x beyond which the force falls again, if the cone is high enough for that."""
    spare = a**2 - 2 / K4**2
    return a - sqrt(spare / 3) if spare > 0 else None


def stress_scale(P: float, t: float, K4: float, x: float) -> float:
    """S, of which each stress is a multiple."""
    return P * K4 * x / t**2


def stress_om(S: float) -> float:
    """On the upper face, above the circle about which the section turns."""
    return -(3 * S / pi)


def stress_i(S: float, K2: float, K3: float, K4: float, u: float) -> float:
    """At the upper inner edge."""
    return -S * (K4 * K2 * u + K3)


def stress_ii(S: float, K2: float, K3: float, K4: float, u: float) -> float:
    """At the lower inner edge."""
    return S * (K3 - K4 * K2 * u)


def stress_iii(S: float, q: float, K2: float, K3: float, K4: float, u: float) -> float:
    """At the lower outer edge."""
    return S / q * (K3 + K4 * (2 * K3 - K2) * u)


def stack_length(i: float, l0: float, n: float, t: float) -> float:
    return i * (l0 + (n - 1) * t)


def friction(between: float, n: float, at_edges: float) -> float:
    return between * (n - 1) + at_edges


def loading_force(F: float, w: float) -> float:
    return F / (1 - w)


def unloading_force(F: float, w: float) -> float:
    return F / (1 + w)
