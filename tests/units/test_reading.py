from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from calculators.units import measures as m
from calculators.units.numbers import ReadError, split_number
from calculators.units.reading import convert, read
from tests.helpers import INCH, POUND, POUND_FORCE

PSI, GRAVITY = POUND_FORCE / INCH**2, 9.80665
NUMBERS = {
    2.5: [
        "2.5",
        "2,5",
        "+2.5",
        "2,50",
        "\t2.5\n",
        "２，５",
        "Ø 2.5",
        "⌀2,5",
        "φ2.5",
        "5/2",
        "2½",
        "2 ½",
        "25e-1",
    ],
    0.125: [".125", ",125", "0,125", "1/8", "1 / 8", "⅛", "1⁄8", "¹⁄₈", "125×10⁻³", "125 * 10**-3"],
    1.125: ["1.125", "1 1/8", "1-1/8", "1–1/8", "1\u00a01/8", "1⅛", "1¹⁄₈", "1-⅛"],
    1234.567: [
        "1234,567",
        "1,234.567",
        "1.234,567",
        "1 234,567",
        "1\u202f234.567",
        "1\u2009234,567",
    ],
    11.5e6: [
        "11,500,000",
        "11.500.000",
        "11 500 000",
        "11.5E+06",
        "11,5e6",
        "11.5·10^6",
        "11.5X10^(6)",
    ],
    1e6: ["10^6", "10⁶", "1 e6", "\ufeff1000000\u200b"],
    -2: ["-2", "−2"],
}


@pytest.mark.parametrize(
    ("text", "number"), [(t, n) for n, texts in NUMBERS.items() for t in texts]
)
def test_numbers_in_their_usual_spellings(text, number):
    assert split_number(text) == (approx(number), "")


@pytest.mark.parametrize(
    "text",
    [
        *("2 5", "2, 5", "2 .5", "2.5 3", "12 34 567", "1,25,000", "1.2.3", "1,234,56", "0 125"),
        *("1234 567", "1,234 567", "100\t200", "100\n200", "100  200", "2-3", "2+3", "2*3", "2x3"),
        *("2²", "1 9/8", "1.5/2", "1/2/3", "1/2 1/4", "½½", "11⁄8", "5 mm 3", "5' 3\"", "1e3e3"),
        *("1_000", "0x10", "①", "٣", "inf", "2e", "2±", "--2", "1e-999", "2.5.", "5 m/m"),
    ],
)
def test_text_that_is_not_one_number_is_refused(text):
    with pytest.raises(ReadError):
        read(text, m.LENGTH, "metric")


@pytest.mark.parametrize(
    ("text", "readings"),
    [("1,250", "1250 or 1.25"), ("11,500 rpm", "11500 or 11.5"), ("3.000 rpm", "3000 or 3")],
)
def test_ambiguous_text_is_offered_both_readings(text, readings):
    with pytest.raises(ReadError, match=readings):
        read(text, m.FREQUENCY, "metric")


UNITS = [
    (m.LENGTH, 1e-3, "mm|MM|Mm|millimetres|Millimeter|㎜|ｍｍ|mm."),
    (m.LENGTH, INCH, "in|IN|in.|inches|\"|″|”|''"),
    (m.LENGTH, 12 * INCH, "ft|feet|'|′"),
    (m.WIRE, INCH / 1000, "mil|mils|thou"),
    (m.WIRE, 1e-6, "µm|μm|um|microns|micrometres"),
    (m.FORCE, POUND_FORCE, "lbf|lb|LBS|pounds|pound-force|lb_f|#"),
    (m.FORCE, GRAVITY, "kgf|kg|kp|kilogram force"),
    (m.FORCE, 1e3, "kN|KN|kilonewtons"),
    (m.FORCE, 1e-3, "mN|millinewton"),
    (m.FORCE, 1e6, "MN"),
    (m.RATE, 1e3, "N/mm|n / mm|N·mm⁻¹|N mm^-1|kN/m|newtons per millimetre"),
    (m.RATE, POUND_FORCE / INCH, "lb/in|lbs/inch|lbf/in.|pounds per inch|ppi|#/in"),
    (m.RATE, GRAVITY * 1e3, "kg/mm|kgf/mm"),
    (m.MASS, POUND, "lb|lbs|lbm|Pounds"),
    (m.MASS, POUND / 16, "oz|ounces"),
    (m.MASS, 1e3, "t|tonnes"),
    (m.STRENGTH, 1e6, "MPa|mpa|N/mm2|N/mm²|N/mm^2|N/mm**2|N·mm⁻²|megapascals|MN/m²"),
    (m.STRENGTH, 1e3 * PSI, "ksi|KPSI|kips per square inch"),
    (m.STRENGTH, 1e6 * GRAVITY, "kg/mm²|kgf/mm2"),
    (m.SHEAR_MODULUS, 1e6 * PSI, "Mpsi|msi"),
    (m.DENSITY, 1e3, "g/cm³|g/cc|g/mL|kg/dm3|kg/l|t/m3|Mg/m³|g·cm⁻³|grams per cubic centimetre"),
    (
        m.FREQUENCY,
        1 / 60,
        "rpm|RPM|r.p.m.|rev/min|1/min|/min|min⁻¹|U/min|cpm|revolutions per minute",
    ),
    (m.FREQUENCY, 1, "Hz|HZ|hertz|cps|1/s|s^-1|cycles per second"),
    (m.FREQUENCY, 1 / (2 * pi), "rad/s|radians per second|rad/sec"),
    (m.COILS, 1, "turns|coils"),
    (m.DAMPING, 0.01, "%|percent"),
]


@pytest.mark.parametrize(
    ("measure", "size", "unit"),
    [(kind, size, u) for kind, size, units in UNITS for u in units.split("|")],
)
def test_any_unit_works_in_either_system(measure, size, unit):
    for system in ("metric", "imperial"):
        assert read(f"8 {unit}", measure, system) == approx(8 * size, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "measure", "system", "message"),
    [
        ("8 mn", m.FORCE, "metric", "mN or MN"),
        ("8 kg", m.LENGTH, "metric", "unit of mass. Use mm, cm"),
        ("450 lbf", m.RATE, "imperial", "Use N/mm"),
        ("8 stone", m.MASS, "metric", "not a unit"),
        ("79300", m.SHEAR_MODULUS, "metric", "0.1 GPa to 300 GPa. If you meant 79300 MPa"),
        ("79.3e9", m.SHEAR_MODULUS, "metric", " Pa,"),
        ("11.5e6", m.SHEAR_MODULUS, "metric", " psi,"),
        ("11.5", m.SHEAR_MODULUS, "imperial", "11.5 Mpsi"),
        ("11500", m.SHEAR_MODULUS, "imperial", "11500 ksi"),
        ("7.85", m.DENSITY, "metric", "7.85 g/cm³"),
        ("0.284", m.DENSITY, "metric", "0.284 lb/in³"),
        ("7850", m.DENSITY, "imperial", "7850 kg/m³"),
        ("0.002", m.WIRE, "metric", "0.002 m,"),
        ("45", m.STRENGTH_SHARE, "metric", "45 %"),
        ("-1", m.FORCE, "metric", "cannot be negative"),
        ("1" + " " * 64, m.FORCE, "metric", "limit is 64"),
    ],
)
def test_a_refusal_names_the_cause_and_the_likely_slip(text, measure, system, message):
    with pytest.raises(ReadError, match=message):
        read(text, measure, system)


@given(st.integers(1, 999_999), st.integers(-6, 2))
def test_a_typed_value_survives_a_switch_there_and_back(digits, power):
    text = f"{digits}e{power}"
    for quantity in (
        m.LENGTH.quantity,
        m.RATE.quantity,
        m.DENSITY.quantity,
        m.SHEAR_MODULUS.quantity,
    ):
        there = convert(text, quantity, "metric", "imperial")
        assert float(convert(there, quantity, "imperial", "metric")) == float(text)


@pytest.mark.parametrize(
    ("text", "switched"), [("1/8 in", "1/8 in"), ("1,250", "1,250 mm"), ("oops", "oops"), ("", "")]
)
def test_a_switch_never_changes_what_text_means(text, switched):
    assert convert(text, m.LENGTH.quantity, "metric", "imperial") == switched
