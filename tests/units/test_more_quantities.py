"""Temperatures, whose scales do not begin at 0, and the quantities of a torsion spring."""

from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from calculators.units import measures as m
from calculators.units import quantities as q
from calculators.units.formatting import show
from calculators.units.numbers import ReadError
from calculators.units.reading import convert, read
from tests.helpers import INCH, POUND, POUND_FORCE

SPELLINGS = [
    (
        q.TEMPERATURE,
        373.15,
        "100|100°C|100 ℃|100 C|100 deg C|100 degrees Celsius|212°F|212 F|373.15 K|~100 ºC",
    ),
    (q.TEMPERATURE, 233.15, "-40|−40 °C|-40 °F"),
    (q.TEMPERATURE, 273.15, "0|32 °F"),
    (q.LIFE, 1e6, "1e6|1 million|10^6 cycles|1,000,000|1 million cycles"),
    (q.ANGLE, pi / 2, "90|90°|90º|90 deg|90 degrees|1/4 turn|¼ turns|0.25 rev|1.57079633 rad"),
    (q.MOMENT, 2, "2000|2 Nm|2 N·m|2 N-m|2 newton metres|200 Ncm|2000 Nmm|2 Н·м"),
    (
        q.MOMENT,
        12 * INCH * POUND_FORCE,
        "12 in-lb|12 lbf·in|12 inch-pounds|1 ft·lb|1 lb-ft|192 oz-in",
    ),
    (q.ANGULAR_RATE, 180 / pi, "1000|1 Nm/deg|1 N·m/°|360 Nm per turn"),
    (q.INERTIA, 1e-3, "0.001|1000 kg·mm²|10000 g cm^2|10 kgcm2"),
    (q.INERTIA, POUND * INCH**2, "1 lb·in²|1 lb-in^2"),
]


@pytest.mark.parametrize(
    ("quantity", "value", "text"),
    [(kind, value, text) for kind, value, texts in SPELLINGS for text in texts.split("|")],
)
def test_the_usual_spellings(quantity, value, text):
    assert read(text, m.Measure(quantity, value / 9, value * 9, value), "metric") == approx(value)


@given(st.integers(-1900, 6900))
def test_a_temperature_survives_a_switch_there_and_back(tenths):
    text = f"{tenths / 10:g}"
    there = convert(text, q.TEMPERATURE, "metric", "imperial")
    assert float(there) == approx(tenths * 0.18 + 32, abs=1e-3)
    assert convert(there, q.TEMPERATURE, "imperial", "metric") == text


def test_temperatures_are_shown_and_refused_on_their_own_scale():
    assert [show(273.15, q.TEMPERATURE, system) for system in q.SYSTEMS] == ["0 °C", "32.00 °F"]
    with pytest.raises(ReadError, match=r"out of range\. The range is -200 °C to 700 °C"):
        read("-300", m.TEMPERATURE, "metric")
