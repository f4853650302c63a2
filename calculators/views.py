"""Page, fragment, widget and JSON: four renderings of one report."""

from typing import Any

from django.http import (
    HttpRequest,
    HttpResponse,
    HttpResponseNotAllowed,
    HttpResponseRedirect,
    JsonResponse,
)
from django.shortcuts import render
from django.utils.cache import patch_cache_control, patch_vary_headers
from django.views.decorators.clickjacking import xframe_options_exempt
from django.views.decorators.csrf import csrf_exempt
from django_htmx.middleware import HtmxDetails

from calculators.catalog.calculator import Calculator
from calculators.presentation import _posted, _visiting, api, query
from calculators.presentation._parts.page import answer_alone, context, page_context, results
from calculators.presentation._parts.visit import Visit
from calculators.presentation.page import THEMES as THEMES

# An admin's edit must show on the next request.
_FRESH = {"Cache-Control": "no-cache"}


class HtmxRequest(HttpRequest):
    """A request as django-htmx's middleware leaves it."""

    htmx: HtmxDetails


def _wrong_method(request: HttpRequest, calculator: Calculator[Any]) -> HttpResponse | None:
    methods = ["GET", "HEAD", "POST"] if calculator.upload else ["GET", "HEAD"]
    return None if request.method in methods else HttpResponseNotAllowed(methods)


@csrf_exempt  # even a POST changes nothing
def page(request: HtmxRequest, calculator: Calculator[Any], embedded: bool = False) -> HttpResponse:
    if refusal := _wrong_method(request, calculator):
        return refusal
    sent = _posted.sent(request, calculator.upload)
    frame = _visiting.frame(request, calculator, sent, embedded)
    visit = _visiting.visit(calculator, sent, frame, live=bool(request.htmx))

    if request.htmx:
        response = _fragment(request, visit, sent.typed.get("part", ""))
    elif address := _visiting.after_the_button(visit, sent):
        return HttpResponseRedirect(address)
    elif embedded:
        response = render(request, "calculators/widget.html", page_context(visit))
    else:
        response = render(request, "calculators/page.html", page_context(visit))

    patch_cache_control(response, no_cache=True)
    # Without Vary, Back would show the bare fragment as the whole page.
    patch_vary_headers(response, ["HX-Request"])
    return response


def _fragment(request: HttpRequest, visit: Visit, part: str) -> HttpResponse:
    """The page asks for the answer at each keystroke, and for the evidence after a pause."""
    if part == "answer":
        return render(request, "calculators/fragment.html", context(answer_alone(visit)))
    if part == "evidence":
        return render(request, "calculators/rest.html", context(results(visit)))
    return render(request, "calculators/fragment.html", context(results(visit)))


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
    sent = _posted.sent(request, calculator.upload)
    if sent.fault:
        return _as_json({"errors": {calculator.upload: [sent.fault]}}, status=400)
    form = query.api_form(calculator, sent.parameters)
    answer = query.answer(calculator, form, sent.parameters)
    if errors := query.refusals(calculator, answer, sent.parameters):
        return _as_json({"errors": errors}, status=400)
    return _as_json(api.solved(calculator.slug, answer), status=200)


def _as_json(members: dict[str, Any], status: int) -> JsonResponse:
    return JsonResponse(
        members,
        status=status,
        headers={"Access-Control-Allow-Origin": "*", **_FRESH},
        json_dumps_params={"allow_nan": False},
    )
