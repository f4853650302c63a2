"""The motion and the speeds."""

from math import degrees, pi, radians
from typing import NamedTuple

from calculators import variables as v
from calculators.catalog.surge_response import _columns, _profile
from calculators.catalog.surge_response._form import LIFT
from calculators.catalog.surge_response._profile import Profile
from calculators.catalog.surge_response._table import FOUR_STROKE
from calculators.physics import lift, lift_table, vibration
from calculators.physics.arithmetic import at_least
from calculators.physics.lift import Lift
from calculators.report import InputError, Report, Table
from calculators.variables import Known
from calculators.variables import _response as r

_LOOK_AHEAD = 1.5
"""Without a highest speed, the float speed is sought up to so many times the running speed."""
_FAIR_MISFIT, _FAIR_ROWS = 0.005, 24


class Drive(NamedTuple):
    motion: str
    speed: Known
    cycles_per_revolution: Known
    moving_mass: Known
    damping_ratio: Known
    speed_min: Known | None = None
    speed_max: Known | None = None
    lift: Known = r.LIFT(0)
    duration: Known = r.DURATION(0)
    table_unit: str = "auto"
    rocker_ratio: float = 1
    lash: float = 0


class Speeds(NamedTuple):
    low: float
    running: float
    top: float
    """The verdicts cover the speeds up to this one."""
    high: float


def speeds(report: Report, drive: Drive, surge_frequency: float) -> Speeds:
    running, slow, fast = drive.speed, drive.speed_min, drive.speed_max
    if fast and slow and fast < slow * 1.001:
        raise InputError("speed_max", "The highest speed must be above the lowest.")
    if (fast and running > fast) or (slow and running < slow):
        report.notes.append("The range is widened to take in the running speed.")
    top = max(running, fast or slow or 0)
    # Below the twentieth harmonic's resonance, any usual cam leaves the spring nearly static.
    calm = vibration.crossing_speed(surge_frequency, 20, drive.cycles_per_revolution)
    low = min(slow or min(top / 5, calm), running)
    return Speeds(low, running, top, top if fast else _LOOK_AHEAD * top)


def motion(report: Report, drive: Drive, table: str) -> tuple[Lift, Known]:
    """The lift over a cycle, and its peak. `table` is packed."""
    if drive.motion == "table":
        return _tabled(report, drive, _profile.unpack(table))
    if drive.motion == "sine":
        return lift.sine(drive.lift), drive.lift
    cycle = 2 * pi / drive.cycles_per_revolution
    share, whole = drive.duration / cycle, f"{degrees(cycle):g}°"
    if not at_least(1, share):
        raise InputError(
            "duration",
            f"One cycle takes only {whole} of this shaft. Shorten the duration, or correct the "
            "cycles per revolution.",
            [FOUR_STROKE] if at_least(4 * pi, drive.duration) else [],
        )
    if not at_least(share, lift.SHORTEST):
        least = degrees(lift.SHORTEST * cycle)
        raise InputError("duration", f"In a cycle of {whole}, it must be at least {least:.3g}°.")
    return lift.by_law(drive.motion, drive.lift, min(share, 1)), drive.lift


def _tabled(report: Report, drive: Drive, table: Profile) -> tuple[Lift, Known]:
    unit, source = _columns.unit(drive.table_unit, table.unit, table.peak)
    peak, misfit = r.LIFT(table.peak * unit.size), r.LIFT(table.misfit * unit.size)
    if not LIFT.holds(peak):
        raise InputError(
            "table_unit",
            f"That makes the lift {report.text(peak)}, outside {LIFT.describe(report.system)}.",
        )
    scale = unit.size * drive.rocker_ratio
    found = lift_table.at_the_spring(table.spectrum, table.cutoff, scale, drive.lash)
    if found.peak < 0.1 * peak * drive.rocker_ratio:
        raise InputError("lash", "This lash would take up nearly all the lift. Check its unit.")
    duration = r.DURATION(radians(table.duration))
    rows: list[tuple[str, str | Known]] = [
        ("Rows", f"{table.rows}, lift in column {table.column}"),
        ("Unit", f"{unit.symbol}, {source}"),
        ("Peak lift", peak),
        ("Duration", f"{report.text(duration)} of {table.cycle:g}°"),
        ("Largest misfit of the smoothing", misfit),
    ]
    report.tables.append(Table("The lift table", ("What", "As understood"), rows))
    report.data["table"] = {
        "rows": table.rows,
        "column": table.column,
        "unit": unit.symbol,
        "peak_lift": peak,
        "duration": duration,
        "misfit": misfit,
        "harmonics": table.cutoff,
    }
    _doubts(report, table, misfit)
    if drive.lash:
        report.notes.append("The blow with which the lash closes is left out.")
    remark = "The peak of the smoothed table, times the rocker ratio, less the lash."
    return found, report.state(r.LIFT(found.peak), remark)


def _doubts(report: Report, table: Profile, misfit: Known) -> None:
    if table.misfit > _FAIR_MISFIT * table.peak:
        doubt = (
            f"Row {table.worst_row} lies {report.text(misfit)} off the smoothed curve. "
            "Look for a slip there, or measure more finely."
        )
    elif table.lifted_rows < _FAIR_ROWS:
        doubt = f"Only {table.lifted_rows} rows have a lift. Give finer steps."
    else:
        return
    message = f"{doubt} As it is, the acceleration and the surge are uncertain."
    report.check("table", "Lift table", "warn", message)


def cycle_frequency(drive: Drive, speed: float) -> Known:
    return v.OPERATING_FREQUENCY(speed * drive.cycles_per_revolution)
