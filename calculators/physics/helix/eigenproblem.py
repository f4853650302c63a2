"""Step 3: join the elements and find their natural frequencies.

This is a dense eigenproblem and not a search for sign changes, which would miss lateral modes:
they come in pairs as close as a few parts in a million.
"""

import numpy as np

from calculators.physics.helix.base_state import Array

ELEMENTS = 16


class Buckled(Exception):
    """The preloaded helix is not stable, so it has no frequencies to report."""


def estimate(stiffness: Array, one_end_free: bool) -> tuple[Array, Array]:
    """Every λ of K x = λ M x, rising, and each mode's (u, θ) at both ends of every element."""
    size = 6 * (ELEMENTS + 1)
    whole = np.zeros((2, size, size))
    for start in range(0, size - 6, 6):
        whole[:, start : start + 12, start : start + 12] += stiffness[:2]
    free = slice(6, size if one_end_free else size - 6)
    K = whole[0, free, free]
    M = -whole[1, free, free]

    # Solving for 1/λ makes the lowest modes the most accurate ones. It also settles stability:
    # K has a Cholesky factor exactly when no λ is negative.
    try:
        inverse = np.linalg.inv(np.linalg.cholesky(K))
    except np.linalg.LinAlgError:
        raise Buckled from None
    reciprocals, vectors = np.linalg.eigh(inverse @ M @ inverse.T)

    count = len(K) // 2  # the upper half are artefacts of the cutting
    largest_first = slice(None, -count - 1, -1)
    values = 1 / reciprocals[largest_first]
    shapes = np.zeros((count, size))
    shapes[:, free] = vectors[:, largest_first].T @ inverse
    nodes = shapes.reshape(count, ELEMENTS + 1, 6)
    ends = np.concatenate([nodes[:, :-1], nodes[:, 1:]], axis=2)
    return values, ends


def refine(stiffness: Array, values: Array, ends: Array) -> Array:
    """Newton's method on xᵀ D(λ) x = 0, which takes the error from 0.3 % to under 0.01 %."""
    c0, c1, c2, c3 = np.tensordot(stiffness, ends.transpose(0, 2, 1) @ ends, ((1, 2), (1, 2)))
    for _ in range(3):
        residual = c0 + values * (c1 + values * (c2 + values * c3))
        slope = c1 + values * (2 * c2 + 3 * values * c3)
        values = values - residual / slope
    return values
