"""The first axial frequency with both ends held. Closed cells keep their mass."""

from math import pi

import numpy as np

from calculators.physics import coil
from calculators.physics.shaped.cells import Array
from calculators.physics.shaped.closing import Closing

_ROUNDS = 4


def frequencies(spring: Closing, density: float, forces: Array) -> Array:
    """In Hz, for each force below that at solid.

    Each round loads the spring with the inertia of a shape, and takes its deflection as the next
    shape. Rayleigh's quotient then gives the frequency.

    A plain coil has f = d/(2π Na D²) √(G/2ρ) = 0.002/(2π × 10 × 0.02²) × 2236 = 178 Hz:

    >>> from calculators.physics.shaped.cells import Section, cut
    >>> plain = Closing(cut(0.002, 0.020, [Section(10, 0.006, 0.006, 0.020)]), 80e9)
    >>> round(frequencies(plain, 8000, np.array([0.0]))[0])
    178
    """
    cells = spring.cells
    mass: Array = coil.mass(density, cells.wire_diameter, cells.diameter, cells.turns)
    # Forces that close the same cells share a frequency.
    _, first, each = np.unique(spring.active_coils(forces), return_index=True, return_inverse=True)
    c = spring.compliance * (spring.closing_force > np.asarray(forces)[first, None])
    a = np.cumsum(c, axis=1)
    whole = a[:, -1].copy()
    a = (a - c / 2) / whole[:, None]
    b = 1 - a
    w = a * b
    for _ in range(_ROUNDS):
        q = w * mass
        beyond = np.cumsum(b * q, axis=1)
        w = b * np.cumsum(a * q, axis=1) + a * (beyond[:, -1:] - beyond)
    return (np.sqrt((q * w).sum(axis=1) / (whole * (w * w * mass).sum(axis=1))) / (2 * pi))[each]
