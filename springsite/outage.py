"""What visitors get while the database is away."""

import logging
import re
from typing import Any

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.deprecation import MiddlewareMixin

from springsite import _refusals

logger = logging.getLogger(__name__)
# Inputs that a form needs back, but that nobody typed.
_MACHINERY = re.compile(
    r"csrfmiddlewaretoken|opened|import_file_name|format|resource|index|select_across"
    r"|_.*|.*(_FORMS|-id|-material|__prefix__.*)"
)


class DatabaseOutageMiddleware(MiddlewareMixin):
    """Answers 503, which tells a client to try again, in the format that it asked for."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, OperationalError | InterfaceError):
            return None
        logger.error("The database is unavailable: %s", error)
        if _refusals.is_for_api(request):
            message = "The presets cannot be read just now. Try again."
            return _refusals.as_json("material", message, 503)
        return HttpResponse(
            render_to_string("500.html", _unsaved(request)),
            status=503,
            headers={"Cache-Control": "no-store"},
        )


def _unsaved(request: HttpRequest) -> dict[str, Any]:
    """What a failed POST held, as a form to send again. Passwords and files cannot be returned."""
    if request.method != "POST":
        return {}
    sent = [(name, value) for name, values in request.POST.lists() for value in values]
    if request.FILES or any("password" in name for name, _ in sent):
        return {"unsaved": True}
    typed = [
        (re.sub("[-_]", " ", name), value)
        for name, value in sent
        if value and not _MACHINERY.fullmatch(name)
    ]
    return {"unsaved": True, "sent": sent, "typed": typed}
