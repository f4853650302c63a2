"""A valve spring of 400 lbf/in: 140 lbf at 1.8 in, 380 lbf at 1.2 in, and solid at 1.05 in."""

import pytest
from pytest import approx

from tests.helpers import INCH, POUND_FORCE, answer, checks, errors, offers, page, results, shown

SLUG = "load-and-rate"
VALVE = {
    "units": "imperial",
    "force_1": 140,
    "length_1": 1.8,
    "force_2": 380,
    "travel": 0.6,
    "solid_length": 1.05,
}


@pytest.mark.parametrize(("shim", "seat", "room"), [(0.06, 164, 0.09), (-0.03, 128, 0.18)])
def test_a_shim_adds_the_same_to_both_loads_and_takes_its_thickness_from_the_room(shim, seat, room):
    found = results(SLUG, **VALVE, shim=shim)
    assert found["new_force_1"] == approx(seat * POUND_FORCE)
    assert found["new_force_2"] == approx((seat + 240) * POUND_FORCE)
    assert found["room"] == approx(0.15 * INCH)
    assert found["new_room"] == approx(room * INCH)


def test_the_spring_stays_the_same_one():
    plain = results(SLUG, **VALVE)
    shimmed = results(SLUG, **VALVE, shim=0.06)
    assert plain["free_length"] == approx(2.15 * INCH)
    assert plain["force_solid"] == approx(440 * POUND_FORCE)
    assert {name: shimmed[name] for name in plain} == plain


def test_the_shimmed_loads_are_the_answer():
    markup = page(SLUG, **VALVE, shim=0.06)
    assert list(shown(markup).items())[:2] == [
        ("new_force_1", "164.0 lbf"),
        ("new_force_2", "404.0 lbf"),
    ]


@pytest.mark.parametrize(
    ("shim", "status"),
    [(0, "pass"), (0.09, "pass"), (0.091, "warn"), (0.149, "warn"), (0.15, "fail"), (0.2, "fail")],
)
def test_the_room_is_held_against_a_tenth_of_the_travel(shim, status):
    found = checks(SLUG, **VALVE, shim=shim)["clearance"]
    assert found["status"] == status
    assert "0.09" in found["message"]  # the thickest shim: 0.15 less 0.06


def test_a_short_stroke_is_not_green_where_the_spring_check_fails_the_coil():
    """Ten coils of 2 mm wire are solid at 20 mm."""
    lengths = {"free_length": 40, "length_1": 21, "length_2": 20.3}
    coil = {"wire_diameter": 2, "coil_diameter": 20, "total_coils": 10}
    assert checks("compression-spring", **coil, **lengths)["clearance"]["status"] == "fail"
    assert checks(SLUG, rate=2.5, solid_length=20, **lengths)["clearance"]["status"] == "warn"


def test_a_force_past_solid_has_no_length():
    found = answer(SLUG, rate=20, free_length=50, force_2=500, solid_length=30)
    assert "length_2" not in found["results"]
    assert found["results"]["room"]["value"] == approx(-0.005)
    assert found["verdict"]["status"] == "fail"


def test_a_rate_alone_gives_what_the_shim_adds():
    found = answer(SLUG, rate=60, shim=1.5, solid_length=28)
    assert found["results"]["shim_force"]["value"] == approx(90)
    assert not found["checks"][0]["made"]


def test_springs_side_by_side_each_get_the_shim():
    found = results(SLUG, rate=20, springs=2, force_1=400, shim=2)
    assert found["new_force_1"] == approx(480)


def test_solving_gives_the_shim_for_a_seat_load():
    asked = offers(page(SLUG, **VALVE))["Find the shim for a seat load"]
    assert answer(SLUG, **asked, equals=160)["solved"]["value"] == approx(0.05 * INCH, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "name", "words"),
    [
        ({"shim": -0.4}, "shim", "No more than 0.35"),
        ({"shim": 1.5}, "shim", "thicker than length 2"),
        ({"solid_length": 2.2}, "solid_length", "under the free length"),
    ],
)
def test_what_cannot_be_fitted_is_refused(changes, name, words):
    assert words in errors(SLUG, **VALVE | changes)[name]


@pytest.mark.parametrize("lever", [{}, {"motion_ratio": 0.9}])
def test_a_sag_that_needs_preload_is_sent_to_ride_height(lever):
    assert "Ride height" in errors(SLUG, rate=20, force=2000, deflection=50, **lever)["deflection"]
