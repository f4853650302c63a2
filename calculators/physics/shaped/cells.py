"""The active wire, cut into short arcs. Positions are in turns from the seat."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np

from calculators.physics.arithmetic import SLACK

Array = Any
"""Of floats. The formulas are annotated for one float, and run on an array unchanged."""
_CELLS = 400
_LEAST_IN_A_PIECE = 12


class Section(NamedTuple):
    """Pitch and mean diameter change evenly along it. It starts at the diameter before it."""

    turns: float
    pitch: float
    end_pitch: float
    end_diameter: float


class Cells(NamedTuple):
    wire_diameter: float
    section: Array
    position: Array
    turns: Array
    diameter: Array
    closed_pitch: Array
    gap: Array
    """For a whole turn. It is negative where the coils overlap."""

    @property
    def pitch(self) -> Array:
        return self.closed_pitch + self.gap

    @property
    def solid_height(self) -> float:
        return float(self.closed_pitch @ self.turns)

    @property
    def travel(self) -> float:
        return float(self.gap @ self.turns)

    def with_travel(self, travel: float) -> "Cells":
        """Stretched or shortened. Only the gaps change, so closed coils stay closed."""
        return self._replace(gap=self.gap * (travel / self.travel))


def closed_pitch(d: float, step: Array) -> Array:
    """The pitch at which two turns touch if their radii differ by `step`. 0 if they telescope.

    Example: √(5² − 3²) = 4, and a step of 6 is more than the wire:

    >>> float(closed_pitch(5, 3)), float(closed_pitch(5, 6))
    (4.0, 0.0)
    """
    return np.sqrt(np.maximum(d**2 - step**2, 0))


def cut(d: float, seat_diameter: float, sections: Sequence[Section]) -> Cells:
    turns, pitch, end_pitch, end_diameter = np.array(sections, dtype=float).T
    ends = np.array([0, *accumulate(turns)])
    diameters = np.array([seat_diameter, *end_diameter])
    taper = np.diff(diameters) / turns
    joints = ends[1:-1]
    kinks = joints[np.diff(taper) != 0]
    n, widths, middles = _samples(ends, kinks)
    section = np.searchsorted(joints, middles)

    # A turn meets its neighbours half a turn to either side, also across a change of taper.
    wider = np.concatenate([[-1], ends, [ends[-1] + 1]])
    continued = np.concatenate([[diameters[0] - taper[0]], diameters, [diameters[-1] + taper[-1]]])
    below = np.interp(n - 0.5, wider, continued)
    D = np.interp(n, wider, continued)
    above = np.interp(n + 0.5, wider, continued)
    h = closed_pitch(d, (above - below) / 2)

    pitch_slope = (end_pitch - pitch) / turns
    gap = pitch[section] + pitch_slope[section] * (n - ends[section]) - h
    gap[abs(gap) < SLACK * d] = 0
    return Cells(d, section, n, widths, D, h, gap)


def _samples(ends: Array, kinks: Array) -> tuple[Array, Array, Array]:
    """Each cell's position and width, and the middle of the smooth piece that it lies in.

    A piece begins and ends with half a cell that is sampled at the very end, since that is where
    the first contact, the last contact and the worst stress usually are.
    """
    near = [n for kink in kinks for n in (kink - 0.5, kink + 0.5) if 0 < n < ends[-1]]
    new_edges = [n for n in near if abs(ends - n).min() > SLACK]
    edges = np.array(sorted([*ends, *new_edges]))
    edges = edges[np.diff(edges, prepend=-1) > SLACK]
    spans = np.diff(edges)
    counts = np.maximum(np.rint(_CELLS * spans / ends[-1]).astype(int), _LEAST_IN_A_PIECE)
    piece = np.repeat(np.arange(len(spans)), counts + 1)
    last = np.cumsum(counts + 1) - 1
    first = last - counts
    widths = (spans / counts)[piece]
    positions = edges[piece] + (np.arange(len(piece)) - first[piece]) * widths
    widths[first] /= 2
    widths[last] /= 2
    middles = edges[:-1] + spans / 2
    return positions, widths, middles[piece]


def pitch_of_cone(L0: float, Le: float, Na: float) -> float:
    """The even pitch that fills the free length, less the length Le of the end coils.

    Example: (60 − 4)/8 = 7 mm:

    >>> round(pitch_of_cone(0.060, 0.004, 8), 6)
    0.007
    """
    return (L0 - Le) / Na
