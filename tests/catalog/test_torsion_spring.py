"""Worked by hand in N and mm, for music wire at an index of 10."""

from math import pi, sqrt, tan

import pytest
from pytest import approx

from tests.helpers import answer, checks, errors, example, page, results, shown

# For the test of the docs: these bring out the results and checks that no example has.
FURTHER = [
    "wire_diameter=2&coil_diameter=20&body_coils=9&moment_1=0&moment_2=700"
    "&attached_inertia=1&operating_frequency=1"
]

SLUG = "torsion-spring"
SPRING = {"wire_diameter": 2, "coil_diameter": 20, "body_coils": 10}
PER_TURN, SUT = 207_000 * 2**4 / (10.8 * 20 * 10), 2211 / 2**0.145
PER_MOMENT = 389 / 360 * 32 / (pi * 2**3)


def test_the_rate_is_shown_per_degree_and_per_turn_and_names_its_constant():
    found = shown(page(SLUG, **SPRING))
    assert (found["angular_rate"], found["rate_per_turn"]) == ("4.259 N·mm/°", "1533 N·mm/turn")
    assert "10.8 a turn" in answer(SLUG, **SPRING)["notes"][0]


def test_without_friction_the_wire_is_a_plain_beam_and_each_leg_a_cantilever():
    bending = 207e9 * pi * 0.002**4 / 64
    compliance = pi * 0.020 * 10 / bending + (0.03 + 0.05) / (3 * bending)
    found = results(SLUG, **SPRING, friction="none", leg_1=30, leg_2=50)
    assert found["angular_rate"] == approx(1 / compliance)


def test_moments_and_angles_describe_the_same_points():
    by_angle = results(SLUG, **SPRING, angle_1="90°", angle_2="1/2 turn")
    assert by_angle == approx(results(SLUG, **SPRING, moment_1=PER_TURN / 4, moment_2=PER_TURN / 2))
    assert by_angle["stress_2"] / 1e6 == approx(PER_MOMENT * PER_TURN / 2)
    assert by_angle["energy"] == approx(PER_TURN / 2000 * pi / 2)


@pytest.mark.parametrize(
    ("family", "share"), [("preset", 0.78), ("tempered", 0.87), ("stainless", 0.61)]
)
def test_the_largest_moment_follows_the_wires_family(family, share):
    found = results(SLUG, **SPRING, wire_family=family, moment_2=500)
    assert found["max_moment"] * 1000 == approx(share * SUT / PER_MOMENT)
    assert found["static_safety"] == approx(found["max_moment"] / 0.5)


@pytest.mark.parametrize(("life", "share"), [(1e5, 0.51), (1e6, 0.47), (1e7, 0.45)])
def test_from_zero_the_fatigue_safety_is_the_share_over_the_stress(life, share):
    found = results(SLUG, **SPRING, moment_1=0, moment_2=500, design_life=life)
    assert found["fatigue_safety"] == approx(share * SUT / (500 * PER_MOMENT))


@pytest.mark.parametrize(("arbor", "status"), [(14.5, "pass"), (14.6, "warn"), (16.2, "fail")])
def test_the_arbor_is_held_against_the_wound_up_bore(arbor, status):
    query = SPRING | {"angle_2": 360, "arbor_diameter": arbor}
    assert results(SLUG, **query)["loaded_inner_diameter"] * 1000 == approx(200 / 11 - 2)
    assert checks(SLUG, **query)["arbor"]["status"] == status


@pytest.mark.parametrize(("gap", "length"), [(0, 24), (0.1, 24), (0.5, 27)])
def test_the_body_grows_once_its_gaps_have_closed(gap, length):
    assert results(SLUG, **SPRING, angle_2=360, coil_gap=gap)[
        "loaded_body_length"
    ] * 1000 == approx(length)


def test_the_frequency_with_an_inertia_solves_the_wave_equation():
    k, own = 207e9 * 0.002**4 / (64 * 0.020 * 10), 7850 * pi**2 * 0.002**2 * 0.2 / 4 * 0.01**2
    found = results(SLUG, **SPRING, attached_inertia="2 kg·mm²")
    beta = 2 * pi * found["natural_frequency"] / sqrt(k / own)
    assert beta * tan(beta) == approx(own / 2e-6)
    heavy = SPRING | {"attached_inertia": 0.1, "operating_frequency": 1}
    assert results(SLUG, **heavy)["natural_frequency"] == approx(sqrt(k / 0.1) / (2 * pi), rel=1e-4)
    assert checks(SLUG, **heavy)["separation"]["status"] == "fail"


@pytest.mark.parametrize(
    ("change", "name", "words"),
    [
        ({"arbor_diameter": 18}, "arbor_diameter", "does not fit the bore"),
        ({"angle_2": "90 turns"}, "angle_2", "close the bore"),
        ({"angle_1": 5, "moment_1": 5}, "angle_1", "not both"),
    ],
)
def test_impossible_geometry_is_refused_at_its_input(change, name, words):
    assert words in errors(SLUG, **SPRING | change)[name]


def test_only_a_spring_with_a_dangerous_energy_gets_the_warning():
    assert "maim" not in " ".join(answer(SLUG, **example(SLUG))["notes"])
    door = {"wire_diameter": 6.5, "coil_diameter": 57, "body_coils": 170, "angle_2": "7 turns"}
    assert "maim" in answer(SLUG, **door)["notes"][0]


DOOR = {"wire_diameter": 6, "coil_diameter": 57, "body_coils": 120, "material": "door-spring-wire"}
DOOR_SUT = 2162 / 6**0.211


def door(share, **query):
    """Wound from rest to this share of the tensile strength, without correction."""
    return DOOR | {"moment_1": 0, "moment_2": share * DOOR_SUT * pi * 6**3 / 32} | query


@pytest.mark.parametrize(
    ("query", "status"),
    [
        (door(0.8, design_life=36_700), "warn"),  # 14 846/0.8^4.069 is 36 807
        (door(0.8, design_life=36_900), "fail"),
        (door(0.6, design_life=99_000), "warn"),
        (door(0.6, design_life=100_000), "fail"),
        (door(0.8, design_life=20_000, wire_family="cold-drawn"), "fail"),
        (door(0.8, design_life=20_000, safety_factor=1), "fail"),
        (door(0.8, design_life=36_700, stress_correction="none"), "warn"),
        (door(0.8, design_life=36_900, stress_correction="none"), "fail"),
        (door(0.35, design_life=20_000), "pass"),
    ],
)
def test_tempered_wire_only_warns_while_the_door_trades_life_reaches_the_one_asked(query, status):
    assert checks(SLUG, **query)["fatigue"]["status"] == status


@pytest.mark.parametrize(("life", "words"), [(20_000, "which covers"), (90_000, "short of")])
def test_a_door_spring_is_told_its_life(life, words):
    message = checks(SLUG, **door(0.8, design_life=life))["fatigue"]["message"]
    assert f"about 36\u202f800 cycles, {words}" in message


def test_a_door_spring_without_a_life_has_the_trades_figure_as_a_note():
    assert "about 36\u202f800 cycles" in " ".join(answer(SLUG, **door(0.8))["notes"])
    assert "door trade" not in " ".join(answer(SLUG, **door(0.4))["notes"])


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "pass"),
        ({"design_life": 100}, "pass"),
        ({"design_life": 1e6}, "neutral"),
        ({"operating_frequency": 1}, "neutral"),
        ({"material": "spring-steel"}, "neutral"),
    ],
)
def test_one_moment_passes_as_a_steady_load_unless_a_life_is_asked_for(change, verdict):
    assert answer(SLUG, **SPRING, moment_2=500, **change)["verdict"]["status"] == verdict


@pytest.mark.parametrize(("coils", "between"), [(4, 180), (3.25, 90), (7.5, 0), (4.75, 270)])
def test_the_legs_at_rest_follow_the_part_of_a_turn(coils, between):
    """Both legs are tangents. After whole turns they point opposite ways along one line."""
    found = results(SLUG, **SPRING | {"body_coils": coils})
    assert found["leg_angle"] == approx(between * pi / 180)


def test_a_measured_body_length_gives_no_angle_of_the_legs():
    assert "leg_angle" not in results(SLUG, wire_diameter=2, coil_diameter=20, body_length=22)
