"""`springsite serve`: migrate, prepare the static files, and serve."""

import os
import socket
import sys
from argparse import ArgumentParser
from collections.abc import Callable
from contextlib import nullcontext
from typing import Any

from django.conf import settings
from django.contrib.auth import get_user_model
from django.core.management import BaseCommand, CommandError, call_command
from django.db import Error, connection
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from springsite import processes
from springsite.postgresql.turns import migration_turn


class Command(BaseCommand):
    help = "Migrate the database, prepare static files and serve on a production server."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="address to listen on")
        parser.add_argument("--port", type=int, default=8000, help="port to listen on")
        parser.add_argument("--workers", type=int, default=2, help="number of worker processes")

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        if not 1 <= port <= 65535:
            raise CommandError(f"--port is {port}. Use a number from 1 to 65535.")
        if workers < 1:
            raise CommandError(f"--workers is {workers}. Use 1 or more.")
        address = _free_address(host, port)
        has_admin = _prepare_database(self._say_waiting)
        try:
            call_command("collectstatic", interactive=False, verbosity=0)
        except OSError as error:
            raise CommandError(f"Cannot write to {settings.STATIC_ROOT}: {error}") from error
        self._announce(address, port, has_admin)
        server = Granian(
            "springsite.wsgi:application",
            address=address,
            port=port,
            interface=Interfaces.WSGI,
            workers=workers,
            # Calculations hold the interpreter, so more threads only add database connections.
            # The second keeps a worker answering while the first waits on a slow admin request.
            blocking_threads=2,
            backpressure=1024,
            websockets=False,
            respawn_failed_workers=True,
            workers_kill_timeout=10,
            log_level=LogLevels.warning,
            log_dictconfig={
                **settings.LOGGING,
                "loggers": {**settings.LOGGING["loggers"], "_granian": {}},  # type: ignore[dict-item]
            },
        )
        processes.run(server)

    def _say_waiting(self) -> None:
        self.stdout.write("Waiting for another instance to finish migrating the database.")
        self.stdout.flush()

    def _announce(self, address: str, port: int, has_admin: bool) -> None:
        """Say where the site is, and let it answer there."""
        everywhere = address in ("0.0.0.0", "::")
        name = "localhost" if everywhere else f"[{address}]" if ":" in address else address
        # Workers are forked on some systems and started afresh on others: tell both kinds.
        settings.ALLOWED_HOSTS.append(name)
        os.environ["SPRINGSITE_ALLOWED_HOSTS"] = ",".join([*settings.PUBLIC_HOSTS, name])

        self.stdout.write(f"Springsite is at http://{name}:{port}/ (data in {settings.DATA_DIR})")
        if everywhere and not settings.PUBLIC_HOSTS:
            self.stdout.write("To answer under other names, list them in SPRINGSITE_ALLOWED_HOSTS.")
        if not has_admin:
            command = sys.argv[0]
            self.stdout.write(f"There is no admin yet. Create one with: {command} createsuperuser")
        self.stdout.flush()


def _free_address(host: str, port: int) -> str:
    """The host's address, proven free: Granian would silently share a port with another Granian."""
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        family, *_, address = min(found, key=lambda entry: entry[0] != socket.AF_INET)
        socket.create_server((str(address[0]), port), family=family).close()
    except (OSError, UnicodeError) as error:
        raise CommandError(
            f"Cannot listen on {host}, port {port}: {error}. Choose another --host or --port."
        ) from error
    return str(address[0])


def _prepare_database(on_wait: Callable[[], None]) -> bool:
    """Migrate, and tell whether there is an admin."""
    try:
        with migration_turn(on_wait) if connection.vendor == "postgresql" else nullcontext():
            call_command("migrate", interactive=False, verbosity=0)
        return get_user_model().objects.filter(is_superuser=True, is_active=True).exists()
    except Error as error:
        raise CommandError(f"Cannot prepare the database: {error}") from error
    finally:
        connection.close()
