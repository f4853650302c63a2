from itertools import combinations
from math import ceil, hypot, pi, sqrt
from urllib.parse import parse_qsl

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calculators.physics.stock import STOCK
from calculators.presentation.links import examples
from materials.models import Material
from materials.presets import Band
from tests.helpers import (
    INCH,
    answer,
    checks,
    errors,
    example,
    offers,
    page,
    permanent_link,
    results,
    split,
)
from tests.physics.brute_force import ENDS

SLUG = "design-search"


@st.composite
def requirements(draw):
    rate, travel = draw(st.integers(2, 60)), draw(st.integers(5, 40))
    wanted = {"rate": rate, "force_2": rate * travel}
    optional = {
        "max_outer_diameter": st.integers(15, 80),
        "max_solid_length": st.integers(15, 80),
        "guide": st.sampled_from(["rod", "bore"]),
        "set_removed": st.just("1"),
        "design_life": st.sampled_from([1e5, 1e6]),
        "fatigue_method": st.just("zimmerli"),
        "temperature": st.integers(-40, 120),
        "force_1": st.sampled_from([0, rate * travel // 2]),
        "min_inner_diameter": st.integers(5, 14),
        "max_free_length": st.integers(40, 200),
        "operating_frequency": st.integers(2, 25),
        "end_condition": st.sampled_from(["hinged-hinged", "fixed-free"]),
        "end_type": st.sampled_from(["open", "open-ground", "closed"]),
        "shot_peened": st.just("1"),
        "prefer": st.sampled_from(["short", "fast"]),
    }
    return wanted | draw(st.fixed_dictionaries({}, optional=optional))


@settings(max_examples=30)
@given(
    wanted=requirements(),
    units=st.sampled_from(["metric", "imperial"]),
    series=st.sampled_from(["own", "metric", "inch", "both"]),
    pin=st.booleans(),
)
def test_every_design_meets_its_requirements_and_passes_its_check(wanted, units, series, pin):
    suffixes = {"rate": "N/mm", "force": "N", "max": "mm", "min": "mm", "temperature": "°C"}
    typed = {
        name: f"{value} {suffixes.get(name.split('_')[0], '')}" for name, value in wanted.items()
    }
    typed |= {"units": units, "wire_series": series}
    found = answer(SLUG, **permanent_link(page(SLUG, **typed))[1] if pin else typed)
    systems = {"own": [units], "metric": ["metric"], "inch": ["imperial"]}.get(series, STOCK)
    assert found["designs"] or found["remedies"]
    for design in found["designs"]:
        slug, query = split(design["link"])
        assert "fail" not in {check["status"] for check in checks(slug, **query).values()}
        spring = results(slug, **query)
        assert spring["rate"] == approx(wanted["rate"] * 1000, rel=0.03)
        assert spring["force_2"] == approx(wanted["force_2"])
        assert spring["spring_mass"] == approx(design["spring_mass"])
        assert spring["outer_diameter_solid"] * 1000 <= wanted.get("max_outer_diameter", 1e9)
        assert spring["solid_length"] == approx(design["solid_length"])
        assert spring["solid_length"] * 1000 <= wanted.get("max_solid_length", 1e9) + 1e-6
        assert spring["inner_diameter"] * 1000 >= wanted.get("min_inner_diameter", 0) - 1e-6
        assert design["free_length"] * 1000 <= wanted.get("max_free_length", 1e9) + 1e-6
        assert any(design["wire_diameter"] in STOCK[system].wires for system in systems)
        assert design["active_coils"] % 0.25 == 0
    for one, other in combinations(found["designs"], 2):
        if one["wire_diameter"] == other["wire_diameter"]:
            assert abs(other["mean_diameter"] / one["mean_diameter"] - 1) >= 0.15 - 1e-9


OUTER = (
    [n / 20 for n in range(1, 40)]
    + [n / 10 for n in range(20, 100)]
    + [n / 2 for n in range(20, 201)]
)


def plain_merit(wanted, d, D, Na):
    """One music-wire spring in N and mm, written out apart from the code under test."""
    warm = 1 - 0.00025 * (wanted.get("temperature", 20) - 20)
    G, E, F = 79_300 * warm, 207_000 * warm, wanted["force_2"]
    k, C, Sut = G * d**4 / (8 * D**3 * Na), D / d, 2211 / d**0.145
    if abs(k / wanted["rate"] - 1) > 0.03:
        return None
    dead, extra, in_pitch = ENDS[wanted.get("end_type", "closed-ground")]
    solid = d * (Na + dead + extra)
    least = solid + F / k + max(0.15 * F / k, Na * (0.0015 * D * D / d + 0.1 * d))
    step = 0.1 if least <= 10 else 0.5 if least <= 100 else 1
    L0 = ceil(least / step - 1e-9) * step
    pitch = (L0 - in_pitch * d) / (Na + (in_pitch == 0))
    tau = ((4 * C - 1) / (4 * C - 4) + 0.615 / C) * 8 * D / (pi * d**3)
    alpha = {"hinged-hinged": 1, "fixed-free": 2}.get(wanted.get("end_condition"), 0.5)
    under_root = 1 - (1 - G / E) / (0.5 + G / E) * (pi * D / (alpha * L0)) ** 2
    surge = 1000 * d / (2 * pi * Na * D**2) * sqrt(G * 1e6 / (2 * 7850)) / (2 if alpha == 2 else 1)
    Ssa, Ssm = (398, 534) if "shot_peened" in wanted else (241, 379)
    if "fatigue_method" not in wanted:
        share = {1e5: 0.36, 1e6: 0.33, 1e7: 0.30}[wanted.get("design_life", 1e7)]
        Ssa = Ssm = (share + 0.06 * ("shot_peened" in wanted)) * Sut / 2
    once_set = 0.6 * Sut * pi * d**3 / (8 * D + 4 * d)
    bears = once_set if "set_removed" in wanted else 0.45 * Sut / tau
    stands = "guide" in wanted or under_root <= 0
    low, Ssu = wanted.get("force_1"), 0.67 * Sut
    fits = (
        bears >= 1.2 * F
        and solid <= wanted.get("max_solid_length", 1e9) + 1e-9
        and (low is None or 0.6 * tau * ((F - low) * (1 - Ssm / Ssu) / Ssa + (F + low) / Ssu) <= 1)
        and (stands or F / k < L0 * 0.5 / (1 - G / E) * (1 - sqrt(under_root)))
        and sqrt(D**2 + (pitch**2 - d**2) / pi**2) + d <= wanted.get("max_outer_diameter", 1e9)
        and D - d >= wanted.get("min_inner_diameter", 0) - 1e-9
        and wanted.get("max_free_length", 1e9) + 1e-9 >= L0
        and surge >= 15 * wanted.get("operating_frequency", 0)
    )
    mass = 7850e-9 * pi * d**2 / 4 * (Na * hypot(pi * D, pitch) + dead * pi * D)
    merit = {"light": mass, "short": L0 / 1000, "fast": -surge}[wanted.get("prefer", "light")]
    return (k * (L0 - solid) > bears, merit) if fits else None


@settings(max_examples=10)
@given(wanted=requirements())
def test_a_plain_slow_search_finds_none_better(wanted):
    merits = [
        merit
        for d in (round(wire * 1000, 6) for wire in STOCK["metric"].wires if wire < 0.0066)
        for outer in OUTER
        if 4 - 1e-9 <= (outer - d) / d <= 12 + 1e-9
        for quarters in range(12, 241)
        if (merit := plain_merit(wanted, d, outer - d, quarters / 4)) is not None
    ]
    designs = answer(SLUG, **wanted, material="music-wire")["designs"]
    assert bool(designs) == bool(merits)
    if designs:
        slug, query = split(designs[0]["link"])
        ours = {
            "light": designs[0]["spring_mass"],
            "short": designs[0]["free_length"],
            "fast": -results(slug, **query)["surge_frequency"],
        }
        assert ours[wanted.get("prefer", "light")] == approx(min(merits)[1])


def test_it_lists_ten_springs_lightest_first():
    masses = [design["spring_mass"] for design in answer(SLUG, **example(SLUG))["designs"]]
    assert len(masses) == 10
    assert masses == sorted(masses)


def test_imperial_designs_have_round_inch_dimensions():
    for design in answer(SLUG, units="imperial", rate=50, force_2=40, max_outer_diameter=1.2)[
        "designs"
    ]:
        outer = (design["mean_diameter"] + design["wire_diameter"]) / INCH
        for thousandths in (outer * 1000, design["free_length"] / INCH * 1000):
            assert thousandths == approx(5 * round(thousandths / 5))


ROOMY = {"rate": 20, "force_2": 500, "max_outer_diameter": 60}


@pytest.mark.parametrize(
    ("change", "tighter"),
    [
        ({"max_outer_diameter": 14}, 0.985),
        ({"max_free_length": 30}, 0.985),
        ({"operating_frequency": 200}, 1.015),
        ({"min_inner_diameter": 58}, 1.015),
        ({"safety_factor": 20}, 1.015),
        ({"force_2": 50_000}, 1.03),
    ],
)
def test_when_nothing_fits_it_names_the_nearest_value_that_works(change, tighter):
    (name,) = change
    found = answer(SLUG, **ROOMY | change)
    assert (found["designs"], found["checks"][0]["status"]) == ([], "fail")
    value = next(remedy[name] for remedy in found["remedies"] if name in remedy)
    value *= 1000 if "diameter" in name or "length" in name else 1
    assert answer(SLUG, **ROOMY | {name: f"{value:.6g}"})["designs"]
    assert not answer(SLUG, **ROOMY | {name: f"{value * tighter:.6g}"})["designs"]


@pytest.mark.parametrize(
    "change",
    [
        {"rate": 90_000},
        {"max_outer_diameter": 3, "max_free_length": 2, "operating_frequency": 900},
        {"force_2": 1e6, "max_outer_diameter": 1},
    ],
)
def test_every_offered_remedy_works_when_several_things_are_in_the_way(change):
    links = [part.partition('"')[0] for part in page(SLUG, **ROOMY | change).split('href="')]
    remedies = [
        split(link) for link in links if link.startswith(f"/{SLUG}/?") and "prefer" not in link
    ]
    remedies = [
        query
        for _, query in remedies
        if query.get("rate") and "material" in query and "pinned_presets" not in query
    ]
    assert remedies
    for query in remedies:
        assert answer(SLUG, **query)["designs"]


def test_a_spring_whose_fatigue_is_unchecked_is_flagged():
    found = checks(SLUG, **example(SLUG), material="beryllium-copper", fatigue_method="zimmerli")
    assert (found["search"]["status"], found["fatigue"]["made"]) == ("pass", False)


def materials_of(**query):
    return {design["material"] for design in answer(SLUG, **query)["designs"]}


@pytest.mark.parametrize("units", ["metric", "imperial"])
def test_every_example_passes_unless_its_name_says_otherwise(units):
    for name, address in examples(SLUG, units):
        found = answer(SLUG, **dict(parse_qsl(address)))
        expected = "fail" if name.startswith("Fails:") else "pass"
        assert {check["status"] for check in found["checks"]} == {expected}, name
    assert "music-wire" in materials_of(**dict(parse_qsl(examples(SLUG, units)[0][1])))


def test_a_material_without_strength_data_is_named_and_another_offered():
    query = ROOMY | {"material": "spring-steel"}
    assert "Spring steel has no strength data" in errors(SLUG, **query)["material"]
    offered = offers(page(SLUG, **query))
    assert offered
    assert all(materials_of(**other) for other in offered.values())


@pytest.mark.parametrize(
    ("query", "cause", "changed"),
    [
        ("rate=40&force_2=7000&material=music-wire", "missing data. Music wire", "material"),
        ("rate=0.1&force_2=0.2&material=chrome-silicon", "missing data", "material"),
        ("rate=8&force_2=140&material=music-wire&temperature=121", "the temperature", "material"),
        ("rate=0.3&force_2=10&max_outer_diameter=7&min_inner_diameter=5", "buckling", "guide"),
        (
            "rate=20&force_2=500&max_outer_diameter=14&max_free_length=120",
            "the largest",
            "set_removed",
        ),
    ],
)
def test_it_names_the_cause_and_one_click_finds_a_spring(query, cause, changed):
    query = dict(parse_qsl(query))
    found, offered = answer(SLUG, **query), offers(page(SLUG, **query))
    assert found["checks"][0]["message"].startswith(f"In the way: {cause}")
    assert set(found["alternatives"][0]) == {changed}
    assert len(offered) == len(found["alternatives"])
    assert all(materials_of(**other) for other in offered.values())


def test_missing_data_is_not_blamed_where_more_would_not_help():
    found = checks(SLUG, **ROOMY | {"max_outer_diameter": 14}, material="music-wire")
    assert "data" not in found["search"]["message"]


@pytest.mark.parametrize("series", ["metric", "inch"])
def test_wire_reaches_beyond_22_mm_in_either_series(series):
    designs = answer(SLUG, rate=400, force_2=17_000, wire_series=series)["designs"]
    assert max(design["wire_diameter"] for design in designs) > 0.022


def test_the_index_reaches_20():
    designs = answer(SLUG, rate=0.5, force_2=10, min_index=19, max_index=20)["designs"]
    assert designs
    assert all(19 <= round(d["mean_diameter"] / d["wire_diameter"], 6) <= 20 for d in designs)


def test_heat_leaves_out_presets_above_their_limit_and_says_so():
    query = ROOMY | {"temperature": 300}
    assert materials_of(**query) == {"stainless-17-7ph"}  # the only limit above 250 °C
    assert checks(SLUG, **query)["temperature"]["status"] == "pass"
    assert "above their limit: Music wire" in page(SLUG, **query)


def test_a_preset_without_temperature_data_is_a_last_resort_and_unchecked():
    query = ROOMY | {"temperature": 400}
    assert materials_of(**query) == {"inconel-x750", "spring-steel-hot-rolled"}
    assert not checks(SLUG, **query)["temperature"]["made"]


def test_a_spring_that_would_shorten_at_solid_is_a_last_resort_and_flagged():
    def at_solid(**query):
        links = [split(design["link"]) for design in answer(SLUG, **query)["designs"]]
        return {checks(slug, **link)["stress_at_solid"]["status"] for slug, link in links}

    tight = {"rate": 20, "force_2": 500, "safety_factor": 1}
    assert at_solid(**tight) == {"pass"}
    (shortest,) = (
        remedy["max_solid_length"]
        for remedy in answer(SLUG, **tight, max_solid_length=5)["remedies"]
        if "max_solid_length" in remedy
    )
    tight["max_solid_length"] = f"{shortest} m"
    assert at_solid(**tight) == {"warn"}
    assert checks(SLUG, **tight)["stress_at_solid"]["status"] == "warn"


def test_the_best_springs_lowest_mode_is_told_and_a_guide_offered():
    query = {"rate": 1, "force_2": 20, "max_outer_diameter": 10, "operating_frequency": 28}
    slug, link = split(answer(SLUG, **query)["designs"][0]["link"])
    ours = checks(SLUG, **query)["lowest_mode"]
    assert (ours["status"], ours) == ("warn", checks(slug, **link)["lowest_mode"])
    assert "lowest_mode" not in checks(SLUG, **offers(page(SLUG, **query))["It runs on a rod"])


@pytest.mark.parametrize("name", ["max_outer_diameter", "min_inner_diameter"])
def test_a_limit_marked_as_a_mean_diameter_is_refused(name):
    assert "A mean one cannot" in errors(SLUG, **ROOMY | {name: "20 mm mean"})[name]


@pytest.mark.parametrize("band", ["0.1~20~100~0", "0.1~20~6000~0.5"])
def test_a_pinned_strength_that_no_wire_has_is_refused(band):
    pin = f"music-wire~1~79.3~207~7850~0.45~{band}"
    assert "No spring wire" in errors(SLUG, **ROOMY, pinned_presets=pin)["pinned_presets"]


def test_the_site_takes_its_own_link_however_weak_a_preset_is():
    preset = Material.objects.get(slug="music-wire")
    preset.strength_bands = [Band(1e-4, 0.02, 100e6, 0)]
    preset.save()
    assert answer(SLUG, **permanent_link(page(SLUG, **ROOMY))[1])["designs"]


def pinned(bands):
    return "music-wire~1~79.3~207~7850~0.45" + "".join(
        f"~{0.1 + n * 0.03:.2f}~{0.13 + n * 0.03:.2f}~2211~0.145" for n in range(bands)
    )


def test_a_band_cut_into_many_gives_the_same_springs():
    whole, cut = (
        [design["spring_mass"] for design in answer(SLUG, **ROOMY, **material)["designs"]]
        for material in ({"material": "music-wire"}, {"pinned_presets": pinned(200)})
    )
    assert cut[:5] == approx(whole[:5])


@pytest.mark.parametrize("pins", [pinned(2000), " ".join([pinned(1)] * 500)], ids=["one", "many"])
def test_a_link_with_far_more_bands_than_the_site_has_is_refused(pins):
    assert "over 200 strength bands" in errors(SLUG, **ROOMY, pinned_presets=pins)["pinned_presets"]


def test_the_site_takes_its_own_link_however_many_bands_a_preset_has():
    preset = Material.objects.get(slug="music-wire")
    preset.strength_bands = [Band(n * 2e-5, (n + 1) * 2e-5, 2211e6, 0.145) for n in range(5, 320)]
    preset.save()
    _, query = permanent_link(page(SLUG, **ROOMY))
    assert query["pinned_presets"].count("~") > 4 * 315
    assert answer(SLUG, **query)["designs"]


def test_a_slight_load_still_leaves_travel_before_solid():
    stiff = {"pinned_presets": "music-wire~1~290~750~7850~1~0.1~20~7000~0"}
    designs = answer(SLUG, rate=3000, force_2=1e-6, max_outer_diameter=500, **stiff)["designs"]
    assert designs
    for design in designs:
        solid = design["wire_diameter"] * (design["active_coils"] + 2)
        assert design["free_length"] > solid + 1e-10


@pytest.mark.parametrize(
    "query",
    [
        "force_1=0&force_2=50&travel=30&max_outer_diameter=4&max_free_length=60",
        "force_1=40&force_2=50&travel=5&max_outer_diameter=10&max_free_length=20",
        "force_1=900&force_2=3000&travel=150&max_outer_diameter=20&max_free_length=200",
    ],
)
def test_with_a_stroke_every_remedy_gives_a_spring(query):
    """The stroke ties the rate to the forces, so a lower force alone would ask for another rate."""
    inputs = dict(parse_qsl(query))
    remedies = answer("design-search", **inputs)["remedies"]
    assert remedies
    for remedy in remedies:
        changes = {n: f"{x:.9f} {'N' if 'force' in n else 'm'}" for n, x in remedy.items()}
        assert answer("design-search", **inputs | changes)["designs"], remedy
