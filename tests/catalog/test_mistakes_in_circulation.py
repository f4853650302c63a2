"""One test for each entry on the method page."""

from math import pi

import pytest
from pytest import approx

from tests.helpers import COIL, checks, fragment, results, split, state


def test_the_diameter_is_cubed_in_the_rate():
    spring = {"wire_diameter": 4.5, "coil_diameter": 28, "active_coils": 8, "shear_modulus": 81}
    found = results("spring-constant", **spring, attached_mass=0.5)
    assert found["rate"] == approx(23640, abs=5)
    assert found["natural_frequency"] == approx(34.61, abs=0.005)


def test_the_active_mass_has_pi_squared():
    mass = results("critical-frequency", **COIL)["active_mass"]
    assert mass == approx(7850 * pi**2 * 0.005**2 * 0.030 * 7 / 4)


@pytest.mark.parametrize(("support", "alpha"), [("fixed-hinged", 0.707), ("hinged-hinged", 1)])
def test_the_seating_coefficients_scale_buckling_and_not_frequency(support, alpha):
    fixed = results("critical-frequency", **COIL)
    other = results("critical-frequency", **COIL, end_condition=support)
    assert other["critical_frequency"] == fixed["critical_frequency"]
    assert other["stable_free_length"] == approx(fixed["stable_free_length"] * 0.5 / alpha)


def test_it_is_the_operating_frequency_that_is_multiplied():
    found = results("critical-frequency", **COIL, operating_frequency=20)
    assert found["required_frequency"] == 300
    assert found["max_operating_frequency"] == approx(283.881 / 15)
    verdicts = checks("critical-frequency", **COIL, operating_frequency=20, separation=15)
    assert verdicts["separation"]["status"] == "fail"


def test_half_the_surge_frequency_is_for_one_end_free():
    both_held = 0.005 / (2 * pi * 7 * 0.030**2) * (79.3e9 / (2 * 7850)) ** 0.5
    found = results("surge", **COIL)
    assert found["surge_frequency"] == approx(both_held)
    assert found["surge_frequency_one_end_free"] == approx(both_held / 2)


def test_closed_unground_ends_have_two_inactive_coils():
    found = results("natural-frequency", **COIL, end_type="closed", attached_mass=1)
    assert found["wire_length"] == approx(pi * 0.030 * 9)


def test_switching_to_inches_keeps_the_spring_and_the_link_says_so():
    switched = state(fragment("surge", **COIL, units="imperial", previous="units=metric"))
    _, query = split(f"?{switched['query']}")
    assert (query["units"], query["wire_diameter"]) == ("imperial", "0.1968504")
    assert results("surge", **query)["surge_frequency"] == approx(283.881, rel=1e-5)
