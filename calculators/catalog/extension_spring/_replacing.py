"""What a replacement for this extension spring must do, and the room that it has."""

from calculators import variables as v
from calculators._checks.static import Point
from calculators.catalog.extension_spring._body import Body
from calculators.forms import _replacement
from calculators.forms._replacement import by_forces, in_figures
from calculators.forms.base import CalculatorForm
from calculators.physics import extension, loading
from calculators.physics.arithmetic import at_least
from calculators.report import Report
from calculators.variables import Known


def offer(
    form: CalculatorForm, report: Report, body: Body, points: list[Point], largest: Known | None
) -> None:
    """Without a load, it must bear what this one safely does. `largest` has no margin."""
    Fi = body.initial_tension
    inside = v.FREE_LENGTH(extension.free_length(body.length, body.hook_length))
    forces = [point.force for point in points]
    if not any(forces) and largest:
        forces = [in_figures(report, v.FORCE(largest / form.known("safety_factor")), up=False)]

    def length_at(force: float) -> Known | None:
        """A force that leaves the coils closed has no length of its own."""
        if not at_least(force, Fi):
            return None
        return v.LENGTHS[1](inside + max(loading.extension(force, Fi, body.rate), 0))

    values = {**by_forces(body.rate, [(force, length_at(force)) for force in forces])}
    if "length_1" not in values:
        values["max_free_length"] = inside
    values["max_outer_diameter"] = v.OUTER_DIAMETER(body.D + body.d)
    _replacement.offer(form, report, "extension", body.spring_index, values)
