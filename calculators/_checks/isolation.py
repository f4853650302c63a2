"""Vibration mounts: how soft they must be, and whether they are."""

from typing import NamedTuple

from calculators import variables as v
from calculators.physics import vibration
from calculators.physics._rules import separation, verdict
from calculators.physics.arithmetic import at_least, ratio
from calculators.report import InputError, Report
from calculators.variables import Known

GRAVITY = v.GRAVITY(vibration.GRAVITY)
CHECK = ("isolation", "Isolation")
_SURGE = ("mount_surge", "Surge of the coils")


class Drive(NamedTuple):
    damping_ratio: Known = v.DAMPING_RATIO(0)
    operating_frequency: Known | None = None
    target_isolation: Known = v.TARGET_ISOLATION(0)
    typed: frozenset[str] = frozenset()

    @property
    def wanted(self) -> str:
        return f"{100 * self.target_isolation:g} %"


class Target(NamedTuple):
    """What would reach the target isolation."""

    rate: Known | None
    sag: Known
    slowest: Known
    """The speed, on the springs as they are."""


def required_ratio(report: Report, target: Known, damping: Known) -> Known:
    """How many times its natural frequency a mount must be driven at to isolate this well."""
    a = report.derive(v.ATTENUATION, vibration.attenuation, target)
    b = report.derive(v.DAMPED_ATTENUATION, vibration.damped_attenuation, a, damping)
    return report.derive(v.REQUIRED_RATIO, vibration.isolating_ratio, a, b)


def softness(report: Report, operating: Known, needed: Known) -> tuple[Known, Known]:
    """The highest natural frequency and the least sag that give the `needed` ratio."""
    f = report.derive(v.MOUNT_FREQUENCY, ratio, operating, needed)
    return f, report.derive(v.REQUIRED_SAG, vibration.sag_for_frequency, GRAVITY, f)


def passed_on(report: Report, operating: Known, f: Known, damping: Known) -> Known:
    r = report.derive(v.EXCITATION_RATIO, ratio, operating, f)
    if r == 1.0 and not damping:
        raise InputError(
            "damping_ratio", "At resonance without damping, the movement has no limit."
        )
    return report.derive(v.TRANSMISSIBILITY, vibration.transmissibility, r, damping)


def ask_for_the_speed(report: Report, drive: Drive, slowest: Known, label: str) -> None:
    """`label` is what the page calls the speed."""
    reach = f"It isolates {drive.wanted} from {report.limit(slowest, rounded='up')} upward."
    report.not_checked(*CHECK, f"enter the {label}. {reach}")


def judge(report: Report, drive: Drive, passed: Known, held_back: Known, target: Target) -> None:
    found = f"It holds back {report.text(held_back)} of the vibration"
    required = "target_isolation" in drive.typed
    status = verdict.status(at_least(held_back, drive.target_isolation), held_back > 0, required)
    if status == "pass":
        kind = "required" if required else "usual"
        report.check(*CHECK, status, f"{found}; {drive.wanted} is {kind}.")
        return
    if held_back <= 0:
        found = f"It amplifies the vibration {report.text(passed)} times"
    springs = "springs that"
    if target.rate:
        springs = f"springs of {report.limit(target.rate, 'rate', rounded='down')} or softer, which"
    least_sag = report.limit(target.sag, "static_deflection", rounded="up")
    faster = report.limit(target.slowest, "operating_frequency", rounded="up")
    cure = f"For {drive.wanted}, use {springs} sag by at least {least_sag}, or run above {faster}."
    report.check(*CHECK, status, f"{found}. {cure}")


def surge(report: Report, k: Known, active_mass: Known, operating: Known) -> None:
    """Near their own resonance, the coils of a mount pass the vibration on."""
    f = report.derive(v.SURGE_FREQUENCY, vibration.surge_frequency, k, active_mass)
    report.give(f)
    resonates = f"The coils themselves resonate at {report.limit(f, 'operating_frequency')}"
    fastest = v.MAX_OPERATING(separation.mount_limit(f))
    limit = report.limit(fastest, "operating_frequency", rounded="down")
    status = separation.of_a_mount(f, operating)
    if status == "pass":
        report.check(*_SURGE, status, f"{resonates}. The isolation holds below {limit}.")
        return
    message = (
        f"{resonates}, and at its multiples. There they pass on far more vibration than this "
        f"page shows. Put rubber pads under the springs, or run below {limit}."
    )
    report.check(*_SURGE, status, message)
