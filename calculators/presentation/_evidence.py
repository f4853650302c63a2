"""What follows the answer, as HTML: further pictures, long tables, the working and the print."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

from calculators.presentation import _markup, _pictures, working
from calculators.report import Report, Sheet

Context = Mapping[str, Any]

_LONGEST_UNFOLDED = 10


def markup(context: Context) -> list[str]:
    parts = _pictures_and_tables(context) if context["report"] else []
    if context["embedded"]:
        parts.append(_credit(context))
    elif context["report"]:
        parts += _working(context["steps"], context["report"])
        if context["report"].sheet:
            parts += _order(context["report"].sheet(), context["verdict"])
        parts.append(_inputs(context))
    return parts


def _pictures_and_tables(context: Context) -> list[str]:
    charts, data = context["charts"][1:], context["csv"]
    parts = _pictures.figures([c for c in charts if c.kind == "shapes"], "card full", data)
    for table in context["wide_tables"]:
        parts += '<div class="card full listing">', _markup.table(table), "</div>"
    if figures := _pictures.figures([c for c in charts if c.kind != "shapes"], "card", data):
        parts += '<section class="charts full" aria-label="Pictures">', *figures, "</section>"
    return parts


def _working(steps: list[str], report: Report) -> list[str]:
    """A short one as one list, and a long one folded under the checks that it serves."""
    if not steps:
        return []
    parts = [
        '<section class="working card full" aria-labelledby="working-title" tabindex="0">'
        '<h2 id="working-title">The working</h2>'
    ]
    if len(steps) <= _LONGEST_UNFOLDED:
        return [*parts, "<ol>", *steps, "</ol></section>"]
    for topic, own in working.by_topic(report, steps).items():
        count = f"{len(own)} step{'s' * (len(own) > 1)}"
        parts.append(f'<details data-topic="{topic}"><summary>{topic} <small>{count}</small>')
        parts += "</summary><ol>", *own, "</ol></details>"
    return [*parts, "</section>"]


def _order(sheet: Sheet, verdict: tuple[str, str] | None) -> list[str]:
    parts = [f"<div><h3>{title}</h3>{_pairs(rows)}</div>" for title, rows in sheet.parts.items()]
    judged = f"<p>The calculation follows. {escape(verdict[1])}.</p>" if verdict else ""
    return [
        f'<section class="order" aria-label="Sheet for a maker"><h2>{sheet.title}</h2>',
        sheet.drawing.svg,
        f"<div>{''.join(parts)}</div><p>{sheet.note}</p>{judged}</section>",
    ]


def _inputs(context: Context) -> str:
    address = escape(context["origin"] + context["permanent"])
    return (
        '<section class="sheet" aria-label="Inputs of this calculation">'
        f"<p>Springsite · <time>{context['today']}</time></p>\n"
        f"<h2>Inputs</h2>{_pairs(context['given'])}</section>"
        f'<p class="address">Permanent link: {address}</p>'
    )


def _pairs(rows: Sequence[tuple[str, str]]) -> str:
    return f'<dl class="values">{"".join(map(_markup.pair, rows))}</dl>'


def _credit(context: Context) -> str:
    address = escape(f"/{context['calculator'].slug}/?{context['query']}")
    return (
        f'<p class="credit full"><a href="{address}" target="_blank" rel="noopener">'
        f"Open in Springsite, with the {'checks' if context['compact'] else 'working'}</a></p>"
    )
