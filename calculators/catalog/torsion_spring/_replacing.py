"""What a replacement for this torsion spring must do, and the room that it has."""

from math import degrees, radians

from calculators import variables as v
from calculators.catalog.torsion_spring import _variables as own
from calculators.catalog.torsion_spring._winding import Point, Wound
from calculators.forms import _replacement
from calculators.forms._replacement import in_figures
from calculators.forms.base import CalculatorForm
from calculators.physics import loading, torsion
from calculators.report import Report
from calculators.variables import Known


def offer(
    form: CalculatorForm, report: Report, spring: Wound, points: list[Point], largest: Known | None
) -> None:
    """Without a load, it must bear what this one safely does. `largest` has no margin."""
    moments = sorted(point.moment for point in points)
    if not any(moments):
        safe = largest and own.MAX_MOMENT(largest / form.known("safety_factor"))
        moments = [in_figures(report, safe, up=False)] if safe else []
    values: dict[str, Known | None] = {"moment_2": None, "angular_rate": spring.rate}
    angle = 0.0
    if moments:
        angle = own.ANGLES[1](loading.deflection(moments[-1], spring.rate))
        values = {"moment_2": moments[-1], "angle_2": angle}
    if len(moments) > 1:
        values["moment_1"] = moments[0]
    if form.optional("body_coils"):  # a count from a length is too rough for the legs
        between = round(degrees(torsion.leg_angle(spring.body_coils)), 1)
        values["leg_angle"] = own.LEG_ANGLE(radians(between))
    turns = torsion.body_turns(angle, spring.body_coils, spring.active_coils)
    wound = max(spring.length, torsion.wound_length(spring.d, spring.body_coils, turns))
    values["max_body_length"] = in_figures(report, v.BODY_LENGTH(wound), up=True)
    values["max_outer_diameter"] = v.OUTER_DIAMETER(spring.D + spring.d)
    _replacement.offer(form, report, "torsion", spring.spring_index, values)
