"""From the rows of a rounded or measured table to a lift that can be differentiated twice.

Angles are in shares of the cycle. Lifts are in any one unit.
"""

from typing import NamedTuple

import numpy as np

from calculators.physics.lift import LIFTED, Array, Lift, Spectrum, samples_of, spectrum_of

MOST_HARMONICS = 400
_CUTOFFS = (8, 160)
"""At the highest, the filter leaves under 0.1 % of the last harmonic that is kept."""
_GRID = (32, 14_400)


class Smoothed(NamedTuple):
    spectrum: Spectrum
    cutoff: int
    """The harmonic that the filter halves."""
    misfits: Array
    """How far each row lies from the smooth curve."""


def smooth(angles: Array, lifts: Array, wraps: bool) -> Smoothed:
    """Filter out the harmonics that are only noise. The angles rise from 0 to at most 1.

    The lift is zero outside the table, unless it `wraps` round from its last row to its first.

    The filter and its cutoff are ours. docs/surge-response.md lists the steps.
    """
    even, raw, floor = _analysed(angles, lifts, wraps)
    count, size = len(even), np.abs(raw)
    running = np.sqrt(np.convolve(size**2, np.ones(7) / 7, "same"))
    lowest, highest = _CUTOFFS
    quiet = np.flatnonzero(running[lowest:highest] < 2.5 * floor)
    cutoff = lowest + int(quiet[0]) if len(quiet) else min(highest, count // 2)
    # An even grid's last coefficient stands for two harmonics at once, and is left out.
    spectrum = _filtered(raw[: min((count + 1) // 2, MOST_HARMONICS + 1)], cutoff)
    curve = samples_of(spectrum)
    at_rows = np.interp(angles, np.linspace(0, 1, len(curve) + 1), np.append(curve, curve[0]))
    return Smoothed(spectrum, cutoff, np.abs(at_rows - lifts))


def noise(angles: Array, lifts: Array, wraps: bool) -> float:
    """The standard error of a Fourier coefficient, if the whole cycle were as rough as the lobe.

    For N rows to a cycle, each with the standard error σ, that is σ/√N.
    """
    even, _, floor = _analysed(angles, lifts, wraps)
    return float(floor * np.sqrt(len(even) / np.count_nonzero(even)))


def _analysed(angles: Array, lifts: Array, wraps: bool) -> tuple[Array, Spectrum, float]:
    """The table on an even grid, its spectrum, and the noise floor of that."""
    count = int(np.clip(round(1 / np.median(np.diff(angles))), *_GRID))
    even = _on_grid(angles, lifts, count, wraps)
    raw = spectrum_of(even)
    from_rounding = rounding_step(lifts) * np.sqrt(np.count_nonzero(even) / 12) / count
    return even, raw, max(np.median(np.abs(raw[len(raw) // 2 :])) / 0.83, from_rounding)


def ramp(lift: float, slope: float, step: float) -> tuple[Array, Array]:
    """A parabola that leaves a table's last row at its slope, and lands on zero without a blow.

    It gives the distances from that row, about `step` apart, and the lifts there.

    >>> [each.tolist() for each in ramp(0.4, 0.2, 2)]
    [[2.0, 4.0], [0.1, 0.0]]
    """
    length = 2 * lift / slope
    shares = np.linspace(0, 1, int(np.clip(round(length / step), 2, 200)) + 1)[1:]
    return length * shares, lift * (1 - shares) ** 2


def in_another_cycle(spectrum: Spectrum, cutoff: int, times: float) -> tuple[Spectrum, int]:
    """The same lobe and its cutoff, in a cycle that is so many times as long."""
    height = samples_of(spectrum)
    turn = np.arange(len(height)) / len(height)
    # From half a cycle before the lobe's centre of area, which lies on the base circle.
    start = 0.5 - np.angle(spectrum[1]) / (2 * np.pi)
    wanted = (turn - 0.5) * times + 0.5
    lobe = np.interp(start + wanted, turn, height, period=1) * ((wanted >= 0) & (wanted < 1))
    found, halved = spectrum_of(lobe)[: MOST_HARMONICS + 1], round(cutoff * times)
    if halved > _CUTOFFS[1]:
        return _filtered(found, _CUTOFFS[1]), _CUTOFFS[1]
    return found, max(halved, 1)


def rounding_step(lifts: Array) -> float:
    """The step that all the values are multiples of, also after a change of unit. Else 0.

    >>> round(rounding_step(np.array([0, 0.00254, 0.00762, 0.0127])), 6)
    0.00254
    """
    values = np.unique(lifts)
    decimal = 10.0 ** (np.floor(np.log10(values[-1])) - np.arange(9))
    for step in (max(np.diff(values).min(), decimal[-1]), *decimal):
        if np.abs(values / step - np.round(values / step)).max() < 0.01:
            return float(step)
    return 0


def _filtered(spectrum: Spectrum, cutoff: float) -> Spectrum:
    return spectrum / (1 + (np.arange(len(spectrum)) / cutoff) ** 8)


def _on_grid(angles: Array, lifts: Array, count: int, wraps: bool) -> Array:
    """Four-point cubics. Straight lines would put a spike of acceleration at every row."""
    if wraps:
        angles, lifts = (each[angles < 1 - 1e-9] for each in (angles, lifts))
        x = np.concatenate([angles[-2:] - 1, angles, angles[:2] + 1])
        y = np.concatenate([lifts[-2:], lifts, lifts[:2]])
    else:
        beyond = np.array([1, 2]) / count
        x, y = np.concatenate([-beyond[::-1], angles, angles[-1] + beyond]), np.pad(lifts, 2)
    grid = np.arange(count) / count
    before = np.clip(np.searchsorted(x, grid, "right") - 1, 1, len(x) - 3)
    nodes = [before + shift for shift in (-1, 0, 1, 2)]
    even = np.zeros(count)
    for node in nodes:
        others = [(grid - x[other]) / (x[node] - x[other]) for other in nodes if other is not node]
        even += y[node] * np.prod(others, axis=0)
    left, right = y[before], y[before + 1]
    even[((left == 0) & (right == 0)) | (grid > x[-2])] = 0
    # Across a long gap in the base circle, a cubic would dip far below it.
    floor: Array = np.minimum(np.minimum(left, right), 0)
    return np.maximum(even, floor)


def at_the_spring(
    spectrum: Spectrum, cutoff: int, scale: float, lash: float, noise: float = 0
) -> Lift:
    """A smoothed table times `scale`, less the lash. The blow that closes the lash is left out."""
    spectrum = scale * spectrum
    height = samples_of(spectrum)
    acceleration = samples_of(-(np.arange(len(spectrum)) ** 2) * spectrum)
    if lash:
        height, acceleration = (
            np.maximum(height - lash, 0),
            np.where(height > lash, acceleration, 0),
        )
        # The corners are new, and a table says nothing of what happens that quickly.
        spectrum = _filtered(spectrum_of(height)[: MOST_HARMONICS + 1], 2 * cutoff)
    errors = _filtered(np.full(MOST_HARMONICS + 1, scale * noise), cutoff).real if noise else None
    return Lift(height, acceleration, spectrum, height <= LIFTED * height.max(), errors)
