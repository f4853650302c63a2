"""The numbers at the running speed, the effect of the damping, the pictures and the JSON series."""

from functools import partial
from math import pi

import numpy as np

from calculators._checks.coils import PlainCoils
from calculators.catalog.surge_response import _charts, _wave
from calculators.catalog.surge_response import _variables as own
from calculators.catalog.surge_response._range import Range
from calculators.physics import response, sweep
from calculators.physics.arithmetic import ratio
from calculators.physics.lift import SAMPLES
from calculators.physics.response import Forces, Train
from calculators.report import Report, Table
from calculators.variables import Known

_ANGLES = 720
_EVERY = SAMPLES // _ANGLES


def at_speed(
    report: Report,
    train: Train,
    cycle: Forces,
    body: PlainCoils | None,
    static_peak: Known,
    found: Range,
) -> None:
    seat = own.SEAT_MAX(cycle.seat.max()), own.SEAT_MIN(cycle.seat.min())
    retainer = own.RETAINER_MAX(cycle.retainer.max()), own.RETAINER_MIN(cycle.retainer.min())
    peak = report.state(
        own.PEAK_FORCE(max(seat[0], retainer[0])),
        "The static force and the wave of each harmonic of the lift, at the end that bears more.",
    )
    contact = report.state(
        own.CONTACT_MIN(cycle.contact.min()),
        "The retainer’s force plus the moving mass times its acceleration, during the lift.",
    )
    times = report.derive(own.DYNAMIC_RATIO, ratio, peak, static_peak)
    stress = body.derive_stress(report, own.PEAK_STRESS, peak) if body else None
    residual = response.residual_surge(train.lift, cycle)
    report.beside = stress or times
    report.give(stress, times, *seat, *retainer, contact)
    report.give(None if residual is None else own.RESIDUAL_SURGE(residual), static_peak)

    speed = report.text(own.SPEED(found.speeds.running))
    formal = bool(found.formal(np.array([found.speeds.running]))[0])
    report.data["formal"] = formal
    if formal:
        report.remarks.append(
            f"At {speed} the follower floats, the coils clash or an end leaves its seat. The "
            "model follows none of these, so its forces and stresses there are only formal."
        )
    rows: list[tuple[str | Known, ...]] = [("Seat", *seat), ("Retainer", *retainer)]
    title = f"Forces at {speed}"
    if formal:
        title += ", only formal"
    report.tables.append(Table(title, ("At the", "Largest", "Least"), rows))


def damping(
    report: Report, train: Train, cycle: Forces, body: PlainCoils | None, found: Range
) -> None:
    running = found.speeds.running * found.cycles
    here = float(max(cycle.seat.max(), cycle.retainer.max()))
    rows: list[tuple[str | Known, ...]] = []
    for words, factor in (("Half", 0.5), ("Assumed", 1), ("Twice", 2)):
        other = train._replace(damping=factor * train.damping)
        peaks = here, max(here, float(found.judged.peak.max()))
        if factor != 1:
            peaks = sweep.peaks_near(other, found.judged, running, found.survey.sampling)
        shown = (own.PEAK_STRESS(body.stress(F)) if body else own.PEAK_FORCE(F) for F in peaks)
        rows.append((f"{words}, {other.damping:g}", *shown))
    at, top = (report.text(own.SPEED(n)) for n in (found.speeds.running, found.speeds.top))
    title = "Peak stress with other damping" if body else "Peak force with other damping"
    report.tables.append(Table(title, ("Damping ratio", f"At {at}", f"Up to {top}"), rows))


def series(
    report: Report, train: Train, cycle: Forces, body: PlainCoils | None, found: Range
) -> None:
    lift = train.lift
    swept = found.survey.sweep
    angular = 2 * pi * found.speeds.running * found.cycles
    over_a_cycle = _charts.Cycle(
        np.linspace(0, 2 * pi / found.cycles, _ANGLES, endpoint=False),
        lift.height[::_EVERY],
        lift.acceleration[::_EVERY] * angular**2,
        cycle.static[::_EVERY].astype(float),
        cycle.seat[0, ::_EVERY].astype(float),
        cycle.retainer[0, ::_EVERY].astype(float),
    )
    contact = cycle.contact[0, ::_EVERY]
    report.data["cycle"] = {name: each.tolist() for name, each in over_a_cycle._asdict().items()}
    report.data["cycle"]["contact_force"] = np.where(np.isinf(contact), None, contact).tolist()  # type: ignore[call-overload]
    stresses = swept.peak * body.stress(1) if body else None
    report.data["sweep"] = {
        "speed_rpm": (found.speed / own.SPEED.quantity.json.size).tolist(),
        "force_max": swept.peak.tolist(),
        "force_min": swept.trough.tolist(),
        "contact_force_min": swept.contact.tolist(),
        "formal": found.formal(found.speed).tolist(),
    } | ({} if stresses is None else {"peak_stress": stresses.tolist()})

    running = found.speeds.running
    system = report.system
    first = train.surge_frequency / found.cycles
    marks = _charts.Marks(running, first, found.floating, found.clashing, found.unseated)
    variable, peaks = (
        (own.PEAK_FORCE, swept.peak) if stresses is None else (own.PEAK_STRESS, stresses)
    )
    coils = body.active_coils if body else None
    report.charts[:0] = [
        partial(_charts.peak_over_speed, system, found.speed, peaks, variable.quantity, marks),
        partial(_charts.contact_over_speed, system, found.speed, swept.contact, marks),
        partial(_charts.end_forces, system, over_a_cycle, running),
        partial(_wave.running_wave, train, running * found.cycles, coils),
        partial(_charts.lift_and_acceleration, system, over_a_cycle, running),
    ]
