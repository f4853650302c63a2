import pytest


def log_in(client, password, forwarded=None):
    headers = {"X-Forwarded-For": forwarded} if forwarded else {}
    data = {"username": "admin", "password": password}
    return client.post("/admin/login/", data, headers=headers).status_code


def test_five_failures_lock_out_even_the_right_password(client, admin_user):
    assert [log_in(client, "wrong") for _ in range(5)] == [200, 200, 200, 200, 429]
    assert log_in(client, "password") == 429
    assert client.get("/surge/").status_code == 200


def test_without_a_proxy_the_forwarded_header_is_not_believed(client, admin_user):
    for attempt in range(5):
        log_in(client, "wrong", f"192.0.2.{attempt}")
    assert log_in(client, "password", "192.0.2.99") == 429


@pytest.mark.parametrize(
    ("proxies", "seen"),
    [
        (1, "192.0.2.{}"),
        (1, "192.0.2.{}:4711"),
        (1, "[2001:db8::{}]:4711"),
        (2, "192.0.2.{}, 203.0.113.1"),
    ],
)
def test_behind_proxies_only_the_real_client_is_locked_out(
    client, admin_user, settings, proxies, seen
):
    settings.PROXY_COUNT = proxies
    for attempt in range(5):
        log_in(client, "wrong", f"198.51.100.{attempt}, {seen.format(1)}")
    assert log_in(client, "password", seen.format(1)) == 429
    assert log_in(client, "password", seen.format(2)) == 302
