"""Lift tables as people paste, save and send them."""

import html
import re
from urllib.parse import urlencode

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from calculators.catalog.surge_response._table import Reading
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
    upload,
    values,
)
from tests.helpers import CLIENT, SLUGS, offers, permanent_link, results, split, state, text_of
from tests.lift_tables import PIECES, check, lobe, spoilt, written

UNEVEN = np.unique(np.concatenate([np.arange(0, 141, 2), np.arange(31, 60, 2)]))
FORMS = {
    "no header": PLAIN,
    "tabs": written(ANGLES, LIFTS, "{:g}\t{:.3f}", "Angle\tLift", "\r\n"),
    "German": written(ANGLES - 70, LIFTS, "{:.1f};{:.3f}", "Nocken\nWinkel;Hub").replace(".", ",")
    + "\n;\n",
    "spaces and decimal commas": written(ANGLES, LIFTS, "  {:.1f}   {:.3f}").replace(".", ","),
    "quoted decimal commas": written(ANGLES, LIFTS, '"{:g}","{:.3f}"').replace(".", ","),
    "parentheses": written(ANGLES, LIFTS, "({:g}, {:.3f})", "# cam 12\n// 2 lobes", "\n\n"),
    "pairs on one line": written(ANGLES, LIFTS, "({:g},{:.3f})", newline=", "),
    "metres": written(ANGLES, LIFTS / 1000, "{:g} {:.4e}"),
    "inches": written(ANGLES, LIFTS / 25.4, "{:g},{:.4f}", "deg,Lift (in)"),
    "thousandths": written(ANGLES, LIFTS / 0.0254, "{:g}|{:.1f}"),
    "units in the cells": written(ANGLES, LIFTS / 25.4, "{:g}°\t{:.4f} in"),
    "velocity too": written(ANGLES, LIFTS, "{0:g},{1:.3f},{1:.2f},ok", "deg,lift,velocity,note"),
    "a count above and a total below": f"141\n{PLAIN}\nPeak,10",
    "wide digits": PLAIN.translate({n: n + 0xFEE0 for n in b"0123456789."}),
    "a note on one row": PLAIN.replace("70,10.000", "70,10.000,nose"),
    "lift first": written(LIFTS, ANGLES, "{:.3f}\t{:g}"),
    "uneven steps": written(UNEVEN, LIFTS[UNEVEN]),
    "a base circle of two rows": f"-100,0\n{PLAIN}\n260,0",
    "across the zero mark": written(np.arange(360), np.roll(lobe(end=359)[1], -50)),
    "7200 rows": written(*lobe(0.05, end=359.95), "{:.2f}\t{:.4f}"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_one_cam_gives_the_answer_of_its_law(form):
    assert_like_the_law(values(FORMS[form]))


def test_a_gauges_noise_is_smoothed_away_and_shown_as_the_misfit():
    angles, lifts = lobe(0.5, end=359.5)
    found = answer(written(angles, lifts + np.random.default_rng(1).normal(0, 0.002, 720)))
    assert_like_the_law({name: each["value"] for name, each in found["results"].items()})
    assert 3e-6 < found["table"]["misfit"] < 12e-6


def test_the_page_shows_what_it_understood():
    markup = text_of(post(written(ANGLES, LIFTS, "{:g},{:.5f}", "deg,mm"), prefix=""))
    for words in ("141, lift in column 2", "mm, as the table says", "10.00 mm", "140.0° of 360°"):
        assert f"<td>{words}</td>" in markup


def test_crank_degrees_and_a_rocker_describe_the_same_cam():
    crank = {"cycles_per_revolution": 0.5, "speed": 5800, "speed_max": 8000, "rocker_ratio": 1.6}
    found = values(written(2 * ANGLES, LIFTS / 1.6), **crank)
    assert_like_the_law(found | {"float_speed_rpm": found["float_speed_rpm"] / 2})


def test_the_lash_comes_off_the_lift_at_the_valve():
    found = values(PLAIN, rocker_ratio=1.5, lash=0.3, speed=10)
    assert found["seat_force_max"] == approx(250 + 26 * 14.7, abs=0.1)
    assert found["seat_force_min"] == approx(250, abs=0.3)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_in_any_usual_encoding_replaces_the_text(encoding):
    data = f"Winkel °,Hub\n{PLAIN}".encode(encoding)
    assert values("older text", **upload(data)) == values(PLAIN)


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"PK\x03\x04", "workbook"), (b"\x89PNG\0" + b"x" * 99, "not a text"), (b" ", "empty")],
)
def test_a_file_that_is_no_table_is_refused_and_the_typed_one_stays(data, cause):
    assert cause in errors(PLAIN, **upload(data))["lift_table"]
    markup = text_of(post(PLAIN, prefix="", previous="units=metric", **upload(data)))
    assert cause in markup
    assert f"{PLAIN}</textarea>" in markup


def test_a_unit_in_doubt_is_asked_for_and_one_click_answers():
    inches = written(ANGLES, LIFTS / 25.4, "{:g},{:.6f}")
    choices = offers(text_of(post(inches, prefix="")))
    assert set(choices) == {"0.3937 mm", "0.3937 in"}
    assert_like_the_law(results(SLUG, **choices["0.3937 in"]))


def test_a_stray_letter_in_a_title_is_not_taken_for_the_unit():
    assert "In which unit?" in errors(f"Cam M 20\n{PLAIN}")["table_unit"]
    assert values(f"Cam M 20\n{PLAIN}", table_unit="mm") == values(PLAIN)


@pytest.mark.parametrize(
    ("row", "name", "column"),
    [("{0:g};{1:.1f};{1:.3f}", "lift_column", 3), ("{0:g}5;{0:g};{1:.3f}", "angle_column", 2)],
)
def test_a_column_in_doubt_is_asked_for(row, name, column):
    table = written(ANGLES, LIFTS, row)
    assert "Which column" in errors(table)[name]
    assert_like_the_law(values(table, **{name: column}))


def changed(row, text):
    lines = PLAIN.splitlines()
    return "\n".join([*lines[: row - 1], text, *lines[row:]])


REFUSED = {
    "cut off": (written(ANGLES[15:], LIFTS[15:], header="a,b"), "row 2 (15°)"),
    "cut off at the end": (written(ANGLES[:100], LIFTS[:100]), "row 100 (99°)"),
    "cut off and padded": (written(ANGLES, np.where(LIFTS > 1, LIFTS, 0)), "row 19 (18°)"),
    "a radius": (written(lobe(end=359)[0], lobe(end=359)[1] + 15), "reads 15"),
    "unordered": (changed(40, "30,6"), "row 40 has 30° after 38°"),
    "repeated": (changed(40, "38,6"), "row 40 has 38° after 38°"),
    "too long": (f"{PLAIN}\n361,0", "Row 142, at 361°"),
    "a word": (changed(40, "39,<b>"), "Row 40, “39 <b>”"),
    "a slip in the first row": (changed(1, "0,n/a"), "Row 1, "),
    "a slip in the last row": (changed(141, "14O,0"), "Row 141, "),
    "a slip": (changed(40, "39,0.606"), "row 40"),
    "negative": (changed(40, "39,-6"), "row 40"),
    "radians": (written(np.radians(2.2 * ANGLES), LIFTS), "in degrees?"),
    "commas for both": (PLAIN.replace(".", ","), "mark decimals too"),
    "one column": ("1\n2\n3", "two columns"),
    "7201 rows": (written(*lobe(0.05, end=360)), "7200 rows"),
    "too large": (PLAIN + " " * 205_000, "200 kB"),
    "far too large": ("1,2\n" * 600_000, "200 kB"),
}


@pytest.mark.parametrize("fault", REFUSED)
def test_a_faulty_table_is_refused_by_row(fault):
    table, words = REFUSED[fault]
    assert words in errors(table)["lift_table"]


def test_a_small_slip_or_a_coarse_table_is_a_warning():
    for table, words in ((changed(71, "70,10.2"), "Row 71"), (written(*lobe(10)), "rows")):
        found = {check["name"]: check for check in answer(table)["checks"]}["table"]
        assert found["status"] == "warn"
        assert words in found["message"]


@pytest.mark.parametrize(
    "table",
    [PLAIN, written(*lobe(0.05, duration=30, end=359.95), "{:g},{:.9f}")],
    ids=["short", "long"],
)
def test_the_link_is_short_and_gives_the_very_same_numbers(table):
    coil = {"rate": "", "wire_diameter": 3.8, "coil_diameter": 25, "active_coils": 5}
    _, query = permanent_link(text_of(post(table, prefix="", **coil)))
    assert len(urlencode(query)) < 3200
    assert results(SLUG, **query) == approx(values(table, **coil), rel=1e-12)


def test_a_packed_table_that_is_damaged_or_for_another_cycle_is_refused():
    packed = permanent_link(text_of(post(FORMS["7200 rows"], prefix="")))[1]["lift_table"]
    for text in (packed[:-16], packed[:200] + packed[200:].swapcase()):
        assert "cut short or changed" in errors(text)["lift_table"]
    assert "cycle of 360°" in errors(packed, cycles_per_revolution=0.25)["lift_table"]


def test_a_table_that_was_set_aside_stays_aside_in_the_link():
    cam = {"motion": "polynomial", "lift": 5, "duration": 200}
    query = split("?" + state(text_of(post(PLAIN, prefix="", **cam)))["query"])[1]
    assert results(SLUG, **query)["static_force_max"] == 380


def test_the_button_leads_to_a_link_unless_that_would_lose_the_rows():
    pressed = {"prefix": "", "previous": "units=metric"}
    assert split(post(PLAIN, **pressed)["Location"])[1]["lift_table"] == PLAIN
    long = f"</textarea><b>\n{FORMS['7200 rows']}"
    kept = re.search(r"<textarea rows.*?>\n(.*?)</textarea>", text_of(post(long, **pressed)), re.S)
    assert html.unescape(kept[1]) == long


def test_an_urlencoded_form_is_read_as_a_multipart_one_is():
    table = f"% a=b, 50%+ & °\r\n{PLAIN}"
    body = urlencode(SPRING | {"lift_table": table}).replace("%25+", "%+").replace("%3D", "=")
    sent = CLIENT.post(f"/{SLUG}/", body, content_type="application/x-www-form-urlencoded")
    assert text_of(sent) == text_of(post(table, prefix=""))


def test_a_body_that_is_no_form_is_refused():
    for kind in ("application/json", "multipart/form-data"):
        response = CLIENT.post(f"/api/{SLUG}/", "{}", content_type=kind)
        assert "form" in response.json()["errors"]["lift_table"][0]


@pytest.mark.parametrize("prefix", ["", "/api", "/embed"])
def test_only_this_calculator_takes_a_post(prefix):
    statuses = {slug: CLIENT.post(f"{prefix}/{slug}/", SPRING).status_code for slug in SLUGS}
    assert [slug for slug, status in statuses.items() if status != 405] == [SLUG]
    assert CLIENT.put(f"{prefix}/{SLUG}/").status_code == 405


@given(st.lists(st.sampled_from(PIECES), max_size=60).map("".join) | st.text())
def test_any_text_is_read_or_refused(text):
    check(text)


@given(st.lists(st.tuples(*[st.integers(0, 400)] * 3), max_size=3), st.sampled_from([140, 360]))
def test_so_is_a_table_with_slips_in_it(edits, cycle):
    check(spoilt(edits, cycle))


@given(
    st.lists(st.tuples(*[st.integers(0, 400)] * 3), max_size=2),
    st.sampled_from([0, 1e-4, -1e-4, 0.02]),
    st.sampled_from([None, 0.01]),
    st.booleans(),
)
def test_whatever_is_said_of_its_ends(edits, offset, peak, ramps):
    check(spoilt(edits, 140), Reading(table_offset=offset, table_peak=peak, table_ramps=ramps))
