"""Whether the suspension rests within its travel, and at its target."""

from calculators.catalog.ride_height import _words
from calculators.catalog.ride_height._outcome import Stance
from calculators.catalog.ride_height._target import Target
from calculators.physics.arithmetic import at_least
from calculators.report import Report
from calculators.variables import Known

TRAVEL = ("travel", "Travel")
TARGET = ("target", "Target sag")
_NO_GAP = 1e-6
"""In m. A smaller one comes from rounding."""


def travel(
    report: Report, stance: Stance, available: Known | None, when: str, for_target: float | None
) -> None:
    """`when` starts each sentence. `for_target` is the preload that the target would leave."""
    sag = stance.sag
    if sag is not None and available and at_least(sag, available):
        message = (
            f"{when} it rests on its bump stop: the sag would be {_words.size(report, sag)}, "
            f"and the travel is {report.text(available)}. Use a stiffer spring, or more preload."
        )
        report.check(*TRAVEL, "fail", message)
    elif sag is not None and sag <= 0:
        message = (
            f"{when} it is topped out, so the wheel cannot drop into a dip. "
            "Use less preload, or a softer spring."
        )
        _warn(report, message, "it is topped out")
    elif gap := _gap(report, for_target):
        message = (
            f"The target would leave the spring loose by {gap} when topped out. "
            "Use a softer spring, or a helper spring."
        )
        _warn(report, message, "the target would leave the spring loose")
    elif gap := _gap(report, stance.preload):
        message = (
            f"{when} the spring is loose by {gap} when topped out. "
            "Use a softer or longer spring, or a helper spring to keep it seated."
        )
        _warn(report, message, "the spring comes loose when topped out")
    elif sag is None or not available:
        lacking = [name for name, value in (("sag", sag), ("travel", available)) if value is None]
        report.not_checked(*TRAVEL, f"it needs the {' and the '.join(lacking)}.")
    else:
        message = (
            f"{when} it has {_words.size(report, available - sag)} left for bumps, "
            f"and {_words.size(report, sag)} for dips."
        )
        report.check(*TRAVEL, "pass", message)


def _warn(report: Report, message: str, headline: str) -> None:
    """The headline names which of several faults it is."""
    name, _ = TRAVEL
    report.meanings = {**report.meanings, name: report.meanings[name]._replace(warns=headline)}
    report.check(*TRAVEL, "warn", message)


def _gap(report: Report, preload: float | None) -> str:
    """Empty if there is none."""
    if preload is None or preload >= -_NO_GAP:
        return ""
    return _words.size(report, preload)


def target(report: Report, stance: Stance, wanted: Target, when: str) -> None:
    pairs = (
        ("laden", stance.sag, wanted.target_sag),
        ("unladen", stance.unladen_sag, wanted.target_unladen_sag),
    )
    misses = []
    hits = []
    for name, sag, goal in pairs:
        if sag is None or goal is None:
            continue
        if wanted.is_met(sag, goal):
            hits.append(name)
        else:
            off = max(sag, 0) - goal
            misses.append(
                f"the {name} sag is {_words.size(report, off)} {'over' if off > 0 else 'under'}"
            )
    if misses:
        report.check(*TARGET, "warn", f"{when} {' and '.join(misses)} the target.")
    elif hits:
        are = "sags are" if len(hits) > 1 else "sag is"
        report.check(*TARGET, "pass", f"{when} the {' and '.join(hits)} {are} near enough.")
