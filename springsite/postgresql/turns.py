"""Instances that start together migrate in turn."""

import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager

from django.db import OperationalError, connection
from django.db.backends.base.base import BaseDatabaseWrapper

from springsite.postgresql import deadline

# Every instance must use the same number. It is not 0x5350_5249, on which the first release may
# have left a session's lock in a pooler.
_LOCK = 0x5350_524A


@contextmanager
def migration_turn(on_wait: Callable[[], None]) -> Iterator[None]:
    """Hold the lock in an open transaction, on a connection of its own.

    A session's lock would stay behind in a pooler. A transaction's ends with its client.
    """
    with closing(connection.copy()) as holder:
        with deadline.limited():
            holder.set_autocommit(False)
        if not _take(holder):
            on_wait()
            while not _take(holder):
                time.sleep(0.5)
        try:
            with deadline.limited(), connection.cursor() as cursor:
                cursor.execute("SELECT 1")
        except OperationalError as error:
            raise OperationalError(f"{error}. Migrating needs two connections at once.") from error
        yield
        holder.rollback()


def _take(holder: BaseDatabaseWrapper) -> bool:
    with deadline.limited(), holder.cursor() as cursor:
        cursor.execute("SET LOCAL idle_in_transaction_session_timeout = 0")
        cursor.execute("SELECT pg_try_advisory_xact_lock(%s)", [_LOCK])
        taken: bool = cursor.fetchone()[0]
        if not taken:
            holder.rollback()  # or those who wait could use up a pooler's connections
    return taken
