"""Links that carry a spring elsewhere."""

from functools import cache
from typing import Any
from urllib.parse import parse_qsl, urlencode

from calculators.catalog import CALCULATORS
from calculators.catalog.calculator import Calculator
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Choice
from calculators.forms.switching import converted
from calculators.report import Link, Report
from calculators.units.quantities import System

_SPRING = {
    *("units", "wire_diameter", "coil_diameter", "measured_at", "active_coils", "total_coils"),
    *("end_type", "free_length", "material", "end_condition", "operating_frequency"),
    *("attached_mass", "force"),
}


def onward(slug: str, form: CalculatorForm, report: Report) -> list[Link]:
    """The same spring in each other calculator that takes one."""
    if report.carried is None:
        return []
    address = form.address()
    spring = {
        name: text
        for name, text in address.items()
        if name in form.fields and (name in _SPRING or name in form.overrides)
    }
    # An unloaded spring has a natural frequency, but elsewhere a mass of 0 is no mass.
    if form.optional("attached_mass") == 0.0:
        del spring["attached_mass"]
    spring |= report.carried
    return [
        Link(other.name, other.slug, _taken_by(other.form, spring))
        for other in CALCULATORS.values()
        if other.slug != slug and _takes_this(other.form, form)
    ]


def _takes_this(target: type[CalculatorForm], form: CalculatorForm) -> bool:
    if "initial_tension" in form.fields and "free_length" in target.base_fields:
        return False  # those calculators are for compression springs
    return "wire_diameter" in target.base_fields


def _taken_by(target: type[CalculatorForm], spring: dict[str, str]) -> dict[str, str]:
    taken = {name: text for name, text in spring.items() if name in target.base_fields}
    support = target.base_fields.get("end_condition")
    if isinstance(support, Choice) and taken.get("end_condition") not in support.options:
        taken.pop("end_condition", None)
    return taken


def example_query(calculator: Calculator[Any], query: str, system: System) -> dict[str, str]:
    """An example in a unit system. One that names its own system keeps it."""
    example = dict(parse_qsl(query))
    if "units" in example:
        return example
    return {"units": system} | converted(calculator.form, example, "metric", system)


@cache
def examples(slug: str, system: System) -> list[tuple[str, str]]:
    """The name and query string of each example."""
    calculator = CALCULATORS[slug]
    return [
        (name, urlencode(example_query(calculator, query, system)))
        for name, query in calculator.examples.items()
    ]
