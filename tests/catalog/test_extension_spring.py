"""Worked by hand in N and mm, for music wire at an index of 8."""

from math import exp, pi

import pytest
from pytest import approx

from tests.helpers import answer, checks, errors, offers, onward, page, results

# For the test of the docs: these bring out the results and checks that no example has.
FURTHER = [
    "wire_diameter=2&coil_diameter=16&body_coils=20&force_1=0&force_2=82&operating_frequency=1",
    "wire_diameter=2&coil_diameter=16&free_length=50",
]

SLUG = "extension-spring"
SPRING = {"wire_diameter": 2, "coil_diameter": 16, "body_coils": 20, "initial_tension": 20}
SUT, RATE = 2211 / 2**0.145, 79_300 * 2**4 / (8 * 16**3 * (20 + 79.3 / 207))
NOMINAL = 8 * 16 / (pi * 2**3)
PER_NEWTON = {
    "body": (31 / 28 + 0.615 / 8) * NOMINAL,
    "hook": 247 / 224 * 2 * NOMINAL + 1 / pi,
    "bend": 15 / 12 * NOMINAL,
}


@pytest.mark.parametrize(
    ("hooks", "bores"),
    [
        ("full-loop", 1),
        ("german-loop", 0.82),
        ("machine-hook", 0.75),
        ("half-loop", 0.55),
        ("none", 0),
    ],
)
def test_the_length_inside_the_hooks_describes_the_same_spring(hooks, bores):
    free = 2 * 21 + 2 * bores * 14
    by_coils = results(SLUG, **SPRING, hook_type=hooks, force_2=60)
    by_length = results(
        SLUG,
        **SPRING | {"body_coils": ""},
        free_length=free,
        hook_type=hooks,
        length_2=by_coils["length_2"] * 1000,
    )
    assert by_coils["free_length"] * 1000 == approx(free)
    assert {name: by_length[name] for name in by_coils} == approx(by_coils)


def test_each_place_has_its_own_stress_and_limit_and_the_least_governs():
    found = results(SLUG, **SPRING, force_2=100)
    shares = {"body": 0.45, "hook": 0.75, "bend": 0.40}
    expected = [shares[place] * SUT / (100 * stress) for place, stress in PER_NEWTON.items()]
    names = ("body_safety", "hook_bending_safety", "hook_torsion_safety")
    assert [found[name] for name in names] == approx(expected)
    assert (found["static_safety"], found["max_force"]) == approx((expected[2], 100 * expected[2]))
    assert found["deflection_2"] * 1000 == approx(80 / RATE)


@pytest.mark.parametrize(
    ("change", "words", "mark"),
    [
        ({}, "larger bend radius", "The bend governs"),
        ({"bend_radius": 8}, "hook’s loop", "The hook governs"),
        ({"hook_type": "none"}, "in the body", "The body governs"),
    ],
)
def test_a_failure_names_the_place_and_marks_it(change, words, mark):
    query = SPRING | {"force_2": 140, "safety_factor": 1.2} | change
    found = checks(SLUG, **query)["static_strength"]
    assert (found["status"], words in found["message"]) == ("fail", True)
    assert f">{mark}<" in page(SLUG, **query)


def test_a_hook_wider_than_the_coil_bends_on_its_own_lever():
    found = results(SLUG, **SPRING, force_2=10, hook_radius=16)["hook_bending_stress"]
    assert found / 1e6 == approx(1007 / 960 * 10 * 16 / (pi * 2**3 / 32) + 10 / pi)


def test_the_hooks_unload_fully_while_the_body_keeps_its_tension():
    def safety(share, ultimate, per_newton, low, high):
        half = share * SUT / 2
        endurance = half / (1 - half / ultimate)
        return 2 / per_newton / ((high - low) / endurance + (high + low) / ultimate)

    cycle = SPRING | {"force_1": 0, "force_2": 60}
    body = safety(0.30, 0.67 * SUT, PER_NEWTON["body"], 20, 60)
    hook = safety(0.45, SUT, PER_NEWTON["hook"], 0, 60)
    bend = safety(0.28, 0.67 * SUT, 7 / 4 * NOMINAL, 0, 60)
    assert results(SLUG, **cycle, hook_type="none")["fatigue_safety"] == approx(body)
    assert results(SLUG, **cycle, shot_peened=1, bend_radius=8)["fatigue_safety"] == approx(hook)
    assert results(SLUG, **cycle, bend_radius=2)["fatigue_safety"] == approx(bend)
    assert results(SLUG, **cycle)["deflection_1"] == 0


def test_a_hooks_fatigue_share_is_never_above_its_static_one():
    query = SPRING | {"force_1": 0, "force_2": 60, "material": "stainless-302", "design_life": 1e5}
    found = results(SLUG, **query, bend_radius=2)
    assert found["fatigue_safety"] == approx(found["hook_torsion_safety"])


def test_fatigue_does_not_pass_on_the_body_alone():
    steel = {"material": "spring-steel", "tensile_strength": 1900, "force_1": 30}
    assert checks(SLUG, **SPRING, **steel, force_2=40)["fatigue"]["made"] is False
    assert (
        checks(SLUG, **SPRING, **steel, force_2=200, design_life=1e7)["fatigue"]["status"] == "fail"
    )


def test_the_initial_tension_is_held_against_what_can_be_wound():
    middle, half = (
        psi * 0.00689476 / NOMINAL for psi in (33500 * exp(-0.84), 1000 * (4 - 5 / 6.5))
    )
    for tension, status in (
        (middle - 1.01 * half, "warn"),
        (middle + 0.99 * half, "pass"),
        (middle + 1.01 * half, "warn"),
    ):
        assert (
            checks(SLUG, **SPRING | {"initial_tension": tension})["initial_tension"]["status"]
            == status
        )
    unknown = SPRING | {"initial_tension": ""}
    assert results(SLUG, **unknown)["initial_tension"] == approx(middle, rel=1e-5)
    assert "assumed" in checks(SLUG, **unknown)["initial_tension"]["message"]
    assert checks(SLUG, **SPRING | {"initial_tension": 200})["static_strength"]["status"] == "fail"


@pytest.mark.parametrize(
    ("change", "name", "words"),
    [
        ({"hook_radius": 1}, "hook_radius", "tighter than the wire"),
        ({"length_1": 69}, "length_1", "shorter than the free length"),
        ({"body_coils": "", "free_length": 30}, "free_length", "two hooks take 28.00 mm"),
        ({"free_length": 80, "hook_length": 14}, "free_length", "body coils and the hooks"),
        ({"free_length": "4.1 cm"}, "free_length", "20 body coils alone need 4.2 cm"),
    ],
)
def test_impossible_geometry_is_refused_at_its_input(change, name, words):
    assert words in errors(SLUG, **SPRING | change)[name]


@pytest.mark.parametrize("material", ["music-wire", "stainless-302"])
def test_the_spring_constant_page_passes_no_force_that_usual_hooks_would_not_bear(material):
    coil = {
        "spring_type": "extension",
        "wire_diameter": 2,
        "coil_diameter": 16,
        "active_coils": 20,
        "material": material,
    }
    carried = onward(page("spring-constant", **coil))[SLUG]
    here, there = results(SLUG, **carried), results("spring-constant", **coil)
    assert here["rate"] == approx(there["rate"])
    assert here["max_force"] < 0.85 * there["max_force"]
    for factor, share, status in (
        (1.5, 0.66, "pass"),
        ("", 0.67, "warn"),
        (1.5, 0.67, "fail"),
        (1, 1.01, "fail"),
        (1.5, 1.01, "fail"),
    ):
        found = checks(
            "spring-constant", **coil, force=share * here["max_force"], safety_factor=factor
        )
        assert found["force"]["status"] == status
    assert "Safe force of the body" in page("spring-constant", **coil)


def rate_of(body_coils):
    return 1000 * 79_300 * 2**4 / (8 * 16**3 * (body_coils + 79.3 / 207))


@pytest.mark.parametrize(("tension", "verdict"), [(5, "pass"), (30, "warn")])
def test_only_an_initial_tension_above_the_usual_range_colours_the_verdict(tension, verdict):
    query = SPRING | {"initial_tension": tension, "force_1": 35, "force_2": 60}
    found = checks(SLUG, **query)["initial_tension"]
    assert (found["status"], found["advice"]) == ("warn", verdict == "pass")
    assert answer(SLUG, **query)["verdict"]["status"] == verdict


def test_german_loops_give_their_makers_rate():
    """Gutekunst lists 0.078 N/mm for its RZ-001I."""
    size = {"wire_diameter": 0.2, "coil_diameter": 2.7, "measured_at": "outer", "free_length": 6.2}
    found = results(SLUG, **size, hook_type="german-loop", material="stainless-4310")
    assert found["rate"] == approx(78, rel=0.06)


@pytest.mark.parametrize(("measured", "free"), [("inside", 50), ("over", 54)])
def test_a_rate_that_rests_on_assumed_hooks_has_its_range_and_advice(measured, free):
    """Loops of 14 mm leave 10 coils, and 18 % of both loops is 2.52 coils."""
    query = SPRING | {"body_coils": "", "free_length": free, "length_measured": measured}
    query |= {"force_1": 30, "force_2": 50}
    found = results(SLUG, **query)
    assert list(found)[:3] == ["rate", "rate_low", "rate_high"]
    assert list(found.values())[:3] == approx([rate_of(10), rate_of(12.52), rate_of(7.48)])
    assert checks(SLUG, **query)["hooks"]["advice"]
    assert answer(SLUG, **query)["verdict"]["status"] == "pass"


@pytest.mark.parametrize(
    ("change", "advised"),
    [
        ({"free_length": 74}, True),  # 22.38/24.90 is 0.899
        ({"free_length": 75}, False),  # 22.88/25.40 is 0.901
        ({"body_coils": 10}, False),
        ({"hook_length": 14}, False),
        ({"rate": 3.7}, False),
        ({"hook_type": "none"}, False),
    ],
)
def test_hooks_are_in_doubt_only_if_they_are_assumed_and_move_the_rate_by_a_tenth(change, advised):
    query = SPRING | {"body_coils": "", "free_length": 50} | change
    assert ("hooks" in checks(SLUG, **query)) == advised
    assert ("rate_low" in results(SLUG, **query)) == advised


def test_the_range_ends_at_half_a_coil_where_longer_hooks_would_not_fit():
    found = results(SLUG, **SPRING | {"body_coils": "", "free_length": 33})
    assert found["rate_high"] == approx(rate_of(0.5))


@pytest.mark.parametrize(("measured", "hook"), [("inside", 19), ("over", 17)])
def test_a_length_with_a_count_of_coils_gives_the_hooks_length(measured, hook):
    found = results(SLUG, **SPRING, free_length=80, length_measured=measured)
    assert (found["hook_length"], found["free_length"]) == approx((hook / 1000, 0.08))
    assert found["rate"] == approx(rate_of(20))


@pytest.mark.parametrize(
    ("change", "coils"),
    [
        ({}, {"Use German loops": 2.52, "Use machine hooks": 3.5, "Use half loops": 6.3}),
        ({"free_length": 22}, {"Use half loops": 2.3}),
        ({"free_length": 22, "hook_length": 12}, {"Use half loops": 2.3}),
        ({"free_length": 17}, {}),
    ],
)
def test_a_spring_too_short_for_its_hooks_is_offered_those_that_fit(change, coils):
    offered = offers(page(SLUG, **SPRING | {"body_coils": "", "free_length": 30} | change))
    found = {words: results(SLUG, **query)["body_coils"] for words, query in offered.items()}
    assert found == approx(coils)


@pytest.mark.parametrize(("change", "verdict"), [({}, "pass"), ({"design_life": 1e6}, "neutral")])
def test_one_force_passes_as_a_steady_load_unless_a_life_is_asked_for(change, verdict):
    assert answer(SLUG, **SPRING, force_2=60, **change)["verdict"]["status"] == verdict


def test_thicker_wire_is_a_cure_only_under_a_force():
    at_a_length = SPRING | {"length_2": 140}
    thicker = at_a_length | {"wire_diameter": 2.1}
    assert results(SLUG, **thicker)["static_safety"] < results(SLUG, **at_a_length)["static_safety"]
    assert "thicker" not in checks(SLUG, **at_a_length)["static_strength"]["message"]
    assert "thicker" in checks(SLUG, **SPRING, force_2=150)["static_strength"]["message"]


@pytest.mark.parametrize(
    ("load", "status"),
    [
        ({"force_2": 60}, "pass"),
        ({"length_2": 85}, "neutral"),
        ({"force_1": 0, "force_2": 50}, "neutral"),
    ],
)
def test_an_assumed_initial_tension_holds_back_only_a_verdict_that_rests_on_it(load, status):
    assert answer(SLUG, **SPRING | {"initial_tension": ""}, **load)["verdict"]["status"] == status
