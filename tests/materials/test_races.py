"""Saves that really overlap, on the engine that the tests are running on."""

import json
import os
import subprocess
from pathlib import Path
from unittest.mock import ANY
from urllib.parse import urlsplit

import psycopg
import pytest

from tests.servers import SPRINGSITE, environment

pytestmark = pytest.mark.slow

SAVED, SHOWN_AGAIN = 302, 200
# The first request sets the density to 5001 and the second to 5002, unless it retires the preset.
EXPECTED = {
    ("form", "form"): [SAVED, SHOWN_AGAIN, 5001, False],
    ("form", "revert"): [SAVED, SHOWN_AGAIN, 5001, False],
    ("revert", "form"): [SAVED, SHOWN_AGAIN, 5001, False],
    ("form", "import"): [SAVED, SHOWN_AGAIN, 5001, False],
    ("import", "form"): [SAVED, SHOWN_AGAIN, 5001, False],
    ("import", "import"): [SAVED, SHOWN_AGAIN, 5001, False],
    ("form", "retire"): [SAVED, SAVED, 5001, True],
    ("retire", "form"): [SAVED, SHOWN_AGAIN, ANY, True],
}


@pytest.fixture
def own_database():
    """The settings for it. Without any, it is a new SQLite file."""
    if not (url := os.environ.get("DATABASE_URL")):
        yield {}
        return
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute("DROP DATABASE IF EXISTS test_races")
        connection.execute("CREATE DATABASE test_races")
        yield {"DATABASE_URL": urlsplit(url)._replace(path="/test_races").geturl()}
        connection.execute("DROP DATABASE test_races WITH (FORCE)")


def test_of_two_simultaneous_saves_neither_undoes_the_other(tmp_path, own_database):
    code = f"from tests.materials.races import run; run({list(EXPECTED)})"
    done = subprocess.run(
        [*SPRINGSITE, "shell", "--verbosity", "0", "--command", code],
        env=environment(tmp_path, **own_database),
        cwd=Path(__file__).parents[2],
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert dict(zip(EXPECTED, json.loads(done.stdout), strict=True)) == EXPECTED
