"""A report as the page shows it."""

from html import escape
from typing import Any

from django.utils.safestring import SafeString

from calculators.forms.base import CalculatorForm
from calculators.report import Cell, Check, Link, Report, Table
from calculators.units.formatting import show_in, suitable_unit
from calculators.variables import Known

_COLUMNS_ON_A_PHONE = 5


def verdict(checks: list[Check], unanswered: str = "") -> tuple[str, str] | None:
    """The worst status, and the checks that have it."""
    for status, lead, chosen in (
        ("fail", "Fails", [check for check in checks if check.status == "fail"]),
        ("warn", "Caution", [check for check in checks if check.status == "warn" and check.made]),
        ("neutral", "Not checked", [check for check in checks if not check.made]),
        ("pass", "Passes", checks),
    ):
        if unanswered and status == "pass":
            return "neutral", unanswered
        if chosen:
            names = ", ".join(check.label.lower() for check in chosen)
            many = status == "pass" and len(chosen) > 2
            return status, f"Passes all {len(chosen)} checks" if many else f"{lead}: {names}"
    return None


def _result(report: Report, value: Known) -> dict[str, str]:
    return {"name": value.variable.name, "label": value.variable.label, "text": report.text(value)}


def _cell(report: Report, cell: Cell, results: set[int], label: str) -> str:
    if isinstance(cell, Link):
        return f'<td><a href="{escape(cell.href)}">{escape(cell.text)}</a></td>'
    if isinstance(cell, str):
        return f"<td{label}>{escape(cell)}</td>"
    name = f' data-result="{cell.variable.name}"' if id(cell) in results else ""
    return f"<td{label}{name}>{report.text(cell)}</td>"


def _table(report: Report, table: Table, results: set[int]) -> dict[str, Any]:
    # On a phone, a row of many columns becomes a block, in which each cell carries its heading.
    stacks = len(table.columns) > _COLUMNS_ON_A_PHONE
    labels = [f' data-label="{column}"' if stacks else "" for column in table.columns]
    # A resonance table can have a thousand cells, which a template loop is too slow for.
    rows = [
        "".join(
            [_cell(report, cell, results, label) for cell, label in zip(row, labels, strict=True)]
        )
        for row in table.rows
    ]
    body = SafeString("".join([f"<tr>{row}</tr>" for row in rows]))
    return {"title": table.title, "columns": table.columns, "body": body, "stacks": stacks}


def material_line(form: CalculatorForm) -> str:
    values = [
        f"{value.variable.label} "
        + show_in(value, suitable_unit(value, value.variable.quantity, form.system), 5)
        for value in form.used.values()
    ]
    return " · ".join([form.material_name(), *values]) if values else ""


def presented(form: CalculatorForm, report: Report) -> dict[str, Any]:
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
        "verdict": verdict(report.checks, report.unanswered),
        "results": [_result(report, value) for value in rest],
        "tables": [_table(report, table, placed) for table in near],
        "wide_tables": [_table(report, table, set()) for table in report.tables if table.wide],
        "charts": [draw() for draw in report.charts],
        "material": material_line(form),
    }
