"""A report as the page shows it."""

from html import escape
from typing import Any

from django.utils.html import format_html
from django.utils.safestring import SafeString

from calculators.forms.base import CalculatorForm
from calculators.presentation import _focus, _mixing, _verdicts
from calculators.presentation._baseline import Baseline
from calculators.presentation._focus import OnTop
from calculators.report import Check, Link, Report, Table, ToCopy
from calculators.units.formatting import show_in, suitable_unit
from calculators.units.reading import typed_unit
from calculators.variables import MAX_OPERATING, Known

_COLUMNS_ON_A_PHONE = 5
_WORST_FIRST = ("fail", "warn", "pass")


def _result(report: Report, value: Known, baseline: Baseline | None = None) -> dict[str, str]:
    variable = value.variable
    text = report.text(value, variable.quantity)
    if variable.counts:
        text += f" {variable.counts}{'s' * (text != '1')}"
    result = {"name": variable.name, "label": variable.label, "text": text}
    return result | {"change": baseline.change(value)} if baseline else result


def _to_copy(cell: ToCopy) -> str:
    return format_html(
        '<span class="to-copy">{gist} '
        '<button type="button" class="needs-script" data-text="{text}" title="{text}">Copy</button>'
        "</span>",
        gist=cell.gist,
        text=cell,
    )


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
            if isinstance(cell, ToCopy):
                parts.append(f"<td{label}>{_to_copy(cell)}</td>")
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
    has_a_button = any(isinstance(cell, ToCopy) for row in table.rows[:1] for cell in row)
    stacks = len(table.columns) > _COLUMNS_ON_A_PHONE or has_a_button
    body = _rows(report, table, results, baseline, labelled=stacks)
    return {"title": table.title, "columns": table.columns, "body": body, "stacks": stacks}


def material_line(form: CalculatorForm) -> str:
    values = [
        f"{value.variable.label} "
        + show_in(value, suitable_unit(value, value.variable.quantity, form.system), 5)
        for value in form.used.values()
    ]
    return " · ".join([form.material_name(), *values]) if values else ""


def as_reported(report: Report) -> OnTop:
    return OnTop(report.headline or report.results[0], report.beside)


def main_of(report: Report, top: OnTop) -> dict[str, str]:
    if not isinstance(top.main, Known):
        label, text = top.main
        return {"label": label, "text": text}
    main = _result(report, top.main) | {"label": _focus.label(top.main)}
    speed = report.texts.get("operating_frequency", "")
    if top.main.variable is MAX_OPERATING and typed_unit(speed, MAX_OPERATING.quantity):
        main["text"] = report.limit(top.main, "operating_frequency", rounded="down")
    return main


def beside_of(report: Report, top: OnTop) -> dict[str, str] | None:
    return None if top.beside is None else _result(report, top.beside)


def verdict_of(form: CalculatorForm, report: Report) -> tuple[str, str] | None:
    verdict = _verdicts.headline(report.checks, report.unanswered, report.meanings)
    if form.origins.marked:
        return _mixing.verdict(form, verdict[0] if verdict else "")
    return verdict


def worst_first(checks: list[Check]) -> list[Check]:
    return sorted(checks, key=lambda check: (_WORST_FIRST.index(check.status), not check.made))


def _in_tables(report: Report, top: OnTop) -> set[int]:
    """The results that stand in a table beside the answer, and are not listed a second time.

    Equal values may be different results, so they are told apart by identity.
    """
    near = (table for table in report.tables if not table.wide)
    cells = {id(cell) for table in near for row in table.rows for cell in row}
    return cells.intersection(map(id, report.results)).difference(map(id, top))


def near_tables(report: Report, top: OnTop, baseline: Baseline | None) -> list[dict[str, Any]]:
    placed = _in_tables(report, top)
    return [_table(report, table, placed, baseline) for table in report.tables if not table.wide]


def wide_tables(report: Report) -> list[dict[str, Any]]:
    return [_table(report, table, set()) for table in report.tables if table.wide]


def others(report: Report, top: OnTop, baseline: Baseline | None) -> list[dict[str, str]]:
    """The results that stand nowhere else."""
    placed = _in_tables(report, top).union(map(id, top))
    return [_result(report, each, baseline) for each in report.results if id(each) not in placed]
