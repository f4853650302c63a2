"""A real PostgreSQL, PgBouncer and nginx on loopback, each a test's own to stop or freeze."""

import contextlib
import os
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

import psycopg
import pytest

from tests.servers import eventually, free_port, listening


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

    stop_signal = signal.SIGTERM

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
        return listening(self.port)

    def stop(self):
        if self.process:
            self.process.send_signal(self.stop_signal)
            self.process.wait(60)


class Postgres(Service):
    stop_signal = signal.SIGINT  # on SIGTERM it would wait for its clients

    def url(self):
        return f"postgres://postgres@127.0.0.1:{self.port}/postgres"

    def connect(self):
        return psycopg.connect(self.url(), autocommit=True)

    def value(self, query):
        with self.connect() as connection:
            return connection.execute(query).fetchone()[0]

    @contextlib.contextmanager
    def frozen(self):
        """Its sockets stay open, and nothing answers on them."""
        others = "SELECT array_agg(pid) FROM pg_stat_activity WHERE pid <> pg_backend_pid()"
        processes = [self.process.pid, *self.value(others)]

        def tell(what):
            for pid in processes:
                with contextlib.suppress(ProcessLookupError):
                    os.kill(pid, what)

        tell(signal.SIGSTOP)
        try:
            yield
        finally:
            tell(signal.SIGCONT)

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


@pytest.fixture
def pgbouncer(postgres):
    """Starts one in transaction mode before `postgres`, and gives its address."""
    program = _program("pgbouncer", "pgbouncer")
    with _service(Service) as service:

        def start(pool_size=20):
            (service.folder / "pgbouncer.ini").write_text(
                f"[databases]\npostgres = host=127.0.0.1 port={postgres.port} user=postgres\n"
                f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {service.port}\n"
                "unix_socket_dir =\nauth_type = any\npool_mode = transaction\n"
                f"default_pool_size = {pool_size}\n"
                # After a connection times out it refuses all clients for a while, even once the
                # database is back. A test's freeze can outlast the default of 15 s.
                "server_connect_timeout = 120\n"
            )
            service.command = [program, "pgbouncer.ini"]
            service.start()
            return f"postgres://postgres@127.0.0.1:{service.port}/postgres"

        yield start


@pytest.fixture
def nginx():
    """Starts one with the given lines in its `server` block, and gives its address."""
    program = _program("nginx", "nginx-light")
    with _service(Service) as service:

        def start(lines):
            kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
            folders = "".join(f"{kind}_temp_path {kind};" for kind in kinds)
            (service.folder / "nginx.conf").write_text(
                f"daemon off; pid pid; events {{}} http {{ access_log off; {folders}\n"
                f"server {{ listen 127.0.0.1:{service.port};\n{lines}\n}} }}"
            )
            service.command = [program, "-p", service.folder, "-c", "nginx.conf", "-e", "stderr"]
            service.start()
            return f"http://127.0.0.1:{service.port}"

        yield start


def pytest_collection_modifyitems(items):
    for item in items:
        if {"postgres", "nginx"} & set(getattr(item, "fixturenames", ())):
            item.add_marker(pytest.mark.services)
