"""The sentence that runs a calculator backwards, and how its answer is shown."""

import json
from collections.abc import Iterator, Mapping
from math import isclose
from typing import Any
from urllib.parse import parse_qsl, urlencode

from calculators._checks.meanings import SHARED
from calculators._solving.answer import Answer, Found
from calculators._solving.goals import Pass, Reach
from calculators._solving.question import AS_A_CHECK, Question, unknowns
from calculators._solving.trials import Trial
from calculators.catalog.calculator import Calculator
from calculators.forms.base import CalculatorForm
from calculators.forms.switching import PREVIOUS
from calculators.physics import stock
from calculators.physics.arithmetic import SLACK
from calculators.presentation._offers import Button
from calculators.report import ALL_CHECKS, Check
from calculators.units.formatting import show, show_in, typed
from calculators.units.quantities import system_of
from calculators.units.reading import is_plain
from calculators.variables import Variable

LABELS = {"vary": "Input to find", "until": "Goal", "equals": "Value to reach"}
_WORDS = {"vary": "Find the", "until": "at which", "equals": "is"}
_MOST_CURES, _MOST_OTHERS = 3, 4
_NONE = Question()


def on_a_page(parameters: Mapping[str, Any]) -> Question:
    """After a switch of units, a bare value keeps the unit that stood beside it."""
    question = Question.of(parameters)
    before = dict(parse_qsl(str(parameters.get(PREVIOUS, ""))))
    switched = system_of(before.get("units")) != system_of(parameters.get("units"))
    if switched and "equals" in before and question.equals and is_plain(question.equals):
        return question._replace(equals=f"{question.equals} {before['equals']}")
    return question


def rewritten(parameters: Mapping[str, Any], question: Question) -> dict[str, str]:
    changed = question.equals and question.equals != Question.of(parameters).equals
    return {"equals": question.equals} if changed else {}


def _result(answer: Answer, sample: Trial) -> Variable | None:
    """The result that the question is about."""
    if answer.goal:
        return answer.goal.variable if isinstance(answer.goal, Reach) else None
    found = sample.results.get(answer.question.until or sample.main)
    return None if found is None else found.variable


def state(answer: Answer) -> dict[str, Any]:
    """What can change about the sentence from one answer to the next."""
    question, form = answer.question, answer.asked
    sample = Trial.of(0, answer.report) if answer.report else answer.sample or Trial(0)
    results = {name: value.variable.label for name, value in sample.results.items()}
    main = f"{results[sample.main]} (main result)" if sample.main else "Main result"
    checks = {name: check.label for name, check in sample.checks.items() if check.made}
    if isinstance(answer.goal, Pass) and question.until in checks:
        results.pop(question.until, None)
    checks = {name + AS_A_CHECK * (name in results): label for name, label in checks.items()}
    if checks:
        checks[ALL_CHECKS] = "Every check"
    inputs = {name: str(field.label) for name, field in unknowns(form).items()}
    # A name that is no option stays too, or the menu would silently show another.
    lone = {} if question.until in results | checks else {question.until: _goal_label(answer)}
    menus = {
        "vary": {"": {"": "Choose an input", **inputs}},
        "until": {"": lone | {"": main}, "Results": results, "Checks that must pass": checks},
    }

    menus["vary"][""].setdefault(question.vary, question.vary)
    result = _result(answer, sample)
    fields: dict[str, dict[str, Any]] = {name: {} for name in Question._fields}
    fields["equals"] = {
        "unit": result.quantity.own[form.system].label if result else "",
        "hidden": question.until in checks or isinstance(answer.goal, Pass),
    }
    if answer.fault:
        fields[answer.fault.name]["error"] = str(answer.fault)
    options = {
        name: [(title, list(group.items())) for title, group in groups.items() if group]
        for name, groups in menus.items()
    }
    return {"fields": fields, "options": options}


def sentence(question: Question, state: Mapping[str, Any]) -> list[tuple[Any, ...]]:
    """Its three inputs, for the template."""
    return [
        (name, _WORDS[name], state["fields"][name], text, state["options"].get(name))
        for name, text in question._asdict().items()
    ]


def _goal_label(answer: Answer) -> str:
    goal = answer.goal
    if isinstance(goal, Reach):
        return goal.variable.label
    return goal.label if goal and goal.label else answer.question.until


def remembered(state: Mapping[str, Any]) -> str:
    """What `previous` must hold for `on_a_page`."""
    unit = state["fields"]["equals"]["unit"]
    return f"&{urlencode({'equals': unit})}" if unit else ""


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
    usual = meaning.cures.split() if meaning and meaning.cures is not None else fields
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


def context(answer: Answer) -> dict[str, Any]:
    """What a page adds to the ordinary answer."""
    found, form = answer.found if answer.report else None, answer.asked
    shown: dict[str, Any] = {"remarks": answer.remarks if found else [], "heading": ""}
    offers = [
        button(form, "Stop solving" if answer.solved or not found else "Stop the sweep", _NONE)
    ]
    if found and answer.solved:
        shown |= {"heading": _heading(answer, found.value.variable), "text": _shown(answer, found)}
        offers[:0] = _choices(answer, found)
    elif found and not isclose(
        form.optional(answer.question.vary) or 0, found.value, rel_tol=SLACK
    ):
        heading = f"{found.value.variable.label} in this answer"
        shown |= {"heading": heading, "text": _shown(answer, found)}
    return shown | {"offers": offers}
