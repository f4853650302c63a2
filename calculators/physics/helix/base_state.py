"""Step 1: the helix at rest under its preload.

Vectors are in the Frenet frame (tangent, normal, binormal), where a uniform helix has constant
coefficients. For good conditioning, lengths are in units of 1/|k| and moments of EI|k|, where k
is the frame's rate of turning along the wire. One unit of length is then one radian of coil.
"""

from dataclasses import dataclass
from math import asin, cos, hypot, pi, sin
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calculators.physics import coil
from calculators.physics.arithmetic import bisect

Array = NDArray[np.float64]


class Helix(NamedTuple):
    """The active coils of a spring, in SI. One end is always clamped."""

    wire_diameter: float
    mean_diameter: float
    turns: float
    height: float
    youngs_modulus: float
    shear_modulus: float
    density: float
    one_end_free: bool = False
    preload: float = 0.0


@dataclass(frozen=True)
class BaseState:
    length: float
    """Of the wire, in radians of coil."""
    angle: float
    """The helix angle α under the preload."""
    axis: Array
    """k, which points along the spring's axis."""
    tangent: Array
    """v, the tangent stretched and sheared by the preload."""
    force: Array
    moment: Array
    force_stiffness: Array
    """EA, κGA, κGA."""
    moment_stiffness: Array
    """GJ, EI, EI."""
    inertia: Array
    """ρA three times, then ρJ, ρI, ρI, scaled so that multiplying by ω² gives the units above."""


def base_state(helix: Helix) -> BaseState:
    """The uniform helix that carries the preload with its number of turns held.

    The shear coefficient κ = 6 (1 + ν)/(7 + 6 ν) is Cowper's, for a circle.
    """
    d = helix.wire_diameter
    E = helix.youngs_modulus
    G = helix.shear_modulus
    wire = hypot(coil.wire_length(helix.mean_diameter, helix.turns), helix.height)
    length = 2 * pi * helix.turns
    unit = wire / length
    area = pi * d**2 / 4
    second_moment = pi * d**4 / 64
    unit_force = E * second_moment / unit**2

    poisson = E / (2 * G) - 1
    shear = 6 * (1 + poisson) / (7 + 6 * poisson) * G
    force_stiffness = np.array([E, shear, shear]) * area / unit_force
    moment_stiffness = np.array([2 * G / E, 1, 1])
    load = helix.preload / unit_force
    free_angle = asin(helix.height / wire)

    def at(angle: float) -> tuple[Array, Array, Array, Array]:
        axis = np.array([sin(angle), 0, cos(angle)])
        force = -load * axis
        moment = moment_stiffness * (axis - [sin(free_angle), 0, cos(free_angle)])
        tangent = np.array([1, 0, 0]) + force / force_stiffness
        return axis, tangent, force, moment

    def imbalance(angle: float) -> float:
        """The one component of k × M + v × N that is not zero anyway."""
        k, v, N, M = at(angle)
        return float(k[2] * M[0] - k[0] * M[2] + v[2] * N[0] - v[0] * N[2])

    angle = free_angle
    if load:
        angle = bisect(imbalance, -pi / 4, free_angle)
    axis, tangent, force, moment = at(angle)
    section = np.array([area * unit**2] * 3 + [2 * second_moment, second_moment, second_moment])
    inertia = helix.density * section / unit_force
    return BaseState(
        length=length,
        angle=angle,
        axis=axis,
        tangent=tangent,
        force=force,
        moment=moment,
        force_stiffness=force_stiffness,
        moment_stiffness=moment_stiffness,
        inertia=inertia,
    )
