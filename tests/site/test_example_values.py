"""An example's values among the visitor's: named, and never passed off as theirs."""

import csv
import html
import io
import re

import pytest

from calculators._checks.meanings import SHARED
from calculators.catalog import CALCULATORS
from calculators.forms.fields import Value
from tests.helpers import (
    CLIENT,
    COIL,
    EXAMPLES,
    SLUGS,
    answer,
    fragment,
    offers,
    onward,
    page,
    permanent_link,
    shown,
    split,
    state,
    text_of,
)


def address(markup):
    return split("?" + state(markup)["address"])[1]


def typed_over(slug, start=None, **typed):
    """The parameters that the page sends once these are typed over its example."""
    query = start or address(page(slug))
    names = [name for name in query["example"].split(",") if name not in typed]
    return query | typed | {"example": ",".join(names)}


def listed(query):
    return set(query.get("example", "").split(",")) - {"", "typed"}


def marked(markup):
    return set(re.findall(r'data-field="(\w+)" data-example', markup))


def verdict(markup):
    status, words = re.search(r'class="verdict (\w+)">([^<]*)', markup).groups()
    return status, html.unescape(words)


def link(markup, attribute):
    return split(re.search(rf'<a href="([^"]*)"[^>]* {attribute}', markup)[1])[1]


@pytest.mark.parametrize("slug", SLUGS)
def test_an_untouched_example_is_judged_and_each_link_to_one_says_what_it_is(slug):
    markup = page(slug)
    assert not marked(markup)
    assert "data-example-clear" not in markup
    chips = re.search(r'aria-label="Examples".*?</nav>', markup, re.S)[0]
    for _, query in map(split, re.findall(r'href="([^"]*)">', chips)):
        form = CALCULATORS[slug].form(query)
        assert set(query) - {"example"} <= set(form.fields)
        assert listed(query) >= {n for n in query if isinstance(form.fields.get(n), Value)}


@pytest.mark.parametrize("slug", SLUGS)
def test_start_empty_asks_and_answers_nothing(slug):
    markup = page(slug, **link(page(slug, units="imperial"), "data-start-empty"))
    assert (shown(markup), verdict(markup)[0]) == ({}, "neutral")
    assert not re.search(r'type="text" value="[^"]', markup)
    assert address(markup)["units"] == "imperial"


@pytest.mark.parametrize(("slug", "query"), EXAMPLES)
def test_one_typed_value_takes_the_colour_out_of_the_headline_but_not_of_the_checks(slug, query):
    form = CALCULATORS[slug].form(query)
    own, *others = (name for name in query if isinstance(form.fields.get(name), Value))
    markup = page(slug, **query, example=",".join(others))
    assert own not in marked(markup)
    assert marked(markup) | set(state(markup)["gone"]) == set(others)
    assert verdict(markup)[0] == "neutral"
    for status, word in re.findall(r'class="badge (\w+)">(pass|warn|fail)<', markup):
        assert status == word


def test_the_answer_names_them_and_one_link_clears_or_keeps_them():
    markup = page("surge", **typed_over("surge", wire_diameter=4, operating_frequency=10))
    assert verdict(markup)[1] == (
        "So far it passes. That rests on the example’s coil diameter and active coils"
    )
    assert "coil diameter (30 mm) and active coils (7)" in markup
    assert verdict(page("surge", **link(markup, "data-example-keep")))[0] == "pass"
    cleared = link(markup, "data-example-clear")
    assert (cleared["wire_diameter"], cleared["material"]) == ("4", "spring-steel")
    assert verdict(page("surge", **cleared)) == ("neutral", "Needs coil diameter, active coils")


@pytest.mark.parametrize(
    ("slug", "typed", "gone", "answers"),
    [
        ("compression-spring", {"length_1": 45}, {"force_1"}, True),
        ("spring-constant", {"active_coils": 30}, {"free_length"}, True),
        ("load-and-rate", {"force_1": 700}, {"length_1", "force_2", "length_2"}, False),
        (
            "design-search",
            {"force_1": 300, "force_2": 600},
            {"max_outer_diameter", "operating_frequency"},
            True,
        ),
        ("surge", {"wire_diameter": 40}, {"coil_diameter"}, False),
        ("surge", {"coil_diameter": 4}, {"wire_diameter"}, False),
        ("compression-spring", {"wire_diameter": 4, "free_length": 18}, {"active_coils"}, True),
    ],
)
def test_what_is_in_the_way_goes_and_nothing_else(slug, typed, gone, answers):
    markup = page(slug, **typed_over(slug, **typed))
    found = state(markup)
    assert (set(found["gone"]), bool(shown(markup))) == (gone, answers)
    assert all(field.get("missing") for field in found["fields"].values() if "error" in field)
    assert "Left out the example’s" in markup
    assert not any(address(markup).get(name) for name in gone)
    assert {name: address(markup)[name] for name in typed} == {n: str(x) for n, x in typed.items()}


@pytest.mark.parametrize(
    "typed", [{"wire_diameter": 5, "coil_diameter": 3}, {"wire_diameter": "x"}]
)
def test_the_visitors_own_mistake_is_shown_and_costs_no_example_value(typed):
    markup = page("natural-frequency", **typed_over("natural-frequency", **typed))
    assert (verdict(markup)[0], state(markup)["gone"]) == ("fail", [])


def test_a_needed_value_is_asked_for_where_the_search_would_find_nothing():
    markup = page("design-search", **typed_over("design-search", max_outer_diameter=2))
    needed = "least force, fitted length, working force, working length"
    assert verdict(markup) == ("neutral", f"Needs {needed}")


def test_an_example_that_fails_still_does_and_its_cure_is_judged():
    query = split(re.search(r'href="([^"]*)">Fails: buckling', page("compression-spring"))[1])[1]
    markup = page("compression-spring", **query)
    assert verdict(markup)[0] == "fail"
    cured = offers(markup)["It runs on a rod"]
    assert listed(cured) == listed(query)
    assert not marked(page("compression-spring", **cured))


def test_no_link_download_or_sheet_passes_them_off_as_the_visitors():
    slug, mine = "compression-spring", {"wire_diameter": "2.4", "force_1": "40"}
    markup = page(slug, **typed_over(slug, **mine))
    theirs = marked(markup)
    assert len(theirs) == 5
    snippet = html.unescape(re.search(r"iframe src=\"(.*?)\"", markup)[1])
    links = [
        address(markup),
        permanent_link(markup)[1],
        split(snippet)[1],
        *offers(markup).values(),
    ]
    assert [listed(each) for each in links] == [theirs] * len(links)
    baseline = offers(markup)["Keep as a baseline"]["baseline"]
    later = page(slug, **COIL, free_length=70, baseline=baseline)
    assert "It rests on the example’s coil diameter, active coils" in later
    for target, query in onward(markup).items():
        assert listed(query) >= theirs & set(query), target
        assert not listed(query) & set(mine), target
    sheet = markup.partition('class="order"')[2]
    assert "Not ready to send" in sheet
    assert "<dt>Active coils (example)</dt>" in sheet
    download = re.search(r'href="(/csv/[^"]*)" download>Download', markup)[1]
    rows = list(csv.reader(io.StringIO(text_of(CLIENT.get(html.unescape(download))))))
    assert {row[1] for row in rows if row[-1] == "The example’s value"} == theirs


def test_a_value_that_is_worked_out_from_them_stays_the_examples():
    markup = page("load-and-rate", **typed_over("load-and-rate", length_2=28))
    arrived = page("design-search", **onward(markup)["design-search"])
    assert "rate" in marked(arrived)
    assert verdict(arrived)[0] == "neutral"


def test_the_searchs_link_to_the_check_keeps_the_examples_duty_marked():
    markup = page("design-search", **typed_over("design-search", force_2=45, length_2=39))
    query = split(re.search(r'href="([^"]*)">Check this spring', markup)[1])[1]
    assert listed(query) == {"length_1", "operating_frequency"}


def test_values_that_do_not_apply_wait_in_their_boxes_and_stay_out_of_the_address():
    markup = page("spring-constant")
    assert re.search(r'value="50" id="id_width"', markup)
    assert "width" in re.search(r'name="example" value="([^"]*)"', markup)[1]
    sent = typed_over("spring-constant", force=90) | {"width": 50}
    found = fragment("spring-constant", **sent | {"example": sent["example"] + ",width"})
    assert "width" not in state(found)["address"]


def test_the_api_ignores_the_parameter():
    assert answer("surge", **COIL, example="active_coils") == answer("surge", **COIL)


@pytest.mark.parametrize(("slug", "query"), EXAMPLES)
def test_a_headline_speaks_of_the_spring_and_not_of_our_checks(slug, query):
    calculator = CALCULATORS[slug]
    report = calculator.run(calculator.form(query))
    for check in filter(lambda check: check.made, report.checks):
        assert (SHARED | calculator.meanings)[check.name].of(check.status), check.name


def test_the_first_examples_headline():
    assert verdict(page("natural-frequency")) == (
        "pass",
        "Passes: strong enough, clear of resonance and easy to make",
    )


@pytest.mark.parametrize(
    ("purpose", "speed"),
    [("avoid", 5), ("avoid", 60), ("isolate", 5), ("isolate", 60), ("isolate", 100)],
)
def test_the_dot_is_in_the_green_area_just_when_the_check_passes(purpose, speed):
    query = {"rate": 6.4, "attached_mass": 0.25, "purpose": purpose, "operating_frequency": speed}
    markup = page("natural-frequency", **query)
    left, right = re.search(r'class="allowed" d="M([\d.]+) \d+H([\d.]+)', markup).groups()
    dot = float(re.search(r'class="mark" cx="([\d.]+)', markup)[1])
    # 25.5 Hz keeps a separation of 5 up to 5.09 Hz, and isolates 90 % from 85 Hz.
    passes = (purpose, speed) in (("avoid", 5), ("isolate", 100))
    assert (float(left) <= dot <= float(right), verdict(markup)[0] == "pass") == (passes, passes)
