"""The answer in large type, with its verdict."""

from dataclasses import dataclass

from calculators._solving.answer import Answer
from calculators.presentation import _extras, _mixing, _results, _solved
from calculators.presentation._mixing import Mixing
from calculators.presentation._parts.visit import Visit
from calculators.presentation._solved import Solving
from calculators.report import Report
from calculators.variables import Known


@dataclass(frozen=True)
class AnswerPart:
    main: dict[str, str]
    """Its label and text, and its name if it is a result."""
    verdict: tuple[str, str] | None
    """A status and its words."""
    mixing: Mixing
    solving: Solving | None
    beside: dict[str, str] | None = None
    change: str = ""
    """From the baseline."""


def answer_part(visit: Visit) -> AnswerPart:
    answer = visit.answer
    report = visit.report
    solving = _solved.solving(visit.calculator, answer) if answer.question.vary else None
    extras = _extras.to_put_back(visit.frame.parameters.get(_extras.ASIDE, ""), visit.form)
    if report is None:
        return AnswerPart(
            main={"label": visit.calculator.name, "text": "No result yet"},
            verdict=_why_not(visit, answer),
            mixing=_mixing.of(visit.form, visit.gone, extras),
            solving=solving,
        )
    return AnswerPart(
        main=_results.main_of(report, visit.on_top),
        verdict=visit.verdict,
        mixing=_mixing.of(answer.form, visit.gone, extras),
        solving=solving,
        beside=_results.beside_of(report, visit.on_top),
        change=_change(visit, report),
    )


def _why_not(visit: Visit, answer: Answer) -> tuple[str, str]:
    if answer.fault:
        return "neutral", "No value found"
    form = visit.form
    names = [name for name, field in visit.fields.items() if "error" in field]
    labels = ", ".join(_mixing.labels(form, names))
    if all(map(form.is_missing, form.errors)):
        return "neutral", f"Needs {labels}"
    return "fail", f"Check {labels}"


def _change(visit: Visit, report: Report) -> str:
    baseline = visit.baseline
    if not baseline:
        return ""
    main, beside = visit.on_top
    if not isinstance(main, Known) and not report.headline and beside is not None:
        return baseline.since(beside)  # a Yes or a No has no change of its own
    change = baseline.since(main) if isinstance(main, Known) else baseline.main()
    if beside is not None:
        change += f"; {beside.variable.label.lower()}: {baseline.change(beside)}"
    return change
