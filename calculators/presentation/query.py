"""From a request's parameters to a calculator's form, and its report."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any

from django.http import QueryDict

from calculators.catalog.calculator import Calculator
from calculators.forms.base import CalculatorForm
from calculators.forms.material import MaterialInputs
from calculators.forms.switching import PREVIOUS, after_switches
from calculators.presentation.links import example_query
from calculators.units.quantities import system_of
from materials import presets

_NO_DIMENSION = {"units", "material"}


def _inputs(calculator: Calculator[Any], parameters: QueryDict) -> dict[str, str]:
    query = calculator.upgrade({name: texts[-1] for name, texts in parameters.lists()})
    return {name: text for name, text in query.items() if name in calculator.form.base_fields}


def _form(
    calculator: Calculator[Any], query: Mapping[str, str], parameters: QueryDict
) -> CalculatorForm:
    form: CalculatorForm = calculator.form(query)
    seen: dict[str, set[str]] = {}
    for name, texts in parameters.lists():
        if len(texts) == 1 and not calculator.older_names:
            continue
        present = calculator.older_names.get(name, name)
        seen.setdefault(present, set()).update(texts)
        if len(seen[present]) > 1 and present in form.fields:
            form.refuse(present, "The link gives this more than once, with different values.")
    return form


def page_form(calculator: Calculator[Any], parameters: QueryDict) -> CalculatorForm:
    """Unknown parameters are ignored, and an address without a dimension opens on the example."""
    query = _inputs(calculator, parameters)
    if PREVIOUS in parameters:
        query = after_switches(calculator.form, query, str(parameters[PREVIOUS]))
    elif _NO_DIMENSION.issuperset(
        name for name in parameters if name in query or name in calculator.older_names
    ):
        return _example(calculator, query, parameters)
    return _form(calculator, query, parameters)


def _example(
    calculator: Calculator[Any], chosen: dict[str, str], parameters: QueryDict
) -> CalculatorForm:
    first = next(iter(calculator.examples.values()))
    query = example_query(calculator, first, system_of(chosen.get("units")))
    query |= {name: text for name, text in chosen.items() if text}
    form = _form(calculator, query, parameters)
    # A visitor who named no material should not meet a retired one.
    retired = isinstance(form, MaterialInputs) and form.preset and form.preset.retired
    if retired and not chosen.get("material") and (menu := presets.menu()):
        return _form(calculator, query | {"material": menu[0][0]}, parameters)
    return form


def refuse_upload(calculator: Calculator[Any], form: CalculatorForm, fault: str) -> None:
    """What is wrong with a file matters more than what its input held before."""
    form.errors.pop(calculator.upload, None)
    form.refuse(calculator.upload, fault)


def api_form(calculator: Calculator[Any], parameters: QueryDict) -> CalculatorForm:
    return _form(calculator, _inputs(calculator, parameters), parameters)


def api_errors(
    calculator: Calculator[Any], form: CalculatorForm, parameters: QueryDict
) -> dict[str, list[str]]:
    """The form's errors under the names that the caller used, and any parameter that is unknown."""
    sent_as = {new: old for old, new in calculator.older_names.items() if old in parameters}
    errors = {sent_as.get(name, name): list(map(str, found)) for name, found in form.errors.items()}
    for name in parameters:
        if name not in form.base_fields and name not in calculator.older_names:
            guess = get_close_matches(name[:64], list(form.base_fields), n=1)
            hint = (
                f"Did you mean {guess[0]}?"
                if guess
                else f"It takes: {', '.join(form.base_fields)}."
            )
            errors[name] = [f"This calculator has no such parameter. {hint}"]
    return errors
