"""The design search for forces at lengths, and for extension and torsion springs."""

import csv
import html
import io
import re
from math import pi, radians
from random import Random
from urllib.parse import parse_qsl

import pytest
from pytest import approx

from materials.models import Material
from tests.catalog.planted import planted
from tests.helpers import (
    CLIENT,
    INCH,
    POUND_FORCE,
    answer,
    checks,
    errors,
    offers,
    page,
    permanent_link,
    results,
    split,
    text_of,
)

SLUG = "design-search"
KINDS = ("compression", "extension", "torsion")
SEEDS = range(8)
GAP = {"force_1": 100, "length_1": 50, "force_2": 250, "length_2": 35, "max_outer_diameter": 30}
PINS = {"spring_type": "extension", "force_1": 20, "length_1": 80, "force_2": 50, "length_2": 110}
HINGE = {"spring_type": "torsion", "moment_2": 500, "angle_2": 90, "arbor_diameter": 10}
EACH = pytest.mark.parametrize("wanted", [GAP, PINS, HINGE], ids=KINDS)


def opened(design, **changes):
    slug, query = split(design["link"])
    return answer(slug, **query | changes)


def values(found):
    return {name: result["value"] for name, result in found["results"].items()}


def faults(found):
    made = (check for check in found["checks"] if check["made"] and not check["advice"])
    return [check["name"] for check in made if check["status"] != "pass"]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", KINDS)
def test_it_finds_a_spring_at_least_as_light_as_a_planted_one(kind, seed):
    wanted, mass = planted(kind, seed)
    designs = answer(SLUG, **wanted)["designs"]
    assert designs[0]["spring_mass"] <= mass * 1.0001
    masses = [design["spring_mass"] for design in designs]
    assert masses == sorted(masses)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", KINDS)
def test_every_listed_spring_passes_its_calculator_and_meets_the_requirements(kind, seed):
    random = Random(seed)
    wanted = planted(kind, seed).wanted
    wanted["max_outer_diameter"] *= 1.5
    wanted["prefer"] = random.choice(["light", "short", "fast"])
    wanted["wire_series"] = random.choice(["metric", "both"])
    wanted["rate_tolerance"] = give = random.choice([0.03, 0.2])
    pinned = permanent_link(page(SLUG, **wanted))[1]
    designs = answer(SLUG, **random.choice([wanted, pinned]))["designs"]
    assert designs
    for design in designs:
        assert split(design["link"])[0] == f"{kind}-spring"
        found = opened(design)
        assert faults(found) == []
        spring = values(found)
        for name in wanted.keys() & {"force_1", "force_2", "moment_1", "moment_2"}:
            size = 1000 if kind == "torsion" else 1
            assert spring[name] * size == approx(wanted[name], rel=give * 1.001)
        for name in wanted.keys() & {"length_1", "length_2"}:
            assert spring[name] * 1000 == approx(wanted[name])
        outer = design["mean_diameter"] + design["wire_diameter"]
        assert outer * 1000 <= wanted["max_outer_diameter"] + 1e-6
        assert spring.get("free_length", 0) * 1000 <= wanted.get("max_free_length", 1e9) + 1e-6
        assert spring.get("loaded_body_length", 0) * 1000 <= wanted.get("max_body_length", 1e9)
        for name in design.keys() & spring.keys():
            assert design[name] == approx(spring[name], rel=1e-5), name


def test_a_spring_for_a_gap_is_longer_than_the_gap():
    # 0.25 lbf at 0.5 lbf/in takes 0.5 in, so it is 1.5 in long.
    designs = answer(SLUG, units="imperial", rate=0.5, force_2=0.25, length_2=1)["designs"]
    assert designs
    for design in designs:
        assert design["free_length"] == approx(1.5 * INCH)
        assert values(opened(design))["force_2"] == approx(0.25 * POUND_FORCE, rel=0.03)


def test_two_points_stand_for_the_rate():
    # 150 N over 15 mm, and the first 100 N take 10 mm.
    found = results(SLUG, **GAP)
    assert (found["rate"], found["free_length"]) == (approx(10_000, rel=0.03), approx(0.060))
    assert answer(SLUG, **GAP, rate=10)["designs"] == answer(SLUG, **GAP)["designs"]


@pytest.mark.parametrize("wanted", [GAP, PINS], ids=KINDS[:2])
def test_no_force_at_a_length_makes_that_the_free_length(wanted):
    designs = answer(SLUG, **wanted | {"force_1": 0, "force_2": 30})["designs"]
    assert designs
    for design in designs:
        assert design["free_length"] * 1000 == approx(wanted["length_1"])
        assert values(opened(design))["force_1"] == 0


@pytest.mark.parametrize("wanted", [PINS, {"spring_type": "extension", "rate": 1.5, "force_2": 60}])
def test_the_initial_tension_is_one_that_makers_wind(wanted):
    for design in answer(SLUG, **wanted)["designs"]:
        statuses = {check["name"]: check["status"] for check in opened(design)["checks"]}
        assert statuses["initial_tension"] == "pass"
        assert 3 <= design["body_coils"] <= 200


@pytest.mark.parametrize("hooks", ["german-loop", "half-loop", "none"])
def test_the_kind_of_hook_goes_to_the_check(hooks):
    designs = answer(SLUG, **PINS, hook_type=hooks)["designs"]
    assert designs
    for design in designs:
        assert split(design["link"])[1]["hook_type"] == hooks
        assert values(opened(design))["free_length"] == approx(design["free_length"])
        assert faults(opened(design)) == []


def test_a_torsion_spring_has_its_legs_angle_and_its_sense():
    found = answer(SLUG, **HINGE)
    assert found["results"]["angular_rate"]["value"] == approx(0.5 / (pi / 2), rel=0.03)
    assert any("wound tighter" in note for note in found["notes"])
    for design in found["designs"]:
        between = {0: 180, 0.25: 90, 0.5: 0, 0.75: 270}[design["body_coils"] % 1]
        assert design["leg_angle"] == approx(radians(between))
        assert f"at {between}°" in design["order"]


@pytest.mark.parametrize(("angle", "part"), [(0, 0.5), (90, 0.25), (144, 0.1), (360, 0.5)])
def test_the_legs_can_be_asked_for_at_an_angle(angle, part):
    designs = answer(SLUG, **HINGE, leg_angle=angle)["designs"]
    assert designs
    for design in designs:
        assert design["body_coils"] % 1 == approx(part)
        assert values(opened(design))["leg_angle"] == approx(radians(angle % 360))
        assert faults(opened(design)) == []


def test_a_shorter_life_is_offered_where_the_usual_one_is_in_the_way():
    tight = HINGE | {"moment_1": 0, "max_outer_diameter": 16, "max_body_length": 18}
    (briefer,) = (
        query for words, query in offers(page(SLUG, **tight)).items() if "cycles" in words
    )
    assert answer(SLUG, **briefer)["designs"]


def test_a_door_spring_comes_with_the_warning_of_its_check():
    door = {"moment_2": "35 N·m", "angle_2": "7 turns", "design_life": 1e4}
    assert any("maim or kill" in note for note in answer(SLUG, **HINGE | door)["notes"])


@EACH
def test_it_keeps_clear_of_resonance(wanted):
    def lowest_resonance(**more):
        springs = [values(opened(design)) for design in answer(SLUG, **wanted, **more)["designs"]]
        return min(spring.get("surge_frequency") or spring["twist_frequency"] for spring in springs)

    needed = 1.1 * lowest_resonance()
    assert lowest_resonance(operating_frequency=needed / 15) >= needed


@pytest.mark.parametrize(
    ("wanted", "name", "words"),
    [
        (GAP | {"length_2": 60}, "length_2", "is shorter under the larger force"),
        (PINS | {"length_2": 60}, "length_2", "is longer under the larger force"),
        (GAP | {"length_2": 50}, "length_2", "two different lengths"),
        (GAP | {"force_2": 100}, "force_2", "two that differ"),
        (GAP | {"rate": 12}, "rate", "give 10"),
        (GAP | {"travel": 12}, "travel", "the two lengths give 15"),
        ({"rate": 5, "force_2": 50, "length_1": 40}, "force_1", "the force at its length"),
        ({"force_2": 50, "length_2": 40}, "length_1", "Or give the rate"),
        ({"force_2": 50}, "rate", "Enter the spring rate"),
        (HINGE | {"angle_2": ""}, "angle_2", "Or give the rate"),
        (HINGE | {"moment_1": 501}, "moment_1", "above the working one"),
        (HINGE | {"angular_rate": 9}, "angular_rate", "give 5.556"),
        (HINGE | {"max_outer_diameter": 10}, "arbor_diameter", "less than the largest"),
    ],
)
def test_inputs_that_describe_no_spring_are_refused(wanted, name, words):
    assert words in errors(SLUG, **wanted)[name]


@pytest.mark.parametrize("wanted", [GAP, PINS], ids=KINDS[:2])
def test_lengths_that_run_backwards_are_mended_by_a_click(wanted):
    backwards = wanted | {"length_1": wanted["length_2"], "length_2": wanted["length_1"]}
    offered = offers(page(SLUG, **backwards))
    assert answer(SLUG, **offered["Swap the two lengths"]) == answer(SLUG, **wanted)


@pytest.mark.parametrize(
    ("wanted", "names"),
    [
        ({"rate": 50, "force_2": 2000, "length_2": 3}, {"length_2"}),
        (GAP | {"length_1": 20, "length_2": 5}, {"length_1", "length_2"}),
        (GAP | {"max_outer_diameter": 9, "rate": 10, "guide": "rod"}, {"max_outer_diameter"}),
        (PINS | {"length_1": 10, "length_2": 40}, {"length_1", "length_2"}),
        (PINS | {"max_outer_diameter": 5}, {"max_outer_diameter"}),
        (PINS | {"safety_factor": 9}, {"safety_factor"}),
        (PINS | {"operating_frequency": 300}, {"operating_frequency"}),
        (HINGE | {"max_body_length": 3}, {"max_body_length"}),
        (HINGE | {"arbor_diameter": 90}, {"arbor_diameter"}),
        (HINGE | {"angle_2": "900 turns", "arbor_diameter": ""}, {"angle_2"}),
        (HINGE | {"max_outer_diameter": 10.01, "angular_rate": 5.556}, {"max_outer_diameter"}),
    ],
)
def test_when_nothing_fits_it_says_what_to_relax_and_each_link_works(wanted, names):
    found = answer(SLUG, **wanted)
    assert (found["designs"], found["verdict"]["status"]) == ([], "fail")
    assert names in [set(remedy) for remedy in found["remedies"]]
    links = re.findall(r'href="([^"]*)">Try the', page(SLUG, **wanted))
    assert len(links) == len(found["remedies"])
    for link in links:
        assert answer(SLUG, **split(link)[1])["designs"]


@pytest.mark.parametrize(
    ("wanted", "name", "tighter"),
    [
        (PINS | {"max_outer_diameter": 5}, "max_outer_diameter", 0.985),
        (HINGE | {"max_body_length": 3}, "max_body_length", 0.985),
        (HINGE | {"arbor_diameter": 24, "max_outer_diameter": 25}, "arbor_diameter", 1.015),
        ({"rate": 50, "force_2": 2000, "length_2": 3}, "length_2", 0.97),
    ],
)
def test_a_nearer_value_than_the_one_offered_does_not_work(wanted, name, tighter):
    (value,) = (each[name] for each in answer(SLUG, **wanted)["remedies"] if name in each)
    assert not answer(SLUG, **wanted | {name: f"{value * tighter} m"})["designs"]


def test_shorter_hooks_are_offered_where_they_would_fit():
    tight = {"spring_type": "extension", "rate": 8, "force_2": 60, "max_free_length": 18}
    assert answer(SLUG, **offers(page(SLUG, **tight))["Try it with half loops"])["designs"]


@EACH
def test_each_spring_can_be_copied_as_sellers_list_it(wanted):
    designs = answer(SLUG, **wanted)["designs"]
    for design in designs:
        d = design["wire_diameter"]
        length = design.get("free_length") or design["body_length"]
        sizes = (f"{1000 * size:g}" for size in (d, design["mean_diameter"] + d, length))
        assert f"{' × '.join(sizes)} mm" in design["order"]
        coils = design.get("body_coils") or design["active_coils"] + 2
        assert f"; {coils:g} " in design["order"]
    orders = [design["order"] for design in designs]
    copied = re.findall(r'data-text="([^"]*)"', page(SLUG, **wanted))
    assert list(map(html.unescape, copied)) == orders
    rows = csv.reader(io.StringIO(text_of(CLIENT.get(f"/csv/{SLUG}/", wanted))))
    assert set(orders) <= {row[3] for row in rows}


def test_a_wire_of_the_other_series_keeps_its_unit():
    order = answer(SLUG, **GAP, wire_series="inch")["designs"][0]["order"]
    assert re.search(r"; 0\.\d+ in × [\d.]+ mm × 60 mm ", order)


def stock_part(design, rate=None, length=None):
    """Its check, with the count of coils that gives this rate."""
    count = "active_coils" if "active_coils" in design else "body_coils"
    listed = values(opened(design))
    changes = {}
    if rate:
        k = listed.get("rate") or listed["angular_rate"]
        changes[count] = design[count] + listed.get("active_coils", design[count]) * (k / rate - 1)
    if length:
        changes["free_length"] = f"{length} m"
    return opened(design, **changes)


@pytest.mark.parametrize("wanted", [GAP, PINS, {"rate": 8, "force_2": 140, "guide": "rod"}])
def test_a_stock_part_at_the_ends_of_its_leeway_still_does(wanted):
    for design in answer(SLUG, **wanted)["designs"][:4]:
        leeway = design["leeway"]
        assert leeway["lowest_rate"] < leeway["highest_rate"]
        assert leeway["shortest"] < leeway["longest"]
        parts = [stock_part(design, rate=leeway[end]) for end in ("lowest_rate", "highest_rate")]
        parts += [stock_part(design, length=leeway[end]) for end in ("shortest", "longest")]
        for part in parts:
            assert set(faults(part)) <= {"lowest_mode"}
            for name in wanted.keys() & {"force_1", "force_2"}:
                assert values(part)[name] == approx(wanted[name], rel=0.03001)


def test_a_stock_part_beyond_its_leeway_does_not():
    for design in answer(SLUG, **GAP)["designs"][:4]:
        for length in (design["leeway"]["shortest"] - 1e-4, design["leeway"]["longest"] + 1e-4):
            part = stock_part(design, length=length)
            passes = all(check["status"] == "pass" for check in part["checks"] if check["made"])
            assert not (passes and values(part)["force_1"] == approx(100, rel=0.03))


def test_a_torsion_springs_leeway_is_that_of_its_coils():
    for design in answer(SLUG, **HINGE)["designs"][:4]:
        leeway = design["leeway"]
        for rate, length in (("lowest_rate", "longest"), ("highest_rate", "shortest")):
            part = stock_part(design, rate=leeway[rate])
            assert faults(part) == []
            assert values(part)["body_length"] == approx(leeway[length])
            assert values(part)["moment_2"] == approx(0.5, rel=0.03001)


def test_the_page_opens_on_two_points_and_suits_them_to_the_kind():
    markup = page(SLUG)
    assert '<option value="lengths" selected>' in markup
    opening = dict(parse_qsl(html.unescape(re.search(r'\?([^"]*)">Return spring', markup)[1])))
    empty = split(re.search(r'href="([^"]*)"[^>]*data-start-empty', markup)[1])[1]
    assert '<option value="lengths" selected>' in page(SLUG, **empty)
    pulled = page(SLUG, **opening, spring_type="extension")
    assert "Extension spring;" in pulled
    assert re.search(f'value="{opening["length_2"]}" id="id_length_1"', pulled)


def test_fatigue_without_data_for_the_hooks_is_not_passed():
    pin = {"pinned_presets": "music-wire~1~79.3~207~7850~0.45~0.1~6.5~2211~0.145"}
    for wanted in (PINS, HINGE | {"moment_1": 100}):
        assert not checks(SLUG, **wanted, **pin)["fatigue"]["made"]


def test_a_presets_name_stays_text_in_what_is_copied():
    Material.objects.filter(slug="music-wire").update(name='Shop "wire" <b>')
    markup = page(SLUG, **PINS, material="music-wire")
    assert "Shop &quot;wire&quot; &lt;b&gt;, ASTM" in re.search(r'data-text="([^"]*)"', markup)[1]
