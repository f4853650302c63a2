"""What can be said without a surge frequency: an upper bound on the float speed."""

from math import inf

from calculators._checks import fatigue
from calculators.catalog.surge_response import _charts, _drive, _verdicts
from calculators.catalog.surge_response import _variables as own
from calculators.catalog.surge_response._range import COVERAGE
from calculators.physics import response, rigid
from calculators.physics.lift import Lift
from calculators.report import Missing, Report
from calculators.variables import Known

_SOONER = "Surge makes it float sooner: enter the surge frequency, or the dimensions."


def answer(
    report: Report, k: Known, preload: Known, drive: _drive.Drive, lift: Lift, peak_lift: Known
) -> None:
    mass = drive.moving_mass
    cycles = drive.cycles_per_revolution
    if not mass:
        raise Missing("measured_frequency", "Enter the surge frequency, or the moving mass.")
    top = own.SPEED(_drive.speeds(report, drive, inf).top)
    static_peak = report.derive(own.STATIC_PEAK, response.static_force, preload, k, peak_lift)
    speed = report.state(
        own.RIGID_FLOAT_SPEED(rigid.float_frequency(k, preload, mass, lift) / cycles),
        "The lowest at which the spring’s force no longer covers the moving mass times its "
        "deceleration, at any angle.",
    )
    report.give(speed)
    uncertainty = COVERAGE * rigid.acceleration_error(lift)
    if top > rigid.float_frequency(k, preload, mass, lift, uncertainty) / cycles:
        least = rigid.contact(k, preload, mass, lift, top * cycles)[~lift.resting].min()
        needed = own.REQUIRED_PRELOAD(preload - least)
        report.give(report.state(needed, "The least, since it leaves out surge."))
        message = (
            f"Even without surge, the follower leaves the drive at {report.text(speed)}. To reach "
            f"{report.text(top)} takes a preload of more than {report.text(needed)}. {_SOONER}"
        )
        report.check(*_verdicts.FLOAT, "fail", message)
    else:
        reason = f"without surge it would float at about {report.text(speed)}. {_SOONER}"
        report.not_checked(*_verdicts.FLOAT, reason)
    for check in (_verdicts.CLASH, fatigue.CHECK):
        report.not_checked(*check, _verdicts.NEEDS_DIMENSIONS)
    report.give(static_peak, k, preload)
    report.notes.append("The drive is taken as rigid, and the spring’s own mass is left out.")
    report.carried = None
    # No value makes this check pass, so none is offered.
    report.meanings = {**report.meanings, "float": report.meanings["float"]._replace(cures="")}

    def least_contact(n: float) -> float:
        return float(rigid.contact(k, preload, mass, lift, n * cycles)[~lift.resting].min())

    report.draw(_charts.rigid_contact, least_contact, speed, top)
