"""Kept for other programs. A page is made of the parts in `_parts`."""

from typing import Any

from calculators.forms.base import CalculatorForm
from calculators.presentation import _results, _verdicts
from calculators.presentation._baseline import Baseline
from calculators.presentation._results import material_line as material_line
from calculators.report import Check, Report


def verdict(checks: list[Check], unanswered: str = "") -> tuple[str, str] | None:
    """The worst status, and what it means. A page adds the meanings of its calculator's checks."""
    return _verdicts.headline(checks, unanswered, {})


def presented(
    form: CalculatorForm, report: Report, baseline: Baseline | None = None, pictures: bool = True
) -> dict[str, Any]:
    top = _results.as_reported(report)
    return {
        "main": _results.main_of(report, top),
        "beside": _results.beside_of(report, top),
        "verdict": _results.verdict_of(form, report),
        "checks": _results.worst_first(report.checks),
        "results": _results.others(report, top, baseline),
        "tables": _results.near_tables(report, top, baseline),
        "wide_tables": _results.wide_tables(report),
        "charts": [draw() for draw in report.charts if pictures],
        "material": material_line(form),
    }
