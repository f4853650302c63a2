"""Fatigue, set removal, heat, modes and tolerances. Worked by hand in N and mm."""

import re
from math import pi, sqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.helpers import (
    COIL,
    EXAMPLES,
    WITH_MATERIAL,
    answer,
    checks,
    errors,
    example,
    example_with_material,
    offers,
    page,
    permanent_link,
    results,
)

SLUG = "compression-spring"
SPRING = {"wire_diameter": 2.5, "coil_diameter": 20, "active_coils": 7, "free_length": 50}
SUT, RATE = 2211 / 2.5**0.145, 79_300 * 2.5**4 / (8 * 20**3 * 7)
NOMINAL = 8 * 20 / (pi * 2.5**3)
PER_NEWTON = (31 / 28 + 0.615 / 8) * NOMINAL


@pytest.mark.parametrize(
    ("life", "peened", "share"),
    [(1e5, 0, 0.36), (10**6.5, 0, 0.315), (1e7, 0, 0.30), (1e6, 1, 0.39)],
)
def test_from_zero_the_wire_bears_its_share_for_the_life(life, peened, share):
    cycle = {"force_1": 0, "force_2": 0.999 * share * SUT / PER_NEWTON, "shot_peened": peened}
    found = results(SLUG, **SPRING, **cycle, design_life=f"{life:.8g}")
    assert found["fatigue_safety"] == approx(1 / 0.999)
    # A thousandth of the share is that much of the 0.03 that a decade takes.
    assert found.get("fatigue_life") == (None if life == 1e7 else approx(life * 10 ** (share / 30)))


@pytest.mark.parametrize(("force", "words"), [(100, "over 10 million"), (185, "under 100")])
def test_a_life_beyond_the_data_is_never_a_number(force, words):
    query = SPRING | {"force_1": 0, "force_2": force}
    assert "fatigue_life" not in results(SLUG, **query)
    assert words in checks(SLUG, **query)["fatigue"]["message"]
    assert "design_life" in errors(SLUG, **query, design_life=1e11)


@settings(max_examples=40)
@given(
    strengths=st.lists(st.integers(400, 3000), min_size=2, max_size=2, unique=True),
    forces=st.tuples(st.integers(0, 180), st.integers(1, 180)),
    life=st.integers(100_000, 10_000_000),
    slug=st.sampled_from([SLUG, "extension-spring"]),
)
def test_with_equal_shares_stronger_wire_never_has_a_lower_safety(strengths, forces, life, slug):
    query = example(slug) | {
        "force_1": forces[0],
        "force_2": forces[1],
        "design_life": life,
        "operating_frequency": "",
    }
    weak, strong = (results(slug, **query, tensile_strength=each) for each in sorted(strengths))
    for name in ("fatigue_safety", "static_safety"):
        assert strong[name] > weak[name]


def test_a_permanent_link_without_shares_keeps_zimmerlis_method():
    query = SPRING | {"force_1": 50, "force_2": 140}
    _, pinned = permanent_link(page(SLUG, **query))
    older = {name: text for name, text in pinned.items() if not name.endswith("_shares")}
    zimmerli = results(SLUG, **query, fatigue_method="zimmerli")["fatigue_safety"]
    assert results(SLUG, **older)["fatigue_safety"] == approx(zimmerli)
    assert results(SLUG, **pinned)["fatigue_safety"] != approx(zimmerli, rel=0.01)
    assert "has no fatigue shares" in page(SLUG, **older)


@pytest.mark.parametrize("text", ["0.3 0.3", "0.30 0.33 0.36", "0.9 0.3 0.3", "a b c"])
def test_typed_shares_are_three_that_fall(text):
    assert "fatigue_shares" in errors(SLUG, **SPRING, fatigue_shares=text)


def test_typed_shares_replace_the_presets_and_gain_nothing_from_peening_unless_told():
    query = SPRING | {
        "force_1": 0,
        "force_2": 100,
        "shot_peened": 1,
        "fatigue_shares": "40 %, 35 %, 25 %",
    }
    assert results(SLUG, **query)["fatigue_safety"] == approx(0.25 * SUT / (100 * PER_NEWTON))


def test_the_stress_at_solid_warns_past_the_plain_or_the_set_limit():
    plain, once_set = 0.45 * SUT / PER_NEWTON, 0.60 * SUT / (17 / 16 * NOMINAL)
    for force, unset, removed in (
        (0.99 * plain, "pass", "pass"),
        (1.01 * plain, "warn", "pass"),
        (0.99 * once_set, "warn", "pass"),
        (1.01 * once_set, "warn", "warn"),
    ):
        query = SPRING | {"free_length": 22.5 + force / RATE}
        found = [checks(SLUG, **query, set_removed=n)["stress_at_solid"]["status"] for n in "01"]
        assert found == [unset, removed]


def test_removing_the_set_leaves_the_fatigue_as_it_was():
    query = SPRING | {"force_1": 50, "force_2": 140}
    plain, removed = (results(SLUG, **query, set_removed=n) for n in "01")
    assert removed["fatigue_safety"] == plain["fatigue_safety"]
    assert removed["static_safety"] == approx(0.60 * SUT / (140 * 17 / 16 * NOMINAL))


@pytest.mark.parametrize("free_length", [40, 60])
def test_without_a_load_it_gives_the_largest_force_that_would_pass(free_length):
    query = SPRING | {"free_length": free_length}
    safe = results(SLUG, **query)["safe_force"]
    assert "largest safe force" in checks(SLUG, **query)["static_strength"]["message"]
    for share, failing in ((1, False), (1.001, True)):
        found = checks(SLUG, **query, force_2=share * safe)
        assert failing == (
            "warn" in {found[name]["status"] for name in ("static_strength", "clearance")}
        )


@pytest.mark.parametrize("slug", [SLUG, "spring-constant", "extension-spring", "torsion-spring"])
def test_a_wire_without_strength_data_is_offered_a_preset_that_has_it(slug):
    thick = example(slug) | {
        "wire_diameter": 13,
        "coil_diameter": 110,
        "free_length": "",
        "arbor_diameter": "",
    }
    thick["free_length"] = 330 if slug in (SLUG, "spring-constant") else ""
    thick = {name: text for name, text in thick.items() if text}
    markup = page(slug, **thick)
    assert "strength data only for wire of 0.1 mm to 6.5 mm" in markup
    others = [query for words, query in offers(markup).items() if "strength data" in words]
    assert others
    for query in others:
        assert "strength data only" not in page(slug, **query)


def test_a_stress_beyond_any_material_fails_without_strength_data():
    query = SPRING | {"material": "titanium", "free_length": 400}
    found = [
        checks(SLUG, **query, force_2=stress / PER_NEWTON)["static_strength"]
        for stress in (1990, 2010)
    ]
    assert [(each["status"], each["made"]) for each in found] == [("warn", False), ("fail", True)]


@pytest.mark.parametrize("slug", [s for s in WITH_MATERIAL if s not in ("design-search", "modes")])
def test_heat_lowers_the_rate_everywhere_and_is_checked(slug):
    query = example_with_material(slug) | {"material": "chrome-silicon"}
    cold, hot = results(slug, **query), results(slug, **query, temperature="428 °F")
    name = next(
        name for name in ("rate", "angular_rate", "rate_2", "surge_frequency") if name in cold
    )
    assert hot[name] == approx((0.95**0.5 if "frequency" in name else 0.95) * cold[name])
    assert checks(slug, **query, temperature=245)["temperature"]["status"] == "pass"
    assert checks(slug, **query, temperature=246)["temperature"]["status"] == "fail"


def test_missing_temperature_data_is_said_and_never_passes():
    no_limit = checks("surge", **COIL, material="spring-steel", temperature=100)["temperature"]
    no_slope = checks("surge", **COIL, material="inconel-600", temperature=90)["temperature"]
    assert (no_limit["made"], "2.0 % lower" in no_limit["message"]) == (False, True)
    assert (no_slope["status"], "room temperature" in no_slope["message"]) == ("warn", True)


SLENDER = {"wire_diameter": 1, "coil_diameter": 8, "active_coils": 12, "free_length": 40}
DRIVEN = SLENDER | {"force_1": 12, "force_2": 22, "operating_frequency": 30}


def test_the_lowest_mode_is_the_modes_pages_at_the_larger_force():
    lowest = results("modes", **SLENDER, preload=22)["lowest_frequency"]
    assert results(SLUG, **DRIVEN)["lowest_frequency"] == approx(lowest)
    assert checks(SLUG, **DRIVEN | {"operating_frequency": 18})["lowest_mode"]["status"] == "pass"
    assert "lowest_mode" not in checks(SLUG, **DRIVEN, guide="bore")


@pytest.mark.parametrize(
    "change",
    [{"end_condition": "fixed-hinged"}, {"active_coils": 1, "free_length": 9}, {"force_2": 90}],
)
def test_a_mode_beyond_the_solver_never_passes(change):
    query = DRIVEN | {"operating_frequency": 1} | change
    assert checks(SLUG, **query)["lowest_mode"]["made"] is False
    assert "lowest_frequency" not in results(SLUG, **query)


def test_a_spring_that_buckles_is_one_click_from_its_guide():
    long = SLENDER | {"active_coils": 20, "free_length": 65, "force_2": 18}
    guided = checks(SLUG, **offers(page(SLUG, **long))["It runs on a rod"])["buckling"]
    assert (guided["status"], "under 7.000 mm" in guided["message"]) == ("pass", True)


def test_the_mass_takes_the_true_length_of_the_wire():
    length = 7 * sqrt((pi * 20) ** 2 + (45 / 7) ** 2) + 2 * pi * 20
    assert results(SLUG, **SPRING)["spring_mass"] == approx(7850e-9 * pi * 2.5**2 / 4 * length)


@pytest.mark.parametrize(
    ("grade", "factor", "diameter"), [(1, 0.63, 0.2), (2, 1, 0.35), (3, 1.6, 0.7)]
)
def test_tolerances_by_grade(grade, factor, diameter):
    shape = 65.92 * 2.5**3.3 / 20**1.6 * (-0.43008 + 2.41984 - 3.3952 + 2.274)
    base = shape * (0.803 + 8 / 35 - 1 / 147)
    found = results(SLUG, **SPRING, force_1=50, force_2=140, tolerance_grade=grade)
    names = ("force_1", "force_2", "free_length", "diameter")
    expected = [
        (base + 0.75) * factor,
        (base + 2.1) * factor,
        base * factor / RATE / 1000,
        diameter / 1000,
    ]
    assert [found[f"{name}_tolerance"] for name in names] == approx(expected)


@pytest.mark.parametrize(
    ("change", "need"),
    [({"free_length": 101}, "5 mean diameters"), ({"coil_diameter": 9}, "index of 4")],
)
def test_tolerances_are_never_extrapolated(change, need):
    query = SPRING | change | {"tolerance_grade": 1}
    assert need in checks(SLUG, **query)["tolerances"]["message"]
    assert "diameter_tolerance" not in results(SLUG, **query)


def test_the_makers_sheet_has_what_a_quotation_needs():
    markup = page(SLUG, **example(SLUG), set_removed=1, tolerance_grade=2)
    sheet = " ".join(
        re.sub(
            "<[^>]+>", " ", markup.partition('class="order"')[2].partition("</section")[0]
        ).split()
    )
    for words in (
        "Material Music wire, ASTM A228",
        "Ø 22.5 mm ± 0.35 mm",
        "Force at 29.75 mm 140 N ± 12 N",
        "Total coils 9",
        "Ends Closed and ground",
        "Set removed Yes Shot-peened No",
    ):
        assert words in sheet
    assert 'class="tolerance"' in markup


@pytest.mark.parametrize(
    ("slug", "name"),
    [
        *(
            (slug, "operating_frequency")
            for slug in ("surge", "critical-frequency", "natural-frequency")
        ),
        ("spring-constant", "force"),
    ],
)
def test_a_page_is_green_only_when_its_own_question_was_checked(slug, name):
    assert 'class="verdict pass"' in page(slug, **example(slug) | {name: 1})
    neutral = re.search(
        r'class="verdict neutral">([^<]*)', page(slug, **example(slug) | {name: ""})
    )
    assert name.replace("_", " ") in neutral[1]


@pytest.mark.parametrize(("slug", "query"), EXAMPLES)
def test_every_example_passes_unless_its_name_says_otherwise(slug, query, request):
    name = request.node.callspec.id.removeprefix(f"{slug}: ")
    # A sag that is off its target is what the visitor comes with, and every cut has its advice.
    asked = ("target", "cut_spring")
    made = [check for check in answer(slug, **query)["checks"] if check["made"]]
    statuses = {check["status"] for check in made if check["name"] not in asked}
    assert ("fail" in statuses) == name.startswith("Fails:")
    assert name.startswith(("Fails:", "Warns:")) or "warn" not in statuses
