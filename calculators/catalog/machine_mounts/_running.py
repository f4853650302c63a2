"""The running speed against the bounce, and against all six modes."""

from math import log
from typing import NamedTuple

from calculators import variables as v
from calculators._checks import isolation
from calculators._checks.isolation import Drive
from calculators.catalog.machine_mounts import _cures
from calculators.catalog.machine_mounts import _variables as own
from calculators.catalog.machine_mounts._machine import Box
from calculators.physics import _six_modes, vibration
from calculators.physics._mounts import Machine, Mount
from calculators.physics._rules import mounts as rules
from calculators.physics._six_modes import Mode
from calculators.physics.arithmetic import product, ratio
from calculators.report import Report, Table
from calculators.variables import Known

_ROCKING = ("rocking", "Rocking and swaying")
_SPEED = "running speed"


class Needs(NamedTuple):
    """What the target isolation takes. The last two are None without a speed."""

    ratio: Known
    rate: Known | None = None
    sag: Known | None = None


def needs(report: Report, box: Box, drive: Drive) -> Needs:
    needed = isolation.required_ratio(report, drive.target_isolation, drive.damping_ratio)
    if drive.operating_frequency is None:
        return Needs(needed)
    f, sag = isolation.softness(report, drive.operating_frequency, needed)
    K = report.derive(v.REQUIRED_SYSTEM_RATE, vibration.rate_for_frequency, box.attached_mass, f)
    return Needs(needed, report.derive(v.REQUIRED_RATE, ratio, K, box.springs), sag)


def bounce(report: Report, box: Box, k: Known) -> Known:
    K = report.derive(own.SYSTEM_RATE, product, box.springs, k)
    return report.derive(own.BOUNCE, vibration.natural_frequency, K, box.attached_mass)


def isolate(report: Report, drive: Drive, wanted: Needs, f: Known) -> Known | None:
    """Returns the isolation, if there is a speed."""
    slowest = report.derive(v.MIN_OPERATING, product, wanted.ratio, f)
    if drive.operating_frequency is None or wanted.sag is None:
        isolation.ask_for_the_speed(report, drive, slowest, _SPEED)
        return None
    passed = isolation.passed_on(report, drive.operating_frequency, f, drive.damping_ratio)
    held_back = report.derive(v.ISOLATION, vibration.isolation, passed)
    report.give(held_back, passed)
    target = isolation.Target(wanted.rate, wanted.sag, slowest)
    isolation.judge(report, drive, passed, held_back, target)
    return held_back


def modes(report: Report, machine: Machine, mount: Mount) -> list[Mode]:
    found = _six_modes.modes(machine, mount)
    remark = "root of det(K − ω² M) = 0, for three shifts and three turns."
    report.give(
        report.state(own.LOWEST(found[0].frequency), f"The first {remark}"),
        report.state(own.HIGHEST(found[-1].frequency), f"The last {remark}"),
    )
    report.data["modes"] = [{"frequency": each.frequency, "kind": str(each.kind)} for each in found]
    rows = [
        (f"{n}. It {mode.kind}", own.MODE(mode.frequency), own.MODE_SPEED(mode.frequency))
        for n, mode in enumerate(found, 1)
    ]
    columns = ("Mode", "Frequency", "Speed that resonates")
    report.tables.append(Table("The six modes", columns, rows, wide=True))
    return found


def nearest(found: list[Mode], speed: float) -> Mode:
    return min(found, key=lambda mode: abs(log(max(mode.frequency / speed, 1e-9))))


def ask_for_the_speed(report: Report, found: list[Mode]) -> None:
    clear = report.limit(v.MIN_OPERATING(rules.CLEAR * found[-1].frequency), rounded="up")
    report.not_checked(*_ROCKING, f"enter the {_SPEED}. It clears all six modes from {clear}.")


def judge_rocking(
    report: Report, machine: Machine, mount: Mount, found: list[Mode], speed: Known, is_chosen: bool
) -> None:
    top = found[-1]
    highest = own.HIGHEST(top.frequency)
    times = report.derive(own.CLEARANCE, ratio, speed, highest)
    status = rules.rocking(times)
    if times < 1:
        facts = f"It runs below its highest mode, {_in_words(report, top)}."
        if (near := nearest(found, speed)) is not top:
            facts += f" The nearest is {_in_words(report, near)}."
    else:
        facts = f"It runs at {report.text(times)} times its highest mode, {_in_words(report, top)}."
    if status == "pass":
        report.check(*_ROCKING, status, f"{facts} {rules.CLEAR:g} times is enough.")
        return
    if report.texts.get("side_rate"):
        report.cured_by[_ROCKING[0]] = "operating_frequency"  # the two rates must fall together
    effect = "That mode is poorly isolated" if status == "warn" else "That amplifies the vibration"
    cure = _cures.for_rocking(report, machine, mount, speed, highest, is_chosen)
    report.check(*_ROCKING, status, f"{facts} {effect}: aim for {rules.CLEAR:g} times. {cure}")


def _in_words(report: Report, mode: Mode) -> str:
    return f"{report.limit(own.MODE(mode.frequency), 'operating_frequency')}, where it {mode.kind}"
