"""What a replacement for this compression spring must do, and the room that it has."""

from calculators import variables as v
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Points
from calculators.catalog.compression_spring._analysis import Analysis
from calculators.forms import _replacement
from calculators.forms._replacement import by_forces, in_figures
from calculators.forms.base import CalculatorForm
from calculators.physics import coil, loading
from calculators.report import Report
from calculators.units import measures
from calculators.variables import Known


def offer(form: CalculatorForm, report: Report, found: Analysis, L0: Known) -> None:
    """Without a load, it must bear what this one safely does."""
    shape = found.shape
    forces = [point.force for point in found.points]
    if not found.working and found.safe_force:
        forces = [in_figures(report, found.safe_force, up=False)]
    lengths = (v.LENGTHS[1](L0 - loading.deflection(force, shape.rate)) for force in forces)
    points = [
        (force, length if measures.LENGTH.holds(length) else None)
        for force, length in zip(forces, lengths, strict=True)
    ]
    values = {**by_forces(shape.rate, points)}
    if not values.keys() & {"length_1", "length_2"}:
        values["max_free_length"] = L0
    values["max_outer_diameter"] = in_figures(report, shape.outer_at_solid, up=True)
    if form.chosen("guide") == "rod":
        values["min_inner_diameter"] = shape.bore
    _replacement.offer(form, report, "compression", shape.spring_index, values)


def offer_without_a_rate(form: CalculatorForm, report: Report, given: Coil, work: Points) -> None:
    """The search then asks for it."""
    d, D = given.diameters(Report(report.system))  # the working has these steps already
    values = {**by_forces(None, [(force, None) for force, _ in work.each if force is not None])}
    if given.free_length:
        values["max_free_length"] = given.free_length
    values["max_outer_diameter"] = v.OUTER_DIAMETER(D + d)
    _replacement.offer(form, report, "compression", coil.spring_index(D, d), values)
