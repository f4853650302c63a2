"""The parameters of a request, which for one calculator may come as a form with a file."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple
from urllib.parse import unquote_to_bytes

from django.conf import settings
from django.core.exceptions import BadRequest, SuspiciousOperation, TooManyFieldsSent
from django.http import HttpRequest, QueryDict
from django.http.multipartparser import MultiPartParserError

from calculators import _text_files as files
from calculators.forms.fields import Lines

_MULTIPART = "multipart/form-data"
_URLENCODED = "application/x-www-form-urlencoded"
_OTHER_INPUTS = 20_000
"""Bytes, beside the table."""
_SOME_ESCAPES = re.compile(rb"(?:%?[^%]*){1,2000}")
_FORMS = {
    # Escapes can treble a text's size.
    _URLENCODED: 3 * Lines.LARGEST + _OTHER_INPUTS,
    # Under the size from which Django would write a file to disk.
    _MULTIPART: 2 * 1024 * 1024,
}


class Sent(NamedTuple):
    typed: QueryDict
    parameters: QueryDict
    """The same, with a file's text in its input."""
    fault: str = ""
    """Why the file or the whole form could not be read."""


def sent(request: HttpRequest, upload: str) -> Sent:
    """`upload` is the input that a file fills. It comes under that name, or with `_file` added."""
    if request.method != "POST":
        return Sent(request.GET, request.GET)
    typed, chooser = request.GET.copy(), f"{upload}_file"
    posted = _form(request)
    if isinstance(posted, str):
        typed.setdefault(upload, "…")  # so that the form shows the input that the fault is on
        return Sent(typed, typed, posted)
    for name, texts in posted.lists():
        typed.setlistdefault(name).extend(texts)
    if not typed.get(chooser):
        typed.pop(chooser, None)  # what a browser sends if no file is chosen
    # Asking any other form for its files would have Django decode it again.
    uploads: Mapping[str, Any] = request.FILES if request.content_type == _MULTIPART else {}
    file = uploads.get(chooser) or uploads.get(upload)
    if file is None:
        return Sent(typed, typed)
    parameters = typed.copy()
    try:
        parameters[upload] = _text(file.read())
    except files.FileError as error:
        return Sent(typed, typed, str(error))
    return Sent(typed, parameters)


def _form(request: HttpRequest) -> QueryDict | str:
    """The posted fields, or why they cannot be had."""
    length = request.headers.get("Content-Length", "")
    if request.content_type not in _FORMS:
        return f"Send the inputs as a form: {' or '.join(_FORMS)}."
    if length.isdecimal() and int(length) > _FORMS[request.content_type]:
        return Lines.TOO_LARGE
    try:
        return request.POST if request.content_type == _MULTIPART else _decoded(request)
    except (BadRequest, MultiPartParserError, SuspiciousOperation):
        return "The form could not be read. Send it again, in UTF-8."


def _decoded(request: HttpRequest) -> QueryDict | str:
    """As `request.POST`, for which Python 3.11 takes hundreds of bytes for each escape."""
    body = request.body
    most_fields = settings.DATA_UPLOAD_MAX_NUMBER_FIELDS
    if body.count(b"%") > Lines.LARGEST + _OTHER_INPUTS:
        return Lines.TOO_LARGE
    if most_fields and body.count(b"&") >= most_fields:
        raise TooManyFieldsSent
    if (request.encoding or "utf-8").lower() != "utf-8":
        raise BadRequest
    form = QueryDict(mutable=True)
    for field in filter(None, body.split(b"&")):
        name, _, text = field.partition(b"=")
        form.appendlist(_unescaped(name), _unescaped(text))
    return form


def _unescaped(data: bytes) -> str:
    pieces = _SOME_ESCAPES.findall(data.replace(b"+", b" "))
    return b"".join(map(unquote_to_bytes, pieces)).decode(errors="replace")


def _text(data: bytes) -> str:
    if files.is_workbook(data) or files.is_old_workbook(data):
        raise files.FileError(
            "This is a workbook. Copy its columns and paste them, or save as CSV."
        )
    if len(data) > Lines.LARGEST:
        raise files.FileError(Lines.TOO_LARGE)
    if not (text := files.text(data, "“CSV UTF-8”")).strip():
        raise files.FileError("This file is empty.")
    return text
