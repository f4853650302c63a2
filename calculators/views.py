"""Page, fragment, widget and JSON: four renderings of one report."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from django.http import (
    HttpRequest,
    HttpResponse,
    HttpResponseNotAllowed,
    HttpResponseRedirect,
    JsonResponse,
    QueryDict,
)
from django.shortcuts import render
from django.utils.cache import patch_cache_control, patch_vary_headers
from django.views.decorators.clickjacking import xframe_options_exempt
from django.views.decorators.csrf import csrf_exempt
from django_htmx.middleware import HtmxDetails

from calculators._solving.answer import Answer
from calculators._solving.question import Question
from calculators.catalog.calculator import Calculator
from calculators.forms._origins import EXAMPLE
from calculators.forms.switching import PREVIOUS
from calculators.presentation import _giving_way, _posted, _question, api, query
from calculators.presentation.page import THEMES as THEMES
from calculators.presentation.page import form_context, page_parameters, results_context

# An admin's edit must show on the next request.
_FRESH = {"Cache-Control": "no-cache"}
# nginx answers 502 if a reply's headers exceed 4 kB, unless it is told otherwise.
_LONGEST_REDIRECT = 3000


class HtmxRequest(HttpRequest):
    """A request as django-htmx's middleware leaves it."""

    htmx: HtmxDetails


def _wrong_method(request: HttpRequest, calculator: Calculator[Any]) -> HttpResponse | None:
    methods = ["GET", "HEAD", "POST"] if calculator.upload else ["GET", "HEAD"]
    return None if request.method in methods else HttpResponseNotAllowed(methods)


def _changed(typed: QueryDict, query: Mapping[str, str]) -> dict[str, str]:
    """The inputs that a switch or a file has rewritten, as they were sent."""
    sent = {name: texts[-1] for name, texts in typed.lists() if name != EXAMPLE}
    return {name: text for name, text in sent.items() if query.get(name, text) != text}


@csrf_exempt  # even a POST changes nothing
def page(request: HtmxRequest, calculator: Calculator[Any], embedded: bool = False) -> HttpResponse:
    if refusal := _wrong_method(request, calculator):
        return refusal
    typed, parameters, fault = _posted.sent(request, calculator.upload)
    form = query.page_form(calculator, parameters)
    if fault:
        query.refuse_upload(calculator, form, fault)
    # What a switch or a file has rewritten. The script empties the values that give way itself.
    sent = _changed(typed, form.query)
    question = _question.on_a_page(typed) if calculator.solves else Question()
    answer, gone = Answer(question, form, form), tuple[str, ...]()
    if not fault:
        answer, gone = _giving_way.answer(calculator, form, question)
    form = answer.asked
    live = bool(request.htmx)
    kept = page_parameters(calculator, typed, embedded)
    if PREVIOUS in typed and not (live or fault or gone):
        # The button was pressed. Any switch is now made, and the address should show the outcome.
        address = form.address() | question.address() | kept
        target = f"{request.path}?{urlencode(address)}"
        # A table that a link holds only in packed form stays on the page as it was typed.
        whole = address.get(calculator.upload, "") == form.text(calculator.upload)
        if whole and len(target) <= _LONGEST_REDIRECT:
            return HttpResponseRedirect(target)
    aside = query.switched_aside(calculator, parameters, form) if live else {}
    context = results_context(
        calculator,
        form,
        answer.report,
        origin=f"{request.scheme}://{request.get_host()}",
        embedded=embedded,
        theme=kept.get("theme", ""),
        kept=kept,
        sent={name: text for name, text in sent.items() if live and name not in gone},
        gone=gone,
        answer=answer,
        rewritten=aside | _question.rewritten(typed, question),
    )
    if not live:
        context = form_context(calculator, form, context["fields"]) | context
    template = "fragment" if live else "widget" if embedded else "page"
    response = render(request, f"calculators/{template}.html", context | {"path": request.path})
    patch_cache_control(response, no_cache=True)
    # Without Vary, Back would show the bare fragment as the whole page.
    patch_vary_headers(response, ["HX-Request"])
    return response


@csrf_exempt
@xframe_options_exempt
def widget(request: HtmxRequest, calculator: Calculator[Any]) -> HttpResponse:
    # A sandboxed frame has no origin, so to the browser even its own site is another one.
    if request.method == "OPTIONS" and "Access-Control-Request-Method" in request.headers:
        response = HttpResponse(status=204, headers={"Access-Control-Allow-Headers": "*"})
    else:
        response = page(request, calculator, embedded=True)
    response["Access-Control-Allow-Origin"] = "*"
    return response


@csrf_exempt
def json(request: HttpRequest, calculator: Calculator[Any]) -> HttpResponse:
    if refusal := _wrong_method(request, calculator):
        return refusal
    _, parameters, fault = _posted.sent(request, calculator.upload)
    form = query.api_form(calculator, parameters)
    answer = None if fault else query.answer(calculator, form, parameters)
    errors = (
        query.refusals(calculator, answer, parameters) if answer else {calculator.upload: [fault]}
    )
    return JsonResponse(
        {"errors": errors} if errors or not answer else api.solved(calculator.slug, answer),
        status=400 if errors else 200,
        headers={"Access-Control-Allow-Origin": "*", **_FRESH},
        json_dumps_params={"allow_nan": False},
    )
