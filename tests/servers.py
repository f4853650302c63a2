"""Real `springsite serve` processes on loopback, for the tests and the benchmarks."""

import contextlib
import json
import os
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.request
from dataclasses import dataclass
from pathlib import Path

import pytest

SPRINGSITE = (sys.executable, str(Path(__file__).parent.parent / "manage.py"))


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def status(address):
    try:
        with urllib.request.urlopen(address, timeout=30) as response:
            return response.status
    except urllib.error.HTTPError as error:
        return error.code


def eventually(condition, seconds=30):
    """Wait for something that another process does."""
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, f"still not so after {seconds} s"
        time.sleep(0.05)


def environment(data_dir, **extra):
    """This process's environment, less anything that would point the server at real data."""
    own = ("SPRINGSITE_", "DATABASE_URL", "DJANGO_SETTINGS_MODULE")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(own)}
    return kept | {"SPRINGSITE_DATA_DIR": str(data_dir)} | extra


@dataclass
class Server:
    port: int
    process: subprocess.Popen
    env: dict
    folder: Path

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    def output(self, stream):
        return (self.folder / f"{stream}.log").read_text()

    def complaints(self):
        """Its standard error. Killing a worker that was still starting is no fault."""
        return [line for line in self.output("stderr").splitlines() if "Killing worker" not in line]

    def workers(self):
        """Their process numbers. This needs Linux."""
        pid = self.process.pid
        return sorted(Path(f"/proc/{pid}/task/{pid}/children").read_text().split())

    def python(self, code):
        """Run code in a Django shell on this server's database."""
        command = [*SPRINGSITE, "shell", "--verbosity", "0", "--command", code]
        return subprocess.run(command, env=self.env, check=True, capture_output=True, text=True)


@contextlib.contextmanager
def starting(folder, workers=1, command=SPRINGSITE, **extra):
    """A server that may not answer yet."""
    folder.mkdir(exist_ok=True)
    port, env = free_port(), environment(folder / "data", **extra)
    with (folder / "stdout.log").open("w") as out, (folder / "stderr.log").open("w") as err:
        arguments = [*command, "serve", "--port", str(port), "--workers", str(workers)]
        process = subprocess.Popen(arguments, env=env, cwd=folder, stdout=out, stderr=err)
    try:
        yield Server(port, process, env, folder)
    finally:
        process.terminate()
        process.wait(30)


@contextlib.contextmanager
def serving(folder, workers=1, command=SPRINGSITE, **extra):
    with starting(folder, workers, command, **extra) as server:
        wait_until_ready(server)
        yield server


def after(code):
    """The `springsite` command, with a line of Python run before it."""
    return sys.executable, "-c", f"{code}\nfrom springsite.cli import main\nmain()"


def wait_until_ready(server):
    deadline = time.monotonic() + 120
    while server.process.poll() is None and time.monotonic() < deadline:
        try:
            urllib.request.urlopen(f"{server.url}/readyz", timeout=30).close()
        except OSError:
            time.sleep(0.1)
        else:
            return
    raise RuntimeError(f"The server did not start:\n{server.output('stderr')}")


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """One server for the tests that leave its presets as they are."""
    with serving(tmp_path_factory.mktemp("server")) as running:
        yield running


@pytest.fixture
def own_server(tmp_path):
    """A server with a database of its own, for a test that edits it."""
    with serving(tmp_path, workers=2) as running:
        yield running


def api_value(server):
    """Music wire's shear modulus, as a calculator on this server uses it."""
    address = f"{server.url}/api/rate-solver/?wire_diameter=5&coil_diameter=30&active_coils=7"
    with urllib.request.urlopen(address, timeout=30) as response:
        return json.load(response)["results"]["shear_modulus"]["value"]
