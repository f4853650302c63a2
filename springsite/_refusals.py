"""Requests that get no answer. Under /api/ they get the same JSON as a wrong input does."""

from difflib import get_close_matches

from django.conf import settings
from django.core.exceptions import TooManyFieldsSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views import defaults

from calculators.catalog import CALCULATORS
from springsite.headers import GetResponse

_API = "/api/"


def is_for_api(request: HttpRequest) -> bool:
    return request.path.startswith(_API)


def as_json(name: str, message: str, status: int) -> JsonResponse:
    headers = {"Access-Control-Allow-Origin": "*"}
    return JsonResponse({"errors": {name: [message]}}, status=status, headers=headers)


def _refusal(request: HttpRequest, message: str, status: int) -> HttpResponse:
    if is_for_api(request):
        return as_json("request", message, status)
    return render(request, "refused.html", {"cause": message}, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, TooManyFieldsSent):
        most = settings.DATA_UPLOAD_MAX_NUMBER_FIELDS
        return _refusal(request, f"A request may have up to {most} parameters.", 400)
    if is_for_api(request):
        return as_json("request", "The request is malformed, or names another host.", 400)
    return defaults.bad_request(request, exception)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if not is_for_api(request):
        return defaults.page_not_found(request, exception)
    guess = get_close_matches(request.path.removeprefix(_API)[:64], list(CALCULATORS), n=1)
    hint = f"Did you mean {_API}{guess[0]}/?" if guess else f"There are: {', '.join(CALCULATORS)}."
    return as_json("calculator", f"There is no such calculator. {hint}", 404)


def server_error(request: HttpRequest) -> HttpResponse:
    if is_for_api(request):
        return as_json("request", "Something went wrong on our side. It has been logged.", 500)
    return defaults.server_error(request)


def middleware(get_response: GetResponse) -> GetResponse:
    def respond(request: HttpRequest) -> HttpResponse:
        # Django takes a body of unknown length, such as a chunked one, for an empty one.
        has_body = request.content_type or "HTTP_TRANSFER_ENCODING" in request.META
        if request.method == "POST" and has_body and not request.META.get("CONTENT_LENGTH"):
            return _refusal(request, "Send the form with a Content-Length, not in chunks.", 411)
        response = get_response(request)
        if response.status_code == 405 and is_for_api(request):
            allowed = response["Allow"]
            response = as_json("request", f"Use one of these methods: {allowed}.", 405)
            response["Allow"] = allowed
        return response

    return respond
