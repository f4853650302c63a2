import re

import pytest
from pytest import approx

from tests.helpers import answer, checks, errors, page, results, shown

# For the test of the docs: these bring out the results and checks that no example has.
FURTHER = ["wire_diameter=1&coil_diameter=8&active_coils=20&free_length=65&preload=20"]

SLENDER = {
    "wire_diameter": 1,
    "coil_diameter": 8,
    "active_coils": 20,
    "end_type": "open",
    "free_length": 65,
    "material": "spring-steel",
}
STUBBY = SLENDER | {"wire_diameter": 5, "coil_diameter": 30, "active_coils": 7, "free_length": 75}
# The frequencies here are OpenSees', from tests/reference/modes.json.


def test_it_says_plainly_when_the_lowest_mode_is_far_below_the_handbook():
    found = results("modes", **SLENDER)
    expected = {
        "lowest_frequency": 124.656,
        "first_axial_frequency": 276.117,
        "surge_frequency": 279.4,
    }
    assert found == approx(expected, rel=1e-3)
    assert "55 % below the handbook" in checks("modes", **SLENDER)["handbook"]["message"]
    assert checks("modes", **STUBBY)["handbook"]["status"] == "pass"


def test_a_buckled_spring_has_no_frequency():
    found = answer("modes", **SLENDER, preload=20, speed_max=3000)
    assert (found["buckled"], found["modes"], list(found["results"])) == (
        True,
        [],
        ["surge_frequency"],
    )
    markup = page("modes", **SLENDER, preload=20)
    assert "Buckled" in markup
    assert "lowest_frequency" not in shown(markup)


@pytest.mark.parametrize(
    ("change", "field", "reason"),
    [
        ({"active_coils": 1.4}, "active_coils", "1.5 to 200"),
        ({"active_coils": 201, "free_length": 900}, "active_coils", "1.5 to 200"),
        ({"harmonics": 31}, "harmonics", "1 to 30"),
        ({"preload": 1, "end_condition": "fixed-free"}, "preload", "free end"),
        ({"preload": 43}, "preload", "goes solid"),
        ({"end_condition": "hinged-hinged"}, "end_condition", "fixed-fixed, fixed-free"),
        ({"shear_modulus": 44}, "youngs_modulus", "2 to 3 times"),
        ({"speed_min": 900, "speed_max": 800}, "speed_max", "above the lowest"),
        ({"speed_min": 900}, "speed_max", "too"),
        ({"free_length": 20}, "free_length", "solid length"),
        ({"free_length": 600}, "free_length", "pitch"),
    ],
)
def test_what_is_beyond_the_model_is_refused(change, field, reason):
    assert reason in errors("modes", **SLENDER | change)[field]


def test_crossings_come_lowest_harmonic_first_and_follow_the_cam():
    speeds = {
        "speed_min": 3000,
        "speed_max": "100 Hz",
        "cycles_per_revolution": 0.5,
        "harmonics": 6,
    }
    crossings = answer("modes", **SLENDER, **speeds)["crossings"]
    pairs = [(3, 1), (3, 2), (4, 1), (4, 2), (6, 3)]
    assert [(each["harmonic"], each["mode"]) for each in crossings] == pairs
    assert crossings[0]["speed_rpm"] == approx(124.656 * 60 / (3 * 0.5), rel=1e-3)


def test_a_speed_range_above_the_listed_modes_does_not_pass():
    assert checks("modes", **STUBBY, speed_max=1000)["resonance"]["status"] == "pass"
    fast = checks("modes", **STUBBY, speed_min=60_000, speed_max=70_000)
    assert fast["resonance"]["status"] == "warn"


def test_the_drawings_have_each_modes_real_shape():
    lines = re.findall(r'<polyline class="\w+" points="([^"]*)"', page("modes", **SLENDER))
    rest, moved = ([list(map(int, line.split())) for line in lines[i::2]] for i in (0, 1))

    def mean_shift(mode):
        shifts = [b - a for a, b in zip(rest[mode], moved[mode], strict=True)]
        assert shifts[:2] == shifts[-2:] == [0, 0]  # the ends are held
        return abs(sum(shifts[0::2])), abs(sum(shifts[1::2]))

    assert len(moved) == 8
    (sway_x, sway_y), (axial_x, axial_y) = mean_shift(0), mean_shift(2)
    assert sway_x > 10 * sway_y
    assert axial_y > 10 * axial_x
