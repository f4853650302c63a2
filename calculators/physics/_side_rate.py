"""A coil spring that is pushed sideways between parallel seats, after Haringx.

The coil is a column that bends and shears. Its rigidities are β = k L D²/(2 + 4γ) and S = k L/γ.
k is the rate in N/m, and F the axial load in N. L is the length under that load and D the mean
diameter, in m. γ is the shear modulus over Young's.
"""

from math import pi, tan

from calculators.physics.arithmetic import sqrt

_SLIGHT = 1e-3
"""Below this angle, (tan u − u)/u³ is ⅓ to six figures, and the subtraction loses its own."""


def sway_angle(F: float, k: float, L: float, D: float, gamma: float) -> float:
    """q L, where q = √(F (1 + F/S)/β). From π upward, the coil falls over sideways.

    Example: S = 2500 N and β = 1/3.6 N·m², so q² = 250 × 1.1 × 3.6 and q L = 0.1 √990:

    >>> round(sway_angle(250, 10_000, 0.1, 0.1 / sqrt(10), 0.4), 3)
    3.146
    """
    return sqrt(F * L * (2 + 4 * gamma) / (k * D**2) * (1 + gamma * F / (k * L)))


def side_rate(F: float, k: float, L: float, D: float, gamma: float) -> float:
    """F/(2 (1 + F/S) tan(qL/2)/q − L), in N/m. It is 0 for a coil that falls over.

    Source: Haringx's column, with both ends kept parallel.

    Unloaded, it is a beam's 1/(L/S + L³/12β). For L = D, that is k/(0.4 + 3.6/12):

    >>> round(side_rate(0, 7000, 0.05, 0.05, 0.4))
    10000
    """
    u = sway_angle(F, k, L, D, gamma) / 2
    if u >= pi / 2:
        return 0
    # The formula is rearranged, so that it holds down to no load.
    growth = 1 / 3
    if u > _SLIGHT:
        growth = (tan(u) - u) / u**3
    beta = k * L * D**2 / (2 + 4 * gamma)
    S = k * L / gamma
    shearing = L / S * (1 + growth * u**2)
    bending = L**3 / (4 * beta) * (1 + F / S) * growth
    return 1 / (shearing + bending)
