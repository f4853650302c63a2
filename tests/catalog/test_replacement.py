"""“Find a replacement” opens the search with a spring's rate, loads and room."""

import re
from urllib.parse import parse_qsl

import pytest
from pytest import approx

from calculators.catalog import CALCULATORS
from tests.helpers import answer, fragment, onward, page, results, split, state

SLUGS = ("compression-spring", "extension-spring", "torsion-spring")
INCH_SIZES = {"units": "imperial", "wire_diameter": 0.063, "coil_diameter": "0.6 OD"}
INCH_SPRINGS = {
    "compression-spring": {"active_coils": 8, "free_length": 1.5, "force_1": 4, "force_2": 9},
    "extension-spring": {"body_coils": 30, "initial_tension": 2, "force_1": 4, "force_2": 8},
    "torsion-spring": {"body_coils": 9, "leg_1": 1, "angle_1": 30, "angle_2": 90},
}


def replacement(slug, **query):
    return split(re.search(r'href="([^"]*)">Find a replacement', page(slug, **query))[1])[1]


def as_checked(design):
    slug, query = split(design["link"])
    return answer(slug, **query)["verdict"]["status"], results(slug, **query)


@pytest.mark.parametrize("slug", SLUGS)
def test_an_inch_spring_gets_a_metric_equal(slug):
    spring = INCH_SIZES | INCH_SPRINGS[slug] | {"material": "hard-drawn"}
    old = results(slug, **spring)
    designs = answer("design-search", **replacement(slug, **spring), wire_series="metric")[
        "designs"
    ]
    assert designs
    for design in designs:
        status, new = as_checked(design)
        assert status == "pass"
        assert design["mean_diameter"] + design["wire_diameter"] <= 0.605 * 0.0254
        for name in new.keys() & {"length_1", "length_2", "angle_2", "leg_angle"}:
            assert new[name] == approx(old[name], rel=1e-5)
        for name in new.keys() & {"force_1", "force_2", "moment_2", "rate", "angular_rate"}:
            assert new[name] == approx(old[name], rel=0.0301)
        assert new.get("loaded_body_length", 0) <= 1.01 * old.get("loaded_body_length", 0)


@pytest.mark.parametrize(
    ("slug", "duty"),
    [
        ("compression-spring", {"active_coils": 8, "free_length": 50, "force_2": 104}),
        ("extension-spring", {"body_coils": 30, "force_2": 85}),
        ("torsion-spring", {"body_coils": 8, "moment_2": 740}),
    ],
)
def test_a_broken_spring_gets_a_stronger_one(slug, duty):
    weak = {"wire_diameter": 2, "coil_diameter": 16, "material": "stainless-316"} | duty
    assert answer(slug, **weak)["verdict"]["status"] in ("warn", "fail")
    best = answer("design-search", **replacement(slug, **weak))["designs"][0]
    assert as_checked(best)[0] == "pass"


@pytest.mark.parametrize(
    ("slug", "spring", "load", "safe"),
    [
        ("compression-spring", {"active_coils": 8, "free_length": 44}, "force_2", "safe_force"),
        ("extension-spring", {"body_coils": 30}, "force_2", "safe_force"),
        ("torsion-spring", {"body_coils": 8, "safety_factor": 1}, "moment_2", "max_moment"),
    ],
)
def test_without_a_load_it_asks_for_what_the_spring_safely_bears(slug, spring, load, safe):
    spring = spring | {"wire_diameter": 2, "coil_diameter": 16, "material": "music-wire"}
    wanted = replacement(slug, **spring)
    size = 1000 if load == "moment_2" else 1
    assert 0.99 <= float(wanted[load]) / size / results(slug, **spring)[safe] <= 1
    assert answer("design-search", **wanted)["designs"]


def test_lengths_over_the_hooks_arrive_as_lengths_inside_them():
    spring = {"wire_diameter": 2, "coil_diameter": 16, "body_coils": 24, "length_measured": "over"}
    wanted = replacement("extension-spring", **spring, length_1=90, length_2=100)
    assert (wanted["length_1"], wanted["length_2"]) == ("86", "96")


def test_the_rod_and_the_duty_go_along():
    spring = {"wire_diameter": 1, "coil_diameter": 14, "active_coils": 9, "free_length": 60}
    duty = {"guide": "rod", "design_life": "1e5", "temperature": "80"}
    wanted = replacement("compression-spring", **spring, **duty, force_2=12)
    assert wanted.items() >= (duty | {"min_inner_diameter": "13", "max_index": "14"}).items()


AWKWARD = [
    ("compression-spring", "active_coils=8&free_length=44&force_1=0&force_2=9000"),
    ("compression-spring", "active_coils=8&free_length=44&force_1=50&force_2=50"),
    ("compression-spring", "active_coils=8&free_length=44&force_1=80&length_2=44"),
    ("compression-spring", "free_length=44&force_2=50"),
    ("extension-spring", "body_coils=20&force_1=0&force_2=5"),
    ("extension-spring", "body_coils=20&force_1=0&force_2=0&material=titanium"),
    ("torsion-spring", "body_coils=8&material=titanium"),
    ("torsion-spring", "body_length=30&angle_1=90&angle_2=0&friction=none&coil_gap=1"),
]


@pytest.mark.parametrize(
    ("slug", "query"),
    [
        *((slug, query) for slug in SLUGS for query in CALCULATORS[slug].examples.values()),
        *((slug, f"wire_diameter=2&coil_diameter=16&{query}") for slug, query in AWKWARD),
    ],
)
def test_the_search_at_most_asks_for_what_was_not_known(slug, query):
    wanted = replacement(slug, **dict(parse_qsl(query)))
    fields = state(fragment("design-search", **wanted))["fields"]
    refused = {name: field for name, field in fields.items() if "error" in field}
    assert all(field.get("missing") and not wanted.get(name) for name, field in refused.items())
    assert wanted["spring_type"] == slug.removesuffix("-spring")


def test_what_rests_on_the_example_arrives_as_the_examples():
    opening = state(page("extension-spring"))["address"]
    wanted = replacement("extension-spring", **dict(parse_qsl(opening)))
    assert {"force_2", "length_2", "max_outer_diameter"} <= set(wanted["example"].split(","))


def test_two_measured_points_arrive_with_their_lengths_and_their_kind():
    points = {"force_1": "20", "length_1": "80", "force_2": "50", "length_2": "110"}
    wanted = onward(page("load-and-rate", spring_type="extension", **points))["design-search"]
    assert wanted.items() >= (points | {"spring_type": "extension"}).items()
    assert answer("design-search", **wanted)["designs"]
