"""The menu, the next steps, and what a page puts first."""

import html
import re

import pytest

from calculators.catalog import CALCULATORS
from tests.helpers import (
    CLIENT,
    COIL,
    SLUGS,
    WITH_A_COIL,
    example,
    fragment,
    page,
    shown,
    split,
    text_of,
)


def menu(markup):
    found = re.findall(r'href="([^"]*)" data-calculator', markup.partition("all-menu")[2])
    return dict(map(split, found))


def test_the_menu_and_the_home_page_hold_every_calculator_with_its_drawing():
    home = text_of(CLIENT.get("/"))
    assert sorted(menu(home)) == sorted(SLUGS)
    main = home.partition("<main")[2]
    drawings = re.findall(r'<path d="(M[^"]+)"/></svg>', main)
    assert len(set(drawings)) == len(drawings)
    led_to = re.findall(r'<a href="/([\w-]+)/[^>]*>\s*<svg', main)
    assert set(led_to) == set(SLUGS)
    assert led_to[:5] == WITH_A_COIL[:5]


@pytest.mark.parametrize(
    ("word", "slug", "inputs"),
    [
        ("Belleville", "disc-spring", {}),
        ("Dual valve", "spring-pair", {}),
        ("Coilover", "spring-pair", {"joined": "stacked"}),
        ("Sway bar", "bar-spring", {}),
        ("Trailer", "spring-constant", {"spring_type": "leaf"}),
    ],
)
def test_the_home_page_leads_from_the_spring_in_hand(word, slug, inputs):
    tiles = re.findall(r'<a href="([^"]*)"(.*?)</a>', text_of(CLIENT.get("/")), re.S)
    target, query = next(split(address) for address, rest in tiles if word in rest)
    assert target == slug
    assert inputs.items() <= query.items()
    assert shown(page(target, **query))


@pytest.mark.parametrize("slug", SLUGS)
def test_each_next_step_is_a_calculator(slug):
    assert set(CALCULATORS[slug].listing.next_steps.split()) <= set(SLUGS) - {slug}


@pytest.mark.parametrize("slug", SLUGS)
def test_a_page_offers_at_most_three_next_steps(slug):
    steps = re.search(r'class="chips onward".*?</nav>', page(slug))
    assert steps is None or 1 <= steps[0].count("href") <= 3


def test_the_menu_carries_the_visitors_spring_but_not_the_example():
    assert menu(page("surge", **COIL | {"active_coils": 8}))["rate-solver"]["active_coils"] == "8"
    for units in ("metric", "imperial"):
        assert not any(menu(page("surge", units=units)).values())


def test_checks_that_fail_come_first():
    markup = page(
        "compression-spring",
        **example("compression-spring") | {"operating_frequency": 60, "free_length": 60},
    )
    order = re.findall(r'class="badge (\w+)">(?!advice)', markup)
    assert (order[0], order[-1]) == ("fail", "pass")
    assert order == sorted(order, key=["fail", "warn", "neutral", "pass"].index)


def test_a_long_working_is_grouped_under_the_checks_that_it_serves():
    topics = re.compile(r'<details data-topic="([^"]*)">(.*?)</details>', re.DOTALL)
    groups = dict(topics.findall(page("compression-spring")))
    for topic, step in (
        ("Fatigue", "Fatigue safety"),
        ("Static strength", "Allowable stress"),
        ("Buckling", "Stable free length"),
    ):
        assert f"<b>{step}</b>" in groups[topic]
    assert "data-topic" not in page("surge")


def test_counts_and_typed_sizes_have_no_zeros_that_nobody_typed():
    found = shown(page("rate-solver", **COIL))
    assert (found["wire_diameter"], found["active_coils"], found["rate"]) == (
        "5 mm",
        "7 coils",
        "32.78 N/mm",
    )
    assert shown(page("compression-spring"))["total_coils"] == "9 coils"


def test_twin_sideways_modes_share_a_row_below_the_mode_shapes():
    markup = html.unescape(fragment("modes", **example("modes")))
    assert markup.count("<td>5</td><td>1 and 2. lateral</td>") == 1
    assert "<td>2. lateral</td>" not in markup.partition("Speeds that excite")[2]
    assert markup.index("Mode shapes") < markup.index("Speeds that excite")
