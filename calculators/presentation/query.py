"""From a request's parameters to a calculator's form, and its report."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any

from django.utils.datastructures import MultiValueDict

from calculators import _presets
from calculators._solving.answer import Answer, ask
from calculators._solving.question import Question, Unanswerable
from calculators.catalog.calculator import Calculator
from calculators.forms._origins import EXAMPLE, TYPED, names_in
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value
from calculators.forms.material import MaterialInputs
from calculators.forms.switching import PREVIOUS, SHOWN, after_edits, after_switches
from calculators.presentation import _giving_way
from calculators.presentation._arrival import LEFT_BEHIND
from calculators.presentation._machine import MACHINE
from calculators.presentation.links import first_example
from calculators.units.numbers import as_decimal
from calculators.units.quantities import SPEED, system_of
from calculators.units.reading import is_plain

_Parameters = MultiValueDict[str, str]
_NO_DIMENSION = {"units", "material"}
_IGNORED = (EXAMPLE, LEFT_BEHIND, MACHINE)
_TWICE = "The link gives this more than once, with different values."


def _inputs(calculator: Calculator[Any], parameters: _Parameters) -> dict[str, str]:
    query = calculator.upgrade({name: texts[-1] for name, texts in parameters.lists()})
    return {name: text for name, text in query.items() if name in calculator.form.base_fields}


def _form(
    calculator: Calculator[Any], query: Mapping[str, str], parameters: _Parameters
) -> CalculatorForm:
    form: CalculatorForm = calculator.form(query)
    seen: dict[str, set[str]] = {}
    for name, texts in parameters.lists():
        if len(texts) == 1 and not calculator.older_names:
            continue
        present = calculator.older_names.get(name, name)
        seen.setdefault(present, set()).update(texts)
        if len(seen[present]) > 1 and present in form.fields:
            form.refuse(present, _TWICE)
    return form


def page_form(calculator: Calculator[Any], parameters: _Parameters) -> CalculatorForm:
    """Unknown parameters are ignored, and an address without a dimension opens on the example."""
    query = _inputs(calculator, parameters)
    whose = {EXAMPLE: str(parameters.get(EXAMPLE, ""))}
    if PREVIOUS in parameters:
        query = after_edits(query | whose, str(parameters.get(SHOWN, "")))
        if query[EXAMPLE] and Question.of(parameters).equals:
            query[EXAMPLE] += f",{TYPED}"
        query = after_switches(calculator.form, query, str(parameters[PREVIOUS]))
    elif _NO_DIMENSION.issuperset(
        name for name in parameters if name in query or name in calculator.older_names
    ):
        return _example(calculator, query, parameters)
    form = _form(calculator, whose | query, parameters)
    if spare := [name for name in form.origins.examples if name not in form.fields]:
        return _form(calculator, _giving_way.without(form, spare), parameters)
    return form


def switched_aside(
    calculator: Calculator[Any], parameters: _Parameters, form: CalculatorForm
) -> dict[str, str]:
    """What a switch makes of the example's values that `form` has left out.

    They stay in their boxes, hidden or struck out, and so must follow a switch of units.
    """
    if PREVIOUS not in parameters:
        return {}
    sent = _inputs(calculator, parameters)
    switched = after_switches(calculator.form, sent, str(parameters[PREVIOUS]))
    aside = sent.keys() - form.query.keys()
    return {name: switched[name] for name in sorted(aside) if switched[name] != sent[name]}


def _example(
    calculator: Calculator[Any], chosen: dict[str, str], parameters: _Parameters
) -> CalculatorForm:
    chosen = {name: text for name, text in chosen.items() if text}
    query = first_example(calculator.slug, system_of(chosen.get("units"))) | chosen
    query[EXAMPLE] = ",".join(name for name in names_in(query[EXAMPLE]) if name not in chosen)
    form = _form(calculator, query, parameters)
    # A visitor who named no material should not meet a retired one.
    if (
        _has_a_retired_preset(form)
        and not chosen.get("material")
        and (menu := _presets.current().menu())
    ):
        return _form(calculator, query | {"material": menu[0][0]}, parameters)
    return form


def _has_a_retired_preset(form: CalculatorForm) -> bool:
    """Also in a menu that is hidden until the visitor chooses a coil."""
    if not isinstance(form, MaterialInputs):
        return False
    preset = form.preset or _presets.current().find(form.chosen("material"))
    return bool(preset and preset.retired)


def refuse_upload(calculator: Calculator[Any], form: CalculatorForm, fault: str) -> None:
    """What is wrong with a file matters more than what its input held before."""
    form.errors.pop(calculator.upload, None)
    form.refuse(calculator.upload, fault)


def api_form(calculator: Calculator[Any], parameters: _Parameters) -> CalculatorForm:
    query = _inputs(calculator, parameters)
    for name, text in query.items():
        field = calculator.form.base_fields[name]
        if isinstance(field, Value) and field.measure.quantity is SPEED:
            query[name] = _from_a_program(text)
    return _form(calculator, query, parameters)


def _from_a_program(text: str) -> str:
    """A page asks what 566.724 rpm means. No program marks thousands with a point."""
    return as_decimal(text.strip()) if is_plain(text) else text


def download_form(calculator: Calculator[Any], parameters: _Parameters) -> CalculatorForm:
    whose = {EXAMPLE: str(parameters.get(EXAMPLE, ""))}
    return _form(calculator, _inputs(calculator, parameters) | whose, parameters)


def answer(calculator: Calculator[Any], form: CalculatorForm, parameters: _Parameters) -> Answer:
    """For a program, which must be told of a goal without an input to vary."""
    question = Question.of(parameters)
    question = question._replace(equals=_from_a_program(question.equals))
    for name in Question._fields:
        if len(set(parameters.getlist(name))) > 1:
            return Answer(question, form, form, fault=Unanswerable(name, _TWICE))
    if any(question):
        return ask(calculator, form, question)
    return Answer(question, form, form, calculator.run(form))


def refusals(
    calculator: Calculator[Any], answer: Answer, parameters: _Parameters
) -> dict[str, list[str]]:
    errors = api_errors(calculator, answer.asked, parameters)
    return errors | {answer.fault.name: [str(answer.fault)]} if answer.fault else errors


def api_errors(
    calculator: Calculator[Any], form: CalculatorForm, parameters: _Parameters
) -> dict[str, list[str]]:
    """The form's errors under the names that the caller used, and any parameter that is unknown."""
    sent_as = {new: old for old, new in calculator.older_names.items() if old in parameters}
    errors = {sent_as.get(name, name): list(map(str, found)) for name, found in form.errors.items()}
    for name in parameters:
        if name not in (*form.base_fields, *calculator.older_names, *Question._fields, *_IGNORED):
            guess = get_close_matches(name[:64], list(form.base_fields), n=1)
            hint = (
                f"Did you mean {guess[0]}?"
                if guess
                else f"It takes: {', '.join(form.base_fields)}."
            )
            errors[name] = [f"This calculator has no such parameter. {hint}"]
    return errors
