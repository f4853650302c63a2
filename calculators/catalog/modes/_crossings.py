"""The speeds that excite a mode."""

from itertools import groupby, pairwise
from typing import NamedTuple

from calculators import variables as v
from calculators._checks import resonance
from calculators.catalog.modes import _map
from calculators.physics import vibration
from calculators.physics.helix import modes
from calculators.report import Cell, InputError, Report, Table
from calculators.variables import Known

_TWINS = 1.04


class Running(NamedTuple):
    preload: Known
    speed_min: Known
    cycles_per_revolution: Known
    harmonics: Known
    end_condition: str
    speed_max: Known | None = None


def speed_range(running: Running) -> tuple[Known, Known] | None:
    slow = running.speed_min
    fast = running.speed_max
    if fast is None:
        if slow:
            raise InputError("speed_max", "Enter the highest speed too.")
        return None
    if fast < slow * 1.001 or not fast:
        raise InputError("speed_max", "The highest speed must be above the lowest.")
    return slow, fast


def report_crossings(
    report: Report, running: Running, found: list[modes.Mode], speeds: tuple[Known, Known]
) -> None:
    slow, fast = speeds
    cycles = running.cycles_per_revolution
    harmonics = int(running.harmonics)
    crossings = [
        (harmonic, number, mode, v.SPEED_MAX(speed))
        for harmonic in range(1, harmonics + 1)
        for number, mode in enumerate(found, start=1)
        if slow <= (speed := vibration.crossing_speed(mode.frequency, harmonic, cycles)) <= fast
    ]
    report.effort += len(crossings) / 40
    rpm = fast.variable.quantity.json.size
    report.data["crossings"] = [
        {"harmonic": h, "mode": n, "frequency": mode.frequency, "speed_rpm": speed / rpm}
        for h, n, mode, speed in crossings
    ]
    if crossings:
        harmonic, number, _, speed = crossings[0]
        meets = report.limit(speed, "speed_max")
        rows = _crossing_rows(report, found, crossings)
        message = (
            f"Harmonic {harmonic} meets mode {number} at {meets}. It is the lowest "
            f"harmonic among {len(rows)} crossings, and low ones are usually the strongest. "
            f"Avoid these speeds, or {resonance.RAISE_SURGE}."
        )
        report.check("resonance", "Resonance", "warn", message)
        columns = ("Harmonic", "Mode", "Frequency", "Speed")
        report.tables.append(Table("Speeds that excite a mode", columns, rows, wide=True))
    above = harmonics * cycles * fast > found[-1].frequency
    if above:
        report.notes.append(
            "The harmonics also reach modes above the eighth, which are not listed."
        )
    if not crossings:
        message = (
            f"No harmonic up to number {harmonics} meets one of these eight modes in the range."
        )
        if above:
            message += (
                " Higher modes may be met: keep the speed range below them, or test the spring."
            )
        report.check("resonance", "Resonance", "warn" if above else "pass", message)
    points = [(speed, mode.frequency) for _, _, mode, speed in crossings]
    levels = [mode.frequency for mode in found]
    report.draw(_map.resonance_map, levels, speeds, cycles, harmonics, points)


def _crossing_rows(
    report: Report, found: list[modes.Mode], crossings: list[tuple[int, int, modes.Mode, Known]]
) -> list[list[Cell]]:
    """A spring sways in two planes at nearly one frequency. Such twins share a row."""
    first_twin = list(range(len(found)))
    for i, (one, other) in enumerate(pairwise(found)):
        near = other.frequency < _TWINS * one.frequency
        if near and first_twin[i] == i and one.kind == other.kind == "lateral":
            first_twin[i + 1] = i

    def span(values: list[Known]) -> Cell:
        low = report.text(values[0])
        high = report.text(values[-1])
        return values[0] if low == high else f"{low} to {high}"

    rows: list[list[Cell]] = []
    for (harmonic, _), group in groupby(crossings, lambda each: (each[0], first_twin[each[1] - 1])):
        _, numbers, twins, speeds = zip(*group, strict=True)
        mode = f"{' and '.join(map(str, numbers))}. {twins[0].kind}"
        hertz = [v.NATURAL_FREQUENCY(each.frequency) for each in twins]
        rows.append([str(harmonic), mode, span(hertz), span(list(speeds))])
    return rows
