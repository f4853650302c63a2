"""A lift table from its text to its packed profile, or the row at which it is refused."""

from math import isclose

import numpy as np

from calculators.catalog.surge_response import _cells, _columns, _profile
from calculators.catalog.surge_response._cells import fault
from calculators.catalog.surge_response._profile import Profile
from calculators.physics import lift_table
from calculators.physics.lift import LIFTED, SHORTEST, Array, Mask
from calculators.report import Offer

FOUR_STROKE = Offer("These are a four-stroke’s crank degrees", {"cycles_per_revolution": "0.5"})
_FEWEST_LIFTED = 7
# These three are shares of the peak lift.
_ZERO, _DEEPEST, _WORST_MISFIT = 0.002, -0.02, 0.05


def packed(
    text: str, cycle: float, angle_column: float | None = None, lift_column: float | None = None
) -> str:
    """`cycle` is in the table's degrees. The result always goes through the packed form, so that
    a link gives the very same numbers as the rows did."""
    if text.lstrip().startswith(_profile.MARK):
        return _same_cycle(text.strip(), cycle)
    cells = _cells.read(text)
    across, up = _columns.choose(cells, angle_column, lift_column)
    (angles, lifts), rows = cells.columns(across, up), cells.rows
    if (i := _first(np.isnan(angles + lifts))) is not None:
        words = " ".join(cells.lines[i].split())[:40]
        raise fault(f"Row {rows[i]}, “{words}”, is not an angle and a lift.")
    _check_angles(angles, rows, cycle)
    peak = float(lifts.max())
    lifted = lifts > LIFTED * peak
    if (i := _first(lifts < _DEEPEST * abs(peak))) is not None:
        raise fault(
            f"The lift in row {rows[i]} is {lifts[i]:g}. Measure it up from the base circle."
        )
    if lifted.sum() < _FEWEST_LIFTED:
        raise fault(f"At least {_FEWEST_LIFTED} rows must have a lift, and {lifted.sum()} do.")
    steps = np.diff(angles)
    wraps = cycle - np.ptp(angles) <= 1.01 * max(steps[0], steps[-1])
    _check_ends(angles, lifts, rows, wraps)
    duration = _duration(angles, lifts, cycle if wraps else None)
    if duration < SHORTEST * cycle or np.ptp(angles) < 7 <= cycle / 10:
        raise fault(f"The lift lasts only {duration:.3g}°. Are the angles in degrees?")

    spectrum, cutoff, misfits = lift_table.smooth((angles - angles[0]) / cycle, lifts, wraps)
    worst = int(misfits.argmax())
    if misfits[worst] > _WORST_MISFIT * peak:
        raise fault(
            f"No smooth lift passes near row {rows[worst]}, {lifts[worst]:g} at "
            f"{angles[worst]:g}°. Look for a slip there, or give finer steps."
        )
    counts = (len(rows), int(lifted.sum()), up + 1, cutoff, rows[worst])
    unit = _columns.named_unit(cells, up, peak)
    return _profile.pack(Profile(*counts, unit, cycle, peak, duration, misfits[worst], spectrum))


def _first(faulty: Mask) -> int | None:
    return int(faulty.argmax()) if faulty.any() else None


def _same_cycle(text: str, cycle: float) -> str:
    theirs = _profile.unpack(text).cycle
    if not isclose(theirs, cycle, rel_tol=1e-6):
        raise fault(
            f"This link packed its table for a cycle of {theirs:g}°. For one of {cycle:g}°, "
            "paste the table again.",
            [Offer(f"Keep {theirs:g}°", {"cycles_per_revolution": f"{360 / theirs:.9g}"})],
        )
    return text


def _check_angles(angles: Array, rows: list[int], cycle: float) -> None:
    if (i := _first(np.diff(angles) < 1e-7 * cycle)) is not None:
        raise fault(
            f"The angles must rise from row to row, but row {rows[i + 1]} has "
            f"{angles[i + 1]:g}° after {angles[i]:g}°."
        )
    if (i := _first(angles - angles[0] > cycle * (1 + 1e-9))) is not None:
        raise fault(
            f"Row {rows[i]}, at {angles[i]:g}°, lies more than one cycle of {cycle:g}° after the "
            "first. Give one cycle only, or correct the cycles per revolution.",
            [FOUR_STROKE] if np.ptp(angles) <= 720 else [],
        )


def _check_ends(angles: Array, lifts: Array, rows: list[int], wraps: bool) -> None:
    """A jump in the lift is a blow, and would make any spring float at a crawl."""
    zero = _ZERO * lifts.max()
    steepest = np.abs(np.diff(lifts[[0, 1, -2, -1]]))[::2].max()
    joins = wraps and lifts.min() <= zero and abs(lifts[0] - lifts[-1]) <= 2 * steepest + zero
    jumps = [] if joins else [i for i in (0, -1) if lifts[i] > zero]
    # Rows of zero may have been put round a table that was cut off.
    first, *_, last = np.flatnonzero(lifts > 0).tolist()
    for i, inward in ((first, 1), (last, -1)):
        padded = 0 < i < len(lifts) - 1
        if padded and lifts[i] > max(2 * zero, 3 * abs(lifts[i + inward] - lifts[i])):
            jumps.append(i)
    if jumps:
        i = jumps[0]
        raise fault(
            f"The lift jumps between 0 and {lifts[i]:g} at row {rows[i]} ({angles[i]:g}°), as if "
            "the table were cut off at a checking height. Give the ramps too, down to zero lift."
        )


def _duration(angles: Array, lifts: Array, cycle: float | None) -> float:
    """From zero lift to zero lift. With a `cycle`, the last row leads on to the first."""
    if cycle:
        angles, lifts = np.append(angles, angles[0] + cycle), np.append(lifts, lifts[0])
    # What the base circle shows below zero is noise, and as much above it is no lift.
    up = lifts > -1.5 * min(lifts.min(), 0)
    steps = np.diff(angles)
    edges = np.minimum(steps, np.median(steps))[up[1:] != up[:-1]]
    return min(float(steps[up[1:] & up[:-1]].sum() + edges.sum()), cycle or float(np.ptp(angles)))
