"""The motion and the speeds."""

from math import degrees, pi
from typing import NamedTuple

from calculators import variables as v
from calculators.catalog.surge_response import _variables as own
from calculators.catalog.surge_response._table import FOUR_STROKE
from calculators.physics import lift, vibration
from calculators.physics.arithmetic import at_least
from calculators.physics.lift import Lift
from calculators.report import InputError, Report
from calculators.variables import Known

_LOOK_AHEAD = 1.5
"""Without a highest speed, the float speed is sought up to so many times the running speed."""


class Drive(NamedTuple):
    motion: str
    speed: Known
    cycles_per_revolution: Known
    moving_mass: Known
    damping_ratio: Known
    speed_min: Known | None = None
    speed_max: Known | None = None
    lift: Known = own.LIFT(0)
    duration: Known = own.DURATION(0)
    table_unit: str = "auto"
    table_offset: float = 0
    table_peak: float | None = None
    rocker_ratio: float = 1
    lash: float = 0


class Speeds(NamedTuple):
    low: float
    running: float
    top: float
    """The verdicts cover the speeds up to this one."""
    high: float


def speeds(report: Report, drive: Drive, surge_frequency: float) -> Speeds:
    running = drive.speed
    slow = drive.speed_min
    fast = drive.speed_max
    if fast and slow and fast < slow * 1.001:
        raise InputError("speed_max", "The highest speed must be above the lowest.")
    if (fast and running > fast) or (slow and running < slow):
        report.notes.append("The range is widened to take in the running speed.")
    top = max(running, fast or slow or 0)
    # Below the twentieth harmonic's resonance, any usual cam leaves the spring nearly static.
    calm = vibration.crossing_speed(surge_frequency, 20, drive.cycles_per_revolution)
    low = min(slow or min(top / 5, calm), running)
    return Speeds(low, running, top, top if fast else _LOOK_AHEAD * top)


def by_law(drive: Drive) -> tuple[Lift, Known]:
    """The lift over a cycle, and its peak."""
    if drive.motion == "sine":
        return lift.sine(drive.lift), drive.lift
    cycle = 2 * pi / drive.cycles_per_revolution
    share = drive.duration / cycle
    whole = f"{degrees(cycle):g}°"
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


def cycle_frequency(drive: Drive, speed: float) -> Known:
    return v.OPERATING_FREQUENCY(speed * drive.cycles_per_revolution)
