"""Headers, probes and failures."""

import gzip
import re

import pytest
from django.db import OperationalError

from tests.helpers import CLIENT, COIL, SLUGS

PUBLIC = ["/", "/materials/", "/method/", *(f"/{slug}/" for slug in SLUGS)]


@pytest.mark.parametrize("path", [*PUBLIC, "/admin/login/", "/api/surge/", "/embed/nothing/"])
def test_only_the_widget_may_be_framed(path):
    response = CLIENT.get(path)
    CLIENT.cookies.clear()
    assert response["X-Frame-Options"] == "DENY"
    assert "frame-ancestors 'none'" in response["Content-Security-Policy"]


def test_the_widget_may_be_framed_under_the_same_strict_policy():
    response = CLIENT.get("/embed/surge/")
    policy = response["Content-Security-Policy"]
    assert "X-Frame-Options" not in response
    assert "default-src 'self'" in policy
    assert not re.search("frame-ancestors|unsafe", policy)


def test_only_the_widget_answers_a_sandboxed_frames_preflight():
    asking = {"Origin": "null", "Access-Control-Request-Method": "GET"}
    widget, page = (CLIENT.options(path, headers=asking) for path in ("/embed/surge/", "/surge/"))
    assert (widget.status_code, widget["Access-Control-Allow-Origin"]) == (204, "*")
    assert (page.status_code, "Access-Control-Allow-Origin" in page) == (405, False)


@pytest.mark.parametrize("path", [*PUBLIC, "/embed/surge/"])
def test_public_pages_set_no_cookie_and_hold_no_inline_script(path):
    response = CLIENT.get(path)
    assert not response.cookies
    assert not re.search(r"<script(?![^>]* src=)|<[^>]* (style|on\w+)=", response.content.decode())


@pytest.mark.parametrize("live", [{}, {"HX-Request": "true"}])
def test_responses_are_compressed_for_those_who_ask(live):
    plain = CLIENT.get("/surge/", headers=live)
    packed = CLIENT.get("/surge/", headers=live | {"Accept-Encoding": "br, gzip"})
    assert (plain.get("Content-Encoding"), packed["Content-Encoding"]) == (None, "gzip")
    assert gzip.decompress(packed.content) == plain.content
    assert int(packed["Content-Length"]) == len(packed.content) < len(plain.content) / 2
    assert packed["Vary"] == plain["Vary"] == "HX-Request, Accept-Encoding"


def test_the_admin_pads_what_it_compresses():
    has_a_name = 0b1000  # RFC 1952; Django fills the name with a random number of bytes
    response = CLIENT.get("/admin/login/", headers={"Accept-Encoding": "gzip"})
    CLIENT.cookies.clear()
    assert response.content[3] & has_a_name


@pytest.mark.parametrize("prefix", ["", "/api", "/embed"])
def test_calculators_take_get_only(prefix):
    assert CLIENT.post(f"{prefix}/surge/", COIL).status_code == 405


def test_healthz_touches_no_database_and_readyz_does(django_assert_num_queries):
    for path, queries in (("/healthz", 0), ("/readyz", 1)):
        with django_assert_num_queries(queries):
            assert CLIENT.get(path).status_code == 200


def failing(error):
    def fail(*args, **kwargs):
        raise error

    return fail


def test_a_database_outage_is_a_503_in_the_format_asked_for(monkeypatch):
    monkeypatch.setattr(
        "django.db.backends.utils.CursorWrapper.execute", failing(OperationalError("gone"))
    )
    assert [CLIENT.get(path).status_code for path in ("/healthz", "/readyz", "/surge/")] == [
        200,
        503,
        503,
    ]
    assert "Try again" in CLIENT.get("/api/surge/", COIL).json()["errors"]["material"][0]


def test_a_fault_is_logged_and_gets_a_proper_page(client, monkeypatch, caplog):
    monkeypatch.setattr("materials.presets.find", failing(RuntimeError("secret detail")))
    client.raise_request_exception = False
    response = client.get("/surge/", COIL)
    assert response.status_code == 500
    assert b"Something went wrong on our side" in response.content
    assert b"secret detail" not in response.content
    assert "secret detail" in caplog.text
