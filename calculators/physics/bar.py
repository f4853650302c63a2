"""A straight round bar of diameter d and length L, with the bore b. Deflections are small."""

from math import pi

from calculators.physics import coil
from calculators.physics.arithmetic import sqrt

MOVING_IN_TORSION, MOVING_CANTILEVER, MOVING_SPAN = 1 / 3, 33 / 140, 17 / 35
"""Rayleigh's shares of the bar's own inertia that move with its load."""


def _polar_moment(d: float, b: float) -> float:
    """J. The second moment of area, for bending, is half of it."""
    return pi * (d**4 - b**4) / 32


def mass(density: float, d: float, b: float, L: float) -> float:
    return coil.wire_mass(density, d, L) - coil.wire_mass(density, b, L)


def inertia(m: float, d: float, b: float) -> float:
    """About its own axis."""
    return m * (d**2 + b**2) / 8


def angular_rate(G: float, d: float, b: float, L: float) -> float:
    return G * _polar_moment(d, b) / L


def shear_stress(M: float, d: float, b: float) -> float:
    return M * d / (2 * _polar_moment(d, b))


def bending_stress(M: float, d: float, b: float) -> float:
    return M * d / _polar_moment(d, b)


def cantilever_rate(E: float, d: float, b: float, L: float) -> float:
    """3 E I / L³."""
    return 3 * E * _polar_moment(d, b) / (2 * L**3)


def span_rate(E: float, d: float, b: float, L: float) -> float:
    """48 E I / L³, for a load at the centre between two supports."""
    return 24 * E * _polar_moment(d, b) / L**3


def span_moment(F: float, L: float) -> float:
    return F * L / 4


def span_force(M: float, L: float) -> float:
    return 4 * M / L


def cantilever_frequency(k: float, m: float) -> float:
    """3.516 √(E I / (m L³)) / 2π, in terms of the rate."""
    return 3.516 * sqrt(k / (3 * m)) / (2 * pi)


def span_frequency(k: float, m: float) -> float:
    return pi * sqrt(k / (48 * m)) / 2


def with_mass_on_arm(J: float, M: float, a: float) -> float:
    return J + M * a**2
