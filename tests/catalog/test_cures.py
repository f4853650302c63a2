"""Every cure cures: the figures that sentences state, and the “Find what passes” buttons."""

import random
import re
from urllib.parse import parse_qsl

import pytest
from pytest import approx

from calculators import variables as v
from calculators.catalog import CALCULATORS
from calculators.report import Report
from tests.helpers import CLIENT, checks, offers, page, results

CHECK = "compression-spring"
SHAPED = "shaped-spring"
PAIR = "spring-pair"
PLAIN = {"wire_diameter": 2.5, "coil_diameter": 20, "active_coils": 7, "free_length": 50}
SLENDER = {"wire_diameter": 1, "coil_diameter": 8.07, "active_coils": 20, "free_length": 65}
CONE = PLAIN | {"coil_diameter": 30, "top_diameter": 18}
SECTIONS = {"wire_diameter": 3, "coil_diameter": 24, "free_length": 64}
SECTIONS |= {"turns_1": 4, "pitch_1": 5, "turns_2": 4, "pitch_2": 9.5}
TWO = PLAIN | {"second_wire_diameter": 1.6, "second_coil_diameter": 13, "second_active_coils": 10}
TWO |= {"second_free_length": 47}
STACK = TWO | {"joined": "stacked", "guide": "rod"}


def stated(slug, query, check, words):
    """The figure in a check that does not pass. `words` has {} in its place."""
    found = checks(slug, **query)[check]
    assert found["status"] != "pass"
    return re.search(words.format(r"([\d.]+ [\w/]+)"), found["message"])[1]


def millimetres(text):
    number, unit = text.split()
    return float(number) * {"µm": 1e-3, "mm": 1}[unit]


def status(slug, query, check):
    return checks(slug, **query)[check]["status"]


@pytest.mark.parametrize("share", [0.95, 1, 1.13, 1.7])
@pytest.mark.parametrize(
    ("slug", "spring", "lengths"),
    [
        (CHECK, PLAIN, ["free_length"]),
        (SHAPED, CONE, ["free_length"]),
        (SHAPED, SECTIONS, ["free_length"]),
        (PAIR, TWO, ["free_length", "second_free_length"]),
        (PAIR, STACK, ["free_length"]),
    ],
)
def test_the_room_asked_for_under_a_force_is_just_enough(slug, spring, lengths, share):
    query = spring | {"force_2": f"{share * results(slug, **spring)['force_solid']:.6g}"}
    more = millimetres(stated(slug, query, "clearance", "Make {} more room"))

    def longer(by):
        return query | {name: f"{spring[name] + by:.5f}" for name in lengths}

    assert status(slug, longer(more), "clearance") == "pass"
    assert status(slug, longer(0.99 * more), "clearance") != "pass"


def test_a_plain_shaped_spring_asks_for_the_room_of_the_spring_check():
    rate = 79.3e3 * 2.5**4 / (8 * 20**3 * 7)
    lacking = 1.15 * 260 / rate - (50 - 9 * 2.5)
    for slug, shape in ((CHECK, {}), (SHAPED, {"top_diameter": 20})):
        more = stated(slug, PLAIN | shape | {"force_2": 260}, "clearance", "Make {} more")
        assert millimetres(more) == approx(lacking, abs=0.01)


@pytest.mark.parametrize(("slug", "spring"), [(CHECK, PLAIN), (SHAPED, CONE), (PAIR, TWO)])
def test_at_a_length_the_room_comes_from_that_length(slug, spring):
    query = spring | {"length_2": 23.1}
    more = millimetres(stated(slug, query, "clearance", "Make {} more room: a longer working"))
    assert status(slug, query | {"length_2": f"{23.1 + more:.5f}"}, "clearance") == "pass"
    assert status(slug, query | {"free_length": 50 + more}, "clearance") != "pass"


def test_a_stack_at_a_length_gains_room_from_a_shorter_solid_length():
    stack = {"joined": "stacked", "rate": 70, "free_length": 200, "solid_length": 85}
    stack |= {"second_rate": 25, "second_free_length": 80, "second_solid_length": 28}
    query = stack | {"length_2": 117.77}
    more = millimetres(stated(PAIR, query, "clearance", "Make {} more room: a shorter solid"))
    assert status(PAIR, query | {"solid_length": f"{85 - more:.5f}"}, "clearance") == "pass"


def test_thicker_wire_is_advised_only_where_it_lowers_the_stress():
    for load, helps in (({"force_2": 215}, True), ({"length_2": 19}, False)):
        query = PLAIN | load
        before = results(CHECK, **query)["static_safety"]
        after = results(CHECK, **query | {"wire_diameter": 2.6})["static_safety"]
        assert (after > before) is helps
        assert ("thicker" in checks(CHECK, **query)["static_strength"]["message"]) is helps


@pytest.mark.parametrize("units", ["mm", "in"])
@pytest.mark.parametrize("diameter", [8, 8.07, 8.11, 8.33])
def test_the_length_stated_against_buckling_is_stable(diameter, units):
    length = {"mm": "65 mm", "in": "2.56 in"}[units]
    query = SLENDER | {"coil_diameter": diameter, "free_length": length, "force_2": 18}
    longest = stated(CHECK, query, "buckling", "keep it under {} long")
    assert longest.endswith(units)
    found = checks(CHECK, **query | {"free_length": longest})["buckling"]
    assert found["message"].startswith("No deflection buckles it")


@pytest.mark.parametrize("length", [47, 50, 53.3, 61, 77])
@pytest.mark.parametrize(("slug", "spring"), [(CHECK, PLAIN), (SHAPED, CONE)])
def test_the_safe_force_stated_passes(slug, spring, length):
    query = spring | {"free_length": length}
    force = stated(slug, query, "static_strength", "largest safe force is {}")
    found = checks(slug, **query, force_2=force)
    assert found["static_strength"]["status"] == found["clearance"]["status"] == "pass"


@pytest.mark.parametrize("length", [61, 63.7, 70])
def test_the_distance_stated_from_solid_keeps_the_allowable_stress(length):
    query = PLAIN | {"free_length": length}
    off = millimetres(stated(CHECK, query, "stress_at_solid", "at least {} off solid"))
    found = results(CHECK, **query, length_2=f"{9 * 2.5 + off:.5f}")
    assert 1 <= found["static_safety"] < 1.001


@pytest.mark.parametrize("force", [3, 4, 5, 6])
def test_the_speed_stated_clears_the_lowest_mode(force):
    query = SLENDER | {"force_2": force, "operating_frequency": "600 rpm"}
    slower = stated(CHECK, query, "lowest_mode", "run below {}")
    assert slower.endswith("rpm")
    assert status(CHECK, query | {"operating_frequency": slower}, "lowest_mode") == "pass"


@pytest.mark.parametrize(("slug", "spring"), [(CHECK, PLAIN), (SHAPED, CONE), (PAIR, STACK)])
def test_a_speed_below_the_one_stated_clears_the_surge(slug, spring):
    query = spring | {"force_1": 10, "force_2": 20, "operating_frequency": "3000 rpm"}
    number, unit = stated(slug, query, "separation", "Run below {}").split()
    assert unit == "rpm"
    slower = f"{0.999 * float(number):.1f} rpm"
    assert status(slug, query | {"operating_frequency": slower}, "separation") == "pass"


@pytest.mark.parametrize(
    ("metres", "rounded", "text"),
    [
        (0.0123456, "down", "12.34 mm"),
        (0.0123416, "up", "12.35 mm"),
        (0.0123456, None, "12.35 mm"),
        (0.1 + 0.2, "up", "300.0 mm"),
    ],
)
def test_a_limit_is_rounded_to_the_side_asked_for(metres, rounded, text):
    assert Report("metric").limit(v.FREE_LENGTH(metres), rounded=rounded) == text


def buttons(slug, query):
    """For each check, the inputs after each of its buttons."""
    listed = re.findall(r'data-check="(\w+)">(.*?)</li>', page(slug, **query), re.S)
    return {name: offers(markup) for name, markup in listed}


def leads_to_a_pass(slug, query, check):
    reply = CLIENT.get(f"/api/{slug}/", query).json()
    found = {each["name"]: each["status"] for each in reply.get("checks", [])}
    return "solved" in reply and found.get(check, "pass") == "pass"


@pytest.mark.parametrize(
    ("slug", "query", "check", "inputs"),
    [
        (CHECK, PLAIN | {"force_2": 185}, "clearance", "force_2 free_length active_coils"),
        (CHECK, PLAIN | {"length_2": 23}, "clearance", "length_2 active_coils wire_diameter"),
        (
            CHECK,
            PLAIN | {"force_1": 185, "force_2": 20},
            "clearance",
            "force_1 free_length active_coils",
        ),
        (CHECK, PLAIN | {"force_1": 180, "force_2": 185}, "clearance", "free_length active_coils"),
        (SHAPED, CONE | {"top_diameter": 8}, "spring_index", "top_diameter"),
        (SHAPED, CONE | {"coil_diameter": 33}, "spring_index", "coil_diameter wire_diameter"),
        (
            PAIR,
            TWO | {"second_coil_diameter": 5.5},
            "spring_index",
            "second_coil_diameter second_wire_diameter",
        ),
    ],
)
def test_the_buttons_are_those_that_mend_this_spring(slug, query, check, inputs):
    found = buttons(slug, query)[check].values()
    assert [each["vary"] for each in found] == inputs.split()
    assert all(leads_to_a_pass(slug, each, check) for each in found)


def variants(slug, count):
    """The examples, each with two of its numbers changed by up to a half."""
    chance = random.Random(slug)
    examples = list(CALCULATORS[slug].examples.values())
    for n in range(count):
        query = dict(parse_qsl(examples[n % len(examples)]))
        sizes = [name for name in query if re.search("diameter|length|force|coils", name)]
        for name in chance.sample(sizes, 2):
            query[name] = f"{float(query[name]) * 1.5 ** chance.uniform(-1, 1):.2f}"
        if CLIENT.get(f"/api/{slug}/", query).status_code == 200:
            yield query


@pytest.mark.parametrize("slug", [CHECK, SHAPED, PAIR])
def test_nine_in_ten_buttons_lead_to_a_pass(slug):
    outcomes = [
        leads_to_a_pass(slug, after, check)
        for query in variants(slug, 24)
        for check, found in buttons(slug, query).items()
        for after in found.values()
    ]
    assert len(outcomes) > 12
    assert sum(outcomes) >= 0.9 * len(outcomes)
