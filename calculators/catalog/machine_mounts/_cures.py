"""The figures with which a machine would stand firmly, or run clear of its modes."""

from math import isfinite

from calculators import variables as v
from calculators.catalog.machine_mounts import _variables as own
from calculators.physics import _mount_design as design
from calculators.physics._mounts import Machine, Mount
from calculators.physics._rules import mounts as rules
from calculators.report import Report, Rounding

_NO_RATE = (
    "At this speed, mounts that are soft enough would not hold it upright. "
    "Put it on a wide, heavy base, and enter the two as one machine."
)


def for_standing(report: Report, machine: Machine, mount: Mount, is_chosen: bool) -> str:
    """Stiffer mounts are no cure while the page chooses them: it has tried that."""
    if report.goal is not None:
        return ""
    cures = [_wider(report, machine, design.widened(machine, mount))]
    if height := design.steady_height(machine, mount):
        cures.append(_lower(report, height))
    if is_chosen and isfinite(rate := design.steady_rate(machine, mount)):
        stiffer = mount.with_rate(rate)
        firm = stiffer._replace(side_rate=max(stiffer.side_rate, rules.LEAST_SIDE_SHARE * rate))
        cures.append(f"use stiffer {_mounts(report, firm, 'up')}")
    return _either(cures)


def for_rocking(
    report: Report, machine: Machine, mount: Mount, speed: float, highest: float, is_chosen: bool
) -> str:
    """While the page chooses the mounts, it finds their rate anew for any other change."""
    if report.goal is not None:
        return ""
    cures = []
    if found := design.softer(machine, mount, speed):
        stance, softer = found
        steps = [] if stance is machine else [_wider(report, machine, stance)]
        if is_chosen or not steps:
            steps.append(f"use softer {_mounts(report, softer, 'down')}")
        cures.append(" and ".join(steps))
    if height := design.clear_height(machine, mount, speed):
        cures.append(_lower(report, height))
    last_resort = "" if cures else _NO_RATE
    if is_chosen:
        slowest = v.MIN_OPERATING(rules.CLEAR * highest)
        cures.append(f"run above {report.limit(slowest, 'operating_frequency', rounded='up')}")
    return f"{_either(cures)} {last_resort}".strip()


def _mounts(report: Report, mount: Mount, rounded: Rounding) -> str:
    words = f"mounts of {report.limit(own.RATE(mount.rate), 'rate', rounded=rounded)}"
    if not (mount.length or report.texts.get("side_rate")):
        return words  # its side rate follows the rate
    side = report.limit(own.SIDE_RATE(mount.side_rate), "side_rate", "rate", rounded=rounded)
    return f"{words} with a side rate of {side}"


def _wider(report: Report, machine: Machine, wider: Machine) -> str:
    spans = []
    if wider.span_length > machine.span_length:
        length = report.limit(own.SPAN_LENGTH(wider.span_length), "span_length", rounded="up")
        spans.append(f"{length} along")
    if wider.span_width > machine.span_width:
        width = report.limit(own.SPAN_WIDTH(wider.span_width), "span_width", rounded="up")
        spans.append(f"{width} across")
    return f"widen the span to {' and '.join(spans)}"


def _lower(report: Report, height: float) -> str:
    lowered = report.limit(own.CENTRE_HEIGHT(height), "centre_height", rounded="down")
    return f"bring the centre of mass down to {lowered}"


def _either(cures: list[str]) -> str:
    sentence = ", or ".join(cures)
    return sentence and f"{sentence[0].upper()}{sentence[1:]}."
