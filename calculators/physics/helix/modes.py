"""The four steps together."""

from math import pi
from typing import NamedTuple

import numpy as np

from calculators.physics import coil, stability, vibration
from calculators.physics.helix import eigenproblem, element, shapes
from calculators.physics.helix.base_state import Array, Helix, base_state
from calculators.physics.helix.eigenproblem import ELEMENTS, Buckled

COUNT = 8
TURNS = (1.5, 200.0)
_SPARE_MODES = 2
"""Refining can change the order, so a few more modes are refined than kept."""
_FIRST_AXIAL = (0.7, 1.3)
"""Where the first axial mode is looked for, in multiples of the handbook frequency."""


class Mode(NamedTuple):
    frequency: float
    kind: str
    axial_share: float
    displacement: Array
    """Radial, circumferential and axial, at equal steps along the wire, to an arbitrary scale."""


class Solution(NamedTuple):
    modes: list[Mode]
    first_axial: Mode | None
    """None where it is too mixed with other modes to be told from them."""
    angle: float
    """The helix angle under the preload."""


def buckling_load(helix: Helix) -> float | None:
    """Haringx's closed form for two clamped ends, or None for a helix too short to buckle.

    The stable length is π × 20/0.5 × √(240/360) = 102.6 mm. At a height of 171 mm, the spring
    buckles after 171 × 5/6 × (1 − √(1 − 0.6²)) = 28.5 mm. At 2 N/mm that takes 57 N:

    >>> round(buckling_load(Helix(0.002, 0.020, 10, 0.171, 200e9, 80e9, 8000)), 1)
    57.0
    """
    D = helix.mean_diameter
    E = helix.youngs_modulus
    G = helix.shear_modulus
    stable = stability.stable_free_length(D, stability.SEATING["fixed-fixed"], E, G)
    if helix.height <= stable:
        return None
    coefficient = stability.buckling_coefficient(E, G)
    travel = stability.buckling_deflection(helix.height, coefficient, stable)
    return coil.rate(G, helix.wire_diameter, D, helix.turns) * travel


def solve(helix: Helix) -> Solution:
    """The lowest eight modes. Raises `Buckled` if the preload is more than the helix can stand."""
    # Far past buckling, single elements buckle too, and the assembly can seem stable again.
    if helix.preload:
        limit = buckling_load(helix)
        if limit and helix.preload > 2 * limit:
            raise Buckled
    handbook = _handbook_frequency(helix)
    state = base_state(helix)
    samples = shapes.samples_per_element(helix.turns)
    equations = element.rod_equations(state, 2 * pi * handbook)
    step = element.exponential(equations * state.length / (ELEMENTS * samples))
    stiffness = element.dynamic_stiffness(np.linalg.matrix_power(step, samples))

    values, ends = eigenproblem.estimate(stiffness, helix.one_end_free)
    # A slender spring can have a dozen lateral modes below its first axial one.
    low, high = _FIRST_AXIAL
    among_lowest = np.arange(len(values)) < COUNT + _SPARE_MODES
    may_be_first_axial = (values > low**2) & (values < high**2)
    wanted = among_lowest | may_be_first_axial
    ends = ends[wanted]
    values = eigenproblem.refine(stiffness, values[wanted], ends)
    if values.min() <= 0:
        raise Buckled

    moves = shapes.movement(state, element.coefficients(step), stiffness, values, ends, samples)
    splits = shapes.shares(moves, helix.turns)
    modes = [
        Mode(
            frequency=handbook * float(values[i]) ** 0.5,
            kind=shapes.kind(splits[i]),
            axial_share=splits[i, 0],
            displacement=moves[i],
        )
        for i in np.argsort(values)
    ]
    return Solution(modes[:COUNT], _first_axial(modes, high * handbook), state.angle)


def _handbook_frequency(helix: Helix) -> float:
    d = helix.wire_diameter
    D = helix.mean_diameter
    rate = coil.rate(helix.shear_modulus, d, D, helix.turns)
    mass = coil.mass(helix.density, d, D, helix.turns)
    surge_frequency = vibration.surge_formula(helix.one_end_free)
    return surge_frequency(rate, mass)


def _first_axial(modes: list[Mode], highest: float) -> Mode | None:
    """Taking the first mode named axial would give the second when the first is coupled."""
    near = [mode for mode in modes if mode.frequency < highest and mode.axial_share > 1 / 3]
    return max(near, key=lambda mode: (mode.kind == "axial", -mode.frequency), default=None)
