"""Bursts and silences. In each silence Granian retires a thread, which must harm nothing."""

import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from tests.servers import after, eventually, serving, status

pytestmark = [pytest.mark.slow, pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")]
# Threads retire after 5 s rather than 30, and no garbage collection hides what they leave.
HASTY = after(
    "import functools, gc, granian; gc.disable()\n"
    "granian.Granian = functools.partial(granian.Granian, blocking_threads_idle_timeout=5)"
)
CLIENTS = "SELECT count(*) - 1 FROM pg_stat_activity WHERE backend_type = 'client backend'"


def threads(worker):
    return {each.name for each in Path(f"/proc/{worker}/task").glob("*")}


def burst_and_silence(server, worker):
    quiet = threads(worker)

    def burst_adds_a_thread():
        with ThreadPoolExecutor(8) as pool:
            assert set(pool.map(status, [f"{server.url}/materials/"] * 24)) == {200}
        return threads(worker) - quiet

    eventually(burst_adds_a_thread)
    busy = threads(worker)
    eventually(lambda: busy - threads(worker))


def assert_survives(server, connections):
    workers = server.workers()
    for _ in range(2):
        burst_and_silence(server, workers[-1])
        assert status(f"{server.url}/readyz") == 200
        assert server.workers() == workers
        assert 1 <= connections() <= 2
    assert server.complaints() == []


def test_a_worker_on_sqlite_outlives_its_threads(tmp_path):
    with serving(tmp_path, command=HASTY) as server:
        files = Path(f"/proc/{server.workers()[-1]}/fd")
        assert_survives(
            server, lambda: sum(each.resolve().suffix == ".sqlite3" for each in files.iterdir())
        )


def test_so_does_one_on_postgresql_and_its_connections_stay_few(tmp_path, postgres):
    with serving(tmp_path, command=HASTY, DATABASE_URL=postgres.url()) as server:
        assert_survives(server, lambda: postgres.value(CLIENTS))
