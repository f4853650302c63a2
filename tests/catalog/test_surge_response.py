"""The surge response, against a chain of masses and against what can be worked out by hand."""

import re
from math import pi, radians, sqrt
from urllib.parse import parse_qsl

import pytest
from pytest import approx

from calculators.catalog import CALCULATORS
from tests.helpers import answer, checks, errors, fragment, offers, onward, page, results, state
from tests.physics import chain

# For the test of the docs: these bring out the results and checks that no example has.
FURTHER = [
    "rate=26&measured_frequency=435&preload=9&motion=harmonic&lift=10&duration=6&speed=100",
    "wire_diameter=1&coil_diameter=8&active_coils=20&free_length=90&preload=18&motion=sine"
    "&lift=22&speed=60",
    "rate=26&measured_frequency=435&preload=250&speed=4000&lift_table="
    + "%0A".join(
        f"{14 * i},{y}" for i, y in enumerate((0, 0.6, 3.2, 6.8, 9.4, 10, 9.4, 6.8, 3.2, 0.6, 0))
    ),
]

SLUG = "surge-response"
COIL = {"wire_diameter": 3.8, "coil_diameter": 25, "active_coils": 5, "material": "chrome-vanadium"}
CAM = {"preload": 250, "moving_mass": 0.09, "lift": 10, "duration": 140, "speed": 2000}
SHEET = {"rate": 26, "measured_frequency": 435} | CAM
VALVE = COIL | CAM | {"measured_frequency": 435, "free_length": 49}


@pytest.mark.parametrize(
    ("law", "duration", "damping", "surge", "speeds"),
    [
        ("polynomial", 140, 0.04, 435, [2900, 3070, 3600]),
        ("harmonic", 200, 0.08, 180, [1543, 2160]),
        ("cycloidal", 90, 0.05, 900, [3600, 4500]),
    ],
)
def test_a_chain_of_masses_agrees(law, duration, damping, surge, speeds):
    lift = chain.cam(law, 0.01, duration / 360)
    expected = chain.settled(26e3, surge, damping, 250, 0.09, lift, [n / 60 for n in speeds])
    spring = SHEET | {"motion": law, "duration": duration, "damping_ratio": damping}
    for i, speed in enumerate(speeds):
        found = results(SLUG, **spring | {"speed": speed, "measured_frequency": surge})
        for name, values in expected.items():
            assert found[name] == approx(values[i], abs=0.003 * 510), (name, speed)


@pytest.mark.parametrize("motion", ["polynomial", "harmonic", "cycloidal", "sine"])
def test_slow_running_gives_the_static_forces(motion):
    found = results(SLUG, **SHEET | {"speed": 10, "motion": motion})
    for end in ("seat", "retainer"):
        assert (found[f"{end}_force_min"], found[f"{end}_force_max"]) == approx(
            (250, 510), abs=0.02
        )
    assert found["dynamic_ratio"] == approx(1, abs=1e-4)
    assert found.get("residual_surge") == (None if motion == "sine" else approx(0, abs=0.01))


def test_on_a_massless_spring_the_valve_floats_when_its_inertia_exceeds_the_force_at_the_nose():
    # A harmonic cam slows by y/2 (2π/β)² Ω² there.
    omega = sqrt(510 / (0.09 * 0.005 * (2 * pi / radians(140)) ** 2))
    stiff = SHEET | {"measured_frequency": 100_000, "motion": "harmonic", "speed_max": 6000}
    assert results(SLUG, **stiff)["float_speed_rpm"] == approx(omega * 30 / pi, rel=1e-3)


def test_the_offered_preload_reaches_the_top_speed_and_the_required_one_only_just():
    fast = SHEET | {"speed_max": 3500}
    needed = results(SLUG, **fast)["required_preload"]
    for share, status in ((0.99, "fail"), (1.01, "pass")):
        assert checks(SLUG, **fast | {"preload": share * needed})["float"]["status"] == status
    (cured,) = (query for words, query in offers(page(SLUG, **fast)).items() if "preload" in words)
    assert checks(SLUG, **cured)["float"]["status"] == "pass"


def test_no_preload_is_offered_that_would_make_the_coils_clash():
    markup = page(SLUG, **VALVE, speed_max=3500)
    assert "needs more room before solid" in markup
    assert [words for words, query in offers(markup).items() if "vary" not in query] == [
        "Keep as a baseline"
    ]


def test_without_a_highest_speed_the_verdict_stops_at_the_running_speed():
    found = answer(SLUG, **SHEET | {"speed": 2500})
    assert 2500 < found["results"]["float_speed_rpm"]["value"] < 3750
    assert found["checks"][0]["status"] == "pass"
    assert "None up to 2400 rpm" in page(SLUG, **SHEET, speed_max=2400)


def test_a_running_speed_outside_the_range_is_judged_too():
    assert checks(SLUG, **SHEET | {"speed": 4000, "speed_max": 2000})["float"]["status"] == "fail"


def test_a_range_that_begins_past_float_does_not_call_its_start_the_float_speed():
    assert "Floats already at" in page(SLUG, **SHEET | {"speed": 4200, "speed_min": 4000})


def test_past_float_the_answer_is_marked_as_formal_and_no_strength_passes():
    heavy = VALVE | {"lift": 3, "moving_mass": 2, "shot_peened": 1}
    assert checks(SLUG, **heavy | {"speed": 500})["fatigue"]["status"] == "pass"
    found = answer(SLUG, **heavy)
    assert found["formal"]
    assert found["sweep"]["formal"][0] is False
    assert checks(SLUG, **heavy)["fatigue"]["status"] == "warn"


def test_surge_that_unloads_an_end_is_reported():
    sine = {"motion": "sine", "lift": 1, "preload": 20, "moving_mass": 0, "speed": 435 * 60}
    assert checks(SLUG, **SHEET | sine)["seating"]["status"] == "warn"


def test_at_a_crawl_the_strength_is_that_of_the_spring_check():
    slow = results(SLUG, **VALVE | {"speed": 10})
    forces = {"force_1": 250, "force_2": 250 + slow["rate"] * 0.01}
    static = results("compression-spring", **COIL, free_length=49, **forces)
    for name in ("fatigue_safety", "static_safety", "force_solid"):
        assert slow[name] == approx(static[name], rel=1e-3)
    assert slow["peak_stress"] == approx(static["stress_2"], rel=1e-3)


def test_fatigue_is_judged_at_the_worst_speed_and_not_only_the_running_one():
    def safety(speed):
        return results(SLUG, **VALVE | {"speed": speed, "speed_max": 3000})["fatigue_safety"]

    assert safety(500) == approx(safety(2900), rel=1e-3)
    assert safety(500) < 0.95 * results(SLUG, **VALVE | {"speed": 500})["fatigue_safety"]


def test_a_lift_past_solid_fails_at_any_speed():
    found = checks(SLUG, **VALVE | {"free_length": 44, "speed": 100})["clash"]
    assert found["status"] == "fail"
    assert "even at a crawl" in found["message"]


def test_the_frequency_is_the_measured_one_or_the_helixs_or_the_handbooks():
    def frequency(**more):
        return results(SLUG, **COIL | CAM | more)["surge_frequency"]

    helix = results("modes", **COIL, free_length=49, preload=250)["first_axial_frequency"]
    assert frequency(free_length=49, measured_frequency=400) == 400
    assert frequency(free_length=49) == approx(helix)
    assert frequency() == approx(results("surge", **COIL)["surge_frequency"])


def test_an_installed_length_gives_the_preload_and_must_agree_with_one():
    fitted = SHEET | {"free_length": 50, "installed_length": 40}
    assert results(SLUG, **fitted | {"preload": ""})["preload"] == approx(260)
    assert "260.0 N" in errors(SLUG, **fitted)["preload"]


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"duration": 400}, "duration"),
        ({"duration": 2}, "duration"),
        ({"damping_ratio": 0}, "damping_ratio"),
        ({"preload": 900}, "preload"),
        ({"rate": 40}, "rate"),
        ({"speed_min": 3000, "speed_max": 2500}, "speed_max"),
    ],
)
def test_what_cannot_be_is_refused_by_name(change, name):
    assert set(errors(SLUG, **VALVE | change)) == {name}


def test_where_the_sweep_cannot_hold_its_accuracy_it_says_so():
    blow = SHEET | {"motion": "harmonic", "duration": 6, "speed": 100}
    assert checks(SLUG, **blow)["sampling"]["status"] == "warn"
    assert "sampling" not in checks(SLUG, **SHEET)


def test_the_table_of_damping_shows_what_half_and_twice_as_much_give():
    resonant = SHEET | {"speed": 2900, "speed_max": 3300}
    markup = page(SLUG, **resonant)
    for words, damping in (("Half", 0.01), ("Twice", 0.04)):
        cells = re.search(rf"{words}, {damping}</td><td>([\d.]+) N</td><td>([\d.]+) N", markup)
        found = answer(SLUG, **resonant, damping_ratio=damping)
        expected = found["results"]["seat_force_max"]["value"], max(found["sweep"]["force_max"])
        assert tuple(map(float, cells.groups())) == approx(expected, rel=1e-3)


def test_without_a_moving_mass_the_page_does_not_turn_green():
    light = VALVE | {"lift": 4, "moving_mass": ""}
    assert "For a verdict on float, enter the moving mass" in page(SLUG, **light)


def test_the_resonances_are_numbered_where_they_lie():
    markup = page(SLUG, **SHEET, speed_max=4000)
    numbers = re.findall(r'harmonic" x="(\d+)" y="\d+">(\d+)<', markup)[:3]
    assert [number for _, number in numbers] == ["7", "8", "9"]  # 26 100 rpm over 7 is 3729
    first, second, third = (int(x) for x, _ in numbers)
    assert (first - second) / (second - third) == approx(9 / 7, rel=0.08)
    assert 'class="floating"' in markup


@pytest.mark.parametrize(("name", "query"), CALCULATORS[SLUG].examples.items())
def test_an_example_passes_unless_its_name_says_otherwise(name, query):
    statuses = {check["status"] for check in checks(SLUG, **dict(parse_qsl(query))).values()}
    assert "fail" in statuses if name.startswith("Fails:") else statuses == {"pass"}


@pytest.mark.parametrize(
    ("source", "duty", "arrives"),
    [
        ("surge", {"operating_frequency": 25}, {"speed": "1500"}),
        (
            "modes",
            {"free_length": 49, "preload": 200, "speed_max": 6000, "cycles_per_revolution": 0.5},
            {"preload": "200", "speed_max": "6000", "cycles_per_revolution": "0.5"},
        ),
        (
            "compression-spring",
            {"free_length": 49, "force_1": 200, "length_2": 33, "shot_peened": 1},
            {"preload": "200", "free_length": "49", "shot_peened": "1"},
        ),
    ],
)
def test_other_pages_lead_here_with_the_spring_its_preload_and_its_speeds(source, duty, arrives):
    carried = onward(page(source, **COIL, **duty))[SLUG]
    assert carried.items() >= arrives.items()
    refused = [f for f in state(fragment(SLUG, **carried))["fields"].values() if "error" in f]
    assert all(field["missing"] for field in refused)
    assert results(SLUG, **CAM | carried)["rate"] == approx(
        79.3e9 * 3.8e-3**4 / (40 * 0.025**3), rel=0.03
    )
