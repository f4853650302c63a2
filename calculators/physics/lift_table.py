"""From the rows of a rounded or measured table to a lift that can be differentiated twice.

Angles are in shares of the cycle. Lifts are in any one unit.
"""

from typing import NamedTuple

import numpy as np

from calculators.physics.lift import LIFTED, Array, Lift, Spectrum, samples_of, spectrum_of

MOST_HARMONICS = 400
_LOWEST_CUTOFF = 8
_HIGHEST_CUTOFF = 160
"""With it, the filter leaves under 0.1 % of the last harmonic that is kept."""
_FEWEST_GRID_POINTS = 32
_MOST_GRID_POINTS = 14_400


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
    even, raw, floor = _grid_spectrum_and_floor(angles, lifts, wraps)
    count = len(even)
    running_rms = np.sqrt(np.convolve(np.abs(raw) ** 2, np.ones(7) / 7, "same"))
    quiet = np.flatnonzero(running_rms[_LOWEST_CUTOFF:_HIGHEST_CUTOFF] < 2.5 * floor)
    cutoff = min(_HIGHEST_CUTOFF, count // 2)
    if len(quiet):
        cutoff = _LOWEST_CUTOFF + int(quiet[0])

    # An even grid's last coefficient stands for two harmonics at once, and is left out.
    kept = min((count + 1) // 2, MOST_HARMONICS + 1)
    spectrum = _filtered(raw[:kept], cutoff)

    curve = samples_of(spectrum)
    closed_curve = np.append(curve, curve[0])
    at_rows = np.interp(angles, np.linspace(0, 1, len(closed_curve)), closed_curve)
    return Smoothed(spectrum, cutoff, np.abs(at_rows - lifts))


def noise(angles: Array, lifts: Array, wraps: bool) -> float:
    """The standard error of a Fourier coefficient, if the whole cycle were as rough as the lobe.

    For N rows to a cycle, each with the standard error σ, that is σ/√N.
    """
    even, _, floor = _grid_spectrum_and_floor(angles, lifts, wraps)
    return float(floor * np.sqrt(len(even) / np.count_nonzero(even)))


def _grid_spectrum_and_floor(
    angles: Array, lifts: Array, wraps: bool
) -> tuple[Array, Spectrum, float]:
    """The table on an even grid, its spectrum, and the noise floor of that."""
    usual_step = np.median(np.diff(angles))
    count = int(np.clip(round(1 / usual_step), _FEWEST_GRID_POINTS, _MOST_GRID_POINTS))
    even = _on_grid(angles, lifts, count, wraps)
    raw = spectrum_of(even)
    from_rounding = rounding_step(lifts) * np.sqrt(np.count_nonzero(even) / 12) / count
    upper_half = raw[len(raw) // 2 :]
    from_spectrum = np.median(np.abs(upper_half)) / 0.83
    return even, raw, max(from_spectrum, from_rounding)


def ramp(lift: float, slope: float, step: float) -> tuple[Array, Array]:
    """A parabola that leaves a table's last row at its slope, and lands on zero without a blow.

    It gives the distances from that row, about `step` apart, and the lifts there.

    >>> [each.tolist() for each in ramp(0.4, 0.2, 2)]
    [[2.0, 4.0], [0.1, 0.0]]
    """
    length = 2 * lift / slope
    rows = int(np.clip(round(length / step), 2, 200))
    shares = np.linspace(0, 1, rows + 1)[1:]
    return length * shares, lift * (1 - shares) ** 2


def in_another_cycle(spectrum: Spectrum, cutoff: int, times: float) -> tuple[Spectrum, int]:
    """The same lobe and its cutoff, in a cycle that is so many times as long."""
    height = samples_of(spectrum)
    turn = np.arange(len(height)) / len(height)
    # From half a cycle before the lobe's centre of area, which lies on the base circle.
    start = 0.5 - np.angle(spectrum[1]) / (2 * np.pi)
    wanted = (turn - 0.5) * times + 0.5
    in_old_cycle = (wanted >= 0) & (wanted < 1)
    lobe = np.interp(start + wanted, turn, height, period=1) * in_old_cycle
    new_spectrum = spectrum_of(lobe)[: MOST_HARMONICS + 1]
    new_cutoff = round(cutoff * times)
    if new_cutoff > _HIGHEST_CUTOFF:
        return _filtered(new_spectrum, _HIGHEST_CUTOFF), _HIGHEST_CUTOFF
    return new_spectrum, max(new_cutoff, 1)


def rounding_step(lifts: Array) -> float:
    """The step that all the values are multiples of, also after a change of unit. Else 0.

    >>> round(rounding_step(np.array([0, 0.00254, 0.00762, 0.0127])), 6)
    0.00254
    """
    values = np.unique(lifts)
    decimal_steps = 10.0 ** (np.floor(np.log10(values[-1])) - np.arange(9))
    least_difference = max(np.diff(values).min(), decimal_steps[-1])
    for step in (least_difference, *decimal_steps):
        if np.abs(values / step - np.round(values / step)).max() < 0.01:
            return float(step)
    return 0


def _filtered(spectrum: Spectrum, cutoff: float) -> Spectrum:
    return spectrum / (1 + (np.arange(len(spectrum)) / cutoff) ** 8)


def _on_grid(angles: Array, lifts: Array, count: int, wraps: bool) -> Array:
    """Four-point cubics. Straight lines would put a spike of acceleration at every row."""
    if wraps:
        in_cycle = angles < 1 - 1e-9
        angles = angles[in_cycle]
        lifts = lifts[in_cycle]
        x = np.concatenate([angles[-2:] - 1, angles, angles[:2] + 1])
        y = np.concatenate([lifts[-2:], lifts, lifts[:2]])
    else:
        beyond = np.array([1, 2]) / count
        x = np.concatenate([-beyond[::-1], angles, angles[-1] + beyond])
        y = np.pad(lifts, 2)
    grid = np.arange(count) / count
    before = np.clip(np.searchsorted(x, grid, "right") - 1, 1, len(x) - 3)
    nodes = [before + shift for shift in (-1, 0, 1, 2)]
    even = np.zeros(count)
    for node in nodes:
        others = [(grid - x[other]) / (x[node] - x[other]) for other in nodes if other is not node]
        even += y[node] * np.prod(others, axis=0)
    left = y[before]
    right = y[before + 1]
    between_zeros = (left == 0) & (right == 0)
    past_the_table = grid > x[-2]
    even[between_zeros | past_the_table] = 0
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
        acceleration = np.where(height > lash, acceleration, 0)
        height = np.maximum(height - lash, 0)
        # The corners are new, and a table says nothing of what happens that quickly.
        spectrum = _filtered(spectrum_of(height)[: MOST_HARMONICS + 1], 2 * cutoff)
    errors = None
    if noise:
        errors = _filtered(np.full(MOST_HARMONICS + 1, scale * noise), cutoff).real
    resting = height <= LIFTED * height.max()
    return Lift(height, acceleration, spectrum, resting, errors)
