"""How a table meets its base circle. A jump there is a blow, and would float any spring."""

from typing import NamedTuple

import numpy as np

from calculators.catalog.surge_response._cells import fault
from calculators.physics import lift_table
from calculators.physics.lift import Array
from calculators.report import Offer

ZERO = 0.002
"""The share of the peak that counts as no lift."""
_LOW = 0.05
"""The highest end, as a share of the peak, from which a ramp is guessed."""
_RAMPS = Offer("Add ramps down to zero", {"table_ramps": "1"})


class Rows(NamedTuple):
    angles: Array
    lifts: Array
    numbers: list[int]
    """The line of the text that each is on."""


def wraps(angles: Array, cycle: float) -> bool:
    """Whether the last row leads on to the first."""
    steps = np.diff(angles)
    return bool(cycle - np.ptp(angles) <= 1.01 * max(steps[0], steps[-1]))


def base_circle(lifts: Array) -> float:
    """What the table reads where it lies level at its lowest. 0 if it never does."""
    low = lifts <= lifts.min() + ZERO * np.ptp(lifts)
    if not np.ptp(lifts) or np.count_nonzero(low) < 3:
        return 0
    # On a long base circle the middle reading leaves out the noise. A lobe alone has only its ends.
    return float(np.median(lifts[low]) if low.mean() > 0.25 else lifts.min())


def down_to_zero(table: Rows, cycle: float, ramps: bool) -> Rows:
    """The table itself if its lift has no jump, or else with ramps if they were asked for."""
    angles, lifts, numbers = table
    jumps = _jumps(lifts, wraps(angles, cycle))
    if not jumps:
        return table
    slopes = {inward: _slope(table, i, inward) for inward, i in jumps.items()}
    mendable = all(lifts[i] <= _LOW * lifts.max() and slopes[end] > 0 for end, i in jumps.items())
    if not (ramps and mendable):
        i = min(jumps.values())
        raise fault(
            f"The lift jumps between 0 and {lifts[i]:g} at row {numbers[i]} ({angles[i]:g}°), as "
            "if the table were cut off at a checking height. Give the ramps too, down to zero "
            "lift.",
            [_RAMPS] if mendable else [],
        )
    kept = slice(jumps.get(1, 0), jumps.get(-1, len(lifts) - 1) + 1)
    parts = {0: Rows(angles[kept], lifts[kept], numbers[kept])}
    for inward, i in jumps.items():
        step = abs(angles[i + inward] - angles[i])
        away, heights = lift_table.ramp(lifts[i], slopes[inward], step)
        beyond = (angles[i] - inward * away)[::-inward]
        parts[-inward] = Rows(beyond, heights[::-inward], [numbers[i]] * len(away))
    all_angles, all_lifts, lines = zip(*(parts[place] for place in sorted(parts)), strict=True)
    joined = [number for part in lines for number in part]
    return Rows(np.concatenate(all_angles), np.concatenate(all_lifts), joined)


def _jumps(lifts: Array, wrapping: bool) -> dict[int, int]:
    """The row of each, by the way in which the lobe lies from it: 1 after, −1 before."""
    zero = ZERO * lifts.max()
    end = len(lifts) - 1
    steepest = np.abs(np.diff(lifts[[0, 1, -2, -1]]))[::2].max()
    joins = wrapping and lifts.min() <= zero and abs(lifts[0] - lifts[-1]) <= 2 * steepest + zero
    jumps = {} if joins else {inward: i for inward, i in ((1, 0), (-1, end)) if lifts[i] > zero}
    # Rows of zero may have been put round a table that was cut off.
    first, *_, last = np.flatnonzero(lifts > 0).tolist()
    for inward, i in ((1, first), (-1, last)):
        if 0 < i < end and lifts[i] > max(2 * zero, 3 * abs(lifts[i + inward] - lifts[i])):
            jumps[inward] = i
    return jumps


def _slope(table: Rows, i: int, inward: int) -> float:
    """Up to where the lift is half as high again, since one step may be lost in the rounding."""
    angles = table.angles[i::inward]
    lifts = table.lifts[i::inward]
    j = int((lifts >= 1.5 * lifts[0]).argmax())
    return float((lifts[j] - lifts[0]) / abs(angles[j] - angles[0])) if j else 0
