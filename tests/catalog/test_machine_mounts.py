"""A machine on its mounts: what to buy, the verdicts, and that each cure cures."""

import html
import re
from math import pi, sqrt
from random import Random

import pytest
from pytest import approx

from tests.helpers import CLIENT, INCH, POUND, answer, checks, errors, offers, page, results, shown
from tests.site.test_focus import in_sight, large_type
from tests.variants import run

SLUG = "machine-mounts"
G = 9.80665
BOX = {"attached_mass": 100, "machine_length": 600, "machine_width": 400, "machine_height": 500}
BOX |= {"span_length": 500, "span_width": 350}
FAN = BOX | {"operating_frequency": "1450 rpm"}
COIL = {"wire_diameter": 5, "coil_diameter": 45, "active_coils": 4, "free_length": 65}
TALL = BOX | {"machine_height": 1800, "span_width": 250}


def status(query, check):
    return checks(SLUG, **query)[check]["status"]


def test_it_opens_with_nine_inputs_and_says_what_to_buy():
    markup = page(SLUG)
    assert len(in_sight(markup)) == 9
    label, rate = large_type(markup)
    assert label == "Buy 4, each for 245.2 N"
    sag = 100 * G / 4 / float(rate.removesuffix(" N/mm"))
    beside = re.search(r'class="beside">\s*<dt>Sag</dt>\s*<dd[^>]*>([\d.]+) mm', markup)
    assert float(beside[1]) == approx(sag, rel=1e-3)


def test_the_required_rate_just_reaches_the_target_on_the_bounce():
    """Without damping, 90 % takes r² = 11."""
    found = results(SLUG, **FAN, damping_ratio=0)
    assert found["required_rate"] == approx(100 * (2 * pi * 1450 / 60) ** 2 / 11 / 4)


def test_the_rate_to_buy_meets_a_higher_target_too():
    found = results(SLUG, **FAN, target_isolation=0.99)
    assert 0.99 < found["isolation"] < 0.991


def test_the_softest_rate_that_is_named_still_passes():
    note = re.search(r"down to ([\d.]+) N/mm", " ".join(answer(SLUG, **FAN)["notes"]))
    assert float(note[1]) == approx(2 * 100 * G * 250 / (4 * 175**2), rel=1e-3)
    assert answer(SLUG, **FAN, rate=note[1])["verdict"]["status"] == "pass"


def test_with_a_mount_the_headline_is_the_isolation_the_nearest_mode_and_the_stance():
    markup = html.unescape(page(SLUG, **FAN, rate=20))
    # r = 24.167/4.5016, and T = √(1 + (0.04 r)²)/√((r² − 1)² + (0.04 r)²)
    assert large_type(markup) == ("Isolation", "96.32 %")
    assert "<dt>Nearest: rocks side to side</dt>" in markup
    assert "Passes: stands firmly" in markup


def test_the_nearest_mode_need_not_be_the_highest():
    query = BOX | {"rate": 20, "operating_frequency": 4.4}
    markup = page(SLUG, **query)
    assert large_type(markup) == ("Isolation", "None")
    assert shown(markup)["nearest_frequency"] == "4.502 Hz"
    rocking = checks(SLUG, **query)["rocking"]
    assert rocking["status"] == "fail"
    assert "The nearest is 4.502 Hz, where it bounces" in rocking["message"]


@pytest.mark.parametrize(
    ("times", "expected"), [(2.51, "pass"), (2.49, "warn"), (1.42, "warn"), (1.41, "fail")]
)
def test_rocking_is_judged_on_the_highest_mode(times, expected):
    assert (
        status(BOX | {"rate": 20, "operating_frequency": times * 8.298755}, "rocking") == expected
    )


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"side_rate": 10}, "pass"),
        ({"side_rate": 9.9}, "warn"),
        # It falls at 100 g × 250/(4 × 175²) = 2.001 N/mm.
        ({"rate": 4.01}, "pass"),
        ({"rate": 3.99}, "warn"),
        ({"rate": 2.01}, "warn"),
        ({"rate": 1.99}, "fail"),
        ({"centre_height": 0, "centre_x": 224}, "pass"),
        ({"centre_height": 0, "centre_x": 226}, "warn"),
        ({"centre_height": 0, "centre_x": -251}, "fail"),
    ],
)
def test_the_steps_of_stability(change, expected):
    assert status(BOX | {"rate": 20} | change, "stability") == expected


@pytest.mark.parametrize(
    ("query", "words", "failed"),
    [
        (TALL | {"rate": 10}, "It falls over", "stability"),
        (BOX | {"rate": 20, "centre_x": 200, "centre_y": 120}, "A mount lifts off", "stability"),
        (BOX | COIL | {"free_length": 42}, "It sits solid", "clearance"),
        (BOX | COIL | {"active_coils": 12, "free_length": 220}, "It falls over", "stability"),
    ],
)
def test_a_machine_that_does_not_stand_on_springs_has_loads_and_no_modes(query, words, failed):
    query = query | {"operating_frequency": 40}
    found = answer(SLUG, **query)
    assert found["modes"] == []
    assert not {"isolation", "natural_frequency", "highest_frequency"} & found["results"].keys()
    assert sum(mount["load"] for mount in found["mounts"]) == approx(100 * G)
    assert status(query, failed) == "fail"
    assert large_type(page(SLUG, **query))[1] == words


def test_an_off_centre_mass_gives_each_load_and_the_rates_that_level_it():
    query = BOX | {"rate": 20, "springs": 6, "centre_x": 80, "centre_y": -40}
    found = answer(SLUG, **query)
    mounts = found["mounts"]
    assert sum(each["load"] for each in mounts) == approx(100 * G)
    assert sum(each["load"] * each["x"] for each in mounts) == approx(100 * G * 0.08)
    assert sum(each["load"] * each["y"] for each in mounts) == approx(100 * G * -0.04)
    assert [each["sag"] for each in mounts] == approx([each["load"] / 20_000 for each in mounts])
    assert [each["load"] / each["rate"] for each in mounts] == approx([100 * G / 120_000] * 6)
    # 100 g (1/6 + 80 × 250/(4 × 250²) + 40 × 175/(6 × 175²))
    assert found["results"]["largest_load"]["value"] == approx(279.26, abs=0.01)
    assert re.search(r"<td>Front right</td><td[^>]*>279.3 N</td>", page(SLUG, **query))


def test_typed_inertias_replace_the_boxs():
    found = answer(SLUG, **BOX, rate=20, side_rate=10, yaw_inertia=9)
    twist = next(mode["frequency"] for mode in found["modes"] if mode["kind"] == "twists")
    assert twist == approx(sqrt(4 * 10_000 * (0.25**2 + 0.175**2) / 9) / (2 * pi))


def test_inches_and_pounds_give_the_same_machine():
    metric = FAN | {"centre_x": -60, "centre_height": 180}
    inches = {name: size / 1000 / INCH for name, size in metric.items() if isinstance(size, int)}
    imperial = metric | inches | {"attached_mass": 100 / POUND, "units": "imperial"}
    assert results(SLUG, **imperial) == approx(results(SLUG, **metric))


@pytest.mark.parametrize("rules", ["handbook", "catalogue"])
@pytest.mark.parametrize("mass", [60, 130, 150, 165, 175, 260])
def test_the_most_loaded_coil_is_judged_as_the_spring_check_does(mass, rules):
    spring = COIL | {"rules": rules}
    here = checks(SLUG, **FAN | spring | {"attached_mass": mass, "centre_x": 50})
    there = checks("compression-spring", **spring, force_2=mass * G / 4 * (1 + 50 / 250))
    for name in ("static_strength", "clearance", "spring_index"):
        assert here[name]["status"] == there[name]["status"], name


def test_coils_that_surge_near_the_speed_warn():
    """They surge at 0.005/(2π × 0.045² × 4) × √(79.3e9/(2 × 7850)) = 221 Hz."""
    assert status(BOX | COIL | {"operating_frequency": 170}, "mount_surge") == "pass"
    assert status(BOX | COIL | {"operating_frequency": 180}, "mount_surge") == "warn"


def test_the_page_says_what_it_assumes_and_leaves_out():
    notes = " ".join(answer(SLUG, **FAN, rate=20)["notes"])
    for words in ("side rate is taken to equal", "rigid", "Pipes, ducts", "rubber’s stiffening"):
        assert words in notes
    assert "taken to equal" not in " ".join(answer(SLUG, **FAN | COIL)["notes"])


def test_without_a_speed_it_is_never_green():
    found = answer(SLUG, **BOX, rate=20)
    assert found["verdict"]["status"] == "neutral"
    assert len(found["modes"]) == 6


@pytest.mark.parametrize(
    ("change", "name", "cause"),
    [
        ({"springs": 5}, "springs", "must be even"),
        ({"springs": 2}, "springs", "four corners"),
        ({"springs": 14}, "springs", "so many mounts"),
        ({"centre_height": 501}, "centre_height", "above the top of the machine"),
        ({"centre_x": -20_000}, "centre_x", "out of range"),
        ({"roll_inertia": 1, "pitch_inertia": 9, "yaw_inertia": 2}, "pitch_inertia", "the sum"),
        ({"operating_frequency": ""}, "operating_frequency", "or choose a mount"),
        ({"side_rate": 5}, "rate", "Enter the"),
        (COIL | {"free_length": 25}, "free_length", "solid length"),
        (COIL | {"rate": 30}, "rate", "the dimensions"),
        (COIL | {"youngs_modulus": 80}, "youngs_modulus", "2 to 3 times"),
    ],
)
def test_impossible_input_is_refused_with_its_cause(change, name, cause):
    assert cause in errors(SLUG, **FAN | change)[name]


def test_an_odd_number_is_offered_its_even_neighbours():
    found = offers(page(SLUG, **FAN, springs=7))
    assert [found[f"Use {n} mounts"]["springs"] for n in (6, 8)] == ["6", "8"]


FIGURES = {
    "span_length": r"({}) along",
    "span_width": r"({}) across",
    "centre_height": r"down to ({})",
    "rate": r"mounts of ({})",
    "side_rate": r"a side rate of ({})",
    "operating_frequency": r"run above ({})",
}


def cures_in(message):
    """The inputs that each of a message's cures would change."""
    for cure in message.split(", or "):
        found = {
            name: re.search(words.format(r"[\d.]+ [\w/]+"), cure, re.I)
            for name, words in FIGURES.items()
        }
        if changes := {name: match[1] for name, match in found.items() if match}:
            yield changes


def machines(count):
    random = Random(SLUG)
    for _ in range(count):
        query = {name: size * random.uniform(0.6, 1.6) for name, size in BOX.items()}
        query["machine_height"] *= random.choice([1, 2.5])
        query["centre_x"] = random.choice([0, random.uniform(-200, 200)])
        query["centre_y"] = random.choice([0, random.uniform(-150, 150)])
        query["operating_frequency"] = random.uniform(7, 25)
        if random.random() < 0.6:
            query["rate"] = 20 * 4 ** random.uniform(-1, 1)
            query["side_rate"] = query["rate"] * random.uniform(0.6, 1.8)
        yield {name: f"{value:.1f}" for name, value in query.items()}


def checks_of(query):
    _, report = run(SLUG, query)
    return {check.name: check for check in report.checks}


def test_every_figure_that_a_cure_names_cures():
    tried = set()
    for query in machines(150):
        for name, check in checks_of(query).items():
            if check.status == "pass" or name == "isolation":
                continue
            cures = list(cures_in(check.message))
            assert cures or "heavy base" in check.message, check.message
            for changes in cures:
                after = checks_of(query | changes)
                assert after[name].status == "pass", (query, changes)
                tried |= {(name, each) for each in changes}
    assert tried == {(check, name) for check in ("stability", "rocking") for name in FIGURES} - {
        ("stability", "operating_frequency")
    }


def test_the_rate_to_buy_passes_whenever_any_rate_would():
    passed = 0
    for query in machines(60):
        query = {name: text for name, text in query.items() if not name.endswith("rate")}
        faults = [check for check in checks_of(query).values() if check.is_a_fault]
        passed += not faults
        for rate in (2 * 1.5**n for n in range(9) if faults):
            # With a little to spare on both sides, as a bought mount needs.
            around = (checks_of(query | {"rate": f"{rate * each:.3f}"}) for each in (0.8, 1.1))
            assert any(check.is_a_fault for found in around for check in found.values()), query
    assert passed > 10


def test_it_is_solved_for_the_span_at_which_it_stands_firmly():
    found = answer(SLUG, **TALL, rate=10, vary="span_width", until="stability")
    assert found["solved"]["value"] == approx(2 * sqrt(2 * 100 * G * 0.9 / 40_000), rel=1e-3)


def test_the_drawing_is_to_scale_and_has_each_load():
    markup = page(SLUG, **FAN, rate=20, centre_x=125)
    lead = re.search(r'<figure class="lead.*?</figure>', markup, re.S)[0]
    outlines = re.findall(r'class="machine" d="M(\S+) (\S+?)H(\S+?)V(\S+?)H', lead)
    shapes = [(float(c) - float(a)) / (float(d) - float(b)) for a, b, c, d in outlines]
    assert shapes == approx([600 / 500, 400 / 500], rel=0.01)
    assert re.findall(r'class="tag middle"[^>]*>(\d+)', lead) == ["123", "368"] * 2


def test_the_chart_marks_the_modes_that_are_passed_on_the_way_up():
    """The fan's modes are 2.19, 2.81, 4.50, 6.60, 7.81 and 8.30 Hz."""
    markup = page(SLUG, **BOX, rate=20, operating_frequency=7)
    assert re.findall(r'<circle class="(limit|knee)"', markup) == ["limit"] * 4 + ["knee"] * 2


def test_the_download_has_each_mode_and_each_mount():
    text = CLIENT.get(f"/csv/{SLUG}/", FAN | {"rate": 20, "centre_x": 125}).content.decode()
    assert len(re.findall(r"^The six modes,.*,Frequency,", text, re.M)) == 6
    assert f"Each mount,Back right,Load,{100 * G / 4 * 1.5:.10g},N" in text
