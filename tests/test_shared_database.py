"""Instances on one PostgreSQL."""

import urllib.request
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from tests.servers import api_value, serving


def test_instances_share_edits_and_recover_after_the_database_restarts(tmp_path, postgres):
    url = postgres.url()
    with ExitStack() as running, ThreadPoolExecutor() as pool:
        # They start together on the empty database, so both want to migrate it.
        starting = [serving(tmp_path / name, DATABASE_URL=url) for name in ("one", "other")]
        one, other = pool.map(running.enter_context, starting)
        assert api_value(other) == 79.3e9
        one.python("Material.objects.filter(slug='music-wire').update(shear_modulus=81e9)")
        assert api_value(other) == 81e9

        postgres.stop()
        with pytest.raises(OSError, match="503"):
            urllib.request.urlopen(f"{one.url}/readyz")
        postgres.start()
        assert {api_value(server) for server in (one, other) for _ in range(10)} == {81e9}
