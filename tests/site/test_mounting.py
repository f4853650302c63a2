"""A machine's way to its mounts: from other pages, to the search, and back with a coil."""

import html
import re
from urllib.parse import parse_qsl

import pytest
from pytest import approx

from tests.catalog.test_machine_mounts import BOX, COIL, FAN, SLUG, G
from tests.helpers import CLIENT, answer, checks, fragment, onward, page, results, split, state
from tests.site.test_onward import arrival

SEARCH = "design-search"
DUTY = {"attached_mass": "120", "springs": "6", "operating_frequency": "1450 rpm"}
PUMP = FAN | {"springs": 6, "centre_x": -60, "yaw_inertia": 5, "target_isolation": 0.95}


def links_in(markup, words):
    found = re.findall(rf'<a href="([^"]*)">({words})</a>', markup)
    return [(text, split(address)[1]) for address, text in found]


def way_back(markup):
    ((_, query),) = links_in(markup, "Put it under your machine")
    return query


@pytest.mark.parametrize("spring", [{"rate": "40"}, {"wire_diameter": "5", "coil_diameter": "40"}])
def test_natural_frequency_leads_here_with_the_mass_the_speed_and_the_springs(spring):
    spring = spring | ({"active_coils": "5"} if "wire_diameter" in spring else {})
    markup = page("natural-frequency", **DUTY | spring, purpose="isolate")
    assert re.search(r"Continue in…</span>\s*<a[^>]*>Machine mounts", markup)
    assert (DUTY | spring).items() <= onward(markup)[SLUG].items()


def test_the_rate_solver_leads_here_with_the_rate_that_it_found():
    inputs = onward(page("rate-solver", **DUTY))[SLUG]
    assert DUTY.items() <= inputs.items()
    assert results(SLUG, **BOX | inputs)["isolation"] == approx(0.9)


def test_a_mass_that_is_no_machine_on_mounts_does_not_lead_here():
    assert SLUG not in onward(page("natural-frequency", rate=50, attached_mass=350))


def test_from_three_mounts_only_the_machine_comes_along_and_the_page_says_so():
    inputs = onward(page("rate-solver", **DUTY | {"springs": 3}))[SLUG]
    assert inputs["attached_mass"] == "120"
    assert not {"rate", "springs"} & inputs.keys()
    assert "“Springs side by side” and “Spring rate”" in arrival(page(SLUG, **inputs))


def test_the_default_count_goes_along_to_natural_frequency():
    inputs = onward(page(SLUG, **FAN, rate=20))["natural-frequency"]
    assert (inputs["springs"], inputs["purpose"]) == ("4", "isolate")
    assert inputs["operating_frequency"] == "1450 rpm"


def test_the_search_is_asked_for_the_rate_at_the_largest_load_and_at_rest():
    inputs = onward(page(SLUG, **PUMP))[SEARCH]
    assert float(inputs["rate"]) * 1000 == approx(results(SLUG, **PUMP)["rate"])
    assert float(inputs["force_2"]) == approx(100 * G * (1 / 6 + 60 / 1000))
    assert "operating_frequency" not in inputs
    assert arrival(page(SEARCH, **inputs)) == ""
    assert answer(SEARCH, **inputs)["designs"]


@pytest.mark.parametrize(
    "machine",
    [
        FAN,
        PUMP,
        FAN | {"attached_mass": 12, "operating_frequency": "960 rpm"},
        FAN | {"attached_mass": 600, "operating_frequency": "2900 rpm"},
    ],
)
def test_the_best_spring_comes_back_under_the_same_machine_and_passes(machine):
    listed = page(SEARCH, **onward(page(SLUG, **machine))[SEARCH])
    back = way_back(listed)
    assert {name: str(value) for name, value in machine.items()}.items() <= back.items()
    assert answer(SLUG, **back)["verdict"]["status"] == "pass"
    for _, query in links_in(listed, r"\w+ as a mount"):
        assert checks(SLUG, **query)["stability"]["status"] == "pass"


def test_each_listed_spring_shows_the_verdict_that_it_leads_to():
    inputs = onward(page(SLUG, **FAN))[SEARCH] | {"min_inner_diameter": "", "max_free_length": ""}
    listed = links_in(page(SEARCH, **inputs), r"\w+ as a mount")
    assert len(listed) == 10
    for words, query in listed:
        assert answer(SLUG, **query)["verdict"]["text"].startswith(words.split()[0])
    assert {words for words, _ in listed} != {"Passes as a mount"}


def test_the_search_is_not_green_for_a_spring_on_which_the_machine_falls_over():
    inputs = onward(page(SLUG, **FAN))[SEARCH] | {"rate": 1.5, "max_free_length": ""}
    markup = page(SEARCH, **inputs)
    assert checks(SLUG, **way_back(markup))["stability"]["status"] == "fail"
    assert 'class="verdict fail">Fails: the best spring does not suit your machine' in markup


def test_the_machine_outlasts_a_switch_of_units_in_the_search():
    inputs = onward(page(SLUG, **PUMP))[SEARCH]
    markup = fragment(SEARCH, **inputs | {"units": "imperial"}, previous="units=metric")
    assert dict(parse_qsl(state(markup)["address"]))["machine"] == inputs["machine"]
    back = way_back(markup)
    assert back["units"] == "imperial"
    assert results(SLUG, **back)["largest_load"] == approx(float(inputs["force_2"]), rel=1e-5)


def test_the_machine_outlasts_a_remedy_of_the_search():
    inputs = onward(page(SLUG, **FAN))[SEARCH] | {"max_free_length": 12}
    remedies = links_in(page(SEARCH, **inputs), "Try the [^<]*")
    assert remedies
    assert all(query["machine"] == inputs["machine"] for _, query in remedies)


def test_the_machine_outlasts_the_spring_check():
    inputs = onward(page(SLUG, **PUMP | COIL))["compression-spring"]
    markup = page("compression-spring", **inputs | {"free_length": 70})
    assert re.search(r"Continue in…</span>\s*<a[^>]*>Machine mounts", markup)
    back = onward(markup)[SLUG]
    assert results(SLUG, **back) == results(SLUG, **PUMP | COIL | {"free_length": 70})


def test_an_examples_machine_is_still_an_examples_when_it_comes_back():
    inputs = onward(page(SLUG, **FAN, example="span_length,span_width"))[SEARCH]
    back = way_back(page(SEARCH, **inputs))
    assert "rests on the example’s mounts’ span along" in html.unescape(page(SLUG, **back))


@pytest.mark.parametrize("machine", ["<b>call</b>", "attached_mass=<b>call</b>&rate=1", "x" * 3000])
def test_any_text_as_the_machine_stays_text(machine):
    markup = page(SEARCH, rate=8, force_2=140, machine=machine)
    assert "<b>call" not in markup
    assert not links_in(markup, "Passes as a mount")


def test_only_pages_know_of_the_machine():
    query = {"rate": 8, "force_2": 140}
    assert answer(SEARCH, **query, machine="attached_mass=1") == answer(SEARCH, **query)
    widget = CLIENT.get(f"/embed/{SEARCH}/", query | {"machine": "attached_mass=1"})
    assert b"as a mount" not in widget.content
