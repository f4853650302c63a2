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
    is_open = spring.closing_force > np.asarray(forces)[first, None]
    compliance = spring.compliance * is_open

    # The shares of the whole compliance that lie below and above each cell's middle.
    from_seat = np.cumsum(compliance, axis=1)
    whole = from_seat[:, -1]
    below = (from_seat - compliance / 2) / whole[:, None]
    above = 1 - below

    shape = below * above
    for _ in range(_ROUNDS):
        load = shape * mass
        on_seat = np.cumsum(above * load, axis=1)
        on_top = np.cumsum(below * load, axis=1)
        shape = above * on_top + below * (on_seat[:, -1:] - on_seat)

    work = (load * shape).sum(axis=1)
    inertia = (shape * shape * mass).sum(axis=1)
    distinct = np.sqrt(work / (whole * inertia)) / (2 * pi)
    return distinct[each]
