"""“Continue in…”: the same spring arrives, and no page greets it with a fault."""

import html
import re
from collections import Counter

import pytest
from pytest import approx

from calculators._inputs import carried
from calculators.catalog import CALCULATORS
from calculators.forms.material import MaterialInputs
from tests.helpers import COIL, EXAMPLES, checks, fragment, onward, page, results, state

AWKWARD = [
    ("surge", COIL | {"active_coils": 1}),
    ("surge", COIL | {"active_coils": "", "total_coils": 400}),
    ("surge", COIL | {"shear_modulus": 44}),
    ("surge", COIL | {"coil_diameter": "35 OD", "pinned": 1, "shear_modulus": 80}),
    ("modes", COIL | {"free_length": 45}),
    ("spring-constant", COIL | {"free_length": 900}),
    ("spring-constant", COIL | {"free_length": 70, "force": 9000}),
    ("compression-spring", COIL | {"free_length": 70, "force_1": 0, "force_2": 9000}),
    ("natural-frequency", {"static_deflection": 25, "attached_mass": 3}),
    ("load-and-rate", {"rate": 5, "force_1": 0, "force_2": 0}),
    ("load-and-rate", {"rate": 5, "force_1": 90, "force_2": 30, "springs": 2}),
    ("load-and-rate", {"force": "1 MN", "deflection": "0.02"}),
    ("rate-solver", {"force": 100, "deflection": 5}),
]


@pytest.mark.parametrize(("slug", "query"), [*EXAMPLES, *AWKWARD])
def test_a_page_that_is_led_to_at_most_asks_for_what_was_not_known(slug, query):
    rate = results(slug, **query).get("rate")
    for target, inputs in onward(page(slug, **query)).items():
        refused = {
            n: f for n, f in state(fragment(target, **inputs))["fields"].items() if "error" in f
        }
        assert all(field.get("missing") for field in refused.values()), (target, refused)
        assert not set(refused) & set(inputs), target
        if not refused and rate and CALCULATORS[target].compares:  # a search finds other springs
            assert results(target, **inputs).get("rate", rate) == approx(rate, rel=1e-5), target


def test_no_shared_input_is_left_behind_unawares():
    counts = Counter(name for each in CALCULATORS.values() for name in each.form.base_fields)
    decided = carried.COIL | carried.USE | carried.LEFT_BEHIND | set(MaterialInputs.overrides)
    assert {name for name, count in counts.items() if count > 1} <= decided


def test_a_rate_is_carried_to_the_calculators_that_take_one():
    links = onward(page("load-and-rate", force=100, deflection=5))
    assert set(links) == {
        "natural-frequency",
        "critical-frequency",
        "rate-solver",
        "ride-height",
        "design-search",
        "launch-and-drop",
        "spring-pair",
    }
    assert {query["rate"] for query in links.values()} == {"20"}
    assert links["design-search"]["force_2"] == "100"


def test_a_load_on_several_springs_is_not_put_on_one():
    links = onward(page("natural-frequency", **COIL, attached_mass=40, springs=4))
    assert "attached_mass" not in links["spring-constant"]
    assert links["load-and-rate"]["springs"] == "4"


def test_mounts_from_the_solver_arrive_judged_as_mounts():
    wish = {"attached_mass": 90, "springs": 3, "operating_frequency": 24, "target_isolation": 0.95}
    inputs = onward(page("rate-solver", **wish))["natural-frequency"]
    assert results("natural-frequency", **inputs)["isolation"] == approx(0.95)
    assert inputs["purpose"] == "isolate"


SLENDER = {"wire_diameter": 1, "coil_diameter": 8, "active_coils": 20, "free_length": 65}


def arrival(markup):
    found = re.search(r"data-arrival>([^<]*)", markup)
    return html.unescape(found[1]) if found else ""


@pytest.mark.parametrize("force", [12.2, 18, 500])
def test_a_buckled_spring_is_buckled_in_the_modes_too(force):
    assert checks("compression-spring", **SLENDER, force_2=force)["buckling"]["status"] == "fail"
    inputs = onward(page("compression-spring", **SLENDER, force_2=force))["modes"]
    assert checks("modes", **inputs)["buckling"]["status"] == "fail"


def test_loads_and_speeds_arrive_under_the_next_pages_names():
    duty = {"force_1": 100, "force_2": 400, "operating_frequency": 20}
    links = onward(page("compression-spring", **COIL, free_length=70, **duty))
    assert (links["modes"]["preload"], links["modes"]["speed_max"]) == ("400", "1200")
    assert links["spring-constant"]["force"] == "400"
    assert results("launch-and-drop", **links["launch-and-drop"], attached_mass=1)[
        "peak_force"
    ] == approx(400)
    back = onward(page("modes", **links["modes"]))["compression-spring"]
    assert (back["force_1"], back["operating_frequency"]) == ("400", "20")


def test_one_spring_of_several_arrives_with_its_share_of_the_weight():
    links = onward(page("natural-frequency", **COIL, attached_mass=40, springs=4, motion_ratio=0.5))
    assert float(links["compression-spring"]["force_2"]) == approx(40 * 9.80665 / 4 / 0.5)


def test_a_mounts_speed_is_not_taken_for_that_of_a_full_stroke():
    mount = {"attached_mass": 40, "purpose": "isolate", "operating_frequency": 50}
    inputs = onward(page("natural-frequency", **COIL, **mount))["compression-spring"]
    assert "operating_frequency" not in inputs
    assert "“Operating frequency”" in arrival(page("compression-spring", **inputs))


def test_what_stayed_behind_is_said_until_the_first_edit():
    inputs = onward(page("compression-spring", **SLENDER, force_2=18, guide="rod"))["modes"]
    markup = page("modes", **inputs)
    assert arrival(markup) == "Not carried over from Spring check: “Guide”."
    assert "left_behind" not in state(markup)["address"]
    assert 'name="left_behind"' not in markup


@pytest.mark.parametrize("words", ["call 0800", "surge <b>call</b> 0800", "surge bounce", " "])
def test_the_line_on_arrival_shows_no_words_of_a_link(words):
    markup = page("modes", **SLENDER, left_behind=words)
    assert arrival(markup) == ""
    assert "call 0800" not in markup
    assert results("modes", **SLENDER, left_behind=words) == results("modes", **SLENDER)


def test_a_mass_counts_as_carried_only_where_its_weight_arrives():
    links = onward(page("natural-frequency", **COIL, attached_mass=10))
    assert "Attached mass" not in arrival(page("compression-spring", **links["compression-spring"]))
    assert "Attached mass" in arrival(page("surge", **links["surge"]))
