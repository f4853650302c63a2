"""The parts of a page as the one dict that `results_context` has promised to other programs."""

from typing import Any

from django.utils.html import escape
from django.utils.safestring import SafeString

from calculators.presentation import _question, working
from calculators.presentation._parts import state
from calculators.presentation._parts.page import Results


def of(parts: Results) -> dict[str, Any]:
    visit = parts.visit
    solving = parts.answer.solving
    context = {
        "calculator": visit.calculator,
        "embedded": visit.frame.embedded,
        "origin": visit.frame.origin,
        "compact": visit.frame.compact,
        "kept": visit.frame.parameters,
        "page_query": visit.frame.query,
        "query": visit.query,
        "kept_query": visit.kept_query,
        "fits_a_link": visit.form.fits_a_link(),
        "question": visit.answer.question,
        "fields": visit.fields,
        "report": visit.report,
        "previous": state.previous(visit),
        "state": parts.state,
        "escaped_state": escape(parts.state),
        "verdict": parts.answer.verdict,
        "solving": solving and vars(solving),
        **vars(parts.answer.mixing),
    }
    if visit.asking:
        context["sentence"] = _question.sentence(visit.answer.question, visit.asking)
    if not visit.report:
        return context | _refused(parts)
    return context | _answered(parts) | _on_a_page(parts)


def _refused(parts: Results) -> dict[str, Any]:
    form = parts.visit.form
    return {
        "problems": [(each.name, each.label, each.message) for each in parts.problems],
        "mends": {each.name: each.offers for each in parts.problems},
        "faults": [(each.name, each.label, each.message, each.offers) for each in parts.problems],
        "only_missing": all(map(form.is_missing, form.errors)),
    }


def _answered(parts: Results) -> dict[str, Any]:
    assert parts.details
    assert parts.evidence
    details = parts.details
    pictures = parts.pictures
    figures = filter(None, [pictures.lead, *pictures.wide, *pictures.others])
    return {
        "main": parts.answer.main,
        "beside": parts.answer.beside,
        "changes": parts.answer.change,
        "baseline": parts.visit.baseline,
        "checks": [(*line.check[:5], line.cures) for line in details.checks + details.advice],
        "offers": details.offers,
        "comparison": details.comparing.words if details.comparing else "",
        "comparing": details.comparing.offers if details.comparing else [],
        "results": details.results + details.folded,
        "tables": details.tables,
        "material": details.material,
        "wide_tables": parts.evidence.tables,
        "charts": [figure.chart for figure in figures],
        "figures": vars(pictures),
        "csv": parts.links.csv if parts.links else "",
    }


def _on_a_page(parts: Results) -> dict[str, Any]:
    links = parts.links
    evidence = parts.evidence
    report = parts.visit.report
    if not (report and links and evidence and evidence.working and evidence.printed):
        return {}
    steps = working.items(report)
    return {
        "onward": links.onward,
        "addresses": links.addresses,
        "carried": links.addresses if links.carries else {},
        "next_steps": {each.spring: each.steps for each in links.next_steps},
        "permanent": links.permanent,
        "working": SafeString("".join(steps)),
        "steps": steps,
        "topics": working.by_topic(report, steps) if evidence.working.topics else {},
        **vars(evidence.printed),
    }
