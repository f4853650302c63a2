"""A bare keep-alive client. A heavier one would pad the empty view and flatter every ratio."""

import itertools
import re
import socket
from urllib.parse import parse_qsl, urlencode

from calculators.catalog import CALCULATORS
from calculators.forms.fields import Choice
from calculators.forms.switching import PREVIOUS, snapshot

FIVE = ("natural-frequency", "spring-constant", "critical-frequency", "surge", "rate-solver")
_LENGTH = re.compile(rb"content-length: (\d+)", re.IGNORECASE)
_GOLDEN = (5**0.5 - 1) / 2
_counter = itertools.count(1)


class Connection:
    def __init__(self, server):
        self.socket = socket.create_connection(("127.0.0.1", server.port), timeout=30)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    def get(self, request, statuses=(b"200",)):
        self.socket.sendall(request)
        received = self._more()
        while b"\r\n\r\n" not in received:
            received += self._more()
        head, _, body = received.partition(b"\r\n\r\n")
        length = int(_LENGTH.search(head)[1])
        while len(body) < length:
            body += self._more()
        if head[9:12] not in statuses:
            raise RuntimeError(f"{request[:200]} gave {head[:200]}")
        return body

    def _more(self):
        data = self.socket.recv(1 << 18)
        if not data:
            raise ConnectionError("the server closed the connection")
        return data


def request(path, fragment=False):
    extra = "HX-Request: true\r\n" if fragment else ""
    head = f"GET {path} HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept-Encoding: gzip\r\n{extra}\r\n"
    return head.encode()


def as_the_page_sends(form):
    """With every choice, and what tells a switch from an edit."""
    choices = [name for name, field in form.base_fields.items() if isinstance(field, Choice)]
    return {PREVIOUS: snapshot(form)} | {name: form.chosen(name) for name in choices} | form.query


def fresh_request(slug, kind, inputs=""):
    """A calculator's worked example, with one dimension that no request has had before.

    It moves by up to 3 %, as under a slider. A tiny step would change no rounded number.
    """
    query = dict(parse_qsl(inputs or next(iter(CALCULATORS[slug].examples.values()))))
    name = next(name for name in ("wire_diameter", "rate", "force_1", *query) if name in query)
    share = next(_counter) * _GOLDEN % 1
    query[name] = f"{float(query[name]) * (0.97 + 0.06 * share):.9f}"
    if kind == "fragment":
        query = as_the_page_sends(CALCULATORS[slug].form(query))  # the whole, in one reply
    prefix = "/api" if kind == "JSON" else ""
    return request(f"{prefix}/{slug}/?{urlencode(query)}", fragment=kind == "fragment")
