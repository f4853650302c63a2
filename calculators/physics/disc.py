"""A disc spring after Almen and László, as EN 16984 has it. Tension is positive.

q is the outer over the inner diameter, and lq its logarithm. t is the thickness, reduced if the
disc has contact flats. a is the cone's height over t, x the deflection over t, and u = a − x/2.

De is the outer diameter and l0 the free height, in m. A stack has i packs in series, each of n
nested discs. Stresses are in Pa.

Schnorr lists a disc of 45 × 22.4 × 2.5 mm that is 3.5 mm high. At 0.75 mm it gives 7716 N, with
1296 MPa at II. When flat, it has −1534 MPa at OM:

>>> from math import log
>>> q = 45 / 22.4
>>> lq = log(q)
>>> t = 0.0025
>>> P = force_scale(206e9, POISSON, t, k1(q, lq), 0.045)
>>> a = relative_height(0.0035, t)
>>> x = relative_deflection(0.00075, 1, t)
>>> round(force(1, P, 1, a, x))
7716
>>> S = stress_scale(P, t, 1, x)
>>> round(stress_ii(S, k2(q, lq), k3(q, lq), 1, middle_height(a, x)) / 1e6)
1296
>>> round(stress_om(stress_scale(P, t, 1, a)) / 1e6)
-1534
"""

from math import pi

from calculators.physics.arithmetic import sqrt

POISSON = 0.3
USUAL_TRAVEL = 0.75
"""As a share of the cone's height. Beyond it, the real force is higher than the formula's."""
LEAST_PRELOAD = 0.15
"""As a share of the cone's height."""
STEEL_LIMIT = 1600e6
"""What spring steel bears at the point OM when the disc is flat."""
USUAL_RATIO = (1.75, 2.5)
"""The outer over the inner diameter."""
THINNEST = 40
"""The outer diameter over the thickness."""
LONGEST_STACK = 3
"""A stack's length over the outer diameter."""


def k1(q: float, lq: float) -> float:
    """K1 of EN 16984, for the force.

    At q = 2 it is 0.25/(π (3 − 2.8854)):

    >>> round(k1(2, 0.693147), 3)
    0.694
    """
    return ((q - 1) / q) ** 2 / (pi * ((q + 1) / (q - 1) - 2 / lq))


def k2(q: float, lq: float) -> float:
    """K2 of EN 16984, for the stresses.

    At q = 2 it is 6 × 0.4427/2.1776:

    >>> round(k2(2, 0.693147), 3)
    1.22
    """
    return 6 * ((q - 1) / lq - 1) / (pi * lq)


def k3(q: float, lq: float) -> float:
    """K3 of EN 16984, for the stresses.

    At q = 2 it is 3/2.1776:

    >>> round(k3(2, 0.693147), 3)
    1.378
    """
    return 3 * (q - 1) / (pi * lq)


def c1(r: float, height: float) -> float:
    """C1 of EN 16984, for a disc with contact flats.

    r is the reduced thickness, and `height` the free height, each over the full thickness.

    Example: 0.81/(0.35 × 0.725) = 3.192:

    >>> round(c1(0.9, 2), 3)
    3.192
    """
    return r**2 / ((height / 4 - r + 3 / 4) * (5 * height / 8 - r + 3 / 8))


def c2(C1: float, r: float, height: float) -> float:
    """C2 of EN 16984, with the arguments of `c1`.

    Example: 3.192/0.729 × 37/32 = 5.063:

    >>> round(c2(3.192, 0.9, 2), 3)
    5.063
    """
    return C1 / r**3 * (5 * (height - 1) ** 2 / 32 + 1)


def k4(C1: float, C2: float) -> float:
    """K4 of EN 16984. It makes up for the contact flats, and is 1 without.

    With r = 1 and a height of 2, C1 = 6.4 and C2 = 7.4. Then √(√17.64 − 3.2) = 1:

    >>> round(k4(6.4, 7.4), 6)
    1.0
    """
    return sqrt(sqrt(C1**2 / 4 + C2) - C1 / 2)


def relative_height(l0: float, t: float) -> float:
    return (l0 - t) / t


def force_scale(E: float, nu: float, t: float, K1: float, De: float) -> float:
    """P = 4 E t⁴/((1 − ν²) K1 De²), in N, of which the force is a multiple.

    E is Young's modulus in Pa, and nu is Poisson's ratio.

    Source: EN 16984.

    Example: 4 × 200 000 × 1/(0.91 × 0.7 × 400) = 3140 N:

    >>> round(force_scale(200e9, 0.3, 0.001, 0.7, 0.020))
    3140
    """
    return 4 * E * t**4 / ((1 - nu**2) * K1 * De**2)


def relative_deflection(s: float, i: float, t: float) -> float:
    """x, for the deflection s of i packs in series."""
    return s / (i * t)


def middle_height(a: float, x: float) -> float:
    return a - x / 2


def force(n: float, P: float, K4: float, a: float, x: float) -> float:
    """Of n nested discs, in N, without friction.

    Source: EN 16984.

    Example: 2 × 1000 × 0.5 × (0.5 × 0.75 + 1) = 1375 N:

    >>> force(2, 1000, 1, 1, 0.5)
    1375.0

    Schnorr lists a disc of 200 × 82 × 12 mm that is 16.6 mm high, and 11.5 mm thick with its
    contact flats. At 3.45 mm it gives 182.7 kN:

    >>> from math import log
    >>> C1 = c1(11.5 / 12, 16.6 / 12)
    >>> K4 = k4(C1, c2(C1, 11.5 / 12, 16.6 / 12))
    >>> P = force_scale(206e9, POISSON, 0.0115, k1(200 / 82, log(200 / 82)), 0.200)
    >>> round(force(1, P, K4, relative_height(0.0166, 0.0115), 3.45 / 11.5) / 1000, 1)
    182.7
    """
    return n * P * K4**2 * x * (K4**2 * (a - x) * middle_height(a, x) + 1)


def rate(n: float, i: float, P: float, t: float, K4: float, a: float, x: float) -> float:
    """The slope of `force` against the stack's deflection, in N/m.

    Source: EN 16984.

    Example: 2 × 1000/(4 × 0.001) × (1 − 1.5 + 0.375 + 1) = 437 500 N/m:

    >>> round(rate(2, 4, 1000, 0.001, 1, 1, 0.5))
    437500
    """
    return n * P / (i * t) * K4**2 * (K4**2 * (a**2 - 3 * a * x + 3 * x**2 / 2) + 1)


def energy(n: float, i: float, P: float, t: float, K4: float, a: float, x: float) -> float:
    """The work of `force` over the stack's deflection, in J.

    Source: EN 16984.

    Example: 2 × 4 × 1000 × 0.001/2 × 0.25 × (0.75² + 1) = 1.5625 J:

    >>> round(energy(2, 4, 1000, 0.001, 1, 1, 0.5), 6)
    1.5625
    """
    return n * i * P * t / 2 * K4**2 * x**2 * (K4**2 * middle_height(a, x) ** 2 + 1)


def peak(K4: float, a: float) -> float | None:
    """The x beyond which the force falls again, if the cone is high enough for that.

    It is the first zero of `rate`. For a = 2, 1.5 x² − 6 x + 5 = 0 gives 2 − √(2/3):

    >>> round(peak(1, 2), 4)
    1.1835
    """
    spare = a**2 - 2 / K4**2
    if spare > 0:
        return a - sqrt(spare / 3)
    return None


def stress_scale(P: float, t: float, K4: float, x: float) -> float:
    """S, of which each stress is a multiple.

    Source: EN 16984.

    Example: 1000 N × 0.5/(2 mm)² = 125 MPa:

    >>> round(stress_scale(1000, 0.002, 1, 0.5) / 1e6)
    125
    """
    return P * K4 * x / t**2


def stress_om(S: float) -> float:
    """On the upper face, above the circle about which the section turns.

    Source: EN 16984.

    Example: −3 × 1000/π = −955 MPa:

    >>> round(stress_om(1000e6) / 1e6)
    -955
    """
    return -(3 * S / pi)


def stress_i(S: float, K2: float, K3: float, K4: float, u: float) -> float:
    """At the upper inner edge.

    Source: EN 16984.

    Example: −1000 × (1.2 × 0.5 + 1.4) = −2000 MPa:

    >>> round(stress_i(1000e6, 1.2, 1.4, 1, 0.5) / 1e6)
    -2000
    """
    return -S * (K4 * K2 * u + K3)


def stress_ii(S: float, K2: float, K3: float, K4: float, u: float) -> float:
    """At the lower inner edge.

    Source: EN 16984.

    Example: 1000 × (1.4 − 1.2 × 0.5) = 800 MPa:

    >>> round(stress_ii(1000e6, 1.2, 1.4, 1, 0.5) / 1e6)
    800
    """
    return S * (K3 - K4 * K2 * u)


def stress_iii(S: float, q: float, K2: float, K3: float, K4: float, u: float) -> float:
    """At the lower outer edge.

    Source: EN 16984.

    Example: 1000/2 × (1.4 + (2.8 − 1.2) × 0.5) = 1100 MPa:

    >>> round(stress_iii(1000e6, 2, 1.2, 1.4, 1, 0.5) / 1e6)
    1100
    """
    return S / q * (K3 + K4 * (2 * K3 - K2) * u)


def stack_length(i: float, l0: float, n: float, t: float) -> float:
    """The free length of a stack.

    Schnorr has 20 mm for 4 packs of 2 discs that are 1.5 mm thick and 3.5 mm high:

    >>> round(stack_length(4, 0.0035, 2, 0.0015), 6)
    0.02
    """
    return i * (l0 + (n - 1) * t)


def friction(between: float, n: float, at_edges: float) -> float:
    """w, from the coefficients of friction between nested discs and at the loaded edges.

    Example: 0.02 × (3 − 1) + 0.03 = 0.07:

    >>> round(friction(0.02, 3, 0.03), 6)
    0.07
    """
    return between * (n - 1) + at_edges


def loading_force(F: float, w: float) -> float:
    """The force F, raised by the `friction` w while the stack is pressed.

    Example: 900/0.9 = 1000 N:

    >>> round(loading_force(900, 0.1), 6)
    1000.0
    """
    return F / (1 - w)


def unloading_force(F: float, w: float) -> float:
    """The force F, lowered by the `friction` w while the stack is let go.

    Example: 1100/1.1 = 1000 N:

    >>> round(unloading_force(1100, 0.1), 6)
    1000.0
    """
    return F / (1 + w)
