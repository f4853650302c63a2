"""An example's extras: the loads, speeds and limits that go when the visitor first types.

The page's parameter `aside` holds them, so that one click can put them back.
"""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, urlencode

from calculators.catalog.calculator import Calculator
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value
from calculators.forms.switching import converted
from calculators.presentation import _giving_way
from calculators.units.numbers import LONGEST_TEXT
from calculators.units.quantities import System, system_of

ASIDE = "aside"
_LOADS = "force force_1 force_2 moment moment_1 moment_2 preload initial_tension attached_mass"
_PLACES = "length_1 length_2 deflection_1 angle angle_1 angle_2 free_length"
_SPEEDS = "operating_frequency speed_min speed_max"
_LIMITS = (
    "design_life separation safety_factor temperature arbor_diameter "
    "max_outer_diameter min_inner_diameter max_free_length max_solid_length"
)
_EXTRAS = frozenset(f"{_LOADS} {_PLACES} {_SPEEDS} {_LIMITS}".split())


class Taken(NamedTuple):
    form: CalculatorForm
    """Without the extras."""
    texts: dict[str, str]


def take_out(calculator: Calculator[Any], form: CalculatorForm) -> Taken:
    needed = calculator.focus.needs.split()
    names = [
        name
        for name in form.origins.marked
        if name in _EXTRAS and name not in needed and not form.fields[name].required
    ]
    # With no other value of the example left, the page would not say that they had gone.
    if not names or set(names) >= set(form.origins.examples):
        return Taken(form, {})
    # Some are optional only for some questions, such as the speed of a mass that is shaken.
    trial = _without(calculator, form, names)
    calculator.run(trial)
    names = [name for name in names if not trial.is_missing(name)]
    return Taken(_without(calculator, form, names), {name: form.text(name) for name in names})


def _without(
    calculator: Calculator[Any], form: CalculatorForm, names: Collection[str]
) -> CalculatorForm:
    made: CalculatorForm = calculator.form(_giving_way.without(form, names))
    return made


def as_parameter(texts: Mapping[str, str], system: System) -> str:
    return urlencode({"units": system, **texts})


def to_put_back(parameter: str, form: CalculatorForm) -> dict[str, str]:
    """Those whose boxes are still empty, in the form's units."""
    aside = dict(parse_qsl(parameter))
    texts = {
        name: text
        for name, text in aside.items()
        if name in _EXTRAS
        and len(text) <= LONGEST_TEXT
        and isinstance(form.fields.get(name), Value)
        and not form.text(name)
    }
    return converted(type(form), texts, system_of(aside.get("units")), form.system)
