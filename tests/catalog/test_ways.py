"""One spring, described in every way that the calculators take."""

from math import pi, sqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.helpers import (
    CLIENT,
    COIL,
    WITH_A_COIL,
    answer,
    checks,
    errors,
    example,
    fragment,
    offers,
    page,
    results,
    shown,
    split,
    state,
    text_of,
)

DEAD = {"closed-ground": 2, "closed": 2, "open-ground": 1, "open": 0}


def typed(**values):
    return {name: f"{x:.12g}" if isinstance(x, float) else x for name, x in values.items()}


@settings(max_examples=30)
@given(
    d=st.floats(1, 12),
    index=st.floats(4, 14),
    Na=st.floats(2, 30),
    ends=st.sampled_from(list(DEAD)),
    hertz=st.floats(1, 20),
    springs=st.integers(1, 6),
    lever=st.floats(0.3, 1.2),
    stack=st.floats(0.5, 5),
    tyre=st.floats(2, 10),
)
def test_every_way_of_describing_one_spring_gives_the_same_answer(
    d, index, Na, ends, hertz, springs, lever, stack, tyre
):
    # Music wire, in N, mm and kg, by compliances.
    D = d * index
    k = 79_300 * d**4 / (8 * D**3 * Na)
    K = 1 / ((1 / k + 1 / (stack * k)) / (springs * lever**2) + 1 / (tyre * k))
    M = 1000 * K / (2 * pi * hertz) ** 2
    sag, own = M * 9.80665 / K, 7850e-9 * pi**2 * d**2 * D * Na / 4
    size = typed(wire_diameter=d, coil_diameter=D)
    coils = [
        size | typed(active_coils=Na),
        size | typed(total_coils=Na + DEAD[ends], end_type=ends),
        size | typed(active_coils=Na, coil_diameter=f"{D + d:.12g} mm OD"),
        size | typed(active_coils=Na, coil_diameter=D - d, measured_at="inner"),
    ]
    linkage = typed(springs=springs, motion_ratio=lever, stacked_rate=stack * k, tyre_rate=tyre * k)

    for way in (
        *(coil | typed(attached_mass=M, mass_factor=0) for coil in coils),
        typed(rate=k, attached_mass=M),
        typed(rate=f"{10 * k:.12g} N/10 mm", attached_mass=f"{M * 9.80665:.12g} N"),
        typed(rate=k, static_deflection=sag),
        typed(attached_mass=M, static_deflection=sag),
        coils[0] | typed(rate=k, attached_mass=M, static_deflection=sag, mass_factor=0),
    ):
        found = results("natural-frequency", **way, **linkage)
        assert (found["natural_frequency"], found["rate"]) == approx((hertz, 1000 * k))
    assert results("natural-frequency", **typed(static_deflection=sag))["period"] == approx(
        1 / hertz
    )

    for way in (*coils, size | typed(rate=k), typed(rate=k, active_mass=own)):
        found = results("critical-frequency", **way)
        assert found["critical_frequency"] == approx(sqrt(1000 * k / own) / 2)

    for way in (
        typed(rate=k),
        typed(force=3 * k, deflection=3),
        typed(attached_mass=M, target_frequency=hertz) | linkage,
        # Undamped, three times the natural frequency passes on an eighth.
        typed(
            attached_mass=M, operating_frequency=3 * hertz, target_isolation=0.875, damping_ratio=0
        )
        | linkage,
    ):
        assert results("rate-solver", solve_for="active_coils", **size, **way)[
            "active_coils"
        ] == approx(Na)


@pytest.mark.parametrize("slug", WITH_A_COIL)
@pytest.mark.parametrize("ends", DEAD)
def test_total_coils_alone_serve_wherever_active_coils_do(slug, ends):
    spring = example(slug) | {"end_type": ends}
    total = float(spring["active_coils"]) + DEAD[ends]
    by_total = spring | {"active_coils": "", "total_coils": total}
    assert results(slug, **by_total) == approx(results(slug, **spring))


@pytest.mark.parametrize("slug", WITH_A_COIL)
def test_closed_ends_without_an_inactive_coil_warn(slug):
    spring = example(slug) | {"active_coils": 8, "total_coils": 8, "end_type": "closed"}
    assert "33 % stiffer" in checks(slug, **spring)["end_coils"]["message"]
    assert "end_coils" not in checks(slug, **spring | {"end_type": "open"})
    assert "end_coils" not in checks(slug, **spring | {"total_coils": 9})
    mended = offers(page(slug, **spring))["Take 8 as the total"]
    assert results(slug, **mended) == approx(results(slug, **spring | {"active_coils": 6}))


def test_a_total_must_leave_active_coils_that_the_calculator_takes():
    assert (
        "leaves 1 active"
        in errors(
            "modes",
            **example("modes") | {"active_coils": "", "total_coils": 3, "end_type": "closed"},
        )["total_coils"]
    )


def test_all_of_an_extension_springs_coils_are_active():
    spring = COIL | {"spring_type": "extension"}
    expected = results("spring-constant", **spring)
    assert results("spring-constant", **spring | {"active_coils": "", "total_coils": 7}) == expected
    assert results("spring-constant", **spring, total_coils=3) == expected


@pytest.mark.parametrize(
    ("slug", "query", "name", "words"),
    [
        ("natural-frequency", COIL | {"rate": 30, "attached_mass": 1}, "rate", "the diameters"),
        (
            "natural-frequency",
            {"rate": 10, "attached_mass": 1, "static_deflection": 2},
            "static_deflection",
            "the rate and the attached mass",
        ),
        ("critical-frequency", COIL | {"active_mass": "50 g"}, "active_mass", "101.7 g"),
        ("rate-solver", {"rate": 10, "force": 100, "deflection": 5}, "rate", "the deflection"),
        ("rate-solver", COIL | {"force": 100, "deflection": 5}, "deflection", "the diameters"),
        (
            "surge",
            COIL | {"coil_diameter": "35 OD", "measured_at": "inner"},
            "coil_diameter",
            "Measured at",
        ),
        ("surge", COIL | {"active_coils": "9 total coils"}, "active_coils", "total"),
    ],
)
def test_two_ways_that_disagree_are_refused_by_name(slug, query, name, words):
    assert words in errors(slug, **query)[name]


def test_a_caller_who_gives_no_spring_hears_of_the_other_ways():
    assert "rate, or the sag" in errors("natural-frequency", attached_mass=1)["wire_diameter"]


def visible(markup):
    return {name for name, field in state(markup)["fields"].items() if "hidden" not in field}


def test_a_link_opens_on_the_way_that_its_inputs_imply_and_shows_no_other():
    markup = page("natural-frequency", rate=10, attached_mass=1)
    assert '<option value="rate" selected>' in markup
    assert not visible(markup) & {"wire_diameter", "material", "static_deflection", "density"}
    assert "given=" not in state(markup)["query"]


def test_a_chosen_way_sets_the_other_inputs_aside_and_the_link_says_so():
    query = COIL | {"rate": 10, "attached_mass": 1, "given": "rate"}
    _, link = split(f"?{state(fragment('natural-frequency', **query))['query']}")
    found = answer("natural-frequency", **link)
    assert found["results"]["rate"]["value"] == 10_000
    assert "wire_diameter" in found["notes"][0]
    assert link["wire_diameter"] == "5"


def test_a_cleared_form_without_required_inputs_does_not_reopen_on_the_example():
    cleared = state(fragment("load-and-rate", rate="", previous="units=metric"))
    assert not shown(text_of(CLIENT.get(f"/load-and-rate/?{cleared['query']}")))


def test_a_missing_input_is_a_next_step_and_a_wrong_one_a_fault():
    missing, wrong = (page("surge", **COIL | {"active_coils": text}) for text in ("", "x"))
    assert ("Needs active coils" in missing, "aria-invalid" in missing) == (True, False)
    assert ("Check active coils" in wrong, "aria-invalid" in wrong) == (True, True)


@pytest.mark.parametrize(
    ("slug", "name", "text", "count"),
    [
        ("surge", "wire_diameter", "16 ga", 4),
        ("surge", "coil_diameter", "1,250", 2),
        ("surge", "shear_modulus", "8.4 × 104 MPa", 1),
        ("surge", "active_coils", "9 total", 1),
        ("load-and-rate", "rate", "8k", 2),
    ],
)
def test_each_likely_reading_of_ambiguous_text_is_one_click_away(slug, name, text, count):
    spring = COIL | {"wire_diameter": 0.2} if slug == "surge" else {}
    fixes = offers(page(slug, **spring | {name: text}))
    assert len(fixes) >= count
    assert len({results(slug, **query)["rate"] for query in fixes.values()}) == len(fixes)


def test_a_listing_fills_three_inputs():
    fixes = offers(page("compression-spring", wire_diameter="0.6x4x10", total_coils=8))
    found = results("compression-spring", **next(iter(fixes.values())))
    assert (found["outer_diameter"], found["inner_diameter"]) == approx((0.004, 0.0028))
    assert found["pitch"] == approx((0.010 - 2 * 0.0006) / 6)


def test_typing_od_moves_the_menu_and_moving_it_back_is_questioned():
    spring = COIL | {"coil_diameter": "35 OD", "measured_at": "mean"}
    typed_in = fragment("surge", **spring, previous="units=metric")
    assert state(typed_in)["rewritten"] == {"measured_at": "outer"}
    assert shown(typed_in)["surge_frequency"] == "283.9 Hz"
    moved = fragment("surge", **spring, previous=state(typed_in)["previous"])
    assert "It is the outer diameter" in offers(moved)


def test_an_override_equal_to_the_presets_value_is_no_override():
    for modulus in ("79.3", "79300 MPa", "11501490 psi"):
        assert "overridden" not in page("surge", **COIL, shear_modulus=modulus)
