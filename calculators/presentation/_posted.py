"""The parameters of a request, which for one calculator may come as a form with a file."""

from typing import NamedTuple

from django.core.exceptions import BadRequest, SuspiciousOperation
from django.http import HttpRequest, QueryDict
from django.http.multipartparser import MultiPartParserError

from calculators.forms.fields import Lines
from materials.spreadsheets import files

_MULTIPART = "multipart/form-data"
_FORMS = {
    # Escapes can treble a text's size.
    "application/x-www-form-urlencoded": 3 * Lines.LARGEST + 20_000,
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
    file = request.FILES.get(chooser) or request.FILES.get(upload)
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
        return request.POST
    except (BadRequest, MultiPartParserError, SuspiciousOperation):
        return "The form could not be read. Send it again, in UTF-8."


def _text(data: bytes) -> str:
    if files.is_workbook(data) or data.startswith(b"\xd0\xcf\x11\xe0"):
        raise files.FileError(
            "This is a workbook. Copy its columns and paste them, or save as CSV."
        )
    if len(data) > Lines.LARGEST:
        raise files.FileError(Lines.TOO_LARGE)
    if not (text := files.text(data, "“CSV UTF-8”")).strip():
        raise files.FileError("This file is empty.")
    return text
