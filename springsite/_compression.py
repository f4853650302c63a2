"""Compression that costs a keystroke little."""

import gzip

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.middleware.gzip import GZipMiddleware, re_accepts_gzip
from django.utils.cache import patch_vary_headers

_SHORTEST = 200


class QuickGZipMiddleware(GZipMiddleware):
    """Django's level takes a tenth of a fragment's time, to save a kilobyte or two.

    The admin keeps Django's, whose random padding protects the secrets on its pages.
    """

    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        if (
            request.path.startswith("/admin/")
            or not isinstance(response, HttpResponse)
            or not re_accepts_gzip.search(request.META.get("HTTP_ACCEPT_ENCODING", ""))
            or len(content := response.content) < _SHORTEST
        ):
            return super().process_response(request, response)
        response.content = packed = gzip.compress(content, compresslevel=1, mtime=0)
        response["Content-Length"], response["Content-Encoding"] = len(packed), "gzip"
        patch_vary_headers(response, ["Accept-Encoding"])
        return response
