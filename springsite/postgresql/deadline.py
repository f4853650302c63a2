"""How long a request waits for PostgreSQL, and how many may wait once it has gone silent."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from django.http import HttpRequest, HttpResponse
from psycopg import OperationalError

from springsite.headers import GetResponse

SECONDS = 5
_SILENCE = f"the database did not answer within {SECONDS} seconds"
_silent = threading.Event()
_one_may_retry = threading.Lock()


class RequestDeadline:
    """One request's dealings with the database.

    If each request in the queue waited out a deadline, /healthz would wait for their sum. So after
    a miss, one request at a time finds out whether the database is back, and the rest fail at once.
    """

    def __init__(self) -> None:
        self._admitted = False
        self._is_the_retry = False
        self._missed = False

    def ask(self) -> None:
        """Raise, unless this request may wait for the database."""
        if self._missed:
            raise OperationalError(_SILENCE)
        # Once admitted it goes on: the miss may have been a wait for this very request's lock.
        if _silent.is_set() and not self._admitted:
            self._is_the_retry = _one_may_retry.acquire(blocking=False)
            if not self._is_the_retry:
                raise OperationalError(_SILENCE)
        self._admitted = True

    def miss(self) -> OperationalError:
        self._missed = True
        _silent.set()
        return OperationalError(_SILENCE)

    def end(self) -> None:
        if self._is_the_retry:
            if not self._missed:
                _silent.clear()
            _one_may_retry.release()


Patience = RequestDeadline  # kept for other programs

current: ContextVar[RequestDeadline | None] = ContextVar("deadline", default=None)
"""None outside a request: a migration or a command may take as long as it needs."""


@contextmanager
def limited() -> Iterator[None]:
    deadline = RequestDeadline()
    token = current.set(deadline)
    try:
        yield
    finally:
        current.reset(token)
        deadline.end()


def middleware(get_response: GetResponse) -> GetResponse:
    def respond(request: HttpRequest) -> HttpResponse:
        with limited():
            return get_response(request)

    return respond
