from math import pi, sqrt

import pytest
from pytest import approx

from tests.helpers import checks, errors, page, results

# For the test of the docs: these bring out the results and checks that no example has.
FURTHER = [
    "wire_diameter=2.5&coil_diameter=20&active_coils=7&free_length=101&tolerance_grade=1"
    "&force_1=0&force_2=165",
    "wire_diameter=1&coil_diameter=8&free_length=30",
]

SLUG = "compression-spring"
SPRING = {"wire_diameter": 2.5, "coil_diameter": 20, "active_coils": 7, "free_length": 50}
WORKING = SPRING | {"force_1": 50, "force_2": 140, "operating_frequency": 10}
SLENDER = {"wire_diameter": 1, "coil_diameter": 8, "active_coils": 20, "free_length": 65}
# Worked by hand in N and mm, for music wire at an index of 8.
STRENGTH = 2211 / 2.5**0.145
PER_NEWTON = (31 / 28 + 0.615 / 8) * 8 * 20 / (pi * 2.5**3)
RATE = 79_300 * 2.5**4 / (8 * 20**3 * 7)


def statuses(**query):
    return {name: check["status"] for name, check in checks(SLUG, **query).items()}


def test_a_good_spring_passes_all_eight_checks():
    names = "spring_index static_strength stress_at_solid clearance fatigue buckling separation"
    assert statuses(**WORKING) == dict.fromkeys([*names.split(), "lowest_mode"], "pass")


def test_static_safety_is_at_the_larger_force_or_else_at_solid():
    for query, force in ((WORKING, 140), (WORKING | {"force_1": 160}, 160), (SPRING, RATE * 27.5)):
        assert results(SLUG, **query)["static_safety"] == approx(
            0.45 * STRENGTH / (PER_NEWTON * force)
        )


@pytest.mark.parametrize(
    ("peened", "Ssa", "Ssm"), [("no", 241, 379), ("off", 241, 379), ("on", 398, 534)]
)
def test_fatigue_follows_goodmans_line_through_zimmerlis_point(peened, Ssa, Ssm):
    Ssu = 0.67 * STRENGTH
    expected = 1 / (45 * PER_NEWTON * (1 - Ssm / Ssu) / Ssa + 95 * PER_NEWTON / Ssu)
    assert results(SLUG, **WORKING, shot_peened=peened, fatigue_method="zimmerli")[
        "fatigue_safety"
    ] == approx(expected)


def test_lengths_and_forces_describe_the_same_points():
    by_length = results(
        SLUG, **SPRING, length_1=50 - 50 / RATE, length_2=50 - 140 / RATE, operating_frequency=10
    )
    assert by_length == approx(results(SLUG, **WORKING))


def test_the_coil_widens_at_solid():
    found, pitch = results(SLUG, **SPRING), (50 - 2 * 2.5) / 7
    assert found["outer_diameter_solid"] * 1000 == approx(
        sqrt(400 + (pitch**2 - 6.25) / pi**2) + 2.5
    )
    assert found["inner_diameter"] == approx(0.0175)


@pytest.mark.parametrize(
    ("ends", "pitch"),
    [("open", 47.5 / 7), ("open-ground", 50 / 8), ("closed", 42.5 / 7), ("closed-ground", 45 / 7)],
)
def test_the_pitch_for_each_end_type(ends, pitch):
    assert results(SLUG, **SPRING, end_type=ends)["pitch"] * 1000 == approx(pitch)


def test_extra_dead_coils_take_their_length_from_the_pitch():
    assert results(SLUG, **SPRING, total_coils=11)["pitch"] * 1000 == approx((50 - 4 * 2.5) / 7)


def test_buckling_is_judged_at_the_working_point():
    share = 79.3 / 207
    root = sqrt(1 - (1 - share) / (0.5 + share) * (pi * 8 / (0.5 * 65)) ** 2)
    limit = 65 * 0.5 / (1 - share) * (1 - root)
    assert results(SLUG, **SLENDER)["buckling_deflection"] * 1000 == approx(limit)
    assert statuses(**SLENDER, length_2=65 - limit + 0.1)["buckling"] == "warn"
    assert statuses(**SLENDER, length_2=65 - limit - 0.1)["buckling"] == "fail"
    assert "buckling_deflection" not in results(SLUG, **SPRING)


def test_room_before_solid_is_15_percent_of_the_deflection():
    assert statuses(**SPRING, length_2=50 - 27.5 / 1.15 + 0.01)["clearance"] == "pass"
    assert statuses(**SPRING, length_2=50 - 27.5 / 1.15 - 0.01)["clearance"] == "warn"


def test_a_point_past_solid_fails_and_shows_by_how_much():
    assert results(SLUG, **SPRING, length_2=20)["force_2"] == approx(RATE * 30)
    assert "2.500 mm past solid" in checks(SLUG, **SPRING, length_2=20)["clearance"]["message"]


@pytest.mark.parametrize(
    ("change", "failing"),
    [
        ({"safety_factor": 1.5}, {"fatigue"}),
        ({"safety_factor": 1.7}, {"fatigue", "static_strength"}),
        ({"operating_frequency": 25, "separation": 15}, {"separation"}),
    ],
)
def test_each_check_fails_for_its_own_cause(change, failing):
    assert {
        name for name, status in statuses(**WORKING | change).items() if status == "fail"
    } == failing


@pytest.mark.parametrize(
    ("change", "unmade"),
    [
        ({"material": "spring-steel"}, {"static_strength", "stress_at_solid", "fatigue"}),
        ({"material": "phosphor-bronze", "fatigue_method": "zimmerli", "force_2": 90}, {"fatigue"}),
        ({"force_1": ""}, {"fatigue"}),
        ({"force_1": 0, "force_2": 0}, {"static_strength", "fatigue", "clearance"}),
        ({"tensile_strength": 500, "fatigue_method": "zimmerli"}, {"fatigue"}),
        ({"shear_modulus": 44}, {"buckling", "lowest_mode"}),
        (
            {
                "wire_diameter": 10,
                "coil_diameter": 80,
                "free_length": 200,
                "material": "oil-tempered",
                "fatigue_method": "zimmerli",
            },
            {"fatigue"},
        ),
        (
            {"material": "custom", "shear_modulus": 80},
            {
                "static_strength",
                "stress_at_solid",
                "fatigue",
                "buckling",
                "separation",
                "lowest_mode",
            },
        ),
    ],
)
def test_a_check_without_data_is_not_made_and_never_passes(change, unmade):
    found = checks(SLUG, **WORKING | change)
    assert {name for name, check in found.items() if not check["made"]} == unmade
    assert {found[name]["status"] for name in unmade} == {"warn"}
    assert "verdict pass" not in page(SLUG, **WORKING | change)


def test_a_point_is_a_force_or_a_length_within_the_spring():
    assert "not both" in errors(SLUG, **WORKING, length_1=40)["length_1"]
    assert "free length" in errors(SLUG, **SPRING, length_1=51)["length_1"]
