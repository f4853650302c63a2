"""What visitors get while the database is away."""

import logging

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.deprecation import MiddlewareMixin

logger = logging.getLogger(__name__)


class DatabaseOutageMiddleware(MiddlewareMixin):
    """Answers 503, which tells a client to try again, in the format that it asked for."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, OperationalError | InterfaceError):
            return None
        logger.error("The database is unavailable: %s", error)
        if request.path.startswith("/api/"):
            body = {"errors": {"material": ["The presets cannot be read just now. Try again."]}}
            return JsonResponse(body, status=503, headers={"Access-Control-Allow-Origin": "*"})
        return HttpResponse(render_to_string("500.html"), status=503)
