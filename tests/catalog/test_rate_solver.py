import pytest
from pytest import approx

from tests.helpers import INCH, POUND_FORCE, answer, checks, errors, page, results, shown

# For the test of the docs: these bring out the results and checks that no example has.
FURTHER = [
    "solve_for=active_coils&rate=150&wire_diameter=5&coil_diameter=30&force=9",
    "solve_for=shear_modulus&rate=12&wire_diameter=2&coil_diameter=16&active_coils=6",
    "attached_mass=100&target_frequency=2&motion_ratio=3",
]

SLUG = "rate-solver"
WIRE = {"solve_for": "wire_diameter", "coil_diameter": 25, "active_coils": 20}
COILS = {"solve_for": "active_coils", "wire_diameter": 4, "coil_diameter": 30}


def test_it_offers_the_wire_sizes_on_either_side_with_their_rates():
    assert answer(SLUG, **WIRE, rate=45)["wire_sizes"] == [
        {"wire_diameter": approx(d), "rate": approx(79.3e9 * d**4 / (8 * 0.025**3 * 20))}
        for d in (0.006, 0.0063)
    ]


def test_the_offered_wires_keep_the_outer_diameter():
    size = answer(SLUG, **WIRE, rate=45, measured_at="outer")["wire_sizes"][0]
    assert size["wire_diameter"] == approx(0.005)
    assert size["rate"] == approx(79.3e9 * 0.005**4 / (8 * 0.020**3 * 20))


def test_imperial_offers_inch_sizes():
    found = answer(SLUG, **WIRE | {"coil_diameter": "25 mm"}, rate="45 N/mm", units="imperial")
    assert [size["wire_diameter"] / INCH for size in found["wire_sizes"]] == approx([0.225, 0.25])


def test_it_rounds_the_coils_to_a_quarter_turn():
    found = answer(SLUG, **COILS, rate=5, shear_modulus=73.1, end_type="open-ground")
    rate = 73.1e9 * 0.004**4 / (8 * 0.030**3 * 17.25)
    assert found["rounded"] == {"active_coils": 17.25, "total_coils": 18.25, "rate": approx(rate)}


def test_it_names_the_presets_nearest_to_a_measured_modulus():
    spring = {
        "solve_for": "shear_modulus",
        "wire_diameter": 2,
        "coil_diameter": 16,
        "active_coils": 6,
    }
    nearest = answer(SLUG, **spring, rate=44_000 * 2**4 / (8 * 16**3 * 6))["nearest_materials"]
    assert [each["material"] for each in nearest] == [
        "titanium",
        "phosphor-bronze",
        "beryllium-copper",
    ]
    assert checks(SLUG, **spring, rate=12)["material"]["status"] == "warn"


def test_a_mass_and_a_frequency_give_the_rate():
    query = {
        "solve_for": "active_coils",
        "units": "imperial",
        "wire_diameter": 0.5,
        "coil_diameter": 4,
    }
    markup = page(SLUG, **query, attached_mass=750, target_frequency=1.5)
    assert shown(markup)["rate"] == "172.6 lbf/in"
    found = results(SLUG, **query, rate=100, force=250)
    assert (found["rate"], found["deflection"]) == approx((100 * POUND_FORCE / INCH, 2.5 * INCH))


@pytest.mark.parametrize(
    ("given", "asked_for"),
    [
        ({}, "rate"),
        ({"attached_mass": 5}, "target_frequency"),
        ({"target_frequency": 5}, "attached_mass"),
        ({"rate": 5, "attached_mass": 5, "target_frequency": 5}, "rate"),
    ],
)
def test_the_target_is_given_in_exactly_one_way(given, asked_for):
    assert list(errors(SLUG, **COILS, **given)) == [asked_for]


@pytest.mark.parametrize(
    "query",
    [
        WIRE,
        WIRE | {"measured_at": "outer"},
        {"solve_for": "coil_diameter", "wire_diameter": 1, "active_coils": 20},
    ],
)
def test_a_rate_that_needs_a_coil_without_a_hole_is_refused(query):
    assert "fill the coil" in errors(SLUG, **query, rate=90_000)["rate"]


def test_without_dimensions_it_gives_the_rate_alone():
    assert results(SLUG, force=100, deflection=20) == approx({"rate": 5000, "deflection": 0.02})


def test_a_frequency_left_in_the_link_does_not_disturb_the_rate_of_a_coil():
    coil = {"wire_diameter": 5, "coil_diameter": 30, "active_coils": 7}
    assert results(SLUG, **coil, rate=1, attached_mass=5, target_frequency=2) == results(
        SLUG, **coil
    )


def test_inch_wire_is_offered_in_a_metric_design_on_request():
    def sizes(series):
        found = answer(SLUG, **WIRE, rate=45, wire_series=series)["wire_sizes"]
        return [size["wire_diameter"] * 1000 for size in found]

    assert sizes("inch") == approx([0.225 * 25.4, 6.35])
    assert sizes("both") == approx([0.225 * 25.4, 6, 6.3, 6.35])
    assert "0.25 in (6.35 mm)" in page(SLUG, **WIRE, rate=45, wire_series="inch")
