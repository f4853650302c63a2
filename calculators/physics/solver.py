"""The rate formula, solved for each of its other variables."""

from calculators.physics import coil
from calculators.physics.arithmetic import bisect


def shear_modulus(k: float, d: float, D: float, Na: float) -> float:
    return 8 * k * D**3 * Na / d**4


def active_coils(k: float, G: float, d: float, D: float) -> float:
    """
    >>> round(active_coils(5000, 73.1e9, 0.004, 0.030), 2)
    17.33
    """
    return G * d**4 / (8 * D**3 * k)


def mean_diameter(k: float, G: float, d: float, Na: float) -> float:
    D: float = (G * d**4 / (8 * k * Na)) ** (1 / 3)
    return D


def wire_diameter(k: float, G: float, D: float, Na: float) -> float:
    d: float = (8 * k * D**3 * Na / G) ** (1 / 4)
    return d


def wire_at_index(k: float, G: float, C: float, Na: float) -> float:
    return 8 * k * C**3 * Na / G


def wire_diameter_in_outer(k: float, G: float, outer: float, Na: float) -> float:
    """The wire for a given outer diameter; half of it if even that is too soft."""
    return bisect(lambda d: coil.rate(G, d, outer - d, Na) - k, 0, outer / 2)


def wire_diameter_on_inner(k: float, G: float, inner: float, Na: float) -> float:
    """The wire for a given inner diameter."""
    high = inner
    while coil.rate(G, high, inner + high, Na) < k:
        high *= 2
    return bisect(lambda d: coil.rate(G, d, inner + d, Na) - k, 0, high)
