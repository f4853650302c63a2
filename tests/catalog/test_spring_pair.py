"""Two springs, against the spring check of each and against a chain of masses."""

import html
import re
from math import pi

import numpy as np
import pytest
from pytest import approx

from tests.helpers import (
    answer,
    checks,
    errors,
    example,
    fragment,
    offers,
    page,
    permanent_link,
    results,
    split,
    state,
)

SLUG, CHECK = "spring-pair", "compression-spring"
OUTER = {"wire_diameter": 4, "coil_diameter": 28, "active_coils": 5, "free_length": 50}
INNER = {"wire_diameter": 2.8, "coil_diameter": 20, "active_coils": 7, "free_length": 46}
STEEL = {"material": "chrome-silicon"}


def second(spring):
    return {f"second_{name}": value for name, value in spring.items()}


DUAL = OUTER | second(INNER) | STEEL
COILOVER = {"joined": "stacked", "rate": 80, "free_length": 200, "solid_length": 90} | second(
    {"rate": 20, "free_length": 80, "solid_length": 30}
)
FURTHER = [
    "joined=stacked&wire_diameter=4&coil_diameter=28&active_coils=5&free_length=50"
    "&second_wire_diameter=3&second_coil_diameter=28&second_active_coils=4",
    "wire_diameter=4&coil_diameter=28&active_coils=5&free_length=50&second_rate=5",
]


def statuses(slug, **query):
    return {n: c["status"] if c["made"] else "not made" for n, c in checks(slug, **query).items()}


def rate_of(spring):
    d, D, Na, _ = spring.values()
    return 77.2e3 * d**4 / (8 * D**3 * Na)


@pytest.mark.parametrize("step", [-1.5, 0, 2, 4, 7])
@pytest.mark.parametrize("length", [49, 45, 33])
def test_nested_forces_add_up_and_a_force_gives_its_length_back(step, length):
    found = results(SLUG, **DUAL, seat_step=step, length_2=length)
    outer, inner = rate_of(OUTER) * (50 - length), rate_of(INNER) * max(46 + step - length, 0)
    assert (found["first_force_2"], found["second_force_2"]) == approx((outer, inner))
    assert found["force_2"] == approx(outer + inner)
    assert found["solid_length"] * 1000 == approx(max(28, 25.2 + step))
    assert ("knee_force" in found) == (step != 4)
    assert results(SLUG, **DUAL, seat_step=step, force_2=outer + inner) == approx(found)


@pytest.mark.parametrize("force", [0, 500, 1000, 3000, 8800])
def test_stacked_lengths_add_up_and_a_length_gives_its_force_back(force):
    found, length = (
        results(SLUG, **COILOVER, force_2=force),
        200 - force / 80 + max(30, 80 - force / 20),
    )
    assert found["length_2"] * 1000 == approx(length)
    assert (found["knee_force"], found["force_solid"]) == approx((1000, 8800))
    assert results(SLUG, **COILOVER, length_2=length) == approx(found)


def test_either_spring_of_a_stack_may_be_the_tender():
    swapped = {"joined": "stacked", "rate": 20, "free_length": 80, "solid_length": 30}
    swapped |= second({"rate": 80, "free_length": 200, "solid_length": 90})
    for springs in (COILOVER, swapped):
        assert results(SLUG, **springs, force_2=3000)["length_2"] == approx(0.1925)
        assert statuses(SLUG, **springs, force_2=3000) == {"clearance": "pass"}
        assert statuses(SLUG, **springs, force_2=9000) == {"clearance": "fail"}
        assert "length_2" not in results(SLUG, **springs, force_2=9000)


SPRINGS = [
    OUTER | STEEL | {"force_1": 150, "force_2": 380, "operating_frequency": 20},
    OUTER | STEEL | {"force_1": 150, "force_2": 600, "operating_frequency": 40, "set_removed": 1},
    OUTER | {"material": "titanium", "force_1": 20, "force_2": 90, "temperature": 120},
    {"wire_diameter": 1, "coil_diameter": 8, "active_coils": 20, "free_length": 65}
    | {"material": "stainless-302", "force_1": 5, "force_2": 18, "operating_frequency": 5},
]
NEXT_TO_NOTHING = [
    {"second_rate": 1e-6},
    {"joined": "stacked"} | second({"rate": 1e-6, "free_length": 10, "solid_length": 2}),
]


@pytest.mark.parametrize("other", NEXT_TO_NOTHING, ids=["nested", "stacked"])
@pytest.mark.parametrize("spring", SPRINGS)
def test_beside_a_spring_of_next_to_no_rate_it_is_the_spring_check(spring, other):
    alone, paired = results(CHECK, **spring), results(SLUG, **spring, **other)
    for name in (
        "rate",
        "stress_1",
        "stress_2",
        "surge_frequency",
        "static_safety",
        "fatigue_safety",
    ):
        assert paired.get(name, 0) == approx(alone.get(name, 0), rel=1e-5), name
    found = statuses(SLUG, **spring, **other)
    assert found.pop("other_spring") == found.pop("fit", "not made") == "not made"
    assert found == statuses(CHECK, **spring)


def test_the_worse_spring_decides_and_is_named():
    weak = {"second_tensile_strength": 500, "length_1": 42, "length_2": 32}
    found = checks(SLUG, **DUAL, **weak)["static_strength"]
    assert found["status"] == "fail"
    assert found["message"].startswith("Second spring")
    assert "First" not in found["message"]
    alone = results(CHECK, **INNER, **STEEL, tensile_strength=500, length_2=32)
    assert results(SLUG, **DUAL, **weak)["static_safety"] == approx(alone["static_safety"])


def test_of_two_passes_the_nearer_one_is_told():
    for strength, nearer in ((1800, "First"), (1400, "Second")):
        found = checks(SLUG, **DUAL, length_2=36, seat_step=4, second_tensile_strength=strength)
        assert re.findall(r"(\w+) spring:", found["static_strength"]["message"]) == [nearer]


def test_a_spring_is_judged_at_solid_only_as_far_as_the_other_lets_it_go():
    inner = INNER | {"active_coils": 3}
    assert statuses(CHECK, **inner, **STEEL)["stress_at_solid"] == "warn"
    stopped = OUTER | {"active_coils": 7} | second(inner) | STEEL
    assert statuses(SLUG, **stopped)["stress_at_solid"] == "pass"


def test_a_spring_that_never_touches_at_work_does_not_spoil_the_verdict():
    found = answer(SLUG, **DUAL, force_1=20, force_2=60)
    assert {c["name"] for c in found["checks"] if not c["made"]} == {"separation"}
    assert any("second spring is loose" in note for note in found["notes"])


@pytest.mark.parametrize(
    ("mean", "status"), [(21.1, "pass"), (21.2, "warn"), (21.6, "warn"), (21.8, "fail")]
)
def test_the_fit_has_three_steps_whichever_spring_is_outside(mean, status):
    inner = INNER | {"coil_diameter": mean}
    for springs in (OUTER | second(inner), inner | second(OUTER)):
        assert statuses(SLUG, **springs)["fit"] == status
        assert results(SLUG, **springs)["radial_clearance"] * 1000 == approx(
            (21.2 - mean) / 2, abs=1e-9
        )


def test_an_inner_spring_that_the_outer_holds_only_warns_of_buckling():
    slender = {"wire_diameter": 1, "coil_diameter": 6, "active_coils": 20, "free_length": 50}
    assert statuses(CHECK, **slender, length_2=33)["buckling"] == "fail"
    assert statuses(SLUG, **OUTER, **second(slender), length_2=33)["buckling"] == "warn"


SOFT = {"wire_diameter": 2.5, "coil_diameter": 28, "active_coils": 3, "free_length": 30}
STACK = {"joined": "stacked"} | OUTER | second(SOFT) | STEEL


def test_a_stack_surges_as_a_chain_of_masses_does():
    links, stiffness, masses, joint = 200, [], [], 0
    for spring in (OUTER, SOFT):
        d, D, Na, _ = spring.values()
        turn = 7850 * pi**2 * d**2 * D / 4e9
        stiffness += [1000 * rate_of(spring) * links] * links
        masses += [turn * Na / links] * links
        joint += turn
    k, m = np.array(stiffness), (np.array(masses[1:]) + masses[:-1]) / 2
    m[links - 1] += joint
    matrix = np.diag(k[1:] + k[:-1]) - np.diag(k[1:-1], 1) - np.diag(k[1:-1], -1)
    lowest = np.linalg.eigvalsh(matrix / np.sqrt(np.outer(m, m)))[0] ** 0.5 / (2 * pi)
    assert results(SLUG, **STACK)["stack_surge_frequency"] == approx(lowest, rel=1e-4)


def test_a_stack_is_not_passed_for_what_each_spring_passes_alone():
    duty = {"force_1": 20, "force_2": 200, "operating_frequency": 20}
    assert statuses(CHECK, **OUTER, **STEEL, **duty)["separation"] == "pass"
    flexing = statuses(SLUG, **STACK, **duty)
    assert (flexing["separation"], flexing["buckling"]) == ("fail", "not made")
    assert statuses(SLUG, **STACK, **duty, guide="rod")["buckling"] == "pass"
    closed = statuses(SLUG, **STACK, **duty | {"force_1": 150})
    assert (closed["separation"], closed["buckling"], closed["clearance"]) == ("pass",) * 3


def test_a_closed_tender_takes_no_further_stress():
    at_solid = results(CHECK, **SOFT, **STEEL)["stress_solid"]
    assert results(SLUG, **STACK, force_2=300)["second_stress_2"] == approx(at_solid)


def test_the_second_takes_the_firsts_material_ends_and_length_unless_it_has_its_own():
    first = {"shear_modulus": 70, "end_type": "open", "measured_at": "outer"}
    inner = {"wire_diameter": 2.8, "coil_diameter": 20, "total_coils": 7}
    for own, alone in (
        ({}, first | STEEL),
        ({"material": "stainless-302"}, first | {"shear_modulus": "", "material": "stainless-302"}),
        (
            {"end_type": "closed", "measured_at": "mean"},
            {"shear_modulus": 70, "end_type": "closed"} | STEEL,
        ),
        ({"coil_diameter": "17 ID"}, first | STEEL | {"coil_diameter": 17, "measured_at": "inner"}),
    ):
        paired = results(SLUG, **OUTER, **STEEL, **first, **second(inner | own), length_2=40)
        found = results(CHECK, **inner | alone, free_length=50, length_2=40)
        assert paired["second_stress_2"] == approx(found["stress_2"])


def test_a_second_coil_has_the_material_though_the_first_is_only_a_rate():
    found = results(SLUG, rate=20, free_length=50, **second(INNER), **STEEL)
    assert found["second_rate"] == approx(1000 * rate_of(INNER))


@pytest.mark.parametrize(
    ("query", "name"),
    [
        (DUAL | {"second_coil_diameter": 2}, "second_coil_diameter"),
        (DUAL | {"second_free_length": 20}, "second_free_length"),
        (DUAL | {"second_free_length": "", "second_active_coils": 30}, "second_free_length"),
        (DUAL | {"second_free_length": 27}, "second_free_length"),
        (DUAL | {"second_active_coils": ""}, "second_active_coils"),
        (DUAL | {"second_active_coils": "7 total"}, "second_active_coils"),
        (DUAL | {"second_material": "cheese"}, "second_material"),
        (DUAL | {"material": "cheese"}, "material"),
        (DUAL | {"second_material": "custom"}, "second_shear_modulus"),
        (DUAL | {"free_length": ""}, "free_length"),
        (DUAL | {"length_1": 51}, "length_1"),
        ({"rate": 5, "second_rate": 3, "length_1": 20}, "free_length"),
        ({"rate": 5, "second_rate": 3, "second_free_length": 20}, "free_length"),
        (COILOVER | {"second_solid_length": 80}, "second_solid_length"),
        (COILOVER | {"second_solid_length": "", "force_2": 3000}, "second_solid_length"),
    ],
)
def test_what_is_impossible_or_missing_is_named(query, name):
    assert list(errors(SLUG, **query)) == [name]


def test_a_listing_fills_the_spring_that_it_was_typed_into():
    (filled, *_) = offers(page(SLUG, **DUAL | {"second_wire_diameter": "2x18x45"})).values()
    assert (filled["wire_diameter"], filled["second_wire_diameter"]) == ("4", "2 mm")
    assert (filled.get("measured_at", "mean"), filled["second_measured_at"]) == ("mean", "outer")


def continued(markup):
    rows = re.findall(r'aria-label="Continue the \w+ spring in".*?<a href="([^"]*)"', markup, re.S)
    return [split(html.unescape(address)) for address in rows]


def test_each_spring_continues_with_its_own_forces():
    query = DUAL | {"seat_step": 2, "length_1": 42, "length_2": 32, "second_material": "music-wire"}
    paired = results(SLUG, **query)
    for prefix, (slug, inputs) in zip(("", "second_"), continued(page(SLUG, **query)), strict=True):
        assert results(slug, **inputs)["stress_2"] == approx(paired[f"{prefix}stress_2"], rel=1e-5)


def test_a_force_that_rests_on_the_other_springs_example_stays_an_examples():
    (_, first), (_, other) = continued(
        page(SLUG, **DUAL, force_2=400, example="second_wire_diameter")
    )
    assert first["example"] == "force_2"
    assert set(other["example"].split(",")) == {"wire_diameter", "force_2"}


@pytest.mark.parametrize("own", [{}, {"second_material": "stainless-302"}])
def test_a_permanent_link_pins_each_springs_own_values(own):
    query = example(SLUG) | own
    _, pinned = permanent_link(page(SLUG, **query))
    assert pinned["second_tensile_strength"] != pinned["tensile_strength"]
    assert results(SLUG, **pinned) == approx(results(SLUG, **query))


def test_an_override_goes_only_with_its_own_material():
    query = DUAL | {
        "shear_modulus": 70,
        "second_material": "music-wire",
        "second_shear_modulus": 60,
    }
    previous = state(fragment(SLUG, **query))["previous"]
    for choice in ("material", "second_material"):
        after = state(fragment(SLUG, **query | {choice: "hard-drawn"}, previous=previous))
        assert after["rewritten"] == {choice.replace("material", "shear_modulus"): ""}


def test_an_input_that_both_springs_share_is_solved_for_both():
    both = {name: value for name, value in DUAL.items() if name != "second_free_length"}
    found = answer(SLUG, **both, length_2=40, vary="free_length", until="force_2", equals=500)
    assert found["solved"]["value"] * 1000 == approx(
        40 + 500 / (rate_of(OUTER) + rate_of(INNER)), rel=1e-5
    )
