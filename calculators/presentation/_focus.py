"""Which results a page puts in large type, so that they answer the question under its title."""

from typing import NamedTuple

from calculators.catalog.calculator import Focus
from calculators.forms.base import CalculatorForm
from calculators.report import Report
from calculators.variables import Known

_YES_OR_NO = {"pass": "Yes", "warn": "With care", "fail": "No"}
_PLAIN_LABELS = {
    "max_operating_frequency": "Run it no faster than",
    "force_1": "Force as fitted",
    "force_2": "Force at full load",
    "length_1": "Length as fitted",
    "length_2": "Length at full load",
    "deflection_1": "Travel as fitted",
    "deflection_2": "Travel at full load",
    "moment_1": "Moment as fitted",
    "moment_2": "Moment at full load",
    "angle_1": "Angle as fitted",
    "angle_2": "Angle at full load",
}
"""A table's “Force 2” says too little when it stands alone."""


class OnTop(NamedTuple):
    main: Known | tuple[str, str]
    """A result, or a label and words."""
    beside: Known | None


def on_top(focus: Focus, form: CalculatorForm, report: Report, status: str) -> OnTop:
    """`status` is the verdict's."""
    results = {value.variable.name: value for value in report.results}
    first = report.headline or report.results[0]
    if focus.yes_or_no and status in _YES_OR_NO and isinstance(first, Known):
        return OnTop((focus.yes_or_no, _YES_OR_NO[status]), first)

    answers = [results[n] for n in focus.answer.split() if n in results and not form.text(n)]
    if answers and isinstance(first, Known):
        return OnTop(answers[0], first)
    besides = [results[name] for name in focus.beside.split() if name in results]
    beside = next(iter(besides), report.beside)
    return OnTop(first, None if beside is first else beside)


def label(value: Known) -> str:
    return _PLAIN_LABELS.get(value.variable.name, value.variable.label)
