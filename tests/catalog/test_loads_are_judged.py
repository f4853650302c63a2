"""A page that knows a spring and its load judges that load."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from tests.helpers import answer, checks, offers, page, results

G = 9.80665
MOUNT = {"purpose": "isolate", "operating_frequency": 50}
SMALL = {"wire_diameter": 2, "coil_diameter": 16, "active_coils": 6}
SLENDER = {"wire_diameter": 2, "coil_diameter": 16, "active_coils": 40, "free_length": 240}
BUFFER = {"wire_diameter": 4, "coil_diameter": 32, "active_coils": 10}
BAR = {"bar_diameter": 22, "length": 1000, "arm_length": 350, "material": "spring-steel-hot-rolled"}
WAHL_AT_8 = 31 / 28 + 0.615 / 8


def status(slug, name, **query):
    return checks(slug, **query)[name]["status"]


def test_the_weight_reaches_one_spring_through_the_linkage():
    found = results("natural-frequency", **SMALL, attached_mass=12, springs=3, motion_ratio=0.8)
    force = 12 * G / 3 / 0.8
    assert found["spring_load"] == approx(force)
    assert found["stress"] == approx(WAHL_AT_8 * 8 * force * 0.016 / (pi * 0.002**3))


@pytest.mark.parametrize("material", ["music-wire", "spring-steel"])
def test_only_a_mount_fails_under_its_weight(material):
    crushed = SMALL | {"attached_mass": 100, "material": material}
    assert status("natural-frequency", "static_strength", **crushed, **MOUNT) == "fail"
    assert status("natural-frequency", "static_strength", **crushed) == "warn"


def test_a_weight_that_some_wire_could_bear_needs_no_strength_data():
    found = answer("natural-frequency", **SMALL, **MOUNT, attached_mass=5, material="spring-steel")
    assert "static_strength" not in [check["name"] for check in found["checks"]]
    assert found["verdict"]["status"] == "pass"


def test_a_cars_spring_is_offered_the_way_it_is_made():
    corner = {"wire_diameter": 13, "coil_diameter": 110, "active_coils": 7, "attached_mass": 350}
    markup = page("natural-frequency", **corner, motion_ratio=0.8, material="chrome-silicon-fd")
    made = offers(markup)["Its set is removed, as on a vehicle"]
    assert status("natural-frequency", "static_strength", **made) == "pass"


@pytest.mark.parametrize(("share", "expected"), [(0.79, "pass"), (0.81, "warn"), (3, "warn")])
def test_a_mount_warns_from_four_fifths_of_its_coils_surge(share, expected):
    surge = 0.002 / (2 * pi * 0.016**2 * 6) * sqrt(79.3e9 / (2 * 7850))
    mount = MOUNT | {"operating_frequency": f"{share * surge:.1f}", "attached_mass": 5}
    assert status("natural-frequency", "mount_surge", **SMALL, **mount) == expected


@pytest.mark.parametrize(
    ("slug", "query", "usual"),
    [
        ("surge", {}, 15),
        ("critical-frequency", {}, 15),
        ("natural-frequency", {"attached_mass": 0.1}, 5),
    ],
)
def test_a_default_separation_warns_down_to_half_and_a_typed_one_fails(slug, query, usual):
    resonance = next(iter(results(slug, **SMALL, **query).values()))

    def at(share, **typed):
        speed = f"{resonance / (share * usual):.2f}"
        return status(slug, "separation", **SMALL, **query, **typed, operating_frequency=speed)

    assert [at(1.01), at(0.99), at(0.51), at(0.49)] == ["pass", "warn", "warn", "fail"]
    assert at(0.99, separation=usual) == "fail"


def test_a_valve_springs_warning_points_to_the_surge_response():
    found = checks("surge", **SMALL, operating_frequency=45)["separation"]
    assert (found["status"], "“Surge response”" in found["message"]) == ("warn", True)


def test_buckling_warns_under_one_force_and_fails_in_a_drop_unless_guided():
    drop = SLENDER | {"attached_mass": 2, "drop_height": 150}
    assert status("spring-constant", "buckling", **SLENDER, force=50) == "warn"
    assert status("launch-and-drop", "buckling", **drop) == "fail"
    assert status("spring-constant", "buckling", **SLENDER, force=50, guide="rod") == "pass"
    assert status("launch-and-drop", "buckling", **drop, guide="bore") == "pass"
    assert "buckling" not in checks("spring-constant", **SLENDER)


def test_a_spring_that_buckles_only_at_full_lift_is_not_green():
    drive = {"preload": 3, "motion": "sine", "speed": 60, "moving_mass": 0.01}
    assert "buckling" not in checks("surge-response", **SLENDER, **drive, lift=2)
    assert status("surge-response", "buckling", **SLENDER, **drive, lift=30) == "warn"


def test_a_bar_bears_the_weight_of_its_mass_with_its_load():
    # 45 % of 1280 MPa over 1.2 is 480 MPa, which π d³/16 over the arm turns into 2867 N.
    assert status("bar-spring", "static_strength", **BAR, force=500, attached_mass=240) == "pass"
    assert status("bar-spring", "static_strength", **BAR, force=500, attached_mass=243) == "warn"
    assert status("bar-spring", "static_strength", **BAR, attached_mass=1000) == "warn"
    assert status("bar-spring", "static_strength", **BAR, force=4000, attached_mass=1) == "fail"
    wire = {"loading": "bending", "bar_diameter": 1, "length": 60, "force": 1.2}
    assert status("bar-spring", "static_strength", **wire) == "pass"
    assert status("bar-spring", "static_strength", **wire, attached_mass=0.3) == "warn"


@pytest.mark.parametrize(("material", "size"), [("music-wire", 22), (BAR["material"], 8)])
def test_a_bar_is_offered_a_preset_with_strength_for_its_size(material, size):
    found = offers(
        page("bar-spring", **BAR | {"material": material, "bar_diameter": size}, force=9)
    )
    presets = [query for words, query in found.items() if "has strength data" in words]
    assert presets
    assert all(checks("bar-spring", **each)["static_strength"]["made"] for each in presets)


def on_the_seat(ratio):
    """The seat's largest force by d'Alembert's waves, in units of v √(k ms).

    A mass of `ratio` times the spring's strikes it. Time counts in round trips of the wave. What
    leaves the mass is `sent`, and comes back from the rigid seat one round trip later.
    """
    steps = 400
    speed, back, largest = 1.0, np.zeros(steps), 0.0
    while True:
        sent = np.empty(steps)
        for i in range(steps):
            sent[i] = speed + back[i]
            force = sent[i] + back[i]
            if force < 0:
                return 2 * max(largest, sent[:i].max(initial=0))
            speed -= force * 2 / (ratio * steps)
        back, largest = sent, max(largest, sent.max())


@pytest.mark.parametrize("ratio", [0.5, 1, 2, 5, 10, 30, 100])
def test_a_blows_force_on_the_seat_is_within_12_percent_of_the_wave_solution(ratio):
    rate = 79.3e9 * 0.004**4 / (8 * 0.032**3 * 10)
    mass = 7850 * pi * 0.002**2 * pi * 0.032 * 10
    found = results(
        "launch-and-drop", **BUFFER, attached_mass=f"{ratio * mass:.6f}", impact_speed=2
    )
    assert found["seat_force"] == approx(2 * sqrt(rate * mass) * on_the_seat(ratio), rel=0.12)


def test_the_strength_follows_the_seats_force_which_ends_at_solid():
    blow = BUFFER | {"free_length": 130, "attached_mass": 1}
    found = results("launch-and-drop", **blow, impact_speed=5)
    # 5 √(7744 × 1) + 5 √(7744 × 0.09917)
    assert found["seat_force"] == approx(440.0 + 138.6, rel=1e-3)
    assert found["stress"] == approx(WAHL_AT_8 * 8 * 578.6 * 0.032 / (pi * 0.004**3), rel=1e-3)
    assert status("launch-and-drop", "clash", **blow, impact_speed=5) == "pass"
    harder = results("launch-and-drop", **blow, impact_speed=6)
    assert harder["peak_force"] < harder["seat_force"] == approx(7744 * 0.082, rel=1e-3)
    assert status("launch-and-drop", "clash", **blow, impact_speed=6) == "warn"
