"""The quick ways through a request agree with the standard ones, and leave nothing behind."""

from urllib.parse import urlencode

from django.test import RequestFactory
from hypothesis import given
from hypothesis import strategies as st

from calculators.catalog import CALCULATORS
from calculators.presentation._posted import sent
from calculators.report import query_string
from tests.helpers import COIL, fragment

PIECES = [*"ab1 =&;+%#?é", "%2B", "%26", "%3D", "%C3%A9", "%C3", "%FF", "%00", "%z", "%25"]
TEXTS = st.text() | st.text("aZ09_.-~") | st.text("a /", min_size=100, max_size=110)


@given(st.lists(st.sampled_from(PIECES)).map("".join))
def test_a_query_is_read_as_django_reads_it(text):
    ours, theirs = (RequestFactory().get("/", QUERY_STRING=text) for _ in range(2))
    assert list(sent(ours, "").parameters.lists()) == list(theirs.GET.lists())


@given(st.dictionaries(TEXTS, TEXTS, max_size=4))
def test_a_query_is_written_as_python_writes_it(query):
    assert query_string(query) == urlencode(query)


def test_forms_of_two_visitors_do_not_affect_each_other():
    form = CALCULATORS["surge"].form
    typed = {name: str(value) for name, value in COIL.items()}
    metric, imperial = form(typed), form(typed | {"units": "imperial"})
    assert metric.is_valid()
    assert imperial.is_valid()
    assert (metric.known("wire_diameter"), imperial.known("wire_diameter")) == (0.005, 0.127)


def test_an_answer_is_the_same_whatever_was_asked_before():
    first = fragment("surge", **COIL)
    for change in ({"units": "imperial"}, {"active_coils": "x"}, {"material": "spring-steel"}):
        assert fragment("surge", **COIL | change) != first
        assert fragment("surge", **COIL) == first
