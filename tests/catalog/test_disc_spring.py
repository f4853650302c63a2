"""Disc springs. Published figures are in tests/reference; these test the rest against mechanics."""

import re

import numpy as np
import pytest
from pytest import approx

from tests.helpers import answer, checks, errors, offers, page, results

SLUG = "disc-spring"
DISC = {"outer_diameter": 40, "inner_diameter": 20.4, "thickness": 1.5, "free_height": 2.65}
FLATS = {"outer_diameter": 200, "inner_diameter": 82, "thickness": 12, "free_height": 16.6}
FLATS |= {"reduced_thickness": 11.5}
HIGH = DISC | {"thickness": 1, "free_height": 3}


def status(name, **query):
    found = checks(SLUG, **query)[name]
    return found["status"] if found["made"] else "not made"


@pytest.mark.parametrize("s", [0.2, 0.6, 1.1])
def test_it_is_a_ring_whose_section_turns_without_deforming(s):
    """The hoop strain of each fibre, with the plate modulus. The standard fits its bending term."""
    inner, outer, t, modulus = 10.2, 20, 1.5, 206e3 / 0.91
    before, after = 1.15 / (outer - inner), (1.15 - s) / (outer - inner)
    pivot = (outer - inner) / np.log(outer / inner)

    def stress(r, y):
        return modulus * ((r - pivot) * (before**2 - after**2) / 2 - y * (before - after)) / r

    found = results(SLUG, **DISC, deflection_2=s)
    corners = stress(inner, t / 2), stress(inner, -t / 2), stress(outer, -t / 2)
    ours = [found[f"stress_{edge}_2"] / 1e6 for edge in ("i", "ii", "iii")]
    assert ours == approx(corners, rel=0.02)


@pytest.mark.parametrize("disc", [DISC, FLATS, HIGH])
def test_the_rate_is_the_slope_of_the_force_and_that_the_slope_of_the_energy(disc):
    stack = disc | {"discs_parallel": 2, "discs_series": 3}
    low, at, high = (results(SLUG, **stack, deflection_2=s) for s in (1.999, 2, 2.001))
    assert (high["force_2"] - low["force_2"]) / 2e-6 == approx(at["rate_2"], rel=1e-5)
    assert (high["energy"] - low["energy"]) / 2e-6 == approx(at["force_2"], rel=1e-5)


@pytest.mark.parametrize("disc", [DISC, FLATS, HIGH])
def test_a_force_a_length_and_a_deflection_give_the_same_point(disc):
    found = results(SLUG, **disc, discs_series=3, deflection_2=1.2)
    for name, unit in (("force_2", "N"), ("length_2", "m")):
        again = results(SLUG, **disc, discs_series=3, **{name: f"{found[name]!r} {unit}"})
        assert again == approx(found)


def test_a_stack_multiplies_the_force_and_the_travel_and_friction_widens_it():
    one = results(SLUG, **FLATS, deflection_2=2)
    friction = {"disc_friction": 0.02, "edge_friction": 0.03}
    stack = results(SLUG, **FLATS, discs_parallel=3, discs_series=4, deflection_2=8, **friction)
    assert stack["free_length"] == approx(4 * (16.6 + 2 * 11.5) / 1000)
    assert stack["stress_ii_2"] == approx(one["stress_ii_2"])
    forces = [
        stack[name] / one["force_2"] for name in ("force_2", "loading_force", "unloading_force")
    ]
    assert forces == approx([3, 3 / 0.93, 3 / 1.07])


def test_where_the_force_falls_again_the_first_deflection_is_taken():
    late = results(SLUG, **HIGH, deflection_2=1.9)
    early = results(SLUG, **HIGH, force_2=late["force_2"])
    assert late["rate_2"] < 0 < early["rate_2"]
    assert "two deflections" in checks(SLUG, **HIGH)["proportions"]["message"]


@pytest.mark.parametrize(
    ("point", "expected"),
    [
        ({}, "not made"),
        ({"deflection_2": 0.8625}, "pass"),
        ({"deflection_2": 0.885}, "pass"),  # 77 % of 1.15 mm is 0.8855
        ({"deflection_1": 0.886, "deflection_2": 0.1}, "warn"),
        ({"length_2": 1.5}, "warn"),
        ({"deflection_2": 1.16}, "fail"),
        ({"force_2": 3300}, "fail"),
    ],
)
def test_the_travel_has_three_steps(point, expected):
    assert status("travel", **DISC, **point) == expected


def test_a_point_past_flat_gets_no_made_up_figures():
    found = results(SLUG, **DISC, force_2=5000)
    assert {name for name in found if name.endswith("_2")} == {"force_2"}
    assert "energy" not in found


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ({}, "pass"),
        ({"free_height": 3.1, "deflection_2": 1}, "warn"),
        ({"free_height": 3.1, "deflection_2": 1.5}, "fail"),
        ({"tensile_strength": 1200}, "warn"),
        ({"material": "stainless-302"}, "not made"),
        ({"material": "stainless-302", "tensile_strength": 1400}, "pass"),
    ],
)
def test_the_strength_has_three_steps_and_is_known_for_spring_steel_only(query, expected):
    assert status("static_strength", **DISC | query) == expected


@pytest.mark.parametrize(
    "change",
    [
        {"inner_diameter": 30},
        {"inner_diameter": 15},
        {"thickness": 0.9, "free_height": 2},
        {"discs_series": 46},
    ],
)
def test_unusual_proportions_warn(change):
    assert (status("proportions", **DISC), status("proportions", **DISC | change)) == (
        "pass",
        "warn",
    )


def test_fatigue_is_not_judged_but_names_the_edge_and_the_preload():
    high = checks(SLUG, **DISC, deflection_1=0.1, deflection_2=0.8)["fatigue"]
    low = checks(
        SLUG, **DISC | {"thickness": 2.25, "free_height": 3.15}, deflection_1=0.2, deflection_2=0.6
    )
    assert not high["made"]
    assert re.findall("edge I+|preload", high["message"]) == ["edge III", "preload"]
    assert re.findall("edge I+|preload", low["fatigue"]["message"]) == ["edge II"]


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"inner_diameter": 40}, "inner_diameter"),
        ({"inner_diameter": 39.5}, "inner_diameter"),
        ({"free_height": 1.15}, "free_height"),
        ({"free_height": 30}, "free_height"),
        ({"thickness": 12, "free_height": 13}, "thickness"),
        ({"reduced_thickness": 1.6}, "reduced_thickness"),
        ({"length_2": 3}, "length_2"),
        ({"force_2": 100, "deflection_2": 0.1}, "deflection_2"),
        ({"discs_parallel": 8, "disc_friction": 0.2}, "disc_friction"),
    ],
)
def test_what_is_impossible_is_named(change, name):
    assert list(errors(SLUG, **DISC | change)) == [name]


def test_a_shops_listing_fills_the_three_sizes():
    (filled,) = offers(page(SLUG, outer_diameter="20,4 x 40 x 1.5 mm", free_height=2.65)).values()
    assert results(SLUG, **filled) == approx(results(SLUG, **DISC))


def verdict(**query):
    return answer(SLUG, **query)["verdict"]["status"]


def test_a_standard_disc_passes_at_its_listed_force():
    """Makers list 329 N for the A 10, at a deflection that is rounded up to 0.19 mm."""
    size = {"outer_diameter": 10, "inner_diameter": 5.2, "thickness": 0.5, "free_height": 0.75}
    assert verdict(**size, force_2=329) == "pass"


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"deflection_2": 0.825}, "pass"),
        ({}, "warn"),
        ({"free_height": 4.25, "deflection_2": 0.825}, "warn"),
    ],
)
def test_a_working_disc_a_little_over_the_limit_when_flat_gets_only_advice(change, expected):
    """The A 50 is 4 % over it. The stress grows with the cone, so the higher one is 18 % over."""
    size = {"outer_diameter": 50, "inner_diameter": 25.4, "thickness": 3, "free_height": 4.1}
    found = checks(SLUG, **size | change)["static_strength"]
    assert (found["status"], found["advice"]) == ("warn", expected == "pass")
    assert verdict(**size | change) == expected


def test_a_steady_load_passes_and_a_cycle_stays_unjudged():
    assert verdict(**DISC, deflection_2=0.8) == "pass"
    assert verdict(**DISC, deflection_1=0.2, deflection_2=0.8) == "neutral"
    assert verdict(**DISC, deflection_2=0.8, material="stainless-302") == "neutral"


@pytest.mark.parametrize(
    ("change", "name", "labels"),
    [
        ({"inner_diameter": 15}, "proportions", ["Inner diameter", "Outer diameter"]),
        ({"thickness": 0.9, "free_height": 2}, "proportions", ["Thickness"]),
        ({"force_2": 3300}, "travel", ["Force 2", "Discs nested in a pack"]),
        ({"deflection_1": 1}, "travel", ["Deflection 1", "Packs in series"]),
    ],
)
def test_the_page_offers_the_inputs_that_move_this_fault(change, name, labels):
    markup = page(SLUG, **DISC | change, discs_parallel=1, discs_series=1)
    assert list(offers(re.search(rf'data-check="{name}">.*?</li>', markup, re.S)[0])) == labels


def test_only_a_thick_washer_is_told_that_the_limits_are_not_made_for_it():
    washer = {"outer_diameter": 23, "inner_diameter": 10.5, "thickness": 2.5, "free_height": 3.2}
    assert "conical washer" in " ".join(answer(SLUG, **washer)["notes"])
    assert "conical washer" not in " ".join(answer(SLUG, **DISC | {"free_height": 3.1})["notes"])
