import pytest
from pytest import approx

from tests.helpers import answer, checks, errors, results

# For the test of the docs: these bring out the results and checks that no example has.
FURTHER = [
    "wire_diameter=5&coil_diameter=35&active_coils=2.5",
    "wire_diameter=1&coil_diameter=8&free_length=30",
]
SLUG = "spring-constant"
COIL = {"wire_diameter": 2, "coil_diameter": 16, "active_coils": 6}
RATE = 79.3e9 * 0.002**4 / (8 * 0.016**3 * 6)
LEAF = {
    "spring_type": "leaf",
    "material": "spring-steel",
    "length": 1000,
    "width": 50,
    "thickness": 8,
}


@pytest.mark.parametrize(
    ("ends", "wires"), [("open", 7), ("open-ground", 7), ("closed", 9), ("closed-ground", 8)]
)
def test_solid_length_for_each_end_type(ends, wires):
    assert results(SLUG, **COIL, end_type=ends)["solid_length"] == approx(0.002 * wires)


def test_an_extension_spring_stores_the_work_against_its_initial_tension():
    found = results(SLUG, **COIL, spring_type="extension", initial_tension=10, force=50)
    assert found["energy"] == approx((10 + 50) / 2 * 40 / RATE)
    assert "solid_length" not in found


def test_an_extension_spring_stays_closed_below_its_initial_tension():
    closed = results(SLUG, **COIL, spring_type="extension", initial_tension=10, force=4)
    assert closed["deflection"] == closed["energy"] == 0
    assert closed["stress"] == results(SLUG, **COIL, force=10)["stress"]


def test_an_initial_tension_beyond_the_wires_strength_fails():
    found = checks(SLUG, **COIL, spring_type="extension", initial_tension=500)
    assert found["force"]["status"] == "fail"


@pytest.mark.parametrize(
    ("force", "status"), [(99, "pass"), (100, "warn"), (150, "warn"), (225, "fail")]
)
def test_the_force_is_held_against_the_safe_and_the_largest(force, status):
    assert checks(SLUG, **COIL, free_length=60, force=force)["force"]["status"] == status


def test_a_force_past_solid_fails_even_without_strength_data():
    found = checks(SLUG, **COIL, free_length=20, force=100, material="titanium")
    assert found["force"]["status"] == "fail"


def test_strength_is_never_extrapolated():
    thick = {"wire_diameter": 8, "coil_diameter": 60, "active_coils": 6, "force": 100}
    found = answer(SLUG, **thick)
    assert "max_force" not in found["results"]
    assert "0.1 mm to 6.5 mm" in " ".join(found["notes"])
    assert checks(SLUG, **thick)["force"]["made"] is False
    assert "max_force" in results(SLUG, **thick, tensile_strength=1500)


def test_a_leaf_takes_its_strength_from_the_user_and_states_the_share():
    assert "max_force" not in results(SLUG, **LEAF | {"material": "music-wire", "thickness": 2})
    found = answer(SLUG, **LEAF, tensile_strength=1000)
    section_modulus = 0.050 * 0.008**2 / 6
    assert found["results"]["max_force"]["value"] == approx(0.6 * 1000e6 * section_modulus / 1)
    assert "60 % of the tensile strength" in " ".join(found["notes"])


def test_a_centre_loaded_leaf_has_the_stress_of_a_simple_beam():
    found = results(SLUG, **LEAF, leaf_support="centre-loaded", force=400, tensile_strength=1000)
    section_modulus = 0.050 * 0.008**2 / 6
    assert found["stress"] == approx(400 * 1 / 4 / section_modulus)
    assert found["max_force"] == approx(4 * 600e6 * section_modulus)


def test_graduated_leaves_share_the_moment_equally():
    found = results(SLUG, **LEAF, full_leaves=0, graduated_leaves=4, force=100)
    assert found["stress"] == approx(100 * 1 / (4 * 0.050 * 0.008**2 / 6))


def test_a_leaf_bent_far_gets_a_warning():
    assert checks(SLUG, **LEAF, force=100)["small_deflection"]["status"] == "pass"
    assert checks(SLUG, **LEAF, force=400)["small_deflection"]["status"] == "warn"


def test_a_leaf_needs_a_whole_number_of_leaves_and_at_least_one():
    assert "full_leaves" in errors(SLUG, **LEAF, full_leaves=0)
    assert "whole" in errors(SLUG, **LEAF, full_leaves=1.5)["full_leaves"]


def test_a_custom_material_needs_only_the_modulus_of_its_kind_of_spring():
    assert list(errors(SLUG, **COIL, material="custom")) == ["shear_modulus"]
    assert list(errors(SLUG, **LEAF | {"material": "custom"})) == ["youngs_modulus"]


def test_inputs_of_another_kind_of_spring_are_ignored_and_the_answer_says_so():
    assert "free_length" in answer(SLUG, **LEAF, free_length="nonsense")["notes"][0]
