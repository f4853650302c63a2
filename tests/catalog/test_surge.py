from math import pi, sqrt

import pytest
from pytest import approx

from materials.models import Material
from tests.helpers import COIL, answer, checks, errors, page, results, shown

# For the test of the docs: these bring out the results and checks that no example has.
FURTHER = ["wire_diameter=5&coil_diameter=30&active_coils=7&operating_frequency=9"]

OLDER = {"wireD": 5, "coilD": 30, "nCoils": 7}


def handbook(G, density):
    return 0.005 / (2 * pi * 7 * 0.030**2) * sqrt(G * 1e9 / (2 * density))


def test_it_opens_on_the_worked_example():
    assert shown(page("surge"))["surge_frequency"] == "283.9 Hz"


def test_the_speed_is_in_rpm():
    speed = answer("surge", **COIL)["results"]["surge_rpm"]
    assert speed == {"value": approx(60 * handbook(79.3, 7850)), "unit": "rpm"}


@pytest.mark.parametrize(
    ("index", "status"),
    [(2.9, "fail"), (3, "warn"), (4, "pass"), (12, "pass"), (25, "warn"), (25.1, "fail")],
)
def test_the_spring_index_is_judged(index, status):
    found = checks("surge", wire_diameter=0.7, coil_diameter=0.7 * index, active_coils=7)
    assert found["spring_index"]["status"] == status


@pytest.mark.parametrize(("frequency", "status"), [(18.9, "pass"), (19, "warn"), (38, "fail")])
def test_the_separation_is_judged(frequency, status):
    assert checks("surge", **COIL, operating_frequency=frequency)["separation"]["status"] == status


def test_an_outer_diameter_must_leave_a_hole():
    found = errors("surge", wire_diameter=5, coil_diameter=10, active_coils=7, measured_at="outer")
    assert "two wires" in found["coil_diameter"]


@pytest.mark.parametrize(
    ("material", "G", "density"),
    [
        ("steel", 79.3, 7850),
        ("stainless", 69, 7900),
        ("music", 81.7, 7850),
        ("inconel", 75.8, 8440),
    ],
)
def test_an_older_link_keeps_its_numbers_whatever_the_presets_say(material, G, density):
    Material.objects.update(density=5000)
    found = results("surge", **OLDER, material=material, customG=1, customRho=999)
    assert found["surge_frequency"] == approx(handbook(G, density))


def test_an_older_link_may_have_a_custom_material():
    found = results("surge", **OLDER, material="custom", customG=44, customRho=4430)
    assert found["surge_frequency"] == approx(handbook(44, 4430))


def test_an_older_link_is_in_millimetres_in_either_unit_system():
    assert shown(page("surge", **OLDER, units="imperial"))["surge_frequency"] == "283.9 Hz"
    assert shown(page("surge", **OLDER | {"nCoils": 14}))["surge_frequency"] == "141.9 Hz"


def test_an_error_in_an_older_link_has_the_name_that_was_used():
    assert list(errors("surge", **OLDER | {"wireD": "x"})) == ["wireD"]


def test_an_older_name_and_a_present_one_may_not_contradict_each_other():
    assert "more than once" in errors("surge", **OLDER, wire_diameter=4)["wireD"]
