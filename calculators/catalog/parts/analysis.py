"""The numbers of a form's compression spring."""

from calculators._given.coil import Coil
from calculators._given.duty import Demands, Duty, Points
from calculators.catalog._shared.fatigue import Fatigue as Fatigue
from calculators.catalog._shared.static import Point as Point
from calculators.catalog._shared.static import Static as Static
from calculators.catalog.compression_spring import _analysis
from calculators.catalog.compression_spring._analysis import Analysis as Analysis
from calculators.catalog.compression_spring._analysis import Motion as Motion
from calculators.catalog.compression_spring._analysis import Shape as Shape
from calculators.catalog.compression_spring._analysis import Stability as Stability
from calculators.forms.material import MaterialInputs
from calculators.report import Report


def analyse(form: MaterialInputs, report: Report) -> Analysis:
    coil, points, wire = form.hand_over(Coil), form.hand_over(Points), form.wire.in_service(report)
    return _analysis.analyse(
        report, coil, wire, points, form.hand_over(Demands), form.hand_over(Duty)
    )
