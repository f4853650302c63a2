"""Each calculator answers from whatever is known."""

from math import pi, sqrt

import pytest
from pytest import approx

from calculators.catalog import CALCULATORS
from tests.helpers import (
    answer,
    checks,
    errors,
    example_with_material,
    onward,
    page,
    results,
    shown,
)

pytestmark = pytest.mark.django_db
G = 81.7e9
STEEL = {"shear_modulus": 81.7}
LISTING = STEEL | {
    "wire_diameter": 0.6,
    "coil_diameter": 4,
    "measured_at": "outer",
    "free_length": 10,
}
SHEET = {
    "rate": 60,
    "preload": 280,
    "moving_mass": 0.2,
    "motion": "harmonic",
    "lift": 10,
    "duration": 140,
}


@pytest.mark.parametrize(
    "slug", [slug for slug, each in CALCULATORS.items() if "spring_index" in each.form.base_fields]
)
def test_an_index_stands_for_the_coil_diameter(slug):
    query = example_with_material(slug)
    if slug == "rate-solver":
        query = {"wire_diameter": 2, "coil_diameter": 16, "solve_for": "active_coils", "rate": 4}
    index = float(query["coil_diameter"]) / float(query["wire_diameter"])
    by_index = query | {"coil_diameter": "", "spring_index": index}
    assert results(slug, **by_index) == approx(results(slug, **query))
    assert (
        "the two diameters give" in errors(slug, **query, spring_index=index * 1.1)["spring_index"]
    )
    for carried in onward(page(slug, **by_index)).values():
        if "wire_diameter" in carried:
            assert float(carried["coil_diameter"]) == approx(float(query["coil_diameter"]))


def test_the_rate_solver_finds_the_wire_at_an_index():
    found = results(
        "rate-solver", **STEEL, solve_for="wire_diameter", rate=5, spring_index=8, active_coils=10
    )
    d, D = found["wire_diameter"], found["mean_diameter"]
    assert (G * d**4 / (8 * D**3 * 10), D / d) == approx((5000, 8))


@pytest.mark.parametrize("slug", ["spring-constant", "compression-spring"])
def test_a_listing_gets_its_stress_its_safe_force_and_a_range_of_rates(slug):
    force = "force" if slug == "spring-constant" else "force_2"
    query = LISTING | {force: 5}
    found, counted = results(slug, **query), results(slug, **query, active_coils=4)
    for name in (force.replace("force", "stress"), "safe_force", "rated_force"):
        assert found[name] == approx(counted[name])
    assert "rate" not in found
    for gap, end in ((0.023, "low"), (0.043, "high")):
        coils = (10 - 1.2) / (0.6 + gap * 3.4**2 / 0.6)
        assert found[f"rate_{end}"] == approx(G * 0.6e-3**4 / (8 * 3.4e-3**3 * coils))
    markup = page(slug, **query)
    assert "4.0 to 5.5 N/mm" in markup
    assert 'class="verdict neutral"' in markup
    assert "fail" in {check["status"] for check in checks(slug, **query | {force: 60}).values()}


def test_without_a_count_the_page_says_what_it_would_bring():
    query = {"wire_diameter": 2, "coil_diameter": 16, "attached_mass": 1}
    markup = page("spring-constant", **query)
    assert "safe_force" in shown(markup)
    assert "The count of coils would add the rate" in markup
    assert "natural_frequency" not in shown(markup)
    assert list(errors("spring-constant", **query | {"material": "custom"} | STEEL)) == [
        "active_coils"
    ]
    assert list(errors("compression-spring", **LISTING, length_2=8)) == ["active_coils"]
    assert list(errors("spring-constant", **LISTING | {"free_length": 1.3})) == ["free_length"]


def test_a_rate_gives_the_spring_checks_count():
    coils = G * 0.6e-3**4 / (8 * 3.4e-3**3 * 4000)
    assert results("compression-spring", **LISTING, rate=4)["solid_length"] == approx(
        (coils + 2) * 0.6e-3
    )
    assert float(
        onward(page("compression-spring", **LISTING, rate=4))["surge"]["active_coils"]
    ) == approx(coils)
    assert (
        "5 active coils give"
        in errors("compression-spring", **LISTING, rate=4, active_coils=5)["rate"]
    )


@pytest.mark.parametrize("measured", ["inside", "over"])
def test_a_rate_gives_an_extension_springs_count_and_with_its_length_the_hooks(measured):
    query = STEEL | {
        "wire_diameter": 2,
        "coil_diameter": 16,
        "rate": 2,
        "hook_coils": 0.5,
        "length_measured": measured,
    }
    coils = G * 2e-3**4 / (8 * 16e-3**3 * 2000) - 0.5
    assert results("extension-spring", **query)["body_coils"] == approx(coils)
    found = results("extension-spring", **query, free_length=80)
    assert (found["rate"], found["free_length"], found["body_coils"]) == approx((2000, 0.08, coils))
    assert "need" in errors("extension-spring", **query, free_length=30)["free_length"]


def test_a_torsion_springs_length_gives_its_coils():
    query = {"wire_diameter": 2, "coil_diameter": 18, "coil_gap": 0.5, "angle_2": 90}
    by_length = results("torsion-spring", **query, body_length=2 * 11 + 0.5 * 10)
    counted = results("torsion-spring", **query, body_coils=10)
    del counted["leg_angle"]  # a length is too rough for the part of a turn
    assert by_length == approx(counted)
    assert list(errors("torsion-spring", **query, body_length=2)) == ["body_length"]
    assert list(errors("torsion-spring", **query, body_length=40, body_coils=10)) == ["body_length"]


def test_without_a_surge_frequency_float_can_fail_but_never_pass():
    """A harmonic cam slows hardest at its nose: y″ = −(h/2)(2π/β)²."""
    slowing = 0.005 * (360 / 140) ** 2
    rpm = sqrt((280 + 600) / (0.2 * slowing)) * 30 / pi
    fast, slow = (answer("surge-response", **SHEET, speed=speed) for speed in (4000, 100))
    assert fast["results"]["float_speed_rpm"]["value"] == approx(rpm, rel=1e-4)
    needed = 0.2 * slowing * (4000 * pi / 30) ** 2 - 600
    assert fast["results"]["required_preload"]["value"] == approx(needed, rel=1e-4)
    verdicts = [
        (found["checks"][0]["status"], found["checks"][0]["made"]) for found in (fast, slow)
    ]
    assert verdicts == [("fail", True), ("warn", False)]
    assert "Find what passes" not in page("surge-response", **SHEET, speed=4000)
    assert "Surge makes it float sooner" in page("surge-response", **SHEET, speed=100)
    assert list(errors("surge-response", **SHEET | {"moving_mass": 0}, speed=100)) == [
        "measured_frequency"
    ]
