"""Worked by hand on one suspension.

Two springs of 20 N/mm at a ratio of 0.5 make a wheel rate of 10 N/mm. Their preload of 20 mm bears
2 × 400 N × 0.5 = 400 N at the wheel. So 1000 N sag it by 60 mm, and 600 N by 20 mm.
"""

from itertools import combinations
from math import pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.helpers import answer, checks, errors, offers, onward, page, results

SLUG = "ride-height"
# For the test of the docs: these bring out the results and checks that no example has.
FURTHER = [
    "rate=4&motion_ratio=2&force=900&unladen_force=500&target_sag=30&target_unladen_sag=10",
]
LEVER = {"springs": 2, "motion_ratio": 0.5}
TRUE = {"rate": 20, "force": 1000, "preload_length": 20, "sag": 60}
IN_SI = {"rate": 20e3, "force": 1000, "preload_length": 0.02, "sag": 0.06}
FITTED = LEVER | {"rate": 20, "force": 1000, "preload_length": 20}
MEASURED = LEVER | {"rate": 20, "sag": 60, "unladen_sag": 20}


def headline(**query):
    markup = page(SLUG, **query).replace("\u00a0", " ")
    main = markup[markup.index('<div class="main">') :]
    return tuple(main.split(tag)[0].rpartition(">")[2] for tag in ("</dt>", "</dd>"))


def status(name, **query):
    return checks(SLUG, **query)[name]["status"]


@pytest.mark.parametrize("names", [*combinations(TRUE, 3), tuple(TRUE)])
def test_any_three_give_the_fourth(names):
    found = results(SLUG, **LEVER, wheel_travel=200, **{name: TRUE[name] for name in names})
    assert {name: found[name] for name in TRUE} == approx(IN_SI)
    assert found["system_rate"] == approx(10e3)
    assert found["preload_force"] == approx(400)
    assert found["sag_share"] == approx(0.3)
    assert found["natural_frequency"] == approx(sqrt(10e3 * 9.80665 / 1000) / (2 * pi))


def test_two_loads_with_their_sags_give_the_rate_and_the_preload():
    found = results(SLUG, **LEVER, force=1000, sag=60, unladen_force=600, unladen_sag=20)
    assert {name: found[name] for name in TRUE} == approx(IN_SI)


def test_the_unladen_load_and_sag_give_each_other():
    assert results(SLUG, **FITTED, unladen_force=600)["unladen_sag"] == approx(0.02)
    assert results(SLUG, **FITTED, unladen_sag=20)["unladen_force"] == approx(600)
    assert results(SLUG, **FITTED, unladen_force=300)["unladen_sag"] == 0


def test_a_load_alone_takes_no_preload_and_says_so():
    found = answer(SLUG, **LEVER, rate=20, force=1000)
    assert found["results"]["sag"]["value"] == approx(0.1)
    assert "taken as 0" in " ".join(found["notes"])
    assert "preload_length" not in results(SLUG, **MEASURED)


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ({"sag": 80, "target_sag": 70}, ("For the target sag", "Add 10 mm of spacer")),
        ({"sag": 65, "target_sag": 70}, ("For the target sag", "Take out 5 mm of spacer")),
        ({"sag": 70, "target_sag": 70}, ("For the target sag", "Leave it as it is")),
        (
            {"sag": 0, "target_sag": 30},
            ("For the target sag", "Take out at least 30 mm of spacer"),
        ),
        (
            MEASURED | {"target_sag": 50, "target_unladen_sag": 12},
            ("For the target sag, on each spring", "Add 5 mm of preload"),
        ),
        (
            MEASURED | {"target_sag": 50, "target_unladen_sag": 18},
            ("No preload will do", "You need a rate of 25 N/mm"),
        ),
        (
            {"sag": 60, "unladen_sag": 20, "target_sag": 50, "target_unladen_sag": 18},
            ("No spacer will do", "You need a spring 25 % stiffer"),
        ),
        (
            {"rate": 20, "sag": 60, "unladen_sag": 0, "target_sag": 50, "target_unladen_sag": 10},
            ("No spacer will do", "You need 30 N/mm or more"),
        ),
        (
            LEVER | {"force": 1000, "wheel_travel": 200, "target_share": "25 %"},
            ("For the target sag", "You need a rate of 40 N/mm"),
        ),
        (FITTED | {"target_sag": 160}, ("No preload will do", "You need a rate of 10 N/mm")),
        (FITTED | {"shim": 4}, ("After the change", "It rises by 8 mm")),
        (FITTED | {"new_rate": 16}, ("After the change", "It drops by 25 mm")),
        (
            {"motion_ratio": 0.6, "loaded_pitch": 30, "lower_by": 25},
            ("To lower it by 25 mm", "Cut off 0.5 of a coil"),
        ),
    ],
)
def test_it_answers_in_the_owners_words(query, words):
    assert headline(**query) == words


@given(
    load=st.floats(700, 3000),
    preload=st.floats(0, 80),
    target=st.floats(25, 65),
    share=st.floats(0.1, 0.9),
)
def test_following_the_advice_meets_the_targets(load, preload, target, share):
    fitted = FITTED | {"force": load, "preload_length": preload}
    one = results(SLUG, **fitted, target_sag=target)
    for change in (
        {"shim": f"{one['required_shim']:.9f} m"},
        {"new_rate": one["required_rate"] / 1e3},
    ):
        assert results(SLUG, **fitted, **change)["new_sag"] == approx(target / 1e3, rel=1e-4)

    loads = {"force": load, "unladen_force": 600}
    both = results(SLUG, **LEVER, **loads, target_sag=target, target_unladen_sag=share * target)
    new = {
        "rate": both["required_rate"] / 1e3,
        "preload_length": f"{both['required_preload']:.9f} m",
    }
    found = results(SLUG, **LEVER, **loads, **new)
    assert [found["sag"], found["unladen_sag"]] == approx(
        [target / 1e3, share * target / 1e3], rel=1e-4
    )


def test_a_known_load_sees_through_a_stop():
    # 300 N are 100 N short of the preload. The two targets are 35 mm apart for 700 N.
    found = results(SLUG, **FITTED, unladen_force=300, target_sag=50, target_unladen_sag=15)
    assert found["required_rate"] == approx(700 / 0.035 / 0.5)


@pytest.mark.parametrize(
    ("change", "height", "sag"),
    [
        ({"shim": 5}, 10, 50),
        ({"shim": -5}, -10, 70),
        ({"shim": 40}, 60, 0),
        ({"new_rate": 25}, 20, 40),
        ({"new_rate": 25, "shim": -10}, 0, 60),
        ({"coils_cut": 0.5, "loaded_pitch": 30}, -30, 90),
        ({"preload_length": 60, "shim": -15}, -10, 10),
    ],
)
def test_a_change_moves_it_as_far_as_its_stop_allows(change, height, sag):
    found = results(SLUG, **FITTED | change)
    assert found["height_change"] == approx(height / 1e3, abs=1e-12)
    assert found["new_sag"] == approx(sag / 1e3)


def test_a_cut_agrees_with_the_coils_that_are_left():
    # Ten coils at a free pitch of 35 mm bear 1000 N each way, so each gives 5 mm.
    cut = FITTED | {"active_coils": 10, "loaded_pitch": 30, "coils_cut": 2}
    found = results(SLUG, **cut)
    left = 8 * 35 - 1000 / 25
    assert found["new_rate"] == approx(25e3)
    assert found["height_change"] == approx((left - 300) / 0.5 / 1e3)
    same = results("load-and-rate", rate=20, active_coils=10, new_active_coils=8)
    assert found["new_rate"] == approx(same["new_rate"])
    # Its seats were 350 − 20 mm apart, and it is now 280 mm long.
    assert "loose by 50\u00a0mm" in checks(SLUG, **cut)["travel"]["message"]
    assert checks(SLUG, **cut)["cut_spring"]["advice"]


@pytest.mark.parametrize(
    ("change", "expected", "words"),
    [
        ({"wheel_travel": 61}, "pass", "within its travel"),
        ({"wheel_travel": 60}, "fail", "bump stop"),
        ({"wheel_travel": 61, "shim": -1}, "fail", "bump stop"),
        ({"wheel_travel": 60, "shim": 1}, "pass", "within its travel"),
        ({"preload_length": 50}, "warn", "topped out"),
        ({"target_sag": 101}, "warn", "target would leave the spring loose"),
        ({"preload_length": "", "sag": 110}, "warn", "comes loose"),
    ],
)
def test_the_travel_is_judged_and_the_headline_names_the_fault(change, expected, words):
    assert status("travel", **FITTED | change) == expected
    assert words in answer(SLUG, **FITTED | change)["verdict"]["text"]


def test_without_its_travel_it_is_not_green():
    assert answer(SLUG, **FITTED)["verdict"]["status"] == "neutral"


def test_a_sag_off_its_target_warns_and_a_plan_does_not():
    assert [status("target", sag=sag, target_sag=50) for sag in (53, 54)] == ["pass", "warn"]
    assert status("target", **FITTED, target_sag=50, shim=5) == "pass"
    plan = LEVER | {"rate": 20, "force": 1000, "target_sag": 30, "wheel_travel": 90}
    assert answer(SLUG, **plan)["verdict"]["status"] == "pass"


@pytest.mark.parametrize(
    ("query", "name", "words"),
    [
        (FITTED | {"sag": 50}, "sag", "the rate, the laden load and the preload give 60"),
        ({"sag": 20, "unladen_sag": 30}, "unladen_sag", "less than the laden"),
        (FITTED | {"unladen_force": 1100}, "unladen_force", "less than the laden"),
        (FITTED | {"unladen_sag": 70}, "unladen_sag", "less than the laden"),
        ({"sag": 9, "target_sag": 20, "target_unladen_sag": 20}, "target_unladen_sag", "less"),
        ({"sag": 9, "target_sag": 99, "wheel_travel": 90}, "target_sag", "travel"),
        ({"sag": 9, "target_share": 0.3}, "wheel_travel", "share"),
        ({"sag": 9, "target_share": 0.3, "target_sag": 20, "wheel_travel": 90}, "target_sag", "27"),
        ({"rate": 20, "sag": 9, "preload_length": -10}, "preload_length", "gap"),
        ({"coils_cut": 1}, "loaded_pitch", "pitch"),
        ({"coils_cut": 8, "active_coils": 8, "loaded_pitch": 30}, "coils_cut", "no spring"),
        ({"lower_by": 300, "active_coils": 8, "loaded_pitch": 30}, "lower_by", "no spring"),
        ({"coils_cut": 1, "loaded_pitch": 30, "new_rate": 9}, "new_rate", "one or the other"),
        ({"given": "fork"}, "sag", "Enter"),
        ({"sag": 40}, "target_sag", "Enter"),
        ({"sag": 40, "force": 900}, "rate", "Enter"),
        ({"given": "cut", "rate": 20}, "lower_by", "Enter"),
    ],
)
def test_what_is_impossible_or_missing_is_named(query, name, words):
    assert words in errors(SLUG, **query)[name]


def test_slips_are_mended_in_one_click():
    swapped = offers(page(SLUG, sag=20, unladen_sag=30, target_sag=25))["Swap the two"]
    assert results(SLUG, **swapped)["required_shim"] == approx(0.005)
    typed = page(SLUG, sag=40, wheel_travel=100, target_sag="30 %")
    moved = offers(typed)["Take it as a share of the travel"]
    assert results(SLUG, **moved)["required_shim"] == approx(0.01)


def test_a_new_rate_without_a_load_says_what_it_needs():
    found = answer(SLUG, rate=20, sag=60, new_rate=25)
    assert "height_change" not in found["results"]
    assert "enter the laden load" in " ".join([found["verdict"]["text"], *found["notes"]])


def test_it_is_solved_for_its_worded_result():
    found = answer(SLUG, **FITTED, new_rate=30, vary="new_rate", equals=20)
    assert found["results"]["new_rate"]["value"] == approx(25e3, rel=1e-5)


def test_the_picture_has_the_sags_before_and_after():
    markup = page(SLUG, **MEASURED, wheel_travel=200, target_sag=50, target_unladen_sag=10)
    for label in ("Laden 60", "Unladen 20", "Laden 50", "Unladen 10", "Laden target 50"):
        assert f">{label} mm<" in markup


def test_its_bounce_is_that_of_natural_frequency_and_comes_back():
    there = onward(page(SLUG, **FITTED, wheel_travel=200))["natural-frequency"]
    here = results(SLUG, **FITTED)
    assert results("natural-frequency", **there)["natural_frequency"] == approx(
        here["natural_frequency"], rel=1e-5
    )
    back = onward(page("natural-frequency", **there))[SLUG]
    assert results(SLUG, **back, preload_length=20)["sag"] == approx(0.06, rel=1e-5)


def test_the_search_gets_one_springs_forces_over_the_whole_travel():
    there = onward(page(SLUG, **FITTED, wheel_travel=200))["design-search"]
    assert [float(there[name]) for name in ("rate", "force_1", "force_2")] == [20, 400, 2400]
