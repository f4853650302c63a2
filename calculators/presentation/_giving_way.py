"""An example's value never stands in the way of the visitor's: it is left out, or asked for."""

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError

from calculators._solving.answer import Answer, ask
from calculators._solving.question import Question
from calculators.catalog.calculator import Calculator
from calculators.forms._origins import EXAMPLE, TYPED
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Choice, Value
from calculators.report import Report
from calculators.units.formatting import exact

_TRIALS = (1.2, 10, 0.1)
"""A value has a part in a refusal if one of these multiples of it ends or changes that."""


class Outcome(NamedTuple):
    form: CalculatorForm
    report: Report | None
    gone: tuple[str, ...] = ()
    """The inputs whose example's value has given way."""

    @property
    def faults(self) -> dict[str, list[str]]:
        errors = self.form.errors.items()
        return {name: list(map(str, e)) for name, e in errors if not self.form.is_missing(name)}

    @property
    def answers(self) -> bool:
        return self.report is not None and not self.report.dead_end


def without(form: CalculatorForm, names: Collection[str]) -> dict[str, str]:
    """The form's query less these inputs. What it asks, and who typed the rest, stay the same."""
    steering = (name for name, field in form.base_fields.items() if isinstance(field, Choice))
    asked = {name: form.chosen(name) for name in steering if form.steers(name)}
    examples = [name for name in form.origins.examples if name not in names]
    kept = {name: text for name, text in form.query.items() if name not in names}
    return kept | asked | {EXAMPLE: ",".join(examples + [TYPED] * form.origins.typed)}


def run(calculator: Calculator[Any], form: CalculatorForm) -> Outcome:
    now = Outcome(form, calculator.run(form))
    while not now.answers and (names := _in_the_way(calculator, now)):
        now = _run(calculator, without(now.form, names))._replace(gone=(*now.gone, *names))
    return now


def answer(
    calculator: Calculator[Any], form: CalculatorForm, question: Question
) -> tuple[Answer, tuple[str, ...]]:
    """The same for any question, with the inputs whose example's value has given way."""
    if not question.vary:
        form, report, gone = run(calculator, form)
        return Answer(question, form, form, report), gone
    found = ask(calculator, form, question)
    if found.report or found.fault or not form.origins.examples:
        return found, ()
    if gone := run(calculator, calculator.form(found.form.query)).gone:
        found = ask(calculator, calculator.form(without(found.asked, gone)), question)
    return found, gone


def _run(calculator: Calculator[Any], query: dict[str, str]) -> Outcome:
    form = calculator.form(query)
    return Outcome(form, calculator.run(form))


def _in_the_way(calculator: Calculator[Any], now: Outcome) -> list[str]:
    """The values to go next: optional ones before those that must then be asked for."""
    form = now.form
    examples = [name for name in form.origins.examples if name in form.fields]
    optional = [name for name in examples if not form.fields[name].required]
    if now.report:
        # Each trial would be a whole search. An example may itself show that nothing fits.
        return (optional or examples) if form.origins.typed else []
    if all(name not in examples and _is_unreadable(form, name) for name in now.faults):
        return []
    lacking = {name: _run(calculator, without(form, [name])) for name in optional}
    for name in sorted(optional, key=lambda name: name not in now.faults):
        if lacking[name].answers:
            return [name]
    if not form.origins.typed:
        return []
    culprits = [
        name
        for name in examples
        if name in now.faults
        or any(_differs(now, other) for other in _trials(calculator, form, name, lacking))
    ]
    return [name for name in culprits if name in optional] or culprits


def _is_unreadable(form: CalculatorForm, name: str) -> bool:
    try:
        form.fields[name].clean(form.query.get(name))
    except ValidationError:
        return True
    return False


def _trials(
    calculator: Calculator[Any], form: CalculatorForm, name: str, lacking: dict[str, Outcome]
) -> Iterator[Outcome]:
    if name in lacking:
        yield lacking[name]
    field, value = form.fields[name], form.optional(name)
    if isinstance(field, Value) and value:
        for factor in _TRIALS:
            yield _run(calculator, {**form.query, name: exact(value * factor, field.unit)})


def _differs(now: Outcome, other: Outcome) -> bool:
    """Whether the refusal is gone or has changed, and is not just hidden behind another."""
    hidden = other.form.errors.keys() - now.form.errors.keys()
    return not hidden and other.faults != now.faults
