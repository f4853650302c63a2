"""The context of a calculator: its results, and the page or widget around them."""

from collections.abc import Mapping
from datetime import UTC, datetime
from typing import Any

from django.utils.safestring import SafeString

from calculators.catalog.calculator import Calculator
from calculators.forms.base import CalculatorForm
from calculators.forms.switching import snapshot
from calculators.presentation import (
    _baseline,
    _offers,
    _pictures,
    _states,
    _widget,
    inputs,
    links,
    results,
    working,
)
from calculators.report import Link, Offer, Report, query_string
from calculators.units.quantities import system_of

THEMES = ("light", "dark", "auto")
_PAGE_PARAMETERS = ("theme", "layout", "baseline")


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
    kept_query = query_string(kept)
    states = _states.of(form, form.page_order())
    fields = {name: state.members for name, state in states.items()}
    state: dict[str, Any] = {
        "query": query,
        "address": f"{query}&{kept_query}" if kept else query,
        "previous": snapshot(form),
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
    }
    if report is None:
        context |= _refused(form, fields)
    else:
        context |= _answered(calculator, form, report, query, kept, embedded)
    if report and not embedded:
        context["onward"] = links.onward(slug, form, report)
        addresses = {link.calculator: link.href for link in context["onward"]}
        # The menu opens each calculator on its own example until the visitor has a spring.
        carries = not _is_example(calculator, address)
        state |= {"onward": addresses, "carries": carries}
        context |= {"addresses": addresses, "carried": addresses if carries else {}}
    context["state"], context["escaped_state"] = _states.with_fields(state, states)
    return context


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


def _is_example(calculator: Calculator[Any], address: dict[str, str]) -> bool:
    example = links.first_example(calculator.slug, system_of(address.get("units")))
    return all(
        example.get(name, "") == text for name, text in address.items() if name != "material"
    )


def _refused(form: CalculatorForm, fields: Mapping[str, Mapping[str, Any]]) -> dict[str, Any]:
    names = [name for name, field in fields.items() if "error" in field]
    return {
        "problems": [(name, form.base_fields[name].label, fields[name]["error"]) for name in names],
        "mends": {name: _offers.for_input(form, name) for name in names},
        "only_missing": all(map(form.is_missing, form.errors)),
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
    context |= {
        "charts": _pictures.arranged(calculator, context["charts"], baseline),
        "offers": _offers.buttons(form, report.offers),
        "baseline": baseline,
        "changes": "",
        "comparison": "",
        "comparing": [],
        "csv": "" if embedded else f"/csv/{slug}/?{query}",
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
        permanent["baseline"] = query_string(baseline.form.address() | baseline.form.pins())
        change = baseline.main(report)
        if (beside := report.beside) is not None:
            change += f"; {beside.variable.label.lower()}: {baseline.change(beside)}"
        context |= {"comparison": baseline.differences(form), "changes": change}
    steps = working.items(report)
    return context | {
        "comparing": _offers.buttons(form, changes),
        "working": SafeString("".join(steps)),
        "steps": steps,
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
    layout = inputs.layout(form, fields)
    return layout | {
        "widget_height": _widget.compact_height(form, fields, layout["unfold"]),
        "previous": snapshot(form),
        "examples": links.examples(calculator.slug, form.system),
        "theory": f"calculators/theory/{calculator.slug}.html",
    }
