"""The sentence that runs a calculator backwards: its inputs, and their menus."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl, urlencode

from calculators._solving.answer import Answer
from calculators._solving.goals import Pass, Reach
from calculators._solving.question import AS_A_CHECK, Question, unknowns
from calculators._solving.trials import Trial
from calculators.forms.switching import PREVIOUS
from calculators.report import ALL_CHECKS
from calculators.units.quantities import system_of
from calculators.units.reading import is_plain
from calculators.variables import Variable

LABELS = {"vary": "Input to find", "until": "Goal", "equals": "Value to reach"}
_WORDS = {"vary": "Find the", "until": "at which", "equals": "is"}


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
