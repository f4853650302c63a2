"""Step 2: one piece of the wire, exact but for a short power series in λ.

The state y = (u, θ, n, m) of displacement, rotation, force and moment obeys y′ = (A₀ + λ A₁) y.
A power series with matrix coefficients is held as a block matrix with the coefficients along
its diagonals: sums, products, inverses and exponentials of such matrices are those of the series.
"""

from math import ceil, log2

import numpy as np

from calculators.physics.helix.base_state import Array, BaseState

TERMS = 4
# Where each part lies in the state.
U = slice(0, 3)
THETA = slice(3, 6)
N = slice(6, 9)
M = slice(9, 12)
_IS_MOTION = np.arange(12 * TERMS) % 12 < 6
_MOTION_THEN_LOADS = np.concatenate([np.flatnonzero(_IS_MOTION), np.flatnonzero(~_IS_MOTION)])


def _cross(vector: Array) -> Array:
    """The matrix that takes the cross product with a vector, from the left."""
    x, y, z = vector
    return np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])


def rod_equations(state: BaseState, unit_frequency: float) -> Array:
    """The series A₀ + λ A₁, where λ = (ω / unit_frequency)²."""
    v = _cross(state.tangent)
    force = _cross(state.force)
    moment = _cross(state.moment)
    stretch = np.diag(1 / state.force_stiffness)
    bend = np.diag(1 / state.moment_stiffness)

    static = np.zeros((12, 12))
    static[U, THETA] = stretch @ force - v
    static[U, N] = stretch
    static[THETA, THETA] = bend @ moment
    static[THETA, M] = bend
    static[M] = force @ static[U]
    static[M, N] -= v
    for part in (U, THETA, N, M):  # the frame turns as it moves along the wire
        static[part, part] -= _cross(state.axis)

    # With m − ½ θ × M₀ in place of m, the element's matrices are symmetric under preload too.
    shift = np.zeros((12, 12))
    shift[M, THETA] = moment / 2
    static = (np.eye(12) + shift) @ static @ (np.eye(12) - shift)

    dynamic = np.zeros((12, 12))
    dynamic[6:, :6] = np.diag(-state.inertia * unit_frequency**2)
    series = np.zeros((TERMS, 12, TERMS, 12))
    order = np.arange(TERMS)
    series[order, :, order] = static
    series[order[:-1], :, order[1:]] = dynamic
    return series.reshape(12 * TERMS, 12 * TERMS)


def exponential(matrix: Array) -> Array:
    """By scaling and squaring. Not worth the 30 MB that SciPy would add to every worker."""
    norm = np.abs(matrix).sum(axis=1).max()
    squarings = max(0, ceil(log2(norm)) + 2)
    small = matrix / 2**squarings
    identity = np.eye(len(matrix))
    result = identity
    for order in range(11, 0, -1):
        result = identity + small @ result / order
    for _ in range(squarings):
        result = result @ result
    return result


def coefficients(series: Array) -> Array:
    """A series' coefficients, lowest order first."""
    size = len(series) // TERMS
    return series[:size].reshape(size, TERMS, size).transpose(1, 0, 2)


def dynamic_stiffness(transfer: Array) -> Array:
    """The coefficients of D(λ) = K − λM − …, from the series that carries y across the element.

    D maps the two ends' (u, θ) to (−n, −m) at the first end and (n, m) at the second.
    """
    half = 6 * TERMS
    ordered = transfer[_MOTION_THEN_LOADS][:, _MOTION_THEN_LOADS]
    T11 = ordered[:half, :half]
    T12 = ordered[:half, half:]
    T22 = ordered[half:, half:]
    inverse = np.linalg.inv(T12)
    stiffness = np.empty((TERMS, 12, 12))
    stiffness[:, :6, :6] = coefficients(inverse @ T11)
    stiffness[:, :6, 6:] = coefficients(-inverse)
    stiffness[:, 6:, :6] = stiffness[:, :6, 6:].transpose(0, 2, 1)
    stiffness[:, 6:, 6:] = coefficients(T22 @ inverse)
    return (stiffness + stiffness.transpose(0, 2, 1)) / 2
