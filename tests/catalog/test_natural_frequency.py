from math import pi, sqrt, tan

from pytest import approx

from tests.helpers import checks, errors, example, page, results, shown

SLUG = "natural-frequency"
SPRING = example(SLUG)


def test_it_opens_on_the_worked_example():
    markup = page(SLUG)
    assert shown(markup)["natural_frequency"] == "25.40 Hz"
    assert shown(markup)["frequency_ratio"] == "5.081"
    assert 'class="verdict pass"' in markup


def test_the_exact_frequency_solves_the_wave_equation():
    found = results(SLUG, **SPRING | {"attached_mass": "5 g"})
    active_mass = found["spring_mass"] * 6 / 8
    beta = 2 * pi * found["exact_frequency"] / sqrt(found["rate"] / active_mass)
    assert beta < pi / 2
    assert beta * tan(beta) == approx(active_mass / 0.005)


def test_transmissibility_is_one_at_root_two_and_set_by_damping_at_resonance():
    f = results(SLUG, **SPRING)["natural_frequency"]
    at_root_two = results(SLUG, **SPRING | {"operating_frequency": f * sqrt(2)})
    resonant = results(SLUG, **SPRING | {"operating_frequency": f}, damping_ratio="10 %")
    assert at_root_two["transmissibility"] == approx(1)
    assert resonant["transmissibility"] == approx(sqrt(1 + 0.2**2) / 0.2)


def test_a_failed_separation_says_when_the_spring_isolates():
    near = checks(SLUG, **SPRING | {"operating_frequency": 30})["separation"]
    far = checks(SLUG, **SPRING | {"operating_frequency": 100})["separation"]
    assert near["status"] == far["status"] == "fail"
    assert "isolates" in far["message"]
    assert "isolates" not in near["message"]


def test_results_that_need_an_operating_frequency_are_left_out_without_one():
    found = results(SLUG, **SPRING | {"operating_frequency": ""})
    assert not {"frequency_ratio", "transmissibility"} & set(found)


def test_a_system_without_any_mass_is_refused():
    assert list(errors(SLUG, **SPRING | {"attached_mass": 0}, mass_factor=0)) == ["mass_factor"]


def test_undamped_resonance_is_refused():
    f = results(SLUG, **SPRING)["natural_frequency"]
    assert "damping_ratio" in errors(SLUG, **SPRING | {"operating_frequency": f}, damping_ratio=0)
