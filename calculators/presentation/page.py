"""The page's own parameters, and its context as one dict, which is kept for other programs."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from calculators._solving.answer import Answer
from calculators._solving.question import Question
from calculators.catalog.calculator import Calculator
from calculators.forms.base import CalculatorForm
from calculators.forms.switching import snapshot
from calculators.presentation import _flat_context, _machine, inputs
from calculators.presentation._parts.form import form_part
from calculators.presentation._parts.page import results
from calculators.presentation._parts.visit import Frame, Visit
from calculators.report import Report

THEMES = ("light", "dark", "auto")
_PAGE_PARAMETERS = ("theme", "layout", "baseline", "aside", _machine.MACHINE)


def page_parameters(
    calculator: Calculator[Any], parameters: Mapping[str, Any], embedded: bool
) -> dict[str, str]:
    """The page's own parameters, such as the theme. They must stay in the address."""
    given = {name: str(parameters[name]) for name in _PAGE_PARAMETERS if name in parameters}
    valid = {
        "theme": given.get("theme") in THEMES,
        "layout": embedded and given.get("layout") == "compact",
        "baseline": not embedded and calculator.compares,
        "aside": True,
        _machine.MACHINE: not embedded and _machine.is_kept(calculator, given),
    }
    return {name: text for name, text in given.items() if text and valid[name]}


def results_context(
    calculator: Calculator[Any],
    form: CalculatorForm,
    report: Report | None,
    *,
    origin: str,
    embedded: bool,
    theme: str,
    sent: Mapping[str, str],
    kept: Mapping[str, str] | None = None,
    gone: Sequence[str] = (),
    answer: Answer | None = None,
    rewritten: Mapping[str, str] | None = None,
) -> dict[str, Any]:
    """Kept for other programs. `sent` is what the inputs held, before any switch rewrote them."""
    switched = {name: form.text(name) for name in sent if form.text(name) != sent[name].strip()}
    visit = Visit(
        calculator,
        replace(answer or Answer(Question(), form, form), asked=form, report=report),
        Frame(origin, embedded=embedded, parameters=dict(kept or {})),
        gone=tuple(gone),
        rewritten=switched | dict(rewritten or {}),
    )
    return _flat_context.of(results(visit)) | {"theme": theme}


def form_context(
    calculator: Calculator[Any],
    form: CalculatorForm,
    fields: Mapping[str, Mapping[str, Any]] | None = None,
) -> dict[str, Any]:
    """Kept for other programs."""
    fields = fields or {name: inputs.state(form, name) for name in form.base_fields}
    return vars(form_part(calculator, form, fields)) | {"previous": snapshot(form)}
