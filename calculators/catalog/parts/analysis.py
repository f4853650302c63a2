"""The numbers of a form's compression spring."""

from calculators._given.coil import Coil
from calculators._given.duty import Duty
from calculators.catalog.compression_spring import _analysis
from calculators.catalog.compression_spring._analysis import Analysis as Analysis
from calculators.catalog.compression_spring._analysis import Fatigue as Fatigue
from calculators.catalog.compression_spring._analysis import Motion as Motion
from calculators.catalog.compression_spring._analysis import Point as Point
from calculators.catalog.compression_spring._analysis import Shape as Shape
from calculators.catalog.compression_spring._analysis import Stability as Stability
from calculators.catalog.compression_spring._analysis import Static as Static
from calculators.forms.material import MaterialInputs
from calculators.report import Report


def analyse(form: MaterialInputs, report: Report) -> Analysis:
    coil, work, duty = form.hand_over(Coil), form.hand_over(_analysis.Work), form.hand_over(Duty)
    return _analysis.analyse(report, coil, form.wire, work, duty)
