"""The machine's vibration against the natural frequency: kept well below it, or isolated."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import isolation, resonance
from calculators._inputs.arrangement import Arrangement
from calculators._inputs.duty import Duty
from calculators.catalog.natural_frequency._bounce import Bounce
from calculators.physics import vibration
from calculators.physics._rules import verdict
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import InputError, Report
from calculators.variables import Known

_CHECK = ("isolation", "Isolation")


class Drive(NamedTuple):
    damping_ratio: Known = v.DAMPING_RATIO(0)
    operating_frequency: Known | None = None
    target_isolation: Known = v.TARGET_ISOLATION(0)
    typed: frozenset[str] = frozenset()


def _passed_on(report: Report, operating: Known, f: Known, damping: Known) -> Known:
    r = report.derive(v.EXCITATION_RATIO, ratio, operating, f)
    if r == 1.0 and not damping:
        raise InputError(
            "damping_ratio", "At resonance without damping, the movement has no limit."
        )
    return report.derive(v.TRANSMISSIBILITY, vibration.transmissibility, r, damping)


def avoid(report: Report, drive: Drive, duty: Duty, f: Known) -> Known:
    """Returns the highest operating frequency."""
    passed_on = None
    held_back = None
    aside = ""
    if operating := drive.operating_frequency:
        passed_on = _passed_on(report, operating, f, drive.damping_ratio)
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
    target = drive.target_isolation
    needed = isolation.required_ratio(report, target, drive.damping_ratio)
    slowest = report.derive(v.MIN_OPERATING, product, needed, f)
    wanted = f"{100 * target:g} %"
    if operating is None:
        report.give(slowest)
        reach = f"It isolates {wanted} from {report.limit(slowest, rounded='up')} upward."
        report.not_checked(*_CHECK, f"enter the operating frequency. {reach}")
        return slowest

    passed_on = _passed_on(report, operating, f, drive.damping_ratio)
    report.beside = held_back = report.derive(v.ISOLATION, vibration.isolation, passed_on)
    softest = report.derive(v.MOUNT_FREQUENCY, ratio, operating, needed)
    sag = report.derive(v.REQUIRED_SAG, vibration.sag_for_frequency, isolation.GRAVITY, softest)
    rate = _required_rate(report, bounce, arrangement, softest)
    times = report.derive(v.FREQUENCY_RATIO, ratio, f, operating)
    report.give(held_back, passed_on, rate, sag, slowest, times)
    if operating > f:
        critical = report.limit(f, "operating_frequency")
        report.notes.append(
            f"The machine passes through resonance at {critical} as it starts and stops."
        )

    found = f"It holds back {report.text(held_back)} of the vibration"
    required = "target_isolation" in drive.typed
    status = verdict.status(at_least(held_back, target), held_back > 0, required)
    if status == "pass":
        kind = "required" if required else "usual"
        report.check(*_CHECK, status, f"{found}; {wanted} is {kind}.")
        return slowest
    if held_back <= 0:
        found = f"It amplifies the vibration {report.text(passed_on)} times"
    springs = "springs that"
    if rate:
        springs = f"springs of {report.limit(rate, 'rate', rounded='down')} or softer, which"
    least_sag = report.limit(sag, "static_deflection", rounded="up")
    faster = report.limit(slowest, "operating_frequency", rounded="up")
    cure = f"For {wanted}, use {springs} sag by at least {least_sag}, or run above {faster}."
    report.check(*_CHECK, status, f"{found}. {cure}")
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
