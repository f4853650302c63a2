"""What can be checked without the count of coils: the stress, and what rests on it alone."""

from calculators import variables as v
from calculators._checks import buckling, fatigue, geometry, one_load, room, static, uncounted
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Points
from calculators._inputs.wire import Wire
from calculators.report import Missing, Report


def answer(report: Report, given: Coil, wire: Wire, work: Points, demands: Demands) -> None:
    d, D = given.diameters(report)
    if any(length for _, length in work.each):
        name = "total_coils" if given.counted == "total" else "active_coils"
        raise Missing(name, f"Enter the {name.replace('_', ' ')}: a length’s force depends on it.")
    G = wire.need(v.SHEAR_MODULUS)
    C = geometry.spring_index(report, d, D)
    uncounted.likely_rate(report, given, G, d, D)
    coils = uncounted.one_turn(static.stress_factor(report, demands, C), G, d, D, C)
    forces = {n: force for n, (force, _) in enumerate(work.each) if force is not None}
    stresses = [coils.derive_stress(report, v.STRESSES[n], force) for n, force in forces.items()]
    report.give(*stresses, C)

    working = max(forces.values(), default=None)
    Sut, *limits = one_load.judge(report, wire, demands, coils, working)
    report.give(*limits)
    cycle = fatigue.in_coils(report, wire, demands, Sut, stresses if working else [])
    fatigue.verdict(report, demands, cycle)
    for check in (room.CHECK, static.AT_SOLID, buckling.CHECK, ("separation", "Surge")):
        report.not_checked(*check, "enter the count of coils, the rate or the solid length.")
    report.carried = None
