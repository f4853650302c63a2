from pytest import approx

from tests.helpers import COIL, answer, errors, results

SLUG = "critical-frequency"
DIAMETERS = {"wire_diameter": 5, "coil_diameter": 30}


def test_it_needs_a_rate_or_a_coil_count():
    assert "total coils or the rate" in errors(SLUG, **DIAMETERS)["active_coils"]


def test_a_rate_and_a_count_must_agree():
    assert "32.78 N/mm" in errors(SLUG, **COIL, rate=50)["rate"]
    assert results(SLUG, **COIL, rate=32.78)["critical_frequency"] == approx(283.881)


def test_a_rate_that_no_coil_count_gives_is_refused():
    assert "active coils would be" in errors(SLUG, **DIAMETERS, rate=32779)["rate"]


def test_it_gives_both_ends_of_the_15_to_20_times_rule():
    assert "18.93 Hz and 14.19 Hz" in " ".join(answer(SLUG, **COIL)["notes"])


def test_the_stable_length_is_left_out_unless_both_moduli_are_of_one_material():
    custom = {"material": "custom", "shear_modulus": 44, "density": 4430}
    assert "stable_free_length" not in results(SLUG, **COIL, **custom)
    assert "stable_free_length" not in results(SLUG, **COIL, shear_modulus=44)
    assert "stable_free_length" in results(SLUG, **COIL, **custom, youngs_modulus=114)
