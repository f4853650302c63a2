"""The API's description says all that the API takes and gives, and nothing that misleads."""

from copy import deepcopy
from urllib.parse import parse_qsl

import pytest
from jsonschema import validate
from openapi_spec_validator import validate as validate_description

from calculators.catalog import CALCULATORS
from tests.helpers import CLIENT, COIL, SLUGS, answer, example
from tests.released import RELEASES, recorded

FURTHER = {
    "surge": [COIL | {"vary": "active_coils", "equals": 400}],
    "design-search": [example("design-search") | {"max_outer_diameter": 6}],
}


@pytest.fixture(scope="module")
def description():
    return CLIENT.get("/api/openapi.json").json()


def queries(slug):
    """The examples, and the first of the links that were released."""
    examples = [dict(parse_qsl(query)) for query in CALCULATORS[slug].examples.values()]
    links = [
        link["query"]
        for release in RELEASES
        for link in recorded(release, "answers")
        if link["calculator"] == slug and "shop-wire" not in str(link["query"])
    ]
    return examples + links[:12] + FURTHER.get(slug, [])


def parameters(description, slug):
    listed = description["paths"][f"/api/{slug}/"]["get"]["parameters"]
    return {each["name"]: each["schema"] for each in listed}


def closed(schema):
    """The same, but it allows no member that it does not name."""
    if isinstance(schema, dict):
        schema = {name: closed(each) for name, each in schema.items()}
        if "properties" in schema:
            schema["additionalProperties"] = False
    return schema


def test_it_is_valid_openapi(description):
    validate_description(description)
    assert set(description["paths"]) == {f"/api/{slug}/" for slug in SLUGS}


@pytest.mark.parametrize("slug", SLUGS)
def test_it_describes_the_parameters_and_a_refusal(description, slug):
    schemas = parameters(description, slug)
    question = set() if slug == "design-search" else {"vary", "until", "equals"}
    assert set(schemas) == set(CALCULATORS[slug].form.base_fields) | question
    for name, text in example(slug).items():
        validate(text, schemas[name])
    validate(CLIENT.get(f"/api/{slug}/").json(), description["components"]["schemas"]["Errors"])


@pytest.mark.parametrize("slug", SLUGS)
def test_sending_its_defaults_changes_nothing(description, slug):
    schemas = parameters(description, slug)
    defaults = {name: schema["default"] for name, schema in schemas.items() if "default" in schema}
    assert defaults["units"] == "metric"
    for query in queries(slug):
        assert answer(slug, **defaults | query) == answer(slug, **query), query


def test_a_default_that_would_change_the_answer_is_only_described(description):
    for slug, name in ("compression-spring", "safety_factor"), ("rate-solver", "motion_ratio"):
        schema = parameters(description, slug)[name]
        assert "default" not in schema
        assert "If it is left out" in schema["description"]


@pytest.mark.parametrize("slug", SLUGS)
def test_it_describes_every_member_of_the_answer(description, slug):
    reply = description["paths"][f"/api/{slug}/"]["get"]["responses"]["200"]
    _, own = reply["content"]["application/json"]["schema"]["allOf"]
    whole = deepcopy(description["components"]["schemas"]["Answer"])
    whole["properties"] |= own["properties"]
    for query in queries(slug):
        validate(answer(slug, **query), closed(whole))
