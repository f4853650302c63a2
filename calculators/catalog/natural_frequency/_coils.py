"""What the load does to the coils themselves."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import one_load
from calculators._checks.coils import PlainCoils
from calculators._inputs.arrangement import Arrangement
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.natural_frequency import _variables as own
from calculators.physics import arrangement, coil
from calculators.physics._rules.static import beyond_any_material
from calculators.report import Report
from calculators.variables import Known

_MAY_MOVE_LEVEL = "Ignore this if the mass moves level, so that the spring bears no weight."


class Body(NamedTuple):
    wire_diameter: Known
    mean_diameter: Known
    active_coils: Known
    spring_index: Known
    rate: Known
    active_mass: Known


def strength(
    report: Report,
    body: Body,
    wire: Wire,
    demands: Demands,
    linkage: Arrangement,
    weight: Known,
    is_mount: bool,
) -> None:
    """Only a mount surely carries the weight, so only a mount can fail."""
    d, D, Na, C, k, _ = body
    force = own.SPRING_LOAD(weight)
    if linkage.springs != 1.0 or linkage.motion_ratio != 1.0:
        shares = linkage.springs, linkage.motion_ratio
        force = report.derive(own.SPRING_LOAD, arrangement.force_on_one, weight, *shares)
    coils = PlainCoils(report.derive(v.WAHL_FACTOR, coil.wahl_factor, C), D, d, C, Na, k)
    report.give(force, stress := coils.derive_stress(report, v.STRESS, force))
    if wire.get(v.TENSILE_STRENGTH) or beyond_any_material(stress):
        doubt = "" if is_mount else _MAY_MOVE_LEVEL
        one_load.judge(report, wire, demands, coils, force, doubt)
        one_load.offer_set_removed(report, wire, demands, coils, force)
    else:
        reason = wire.why_no_strength(report.system)
        report.notes.append(f"The strength under the weight is left out: {reason}")
