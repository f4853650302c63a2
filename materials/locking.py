"""One writer of presets at a time, so that what a writer has read is still true when it saves."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction


@contextmanager
def write_lock() -> Iterator[None]:
    """A transaction that waits for other writers and keeps them out. Readers carry on."""
    # The settings make SQLite take its write lock as a transaction begins.
    with transaction.atomic():
        if connection.vendor == "postgresql":
            # Locking rows would not cover a preset that two writers are both about to add.
            with connection.cursor() as cursor:
                cursor.execute("LOCK TABLE materials_material IN SHARE ROW EXCLUSIVE MODE")
        yield
