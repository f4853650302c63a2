"""A report as JSON: unrounded, and in SI."""

from typing import Any

from calculators._solving.answer import Answer
from calculators.forms.base import CalculatorForm
from calculators.presentation import _verdicts
from calculators.report import Report


def notes(form: CalculatorForm, report: Report) -> list[str]:
    ignored = [name for name in form.base_fields if name not in form.fields and form.text(name)]
    first = [f"Ignored, as they do not apply here: {', '.join(ignored)}."] if ignored else []
    return first + report.remarks + report.notes


def notes_on_solving(found: Answer) -> list[str]:
    caveat = found.series.caveat.strip() if found.series else ""
    return [*found.remarks, *filter(None, [caveat])]


def answer(slug: str, form: CalculatorForm, report: Report) -> dict[str, Any]:
    results = {}
    for value in report.results:
        unit = value.variable.quantity.json
        results[value.variable.name] = {"value": value / unit.size, "unit": unit.label}
    status, words = _verdicts.of(report)
    return {
        "calculator": slug,
        "results": results,
        "checks": [
            {
                "name": check.name,
                "status": check.status,
                "message": check.message,
                "made": check.made,
                "advice": check.advice,
            }
            for check in report.checks
        ],
        "notes": notes(form, report),
        "verdict": {"status": status, "text": words},
        **report.data,
    }


def solved(slug: str, found: Answer) -> dict[str, Any]:
    """The ordinary answer, and what a question adds to it."""
    assert found.report
    whole = answer(slug, found.form, found.report)
    if not (series := found.series):
        return whole
    across, up = series.across.quantity.json, series.up.quantity.json
    if found.solved:
        whole["solved"] = {
            "name": series.across.name,
            "value": found.solved.value / across.size,
            "unit": across.label,
            "others": [other.value / across.size for other in found.others],
        }
    whole["notes"] += notes_on_solving(found)
    whole["series"] = {
        "result": series.up.name,
        "values": [trial.x / across.size for trial in series.points],
        "results": [trial.results[series.up.name] / up.size for trial in series.points],
        "statuses": [trial.status for trial in series.points],
    }
    return whole
