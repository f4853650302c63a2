"""A metric example in the sizes that an inch shop would have."""

from collections.abc import Mapping
from math import isclose

from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value
from calculators.physics.stock import STOCK
from calculators.units import quantities
from calculators.units.formatting import typed
from calculators.units.reading import is_plain

_STEPS = ((10, 0.25), (3, 0.05), (0.25, 0.01), (0.02, 0.001))
"""From each length in inches on, the step that it is rounded to."""
_NEAR_A_USUAL_WIRE = 0.02
"""A wire that is further off would change the rate by over 8 %."""


def rounded(form: type[CalculatorForm], metric: Mapping[str, str]) -> dict[str, str]:
    example = dict(metric)
    for name, text in metric.items():
        field = form.base_fields.get(name)
        if isinstance(field, Value) and is_plain(text):
            example[name] = _in_inches(field, float(text))
    return example


def _in_inches(field: Value, number: float) -> str:
    metric, imperial = field.measure.quantity.own.values()
    value = metric.si(number)
    if metric == imperial:
        return typed(value, imperial)
    usual = min(STOCK["imperial"].wires, key=lambda wire: abs(wire - value))
    if field.measure.gauged and isclose(usual, value, rel_tol=_NEAR_A_USUAL_WIRE):
        return typed(usual, imperial)
    inches = imperial.number(value)
    if field.measure.quantity is quantities.LENGTH:
        for start, step in _STEPS:
            if inches >= start:
                return f"{round(inches / step) * step:g}"
    return f"{float(f'{inches:.2g}'):g}"
