"""Symbols in front, number words, the trade's words and ranges."""

import pytest
from pytest import approx

from calculators.units import measures as m
from calculators.units.numbers import ReadError
from calculators.units.reading import convert, counted_as, measured_at, read
from tests.helpers import INCH, POUND_FORCE


@pytest.mark.parametrize(
    ("text", "measure", "value"),
    [
        ("k=3200 N/m", m.RATE, 3200),
        ("R = 2,5 N/mm", m.RATE, 2500),
        ("d = 9mm", m.WIRE, 0.009),
        ("L_0 = 50", m.LENGTH, 0.05),
        ("ζ=0.2", m.DAMPING, 0.2),
        ("ω = 6.283185307 rad/s", m.FREQUENCY, 1),
        ("10 kg = 22 lb", m.MASS, 10),
        ("ten turns", m.COILS, 10),
        ("Seven and a half coils", m.COILS, 7.5),
        ("about sixty-five mm", m.LENGTH, 0.065),
        ("two point zero five", m.WIRE, 0.00205),
        ("four hundred and fifty pounds", m.RATE, 450 * POUND_FORCE / INCH),
        ("one thousand seven hundred fifty rpm", m.FREQUENCY, 1750 / 60),
        ("two million cycles", m.LIFE, 2e6),
        ('.350" lift', m.LENGTH, 0.35 * INCH),
        ("160 mm of travel", m.LENGTH, 0.16),
        ("free length is 50 mm", m.LENGTH, 0.05),
        ("load of 5 kN", m.FORCE, 5000),
        ("outside diameter of 30 mm", m.DIAMETER, 0.03),
    ],
)
def test_it_is_read(text, measure, value):
    assert read(text, measure, "metric") == approx(value)


def test_a_symbol_says_where_it_was_measured():
    assert [*map(measured_at, ("Do=35", "D_i = 25", "De = 35", "D=30"))] == [
        "outer",
        "inner",
        "outer",
        "",
    ]
    assert counted_as("Nt = 9") == "total"


@pytest.mark.parametrize(
    ("text", "measure"),
    [
        ("r = 15", m.DIAMETER),
        ("ω = 20", m.FREQUENCY),
        ("two five", m.COILS),
        ("five eighths", m.LENGTH),
        ("one and two", m.COILS),
        ("10 mm lift", m.WIRE),
        ("5 load", m.COILS),
    ],
)
def test_it_is_refused(text, measure):
    with pytest.raises(ReadError):
        read(text, measure, "metric")


@pytest.mark.parametrize(
    ("text", "measure", "values"),
    [
        ("33-36#", m.FORCE, [n * POUND_FORCE for n in (33, 34.5, 36)]),
        ("8.5 – 9.5 N/mm", m.RATE, [8500, 9000, 9500]),
        ("30 mm to 32 mm OD", m.DIAMETER, [0.03, 0.031, 0.032]),
        ("6-7", m.COILS, [6, 6.5, 7]),
        ("120 psi", m.FORCE, [120 * POUND_FORCE]),
        ("450 psi", m.RATE, [450 * POUND_FORCE / INCH]),
    ],
)
def test_it_is_refused_with_fixes_that_hold_in_either_system(text, measure, values):
    with pytest.raises(ReadError) as refusal:
        read(text, measure, "metric")
    assert [read(fix.text, measure, "imperial") for fix in refusal.value.fixes] == approx(values)


def test_a_listing_may_start_with_an_m():
    with pytest.raises(ReadError) as refusal:
        read("M0.6x4x15mm", m.WIRE, "metric")
    assert refusal.value.fixes[0].label == "Wire 0.6 mm, outer diameter 4 mm, free length 15 mm"


@pytest.mark.parametrize("text", ["twelve", "L = 12", "12 lift"])
def test_a_switch_of_units_keeps_its_meaning(text):
    assert read(
        convert(text, m.LENGTH.quantity, "metric", "imperial"), m.LENGTH, "imperial"
    ) == approx(0.012)
