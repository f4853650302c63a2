"""The lift that a table gives the spring, what was understood, and what is in doubt."""

from math import isclose, radians

from calculators.catalog.surge_response import _columns, _profile
from calculators.catalog.surge_response import _variables as own
from calculators.catalog.surge_response._drive import Drive
from calculators.catalog.surge_response._form import LIFT, SPEED
from calculators.catalog.surge_response._profile import Profile
from calculators.catalog.surge_response._table import FOUR_STROKE
from calculators.physics import lift_table
from calculators.physics.lift import Lift
from calculators.report import InputError, Report, Table
from calculators.variables import Known

_FAIR_MISFIT = 0.005
_FAIR_ROWS = 24
_LONGEST_CAM = 190
"""A valve's lobe lasts at most so many degrees of its cam."""
_WHOLE_TURN = 355
"""An eccentric takes the whole turn."""


def lift(report: Report, drive: Drive, packed: str, typed_cycles: bool) -> tuple[Lift, Known]:
    """The lift over a cycle, and its peak."""
    table = _profile.unpack(packed)
    unit = _columns.unit(drive.table_unit, table.unit, table.peak, drive.table_peak)
    peak = own.LIFT(table.peak * unit.size)
    misfit = own.LIFT(table.misfit * unit.size)
    if not LIFT.holds(peak):
        raise InputError(
            "table_unit",
            f"That makes the lift {report.text(peak)}, outside {LIFT.describe(report.system)}.",
        )
    if not isclose(table.offset * unit.size, drive.table_offset, abs_tol=1e-4 * peak):
        theirs = own.TABLE_OFFSET(table.offset * unit.size)
        raise InputError(
            "table_offset",
            f"This link packed its table with {report.text(theirs)} here. For another value, "
            "paste the table again.",
        )
    scale = unit.size * drive.rocker_ratio
    found = lift_table.at_the_spring(table.spectrum, table.cutoff, scale, drive.lash, table.noise)
    if found.peak < 0.1 * peak * drive.rocker_ratio:
        raise InputError("lash", "This lash would take up nearly all the lift. Check its unit.")
    _understood(report, table, unit, peak, misfit)
    warnings = [
        _warning_on_degrees(report, drive, table, typed_cycles),
        unit.doubt,
        _warning_on_rows(report, table, misfit),
    ]
    if any(warnings):
        report.check("table", "Lift table", "warn", " ".join(filter(None, warnings)))
    if drive.lash:
        report.notes.append("The blow with which the lash closes is left out.")
    remark = "The peak of the smoothed table, times the rocker ratio, less the lash."
    return found, report.state(own.LIFT(found.peak), remark)


def _understood(
    report: Report, table: Profile, unit: _columns.Scale, peak: Known, misfit: Known
) -> None:
    duration = own.DURATION(radians(table.duration))
    rows: list[tuple[str, str | Known]] = [
        ("Rows", f"{table.rows}, lift in column {table.column}"),
        ("Unit", f"{unit.symbol}, {unit.source}"),
        ("Peak lift", peak),
        ("Duration", f"{report.text(duration)} of {table.cycle:g}°"),
        ("Largest misfit of the smoothing", misfit),
    ]
    if table.offset:
        rows.append(("Taken off each row", own.TABLE_OFFSET(table.offset * unit.size)))
    if table.ramped:
        rows.append(("Ramps", "Added down to zero, as parabolas"))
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


def _warning_on_degrees(report: Report, drive: Drive, table: Profile, typed_cycles: bool) -> str:
    """Crank degrees that are read as a cam's, or the reverse, move every resonance."""
    if isclose(table.cycle, 720):
        return _warning_on_crank(report, drive, table)
    if typed_cycles:  # a two-stroke or a pump, as the visitor has said
        return ""
    if table.shaft == _columns.CRANK:
        sign = "The heading speaks of the crank"
    elif table.past_a_turn:
        sign = "The angles go past 360°"
    elif _LONGEST_CAM < table.duration < _WHOLE_TURN:
        sign = f"A lobe of {table.duration:.0f}° is too long for most cams"
    else:
        return ""
    report.offers.append(FOUR_STROKE)
    report.offer("It lifts once in each revolution", cycles_per_revolution="1")
    return (
        f"{sign}, but the table is read as one lift in each revolution. That is right for a "
        "two-stroke or a pump. For a four-stroke’s crank degrees, these results are wrong."
    )


def _warning_on_crank(report: Report, drive: Drive, table: Profile) -> str:
    if table.shaft == _columns.CAM:
        sign = "The heading speaks of the cam"
    elif not (table.shaft or table.past_a_turn) and table.duration < _LONGEST_CAM:
        sign = f"A lobe of {table.duration:.0f}° is short for a valve"
    else:
        return ""
    speeds = (drive.speed, drive.speed_min, drive.speed_max)
    halved = [each.variable(each / 2) for each in speeds if each]
    if all(map(SPEED.holds, halved)):
        changes = report.typed(*halved) | {"cycles_per_revolution": "1"}
        report.offer("These are cam degrees: use the camshaft’s speeds", **changes)
    return (
        f"{sign}, but the angles are read as a four-stroke’s crank degrees. If they are, head "
        "their column “Crank angle”. For cam degrees, these results are wrong."
    )


def _warning_on_rows(report: Report, table: Profile, misfit: Known) -> str:
    if table.misfit > _FAIR_MISFIT * table.peak:
        warning = (
            f"Row {table.worst_row} lies {report.text(misfit)} off the smoothed curve. "
            "Look for a slip there, or measure more finely."
        )
    elif table.lifted_rows < _FAIR_ROWS:
        warning = f"Only {table.lifted_rows} rows have a lift. Give finer steps."
    else:
        return ""
    return f"{warning} As it is, the acceleration and the surge are uncertain."
