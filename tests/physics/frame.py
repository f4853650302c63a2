"""An anti-roll bar as a plane frame of beam elements, loaded square to its plane."""

from itertools import pairwise
from math import hypot, pi, sqrt

import numpy as np


def _element(start, end, EI, GJ):
    """Its own stiffness, and the turn into its axes. A node has a lift and turns about x and y."""
    dx, dy = np.subtract(end, start)
    L = hypot(dx, dy)
    c, s = dx / L, dy / L
    bending = [
        [12, 6 * L, -12, 6 * L],
        [6 * L, 4 * L**2, -6 * L, 2 * L**2],
        [-12, -6 * L, 12, -6 * L],
        [6 * L, 2 * L**2, -6 * L, 4 * L**2],
    ]
    k = np.zeros((6, 6))
    k[np.ix_([0, 2, 3, 5], [0, 2, 3, 5])] = EI / L**3 * np.array(bending)
    k[np.ix_([1, 4], [1, 4])] = GJ / L * np.array([[1, -1], [-1, 1]])
    return k, np.kron(np.eye(2), [[1, 0, 0], [0, c, s], [0, s, -c]])


def rate_and_stress(d, bore, length, reach, true_arm, span, E, G):
    """One link is held and the other lifted by 1 N. The stress is von Mises's over √3."""
    J = pi * (d**4 - bore**4) / 32
    out = length / 2 + sqrt(true_arm**2 - reach**2)
    along = sorted({-length / 2, -span / 2, span / 2, length / 2})
    nodes = [(-out, reach), *((x, 0) for x in along), (out, reach)]
    elements = [_element(a, b, E * J / 2, G * J) for a, b in pairwise(nodes)]
    size = 3 * len(nodes)
    K = np.zeros((size, size))
    for n, (k, turn) in enumerate(elements):
        K[3 * n : 3 * n + 6, 3 * n : 3 * n + 6] += turn.T @ k @ turn

    held = [0, *(3 * nodes.index((x, 0)) for x in (-span / 2, span / 2))]
    free = [n for n in range(size) if n not in held]
    forces = np.zeros(size)
    forces[-3] = 1
    moved = np.zeros(size)
    moved[free] = np.linalg.solve(K[np.ix_(free, free)], forces[free])

    stresses = []
    for n, (k, turn) in enumerate(elements):
        for _, torque, moment in (k @ turn @ moved[3 * n : 3 * n + 6]).reshape(2, 3):
            shear = torque * d / 2 / J
            normal = moment * d / J
            stresses.append(sqrt(normal**2 / 3 + shear**2))
    return 1 / moved[-3], max(stresses)
