"""The figures with which a machine would stand firmly, or run clear of its modes."""

from math import isfinite

from calculators import variables as v
from calculators.catalog.machine_mounts import _variables as own
from calculators.physics import _mount_design as design
from calculators.physics._mounts import Machine, Mount
from calculators.physics._rules import mounts as rules
from calculators.report import Report


def for_standing(report: Report, machine: Machine, mount: Mount, is_chosen: bool) -> str:
    """Stiffer mounts are no cure while the page chooses them: it has tried that."""
    if report.goal is not None:
        return ""
    cures = [_wider(report, machine, design.widened(machine, mount))]
    if height := design.steady_height(machine, mount):
        cures.append(_lower(report, height))
    if is_chosen and isfinite(rate := design.steady_rate(machine, mount)):
        cures.append(f"use mounts of {report.limit(own.RATE(rate), 'rate', rounded='up')} or more")
    return _either(cures)


def for_rocking(
    report: Report, machine: Machine, mount: Mount, speed: float, highest: float, is_chosen: bool
) -> str:
    if report.goal is not None:
        return ""
    cures = []
    if found := design.softer(machine, mount, speed):
        stance, softer = found
        steps = [] if stance is machine else [_wider(report, machine, stance)]
        if is_chosen or not steps:
            steps.append(_softer(report, softer))
        cures.append(" and ".join(steps))
    if height := design.clear_height(machine, mount, speed):
        cures.append(_lower(report, height))
    slowest = v.MIN_OPERATING(rules.CLEAR * highest)
    cures.append(f"run above {report.limit(slowest, 'operating_frequency', rounded='up')}")
    if len(cures) == 1:
        return f"{_either(cures)} A slower machine needs a wide, heavy base under it."
    return _either(cures)


def _softer(report: Report, mount: Mount) -> str:
    words = f"use softer mounts of {report.limit(own.RATE(mount.rate), 'rate', rounded='down')}"
    if mount.side_rate == mount.rate:
        return words
    side = report.limit(own.SIDE_RATE(mount.side_rate), "side_rate", "rate", rounded="down")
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
    return f"{sentence[0].upper()}{sentence[1:]}."
