"""The answer and its card as HTML, from `page.results_context`.

This and `_evidence` go out with every keystroke. As templates, they took longer than the
calculation and its pictures' geometry together.
"""

from collections.abc import Mapping
from html import escape
from typing import Any

from calculators.presentation import _markup, _menu, _pictures
from calculators.presentation._baseline import Baseline
from calculators.report import Check, Report

Context = Mapping[str, Any]

_WORST_FIRST = {"fail": 0, "warn": 1, "pass": 2}
_STALE = (
    '<p class="stale-notice"><span class="if-failed">Out of date: the server did not answer. '
    "Change an input to try again, or reload the page.</span>"
    '<span class="if-held">Out of date until you finish typing.</span></p>'
)


def markup(context: Context) -> list[str]:
    """In parts, since each join would copy them all."""
    if report := context["report"]:
        headline, details = _headline(context), _details(context, report)
        lead = _pictures.figures(context["charts"][:1], "lead", context["csv"])
    else:
        headline, details, lead = _no_result(context), [_problems(context)], []
    return [
        '<div class="stage"><section class="answer" aria-label="Answer" data-state="',
        context["escaped_state"],
        f'">{_STALE}\n{headline}</section>',
        *lead,
        '</div>\n<section class="details card" aria-label="Results">',
        *details,
        "</section>",
    ]


def _headline(context: Context) -> str:
    parts = ["<dl>"]
    for role in ("main", "beside"):
        if result := context[role]:
            kind = f'data-result="{result["name"]}"' if "name" in result else 'class="words"'
            parts.append(
                f'<div class="{role}"><dt>{escape(result["label"])}</dt>'
                f"<dd {kind}>{escape(result['text'])}</dd></div>"
            )
    parts.append("</dl>")
    if context["changes"]:
        parts.append(f'<p class="change">{escape(context["changes"])}</p>')
    if context["verdict"]:
        status, words = context["verdict"]
        parts.append(f'<p class="verdict {status}">{escape(words)}</p>')
    return "\n".join(parts)


def _details(context: Context, report: Report) -> list[str]:
    parts, offers = [], _markup.offers(context["offers"], context["kept_query"])
    if report.checks:
        parts.append(f'<ul class="checks">{_checks(report.checks)}</ul>')
    if offers or report.actions:
        actions = _markup.links([(link.text, link.href) for link in report.actions])
        parts.append(f'<p class="chips">{offers}{actions}</p>')
    if context["comparing"]:
        parts.append(
            f'<p class="chips comparing"><span>{escape(context["comparison"] or "What if?")}</span>'
            f"{_markup.offers(context['comparing'])}</p>"
        )
    parts += map(_markup.table, context["tables"])
    parts.append(f'<dl class="values">{_values(context["results"], context["baseline"])}</dl>')
    parts.append(f'<ul class="notes">{_notes(context["material"], report)}</ul>')
    if not context["embedded"]:
        parts.append(_onward(context))
        parts.append(_actions(context["permanent"], context["csv"]))
    return parts


def _checks(checks: list[Check]) -> str:
    items = [
        f'<li data-check="{name}"><span class="badge {status if made else "neutral"}">'
        f"{status if made else 'no data'}</span> "
        f"<span><b>{label}.</b> {escape(message)}</span></li>"
        for name, label, status, message, made in sorted(
            checks, key=lambda check: (_WORST_FIRST[check.status], not check.made)
        )
    ]
    return "".join(items)


def _values(results: list[dict[str, str]], baseline: Baseline | None) -> str:
    items = [
        f'<div><dt>{each["label"]}</dt><dd data-result="{each["name"]}">{each["text"]}</dd>'
        + (f'<dd class="change">{each["change"]}</dd></div>' if baseline else "</div>")
        for each in results
    ]
    return "".join(items)


def _notes(material: str, report: Report) -> str:
    own = [f'<li class="own">{escape(remark)}</li>' for remark in report.remarks]
    return "".join(own + [f"<li>{escape(note)}</li>" for note in (material, *report.notes) if note])


def _onward(context: Context) -> str:
    steps = _markup.links(_menu.next_steps(context["calculator"].slug, context["addresses"]))
    return steps and (
        f'<nav class="chips onward" aria-label="Continue in"><span>Continue in…</span>{steps}</nav>'
    )


def _actions(permanent: str, csv: str) -> str:
    return f"""<p class="actions">
<button type="button" class="needs-script" data-copy="results">Copy results</button>
<button type="button" class="needs-script" data-copy="link">Copy link</button>
<a class="button" data-copy="permanent" href="{_markup.href(permanent)}" \
title="Pins the material values, so that the numbers never change">\
<span class="needs-script">Copy a permanent link</span>\
<span class="without-script">Permanent link</span></a>
<a class="button" href="{_markup.href(csv)}" download>Download CSV</a>
<button type="button" class="needs-script" data-print>Print</button>
</p>"""


def _no_result(context: Context) -> str:
    status, lead = ("neutral", "Needs") if context["only_missing"] else ("fail", "Check")
    labels = ", ".join([label.lower() for _, label, _ in context["problems"]])
    return (
        f'<dl><div class="main"><dt>{context["calculator"].name}</dt>'
        '<dd class="words">No result yet</dd></div></dl>\n'
        f'<p class="verdict {status}">{lead} {escape(labels)}</p>'
    )


def _problems(context: Context) -> str:
    items = []
    for name, label, message in context["problems"]:
        offers = _markup.offers(context["mends"][name], context["kept_query"])
        mends = offers and f'<p class="chips offers" data-mends="{name}">{offers}</p>'
        items.append(
            f'<li><a href="#id_{name}" target="_self">{escape(label)}</a>: '
            f"{escape(message)}{mends}</li>\n"
        )
    return f'<ul class="problems">{"".join(items)}</ul>'
