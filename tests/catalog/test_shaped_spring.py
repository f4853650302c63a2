import re
from urllib.parse import parse_qsl

import numpy as np
import pytest
from pytest import approx

from calculators.catalog.shaped_spring import CALCULATOR
from tests.catalog.test_pictures import pictures, reading
from tests.helpers import answer, checks, errors, offers, onward, page, results, state

# For the test of the docs: these bring out the results and checks that no example has.
FURTHER = ["wire_diameter=2&coil_diameter=20&turns_1=8&pitch_1=9&force_1=0&force_2=92"]

SLUG = "shaped-spring"
WIRE = {"wire_diameter": 2, "coil_diameter": 20, "shear_modulus": 80}
"""One turn of this has 20 N/mm."""
PLAIN = WIRE | {"turns_1": 8, "pitch_1": 5}
DUAL = WIRE | {"turns_1": 4, "pitch_1": 3, "turns_2": 4, "pitch_2": 6}
"""2.5 N/mm up to 20 N at 8 mm, then 5 N/mm up to 80 N at 20 mm. It is 40 mm long."""
CONE = {
    "wire_diameter": 3,
    "coil_diameter": 36,
    "top_diameter": 22,
    "active_coils": 6,
    "free_length": 56,
}


def status(query, name):
    check = checks(SLUG, **query)[name]
    return check["status"] if check["made"] else "not made"


@pytest.mark.parametrize(("name", "query"), CALCULATOR.examples.items())
def test_an_example_passes_or_names_its_warning_and_shows_coils_closing(name, query):
    found = answer(SLUG, **dict(parse_qsl(query)))
    others = {check["name"] for check in found["checks"] if check["status"] != "pass"}
    warned = {"spring_index", "model"} if name.startswith("Warns:") else set()
    assert others == {"buckling"} | warned
    assert found["results"]["rate_2"]["value"] > 1.1 * found["results"]["rate"]["value"]


@pytest.mark.parametrize("ends", ["closed-ground", "closed", "open-ground", "open"])
@pytest.mark.parametrize(
    "more",
    [
        {"force_1": 10, "length_2": 32},
        {"force_1": 50, "force_2": 5, "set_removed": 1, "shot_peened": 1, "total_coils": 10.5},
        {"force_1": 0, "force_2": 55, "tensile_strength": 1000, "temperature": 100},
        {"force_1": 9, "force_2": 40, "fatigue_method": "zimmerli", "stress_correction": "none"},
        {"measured_at": "outer"},
    ],
)
def test_one_plain_section_is_the_spring_check(ends, more):
    shared = WIRE | more | {"end_type": ends, "free_length": 48, "operating_frequency": 9}
    theirs, ours = shared | {"active_coils": 8}, shared | PLAIN
    expected, found = results("compression-spring", **theirs), results(SLUG, **ours)
    both = expected.keys() & found.keys()
    assert both >= {"rate", "surge_frequency", "solid_length", "stress_solid", "safe_force"}
    for name in both:
        assert found[name] == approx(expected[name], rel=1e-3 if name == "spring_mass" else 1e-5)
    verdicts = checks("compression-spring", **theirs)
    for name, check in checks(SLUG, **ours).items():
        assert name in ("buckling", "model") or check["status"] == verdicts[name]["status"]


def test_a_plain_coil_arrives_as_the_same_spring_and_a_shaped_one_goes_nowhere():
    plain = WIRE | {"total_coils": 10, "free_length": 44, "length_1": 34, "length_2": 14}
    found = results(SLUG, **onward(page("compression-spring", **plain))[SLUG])
    assert [found[name] for name in ("rate", "force_1", "force_2")] == approx([2500, 25, 75])
    assert not onward(page(SLUG, **CONE))


@pytest.mark.parametrize(
    "more", [{}, {"total_coils": 9}, {"measured_at": "inner"}, {"given": "cone", "turns_2": 3}]
)
def test_a_cone_can_be_edited_as_sections(more):
    cone = CONE | more | {"force_2": 150}
    sections = offers(page(SLUG, **cone))["Edit it as sections"]
    assert results(SLUG, **sections) == approx(results(SLUG, **cone), rel=1e-5)


def test_every_diameter_is_measured_in_the_same_way():
    outer = CONE | {"coil_diameter": 39, "top_diameter": 25, "measured_at": "outer"}
    assert results(SLUG, **outer) == approx(results(SLUG, **CONE))


def test_a_free_length_scales_the_gaps_and_not_the_pitches():
    found = answer(SLUG, **DUAL, free_length=50)
    assert found["results"]["first_contact_force"]["value"] == approx(30)
    assert found["results"]["solid_length"]["value"] == approx(0.02)
    assert "1.5 times as wide" in " ".join(found["notes"])


def test_a_closed_turn_keeps_its_stress_so_the_worst_place_moves():
    found = results(SLUG, **CONE, force_1=50, force_2=5000)
    assert (found["stress_position_1"], found["stress_position_2"]) == (0, 6)
    assert found["stress_2"] == found["stress_solid"]


def test_fatigue_takes_both_stresses_from_one_turn():
    # The wide turns bear most at first, but shut at 20 N. The narrow ones take the whole swing.
    shape = WIRE | {"turns_1": 4, "pitch_1": 3, "turns_2": 1, "pitch_2": 2.5}
    shape |= {"end_diameter_2": 16, "turns_3": 4, "pitch_3": 6}
    duty = {"force_1": 18, "force_2": 90}
    narrow = WIRE | duty | {"coil_diameter": 16, "active_coils": 4, "free_length": 40}
    found = results(SLUG, **shape | duty)
    assert found["stress_position_1"] < 4 < 5 < found["fatigue_position"]
    expected = results("compression-spring", **narrow)["fatigue_safety"]
    assert found["fatigue_safety"] == approx(expected)


def test_the_safe_force_just_keeps_the_safety_factor():
    weak = CONE | {"tensile_strength": 1200}
    safe = results(SLUG, **weak)["safe_force"]
    assert results(SLUG, **weak, force_2=f"{safe:.9g}")["static_safety"] == approx(1.2)


@pytest.mark.parametrize(
    ("points", "turns"),
    [
        ({}, 8),
        ({"force_2": 30}, 8),
        ({"force_1": 30, "force_2": 10}, 8),
        ({"force_1": 30, "force_2": 40}, 4),
        ({"force_1": 500}, 4),
    ],
)
def test_separation_takes_the_lowest_frequency_in_work(points, turns):
    plain = results("surge", **WIRE, active_coils=turns)["surge_frequency"]
    for share, verdict in ((0.99, "pass"), (1.01, "warn")):
        duty = {"operating_frequency": f"{share * plain / 15:.5f}"}
        assert status(DUAL | points | duty, "separation") == verdict


@pytest.mark.parametrize(
    ("query", "verdict"),
    [
        (PLAIN | {"force_2": 59}, "pass"),
        (PLAIN | {"turns_1": 2, "force_2": 59}, "pass"),
        (DUAL | {"length_2": 26.1}, "pass"),
        (DUAL | {"length_2": 25.9}, "warn"),
        (DUAL | {"turns_2": 2.5, "force_2": 19}, "pass"),
        (DUAL | {"turns_2": 2.5, "force_2": 21}, "warn"),
        (CONE | {"coil_diameter": 60}, "pass"),
        (DUAL | {"end_diameter_1": 40, "pitch_1": 6, "end_diameter_2": 20}, "warn"),
    ],
)
def test_the_model_check_marks_the_methods_limits(query, verdict):
    assert status(query, "model") == verdict


def test_the_index_is_judged_at_the_worse_end():
    assert status(CONE, "spring_index") == "pass"
    assert status(CONE | {"top_diameter": 8.7}, "spring_index") == "fail"
    assert status(CONE | {"top_diameter": 45}, "spring_index") == "warn"


def test_a_force_beyond_solid_fails_and_has_no_rate():
    found = results(SLUG, **DUAL, force_2=100)
    assert (found["length_2"], found["active_coils_2"]) == approx((0.02, 0))
    assert not {"rate_2", "surge_frequency_2"} & set(found)
    assert status(DUAL | {"force_2": 100}, "clearance") == "fail"


def test_without_a_density_there_is_no_surge():
    query = DUAL | {"material": "custom", "operating_frequency": 5}
    assert status(query, "separation") == "not made"
    assert "Surge against deflection" not in pictures(page(SLUG, **query))


@pytest.mark.parametrize(
    ("query", "name", "words"),
    [
        (DUAL | {"pitch_2": 1.9}, "pitch_2", "overlap"),
        (DUAL | {"end_pitch_1": 1.99}, "end_pitch_1", "overlap"),
        (PLAIN | {"pitch_1": 1, "free_length": 60}, "pitch_1", "overlap"),
        (PLAIN | {"pitch_1": 2}, "pitch_1", "cannot move"),
        (PLAIN | {"turns_3": 2, "pitch_3": 4}, "turns_2", "Section 2 is empty"),
        (PLAIN | {"end_diameter_2": 15}, "turns_2", "Enter the turns"),
        (DUAL | {"length_2": 19.9}, "length_2", "solid length, 20 mm"),
        (DUAL | {"length_1": 41}, "length_1", "free length, 40.00 mm"),
        (DUAL | {"free_length": 20}, "free_length", "solid length"),
        (DUAL | {"end_diameter_2": 2}, "end_diameter_2", "no hole"),
        (DUAL | {"end_diameter_2": "18 OD"}, "end_diameter_2", "same way"),
        (DUAL | {"top_diameter": 15}, "top_diameter", "the sections give 20"),
        (DUAL | {"active_coils": 7}, "active_coils", "the sections give 8"),
        (DUAL | {"total_coils": 7}, "total_coils", "8 active"),
        (CONE | {"free_length": 5}, "free_length", "solid length"),
        (CONE | {"top_diameter": ""}, "top_diameter", "Enter"),
    ],
)
def test_an_impossible_spring_is_refused_at_its_input(query, name, words):
    assert words in errors(SLUG, **query)[name]


def test_a_skipped_section_can_be_closed_up():
    skipped = DUAL | {"turns_2": "", "pitch_2": "", "turns_4": 4, "pitch_4": 6}
    mended = offers(page(SLUG, **skipped))["Close up the sections"]
    assert results(SLUG, **mended) == results(SLUG, **DUAL)


@pytest.mark.parametrize(
    ("query", "rows"), [(CONE, 0), (WIRE | {"given": "sections"}, 1), (PLAIN, 2), (DUAL, 3)]
)
def test_the_table_has_one_row_more_than_is_filled(query, rows):
    markup = page(SLUG, **query)
    assert len(re.findall(r'data-field="turns_\d">', markup)) == rows
    assert "hidden" in state(markup)["fields"][f"pitch_{rows + 1}"]


def test_the_json_curve_runs_from_free_to_solid():
    curve = answer(SLUG, **DUAL)["curve"]
    for row in curve:
        x = row["deflection"] * 1000
        assert row["force"] == approx(np.interp(x, [0, 8, 20], [0, 20, 80]))
        assert row["trusted"] == (x <= 14)
    assert [curve[0]["rate"], curve[-2]["rate"], curve[-1]["rate"]] == approx([2500, 5000, None])
    assert [curve[0]["length"], curve[-1]["length"]] == approx([0.04, 0.02])


def test_the_force_chart_marks_the_knee_and_the_doubtful_part():
    svg = pictures(page(SLUG, **DUAL))["Force against deflection"]
    knee = svg.find("circle[@class='knee']")
    assert reading(svg, float(knee.get("cx")), float(knee.get("cy"))) == approx([8, 20], rel=0.02)
    start = svg.find("path[@class='doubtful']").get("d")[1:].split()[0]
    assert reading(svg, float(start), 0)[0] == approx(14, rel=0.01)


def test_the_profile_is_to_scale_and_shades_the_closed_turns():
    svg = pictures(page(SLUG, **DUAL, force_1=10, force_2=40))["The spring, to scale"]
    views = svg.findall("g/g")
    for view, length in zip(views, (40, 36, 28), strict=True):
        mm = float(view.get("stroke-width")) / 2
        along, across = np.array(view[0].get("d")[1:].split(), float).reshape(-1, 2).T
        assert [np.ptp(along) / mm, np.ptp(across) / mm] == approx([length, 20], rel=0.02)
    assert [view.find("path[@class='shut']") is None for view in views] == [True, True, False]
    assert views[2].find("path[@class='shut']").get("d").count("M") in (8, 9)
