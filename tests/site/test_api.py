import pytest
from django.test import Client

from tests.helpers import CLIENT, COIL, EXAMPLES, SLUGS, WITH_MATERIAL, answer, errors, example


def test_the_answer_is_unrounded_si_with_its_checks():
    found = answer(
        "surge", **COIL | {"wire_diameter": "5 mm", "coil_diameter": "3 cm"}, units="imperial"
    )
    assert found["calculator"] == "surge"
    assert found["results"]["surge_frequency"] == {
        "value": pytest.approx(283.88101802, abs=1e-8),
        "unit": "Hz",
    }
    assert found["results"]["rate"]["unit"] == "N/m"
    assert [(check["name"], check["status"]) for check in found["checks"]] == [
        ("spring_index", "pass")
    ]


def test_the_api_never_falls_back_on_the_example():
    assert set(errors("surge")) == set(COIL)


def test_an_unknown_parameter_is_refused_by_name():
    assert (
        "Did you mean shear_modulus?"
        in errors("surge", **COIL, shear_modulous=70)["shear_modulous"]
    )


def test_a_parameter_given_twice_is_refused_unless_it_agrees():
    assert "more than once" in errors("surge", **COIL | {"active_coils": [7, 8]})["active_coils"]
    assert answer("surge", **COIL | {"active_coils": [7, 7]}) == answer("surge", **COIL)


def test_a_tick_box_takes_only_yes_or_no():
    assert "shot_peened" in errors("design-search", **example("design-search"), shot_peened="maybe")


@pytest.mark.parametrize("query", [COIL, {}])
def test_any_origin_may_read_answers_and_errors(query):
    assert CLIENT.get("/api/surge/", query)["Access-Control-Allow-Origin"] == "*"


@pytest.mark.parametrize(("slug", "example"), EXAMPLES)
@pytest.mark.parametrize("prefix", ["", "/api", "/embed"])
def test_a_calculation_takes_at_most_two_queries(
    slug, example, prefix, django_assert_max_num_queries
):
    for query in (example, example | {"material": "hard-drawn"})[: 1 + (slug in WITH_MATERIAL)]:
        with django_assert_max_num_queries(2):
            assert CLIENT.get(f"{prefix}/{slug}/", query).status_code == 200


@pytest.mark.parametrize("slug", SLUGS)
def test_so_does_opening_on_the_example(slug, django_assert_max_num_queries):
    with django_assert_max_num_queries(2):
        assert CLIENT.get(f"/{slug}/").status_code == 200


@pytest.mark.parametrize(
    ("method", "address", "status", "name", "words"),
    [
        ("GET", "/api/surg/", 404, "calculator", "Did you mean /api/surge/?"),
        ("GET", "/api/", 404, "calculator", "natural-frequency, spring-constant"),
        ("GET", "/api/surge/?" + "a=1&" * 1001, 400, "request", "up to 1000 parameters"),
        ("DELETE", "/api/surge/", 405, "request", "GET, HEAD"),
    ],
    ids=["misspelt", "unnamed", "too many", "method"],
)
def test_every_refusal_is_json(method, address, status, name, words):
    response = CLIENT.generic(method, address)
    assert (response.status_code, response["Access-Control-Allow-Origin"]) == (status, "*")
    assert words in response.json()["errors"][name][0]


def test_so_is_a_fault_of_ours(monkeypatch):
    monkeypatch.setattr("calculators.presentation.api.answer", None)
    response = Client(raise_request_exception=False).get("/api/surge/", COIL)
    assert (response.status_code, list(response.json()["errors"])) == (500, ["request"])


def test_a_page_with_too_many_parameters_says_so():
    response = CLIENT.get("/surge/?" + "a=1&" * 1001)
    assert (response.status_code, "up to 1000 parameters" in response.text) == (400, True)
