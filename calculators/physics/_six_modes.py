"""The six modes of a rigid machine on its mounts. Frequencies are in Hz, and rates in N/m.

The machine's move u is three shifts and three turns about its centre of mass.
Source: Irvine's six-degree-of-freedom isolation analysis, with the weight's tipping moment added.
"""

from enum import StrEnum
from math import pi
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calculators.physics._mounts import Machine, Mount, lever
from calculators.physics.vibration import angular_frequency

_Array = NDArray[np.float64]
_TIE_BREAK = np.diag(np.arange(6) * 1e-10) + 1
"""Two modes of one frequency, as in a square machine, would otherwise come in any mixture."""


class Kind(StrEnum):
    """In the order of u."""

    SWAYS_ALONG = "sways end to end"
    SWAYS_ACROSS = "sways side to side"
    BOUNCES = "bounces"
    ROCKS_ACROSS = "rocks side to side"
    ROCKS_ALONG = "rocks end to end"
    TWISTS = "twists"


class Mode(NamedTuple):
    frequency: float
    kind: Kind
    """The move that has the most of its kinetic energy."""
    shape: list[float]
    """u, at any scale."""


def modes(machine: Machine, mount: Mount) -> list[Mode]:
    """The solutions of K φ = ω² M φ, lowest first, for a machine that stands.

    Example: a centred machine bounces at √(4 × 20 000/100)/2π:

    >>> fan = Machine(100, (3.4, 5.1, 4.3), 4, 0.5, 0.35, 0.25)
    >>> third = modes(fan, Mount(20_000, 20_000))[2]
    >>> round(third.frequency, 3), str(third.kind)
    (4.502, 'bounces')
    """
    masses = _masses(machine)
    stiffness = _springs(machine, mount) - np.diag(_tipping(machine, mount))
    squares, vectors = np.linalg.eigh(_over(stiffness, masses) * _TIE_BREAK)
    frequencies = np.sqrt(np.maximum(squares, 0)) / (2 * pi)
    kinds = list(Kind)
    return [
        Mode(float(f), kinds[np.abs(vector).argmax()], (vector / np.sqrt(masses)).tolist())
        for f, vector in zip(frequencies, vectors.T, strict=True)
    ]


def stiffest_rate(machine: Machine, mount: Mount, highest: float) -> float:
    """The rate of a like mount on which the highest mode has this frequency.

    The springs' part of K grows with the rate, so the rate is itself an eigenvalue.

    Example: with large inertias and no side rate, the bounce is highest. 100 (2π)²/4 = 987:

    >>> flywheel = Machine(100, (99, 99, 99), 4, 0.5, 0.35, 0)
    >>> round(stiffest_rate(flywheel, Mount(1, 0), highest=1))
    987
    """
    allowed = angular_frequency(highest) ** 2 * _masses(machine) + _tipping(machine, mount)
    excess = np.linalg.eigvalsh(_over(_springs(machine, mount), allowed))[-1]
    return mount.rate / float(excess)


def _masses(machine: Machine) -> _Array:
    """The diagonal of M."""
    return np.array([machine.mass] * 3 + [*machine.inertias], dtype=float)


def _springs(machine: Machine, mount: Mount) -> _Array:
    """Σ Bᵀ diag(ks, ks, k) B, where a mount moves by B u."""
    z = -lever(machine.centre_height, mount.length)
    rows = []
    for along, across in machine.places:
        x = along - machine.centre_x
        y = across - machine.centre_y
        rows.append([1, 0, 0, 0, z, -y])
        rows.append([0, 1, 0, -z, 0, x])
        rows.append([0, 0, 1, y, -x, 0])
    B = np.array(rows, dtype=float)
    rates = np.array([mount.side_rate, mount.side_rate, mount.rate] * machine.springs)
    stiffness: _Array = (B.T * rates) @ B
    return stiffness


def _tipping(machine: Machine, mount: Mount) -> _Array:
    """What the weight takes from the diagonal of K."""
    moment = machine.weight * lever(machine.centre_height, mount.length)
    return np.array([0, 0, 0, moment, moment, 0])


def _over(matrix: _Array, diagonal: _Array) -> _Array:
    """The matrix divided by a diagonal one, half from each side, which keeps it symmetric."""
    root = np.sqrt(diagonal)
    divided: _Array = matrix / np.outer(root, root)
    return divided
