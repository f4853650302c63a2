"""Probes for a load balancer or a service manager."""

import logging

from django.db import Error
from django.http import HttpRequest, HttpResponse

from materials.models import Material

logger = logging.getLogger(__name__)


def healthz(request: HttpRequest) -> HttpResponse:
    """The process answers. Touches no database."""
    return HttpResponse("ok", content_type="text/plain")


def readyz(request: HttpRequest) -> HttpResponse:
    """The presets can be read."""
    try:
        Material.objects.exists()
    except Error as error:
        logger.error("The database is not ready: %s", error)
        return HttpResponse("database unavailable", content_type="text/plain", status=503)
    return HttpResponse("ok", content_type="text/plain")
