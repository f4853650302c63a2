"""The machine's vibration against the natural frequency: kept well below it, or isolated."""

from calculators import variables as v
from calculators._checks import isolation, resonance
from calculators._checks.isolation import Drive
from calculators._inputs.arrangement import Arrangement
from calculators._inputs.duty import Duty
from calculators.catalog.natural_frequency._bounce import Bounce
from calculators.physics import vibration
from calculators.physics.arithmetic import product, ratio
from calculators.report import InputError, Report
from calculators.variables import Known

_BOUNCE_ALONE = (
    "This is the bounce alone. A machine also sways and rocks, often twice as fast: continue in "
    "“Machine mounts” to check that."
)


def avoid(report: Report, drive: Drive, duty: Duty, f: Known) -> Known:
    """Returns the highest operating frequency."""
    passed_on = None
    held_back = None
    aside = ""
    if operating := drive.operating_frequency:
        passed_on = isolation.passed_on(report, operating, f, drive.damping_ratio)
        if operating > vibration.ISOLATION_RATIO * f:
            held_back = report.derive(v.ISOLATION, vibration.isolation, passed_on)
            aside = (
                f"Here the spring isolates, holding back {report.text(held_back)} of the "
                "vibration: for a vibration mount, that is the intent."
            )
            report.offer("Judge it as a vibration mount", purpose="isolate")
    cure = "use a stiffer spring or less mass"
    highest, times = resonance.separation(report, duty, f, cure, aside)
    report.give(highest, times, passed_on, held_back)
    return highest


def isolate(report: Report, drive: Drive, bounce: Bounce, arrangement: Arrangement) -> Known:
    """Returns the lowest operating frequency."""
    f = bounce.frequency
    operating = drive.operating_frequency
    needed = isolation.required_ratio(report, drive.target_isolation, drive.damping_ratio)
    slowest = report.derive(v.MIN_OPERATING, product, needed, f)
    report.notes.append(_BOUNCE_ALONE)
    if operating is None:
        report.give(slowest)
        isolation.ask_for_the_speed(report, drive, slowest, "operating frequency")
        return slowest

    passed_on = isolation.passed_on(report, operating, f, drive.damping_ratio)
    report.beside = held_back = report.derive(v.ISOLATION, vibration.isolation, passed_on)
    softest, sag = isolation.softness(report, operating, needed)
    rate = _required_rate(report, bounce, arrangement, softest)
    times = report.derive(v.FREQUENCY_RATIO, ratio, f, operating)
    report.give(held_back, passed_on, rate, sag, slowest, times)
    if operating > f:
        critical = report.limit(f, "operating_frequency")
        report.notes.append(
            f"The machine passes through resonance at {critical} as it starts and stops."
        )
    isolation.judge(report, drive, passed_on, held_back, isolation.Target(rate, sag, slowest))
    return slowest


def _required_rate(
    report: Report, bounce: Bounce, arrangement: Arrangement, f: Known
) -> Known | None:
    if bounce.moving_mass is None:
        return None
    K = report.derive(v.REQUIRED_SYSTEM_RATE, vibration.rate_for_frequency, bounce.moving_mass, f)
    try:
        return arrangement.spring_rate(report, K, v.REQUIRED_RATE)
    except InputError:  # the tyre or the stacked spring is soft enough by itself
        return None
