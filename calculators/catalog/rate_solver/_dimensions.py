"""The rate formula, solved for whichever of its five variables is not given."""

from calculators import variables as v
from calculators._checks import geometry
from calculators._inputs.coil import Coil
from calculators._inputs.wire import Wire
from calculators.physics import coil, solver
from calculators.physics.arithmetic import at_least
from calculators.report import InputError, Report
from calculators.units import measures
from calculators.variables import Known


def solve(
    report: Report, given: Coil, wire: Wire, unknown: str, k: Known | None
) -> tuple[Known, Known, Known, Known, Known]:
    """k, G, d, D and Na."""
    if k and unknown == "shear_modulus":
        d, D = given.diameters(report)
        Na = given.active(report)
        G = report.derive(v.SHEAR_MODULUS, solver.shear_modulus, k, d, D, Na)
        geometry.require_possible(report, G, measures.SHEAR_MODULUS)
        return k, G, d, D, Na

    G = wire.need(v.SHEAR_MODULUS)
    if k is None:
        d, D = given.diameters(report)
        Na = given.active(report)
        return report.derive(v.RATE, coil.rate, G, d, D, Na), G, d, D, Na

    if unknown == "active_coils":
        d, D = given.diameters(report)
        return k, G, d, D, geometry.coils_for(report, k, G, d, D)

    Na = given.active(report)
    if unknown == "coil_diameter":
        d = given.need("wire_diameter")
        D = report.derive(v.MEAN_DIAMETER, solver.mean_diameter, k, G, d, Na)
        _require_hole(d, D)
        geometry.require_possible(report, D, measures.DIAMETER)
        return k, G, d, D, Na

    d = _wire(report, given, k, G, Na)
    _require_hole(d, mean_diameter(given, d))
    geometry.require_possible(report, d, measures.WIRE)
    return k, G, d, given.mean_diameter(report, d), Na


def _wire(report: Report, given: Coil, k: Known, G: Known, Na: Known) -> Known:
    if given.spring_index and not given.coil_diameter:
        return report.derive(v.WIRE_DIAMETER, solver.wire_at_index, k, G, given.spring_index, Na)
    held = given.need("coil_diameter")
    where = given.measured_at
    if where == "mean":
        return report.derive(v.WIRE_DIAMETER, solver.wire_diameter, k, G, held, Na)
    find = solver.wire_diameter_in_outer if where == "outer" else solver.wire_diameter_on_inner
    d = report.state(
        v.WIRE_DIAMETER(find(k, G, held, Na)),
        f"Found by bisection, as the mean diameter moves with the wire when the {where} one is "
        "held. The next step checks it.",
    )
    report.derive(v.RATE, coil.rate, G, d, v.MEAN_DIAMETER(mean_diameter(given, d)), Na)
    return d


def mean_diameter(given: Coil, d: float) -> float:
    if given.spring_index and not given.coil_diameter:
        return given.spring_index * d
    wires = {"mean": 0, "outer": -1, "inner": 1}[given.measured_at]
    return given.need("coil_diameter") + wires * d


def rate_with_wire(given: Coil, G: float, d: float, Na: float) -> float | None:
    """The rate with another wire and the measured diameter held, if that leaves a hole."""
    D = mean_diameter(given, d)
    return coil.rate(G, d, D, Na) if d < D else None


def _require_hole(d: float, D: float) -> None:
    if at_least(d, D):
        raise InputError(
            "rate",
            "No spring with these dimensions is so stiff: the wire would fill the coil. "
            "Check the rate’s unit, or use fewer coils.",
        )
