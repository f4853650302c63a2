"""The content security policy."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

_POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'"

GetResponse = Callable[[HttpRequest], HttpResponse]


def content_security_policy(get_response: GetResponse) -> GetResponse:
    """Allow this site's own files only, and framing only of `xframe_options_exempt` views."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        frameable = getattr(response, "xframe_options_exempt", False)
        response["Content-Security-Policy"] = (
            _POLICY if frameable else f"{_POLICY}; frame-ancestors 'none'"
        )
        return response

    return middleware
