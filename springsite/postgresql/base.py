"""The backend. Django looks for this module and its class by name.

The deadline is kept on our side. A frozen server enforces no `statement_timeout`, its kernel still
answers TCP keepalives, and PgBouncer refuses the option.
"""

from contextlib import nullcontext, suppress
from functools import partial
from time import monotonic
from typing import Any

import psycopg
from django.db.backends.postgresql import base
from psycopg.abc import PQGen

from springsite.postgresql import deadline


class _Overdue(Exception):
    pass


class DatabaseWrapper(base.DatabaseWrapper):
    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        if in_force := deadline.current.get():
            in_force.ask()
        try:
            connection = super().get_new_connection(conn_params)
        except psycopg.errors.ConnectionTimeout:
            if in_force:
                in_force.miss()
            raise
        # Every exchange goes through `wait`: queries, commits and Django's health check.
        connection.wait = partial(_wait, connection)
        return connection

    def init_connection_state(self) -> None:
        super().init_connection_state()
        # Or a query that waits for a lock would stay in the server after we have hung up. A cancel
        # request would need an answer too. A server on Windows refuses the setting.
        with suppress(psycopg.errors.InvalidParameterValue):
            self.connection.execute("SET client_connection_check_interval = '1s'")

    def is_usable(self) -> bool:
        # After an error Django asks this between requests, where no middleware sets a deadline.
        with nullcontext() if deadline.current.get() else deadline.limited():
            return super().is_usable()


def _wait(connection: psycopg.Connection, exchange: PQGen[Any], *args: Any, **kwargs: Any) -> Any:
    in_force = deadline.current.get()
    if not in_force:
        return psycopg.Connection.wait(connection, exchange, *args, **kwargs)
    in_force.ask()
    try:
        return psycopg.Connection.wait(connection, _timed(exchange), *args, **kwargs)
    except _Overdue:
        connection.close()
        raise in_force.miss() from None


def _timed(exchange: PQGen[Any]) -> PQGen[Any]:
    """psycopg resumes an exchange ten times a second, whether or not its socket is ready."""
    end = monotonic() + deadline.SECONDS
    try:
        wanted = next(exchange)
        while True:
            ready = yield wanted
            if not ready and monotonic() > end:
                raise _Overdue
            wanted = exchange.send(ready)
    except StopIteration as finished:
        return finished.value
