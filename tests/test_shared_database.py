"""Two instances on one PostgreSQL. `.ci/run` provides the server and the commands to control it."""

import os
import shlex
import subprocess
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from urllib.parse import urlsplit

import psycopg
import pytest

from tests.servers import api_value, serving

CONTROL = os.environ.get("TEST_POSTGRES_CONTROL")
pytestmark = pytest.mark.skipif(not CONTROL, reason="needs a PostgreSQL that it may restart")


def database(action):
    subprocess.run([*shlex.split(CONTROL), action], check=True, stdout=subprocess.DEVNULL)


def test_instances_share_edits_and_recover_after_the_database_restarts(tmp_path):
    with psycopg.connect(os.environ["DATABASE_URL"], autocommit=True) as connection:
        connection.execute("DROP DATABASE IF EXISTS test_two_instances")
        connection.execute("CREATE DATABASE test_two_instances")
    url = urlsplit(os.environ["DATABASE_URL"])._replace(path="/test_two_instances").geturl()

    with ExitStack() as running, ThreadPoolExecutor() as pool:
        # They start together on the empty database, so both want to migrate it.
        starting = [serving(tmp_path / name, DATABASE_URL=url) for name in ("one", "other")]
        one, other = pool.map(running.enter_context, starting)
        assert api_value(other) == 79.3e9
        one.python("Material.objects.filter(slug='music-wire').update(shear_modulus=81e9)")
        assert api_value(other) == 81e9

        database("stop")
        try:
            with pytest.raises(OSError, match="503"):
                urllib.request.urlopen(f"{one.url}/readyz")
        finally:
            database("start")
        assert {api_value(server) for server in (one, other) for _ in range(10)} == {81e9}
