"""Whether the machine stands on its mounts, in words."""

from calculators import variables as v
from calculators.catalog.machine_mounts import _cures, _loads
from calculators.catalog.machine_mounts import _variables as own
from calculators.catalog.machine_mounts._loads import Loads
from calculators.physics import _mount_design, _mounts
from calculators.physics._mounts import Machine, Mount
from calculators.physics._rules import mounts as rules
from calculators.physics._rules.mounts import Stance
from calculators.report import Report

CHECK = ("stability", "Stability")
_WAYS = ("end to end", "side to side")
_SPANS = ("span_length", "span_width")
_SIDEWAYS = "side_rate coil_diameter free_length"


def judge(
    report: Report, machine: Machine, mount: Mount, loads: Loads, is_chosen: bool, is_solid: bool
) -> Stance:
    """On solid coils the rates mean nothing, so only a fall is worth a word."""
    shares = _tipping_shares(report, machine, mount, loads)
    stance = rules.stance(machine, mount)
    if is_solid and stance.stands:
        return stance
    way = shares.index(max(shares))
    faults = []
    if stance not in (Stance.STEADY, Stance.BUCKLES):
        cure = _cures.for_standing(report, machine, mount, is_chosen)
        faults.append(f"{_fault(report, machine, mount, stance, way)} {cure}")
        report.cured_by[CHECK[0]] = _inputs(machine, stance, way)
    if not rules.is_firm_sideways(mount):
        faults.append(_soft_sideways(report, mount, stance))
        report.cured_by.setdefault(CHECK[0], _SIDEWAYS)
    if faults:
        report.check(*CHECK, "warn" if stance.stands else "fail", " ".join(faults))
    else:
        report.check(*CHECK, "pass", f"It stands firmly. {_righting(report, shares[way], way)}")
    return stance


def _tipping_shares(report: Report, machine: Machine, mount: Mount, loads: Loads) -> list[float]:
    h = own.CENTRE_HEIGHT(machine.centre_height)
    if mount.length:
        h = report.derive(own.LEVER, _mounts.lever, h, own.LOADED_LENGTH(mount.length))
    n = own.SPRINGS(machine.springs)
    k = own.RATE(mount.rate)
    return [
        report.derive(variable, _mounts.tipping_share, loads.weight, h, n, k, arm)
        for variable, arm in zip(own.TIPPING, loads.arms, strict=True)
    ]


def _inputs(machine: Machine, stance: Stance, way: int) -> str:
    """Those that can mend it by themselves."""
    if stance in (Stance.TOP_HEAVY, Stance.FALLS):
        return f"{_SPANS[way]} centre_height"
    if not machine.centre_y:
        return "centre_x span_length"
    if not machine.centre_x:
        return "centre_y span_width"
    return ""


def _righting(report: Report, share: float, way: int) -> str:
    if not share:
        return "Its centre of mass is level with the mounts, so its weight cannot tip it."
    return (
        f"Tilted {_WAYS[way]}, the mounts right it {report.text(1 / share)} times as hard as its "
        f"weight tips it. It should be at least {1 / rules.MOST_TIPPING:g} times."
    )


def _fault(report: Report, machine: Machine, mount: Mount, stance: Stance, way: int) -> str:
    if stance is Stance.FALLS:
        return f"It falls over, {_WAYS[way]}: its weight tips it harder than the mounts right it."
    if stance is Stance.TOP_HEAVY:
        share = _mounts.tipping_shares(machine, mount)[way]
        return f"It is top-heavy. {_righting(report, share, way)}"
    leaning = _mounts.leaning_loads(machine, mount)
    least = min(leaning)
    name = _loads.names(machine.springs)[leaning.index(least)]
    found = "lifts off"
    if stance is Stance.NEARLY_LIFTS:
        found = f"keeps a load of only {report.text(v.FORCE(least))}"
    fault = f"Its centre of mass is off the middle. So it leans, and the mount “{name}” {found}."
    if stance is Stance.LIFTS and min(_mounts.loads(machine)) > 0:
        return f"{fault} The loads shown are those of the level machine."
    return fault


def _soft_sideways(report: Report, mount: Mount, stance: Stance) -> str:
    times = _mount_design.SLENDEREST
    squat = f"Use a wider or shorter coil: a free length within {times} diameters is firm."
    if stance is Stance.BUCKLES:
        return f"The coils fall over sideways under this load. {squat}"
    least = own.SIDE_RATE(rules.LEAST_SIDE_SHARE * mount.rate)
    found = (
        f"The mounts are soft sideways, with {report.text(own.SIDE_RATE(mount.side_rate))}. "
        f"They should have {report.limit(least, 'side_rate', rounded='up')}, half their rate."
    )
    return f"{found} {squat if mount.length else 'Use wider mounts, or add side stops.'}"
