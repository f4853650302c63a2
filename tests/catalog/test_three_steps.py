"""Pass, warn and fail, by the handbook and by the makers. Worked by hand in N and mm."""

from math import pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calculators.catalog import CALCULATORS
from tests.helpers import (
    answer,
    checks,
    example,
    offers,
    page,
    permanent_link,
    results,
    split,
)

SLUG = "compression-spring"
COIL = {"wire_diameter": 2, "coil_diameter": 12, "active_coils": 10}
SPRING = COIL | {"free_length": 70, "guide": "rod"}
SUT, RATE = 2211 / 2**0.145, 79_300 * 2**4 / (8 * 12**3 * 10)
AT_SUT = SUT * pi * 2**3 / (8 * 12)
"""The force at which the plain stress is the tensile strength."""
ALLOWED = 0.45 * AT_SUT / 1.2525  # with Wahl's factor for an index of 6
STEPS = ["pass", "warn", "fail"]


def status(name, slug=SLUG, **query):
    return checks(slug, **query)[name]["status"]


@pytest.mark.parametrize(
    ("force", "advised", "required", "by_catalogue"),
    [
        (0.99 * ALLOWED / 1.2, "pass", "pass", "pass"),
        (1.01 * ALLOWED / 1.2, "warn", "fail", "pass"),
        (0.499 * AT_SUT, "warn", "fail", "pass"),
        (0.501 * AT_SUT, "warn", "fail", "warn"),
        (0.559 * AT_SUT, "warn", "fail", "warn"),
        (0.561 * AT_SUT, "fail", "fail", "fail"),
    ],
)
def test_a_default_margin_is_advice_and_a_typed_one_a_requirement(
    force, advised, required, by_catalogue
):
    cone = SPRING | {"top_diameter": 12, "guide": []}
    for slug, spring in ((SLUG, SPRING), ("shaped-spring", cone)):
        found = [
            status("static_strength", slug, **spring, force_2=force, **more)
            for more in ({}, {"safety_factor": 1.2}, {"rules": "catalogue"})
        ]
        assert found == [advised, required, by_catalogue], slug


@pytest.mark.parametrize(
    ("force", "expected"),
    [(ALLOWED / 1.51, "pass"), (0.559 * AT_SUT, "warn"), (0.561 * AT_SUT, "fail")],
)
def test_the_spring_constant_page_and_its_permanent_link_take_the_same_steps(force, expected):
    _, pinned = permanent_link(page("spring-constant", **COIL, force=force))
    assert status("force", "spring-constant", **COIL, force=force) == expected
    assert status("force", "spring-constant", **pinned) == expected


def test_other_wire_has_no_makers_limit_or_rating():
    bronze = SPRING | {"material": "phosphor-bronze"}
    allowed = 0.35 * 932 / 2**0.064 * pi * 2**3 / (8 * 12) / 1.2525
    for rules in ("handbook", "catalogue"):
        found = [
            status("static_strength", **bronze, rules=rules, force_2=x * allowed)
            for x in (0.8, 0.99, 1.01)
        ]
        assert found == STEPS
    assert "rated_force" not in results(SLUG, **bronze)


@pytest.mark.parametrize(
    ("spring", "rated"),
    [
        (
            {"wire_diameter": 2.5, "coil_diameter": 12.5, "active_coils": 18.5, "free_length": 98},
            444.843,
        ),
        (
            {
                "wire_diameter": 0.2,
                "coil_diameter": 2.5,
                "active_coils": 3.5,
                "free_length": 5.4,
                "end_type": "closed",
            },
            1.122,
        ),
    ],
)
def test_a_stock_spring_is_rated_as_its_maker_rates_it_and_is_not_failed(spring, rated):
    """Two springs of Gutekunst's catalogue."""
    query = spring | {"material": "patented-steel-sh", "guide": "rod", "force_2": rated}
    found = answer(SLUG, **query)
    assert found["results"]["rated_force"]["value"] == approx(rated, rel=0.05)
    assert "fail" not in {check["status"] for check in found["checks"]}


def test_a_warning_says_what_to_expect_and_offers_the_catalogues_rule():
    query = SPRING | {"force_2": 0.49 * AT_SUT}
    message = checks(SLUG, **query)["static_strength"]["message"]
    assert "settle a little" in message
    assert "thicker" in message
    by_catalogue = offers(page(SLUG, **query))["Judge it by the catalogue’s rule"]
    assert results(SLUG, **by_catalogue)["static_safety"] == approx(0.5 / 0.49)


SHORT = {"wire_diameter": 3.2, "coil_diameter": 13.8, "active_coils": 3.5, "free_length": 22}
GAP = 3.5 * (0.0015 * 13.8**2 / 3.2 + 0.32)


@pytest.mark.parametrize(
    ("left", "more", "expected"),
    [
        (1.01 * GAP, {}, "pass"),
        (0.99 * GAP, {}, "warn"),
        (0.26 * GAP, {}, "warn"),
        (0.24 * GAP, {}, "fail"),
        (1.49 * GAP, {"rules": "catalogue"}, "pass"),
        (1.49 * GAP, {"rules": "catalogue", "operating_frequency": 1}, "warn"),
    ],
)
def test_the_room_is_held_against_the_least_gap(left, more, expected):
    assert status("clearance", **SHORT, length_2=17.6 + left, **more) == expected
    cone = SHORT | {"top_diameter": 13.8}
    assert status("clearance", "shaped-spring", **cone, length_2=17.6 + left, **more) == expected


def test_the_safe_force_and_the_rating_of_a_stiff_short_spring_keep_that_gap():
    k = 79_300 * 3.2**4 / (8 * 13.8**3 * 3.5)
    found = results(SLUG, **SHORT)
    assert (found["safe_force"], found["rated_force"]) == approx([k * (4.4 - GAP)] * 2)
    for left, expected in ((0.9 * GAP, "warn"), (0.2 * GAP, "fail")):
        assert status("force", "spring-constant", **SHORT, force=k * (4.4 - left)) == expected


def test_a_valve_spring_that_nearly_closes_at_full_lift_warns():
    valve = example("surge-response") | {"speed": 1000}
    assert [
        status("clash", "surge-response", **valve | {"lift": y}) for y in (7.5, 9.5, 11)
    ] == STEPS


def test_no_length_is_shown_past_solid():
    query = SPRING | {"force_1": 10, "force_2": 100 * RATE, "tolerance_grade": 2}
    assert "length_2" not in results(SLUG, **query)
    markup = page(SLUG, **query)
    assert "Past solid" in markup
    assert not any(f"{minus}30" in markup for minus in ("−", ">-", " -"))


def test_the_stress_at_solid_says_how_far_off_to_stay():
    found = checks(SLUG, **SPRING, force_2=50)["stress_at_solid"]
    assert found["status"] == "warn"
    assert f"at least {46 - ALLOWED / RATE:.2f} mm off solid" in found["message"]


def from_zero(safety):
    """The cycle from no load that has this safety for 10⁷ cycles."""
    return SPRING | {"force_1": 0, "force_2": ALLOWED * 0.30 / 0.45 / safety}


@pytest.mark.parametrize(
    ("safety", "more", "expected"),
    [
        (1.21, {}, "pass"),
        (0.7, {}, "warn"),
        (0.91, {"design_life": 1e7}, "warn"),
        (0.89, {"design_life": 1e7}, "fail"),
        (0.89, {"operating_frequency": 1}, "fail"),
        (1.19, {"design_life": 1e7}, "warn"),
        (1.19, {"design_life": 1e7, "safety_factor": 1.2}, "fail"),
        (0.7, {"design_life": 5000}, "warn"),
        (0.85, {"design_life": 1}, "pass"),
    ],
)
def test_fatigue_fails_only_for_a_life_that_was_asked(safety, more, expected):
    assert status("fatigue", **from_zero(safety), **more) == expected


@pytest.mark.parametrize(("life", "share"), [(20_000, 0.36), (1e10, 0.30)])
def test_a_life_beyond_the_data_takes_its_last_figure_and_says_so(life, share):
    found = answer(SLUG, **from_zero(1), design_life=life)
    assert found["results"]["fatigue_safety"]["value"] == approx(share / 0.30)
    assert "its last figure is used" in " ".join(found["notes"])


@pytest.mark.parametrize(
    ("share", "words"),
    [
        (0.315, "from 220\u202f000 to over 10 million cycles"),  # shares of 0.35 and 0.286
        (0.345, "from under 100\u202f000 to 3.5 million cycles"),  # 0.383 and 0.3136
        (0.2, "Expect over 10 million cycles"),
    ],
)
def test_a_life_is_a_range_for_a_tenth_less_and_more_strength(share, words):
    assert words in checks(SLUG, **from_zero(0.30 / share))["fatigue"]["message"]


def test_an_extension_spring_fails_past_the_makers_limit_in_its_body_or_its_bend():
    spring = {"wire_diameter": 2, "coil_diameter": 12, "body_coils": 20, "initial_tension": 20}
    found = [
        status("static_strength", "extension-spring", **spring, force_2=x * AT_SUT)
        for x in (0.2, 0.449, 0.451)
    ]
    assert found == STEPS
    # A bend of one wire's radius has the factor 7/4.
    tight = [
        status(
            "static_strength",
            "extension-spring",
            **spring,
            bend_radius=2,
            force_2=x * AT_SUT / 1.75,
        )
        for x in (0.599, 0.601)
    ]
    assert tight == STEPS[1:]


def test_a_length_over_the_hooks_is_two_wires_more():
    spring = {"wire_diameter": 2, "coil_diameter": 16, "initial_tension": 20}
    inside = results("extension-spring", **spring, free_length=80, length_2=100)
    over = results(
        "extension-spring", **spring, free_length=84, length_2=104, length_measured="over"
    )
    assert (over["body_coils"], over["free_length"]) == approx(((80 - 28) / 2 - 1, 0.084))
    assert over["force_2"] == approx(inside["force_2"])


@pytest.mark.parametrize(
    ("material", "limit"), [("music-wire", SUT), ("stainless-4310", 0.8 * 1900 / 2**0.161)]
)
@pytest.mark.parametrize("correction", ["inner", "none"])
def test_a_torsion_spring_fails_past_a_plain_bending_stress(material, limit, correction):
    spring = {"wire_diameter": 2, "coil_diameter": 16, "body_coils": 6, "material": material}
    moments = [x * limit * pi * 2**3 / 32 for x in (0.5, 0.99, 1.01)]
    found = [
        status(
            "static_strength", "torsion-spring", **spring, stress_correction=correction, moment_2=M
        )
        for M in moments
    ]
    assert found == STEPS


def test_a_torsion_springs_stress_without_the_curvature():
    spring = {"wire_diameter": 2, "coil_diameter": 16, "body_coils": 6, "moment_2": 1000}
    found = results("torsion-spring", **spring, stress_correction="none")
    assert found["stress_2"] == approx(32 * 1000 / (pi * 8) * 1e6)


def test_a_mount_fails_where_it_amplifies_or_misses_a_typed_target():
    mount = {"rate": 400, "attached_mass": 50, "purpose": "isolate"}  # 14.2 Hz
    found = [
        status("isolation", "natural-frequency", **mount, operating_frequency=f)
        for f in (50, 25, 19)
    ]
    assert found == STEPS
    assert (
        status(
            "isolation", "natural-frequency", **mount, operating_frequency=25, target_isolation=0.9
        )
        == "fail"
    )


@pytest.mark.parametrize("slug", [SLUG, "spring-constant"])
def test_few_coils_with_closed_ends_get_a_softer_rate_too(slug):
    spring = COIL | {"free_length": 40, "active_coils": 2.5}
    assert results(slug, **spring)["rate_with_ends"] == approx(RATE * 10 / 2.85 * 1000)
    for change in ({"active_coils": 6}, {"end_type": "open"}):
        assert "rate_with_ends" not in results(slug, **spring | change)


STOCK = {"rate": 11.014, "force_2": 430, "max_outer_diameter": 15.7, "max_free_length": 101}
STOCK |= {"guide": "rod", "material": "patented-steel-sh"}


def test_the_search_offers_the_catalogues_rule_when_nothing_else_fits():
    assert answer("design-search", **STOCK)["designs"] == []
    offered = offers(page("design-search", **STOCK))["Try it by the catalogue’s rule"]
    assert answer("design-search", **offered)["designs"]


@pytest.mark.parametrize("rules", ["handbook", "catalogue"])
@pytest.mark.parametrize(
    "more",
    [
        {},
        {"material": "phosphor-bronze"},
        {"force_1": 60, "operating_frequency": 5},
        {"force_1": 0, "design_life": 3000},
        {"safety_factor": 1.1, "force_1": 60},
        {"rate": 150, "prefer": "short"},
    ],
)
def test_every_listed_spring_passes_its_check_by_the_same_rules(rules, more):
    wanted = {"rate": 8, "force_2": 140, "guide": "rod", "rules": rules} | more
    designs = answer("design-search", **wanted)["designs"]
    assert designs
    for design in designs:
        found = checks(SLUG, **split(design["link"])[1])
        judged = ["static_strength", "clearance", *["fatigue"] * ("force_1" in more)]
        assert {found[name]["status"] for name in judged} == {"pass"}, design


LOADED = {
    SLUG: (SPRING | {"force_1": 0}, "force_2", 1),
    "shaped-spring": (COIL | {"free_length": 70, "top_diameter": 9, "force_1": 0}, "force_2", 1),
    "spring-constant": (COIL | {"free_length": 55}, "force", 1),
    "extension-spring": (
        {"wire_diameter": 2, "coil_diameter": 12, "body_coils": 20, "force_1": 0},
        "force_2",
        1,
    ),
    "torsion-spring": (
        {"wire_diameter": 2, "coil_diameter": 16, "body_coils": 6, "moment_1": 0},
        "moment_2",
        5,
    ),
}


@pytest.mark.parametrize("slug", LOADED)
@settings(max_examples=30)
@given(
    loads=st.lists(st.floats(20, 400), min_size=4, max_size=4),
    material=st.sampled_from(["music-wire", "stainless-302", "phosphor-bronze", "titanium"]),
    margin=st.sampled_from(["", 1, 1.5]),
    life=st.sampled_from(["", 100, 1e5, 1e9]),
    rules=st.sampled_from(["handbook", "catalogue"]),
)
def test_more_load_never_gives_a_better_verdict(slug, loads, material, margin, life, rules):
    spring, name, scale = LOADED[slug]
    asked = {"material": material, "safety_factor": margin, "design_life": life, "rules": rules}
    query = spring | {n: x for n, x in asked.items() if n in CALCULATORS[slug].form.base_fields}
    found = [checks(slug, **query, **{name: scale * load}) for load in sorted(loads)]
    for check in {"static_strength", "clearance", "fatigue", "force"}.intersection(found[0]):
        steps = [STEPS.index(each[check]["status"]) for each in found]
        assert steps == sorted(steps), check
