"""A report as JSON: unrounded, and in SI."""

from typing import Any

from calculators.forms.base import CalculatorForm
from calculators.report import Report


def answer(slug: str, form: CalculatorForm, report: Report) -> dict[str, Any]:
    results = {}
    for value in report.results:
        unit = value.variable.quantity.json
        results[value.variable.name] = {"value": value / unit.size, "unit": unit.label}
    ignored = [name for name in form.base_fields if name not in form.fields and form.text(name)]
    notes = [f"Ignored, as they do not apply here: {', '.join(ignored)}."] if ignored else []
    return {
        "calculator": slug,
        "results": results,
        "checks": [
            {
                "name": check.name,
                "status": check.status,
                "message": check.message,
                "made": check.made,
            }
            for check in report.checks
        ],
        "notes": notes + report.remarks + report.notes,
        **report.data,
    }
