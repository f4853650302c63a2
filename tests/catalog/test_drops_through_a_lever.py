"""A launch or a drop through a lever, against a balance of energy and the bare spring."""

import re
from math import cos, radians

import pytest
from pytest import approx

from tests.helpers import checks, errors, onward, page, results

SLUG = "launch-and-drop"
G = 9.80665
COIL = {"wire_diameter": 9, "coil_diameter": 50, "active_coils": 6, "free_length": 150}
COIL |= {"material": "chrome-silicon"}
DROP = {"rate": 80, "attached_mass": 80, "drop_height": 300}


@pytest.mark.parametrize(("n", "R", "preload"), [(1, 0.4, 0), (2, 1, 0), (2, 0.6, 150)])
def test_the_springs_take_the_whole_fall(n, R, preload):
    found = results(SLUG, **DROP, springs=n, motion_ratio=R, preload=preload)
    x = found["spring_deflection"]
    assert x == approx(R * found["deflection"])
    assert n * (preload * x + 80e3 * x**2 / 2) == approx(80 * G * (0.3 + found["deflection"]))
    assert found["spring_peak_force"] == approx(preload + 80e3 * x)
    assert found["peak_force"] == approx(n * R * found["spring_peak_force"])


def test_a_tyre_takes_its_share():
    found = results(SLUG, **DROP, motion_ratio=0.4, tyre_rate=50)
    x = found["spring_deflection"]
    squashed = found["peak_force"] / 50e3
    assert found["deflection"] == approx(x / 0.4 + squashed)
    assert (80e3 * x**2 + 50e3 * squashed**2) / 2 == approx(80 * G * (0.3 + found["deflection"]))
    assert list(errors(SLUG, **DROP, tyre_rate=50, preload=100)) == ["tyre_rate"]


def test_each_coil_is_judged_as_a_bare_one_that_is_struck_alike():
    # On the level, half the speed and four times the mass bring the same energy.
    levered = COIL | {"attached_mass": 40, "impact_speed": 2, "motion_ratio": 0.5, "springs": 2}
    bare = COIL | {"attached_mass": 80, "impact_speed": 1}
    found = results(SLUG, **levered, preload=200)
    alike = results(SLUG, **bare, preload=200)
    assert found["spring_deflection"] == approx(alike["deflection"])
    for name in ("seat_force", "stress", "static_safety"):
        assert found[name] == approx(alike[name])


@pytest.mark.parametrize("more", [{"preload": 200}, {"tyre_rate": 60}])
def test_the_drop_at_which_coils_clash_is_the_masss(more):
    query = COIL | more | {"attached_mass": 60, "motion_ratio": 0.5, "springs": 2}
    message = checks(SLUG, **query, drop_height=10)["clash"]["message"]
    limit = float(re.search(r"over ([\d.]+) mm", message)[1])
    found = [checks(SLUG, **query, drop_height=limit * by)["clash"]["status"] for by in (1, 1.002)]
    assert found == ["pass", "warn"]


def test_a_launch_moves_the_springs_mass_by_the_ratio():
    query = {"rate": 10, "spring_mass": 0.3, "attached_mass": 1, "deflection": 100}
    speed = results(SLUG, **query, springs=2, motion_ratio=0.5)["launch_speed"]
    assert speed**2 / 2 + 2 * 0.1 * (speed / 2) ** 2 / 2 == approx(2 * 10e3 * 0.05**2 / 2)


def test_it_warns_when_the_travel_runs_out():
    # The fall needs 262.6 mm: 12.8 kN/m × x²/2 = 784.5 N × (0.3 m + x).
    found = [
        checks(SLUG, **DROP, spring_travel=0.4 * travel, wheel_travel=travel)["travel"]["status"]
        for travel in (263, 262)
    ]
    assert found == ["pass", "warn"]


def test_a_leverage_ratio_is_noticed():
    assert checks(SLUG, **DROP, motion_ratio=2.6)["motion_ratio"]["status"] == "warn"


def test_the_spring_check_gets_one_springs_force():
    query = COIL | {"attached_mass": 60, "drop_height": 100, "motion_ratio": 0.5, "springs": 2}
    there = onward(page(SLUG, **query))["compression-spring"]
    stress = results("compression-spring", **there)["stress_2"]
    assert stress == approx(results(SLUG, **query)["stress"], rel=1e-5)


def test_a_force_at_the_wheel_arrives_as_the_same_peak():
    query = {"rate": 80, "force": 900, "spring_travel": 60, "wheel_travel": 150, "spring_angle": 30}
    there = onward(page("load-and-rate", **query))[SLUG]
    found = results(SLUG, **there, attached_mass=5)
    assert found["peak_force"] == approx(900, rel=1e-5)
    assert found["spring_peak_force"] == approx(900 / 0.4 / cos(radians(30)), rel=1e-5)
