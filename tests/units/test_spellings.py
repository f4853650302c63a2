"""Values as forums, shop listings and data sheets write them."""

import copy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calculators.units import measures as m
from calculators.units.fields import MeasureField, Unreadable
from calculators.units.numbers import ReadError
from calculators.units.quantities import SYSTEMS
from calculators.units.reading import convert, counted_as, is_plain, measured_at, read
from tests.helpers import INCH, POUND, POUND_FORCE
from tests.units import promises

GRAVITY, PPI, PSI = 9.80665, POUND_FORCE / INCH, POUND_FORCE / INCH**2
SPELLINGS = [
    (m.RATE, 450 * PPI, "450 lb|450#|450-lb springs|450 lbs./per inch|450 pounds an inch"),
    (m.RATE, 450 * PPI, '45 lbs/0.100″|225 lb per ½ in|225 lb/1/2"|450 lb (8 kg/mm)'),
    (m.RATE, 5e3, "100 N/20 mm|100 N per 2 cm ±5%|≈5 N/mm|5 ±10% N/mm|5000 kg/sec^2|5 Н/мм|5 H/мм"),
    (m.RATE, 8e3 * GRAVITY, "8 кгс/мм|8 kg/mm / 448 lb/in|rate: 8 kgf/mm"),
    (m.WIRE, 5e-3, "5|~5|ca. 5|5 approx.|5 ±0.1|5 +/- 0.1 mm|(5 ± 0.1) mm|5 mm (±0.1)|5 +0.1/-0.2"),
    (m.WIRE, 5e-3, "5 mm ±0.004 in|5-mm wire|5 mm in diameter|5 mm music wire|5 мм|5 (mm)|5 dia"),
    (m.WIRE, 2 * INCH, "2 in dia|2 in diameter|2 ±0.01 in|2 inches in diameter|2-Inch|2 дюйма"),
    (m.WIRE, INCH / 16, '1/16th in|1/16th of an inch|1/16" (1.6 mm)|1/16" ±1/64"|16 W&M'),
    (m.WIRE, 0.064 * INCH, "16 SWG|swg16|No. 16 S.W.G.|16 gauge (SWG)|16 standard wire gauge"),
    (m.WIRE, 0.037 * INCH, "#16 music wire|music wire gauge 16|16 MWG"),
    (m.WIRE, 0.46 * INCH, "4/0 AWG|0000 awg|4/0 B&S"),
    (m.WIRE, 1.6e-3, "16 ga (1.6 mm)|1.6 mm / 16 gauge"),
    (m.WIRE, 1.25e-3, "1,250|1.250"),
    (m.THICKNESS, 6e-3, "6 mm thick"),
    (m.DIAMETER, 1.25, "1,250 mm (49.2 in)"),
    (m.COILS, 7, "7 wraps|7-turn|7 windings|7 витков"),
    (m.SHEAR_MODULUS, 81.5e9, "81,500 N/mm2|81.500 N/mm²|81,500|81 500 МПа|81.5 GPa [11.8e6 psi]"),
    (m.SHEAR_MODULUS, 11.5e6 * PSI, "11,500 ksi|11.5 million psi|11.5 ±0.5 × 10⁶ psi"),
    (m.DENSITY, 7850, "7,850|7.850|7.850 kg/m³|7.850 g/cm³|7850 кг/м³"),
    (m.MASS, 100 / GRAVITY, "100 N|0.1 kN|100 newtons"),
    (m.MASS, 50 * POUND, "50 lbf|50#|50 lb / 22.7 kg"),
    (m.MASS, 0.06, "60 gms|60 г"),
    (m.FORCE, 8e-3, "8 мН"),
    (m.FREQUENCY, 5, "300 strokes/min|5 times a second|0.3k rpm|0.3KRPM|300 об/мин|5 Гц"),
    (m.SPEED, 50, "3k|3.000|3,000 rpm|3 thousand"),
    (m.DAMPING, 0.02, "2 ±0.5%"),
    (m.TOLERANCE, 0.03, "±3%"),
]


@pytest.mark.parametrize(
    ("measure", "value", "text"),
    [(kind, value, text) for kind, value, texts in SPELLINGS for text in texts.split("|")],
)
def test_a_spelling_is_read_and_survives_a_switch(measure, value, text):
    assert read(text, measure, "metric") == approx(value, rel=1e-12)
    there = convert(text, measure.quantity, "metric", "imperial")
    assert read(there, measure, "imperial") == approx(value, rel=1e-6)
    assert is_plain(text) == (text == "5")


@pytest.mark.parametrize("number", range(-5, 51))
def test_the_american_gauge_follows_its_defining_formula(number):
    name = number if number >= 0 else f"{1 - number}/0"
    inches = 0.005 * 92 ** ((36 - number) / 39)  # ASTM B258
    assert read(f"{name} AWG", m.WIRE, "metric") == approx(inches * INCH, rel=5e-3)


def refusal(text, measure, system="metric"):
    with pytest.raises(ReadError) as raised:
        read(text, measure, system)
    return raised.value


@pytest.mark.parametrize(
    ("text", "measure", "values"),
    [
        ("16 ga", m.WIRE, [size * INCH for size in (0.037, 0.0625, 0.064, 0.0508)]),
        ("#48", m.WIRE, [size * INCH for size in (0.0048, 0.0016, 0.00124)]),
        ("8k", m.RATE, [8e3 * GRAVITY, 8e3, 8e3 * PPI]),
        ("450/550 lb/in", m.RATE, [450 * PPI, 550 * PPI, 450 / 550 * PPI]),
        ("7/8 kg/mm", m.RATE, [7e3 * GRAVITY, 8e3 * GRAVITY, 875 * GRAVITY]),
        ("50/60", m.FREQUENCY, [50, 60, 5 / 6]),
        ("7/9", m.COILS, [7, 9, 7 / 9]),
        ("30/35", m.DIAMETER, [0.03, 0.035, 0.03 / 35]),
        ("50/100 N", m.FORCE, [50, 100, 0.5]),
        ("8 kg", m.RATE, [8e3 * GRAVITY, 800 * GRAVITY]),
        ("350 in/lb", m.RATE, [350 * PPI, PPI / 350]),
        ("350 in-lb", m.RATE, [350 * PPI]),
        ("30 Nm", m.RATE, [30e3, 30]),
        ("100 N @ 20 mm", m.RATE, [5e3]),
        ("1,250 N/2 mm", m.RATE, [625e3, 625]),
        ("1,250", m.DIAMETER, [1.25, 1.25e-3]),
        ("30 mm (2 in)", m.DIAMETER, [0.03, 2 * INCH]),
        ("30 mm (31 mm)", m.DIAMETER, [0.03, 0.031]),
        ("3.000 rpm", m.FREQUENCY, [50, 0.05]),
        ("1,234 rpm", m.FREQUENCY, [1234 / 60, 1.234 / 60]),
        ("7k", m.FREQUENCY, [7000 / 60, 7000]),
        ("3.125", m.SPEED, [3125 / 60]),
        ("8.4 × 104 MPa", m.SHEAR_MODULUS, [84e9]),
        ("8.4 × 104", m.SHEAR_MODULUS, [84e9]),
        ("79300", m.SHEAR_MODULUS, [79.3e9]),
        ("8 mn", m.FORCE, [8e-3, 8e6]),
        ("80 mn", m.FORCE, [80e-3]),
        ("8 ton", m.MASS, [8000, 16000 * POUND, 17920 * POUND]),
        ("0.5 ±0.1%", m.DAMPING, [0.5, 0.005]),
    ],
)
def test_ambiguous_text_is_refused_with_each_reading_in_range(text, measure, values):
    assert promises.outcome(text, measure, "metric") == (None, approx(values))
    promises.check(text, measure, "metric", "imperial")


@pytest.mark.parametrize(
    ("text", "measure", "value"),
    [
        ("7/8 in", m.DIAMETER, 0.875 * INCH),
        ("12/32 in", m.DIAMETER, 0.375 * INCH),
        ("625/1000 in", m.DIAMETER, 0.625 * INCH),
        ("7/8", m.COILS, 0.875),
        ("5/8 lb", m.MASS, 0.625 * POUND),
        ("⅞ N/mm", m.RATE, 875),
        ("100/3 Hz", m.FREQUENCY, 100 / 3),
        ("100/20 N/mm", m.RATE, 5e3),
        ("17/35", m.DAMPING, 17 / 35),
    ],
)
def test_a_fraction_that_nobody_means_as_two_values_is_read(text, measure, value):
    assert read(text, measure, "metric") == approx(value)


def test_a_fix_says_what_it_gives_and_keeps_where_it_was_measured():
    assert ("16 SWG: 1.626 mm", "16 SWG", {}) in refusal("16 ga", m.WIRE).fixes
    fixes = refusal("O.D. 1,250", m.DIAMETER).fixes
    assert [fix.text for fix in fixes] == ["1250 mm OD", "1.25 mm OD"]


@pytest.mark.parametrize(
    ("text", "system", "orders"),
    [
        ("0.6x4x10", "metric", ["0.6 mm|4 mm|outer|10 mm", "0.6 mm|10 mm|outer|4 mm"]),
        ("10 × 0,6 × 4mm", "imperial", ["0.6 mm|10 mm|outer|4 mm", "0.6 mm|4 mm|outer|10 mm"]),
        ("0.5*5*300", "metric", ["0.5 mm|5 mm|outer|300 mm"]),
        (".04 wire x 1/2 ID x 2 long", "imperial", ["0.04 in|0.5 in|inner|2 in"]),
        ("4x5x6", "metric", []),
    ],
)
@pytest.mark.parametrize("measure", [m.WIRE, m.DIAMETER, m.LENGTH])
def test_a_listing_is_offered_in_each_order_that_makes_a_spring(text, system, orders, measure):
    names = ("wire_diameter", "coil_diameter", "measured_at", "free_length")
    assert [(fix.text, fix.inputs) for fix in refusal(text, measure, system).fixes] == [
        ("", dict(zip(names, order.split("|"), strict=True))) for order in orders
    ]


@pytest.mark.parametrize(
    ("text", "measure", "message"),
    [
        ("16 SWG", m.THICKNESS, "only the diameter of a wire"),
        ("60 SWG", m.WIRE, "no gauge 60"),
        ("2 music wire", m.WIRE, "gauge system"),
        ("35 OD", m.WIRE, "coil’s diameter"),
        ("35 OD ID", m.DIAMETER, "contradict"),
        ("35 OD (35 ID)", m.DIAMETER, "not the same"),
        ("2 mm wire", m.DIAMETER, "wire’s size"),
        ("5 kg total", m.MASS, "count of coils"),
        ("450 lb springs", m.MASS, "rate"),
        ("450/550 lb", m.RATE, "two rates"),
        ("100 N/20", m.RATE, "travel a unit"),
        ("100 N/0 mm", m.RATE, "above 0"),
        ("5 ±50 µm", m.WIRE, "not below the value"),
        ("5 mm ±1 kg", m.WIRE, "unit of mass"),
        ("±0.1", m.WIRE, "without its value"),
        ("dia.125", m.WIRE, "Start with a number"),
        ("5 ±1×10⁻² in", m.WIRE, "two values"),
        ("5~7", m.WIRE, "two values"),
        ("4x105", m.LENGTH, "two values"),
    ],
)
def test_what_could_be_misread_is_refused_with_its_cause(text, measure, message):
    assert message in str(refusal(text, measure))


@pytest.mark.parametrize(
    ("place", "texts"),
    [
        ("outer", "35mm OD|O.D. 35|35mmOD|35 (o/d)|Outside diameter: 35|35 OD ±1|35 (1.38 in) OD"),
        ("inner", "35 ID|id=35|35 mm inner dia.|Ø35 I.D."),
        ("mean", "35 mean|mean diameter 35 mm"),
        ("", "35|35 mm dia"),
    ],
)
def test_a_diameter_says_where_it_was_measured(place, texts):
    for text in texts.split("|"):
        assert (measured_at(text), read(text, m.DIAMETER, "metric")) == (place, approx(0.035))


@pytest.mark.parametrize(
    ("kind", "texts"),
    [
        ("active", "7 active coils|7 working turns|7 coils (active)|Active coils: 7"),
        ("total", "7 total turns|7 coils in total|total 7"),
        ("", "7|7 wraps"),
    ],
)
def test_a_count_says_which_coils_it_counts(kind, texts):
    for text in texts.split("|"):
        assert (counted_as(text), read(text, m.COILS, "metric")) == (kind, 7)


def test_any_white_space_may_surround_a_plain_number():
    assert read("\x1c5\u2003", m.WIRE, "metric") == 5e-3


def test_a_field_hands_on_the_fixes():
    with pytest.raises(Unreadable) as raised:
        MeasureField(m.DIAMETER, system="imperial").clean("30 mm (2 in)")
    for error in (raised.value, copy.copy(raised.value)):
        assert (error.code, [fix.text for fix in error.fixes]) == ("invalid", ["30 mm", "2 in"])


@given(
    st.integers(1, 999),
    st.sampled_from(["", "~", "≈ ", "about ", "Ø"]),
    st.sampled_from([("", 1e-3), (" mm", 1e-3), ("-mm", 1e-3), ("мм", 1e-3), (" in", INCH)]),
    st.sampled_from(["", " ±0.01", " +/-5%", " (±0.01)"]),
    st.sampled_from(["", " OD", " dia.", " (mean)", " nominal"]),
)
def test_the_words_around_a_value_never_change_it(tenths, before, unit, tolerance, after):
    text = f"{before}{tenths / 10}{unit[0]}{tolerance}{after}"
    assert read(text, m.DIAMETER, "metric") == approx(tenths / 10 * unit[1])
    promises.check(text, m.DIAMETER, "metric", "imperial")


@settings(max_examples=500)
@given(
    st.lists(st.sampled_from(promises.PIECES), max_size=5).map("".join),
    st.sampled_from(["", "7", "1,250", "~35"]),
    st.sampled_from(promises.MEASURES),
    st.permutations(SYSTEMS),
)
def test_any_text_keeps_its_meaning_in_a_switch_and_its_fixes_read(text, start, measure, systems):
    promises.check(start + text, measure, *systems)
