from math import pi, sqrt, tan

import pytest
from pytest import approx

from tests.helpers import checks, errors, example, offers, page, results, shown

# For the test of the docs: these bring out the results and checks that no example has.
FURTHER = [
    "rate=2&attached_mass=5&operating_frequency=20&base_amplitude=0.5",
    "rate=90&static_deflection=30&motion_ratio=3",
]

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


MOUNTS = {"rate": 40, "attached_mass": 200, "springs": 4, "operating_frequency": 25}


def test_a_failed_separation_far_above_resonance_offers_to_judge_the_isolation():
    words = "Judge it as a vibration mount"
    assert words not in offers(page(SLUG, **MOUNTS | {"operating_frequency": 5}))
    mended = offers(page(SLUG, **MOUNTS))[words]
    assert {name: c["status"] for name, c in checks(SLUG, **mended).items()} == {
        "isolation": "pass"
    }


@pytest.mark.parametrize("damping", [0, 0.02, 0.3])
@pytest.mark.parametrize("linkage", [{}, {"motion_ratio": 0.7, "tyre_rate": 900}])
def test_the_rate_and_the_sag_for_the_target_reach_it_exactly(damping, linkage):
    duty = {"purpose": "isolate", "target_isolation": 0.99, "damping_ratio": damping} | linkage
    found = results(SLUG, **MOUNTS, **duty)
    assert checks(SLUG, **MOUNTS, **duty)["isolation"]["status"] == "fail"
    for change in (
        {"rate": f"{found['required_rate']} N/m"},
        {"rate": "", "static_deflection": f"{found['required_deflection']} m"},
        {"operating_frequency": found["min_operating_frequency"]},
    ):
        assert results(SLUG, **MOUNTS | change, **duty)["isolation"] == approx(0.99)
        assert checks(SLUG, **MOUNTS | change, **duty)["isolation"]["status"] == "pass"


def test_a_mount_that_runs_below_resonance_is_said_to_amplify():
    slow = checks(SLUG, **MOUNTS | {"operating_frequency": 3}, purpose="isolate")["isolation"]
    assert (slow["status"], "amplifies" in slow["message"]) == ("fail", True)
    unknown = checks(SLUG, **MOUNTS | {"operating_frequency": ""}, purpose="isolate")
    assert unknown["isolation"]["made"] is False


def test_springs_on_a_lever_move_as_one_spring_with_its_share_of_the_mass():
    one = results(SLUG, **SPRING | {"attached_mass": "8 g"})
    four = results(
        SLUG, **SPRING | {"attached_mass": f"{8 * 4 * 0.36} g"}, springs=4, motion_ratio=0.6
    )
    for name in ("natural_frequency", "exact_frequency"):
        assert four[name] == approx(one[name])
    assert "exact_frequency" not in results(SLUG, **SPRING, tyre_rate=200)


def test_a_leverage_ratio_typed_as_the_motion_ratio_is_questioned():
    bike = {"rate": 90, "attached_mass": 110, "motion_ratio": 2.5}
    assert checks(SLUG, **bike)["motion_ratio"]["status"] == "warn"
    assert offers(page(SLUG, **bike))["Use a motion ratio of 0.4"]["motion_ratio"] == "0.4"
