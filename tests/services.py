"""A real PostgreSQL, PgBouncer and nginx on loopback, each a test's own to stop or freeze."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import tempfile
from pathlib import Path

import psycopg
import pytest

from tests.servers import eventually, free_port


def _program(name, package):
    # Debian keeps these off an ordinary user's PATH.
    versions = sorted(map(str, Path("/usr/lib/postgresql").glob("*/bin")), reverse=True)
    found = shutil.which(name, path=os.pathsep.join([*versions, *os.get_exec_path(), "/usr/sbin"]))
    if not found:
        give_up = pytest.fail if os.environ.get("SPRINGSITE_REQUIRE_SERVICES") else pytest.skip
        give_up(f"needs {name} (Debian: apt-get install {package})")
    return found


class Service:
    """A program with a folder and a free port of its own."""

    def __init__(self, folder):
        self.folder, self.port, self.command = Path(folder), free_port(), []
        self.options = {"cwd": folder}
        if os.name == "posix" and os.geteuid() == 0:  # PostgreSQL and PgBouncer refuse root
            shutil.chown(folder, "nobody")
            self.options["user"] = "nobody"
        self.process = None

    def start(self):
        log = self.folder / "log"
        with log.open("a") as output:
            self.process = subprocess.Popen(
                self.command, stdout=output, stderr=output, **self.options
            )
        eventually(lambda: self.process.poll() is not None or self.answers(), seconds=60)
        assert self.process.poll() is None, log.read_text()

    def answers(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0

    def stop(self):
        if self.process:
            self.process.send_signal(self.stop_signal)
            self.process.wait(60)

    stop_signal = signal.SIGTERM


class Postgres(Service):
    stop_signal = signal.SIGINT  # on SIGTERM it would wait for its clients

    def url(self, database="postgres"):
        return f"postgres://postgres@127.0.0.1:{self.port}/{database}"

    def connect(self, database="postgres"):
        return psycopg.connect(self.url(database), autocommit=True)

    def answers(self):
        try:
            self.connect().close()
        except psycopg.OperationalError:
            return False
        return True


@contextlib.contextmanager
def _service(kind):
    # Not pytest's folder, which only its owner may enter.
    with tempfile.TemporaryDirectory(prefix="springsite-service-") as folder:
        service = kind(folder)
        try:
            yield service
        finally:
            service.stop()


@pytest.fixture
def postgres():
    initdb, server = (_program(name, "postgresql") for name in ("initdb", "postgres"))
    with _service(Postgres) as service:
        plain = ["--auth=trust", "--username=postgres", "--encoding=UTF8", "--no-locale"]
        create = [initdb, *plain, "--no-sync", "data"]
        subprocess.run(create, check=True, stdout=subprocess.DEVNULL, **service.options)
        listen = ["-h", "127.0.0.1", "-p", str(service.port), "-k", ""]
        service.command = [server, "-D", "data", "-F", *listen]
        service.start()
        yield service


def pytest_collection_modifyitems(items):
    for item in items:
        if {"postgres", "nginx"} & set(getattr(item, "fixturenames", ())):
            item.add_marker(pytest.mark.services)
