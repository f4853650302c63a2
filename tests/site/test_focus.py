"""Each page opens with few inputs, and its large type answers the question under its title."""

import html
import re

import pytest

from calculators.catalog import CALCULATORS
from tests.helpers import COIL, SLUGS, example, fragment, page, results, shown, state
from tests.test_docs import doc, names, section

BESIDE_A_LABEL = {"units", "counted", "second_counted", "measured_at", "fitted"}
MOST_INPUTS = {
    "natural-frequency": 9,
    "spring-constant": 8,
    "critical-frequency": 7,
    "surge": 6,
    "rate-solver": 7,
}


def large_type(markup):
    found = re.search(r'class="main">\s*<dt>(.*?)</dt>\s*<dd[^>]*>(.*?)</dd>', markup)
    return tuple(map(html.unescape, found.groups()))


def in_sight(markup):
    form = markup.partition('<form id="inputs"')[2].partition("<details")[0]
    return set(re.findall(r'data-field="(\w+)"(?! hidden)', form)) - BESIDE_A_LABEL


@pytest.mark.parametrize("slug", SLUGS)
def test_a_page_opens_with_few_inputs_and_the_rest_folded(slug):
    markup = page(slug)
    assert len(in_sight(markup)) <= MOST_INPUTS.get(slug, 16)
    assert not re.search(r"<details[^>]*\sopen", markup)


@pytest.mark.parametrize(
    ("slug", "query"),
    [
        ("natural-frequency", {"rate": 12, "attached_mass": 48, "purpose": "isolate"}),
        ("rate-solver", {"attached_mass": 120, "operating_frequency": "1450 rpm"}),
    ],
)
def test_a_mounts_form_does_not_speak_of_wheels(slug, query):
    form = page(slug, **query).partition('<form id="inputs"')[2].partition('class="question')[0]
    rows = [row for row in form.split('class="field"') if not re.match(r"[^>]* hidden", row)]
    assert len(rows) > 6
    assert not re.search("wheel|tyre", " ".join(rows), re.I)


def test_critical_frequency_says_how_fast_to_run_in_the_unit_that_was_typed():
    # 283.881 Hz / 15
    assert large_type(page("critical-frequency")) == ("Run it no faster than", "18.93 Hz")
    in_rpm = page("critical-frequency", **COIL, operating_frequency="900 rpm")
    assert large_type(in_rpm)[1] == "1135 rpm"
    assert shown(in_rpm)["critical_frequency"] == "283.9 Hz"
    assert next(iter(results("critical-frequency", **COIL))) == "critical_frequency"


@pytest.mark.parametrize(
    ("given", "label"),
    [
        ({"angle_2": 90}, "Moment at full load"),
        ({"moment_2": 400}, "Angle at full load"),
        ({}, "Rate"),
    ],
)
def test_the_torsion_page_gives_what_was_not_typed(given, label):
    markup = page("torsion-spring", wire_diameter=2, coil_diameter=18, body_coils=8, **given)
    assert large_type(markup)[0] == label


@pytest.mark.parametrize(("force", "words"), [(140, "Yes"), (400, "No")])
def test_the_spring_check_says_yes_or_no(force, words):
    markup = page("compression-spring", **example("compression-spring") | {"force_2": force})
    assert large_type(markup) == ("Fit for its job?", words)
    assert shown(markup)["rate"] == "6.914 N/mm"
    assert ("Sheet for a maker" in markup) == (words == "Yes")


@pytest.mark.parametrize("slug", SLUGS)
def test_every_result_is_on_the_page_folded_or_not(slug):
    markup = page(slug)
    if slug != "design-search":  # its table has them
        assert set(shown(markup)) == set(results(slug, **example(slug)))


@pytest.mark.parametrize("slug", SLUGS)
def test_a_focus_names_only_what_the_reference_lists(slug):
    focus, reference = CALCULATORS[slug].focus, doc("links-and-json.md")
    listed = names(section(reference, f"`{slug}`"))
    assert set(f"{focus.answer} {focus.beside} {focus.shown}".split()) <= listed
    assert set(focus.needs.split()) <= set(CALCULATORS[slug].form.base_fields)


@pytest.mark.parametrize("slug", SLUGS)
def test_the_two_parts_make_the_released_fragment(slug):
    whole, first, rest = (
        fragment(slug, **example(slug), **part)
        for part in ({}, {"part": "answer"}, {"part": "evidence"})
    )
    assert (state(whole)["whole"], state(first)["whole"]) == (True, False)
    assert shown(first) == shown(whole)
    assert first.count("<figure") == min(1, whole.count("<figure"))
    assert not re.search("<math|Continue|data-copy", first)
    for tag in ("<figure", "<math", "<table", "<a "):
        assert first.count(tag) + rest.count(tag) == whole.count(tag), tag


def test_a_cure_is_only_proposed_and_a_usual_size_that_would_not_pass_says_so():
    query = COIL | {"force": 900, "vary": "wire_diameter", "until": "force"}
    markup = page("spring-constant", **query)
    solved = state(markup)["fields"]["wire_diameter"]["solved"]
    assert f'class="solved" aria-hidden="true">{solved}<' in markup
    assert 'value="5" id="id_wire_diameter"' in markup
    assert "Only proposed" in markup
    usual = re.findall(r"Use the usual ([\d.]+) mm( \(would not pass\))?", markup)
    assert [(float(size) < float(solved), bool(mark)) for size, mark in usual] == [
        (True, True),
        (False, False),
    ]
