"""Bars, against the beam and shaft formulas of any textbook."""

from math import cos, cosh, pi, radians, sin, sinh, sqrt, tan

import pytest
from pytest import approx

from tests.helpers import checks, errors, offers, onward, page, results

SLUG = "bar-spring"
G, E, DENSITY = 80e9, 200e9, 7800
STEEL = {"shear_modulus": 80, "youngs_modulus": 200, "density": 7800, "tensile_strength": 1500}
TUBE = {"bar_diameter": 20, "bore": 12, "length": 800} | STEEL
J, AREA, L = pi * (0.02**4 - 0.012**4) / 32, pi * (0.02**2 - 0.012**2) / 4, 0.8


def root(function, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) * function(low) > 0 else (low, middle)
    return low


def test_any_one_load_on_an_arm_gives_the_other_three():
    angle = 250 * L / (G * J)
    loads = {"moment": 250, "angle": angle, "force": 1000, "deflection": 0.25 * angle}
    for (name, value), unit in zip(loads.items(), ("N·m", "rad", "N", "m"), strict=True):
        found = results(SLUG, **TUBE, arm_length=250, **{name: f"{value!r} {unit}"})
        assert {each: found[each] for each in loads} == approx(loads)
        assert found["stress"] == approx(250 * 0.01 / J)
        assert found["rate"] == approx(G * J / L / 0.25**2)
        assert found["max_force"] == approx(0.45 * 1500e6 * J / 0.01 / 0.25)
        assert found["own_frequency"] == approx(sqrt(G / DENSITY) / (4 * L))


@pytest.mark.parametrize(
    ("support", "stiffness", "moment", "mode"),
    [("cantilever", 3, 1, 1.8751**2), ("centre-loaded", 48, 1 / 4, pi**2)],
)
def test_a_bent_tube(support, stiffness, moment, mode):
    found = results(SLUG, **TUBE, loading="bending", leaf_support=support, force=100)
    assert found["rate"] == approx(stiffness * E * J / 2 / L**3)
    assert found["stress"] == approx(moment * 100 * L * 0.01 / (J / 2))
    assert found["max_force"] == approx(100 * 0.78 * 1500e6 / found["stress"])
    bare = mode * sqrt(E * J / 2 / (DENSITY * AREA * L**4)) / (2 * pi)
    assert found["own_frequency"] == approx(bare, rel=1e-4)


@pytest.mark.parametrize("share", [0.001, 0.2, 0.4, 3, 1000])
def test_with_any_inertia_the_frequency_is_near_the_exact_one(share):
    beta = root(lambda x: x * tan(x) - share, 1e-9, pi / 2 - 1e-9)
    found = results(SLUG, **TUBE, attached_inertia=DENSITY * J * L / share)
    assert found["natural_frequency"] == approx(beta * sqrt(G / DENSITY) / (2 * pi * L), rel=1e-3)


@pytest.mark.parametrize("share", [0.001, 0.5, 20])
def test_with_a_tip_mass_the_frequency_is_near_the_exact_one(share):
    x = root(
        lambda x: 1 + cos(x) * cosh(x) + share * x * (cos(x) * sinh(x) - sin(x) * cosh(x)),
        0.01,
        1.9,
    )
    found = results(SLUG, **TUBE, loading="bending", attached_mass=share * DENSITY * AREA * L)
    exact = x**2 * sqrt(E * J / 2 / (DENSITY * AREA * L**4)) / (2 * pi)
    assert found["natural_frequency"] == approx(exact, rel=0.005)


def test_a_mass_on_the_arm_counts_with_the_arm_squared():
    on_the_arm = results(SLUG, **TUBE, arm_length=300, attached_mass=10, attached_inertia=0.1)
    assert on_the_arm["natural_frequency"] == approx(sqrt(G * J / L) / (2 * pi), rel=1e-4)


@pytest.mark.parametrize(
    ("share", "more", "status"),
    [
        (0.37, {}, "pass"),
        (0.44, {}, "warn"),
        (0.44, {"safety_factor": 1.2}, "fail"),
        (0.46, {}, "fail"),
        (0.49, {"set_removed": 1}, "pass"),
    ],
)
def test_the_strength_has_three_steps(share, more, status):
    moment = f"{share * 1500e6 * J / 0.01} N·m"
    assert checks(SLUG, **TUBE, **more, moment=moment)["static_strength"]["status"] == status


def test_the_strength_is_the_presets_for_the_bars_diameter_or_is_not_judged():
    coil = {"wire_diameter": 4.5, "coil_diameter": 40, "active_coils": 8, "free_length": 90}
    wire = results("compression-spring", **coil)["tensile_strength"]
    assert results(SLUG, bar_diameter=4.5, length=500)["tensile_strength"] == wire
    assert not checks(SLUG, bar_diameter=40, length=500, angle=2)["static_strength"]["made"]


def test_a_large_movement_warns():
    def status(**query):
        return checks(SLUG, **TUBE, **query).get("small_deflection", {}).get("status")

    assert [status(arm_length=250, angle=a) for a in (20, 21)] == ["pass", "warn"]
    assert status(angle=f"{radians(40)} rad") is None
    span = {"loading": "bending", "leaf_support": "centre-loaded"}
    assert [status(**span, deflection=x) for x in (59, 61)] == ["pass", "warn"]


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"bore": 20}, "bore"),
        ({"length": 15}, "length"),
        ({"arm_length": 9}, "arm_length"),
        ({"force": 100}, "arm_length"),
        ({"attached_mass": 1}, "arm_length"),
        ({"moment": 100, "angle": 3}, "angle"),
    ],
)
def test_what_is_impossible_or_missing_is_named(change, name):
    assert list(errors(SLUG, **TUBE | change)) == [name]


def test_of_two_loads_either_can_be_kept():
    kept = offers(page(SLUG, **TUBE, moment=100, angle=3))
    assert results(SLUG, **kept["Keep the moment"])["moment"] == approx(0.1)
    assert results(SLUG, **kept["Keep the angle"])["angle"] == approx(radians(3))


def test_only_a_linear_rate_continues():
    assert not onward(page(SLUG, **TUBE))
    query = onward(page(SLUG, **TUBE, arm_length=250, attached_mass=50))["natural-frequency"]
    assert results("natural-frequency", **query)["natural_frequency"] == approx(
        sqrt(G * J / L / 0.25**2 / 50) / (2 * pi), rel=1e-5
    )
