"""The bent bar against a frame of beam elements, and bars compared by their sections."""

from math import pi

import pytest
from pytest import approx

from tests.helpers import CLIENT, answer, checks, errors, offers, onward, page, results, shown
from tests.physics.frame import rate_and_stress

SLUG = "bar-spring"
STEEL = {"shear_modulus": 80, "youngs_modulus": 200, "density": 7800, "tensile_strength": 1500}
SIZES = ("bar_diameter", "bore", "length", "arm_length", "arm_true_length", "bush_span")
USUAL = (22, 0, 900, 250, 300, 800)


def bar(sizes=USUAL):
    return dict(zip(SIZES, sizes, strict=True)) | STEEL | {"loading": "anti-roll"}


@pytest.mark.parametrize(
    "sizes",
    [
        USUAL,
        (28, 20, 1000, 200, 200, 1000),
        (24, 0, 700, 180, 400, 650),
        (18, 0, 1100, 300, 310, 400),
        (30, 22, 800, 350, 350, 760),
    ],
)
def test_the_rate_and_stress_are_a_frames(sizes):
    rate, stress = rate_and_stress(*(size / 1000 for size in sizes), E=200e9, G=80e9)
    found = results(SLUG, **bar(sizes), force=1000)
    assert found["rate"] == approx(rate, rel=1e-6)
    assert found["roll_rate"] == approx(2 * rate)
    assert found["deflection"] == approx(1000 / rate)
    assert found["stress"] == approx(1000 * stress, rel=1e-6)
    assert found["max_force"] == approx(0.45 * 1500e6 / stress)


def test_without_the_bends_it_is_square_with_its_bushes_at_the_corners():
    square = bar((22, 0, 900, 250, 250, 900))
    plain = square | {"arm_true_length": "", "bush_span": ""}
    assert results(SLUG, **plain) == results(SLUG, **square)
    assert "square to the middle" in " ".join(answer(SLUG, **plain)["notes"])
    assert "square to the middle" not in " ".join(answer(SLUG, **square)["notes"])


def test_any_one_load_gives_the_others():
    found = results(SLUG, **bar(), force=1000)
    assert found["moment"] == approx(250)
    for name, unit in (("deflection", "m"), ("moment", "N·m"), ("angle", "rad")):
        assert results(SLUG, **bar(), **{name: f"{found[name]!r} {unit}"}) == approx(found)


def test_its_mass_counts_the_arms():
    assert results(SLUG, **bar())["spring_mass"] == approx(7800 * pi * 0.011**2 * 1.5)


def test_a_bar_that_passes_as_straight_can_fail_as_bent():
    wide = bar((24, 0, 700, 180, 400, 650)) | {"force": 5000}
    assert checks(SLUG, **wide)["static_strength"]["status"] == "fail"
    assert checks(SLUG, **wide | {"loading": "torsion"})["static_strength"]["status"] == "pass"


def test_in_roll_each_arm_takes_half_the_angle():
    found = [checks(SLUG, **bar(), angle=a)["small_deflection"]["status"] for a in (40, 41)]
    assert found == ["pass", "warn"]


def test_the_straight_bar_leads_to_the_bent_one():
    straight = bar() | {"loading": "torsion"}
    bent = offers(page(SLUG, **straight))["It is an anti-roll bar"]
    assert results(SLUG, **bent)["straight_rate"] == results(SLUG, **straight)["rate"]


def test_the_home_page_leads_to_the_bent_bar():
    assert "/bar-spring/?units=metric&amp;loading=anti-roll" in CLIENT.get("/").content.decode()


def test_its_rate_is_no_springs_rate_elsewhere():
    assert not onward(page(SLUG, **bar()))


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"arm_true_length": 200}, "arm_true_length"),
        ({"bush_span": 901}, "bush_span"),
        ({"arm_length": ""}, "arm_length"),
        ({"bore": "", "wall": 12}, "wall"),
        ({"bore": 10, "wall": 3}, "bore"),
        ({"compared_wall": 3}, "compared_diameter"),
        ({"compared_diameter": 20, "compared_wall": 11}, "compared_wall"),
    ],
)
def test_what_is_impossible_or_missing_is_named(change, name):
    assert list(errors(SLUG, **bar() | change)) == [name]


def test_a_wall_stands_for_the_bore():
    tube = bar() | {"force": 500}
    by_bore = results(SLUG, **tube | {"bore": 16})
    assert results(SLUG, **tube | {"bore": "", "wall": 3}) == approx(by_bore)
    assert results(SLUG, **tube | {"bore": 16, "wall": 3}) == approx(by_bore)
    assert results(SLUG, **tube | {"bore": "", "wall": 11}) == approx(results(SLUG, **tube))


def test_two_bars_compare_without_a_length_as_their_rates_do():
    tubes = {"bar_diameter": 28, "wall": 4, "compared_diameter": 26, "compared_wall": 5}
    found = answer(SLUG, **tubes)
    rates = [
        results(SLUG, **bar((*section, *USUAL[2:])))["rate"] for section in ((28, 20), (26, 16))
    ]
    assert found["results"]["stiffness_ratio"]["value"] == approx(rates[0] / rates[1])
    assert found["results"]["equivalent_diameter"]["value"] == approx((28**4 - 20**4) ** 0.25 / 1e3)
    assert found["verdict"]["status"] == "neutral"


def test_nearby_solid_sizes_are_listed():
    markup = page(SLUG, bar_diameter=20)
    assert shown(markup)["equivalent_diameter"] == "20 mm"
    assert "<td>22 mm</td><td>146.4 %</td>" in markup  # 1.1⁴
    assert "<td>1.125 in</td><td>160.2 %</td>" in page(SLUG, units="imperial", bar_diameter=1)
