from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.db.models import F


def log_in(client, password, forwarded=None, username="admin"):
    headers = {"X-Forwarded-For": forwarded} if forwarded else {}
    data = {"username": username, "password": password}
    return client.post("/admin/login/", data, headers=headers).status_code


def test_five_failures_lock_out_even_the_right_password(client, admin_user):
    assert [log_in(client, "wrong") for _ in range(5)] == [200, 200, 200, 200, 429]
    assert log_in(client, "password") == 429
    assert client.get("/surge/").status_code == 200


def let_pass(minutes):
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=minutes))


@pytest.mark.parametrize("password", ["password", "wrong"])
def test_trying_during_a_lockout_does_not_prolong_it(client, admin_user, password):
    for _ in range(5):
        log_in(client, "wrong")
    let_pass(minutes=14)
    assert log_in(client, password) == 429
    let_pass(minutes=2)
    assert log_in(client, "password") == 302


@pytest.mark.parametrize("username", ["admin", "amdin"])
def test_a_good_login_forgives_the_slips_before_it(client, admin_user, username):
    for _ in range(2):
        assert [log_in(client, "wrong", username=username) for _ in range(4)] == [200] * 4
        assert log_in(client, "password") == 302
        client.logout()


def test_a_good_login_does_not_forgive_guesses_at_another_account(
    client, admin_user, django_user_model
):
    django_user_model.objects.create_user("editor", password="own", is_staff=True)
    for _ in range(4):
        log_in(client, "wrong")
    assert log_in(client, "own", username="editor") == 302
    assert log_in(client, "wrong") == 429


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
