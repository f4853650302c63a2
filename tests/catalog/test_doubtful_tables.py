"""Lift tables that could mislead: the page warns or asks, and one click goes on."""

import re

import numpy as np
import pytest
from pytest import approx

from calculators.physics import lift_table, response
from tests.catalog.table_requests import (
    ANGLES,
    LIFTS,
    PLAIN,
    SLUG,
    SPRING,
    answer,
    assert_like_the_law,
    errors,
    post,
    values,
)
from tests.helpers import checks, offers, permanent_link, results, text_of
from tests.lift_tables import lobe, written

CRANK_SPEEDS = {"speed": 5800, "speed_max": 8000}
FOUR_STROKE = "These are a four-stroke’s crank degrees"
TURN, LIFTS_OF_A_TURN = lobe(step=2, end=358)


def verdicts(table, **more):
    return {check["name"]: check for check in answer(table, **more)["checks"]}


def clicks(table, **more):
    return offers(text_of(post(table, prefix="", **more)))


def assert_like_the_law_at_the_crank(found, within=0.005):
    law = results(SLUG, **SPRING, lift=10, duration=140)["float_speed_rpm"]
    assert found["float_speed_rpm"] == approx(2 * law, rel=within)


@pytest.mark.parametrize(
    ("table", "sign"),
    [
        (written(2 * ANGLES, LIFTS, header="Crank angle,Lift"), "heading"),
        (written(2 * ANGLES, LIFTS, header="°KW,Hub"), "heading"),
        (written(2 * ANGLES, LIFTS, "{:g} {:.3f}", "#CAD mm"), "heading"),
        (written(2 * ANGLES + 337, LIFTS), "past 360°"),
        (written(2 * ANGLES, LIFTS), "too long"),
    ],
    ids=["crank", "KW", "CAD", "past a turn", "long"],
)
def test_crank_degrees_that_are_read_as_a_cams_warn_and_one_click_mends_that(table, sign):
    found = verdicts(table, **CRANK_SPEEDS)["table"]
    assert (found["status"], sign in found["message"]) == ("warn", True)
    mended = clicks(table, **CRANK_SPEEDS)[FOUR_STROKE]
    assert_like_the_law_at_the_crank(results(SLUG, **mended))
    assert "table" not in checks(SLUG, **mended)


@pytest.mark.parametrize("shift", [0, 200])
def test_that_click_works_on_a_table_that_a_link_holds_packed(shift):
    angles, lifts = lobe(0.5, duration=280, end=359.5)
    table = written(angles, np.roll(lifts, shift), header="Crank angle,Lift")
    mended = clicks(table, **CRANK_SPEEDS)[FOUR_STROKE]
    assert mended["lift_table"].startswith("packed")
    assert_like_the_law_at_the_crank(results(SLUG, **mended))


def test_a_two_strokes_or_a_pumps_table_goes_through():
    two_stroke = written(ANGLES, LIFTS, header="Crank angle,Lift")
    assert_like_the_law(values(two_stroke))
    assert "table" not in checks(SLUG, **clicks(two_stroke)["It lifts once in each revolution"])
    eccentric = written(TURN, 4 - 4 * np.cos(np.radians(TURN)))
    assert "table" not in verdicts(eccentric)
    assert "table" not in verdicts(written(ANGLES, LIFTS, header="Cam angle,Lift"))


@pytest.mark.parametrize("header", ["Cam angle,Lift", ""])
def test_cam_degrees_that_are_read_as_a_cranks_warn_too(header):
    table, crank = (
        written(ANGLES, LIFTS, header=header),
        CRANK_SPEEDS | {"cycles_per_revolution": 0.5},
    )
    assert "cam degrees" in verdicts(table, **crank)["table"]["message"]
    mended = clicks(table, **crank)["These are cam degrees: use the camshaft’s speeds"]
    assert_like_the_law(results(SLUG, **mended))


def lopsided(angles):
    """Unlike a cam law, it decelerates long and evenly, as a real lobe does."""
    x = angles / 140
    return 9 * np.sin(np.pi * x) ** 2 * (1 + 0.3 * np.cos(np.pi * x) ** 2 + 0.1 * np.cos(np.pi * x))


@pytest.mark.parametrize("rounding", [0.0254, 0.02, 0.01])
@pytest.mark.parametrize("step", [0.5, 1, 2])
def test_the_range_of_a_rounded_table_holds_the_true_float_speed(step, rounding):
    angles = np.arange(0, 140.1, step)
    exact = written(angles, lopsided(angles), "{:g},{:.9f}")
    true = values(exact, speed_max=5000)["float_speed_rpm"]
    rounded = written(angles, np.round(lopsided(angles) / rounding) * rounding, "{:g},{:.4f}")
    found = values(rounded, speed_max=5000)
    assert 0.85 * true < found["float_speed_low_rpm"] < true
    assert true < found["float_speed_high_rpm"] < 1.15 * true
    for share, allowed in (
        (0.8, {"pass"}),
        (0.998, {"pass", "warn"}),
        (1.002, {"warn", "fail"}),
        (1.2, {"fail"}),
    ):
        top = {"speed": share * true, "speed_max": ""}
        assert verdicts(rounded, **top)["float"]["status"] in allowed


def test_a_verdict_within_the_noise_warns_shows_the_range_and_offers_a_sure_preload():
    rounded = written(ANGLES, LIFTS / 25.4, header="deg,lift (in)")
    near = {"speed": values(rounded)["float_speed_rpm"], "speed_max": ""}
    assert verdicts(rounded, **near)["float"]["status"] == "warn"
    found = values(rounded, **near)
    low, high = (round(found[f"float_speed_{end}_rpm"]) for end in ("low", "high"))
    assert f">{low} to {high} rpm</dd>" in text_of(post(rounded, prefix="", **near))
    [mended] = [query for words, query in clicks(rounded, **near).items() if "preload" in words]
    assert checks(SLUG, **mended)["float"]["status"] == "pass"


def test_the_contact_forces_error_is_that_of_many_noisy_tables():
    """One spectrum's filter, applied to 200 draws of white noise on 360 rows."""
    sigma, cutoff, frequency = 1e-5, 30, np.array([50.0])
    clean = np.fft.rfft(lobe(end=359)[1] / 1000)[:180] / 360
    draws = np.fft.rfft(np.random.default_rng(1).normal(0, sigma, (200, 360)))[:, :180] / 360

    def train(spectrum, noise=0):
        lift = lift_table.at_the_spring(spectrum, cutoff, 1, 0, noise)
        return response.Train(26e3, 435, 0.02, 250, 0.09, lift)

    noisy = clean + draws / (1 + (np.arange(180) / cutoff) ** 8)
    at_the_nose = [response.forces(train(each), frequency).contact[0, 1120] for each in noisy]
    error = response.contact_error(train(clean, sigma / 360**0.5), frequency)
    assert error[0] == approx(np.std(at_the_nose), rel=0.15)


@pytest.mark.parametrize(("peak", "heading"), [(10, "lift_in"), (10, "Lift (m)"), (3, "lift in")])
def test_a_headings_unit_that_gives_an_unlikely_lift_is_asked_about(peak, heading):
    table = written(*lobe(peak=peak), header=f"deg,{heading}")
    assert "unlikely" in errors(table)["table_unit"]
    chosen = clicks(table)[f"{peak} mm"]
    assert results(SLUG, **chosen)["static_force_max"] == approx(250 + 26 * peak, abs=0.1)
    assert "table" not in checks(SLUG, **chosen)


def test_a_chosen_unit_wins_over_a_likely_heading_but_warns():
    table = written(ANGLES, LIFTS / 10, "{:g},{:.4f}", "deg,Lift (in)")
    assert answer(table, table_unit="mm")["table"]["peak_lift"] == approx(0.001)
    assert "says inches" in verdicts(table, table_unit="mm")["table"]["message"]


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (written(TURN, LIFTS_OF_A_TURN + 15), "Take off 15 mm"),
        (written(ANGLES, LIFTS + 15), "Take off 15 mm"),
        (written(ANGLES, LIFTS - 0.5), "Take off -0.5 mm"),
        (written(ANGLES, LIFTS / 25.4 + 0.002, "{:g},{:.5f}"), "Take off 0.002 in"),
    ],
    ids=["radii", "radii of the lobe alone", "below zero", "in a doubtful unit"],
)
def test_a_base_circle_that_is_not_at_zero_comes_off_in_one_click(table, words):
    assert "base circle reads" in errors(table)["lift_table"]
    offset = words.removeprefix("Take off ")
    mended = clicks(table)[words] | {"lift_table": table}
    assert mended["table_offset"] == offset
    assert_like_the_law(results(SLUG, **mended))


def test_a_wrong_offset_is_named_also_on_a_packed_table():
    radii = written(*(each + add for each, add in zip(lobe(0.25), (0, 15), strict=True)))
    for wrong in (14, 16, 40):
        assert "reads 15" in errors(radii, table_offset=wrong)["table_offset"]
    link = permanent_link(text_of(post(radii, prefix="", table_offset=15)))[1]
    assert_like_the_law(results(SLUG, **link))
    assert "15.00 mm" in errors(link["lift_table"], table_offset=14)["table_offset"]


@pytest.mark.parametrize(("whole", "header"), [(1, ""), (100, ""), (1, "deg,Lift %")])
def test_shares_of_the_peak_need_that_peak(whole, header):
    table = written(ANGLES, LIFTS * whole / 10, "{:g},{:.5f}", header)
    said = {} if header else {"table_unit": clicks(table)["A share of the peak"]["table_unit"]}
    assert "peak lift" in errors(table, **said)["table_peak"]
    assert_like_the_law(values(table, **said, table_peak=10))
    assert_like_the_law(values(table, table_peak=10))


@pytest.mark.parametrize(
    "table",
    [written(ANGLES[9:-9], LIFTS[9:-9]), written(ANGLES, np.where(LIFTS > 0.3, LIFTS, 0))],
    ids=["cut off", "padded"],
)
def test_a_table_that_starts_just_above_zero_gets_ramps_in_one_click(table):
    found = results(SLUG, **clicks(table)["Add ramps down to zero"])
    law = results(SLUG, **SPRING, lift=10, duration=140)
    assert found["static_force_max"] == approx(510, abs=0.2)
    assert found["float_speed_rpm"] == approx(law["float_speed_rpm"], rel=0.01)


def test_ramps_are_not_guessed_from_high_up():
    table = written(ANGLES[20:], LIFTS[20:])
    assert clicks(table) == {}
    assert "checking height" in errors(table, table_ramps=1)["lift_table"]


@pytest.mark.parametrize("longer", [180, 359])
@pytest.mark.parametrize("first", [True, False])
def test_a_shorter_pair_of_columns_ends_where_it_ends(longer, first):
    short = PLAIN.splitlines() + [","] * (longer - 140)
    long = written(*lobe(peak=7, duration=longer)).splitlines()
    rows = zip(short, long, strict=True) if first else zip(long, short, strict=True)
    table = "\n".join(",".join(row).rstrip(",") for row in rows)
    columns = {"angle_column": 1 if first else 3, "lift_column": 2 if first else 4}
    assert values(table, **columns) == values(PLAIN)


def test_a_link_in_the_first_packed_layout_gives_its_numbers_and_a_range():
    # The cam in steps of 4°, rounded to 0.01 mm, as the second release packed it.
    first = (
        "packed1.JAAiAAIAFwAQAAAAAAAAAAAAAIB2QAAAAAAAACRAAAAAAACAYUAAEO1cE3tzP8dxHMdxHP8_KB8-RuD5"
        "KD93DMLdqKs6uQGA5kmaEoBphg1iAi7f2DgKNmZAKy_V7gAAYvYtAssAOvhDCTUN4RZtFgz8TgGc-H0B3AA3_n8B"
        "tgMyCkIMAADsAbf6qACNACYBVv9dAA8CLAS8ALIBEP0O_-D-oP8jAAAAPwAwABEA7v8WADgAYQB8AOr_DQC3__X_"
        "-f8JAPj_AAD__xYAAAALAOP_7v_x__n_BAAAAP__AgAAAAUA9__3__X_9_8DAN_QyYY"
    )
    then, now = values(first), values(written(*lobe(step=4), "{:g},{:.2f}"))
    assert then == approx(now, rel=0.01)
    assert then["float_speed_rpm"] == now["float_speed_rpm"]


def test_a_long_table_that_is_set_aside_leaves_every_click_in_place():
    sine = {"motion": "sine", "lift": 10, "example": "preload,typed"}
    markup = text_of(post(written(*lobe(0.25)), prefix="", **sine))
    assert "Keep as a baseline" in offers(markup)
    assert offers(markup).keys() == clicks("", **sine).keys()
    assert "data-example-keep" in markup
    assert not re.search(r'class="needs-script"\s+target', markup)


@pytest.mark.parametrize("error", ["#N/A", "#DIV/0!", "#WERT!"])
@pytest.mark.parametrize("column", [0, 1])
@pytest.mark.parametrize("places", [[0], [0, 1, 2], [40], range(len(ANGLES))], ids=str)
def test_the_first_row_with_a_spreadsheets_error_is_named(error, column, places):
    rows = [[f"{angle:g}", f"{lift:f}"] for angle, lift in zip(ANGLES, LIFTS, strict=True)]
    for place in places:
        rows[place][column] = error
    table = "\n".join(["angle;lift", *map(";".join, rows)])
    assert re.match(rf"Row {places[0] + 2}\b.*{error}", errors(table)["lift_table"])


def test_rows_of_errors_alone_only_pad_a_table():
    assert values(f"{PLAIN}\n#N/A\t#N/A\n#N/A\t#N/A") == values(PLAIN)
