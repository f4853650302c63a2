"""The pages that calculate nothing."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe


@require_safe
def plain(request: HttpRequest, template: str, content_type: str | None = None) -> HttpResponse:
    origin = f"{request.scheme}://{request.get_host()}"
    return render(request, template, {"origin": origin}, content_type)
