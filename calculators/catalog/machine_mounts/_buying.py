"""What to buy for a machine that has no mounts yet, and what to ask of the design search."""

from calculators.catalog.machine_mounts import _variables as own
from calculators.catalog.machine_mounts._loads import Loads
from calculators.physics import _mount_design
from calculators.physics._mounts import Machine, Mount
from calculators.physics._search.figures import rounded
from calculators.report import Report
from calculators.units.quantities import LENGTH
from calculators.variables import Known

_HIGH_INDEX = "18"


def rate(report: Report, machine: Machine, speed: Known, isolating: Known) -> Known:
    """`isolating` is the stiffest that reaches the target isolation."""
    k = own.RATE(_mount_design.rate_to_buy(machine, speed, isolating))
    remark = "The stiffest that isolates and clears all six modes, unless it needs more to stand."
    note = (
        f"For the bounce alone, {report.text(isolating)} would do. The rate to buy also allows "
        "for the other five modes, for a steady stance and for a mount’s tolerance."
    )
    softest = _mount_design.steady_rate(machine, Mount(k, k))
    if 0 < softest < k:
        least = report.limit(own.RATE(softest), rounded="up")
        note += f" Softer mounts do too, down to {least}."
    report.notes.append(note)
    return report.state(k, remark)


def headline(report: Report, machine: Machine, loads: Loads, k: Known) -> tuple[str, str]:
    each = "each for" if loads.largest is loads.mean else "for up to"
    return f"Buy {machine.springs}, {each} {report.text(loads.largest)}", report.text(k)


def room_for_a_coil(report: Report, loads: Loads, k: Known) -> dict[str, str]:
    """The search's limits within which every coil is firm sideways, in round figures."""
    unit = LENGTH.own[report.system]
    least = _mount_design.least_bore(loads.largest, k)
    bore = unit.number(float(rounded(least, unit.size, up=True, figures=2)))
    limits = {
        "min_inner_diameter": f"{bore:g}",
        "max_free_length": f"{_mount_design.SLENDEREST * bore:g}",
    }
    if _mount_design.is_loosely_wound(loads.largest, k):
        limits["max_index"] = _HIGH_INDEX
    return limits
