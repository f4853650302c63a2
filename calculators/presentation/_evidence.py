"""What follows the answer, as HTML: further pictures, long tables, the working and the print."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

from calculators.presentation import _markup, _pictures
from calculators.report import Sheet

Context = Mapping[str, Any]

_LONGEST_UNFOLDED = 10


def markup(context: Context) -> str:
    parts = []
    if context["report"]:
        charts, data = context["charts"][1:], context["csv"]
        parts.append(
            _pictures.figures([c for c in charts if c.kind == "shapes"], "card full", data)
        )
        for table in context["wide_tables"]:
            parts.append(f'<div class="card full listing">{_markup.table(table)}</div>')
        if figures := _pictures.figures([c for c in charts if c.kind != "shapes"], "card", data):
            parts.append(f'<section class="charts full" aria-label="Pictures">{figures}</section>')
    if context["embedded"]:
        parts.append(_credit(context))
    elif context["report"]:
        parts.append(_working(context["working"], context["topics"]))
        if context["report"].sheet:
            parts.append(_order(context["report"].sheet(), context["verdict"]))
        parts.append(_inputs(context))
    return "\n".join(parts)


def _working(steps: str, topics: Mapping[str, Sequence[str]]) -> str:
    """A short one as one list, and a long one folded under the checks that it serves."""
    if sum(map(len, topics.values())) <= _LONGEST_UNFOLDED:
        lists = [f"<ol>{steps}</ol>"]
    else:
        lists = [
            f'<details data-topic="{topic}"><summary>{topic} <small>{len(own)} '
            f"step{'s' * (len(own) > 1)}</small></summary><ol>{''.join(own)}</ol></details>"
            for topic, own in topics.items()
        ]
    return steps and (
        '<section class="working card full" aria-labelledby="working-title" tabindex="0">'
        f'<h2 id="working-title">The working</h2>{"".join(lists)}</section>'
    )


def _order(sheet: Sheet, verdict: tuple[str, str] | None) -> str:
    parts = [f"<div><h3>{title}</h3>{_pairs(rows)}</div>" for title, rows in sheet.parts.items()]
    judged = f"<p>The calculation follows. {escape(verdict[1])}.</p>" if verdict else ""
    return (
        f'<section class="order" aria-label="Sheet for a maker"><h2>{sheet.title}</h2>'
        f"{sheet.drawing.svg}<div>{''.join(parts)}</div><p>{sheet.note}</p>{judged}</section>"
    )


def _inputs(context: Context) -> str:
    address = escape(context["origin"] + context["permanent"])
    return (
        '<section class="sheet" aria-label="Inputs of this calculation">'
        f'<p>Springsite · <time>{context["today"]}</time> · <span class="address">{address}</span>'
        f"</p>\n<h2>Inputs</h2>{_pairs(context['given'])}</section>"
    )


def _pairs(rows: Sequence[tuple[str, str]]) -> str:
    return f'<dl class="values">{"".join(map(_markup.pair, rows))}</dl>'


def _credit(context: Context) -> str:
    address = escape(f"/{context['calculator'].slug}/?{context['query']}")
    return (
        f'<p class="credit full"><a href="{address}" target="_blank" rel="noopener">'
        f"Open in Springsite, with the {'checks' if context['compact'] else 'working'}</a></p>"
    )
