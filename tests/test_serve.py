"""`springsite serve`, as a real process."""

import http.client
import re
import socket
import stat
import subprocess
import sys
import tomllib
import urllib.error
import urllib.request
from pathlib import Path

import pytest

from tests.servers import SPRINGSITE, api_value, environment, free_port, serving

pytestmark = pytest.mark.slow


def command(folder, *arguments, **settings):
    env = environment(folder, **settings)
    return subprocess.run(
        [*SPRINGSITE, *arguments], env=env, capture_output=True, text=True, timeout=120
    )


@pytest.mark.slow
@pytest.mark.parametrize("asking", ["--version", "version"])
def test_it_prints_its_own_version(asking):
    project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))
    printed = subprocess.check_output([*SPRINGSITE, asking], text=True)
    assert printed.strip() == project["project"]["version"]


def test_it_prints_the_address_and_how_to_create_an_admin(server):
    assert f"{server.url}/" in server.output("stdout")
    assert "createsuperuser" in server.output("stdout")


def test_static_files_are_hashed_compressed_and_cached_for_good(server):
    markup = urllib.request.urlopen(server.url).read().decode()
    path = re.search(r"/static/css/site\.[0-9a-f]{12}\.css", markup)[0]
    request = urllib.request.Request(server.url + path, headers={"Accept-Encoding": "gzip"})
    headers = urllib.request.urlopen(request).headers
    assert "immutable" in headers["Cache-Control"]
    assert headers["Content-Encoding"] == "gzip"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGTERM or file modes")
def test_an_edit_shows_in_every_worker_and_survives_a_clean_restart(tmp_path):
    with serving(tmp_path, workers=2) as first:
        key_file = tmp_path / "data" / "secret-key"
        key = key_file.read_text()
        assert {api_value(first) for _ in range(20)} == {79.3e9}
        first.python("Material.objects.filter(slug='music-wire').update(shear_modulus=81e9)")
        assert {api_value(first) for _ in range(20)} == {81e9}
    assert (first.process.returncode, first.complaints()) == (0, [])
    with serving(tmp_path) as second:
        assert api_value(second) == 81e9
    assert (key_file.read_text(), stat.S_IMODE(key_file.stat().st_mode)) == (key, 0o600)


def test_errors_go_to_standard_error(own_server):
    own_server.python(
        "from django.db import connection\n"
        "connection.cursor().execute('DROP TABLE materials_strengthband')"
    )
    with pytest.raises(OSError, match="503"):
        api_value(own_server)
    assert "materials_strengthband" in own_server.output("stderr")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("SPRINGSITE_DEBUG", "maybe"),
        ("SPRINGSITE_PROXY_COUNT", "-1"),
        ("SPRINGSITE_ALLOWED_HOSTS", "https://springs.example.org"),
        ("SPRINGSITE_SECRET_KEY", "hunter2"),
        ("DATABASE_URL", "mysql://user:hunter2@127.0.0.1/springs"),
        ("DATABASE_URL", "postgres://user:hunter2@127.0.0.1:port/springs"),
    ],
)
def test_a_bad_setting_stops_the_start_and_is_named(tmp_path, name, value):
    ended = command(tmp_path, "serve", **{name: value})
    assert ended.returncode == 1
    assert name in ended.stderr
    assert not re.search("Traceback|hunter2", ended.stderr)


def test_an_unwritable_data_folder_stops_the_start(tmp_path):
    (tmp_path / "file").touch()
    ended = command(tmp_path / "file" / "data", "serve")
    assert (ended.returncode, "is not writable" in ended.stderr) == (1, True)


def test_a_port_in_use_stops_the_start(tmp_path, server):
    ended = command(tmp_path, "serve", "--port", str(server.port))
    assert (ended.returncode, "Choose another --host or --port" in ended.stderr) == (1, True)


def test_a_database_that_does_not_answer_stops_the_start(tmp_path):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        url = f"postgres://user@127.0.0.1:{unused.getsockname()[1]}/springs"
        ended = command(tmp_path, "serve", "--port", str(free_port()), DATABASE_URL=url)
    assert (ended.returncode, "Cannot prepare the database" in ended.stderr) == (1, True)
    assert "Traceback" not in ended.stderr


def test_the_deployment_check_is_clean_behind_an_https_proxy(tmp_path):
    public = {"SPRINGSITE_HTTPS": "1", "SPRINGSITE_ALLOWED_HOSTS": "springs.example.org"}
    ended = command(tmp_path, "check", "--deploy", **public)
    assert ended.stdout.strip() == "System check identified no issues (0 silenced)."


@pytest.mark.parametrize("path", ["/api/surge-response/", "/surge-response/", "/admin/login/"])
def test_a_chunked_post_is_told_to_give_its_length(server, path):
    # In one piece, since the server answers and hangs up without waiting for the chunks.
    chunks = b"7\r\nrate=26\r\n0\r\n\r\n"
    head = f"POST {path} HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n"
    with socket.create_connection(("127.0.0.1", server.port), timeout=30) as connection:
        connection.sendall(head.encode() + chunks)
        refusal = http.client.HTTPResponse(connection)
        refusal.begin()
        assert refusal.status == 411
        assert "Content-Length" in refusal.read().decode()
    assert ("json" in refusal.headers["Content-Type"]) == path.startswith("/api/")
