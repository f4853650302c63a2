"""The rate formula, solved for each of its other variables. `coil.rate` has its source.

The symbols are those of `coil`. Most examples are of one spring, with G = 80 GPa, d = 2 mm,
D = 20 mm and Na = 10. Its rate is k = 80 000 × 16/(8 × 8000 × 10) = 2 N/mm.
"""

from calculators.physics import coil
from calculators.physics.arithmetic import bisect


def shear_modulus(k: float, d: float, D: float, Na: float) -> float:
    """G = 8 k D³ Na / d⁴.

    >>> round(shear_modulus(2000, 0.002, 0.020, 10) / 1e9, 6)
    80.0
    """
    return 8 * k * D**3 * Na / d**4


def active_coils(k: float, G: float, d: float, D: float) -> float:
    """Na = G d⁴ / (8 D³ k).

    Example: 73 100 × 256/(8 × 27 000 × 5) = 17.33:

    >>> round(active_coils(5000, 73.1e9, 0.004, 0.030), 2)
    17.33
    """
    return G * d**4 / (8 * D**3 * k)


def mean_diameter(k: float, G: float, d: float, Na: float) -> float:
    """D = ∛(G d⁴ / (8 k Na)).

    >>> round(mean_diameter(2000, 80e9, 0.002, 10), 6)
    0.02
    """
    D: float = (G * d**4 / (8 * k * Na)) ** (1 / 3)
    return D


def wire_diameter(k: float, G: float, D: float, Na: float) -> float:
    """d = ∜(8 k D³ Na / G).

    >>> round(wire_diameter(2000, 80e9, 0.020, 10), 6)
    0.002
    """
    d: float = (8 * k * D**3 * Na / G) ** (1 / 4)
    return d


def wire_at_index(k: float, G: float, C: float, Na: float) -> float:
    """d = 8 k C³ Na / G, for a given spring index.

    >>> round(wire_at_index(2000, 80e9, 10, 10), 6)
    0.002
    """
    return 8 * k * C**3 * Na / G


def wire_diameter_in_outer(k: float, G: float, outer: float, Na: float) -> float:
    """The wire for a given outer diameter; half of it if even that is too soft.

    >>> round(wire_diameter_in_outer(2000, 80e9, 0.022, 10), 6)
    0.002
    """
    return bisect(lambda d: coil.rate(G, d, outer - d, Na) - k, 0, outer / 2)


def wire_diameter_on_inner(k: float, G: float, inner: float, Na: float) -> float:
    """The wire for a given inner diameter.

    >>> round(wire_diameter_on_inner(2000, 80e9, 0.018, 10), 6)
    0.002
    """
    high = inner
    while coil.rate(G, high, inner + high, Na) < k:
        high *= 2
    return bisect(lambda d: coil.rate(G, d, inner + d, Na) - k, 0, high)
