"""The context of a calculator: its results, and the page or widget around them."""

import json
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from typing import Any
from urllib.parse import urlencode

from django.utils.html import escape
from django.utils.safestring import SafeString

from calculators.catalog.calculator import Calculator
from calculators.forms._origins import TYPED
from calculators.forms.base import CalculatorForm
from calculators.forms.switching import examples_shown, snapshot
from calculators.presentation import (
    _baseline,
    _menu,
    _mixing,
    _offers,
    _pictures,
    _widget,
    inputs,
    links,
    results,
    working,
)
from calculators.report import Link, Offer, Report

THEMES = ("light", "dark", "auto")
_PAGE_PARAMETERS = ("theme", "layout", "baseline")
_LONGEST_UNFOLDED = 10
"""A working of more steps is folded under the checks that they serve."""


def results_context(
    calculator: Calculator[Any],
    form: CalculatorForm,
    report: Report | None,
    *,
    origin: str,
    embedded: bool,
    theme: str,
    sent: Mapping[str, str],
    kept: Mapping[str, str] | None = None,
    gone: Sequence[str] = (),
) -> dict[str, Any]:
    """What htmx swaps in. `sent` is what the inputs held, before any switch rewrote them.

    `kept` is the outcome of `page_parameters`. `gone` are the example's values that gave way.
    """
    slug, address = calculator.slug, form.address()
    kept, query = dict(kept or {}), urlencode(address)
    kept_query = urlencode(kept)
    fields = {name: inputs.state(form, name) for name in form.page_order()}
    state: dict[str, Any] = {
        "query": query,
        "address": f"{query}&{kept_query}" if kept else query,
        "previous": snapshot(form),
        "fields": fields,
        "gone": gone,
        "rewritten": {n: now for n, text in sent.items() if (now := form.text(n)) != text.strip()},
    }
    context: dict[str, Any] = {
        "calculator": calculator,
        "embedded": embedded,
        "theme": theme,
        "origin": origin,
        "query": query,
        "kept": kept,
        "kept_query": kept_query,
        "compact": "layout" in kept,
        "fields": fields,
        "report": report,
        **_mixing.context(form, gone),
    }
    if report is None:
        context |= _refused(form, fields)
    else:
        context |= _answered(calculator, form, report, query, kept, embedded)
    if report and not embedded:
        context["onward"] = links.onward(slug, form, report)
        addresses = {link.calculator: link.href for link in context["onward"]}
        # The menu opens each calculator on its own example until the visitor has a spring.
        carries = form.origins.typed
        state |= {"onward": addresses, "carries": carries}
        context |= {
            "addresses": addresses,
            "carried": addresses if carries else {},
            "next_steps": _menu.next_steps(slug, addresses),
        }
    text = json.dumps(state, separators=(",", ":"))
    return context | {"state": text, "escaped_state": escape(text)}


def page_parameters(
    calculator: Calculator[Any], parameters: Mapping[str, Any], embedded: bool
) -> dict[str, str]:
    """Those that are no inputs of the calculation, but must stay in the address."""
    given = {name: str(parameters[name]) for name in _PAGE_PARAMETERS if name in parameters}
    valid = {
        "theme": given.get("theme") in THEMES,
        "layout": embedded and given.get("layout") == "compact",
        "baseline": not embedded and calculator.compares,
    }
    return {name: text for name, text in given.items() if text and valid[name]}


def _refused(form: CalculatorForm, fields: Mapping[str, Mapping[str, Any]]) -> dict[str, Any]:
    names = [name for name, field in fields.items() if "error" in field]
    problems = [(name, str(form.base_fields[name].label), fields[name]["error"]) for name in names]
    mends = {name: _offers.for_input(form, name) for name in names}
    only_missing = all(map(form.is_missing, form.errors))
    labels = ", ".join(label.lower() for _, label, _ in problems)
    return {
        "problems": problems,
        "mends": mends,
        "faults": [(*problem, mends[problem[0]]) for problem in problems],
        "only_missing": only_missing,
        "verdict": ("neutral", f"Needs {labels}") if only_missing else ("fail", f"Check {labels}"),
    }


def _answered(
    calculator: Calculator[Any],
    form: CalculatorForm,
    report: Report,
    query: str,
    kept: dict[str, str],
    embedded: bool,
) -> dict[str, Any]:
    slug = calculator.slug
    baseline = _baseline.find(calculator, kept["baseline"], form) if "baseline" in kept else None
    context = results.presented(form, report, baseline, pictures="layout" not in kept)
    charts = _pictures.arranged(calculator, context["charts"], baseline)
    csv = "" if embedded else f"/csv/{slug}/?{query}"
    context |= {
        "charts": charts,
        "figures": _pictures.figures(charts, csv),
        "offers": _offers.buttons(form, report.offers),
        "baseline": baseline,
        "changes": "",
        "comparison": "",
        "comparing": [],
        "csv": csv,
    }
    if embedded:
        return context

    permanent, changes = form.address() | form.pins(), []
    if calculator.compares:
        words = "Make this the baseline" if baseline else "Keep as a baseline"
        changes.append(Offer(words, {"baseline": query}))
    if "baseline" in kept:
        changes.append(Offer("Drop the baseline", {"baseline": ""}))
        context["comparison"] = "The baseline in this link gives no result."
    if baseline:
        permanent["baseline"] = urlencode(baseline.form.address() | baseline.form.pins())
        change = baseline.main(report)
        if (beside := report.beside) is not None:
            change += f"; {beside.variable.label.lower()}: {baseline.change(beside)}"
        context |= {"comparison": baseline.differences(form), "changes": change}
    steps = working.items(report)
    return context | {
        "comparing": _offers.buttons(form, changes),
        "working": SafeString("".join(steps)),
        "steps": steps,
        "topics": working.by_topic(report, steps) if len(steps) > _LONGEST_UNFOLDED else {},
        "sheet": report.sheet and report.sheet(),
        "given": inputs.summary(form),
        "permanent": Link("", slug, permanent).href,
        "today": datetime.now(UTC).date().isoformat(),
    }


def form_context(
    calculator: Calculator[Any],
    form: CalculatorForm,
    fields: Mapping[str, Mapping[str, Any]] | None = None,
) -> dict[str, Any]:
    """`fields` spares working out the state of each input again."""
    fields = fields or {name: inputs.state(form, name) for name in form.base_fields}
    spare = links.spare_values(calculator, form)
    layout = inputs.layout(form, fields, spare)
    examples = [*form.origins.examples, *spare]
    return layout | {
        "example": ",".join(examples + [TYPED] * (bool(examples) and form.origins.typed)),
        "shown": examples_shown(form),
        "empty": urlencode(calculator.form({"units": form.system}).address()),
        "widget_height": _widget.compact_height(form, fields, layout["unfold"]),
        "previous": snapshot(form),
        "examples": links.examples(calculator.slug, form.system),
        "theory": f"calculators/theory/{calculator.slug}.html",
    }
