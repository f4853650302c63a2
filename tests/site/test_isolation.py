"""One request leaves nothing behind for the next, and a result can leave the process."""

import pickle
from urllib.parse import urlencode

import pytest

from calculators.catalog import CALCULATORS
from calculators.report import query_string
from tests.helpers import COIL, SLUGS, example, fragment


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


@pytest.mark.parametrize("slug", SLUGS)
def test_results_can_be_pickled(slug):
    calculator = CALCULATORS[slug]
    results = calculator.run(calculator.form(example(slug))).results
    back = pickle.loads(pickle.dumps(results))
    assert back == results
    assert [vars(each.variable) for each in back] == [vars(each.variable) for each in results]


def test_the_released_name_for_a_query_string_is_pythons():
    assert query_string({"a b": "1/2 in", "é": ""}) == urlencode({"a b": "1/2 in", "é": ""})
