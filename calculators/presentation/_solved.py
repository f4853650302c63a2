"""What a page adds for a value that was found, and the cures that it offers for a check."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import isclose
from typing import Any
from urllib.parse import urlencode

from calculators._checks.meanings import SHARED
from calculators._solving.answer import Answer, Found
from calculators._solving.goals import Pass
from calculators._solving.question import AS_A_CHECK, Question, unknowns
from calculators.catalog.calculator import Calculator
from calculators.forms.base import CalculatorForm
from calculators.physics import stock
from calculators.physics.arithmetic import SLACK
from calculators.presentation._offers import Button
from calculators.report import Check
from calculators.units.formatting import show, show_in, typed
from calculators.variables import Variable

_MOST_CURES, _MOST_OTHERS = 3, 4
_NONE = Question()


def button(form: CalculatorForm, text: str, question: Question, **changes: str) -> Button:
    query = form.origins.after(changes) | question.address()
    return Button(text, urlencode(query), json.dumps(changes | question._asdict()))


def cures(calculator: Calculator[Any], answer: Answer, check: Check) -> list[Button]:
    """The inputs with which a check is usually mended. Each asks for the value that would."""
    if not (calculator.solves and check.made) or check.status == "pass":
        return []
    assert answer.report
    meaning = answer.report.meanings.get(check.name) or SHARED.get(check.name)
    is_a_result = any(each.variable.name == check.name for each in answer.report.results)
    form, until = answer.form, check.name + AS_A_CHECK * is_a_result
    fields = unknowns(form)
    listed = answer.report.cured_by.get(check.name, meaning.cures if meaning else None)
    usual = fields if listed is None else listed.split()
    names = [name for name in usual if name in fields and form.text(name)][:_MOST_CURES]
    # The cure is for the spring in the answer, so a value that was found becomes an input.
    kept = {answer.question.vary: answer.found.text} if answer.found else {}
    return [button(form, str(fields[n].label), Question(n, until), **kept) for n in names]


def _shown(answer: Answer, found: Found) -> str:
    """The edge of a check has all its figures, since one fewer may be on the wrong side."""
    unit = found.value.variable.quantity.own[answer.asked.system]
    return show_in(found.value, unit, 7 if isinstance(answer.goal, Pass) else 4)


def _heading(answer: Answer, varied: Variable) -> str:
    goal = answer.goal
    if isinstance(goal, Pass):
        return (
            f"{varied.label} at which {f'“{goal.label}”' if goal.label else 'every check'} passes"
        )
    assert goal
    target = show(goal.target or 0, goal.variable.quantity, answer.asked.system, trim=True)
    target = target.replace(" ", "\N{NO-BREAK SPACE}")
    return f"{varied.label} at which the {goal.variable.label.lower()} is {target}"


def _choices(answer: Answer, found: Found) -> Iterator[Button]:
    form, name = answer.asked, answer.question.vary
    yield button(form, f"Use {_shown(answer, found)}", _NONE, **{name: found.text})
    if name == "wire_diameter":
        unit = found.value.variable.quantity.own[form.system]
        for size in stock.wires_around(found.value, stock.STOCK[form.system]):
            words = f"Use the usual {show_in(size, unit, 4)}"
            yield button(form, words, _NONE, wire_diameter=typed(size, unit))
    for other in answer.others[:_MOST_OTHERS]:
        words = f"Another solution: {_shown(answer, other)}"
        yield button(form, words, answer.question, **{name: other.text})


@dataclass(frozen=True)
class Solving:
    """What a page adds to the ordinary answer."""

    offers: list[Button]
    remarks: Sequence[str] = ()
    name: str = ""
    """Of the input that was varied, if its value is shown."""
    heading: str = ""
    text: str = ""


def solving(answer: Answer) -> Solving:
    form = answer.asked
    name = answer.question.vary
    found = answer.found
    stop = button(form, "Stop solving", _NONE)
    if not found or not answer.report:
        return Solving([stop])
    if answer.solved:
        offers = [*_choices(answer, found), stop]
        heading = _heading(answer, found.value.variable)
        return Solving(offers, answer.remarks, name, heading, _shown(answer, found))
    offers = [button(form, "Stop the sweep", _NONE)]
    if isclose(form.optional(name) or 0, found.value, rel_tol=SLACK):
        return Solving(offers, answer.remarks)
    heading = f"{found.value.variable.label} in this answer"
    return Solving(offers, answer.remarks, name, heading, _shown(answer, found))
