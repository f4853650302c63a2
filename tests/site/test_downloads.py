"""CSV files and the API's description."""

import csv
import html
import io
import re

import pytest
from jsonschema import validate
from openapi_spec_validator import validate as validate_description
from pytest import approx

from calculators.catalog import CALCULATORS
from materials.models import Material
from tests.helpers import CLIENT, COIL, EXAMPLES, SLUGS, example, page, results


def rows(address, **query):
    response = CLIENT.get(address, query or None)
    assert response.status_code == 200, response.content
    assert response["Content-Disposition"].startswith("attachment")
    return list(csv.reader(io.StringIO(response.content.decode("utf-8-sig"))))


def test_results_are_plain_numbers_with_their_units():
    spring = {"wire_diameter": "5 mm", "coil_diameter": "30 mm", "units": "imperial"}
    found = {(row[0], row[1]): row[3:5] for row in rows("/csv/surge/", **COIL | spring)}
    for key, number, unit in (
        (("Input", "wire_diameter"), 5 / 25.4, "in"),
        (("Result", "surge_frequency"), 283.88102, "Hz"),
        (("Result", "rate"), 32.77943 * 5.710147, "lbf/in"),
    ):
        assert (float(found[key][0]), found[key][1]) == (approx(number), unit)
    assert found["Check", "spring_index"][0] == "pass"


def test_a_charts_data_is_in_the_units_of_its_axes():
    found = rows("/csv/load-and-rate/", rate=20, force=100, chart="force-against-deflection")
    assert found == [
        ["Series", "Deflection, mm", "Force, N"],
        ["Force", "0", "0"],
        ["Force", "5", "100"],
        ["Your force", "5", "100"],
    ]


@pytest.mark.parametrize(("slug", "query"), EXAMPLES)
def test_every_result_and_every_plot_on_a_page_downloads(slug, query):
    markup = page(slug, **query)
    links = [html.unescape(link) for link in re.findall(r'href="(/csv/[^"]*)"', markup)]
    assert len(links) == 1 + sum('class="grid"' in each for each in markup.split("<figure"))
    for link in links:
        found = rows(link)
        assert len({len(row) for row in found}) == 1
        if "&chart=" in link:
            assert [float(cell) for row in found[1:] for cell in row[1:] if cell]
        else:
            assert {row[1] for row in found if row[0] == "Result"} >= set(results(slug, **query))


def test_text_is_no_formula_and_a_negative_number_stays_a_number():
    Material.objects.filter(slug="music-wire").update(name="=HYPERLINK(1)")
    found = {
        row[1]: row[3] for row in rows("/csv/surge/", **COIL, temperature=-20) if row[0] != "Check"
    }
    assert (found["material"][:3], found["temperature"]) == ("'=H", "-20")


def test_a_bad_input_or_chart_is_refused_in_plain_text():
    bad = CLIENT.get("/csv/surge/", COIL | {"wire_diameter": "<b>"})
    assert (bad.status_code, bad["Content-Type"]) == (400, "text/plain; charset=utf-8")
    assert b"standing-waves" in CLIENT.get("/csv/surge/", COIL | {"chart": "x"}).content


@pytest.fixture
def description():
    return CLIENT.get("/api/openapi.json").json()


def test_the_description_is_valid_openapi(description):
    validate_description(description)
    assert set(description["paths"]) == {f"/api/{slug}/" for slug in SLUGS}


@pytest.mark.parametrize("slug", SLUGS)
def test_it_describes_the_parameters_and_the_replies(description, slug):
    listed = description["paths"][f"/api/{slug}/"]["get"]["parameters"]
    schemas = {each["name"]: each["schema"] for each in listed}
    question = set() if slug == "design-search" else {"vary", "until", "equals"}
    assert set(schemas) == set(CALCULATORS[slug].form.base_fields) | question
    for name, text in example(slug).items():
        validate(text, schemas[name])
    defaults = {name: schema["default"] for name, schema in schemas.items() if "default" in schema}
    plain, spelt_out = results(slug, **example(slug)), results(slug, **defaults | example(slug))
    assert {name: spelt_out[name] for name in plain} == approx(plain)
    for query, name in ((example(slug), "Answer"), ({}, "Errors")):
        validate(
            CLIENT.get(f"/api/{slug}/", query).json(), description["components"]["schemas"][name]
        )
