"""Instances on one PostgreSQL, directly or behind PgBouncer."""

import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from tests.servers import api_value, eventually, serving, starting, status, wait_until_ready

LOCKS = "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory'"
WAITING = "SELECT count(*) FROM pg_stat_activity WHERE wait_event_type = 'Lock'"


@pytest.fixture(params=["direct", "pgbouncer"])
def url(request, postgres):
    return postgres.url() if request.param == "direct" else request.getfixturevalue("pgbouncer")()


def test_instances_share_edits_and_recover_after_the_database_restarts(tmp_path, postgres):
    url = postgres.url()
    with ExitStack() as running, ThreadPoolExecutor() as pool:
        # They start together on the empty database, so both want to migrate it.
        both = [serving(tmp_path / name, DATABASE_URL=url) for name in ("one", "other")]
        one, other = pool.map(running.enter_context, both)
        assert api_value(other) == 79.3e9
        one.python("Material.objects.filter(slug='music-wire').update(shear_modulus=81e9)")
        assert api_value(other) == 81e9

        postgres.stop()
        with pytest.raises(OSError, match="503"):
            urllib.request.urlopen(f"{one.url}/readyz")
        postgres.start()
        assert {api_value(server) for server in (one, other) for _ in range(10)} == {81e9}


def test_a_silent_database_gives_503_and_does_not_hold_up_healthz(tmp_path, postgres, url):
    with serving(tmp_path, DATABASE_URL=url) as server, ThreadPoolExecutor(24) as pool:
        # If each of these waited out a deadline of its own, `status` would give up on the last.
        crowd = [server.url + path for path in ("/readyz", "/surge/", "/materials/")] * 8
        assert set(pool.map(status, crowd)) == {200}
        with postgres.frozen():
            assert set(pool.map(status, crowd)) == {503}
            # From now on only one of them waits, which leaves a thread for /healthz.
            waiting = [pool.submit(status, address) for address in crowd[:3]]
            eventually(lambda: sum(each.done() for each in waiting) >= 2)
            assert status(f"{server.url}/healthz") == 200
            assert not all(each.done() for each in waiting)
            assert {each.result() for each in waiting} == {503}
        assert api_value(server) == 79.3e9
        assert set(pool.map(status, crowd)) == {200}
    assert "did not answer" in server.output("stderr")


def test_a_query_that_is_given_up_does_not_stay_in_the_database(tmp_path, postgres, url):
    with serving(tmp_path, DATABASE_URL=url) as server:
        with postgres.connect() as other, other.transaction():
            other.execute("LOCK TABLE materials_material")
            assert status(f"{server.url}/readyz") == 503
            eventually(lambda: postgres.value(WAITING) == 0)
        assert status(f"{server.url}/readyz") == 200


def test_a_start_says_that_it_waits_for_another_and_leaves_no_lock(tmp_path, postgres, url):
    with ExitStack() as running:
        with postgres.connect() as other, other.transaction():
            # The first instance's migration stops here, for longer than a request may wait.
            other.execute("CREATE TABLE django_migrations ()")
            first = running.enter_context(starting(tmp_path / "first", DATABASE_URL=url))
            eventually(lambda: postgres.value(WAITING) == 1, seconds=60)
            second = running.enter_context(starting(tmp_path / "second", DATABASE_URL=url))
            eventually(lambda: "Waiting for another instance" in second.output("stdout"), 60)
            time.sleep(5)
            other.execute("DROP TABLE django_migrations")
        for server in (first, second):
            wait_until_ready(server)
        assert postgres.value(LOCKS) == 0


def test_a_lock_that_an_earlier_release_left_in_the_pool_holds_nothing_up(tmp_path, postgres):
    with postgres.connect() as pooled:
        pooled.execute("SELECT pg_advisory_lock(%s)", [0x5350_5249])
        with serving(tmp_path, DATABASE_URL=postgres.url()) as server:
            assert api_value(server) == 79.3e9


def test_a_pool_of_one_stops_the_start_and_is_named(tmp_path, pgbouncer):
    with starting(tmp_path, DATABASE_URL=pgbouncer(pool_size=1)) as server:
        assert server.process.wait(60) == 1
    assert "two connections" in server.output("stderr")
