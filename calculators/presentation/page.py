"""The template context of a calculator: its results, and the page or widget around them."""

import json
from collections.abc import Mapping
from html import escape
from typing import Any

from django.utils import timezone
from django.utils.safestring import SafeString

from calculators.catalog.calculator import Calculator
from calculators.forms.base import CalculatorForm
from calculators.forms.switching import snapshot
from calculators.presentation import (
    _baseline,
    _markup,
    _menu,
    _offers,
    _pictures,
    _widget,
    inputs,
    links,
    results,
)
from calculators.presentation.working import grouped
from calculators.report import Link, Offer, Report, query_string
from calculators.units.quantities import system_of

THEMES = ("light", "dark", "auto")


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
) -> dict[str, Any]:
    """What htmx swaps in. `sent` is what the inputs held, before any switch rewrote them.

    `kept` is the outcome of `page_parameters`.
    """
    slug, address = calculator.slug, form.address()
    kept, query = dict(kept or {}), query_string(address)
    fields = {name: inputs.state(form, name) for name in form.page_order()}
    state: dict[str, Any] = {
        "query": query,
        "address": query_string(address | kept),
        "previous": snapshot(form),
        "fields": fields,
        "rewritten": {n: form.text(n) for n in sent if form.text(n) != sent[n].strip()},
    }
    context: dict[str, Any] = {
        "calculator": calculator,
        "embedded": embedded,
        "theme": theme,
        "origin": origin,
        "query": query,
        "kept": kept,
        "kept_query": query_string(kept),
        "compact": "layout" in kept,
        "fields": fields,
        "report": report,
    }
    if report is None:
        problems = [
            (name, form.base_fields[name].label, field["error"], _offers.for_input(form, name))
            for name, field in fields.items()
            if "error" in field
        ]
        context |= {"problems": problems, "only_missing": all(map(form.is_missing, form.errors))}
    else:
        context |= _answered(calculator, form, report, address, kept, embedded)
    if report and not embedded:
        onward = links.onward(slug, form, report)
        state["onward"] = {link.calculator: link.href for link in onward}
        # The menu opens each calculator on its own example until the visitor has a spring.
        state["carries"] = not _is_example(calculator, address)
        context["onward"] = _markup.links(_menu.next_steps(slug, onward))
        context["carried"] = state["onward"] if state["carries"] else {}
    return context | {
        "state": SafeString(escape(json.dumps(state, ensure_ascii=False, separators=(",", ":"))))
    }


def page_parameters(
    calculator: Calculator[Any], parameters: Mapping[str, Any], embedded: bool
) -> dict[str, str]:
    """Those that are no inputs of the calculation, but must stay in the address."""
    offered = {"theme": parameters.get("theme") in THEMES}
    if embedded:
        offered["layout"] = parameters.get("layout") == "compact"
    else:
        offered["baseline"] = calculator.compares and bool(parameters.get("baseline"))
    return {name: str(parameters[name]) for name, valid in offered.items() if valid}


def _is_example(calculator: Calculator[Any], address: dict[str, str]) -> bool:
    example = links.first_example(calculator.slug, system_of(address.get("units")))
    return all(
        example.get(name, "") == text for name, text in address.items() if name != "material"
    )


def _answered(
    calculator: Calculator[Any],
    form: CalculatorForm,
    report: Report,
    address: dict[str, str],
    kept: dict[str, str],
    embedded: bool,
) -> dict[str, Any]:
    slug, query = calculator.slug, query_string(address)
    baseline = _baseline.find(calculator, kept["baseline"], form) if "baseline" in kept else None
    context = results.presented(form, report, baseline, pictures="layout" not in kept)
    charts = _pictures.arranged(calculator, context["charts"], baseline)
    data = "" if embedded else f"/csv/{slug}/?{query}"
    context |= {
        "offers": _markup.offers(_offers.buttons(form, report.offers), query_string(kept))
        + _markup.links(report.actions),
        "changes": "",
        "comparison": "",
        "lead": _pictures.figures(charts[:1], "lead", data),
        "shapes": _pictures.figures(
            [c for c in charts[1:] if c.kind == "shapes"], "card full", data
        ),
        "figures": _pictures.figures([c for c in charts[1:] if c.kind != "shapes"], "card", data),
    }
    if embedded:
        return context

    permanent, changes = address | form.pins(), []
    if calculator.compares:
        changes.append(
            Offer(
                "Make this the baseline" if baseline else "Keep as a baseline", {"baseline": query}
            )
        )
    if "baseline" in kept:
        changes.append(Offer("Drop the baseline", {"baseline": ""}))
        context["comparison"] = "The baseline in this link gives no result."
    if baseline:
        permanent["baseline"] = query_string(baseline.form.address() | baseline.form.pins())
        change = baseline.main(report)
        if (beside := report.beside) is not None:
            change += f"; {beside.variable.label.lower()}: {baseline.change(beside)}"
        context |= {"comparison": baseline.differences(form), "changes": change}
    return context | {
        "comparing": _markup.offers(_offers.buttons(form, changes)),
        "working": grouped(report),
        "order": report.sheet and _markup.sheet(report.sheet()),
        "given": _markup.pairs(inputs.summary(form)),
        "csv": data,
        "permanent": Link("", slug, permanent).href,
        "today": timezone.now().date().isoformat(),
    }


def form_context(
    calculator: Calculator[Any],
    form: CalculatorForm,
    fields: Mapping[str, dict[str, Any]] | None = None,
) -> dict[str, Any]:
    """`fields` spares working out the state of each input again."""
    fields = fields or {name: inputs.state(form, name) for name in form.base_fields}
    layout = inputs.layout(form, fields)
    return layout | {
        "widget_height": _widget.compact_height(form, fields, layout["unfold"]),
        "previous": snapshot(form),
        "examples": links.examples(calculator.slug, form.system),
        "theory": f"calculators/theory/{calculator.slug}.html",
    }
