"""A worker's database connections, which it lends to one request at a time.

Django keeps a connection in each thread, and Granian retires a thread that has been idle. Its
connection would then linger, and closing it from the dying thread can crash Python before 3.13.
So no thread keeps one. A worker has only as many as it has had requests at once.
"""

from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.db import DEFAULT_DB_ALIAS, close_old_connections, connections
from django.db.backends.base.base import BaseDatabaseWrapper


def lent_to(application: WSGIApplication) -> WSGIApplication:
    idle: list[BaseDatabaseWrapper] = []

    def respond(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        try:
            connection = idle.pop()
        except IndexError:
            connection = connections.create_connection(DEFAULT_DB_ALIAS)
            connection.inc_thread_sharing()
        connections[DEFAULT_DB_ALIAS] = connection
        try:
            return application(environ, start_response)
        finally:
            # Django drops a broken connection once the reply is sent, which is too late here.
            close_old_connections()
            del connections[DEFAULT_DB_ALIAS]
            idle.append(connection)

    return respond
