"""The context of a calculator: its results, and the page or widget around them."""

import json
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from typing import Any
from urllib.parse import urlencode

from django.utils.html import escape
from django.utils.safestring import SafeString

from calculators._solving.answer import Answer
from calculators._solving.question import Question, Unanswerable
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
    _question,
    _solved,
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
    answer: Answer | None = None,
    rewritten: Mapping[str, str] | None = None,
) -> dict[str, Any]:
    """What htmx swaps in. `sent` is what the inputs held, before any switch rewrote them.

    `kept` is the outcome of `page_parameters`. `gone` are the example's values that gave way.
    `rewritten` are further inputs that the server has changed.
    """
    answer = answer or Answer(Question(), form, form, report)
    slug, asked, kept = calculator.slug, answer.question.address(), dict(kept or {})
    query = urlencode(form.address() | asked)
    fields = {name: inputs.state(form, name) for name in form.page_order()}
    state: dict[str, Any] = {
        "query": query,
        "address": f"{query}&{urlencode(kept)}" if kept else query,
        "previous": snapshot(form),
        "fields": fields,
        "gone": gone,
        "refused": report is None,
        "rewritten": {n: now for n, text in sent.items() if (now := form.text(n)) != text.strip()}
        | dict(rewritten or {}),
    }
    context: dict[str, Any] = {
        "calculator": calculator,
        "embedded": embedded,
        "theme": theme,
        "origin": origin,
        "query": query,
        "kept": kept,
        "kept_query": urlencode(asked | kept),
        "fits_a_link": form.fits_a_link(),
        "page_query": urlencode(kept),
        "question": answer.question,
        "solving": _solved.context(answer) if answer.question.vary else None,
        "compact": "layout" in kept,
        "fields": fields,
        "report": report,
        **_mixing.context(answer.form if report else form, gone),
    }
    if calculator.solves:
        asking = _question.state(answer)
        context["sentence"] = _question.sentence(answer.question, asking)
        state |= {"fields": fields | asking["fields"], "options": asking["options"]}
        state["previous"] += _question.remembered(asking)
    context["previous"] = state["previous"]
    if answer.solved and report:
        fields[answer.question.vary]["reading"] = (
            "Solved for. This is only where the search starts."
        )
    if report is None:
        context |= _refused(form, fields, answer.fault)
    else:
        context |= _answered(calculator, answer, report, kept, embedded)
    if report and not embedded:
        each = links.each_onward(slug, answer.form, report)
        context["onward"] = next(iter(each.values()))
        hrefs = {name: {link.calculator: link.href for link in own} for name, own in each.items()}
        addresses = next(iter(hrefs.values()))
        # The menu opens each calculator on its own example until the visitor has a spring.
        carries = form.origins.typed
        state |= {"onward": addresses, "carries": carries}
        context |= {
            "addresses": addresses,
            "carried": addresses if carries else {},
            "next_steps": {name: _menu.next_steps(slug, own) for name, own in hrefs.items()},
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


def _refused(
    form: CalculatorForm, fields: Mapping[str, Mapping[str, Any]], fault: Unanswerable | None
) -> dict[str, Any]:
    names = [name for name, field in fields.items() if "error" in field]
    problems = [(name, str(form.base_fields[name].label), fields[name]["error"]) for name in names]
    mends = {name: _offers.for_input(form, name) for name in names}
    only_missing = all(map(form.is_missing, form.errors))
    labels = ", ".join(label.lower() for _, label, _ in problems)
    verdict = ("neutral", f"Needs {labels}") if only_missing else ("fail", f"Check {labels}")
    if fault:
        problems, mends = [(fault.name, _question.LABELS[fault.name], str(fault))], {fault.name: []}
        verdict = "neutral", "No value found"
    return {
        "problems": problems,
        "mends": mends,
        "faults": [(*problem, mends[problem[0]]) for problem in problems],
        "only_missing": only_missing,
        "verdict": verdict,
    }


def _answered(
    calculator: Calculator[Any],
    answer: Answer,
    report: Report,
    kept: dict[str, str],
    embedded: bool,
) -> dict[str, Any]:
    slug, form = calculator.slug, answer.form
    query = urlencode(form.address())
    baseline = _baseline.find(calculator, kept["baseline"], form) if "baseline" in kept else None
    context = results.presented(form, report, baseline, pictures="layout" not in kept)
    charts = _pictures.arranged(
        calculator, context["charts"], baseline, answer.series.title if answer.series else ""
    )
    asked = answer.asked.address() | answer.question.address() if answer.series else form.address()
    csv = "" if embedded else f"/csv/{slug}/?{urlencode(asked)}"
    context |= {
        "checks": [
            (*check, _solved.cures(calculator, answer, check)) for check in context["checks"]
        ],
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
