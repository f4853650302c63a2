"""A launch and a drop, against motions that are stepped through time."""

from math import cos, pi, radians, sin, sqrt

import numpy as np
import pytest
from pytest import approx

from tests.helpers import answer, checks, errors, offers, onward, page, results

# For the test of the docs: this brings out a check that no example has.
FURTHER = ["rate=4&attached_mass=1&drop_height=10&motion_ratio=2"]

pytestmark = pytest.mark.django_db
SLUG, G = "launch-and-drop", 9.80665
COIL = {
    "wire_diameter": 2,
    "coil_diameter": 20,
    "active_coils": 10,
    "free_length": 80,
    "shear_modulus": 80,
    "density": 7850,
}
RATE = 80e9 * 0.002**4 / (8 * 0.02**3 * 10)


def stepped(acceleration, x, v, done, dt):
    """Leapfrog, until the motion is done. Returns the time, the place and the speed."""
    t = 0
    while not done(x, v):
        v += acceleration(x) * dt / 2
        x += v * dt
        v += acceleration(x) * dt / 2
        t += dt
    return t, x, v


@pytest.mark.parametrize(
    ("angle", "stop", "efficiency"), [(0, 0, 1), (35, 0.01, 0.8), (90, 0.02, 1)]
)
def test_a_launch_agrees_with_a_stepped_motion(angle, stop, efficiency):
    k, m, draw, s = 600, 0.2, 0.05, sin(radians(angle))
    t, _, v = stepped(
        lambda x: G * s - efficiency * k * x / m, draw, 0, lambda x, _: x <= stop, 1e-6
    )
    flight, _, _ = stepped(lambda _: -G, 0, -v * s, lambda y, _: y < 0, 1e-5)
    _, top, _ = stepped(lambda _: -G, 0, -v * s, lambda _, rising: rising <= 0, 1e-5)
    found = results(
        SLUG,
        rate=0.6,
        attached_mass=m,
        deflection=50,
        angle=angle,
        stop_deflection=stop * 1e3,
        efficiency=efficiency,
    )
    assert (found["launch_speed"], found["stroke_time"]) == approx((-v, t), rel=3e-4)
    reach = -v * cos(radians(angle)) * flight
    assert (found["height"], found["range"]) == approx((top, reach), rel=1e-3, abs=1e-4)


@pytest.mark.parametrize(("share", "within"), [(0.1, 0.015), (1, 0.015), (3, 0.06), (25, 0.06)])
def test_a_heavy_spring_agrees_with_a_chain_of_masses(share, within):
    """The load leaves when the last link stops pushing it."""
    links, k, m, draw = 150, 1000, 0.01, 0.1
    masses = np.append(np.full(links - 1, share * m / links), m + share * m / links / 2)
    x, v, fastest = -draw * np.arange(1, links + 1) / links, np.zeros(links), 0
    dt = 0.5 * sqrt(masses[0] / (k * links))
    while v[-1] >= fastest:
        fastest, pushes = v[-1], -k * links * np.diff(x, prepend=0)
        v += (pushes - np.append(pushes[1:], 0)) / masses * dt
        x += v * dt
    found = results(SLUG, rate=1, attached_mass=m, spring_mass=share * m, deflection=100)
    assert found["launch_speed"] == approx(fastest, rel=within)


@pytest.mark.parametrize(
    ("query", "speed", "s"),
    [
        ({"drop_height": 400}, sqrt(2 * G * 0.4), 1),
        ({"drop_height": 400, "angle": 30, "preload": 200}, sqrt(2 * G * 0.4), 0.5),
        ({"impact_speed": "9 km/h", "preload": 100}, 2.5, 0),
        ({"drop_height": 0}, 0, 1),
    ],
)
def test_a_drop_agrees_with_a_stepped_motion(query, speed, s):
    k, m, F0 = 2e4, 5, query.get("preload", 0)
    t, x, _ = stepped(lambda x: G * s - (F0 + k * x) / m, 0, speed, lambda _, v: v < 0, 1e-6)
    found = results(SLUG, rate=20, attached_mass=m, **query)
    expected = {
        "deflection": x,
        "stroke_time": t,
        "peak_force": F0 + k * x,
        "peak_acceleration": (F0 + k * x) / m - G * s,
        "energy": m * speed**2 / 2 + m * G * s * x,
    }
    assert {name: found[name] for name in expected} == approx(expected, rel=2e-4)


def test_an_energy_stands_for_the_draw():
    query = {"rate": 0.6, "attached_mass": 0.015, "stop_deflection": 30}
    assert results(SLUG, **query, energy=0.48) == approx(results(SLUG, **query, deflection=50))


def test_a_coil_brings_its_mass_and_is_judged_at_the_peak():
    ms = 7850 * pi * 0.001**2 * pi * 0.02 * 10
    query = COIL | {"attached_mass": 0.05, "deflection": 30}
    found = results(SLUG, **query)
    assert found["launch_speed"] == approx(0.03 * sqrt(RATE / (0.05 + ms / 3)))
    carried = onward(page(SLUG, **query))["compression-spring"]
    checked = results("compression-spring", **carried)
    assert (found["stress"], found["static_safety"]) == approx(
        (checked["stress_2"], checked["static_safety"])
    )
    assert checks(SLUG, **query | {"deflection": 60})["clearance"]["status"] == "fail"
    assert "only formal" in page(SLUG, **query | {"deflection": 60})
    assert not checks(SLUG, **query | {"free_length": ""})["clearance"]["made"]


@pytest.mark.parametrize(("times", "status"), [(0.99, "pass"), (1.01, "warn")])
def test_coils_clash_above_one_speed_however_light_the_mass(times, status):
    at_solid = 8 * RATE * 0.056 * 0.02 / (pi * 0.002**3)
    speed = times * at_solid / sqrt(2 * 7850 * 80e9) / 2  # the seat's reflection doubles the wave
    found = answer(SLUG, **COIL, attached_mass="1 g", impact_speed=speed)
    assert {each["name"]: each["status"] for each in found["checks"]}["clash"] == status
    # The light mass itself hardly loads the spring. The wave does.
    assert found["results"]["peak_force"]["value"] < 0.3 * RATE * 0.056
    as_wave = results("compression-spring", **COIL, force_2=min(times, 1) * RATE * 0.056)
    assert found["results"]["static_safety"]["value"] == approx(as_wave["static_safety"])


@pytest.mark.parametrize(
    ("query", "name", "words"),
    [
        ({"deflection": 10, "angle": 90}, "attached_mass", "too weak"),
        ({"deflection": 90, "angle": 90}, "attached_mass", "too weak"),
        ({"deflection": 10, "stop_deflection": 10}, "stop_deflection", "less than the draw"),
        ({"deflection": 10, "energy": 5}, "energy", "the rate and the draw give"),
        ({"drop_height": 0, "preload": 100}, "preload", "Nothing moves"),
        ({"impact_speed": 0}, "impact_speed", "Nothing moves"),
        ({"drop_height": 100, "impact_speed": 9}, "impact_speed", "drop height give"),
        ({"deflection": 10, "drop_height": 100}, "event", "draw, drop height"),
        ({}, "deflection", "Enter the draw"),
    ],
)
def test_what_cannot_be_names_its_inputs(query, name, words):
    assert words in errors(SLUG, rate=1, attached_mass=5, **query)[name]


def test_a_link_with_both_events_offers_each():
    markup = page(SLUG, rate=1, attached_mass=5, deflection=10, drop_height=100)
    answers = [results(SLUG, **query) for query in offers(markup).values()]
    assert ["launch_speed" in found for found in answers] == [True, False]


def test_a_bare_imperial_energy_is_in_foot_pounds():
    found = results(SLUG, units="imperial", rate=20, attached_mass=0.1, energy=12)
    assert found["energy"] == approx(12 * 1.3558179)
