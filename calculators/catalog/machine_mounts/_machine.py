"""The machine as it was described, and the rigid body that the formulas take."""

from typing import NamedTuple

from calculators.catalog.machine_mounts import _variables as own
from calculators.physics import _mounts
from calculators.physics._mounts import Machine
from calculators.physics.arithmetic import at_least
from calculators.report import InputError, Offer, Report
from calculators.variables import Known

COUNTS = (4, 6, 8, 10, 12)
_ROUGHLY = 1.05
"""Inertias from a data sheet are rounded."""


class Box(NamedTuple):
    attached_mass: Known
    machine_length: Known
    machine_width: Known
    machine_height: Known
    springs: Known
    span_length: Known
    span_width: Known
    centre_x: Known
    centre_y: Known
    centre_height: Known | None = None
    roll_inertia: Known | None = None
    pitch_inertia: Known | None = None
    yaw_inertia: Known | None = None

    @property
    def is_centred(self) -> bool:
        return not (self.centre_x or self.centre_y)


def rigid_body(report: Report, box: Box) -> Machine:
    return Machine(
        mass=box.attached_mass,
        inertias=_inertias(report, box),
        springs=_count(box.springs),
        span_length=box.span_length,
        span_width=box.span_width,
        centre_height=_centre_height(report, box),
        centre_x=box.centre_x,
        centre_y=box.centre_y,
    )


def _count(springs: Known) -> int:
    count = round(springs)
    if count in COUNTS:
        return count
    if count < COUNTS[0]:
        cause = "This page needs a mount at each of four corners."
    elif count > COUNTS[-1]:
        cause = "A machine on so many mounts is seldom rigid."
    else:
        cause = "The mounts stand in two equal rows, so their number must be even."
    nearest = sorted(COUNTS, key=lambda each: abs(each - count))[:2]
    offers = [Offer(f"Use {each} mounts", {"springs": str(each)}) for each in sorted(nearest)]
    raise InputError("springs", f"{cause} Use 4, 6, 8, 10 or 12.", offers)


def _centre_height(report: Report, box: Box) -> Known:
    if box.centre_height is None:
        return report.derive(own.CENTRE_HEIGHT, _mounts.half_way, box.machine_height)
    if not at_least(box.machine_height, box.centre_height):
        raise InputError(
            "centre_height",
            f"This is above the top of the machine, which is {report.text(box.machine_height)} "
            "high. Measure both from the top of the mounts, with any frame.",
        )
    return box.centre_height


def _inertias(report: Report, box: Box) -> tuple[float, float, float]:
    if box.roll_inertia and box.pitch_inertia and box.yaw_inertia:
        _require_a_real_body(report, [box.roll_inertia, box.pitch_inertia, box.yaw_inertia])
    M = box.attached_mass
    a = box.machine_length
    b = box.machine_width
    c = box.machine_height
    return (
        box.roll_inertia or report.derive(own.ROLL_INERTIA, _mounts.box_inertia, M, b, c),
        box.pitch_inertia or report.derive(own.PITCH_INERTIA, _mounts.box_inertia, M, a, c),
        box.yaw_inertia or report.derive(own.YAW_INERTIA, _mounts.box_inertia, M, a, b),
    )


def _require_a_real_body(report: Report, inertias: list[Known]) -> None:
    least, middle, largest = sorted(inertias)
    if largest > _ROUGHLY * (least + middle):
        both = report.text(largest.variable(least + middle))
        raise InputError(
            largest.variable.name,
            f"No body has one inertia above the sum of the other two, here {both}. "
            "Take all three about the centre of mass, in the same unit.",
        )
