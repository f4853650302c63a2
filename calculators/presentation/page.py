"""The template context of a calculator: its results, and the page or widget around them."""

import json
from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from django.utils import timezone

from calculators.catalog.calculator import Calculator
from calculators.forms.base import CalculatorForm
from calculators.forms.switching import snapshot
from calculators.presentation import _offers, inputs, links, results
from calculators.presentation.working import working
from calculators.report import Link, Report


def results_context(
    calculator: Calculator[Any],
    form: CalculatorForm,
    report: Report | None,
    *,
    origin: str,
    embedded: bool,
    theme: str,
    sent: Mapping[str, str],
) -> dict[str, Any]:
    """What htmx swaps in. `sent` is what the inputs held, before any switch rewrote them."""
    slug, address = calculator.slug, form.address()
    query = urlencode(address)
    fields = {name: inputs.state(form, name) for name in form.page_order()}
    state = {
        "query": query,
        "previous": snapshot(form),
        "fields": fields,
        "rewritten": {n: form.text(n) for n in sent if form.text(n) != sent[n].strip()},
    }
    context = {
        "calculator": calculator,
        "embedded": embedded,
        "theme": theme,
        "origin": origin,
        "query": query,
        "state": json.dumps(state, ensure_ascii=False, separators=(",", ":")),
        "report": report,
    }
    if report is None:
        problems = [
            (name, form.base_fields[name].label, field["error"], _offers.for_input(form, name))
            for name, field in fields.items()
            if "error" in field
        ]
        only_missing = all(map(form.is_missing, form.errors))
        return context | {"problems": problems, "only_missing": only_missing}
    context |= results.presented(form, report) | {"offers": _offers.buttons(form, report.offers)}
    if embedded:
        return context
    return context | {
        "working": working(report),
        "sheet": report.sheet and report.sheet(),
        "given": inputs.summary(form),
        "onward": links.onward(slug, form, report),
        "permanent": Link("", slug, address | form.pins()).href,
        "today": timezone.now().date().isoformat(),
    }


def form_context(calculator: Calculator[Any], form: CalculatorForm) -> dict[str, Any]:
    return inputs.layout(form) | {
        "previous": snapshot(form),
        "examples": links.examples(calculator.slug, form.system),
        "theory": f"calculators/theory/{calculator.slug}.html",
    }
