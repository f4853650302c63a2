"""Keeps released names alive. The work is done in `compression_spring._analysis`."""

from calculators._checks.buckling import Stability as Stability
from calculators._checks.fatigue import Fatigue as Fatigue
from calculators._checks.static import Point as Point
from calculators._checks.static import Static as Static
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Duty, Points
from calculators.catalog.compression_spring import _analysis
from calculators.catalog.compression_spring._analysis import Analysis as Analysis
from calculators.catalog.compression_spring._analysis import Motion as Motion
from calculators.catalog.compression_spring._analysis import Shape as Shape
from calculators.forms.material import MaterialInputs
from calculators.report import Report


def analyse(form: MaterialInputs, report: Report) -> Analysis:
    coil = form.hand_over(Coil)
    points = form.hand_over(Points)
    wire = form.wire.in_service(report)
    return _analysis.analyse(
        report, coil, wire, points, form.hand_over(Demands), form.hand_over(Duty)
    )
