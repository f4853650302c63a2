"""Worked by hand on one spring: 20 N/mm, 50 mm long."""

from itertools import combinations

import pytest
from pytest import approx

from tests.helpers import answer, checks, errors, page, results, shown

# For the test of the docs: these bring out the results and checks that no example has.
FURTHER = [
    "rate=4&motion_ratio=2",
    "spring_type=extension&rate=4&initial_tension=5&force=20",
    "rate=9&force=9&free_length=50&active_coils=8&new_rate=5&springs=2",
    "rate=9&length_1=30&length_2=20",
    "rate=9&free_length=50&length_1=30&solid_length=20",
]

SLUG = "load-and-rate"
TRUE = {
    "rate": 20,
    "force": 100,
    "deflection": 5,
    "free_length": 50,
    "force_1": 200,
    "length_1": 40,
    "force_2": 440,
    "length_2": 28,
}
TO_SI = {name: 1000 if name == "rate" else 1 if "force" in name else 1e-3 for name in TRUE}
RATE_FROM = [
    {"rate"},
    {"force", "deflection"},
    {"force_1", "length_1", "force_2", "length_2"},
    {"free_length", "force_1", "length_1"},
    {"free_length", "force_2", "length_2"},
]


def what_follows(given):
    known = set(given) | {"rate"}
    if known & {"force", "deflection"}:
        known |= {"force", "deflection"}
    points = [{f"force_{n}", f"length_{n}"} for n in "12"]
    if "free_length" in known or any(point <= known for point in points):
        known = known.union({"free_length"}, *(point for point in points if point & known))
    return known


@pytest.mark.parametrize("count", range(1, 9))
def test_any_set_of_readings_gives_all_that_follows_or_asks_for_more(count):
    for names in combinations(TRUE, count):
        query = {name: TRUE[name] for name in names}
        if any(enough <= set(names) for enough in RATE_FROM):
            found = {name: value for name, value in results(SLUG, **query).items() if name in TRUE}
            assert found == approx({name: TRUE[name] * TO_SI[name] for name in what_follows(names)})
        else:
            assert set(errors(SLUG, **query)).isdisjoint(names)


def test_the_main_result_is_the_one_that_was_not_given():
    open_load = page(SLUG, rate=20, force_1=200, length_1=40, length_2=28)
    assert next(iter(shown(open_load).items())) == ("force_2", "440.0 N")
    assert open_load.count('data-result="force_2"') == 1
    assert next(iter(shown(page(SLUG, force=100, deflection=5)))) == "rate"
    assert next(iter(shown(page(SLUG, rate=20, stacked_rate=30)))) == "system_rate"


def test_energy_travel_and_change_of_force():
    found = results(SLUG, **TRUE)
    assert (found["energy"], found["travel"]) == approx((440 * 0.022 / 2, 0.012))
    lengths = answer(SLUG, rate=20, length_1=40, length_2=28)
    assert lengths["results"]["force_change"]["value"] == approx(240)
    assert "The free length, or a force" in lengths["notes"][0]


def test_loads_on_an_arrangement_give_the_rate_of_one_spring():
    # Two stacks of 20 on 30 N/mm have 2 × 12.
    found = results(SLUG, force=240, deflection=10, springs=2, stacked_rate=30)
    assert (found["rate"], found["system_rate"]) == approx((20e3, 24e3))
    assert "softer" in errors(SLUG, force=240, deflection=10, stacked_rate=24)["stacked_rate"]


@pytest.mark.parametrize("name", TRUE)
def test_one_wrong_reading_is_refused_and_named(name):
    (message,) = errors(SLUG, **TRUE | {name: TRUE[name] * 1.04}).values()
    assert name.replace("_", " ") in message


def test_readings_rounded_to_three_figures_agree():
    assert results(SLUG, rate=23.6, force=100, deflection=4.23)["rate"] == 23600


@pytest.mark.parametrize(
    ("query", "name", "words"),
    [
        ({"force_1": 1, "length_1": 30, "force_2": 2, "length_2": 30}, "length_2", "pushes harder"),
        ({"free_length": 30, "force_1": 5, "length_1": 35}, "length_1", "pushes harder"),
        ({"force": 0, "deflection": 5}, "deflection", "pushes harder"),
        ({"rate": 20, "force_1": 20, "length_1": 30, "length_2": 32}, "length_2", "loose"),
        ({"rate": 20, "free_length": 50, "force_2": 1000}, "force_2", "only 50 mm"),
        ({"rate": 20, "free_length": 50, "deflection": 60}, "deflection", "only 50 mm"),
        ({"rate": 20, "new_rate": 30}, "active_coils", "before the cut"),
        ({"rate": 20, "active_coils": 6, "new_rate": 900}, "new_rate", "Check its unit"),
        (
            {"rate": 20, "active_coils": 6, "new_active_coils": 4, "new_rate": 25},
            "new_rate",
            "30.00",
        ),
    ],
)
def test_what_no_spring_does_is_refused(query, name, words):
    assert words in errors(SLUG, **query)[name]


def test_cutting_keeps_rate_times_coils():
    for count in ({"active_coils": 8}, {"total_coils": 10}):
        by_count = results(SLUG, rate=30, new_active_coils=6, springs=2, **count)
        assert (by_count["new_rate"], by_count["new_system_rate"]) == approx((40e3, 80e3))
        by_rate = results(SLUG, force=60, deflection=2, new_rate=40, **count)
        assert (by_rate["new_active_coils"], by_rate["coils_to_cut"]) == approx((6, 2))
        assert results(SLUG, new_active_coils=6, new_rate=40, **count)["rate"] == approx(30e3)
        assert results(SLUG, new_active_coils=6, **count)["rate_ratio"] == approx(4 / 3)


def test_no_cut_softens_a_spring():
    softer = {"rate": 30, "active_coils": 8, "new_rate": 20}
    assert checks(SLUG, **softer)["cutting"]["status"] == "warn"
    assert "coils_to_cut" not in results(SLUG, **softer)
