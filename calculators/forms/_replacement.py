"""“Find a replacement”: the design search, opened with a spring's rate, loads and room."""

from collections.abc import Mapping, Sequence
from math import ceil

from calculators import variables as v
from calculators.forms._origins import EXAMPLE, TYPED
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value
from calculators.physics import coil
from calculators.physics._search.figures import rounded
from calculators.report import Link, Report
from calculators.units import measures
from calculators.units.formatting import typed
from calculators.variables import Known

_KEPT = {
    *("temperature", "operating_frequency", "separation", "safety_factor", "design_life"),
    *("fatigue_method", "rules", "shot_peened", "set_removed", "guide", "end_type"),
    *("end_condition", "hook_type", "arbor_diameter", "leg_1", "leg_2", "friction"),
}
"""The inputs that mean the same in the search."""
_ALIKE = 1e-3
"""Two forces that differ by less than this share give no rate worth having."""

Values = Mapping[str, Known | None]
"""By the name of the search's input."""


def in_figures(report: Report, value: Known, up: bool, figures: int = 3) -> Known:
    """A limit or a load that was worked out, rounded to the side that lets the spring itself in."""
    unit = value.variable.quantity.own[report.system]
    return value.variable(float(rounded(value, unit.size, up, figures)))


def by_forces(k: Known | None, points: Sequence[tuple[Known, Known | None]]) -> Values:
    """Each point is a force, with its length if it has one. Two of those stand for the rate."""
    *lesser, larger = sorted(points, key=lambda point: point[0]) or [(v.FORCE(0), None)]
    if not measures.WORKING_FORCE.holds(larger[0]):
        return {"rate": k, "force_2": None}
    values: dict[str, Known | None] = {"force_2": larger[0], "length_2": larger[1]}
    for force, length in lesser:
        values["force_1"] = force if measures.FORCE.holds(force) else v.FORCE(0)
        if force < (1 - _ALIKE) * larger[0]:
            values["length_1"] = length
    values = {name: value for name, value in values.items() if value is not None}
    return values if {"length_1", "length_2"} <= values.keys() else {"rate": k} | values


def offer(form: CalculatorForm, report: Report, kind: str, index: float, values: Values) -> None:
    """A value of None is left empty, so that the search asks for it."""
    kept = {n: text for n, text in form.address().items() if n in _KEPT and n in form.fields}
    query = {"units": report.system, "spring_type": kind}
    for name, value in values.items():
        query[name] = ""
        if value is not None:
            query[name] = typed(value, value.variable.quantity.own[report.system])
    if index > coil.EASY_INDEX[1]:
        query["max_index"] = f"{min(ceil(index), measures.INDEX.high):g}"
    query |= kept
    if examples := _from_the_example(form, {name: query[name] for name in (*values, *kept)}):
        query[EXAMPLE] = ",".join(examples + [TYPED] * form.origins.typed)
    report.actions.append(Link("Find a replacement", "design-search", query))


def _from_the_example(form: CalculatorForm, query: Mapping[str, str]) -> list[str]:
    """An example's values stay an example's, and so does whatever may be worked out from them."""
    examples = form.origins.examples
    if not any(name in form.fields for name in examples):
        return []
    return [
        name
        for name, text in query.items()
        if text
        and (name not in _KEPT or isinstance(form.fields[name], Value))
        and (name in examples or text != form.text(name))
    ]
