"""The extremes of `response` over a range of cycle frequencies, and where they pass a limit."""

from collections.abc import Iterator
from itertools import pairwise
from math import inf
from typing import NamedTuple

import numpy as np

from calculators.physics import response
from calculators.physics.lift import Array
from calculators.physics.response import FINEST, Sampling, Train

ACCURACY = 0.002
"""Of the forces, as a share of the largest."""
_SAMPLINGS = (Sampling(720, 120), Sampling(1440, 360))
"""A finer one would take too long for a page."""
_GRID_POINTS = 72
_SAMPLED_RESONANCES = 40
_FLANKED_RESONANCES = 10
"""So many of the strongest are also sampled to either side."""
_FLANKS = np.array([-1.5, -0.5, 0.5, 1.5])
"""In damping ratios. A force peaks beside a resonance, where the wave is in step with the lift."""
_HIGHEST_MODE = 12
_HIGHEST_HARMONIC = 480
_REFINEMENTS = 2
_BATCH = 64
"""So many frequencies at a time stay in the processor's cache."""


class Sweep(NamedTuple):
    frequency: Array
    peak: Array
    """The largest force at either end."""
    trough: Array
    """The least force at either end."""
    contact: Array
    """The least contact force."""

    def up_to(self, frequency: float) -> "Sweep":
        kept = self.frequency <= frequency
        return Sweep(self.frequency[kept], self.peak[kept], self.trough[kept], self.contact[kept])


class Survey(NamedTuple):
    sweep: Sweep
    sampling: Sampling
    error: float
    """Of that sampling, as a share of the largest force, at the frequencies that try it most."""


def extremes(train: Train, frequencies: Array, sampling: Sampling = _SAMPLINGS[0]) -> Sweep:
    batches = []
    for start in range(0, len(frequencies), _BATCH):
        forces = response.forces(train, frequencies[start : start + _BATCH], sampling)
        peak = np.maximum(forces.seat.max(axis=1), forces.retainer.max(axis=1))
        trough = np.minimum(forces.seat.min(axis=1), forces.retainer.min(axis=1))
        batches.append([peak, trough, forces.contact.min(axis=1)])
    return Sweep(frequencies, *np.hstack(batches, dtype=float))


def resonances(train: Train, low: float, high: float) -> Array:
    """The frequencies in a range at which a harmonic meets a surge mode, the strongest first."""
    size = np.abs(train.lift.spectrum[1 : _HIGHEST_HARMONIC + 1])
    mode = np.arange(1, _HIGHEST_MODE + 1)[:, None]
    at = mode / np.arange(1, len(size) + 1) * train.surge_frequency
    inside = (low <= at) & (at <= high)
    at = at[inside]
    # A higher mode is damped in proportion to its number.
    strength = (size / mode)[inside]
    # Of the modes that resonate at one frequency, the first stands for all.
    at, first = np.unique(at, return_index=True)
    return at[np.argsort(-strength[first])]


def survey(train: Train, marks: list[float], top: float, solid: float = inf) -> Survey:
    """A sweep from the lowest of `marks` to the highest, which takes in each of them.

    It is finest at the first float, clash and loss of seating, and at the extremes up to `top`.
    """
    low = min(marks)
    high = max(marks)
    peaks = resonances(train, low, high)
    sampling, error = _choose_sampling(train, peaks, high)
    flanks = np.outer(peaks[:_FLANKED_RESONANCES], 1 + train.damping * _FLANKS).ravel()
    geometric = np.geomspace(low, high, _GRID_POINTS)
    grid = np.concatenate([geometric, peaks[:_SAMPLED_RESONANCES], flanks, marks])
    found = extremes(train, np.unique(grid.clip(low, high)), sampling)
    for _ in range(_REFINEMENTS):
        clash_margin = min(solid, 2 * found.peak.max()) - found.peak
        margins = [found.contact, clash_margin]
        if found.trough.min() < train.preload / 2:
            margins.append(found.trough)
        judged = len(found.up_to(top).frequency)
        gaps = {gap for margin in margins for gap in _gaps_to_refine(margin, judged)}
        found = _refined(train, found, gaps, sampling)
    return Survey(found, sampling, error)


def peaks_near(train: Train, near: Sweep, at: float, sampling: Sampling) -> tuple[float, float]:
    """The largest force at one frequency and over the range, for a train that differs from the
    one swept only in its damping."""
    low, high = near.frequency[[0, -1]]
    peaks = resonances(train, low, high)[:3]
    around = np.outer(peaks, 1 + train.damping * np.linspace(-0.6, 0.6, 7)).ravel()
    grid = np.append(around, [high, near.frequency[near.peak.argmax()], at])
    found = extremes(train, grid.clip(low, high), sampling).peak
    return float(found[-1]), float(found.max())


def bands(frequencies: Array, margin: Array) -> list[tuple[float, float]]:
    """Where a margin is below zero. The ends are interpolated, or are those of the range."""
    below = margin < 0
    i = np.flatnonzero(below[1:] != below[:-1])
    edges = frequencies[i] + np.diff(frequencies)[i] * margin[i] / (margin[i] - margin[i + 1])
    # A band that reaches an end of the range has no edge there.
    first = frequencies[:1][below[:1]]
    last = frequencies[-1:][below[-1:]]
    ends = np.concatenate([first, edges, last])
    return [(start, end) for start, end in ends.reshape(-1, 2).tolist()]


def _choose_sampling(train: Train, peaks: Array, high: float) -> tuple[Sampling, float]:
    """The first that agrees with the next finer, at the top speed and the telling resonances."""
    for sampling, finer in pairwise((*_SAMPLINGS, FINEST)):
        unreached = peaks[peaks * sampling.harmonics < train.surge_frequency]
        probes = np.concatenate([[high], peaks[:2], unreached[:1]])
        rough = _forces_of(extremes(train, probes, sampling))
        exact = _forces_of(extremes(train, probes, finer))
        error = float((np.abs(rough - exact) / np.abs(exact).max(axis=0)).max())
        # The next finer has errors of its own.
        if error <= ACCURACY * 0.75:
            break
    return sampling, error


def _forces_of(sweep: Sweep) -> Array:
    return np.array([sweep.peak, sweep.trough, sweep.contact])


def _gaps_to_refine(margin: Array, judged: int) -> Iterator[int]:
    """The gaps, each by the point before it, that could hide a lower margin or its first zero."""
    worst = int(margin[:judged].argmin())
    yield from (worst - 1, worst)
    failing = np.flatnonzero(margin < 0)
    sound = margin[: failing[0]] if len(failing) else margin
    yield len(sound) - 1
    below_previous = sound[1:-1] < sound[:-2]
    not_above_next = sound[1:-1] <= sound[2:]
    dips = 1 + np.flatnonzero(below_previous & not_above_next)
    if len(dips):
        deepest = int(dips[sound[dips].argmin()])
        yield from (deepest - 1, deepest)


def _refined(train: Train, found: Sweep, gaps: set[int], sampling: Sampling) -> Sweep:
    """The sweep with four more points in each of these gaps."""
    at = found.frequency
    starts = np.array([gap for gap in gaps if 0 <= gap < len(at) - 1], int)
    if not len(starts):
        return found
    more = np.linspace(at[starts], at[starts + 1], 6)[1:-1].ravel()
    both = np.hstack([found, extremes(train, more, sampling)])
    _, in_order = np.unique(Sweep(*both).frequency, return_index=True)
    return Sweep(*both[:, in_order])
