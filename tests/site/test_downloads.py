"""CSV files and the API's description."""

import csv
import html
import io
import re

import pytest
from pytest import approx

from materials.models import Material
from tests.helpers import CLIENT, COIL, EXAMPLES, page, results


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


@pytest.mark.parametrize("asked", [{"vary": "active_coils"}, {"chart": "standing-waves"}], ids=str)
def test_the_points_of_a_sweep_or_a_chart_say_that_they_rest_on_an_example(asked):
    own = rows("/csv/surge/", **COIL, **asked)
    heading, *points = rows("/csv/surge/", **COIL, **asked, example="coil_diameter")
    assert [heading[:-1], *(point[:-1] for point in points)] == own
    assert heading[-1] == "Remark"
    assert all("the example’s coil diameter (30 mm)" in point[-1] for point in points)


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
