"""A posted form is decoded as Django would, within a bounded memory."""

import tracemalloc

import pytest
from django.test import RequestFactory
from hypothesis import given
from hypothesis import strategies as st

from calculators.presentation import _posted

PIECES = ["%", "%0A", "%C3%A9", "%E2%82", "%zz", "+", "=", "&", "a", "é", "1.5", "%25" * 1999]


def request_with(body):
    return RequestFactory().post("/", body, content_type="application/x-www-form-urlencoded")


@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=12).map("".join))
def test_it_gives_what_django_gives(body):
    assert _posted.sent(request_with(body), "lift_table").typed == request_with(body).POST


@pytest.mark.parametrize(
    ("piece", "count", "too_large"),
    [("%", 600_000, True), ("%09", 200_000, False), ("%", 200_000, False)],
)
def test_many_escapes_take_little_memory(piece, count, too_large):
    request = request_with(f"lift_table={piece * count}")
    tracemalloc.start()
    try:
        found = _posted.sent(request, "lift_table")
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 5e6
    assert ("200 kB" in found.fault) == too_large
