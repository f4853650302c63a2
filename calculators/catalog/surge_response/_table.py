"""A lift table from its text to its packed profile, or the row at which it is refused."""

from math import isclose
from typing import NamedTuple

import numpy as np

from calculators.catalog.surge_response import _cells, _columns, _ends, _profile
from calculators.catalog.surge_response._cells import fault
from calculators.catalog.surge_response._ends import Rows
from calculators.catalog.surge_response._profile import Profile
from calculators.physics import lift_table
from calculators.physics.lift import LIFTED, SHORTEST, Array, Mask
from calculators.report import InputError, Offer

FOUR_STROKE = Offer("These are a four-stroke’s crank degrees", {"cycles_per_revolution": "0.5"})
_FEWEST_LIFTED = 7
# These two are shares of the peak lift.
_DEEPEST, _WORST_MISFIT = -0.02, 0.05


class Reading(NamedTuple):
    """What the visitor has said of the table."""

    angle_column: float | None = None
    lift_column: float | None = None
    table_unit: str = "auto"
    table_offset: float = 0
    table_peak: float | None = None
    table_ramps: bool = False


def packed(text: str, cycle: float, said: Reading) -> str:
    """`cycle` is in the table's degrees. The result always goes through the packed form, so that
    a link gives the very same numbers as the rows did."""
    if text.lstrip().startswith(_profile.MARKS):
        return _in_cycle(text.strip(), cycle)
    cells = _cells.read(text)
    across, up = _columns.choose(cells, said.angle_column, said.lift_column)
    cells = cells.as_far_as(up)
    (angles, lifts), rows = cells.columns(across, up), cells.rows
    if (i := _first(np.isnan(angles + lifts))) is not None:
        words = " ".join(cells.lines[i].split())[:40]
        raise fault(f"Row {rows[i]}, “{words}”, is not an angle and a lift.")
    _check_angles(angles, rows, cycle)
    unit = _columns.named_unit(cells, up, float(np.ptp(lifts)))
    offset = _offset(lifts, unit, said)
    # Rows of 0 round a table that starts above it are no readings of the gauge.
    padded = offset > 0 and lifts.min() == 0
    table = Rows(angles, np.maximum(lifts - offset, 0) if padded else lifts - offset, rows)
    _check_lifts(table, lifts, unit, said)
    whole = _ends.down_to_zero(table, cycle, said.table_ramps)
    _check_angles(whole.angles, whole.numbers, cycle)
    return _profile.pack(
        _smoothed(whole, cycle)._replace(
            rows=len(rows),
            column=up + 1,
            unit=unit,
            offset=offset,
            shaft=_columns.named_shaft(cells, across),
            past_a_turn=bool(np.abs(angles).max() > 360),
            ramped=whole is not table,
        )
    )


def _offset(lifts: Array, unit: str, said: Reading) -> float:
    """In the table's own numbers."""
    if not said.table_offset or not np.ptp(lifts):
        return 0
    if said.table_peak and said.table_peak + said.table_offset > 0:
        return float(lifts.max()) * said.table_offset / (said.table_peak + said.table_offset)
    return said.table_offset / _columns.unit(said.table_unit, unit, float(np.ptp(lifts))).size


def _check_lifts(table: Rows, read: Array, unit: str, said: Reading) -> None:
    """`read` are the lifts before any offset was taken off."""
    lifts, peak = table.lifts, table.lifts.max()
    base = _ends.base_circle(read)
    deep = _first(lifts < _DEEPEST * abs(peak))
    if base and (deep is not None or peak <= 0 or lifts.min() > _ends.ZERO * peak):
        raise InputError(
            "table_offset" if said.table_offset else "lift_table",
            f"The base circle reads {base:g}, as from a gauge that was not zeroed or a table of "
            "radii. That reading must come off each row.",
            _zeroing(base, unit, float(np.ptp(read)), said),
        )
    if deep is not None:
        raise fault(
            f"The lift in row {table.numbers[deep]} is {lifts[deep]:g}. "
            "Measure it up from the base circle."
        )
    if (lifted := np.count_nonzero(lifts > LIFTED * peak)) < _FEWEST_LIFTED:
        raise fault(f"At least {_FEWEST_LIFTED} rows must have a lift, and {lifted} do.")


def _zeroing(base: float, named: str, span: float, said: Reading) -> list[Offer]:
    """An offer for the table's unit, or for each that it may be in."""
    if said.table_peak:
        typed = f"{1000 * said.table_peak * base / span:.6g} mm"
        return [Offer(f"Take off {typed}", {"table_offset": typed})]
    try:
        units = {said.table_unit: _columns.unit(said.table_unit, named, span).symbol}
    except InputError as doubt:
        names = [offer.changes["table_unit"] for offer in doubt.offers]
        units = {name: _columns.UNITS[name].symbol for name in names if name in _columns.UNITS}
    readings = {name: f"{base:.8g} {symbol}" for name, symbol in units.items()}
    return [
        Offer(f"Take off {typed}", {"table_offset": typed, "table_unit": name})
        for name, typed in readings.items()
    ]


def _smoothed(table: Rows, cycle: float) -> Profile:
    angles, lifts, rows = table
    peak, wraps = float(lifts.max()), _ends.wraps(angles, cycle)
    duration = _duration(angles, lifts, cycle if wraps else None)
    if duration < SHORTEST * cycle or np.ptp(angles) < 7 <= cycle / 10:
        raise fault(f"The lift lasts only {duration:.3g}°. Are the angles in degrees?")
    shares = (angles - angles[0]) / cycle
    spectrum, cutoff, misfits = lift_table.smooth(shares, lifts, wraps)
    worst = int(misfits.argmax())
    if misfits[worst] > _WORST_MISFIT * peak:
        raise fault(
            f"No smooth lift passes near row {rows[worst]}, {lifts[worst]:g} at "
            f"{angles[worst]:g}°. Look for a slip there, or give finer steps."
        )
    counts = (len(rows), int(np.count_nonzero(lifts > LIFTED * peak)), 0, cutoff, rows[worst])
    noise = lift_table.noise(shares, lifts, wraps)
    return Profile(*counts, "", cycle, peak, duration, misfits[worst], spectrum, noise)


def _first(faulty: Mask) -> int | None:
    return int(faulty.argmax()) if faulty.any() else None


def _in_cycle(text: str, cycle: float) -> str:
    """A packed table. A lobe on a base circle can move to a cycle of twice or half the length."""
    table = _profile.unpack(text)
    times = cycle / table.cycle
    if isclose(times, 1, rel_tol=1e-6):
        return text
    if times not in (0.5, 2) or table.duration > 0.9 * min(cycle, table.cycle):
        raise fault(
            f"This link packed its table for a cycle of {table.cycle:g}°. For one of {cycle:g}°, "
            "paste the table again.",
            [
                Offer(
                    f"Keep {table.cycle:g}°", {"cycles_per_revolution": f"{360 / table.cycle:.9g}"}
                )
            ],
        )
    spectrum, cutoff = lift_table.in_another_cycle(table.spectrum, table.cutoff, times)
    noise = table.noise / times**0.5
    return _profile.pack(table._replace(cycle=cycle, spectrum=spectrum, cutoff=cutoff, noise=noise))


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


def _duration(angles: Array, lifts: Array, cycle: float | None) -> float:
    """From zero lift to zero lift. With a `cycle`, the last row leads on to the first."""
    if cycle:
        angles, lifts = np.append(angles, angles[0] + cycle), np.append(lifts, lifts[0])
    # What the base circle shows below zero is noise, and as much above it is no lift.
    up = lifts > -1.5 * min(lifts.min(), 0)
    steps = np.diff(angles)
    edges = np.minimum(steps, np.median(steps))[up[1:] != up[:-1]]
    return min(float(steps[up[1:] & up[:-1]].sum() + edges.sum()), cycle or float(np.ptp(angles)))
