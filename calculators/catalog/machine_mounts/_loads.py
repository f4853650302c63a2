"""The load on each mount, and how far it sags."""

from typing import NamedTuple

from calculators._checks.isolation import GRAVITY
from calculators.catalog.machine_mounts import _variables as own
from calculators.catalog.machine_mounts._machine import Box
from calculators.physics import _mounts, loading
from calculators.physics._mounts import Machine, Mount
from calculators.physics.arithmetic import product, ratio
from calculators.report import Cell, Report, Table
from calculators.variables import Known

_ROWS = ("Front", "Back")
_PLACES = {2: ("left", "right"), 3: ("left", "middle", "right")}
_NOTICEABLE = 1.01


class Loads(NamedTuple):
    weight: Known
    arms: tuple[Known, Known]
    mean: Known
    largest: Known
    each: list[float]
    """In the order of the machine's `places`."""


def find(report: Report, box: Box, machine: Machine) -> Loads:
    n = box.springs
    W = report.derive(own.WEIGHT, product, box.attached_mass, GRAVITY)
    rx = report.derive(own.ARM_ALONG, _mounts.arm_along, box.span_length, n)
    ry = report.derive(own.ARM_ACROSS, _mounts.arm_across, box.span_width)
    each = _mounts.loads(machine)
    if box.is_centred:
        load = report.derive(own.EACH_LOAD, ratio, W, n)
        return Loads(W, (rx, ry), load, load, each)
    mean = report.derive(own.MEAN_LOAD, ratio, W, n)
    # The corner nearest the centre of mass bears the most.
    along = own.CENTRE_X(abs(box.centre_x)), own.X(box.span_length / 2), rx
    across = own.CENTRE_Y(abs(box.centre_y)), own.Y(box.span_width / 2), ry
    largest = report.derive(own.LARGEST_LOAD, _mounts.load, W, n, *along, *across)
    return Loads(W, (rx, ry), mean, largest, each)


def sags(report: Report, loads: Loads, k: Known) -> tuple[Known, Known | None]:
    """The mean one, and the largest if they differ."""
    if loads.largest is loads.mean:
        return report.derive(own.SAG, loading.deflection, loads.mean, k), None
    return (
        report.derive(own.MEAN_SAG, loading.deflection, loads.mean, k),
        report.derive(own.LARGEST_SAG, loading.deflection, loads.largest, k),
    )


def names(springs: int) -> list[str]:
    """In the order of the machine's `places`.

    >>> names(4)
    ['Front left', 'Back left', 'Front right', 'Back right']
    """
    in_a_row = springs // 2
    places = _PLACES.get(in_a_row) or [str(n + 1) for n in range(in_a_row)]
    return [f"{row} {place}" for place in places for row in _ROWS]


def give_each(report: Report, machine: Machine, loads: Loads, k: Known, sag: Known) -> None:
    """`sag` is the mean one. A table only where the mounts differ."""
    can_be_level = min(loads.each) > 0
    report.data["mounts"] = []
    rows: list[list[Cell]] = []
    each = zip(names(machine.springs), machine.places, loads.each, strict=True)
    for name, (x, y), load in each:
        own_sag = loading.deflection(load, k)
        level_rate = load / sag if can_be_level else None
        report.data["mounts"].append(
            {"x": x, "y": y, "load": load, "sag": own_sag, "rate": level_rate}
        )
        rows.append(
            [
                name,
                own.EACH_LOAD(load),
                own.SAG(own_sag) if load >= 0 else "Lifts off",
                own.RATE(level_rate) if level_rate else "None",
            ]
        )
    if loads.largest is not loads.mean:
        columns = ("From the left", "Load", "Sag", "Rate to be level")
        report.tables.append(Table("Each mount", columns, rows))


def note_the_lean(report: Report, machine: Machine, mount: Mount, loads: Loads) -> None:
    """For a machine that stands."""
    if loads.largest is loads.mean:
        return
    note = "On equal mounts it leans."
    leaning = max(_mounts.leaning_loads(machine, mount))
    if leaning > _NOTICEABLE * loads.largest:
        largest = report.text(own.LARGEST_LOAD(leaning))
        note += f" That shifts its weight further, and raises the largest load to {largest}."
    report.notes.append(
        f"{note} Level it with shims, or with the rates in the table. The loads shown are those "
        "of the level machine, and the modes those on equal mounts."
    )
