"""The inputs, and what stands around the calculator. A keystroke renders none of this."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from calculators.catalog.calculator import Calculator
from calculators.forms._origins import TYPED
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value
from calculators.forms.switching import examples_shown
from calculators.presentation import _widget, inputs, links
from calculators.units.quantities import SYSTEMS, System

_Row = dict[str, Any]
_KINDS = ("spring_type", "leaf_support", "loading", "joined", "event", "solve_for")


@dataclass(frozen=True)
class FormPart:
    units: _Row
    sections: list[tuple[str, list[_Row], str]]
    """Each one's title, rows and template."""
    folded: list[_Row]
    unfold: bool
    """Whether one of the folded inputs is in use."""
    example: str
    """The names of the inputs that hold an example's value."""
    shown: str
    """Those values, for a page without scripts."""
    examples: list[tuple[str, str]]
    """The name and query of each."""
    other_examples: dict[System, str]
    """For after a switch of units, each system's queries, with a space between them."""
    empty: str
    """The query of an empty form."""
    widget_height: int
    theory: str
    """The template of the text below."""


def form_part(
    calculator: Calculator[Any], form: CalculatorForm, fields: Mapping[str, Mapping[str, Any]]
) -> FormPart:
    spare = links.spare_values(calculator, form)
    layout = inputs.layout(form, fields, spare)
    examples = [*form.origins.examples, *spare]
    if examples and form.origins.typed:
        examples.append(TYPED)
    return FormPart(
        **layout,
        example=",".join(examples),
        shown=examples_shown(form),
        examples=links.examples(calculator.slug, form.system),
        other_examples={
            system: " ".join(query for _, query in links.examples(calculator.slug, system))
            for system in SYSTEMS
        },
        empty=empty_query(form),
        widget_height=_widget.compact_height(form, fields, layout["unfold"]),
        theory=f"calculators/theory/{calculator.slug}.html",
    )


def empty_query(form: CalculatorForm) -> str:
    """No values, but the same units and the same kind of spring."""
    kinds = {name: form.chosen(name) for name in _KINDS if name in form.fields}
    # An address without any box, even an empty one, would open on the example.
    boxes = [name for name in form.page_order() if isinstance(form.base_fields[name], Value)]
    box = next(filter(form.fields.__contains__, boxes), boxes[0])
    return urlencode({"units": form.system, **kinds, box: ""})
