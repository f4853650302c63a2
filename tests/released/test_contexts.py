"""What the public functions behind a page returned at 9687f9e, they still return."""

import json

import pytest

from calculators.catalog import CALCULATORS
from calculators.presentation.page import results_context
from calculators.report import Link

pytestmark = pytest.mark.django_db
SURGE = CALCULATORS["surge"]
COIL = {"wire_diameter": "5", "coil_diameter": "30", "active_coils": "7"}
ALWAYS = {"calculator", "embedded", "theme", "origin", "query", "state", "report"}
ANSWERED = {"main", "beside", "verdict", "results", "tables", "wide_tables", "charts", "material"}
ON_A_PAGE = {"working", "given", "onward", "permanent", "today"}


def context_for(query):
    form = SURGE.form(query)
    return results_context(
        SURGE, form, SURGE.run(form), origin="", embedded=False, theme="", sent={}
    )


def test_an_answer_keeps_its_members_and_their_shapes():
    context = context_for(COIL)
    assert context.keys() >= ALWAYS | ANSWERED | ON_A_PAGE
    assert json.loads(context["state"]).keys() >= {"query", "previous", "fields", "rewritten"}
    for result in (context["main"], *context["results"]):
        assert result.keys() == {"name", "label", "text"}
    assert {type(link) for link in context["onward"]} == {Link}
    assert ("Wire diameter", "5 mm") in context["given"]
    status, words = context["verdict"]
    assert status in ("pass", "warn", "fail", "neutral")
    assert words


def test_a_refusal_keeps_its_members_and_their_shapes():
    context = context_for(COIL | {"active_coils": "x"})
    assert context.keys() >= ALWAYS
    [(name, label, error)] = context["problems"]
    assert (name, label) == ("active_coils", "Active coils")
    assert "number" in error
