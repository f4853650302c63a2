"""The parameters of a request, which for one calculator may come as a form with a file."""

import re
from binascii import a2b_qp
from string import hexdigits
from typing import NamedTuple
from urllib.parse import unquote

from django.core.exceptions import BadRequest, SuspiciousOperation
from django.http import HttpRequest, QueryDict
from django.http.multipartparser import MultiPartParserError
from django.utils.datastructures import MultiValueDict

from calculators.forms.fields import Lines
from materials.spreadsheets import files

_MULTIPART = "multipart/form-data"
_LONG = 1000
_DIGITS_AS_ZERO = bytes.maketrans(hexdigits.encode(), b"0" * len(hexdigits))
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
        query = _query(request)
        return Sent(query, query)
    typed, chooser = request.GET.copy(), f"{upload}_file"
    posted = _form(request)
    if isinstance(posted, str):
        typed.setdefault(upload, "…")  # so that the form shows the input that the fault is on
        return Sent(typed, typed, posted)
    for name, texts in posted.lists():
        typed.setlistdefault(name).extend(texts)
    if not typed.get(chooser):
        typed.pop(chooser, None)  # what a browser sends if no file is chosen
    # To look for files, Django would decode any other form too.
    chosen = request.FILES if request.content_type == _MULTIPART else MultiValueDict()
    file = chosen.get(chooser) or chosen.get(upload)
    if file is None:
        return Sent(typed, typed)
    parameters = typed.copy()
    try:
        parameters[upload] = _text(file.read())
    except files.FileError as error:
        return Sent(typed, typed, str(error))
    return Sent(typed, parameters)


def _query(request: HttpRequest) -> QueryDict:
    """As `request.GET`, which takes longer over a form's inputs than the calculation does."""
    text = request.META.get("QUERY_STRING", "")
    if len(text) > _LONG or not text.isascii():  # Django limits and decodes these
        return request.GET
    lists: dict[str, list[str]] = {}
    for field in filter(None, text.replace("+", " ").split("&")):
        name, _, value = field.partition("=")
        if "%" in field:
            name, value = unquote(name), unquote(value)
        lists.setdefault(name, []).append(value)
    query = QueryDict()
    dict.update(query, lists)
    return query


def _form(request: HttpRequest) -> QueryDict | str:
    """The posted fields, or why they cannot be had."""
    length = request.headers.get("Content-Length", "")
    if request.content_type not in _FORMS:
        return f"Send the inputs as a form: {' or '.join(_FORMS)}."
    if length.isdecimal() and int(length) > _FORMS[request.content_type]:
        return Lines.TOO_LARGE
    try:
        return request.POST if request.content_type == _MULTIPART else _decoded(request.body)
    except (BadRequest, MultiPartParserError, SuspiciousOperation):
        return "The form could not be read. Send it again, in UTF-8."


def _decoded(body: bytes) -> QueryDict:
    """Python's decoder takes longer over a table's escapes than all the rest of the request.

    With = for %, they are quoted-printable, for which it has one that is 20 times as fast.
    """
    fields = body.split(b"&", 1000)
    found = QueryDict(b"&".join([field for field in fields if len(field) <= _LONG]), mutable=True)
    for name, _, value in (field.partition(b"=") for field in fields if len(field) > _LONG):
        value = value.replace(b"=", b"%3D")
        if value.count(b"%") != value.translate(_DIGITS_AS_ZERO).count(b"%00"):
            value = re.sub(rb"%(?![0-9A-Fa-f]{2})", b"%25", value)
        text = a2b_qp(value.replace(b"+", b" ").replace(b"%", b"="))
        found.appendlist(name[:_LONG].decode(errors="replace"), text.decode(errors="replace"))
    return found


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
