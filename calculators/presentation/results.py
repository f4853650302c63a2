"""A report as the page shows it."""

from html import escape
from typing import Any

from django.utils.safestring import SafeString

from calculators.forms.base import CalculatorForm
from calculators.presentation import _mixing, _verdicts
from calculators.presentation._baseline import Baseline
from calculators.report import Check, Link, Report, Table
from calculators.units.formatting import show_in, suitable_unit
from calculators.variables import Known

_COLUMNS_ON_A_PHONE = 5
_WORST_FIRST = ("fail", "warn", "pass")


def verdict(checks: list[Check], unanswered: str = "") -> tuple[str, str] | None:
    """The worst status, and what it means. A page adds the meanings of its calculator's checks."""
    return _verdicts.headline(checks, unanswered, {})


def _result(report: Report, value: Known, baseline: Baseline | None = None) -> dict[str, str]:
    variable = value.variable
    text = report.text(value, variable.quantity)
    if variable.counts:
        text += f" {variable.counts}{'s' * (text != '1')}"
    result = {"name": variable.name, "label": variable.label, "text": text}
    return result | {"change": baseline.change(value)} if baseline else result


def _rows(
    report: Report, table: Table, results: set[int], baseline: Baseline | None, labelled: bool
) -> SafeString:
    """A resonance table has up to a thousand cells, which a template loop takes 10 ms over."""
    parts = []
    for row in table.rows:
        parts.append("<tr>")
        for cell, column in zip(row, table.columns, strict=True):
            label = f' data-label="{escape(column)}"' if labelled else ""
            if isinstance(cell, Link):
                parts.append(f'<td><a href="{escape(cell.href)}">{escape(cell.text)}</a></td>')
                continue
            text = escape(cell if isinstance(cell, str) else report.text(cell))
            if isinstance(cell, str) or id(cell) not in results:
                parts.append(f"<td{label}>{text}</td>")
                continue
            named = f' data-result="{escape(cell.variable.name)}">{text}'
            if baseline:
                change = f'<small class="change">{escape(baseline.change(cell))}</small>'
                parts.append(f"<td{label}><span{named}</span> {change}</td>")
            else:
                parts.append(f"<td{label}{named}</td>")
        parts.append("</tr>")
    return SafeString("".join(parts))


def _table(
    report: Report, table: Table, results: set[int], baseline: Baseline | None = None
) -> dict[str, Any]:
    # On a phone, a row of many columns becomes a block, in which each cell carries its heading.
    stacks = len(table.columns) > _COLUMNS_ON_A_PHONE
    body = _rows(report, table, results, baseline, labelled=stacks)
    return {"title": table.title, "columns": table.columns, "body": body, "stacks": stacks}


def material_line(form: CalculatorForm) -> str:
    values = [
        f"{value.variable.label} "
        + show_in(value, suitable_unit(value, value.variable.quantity, form.system), 5)
        for value in form.used.values()
    ]
    return " · ".join([form.material_name(), *values]) if values else ""


def presented(
    form: CalculatorForm, report: Report, baseline: Baseline | None = None, pictures: bool = True
) -> dict[str, Any]:
    main = None if report.headline else report.results[0]
    near = [table for table in report.tables if not table.wide]
    # A result that stands in a table beside the answer is not listed a second time.
    placed = {id(cell) for table in near for row in table.rows for cell in row}
    placed &= set(map(id, report.results)) - {id(main), id(report.beside)}
    rest = [
        r
        for r in report.results
        if id(r) not in placed and r is not main and r is not report.beside
    ]
    label, text = report.headline or ("", "")
    return {
        "main": {"label": label, "text": text} if main is None else _result(report, main),
        "beside": None if report.beside is None else _result(report, report.beside),
        "verdict": _mixing.verdict(form)
        if form.origins.marked
        else _verdicts.headline(report.checks, report.unanswered, report.meanings),
        "checks": sorted(report.checks, key=lambda c: (_WORST_FIRST.index(c.status), not c.made)),
        "results": [_result(report, value, baseline) for value in rest],
        "tables": [_table(report, table, placed, baseline) for table in near],
        "wide_tables": [_table(report, table, set()) for table in report.tables if table.wide],
        "charts": [draw() for draw in report.charts if pictures],
        "material": material_line(form),
    }
