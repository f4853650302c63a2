"""Step 4: how the wire moves between the elements' ends, and what to call that movement."""

from math import ceil, cos, sin

import numpy as np

from calculators.physics.helix.base_state import Array, BaseState
from calculators.physics.helix.eigenproblem import ELEMENTS
from calculators.physics.helix.element import TERMS

KINDS = ("axial", "torsional", "lateral")
_SAMPLES_PER_TURN = 12
_MAJORITY = 0.6


def samples_per_element(turns: float) -> int:
    """The elements' ends alone would alias: they can all lie on one side of the coil."""
    return max(8, ceil(_SAMPLES_PER_TURN * turns / ELEMENTS))


def movement(
    state: BaseState, step: Array, stiffness: Array, values: Array, ends: Array, samples: int
) -> Array:
    """Each mode's radial, circumferential and axial displacement at equal steps along the wire.

    `step` holds the coefficients of the series that carries the state from one sample to the next.
    """
    powers = values[:, None] ** np.arange(TERMS)
    forces = -ends @ np.tensordot(powers, stiffness[:, :, :6], 1)
    starts = np.concatenate([ends[:, :, :6], forces], axis=2)

    # The rows that give u after 0, 1, 2, … steps. Each pass doubles their number.
    carry = np.tensordot(powers, step, 1)
    rows = np.broadcast_to(np.eye(12)[:3], (len(values), 3, 12))
    while rows.shape[1] < 3 * samples:
        rows = np.concatenate([rows, rows @ carry], axis=1)
        carry = carry @ carry
    inside = starts @ rows[:, : 3 * samples].transpose(0, 2, 1)
    at_far_end = ends[:, -1:, 6:9]
    frenet = np.concatenate([inside.reshape(len(values), -1, 3), at_far_end], axis=1)

    sine = sin(state.angle)
    cosine = cos(state.angle)
    rotation = np.array([[0, -1, 0], [cosine, 0, -sine], [sine, 0, cosine]])
    cylindrical: Array = rotation @ frenet.transpose(0, 2, 1)
    return cylindrical


def shares(displacement: Array, turns: float) -> Array:
    """Each mode's kinetic energy, split among `KINDS`.

    Axial and circumferential movement count as such where they vary more slowly than half a
    cycle a turn. What varies faster is a coil that tilts or shifts sideways.
    """
    # Mirroring makes the Fourier transform a projection on cos(jπs/ℓ).
    mirrored = np.concatenate([displacement, displacement[:, :, -2:0:-1]], axis=2)
    axial_and_circumferential = mirrored[:, :0:-1]
    energy = np.fft.rfft(axial_and_circumferential).real[:, :, : ceil(turns)] ** 2
    whole = np.einsum("mcs,mcs->m", mirrored, mirrored) * mirrored.shape[2]
    slow = (2 * energy.sum(axis=2) - energy[:, :, 0]) / whole[:, None]
    return np.column_stack([slow, 1 - slow.sum(axis=1)])


def kind(split: Array) -> str:
    """The name of the movement with most of the energy. The limit of 60 % is ours."""
    if split.max() > _MAJORITY:
        return KINDS[int(split.argmax())]
    return "coupled"
