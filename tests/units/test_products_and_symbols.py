"""Units that are products or ratios, letter case, and symbols that name something else."""

from math import pi, radians, sqrt

import pytest
from pytest import approx

from calculators.catalog import CALCULATORS
from calculators.forms.fields import Value
from calculators.units import quantities as q
from calculators.units.fields import Unreadable
from calculators.units.formatting import typed
from calculators.units.measures import COILS, DIAMETER, FORCE, FREQUENCY, MASS, SPEED, Measure
from calculators.units.numbers import ReadError
from calculators.units.reading import read
from tests.helpers import INCH, POUND, POUND_FORCE
from tests.units import promises

FOOT, MILE, OUNCE, GRAVITY = 12 * INCH, 63360 * INCH, POUND / 16, 9.80665
PSI = POUND_FORCE / INCH**2
FIELDS = {
    (name, field.measure): field
    for calculator in CALCULATORS.values()
    for name, field in calculator.form.base_fields.items()
    if isinstance(field, Value)
}


def value(text, quantity):
    return read(text, Measure(quantity, 1e-30, 1e30, 1), "metric")


def field(name):
    return next(each for (own, _), each in FIELDS.items() if own == name)


@pytest.mark.parametrize(
    ("units", "quantity", "size"),
    [
        ("MJ|megajoules", q.SHOT_ENERGY, 1e6),
        ("mJ|millijoule", q.SHOT_ENERGY, 1e-3),
        ("MN·m|MNm", q.MOMENT, 1e6),
        ("mN·m|mNm|N·mm|mm·N", q.MOMENT, 1e-3),
        ("N·m|Nm|m·N|m N|metre newtons", q.MOMENT, 1),
        ("m.daN|daN m", q.MOMENT, 10),
        ("ft/lbs|lbf·ft|lb-ft|ftlbs|foot pounds|pound feet", q.SHOT_ENERGY, FOOT * POUND_FORCE),
        ("in/lbs|inch pounds", q.MOMENT, INCH * POUND_FORCE),
        ("kgf·m|m·kgf", q.ENERGY, GRAVITY),
        ("in-oz|oz-in|inch ounces|oz/in", q.UNBALANCE, OUNCE * INCH),
        ("mm·g|g·mm|gmm", q.UNBALANCE, 1e-6),
        ("m·g|g·m", q.UNBALANCE, 1e-3),
        ("in²·lb|lb·in²", q.INERTIA, POUND * INCH**2),
        ("km/hr|km/h|kmph|kilometres per hour|km an hour|km h⁻¹", q.VELOCITY, 1 / 3.6),
        ("miles per hour|mi/hr|MPH", q.VELOCITY, MILE / 3600),
        ("fpm|feet per minute", q.VELOCITY, FOOT / 60),
        ("ips|inches per second|in/sec", q.VELOCITY, INCH),
        ("knots", q.VELOCITY, 1852 / 3600),
        ("N/(m/s)|N/m/s|N per (m per s)|(N·s)/m|s·N/m|N/(m·s⁻¹)|Ns/m", q.DAMPER, 1),
        ("lbs/in/sec|lbf/(in/s)|lb/ips|pounds per inch per second", q.DAMPER, POUND_FORCE / INCH),
        ("psig|psi(g)|PSIG", q.PRESSURE, PSI),
        ("mbar|millibars|hPa", q.PRESSURE, 100),
        ("Mbar", q.MODULUS, 1e11),
        ("strokes per hour|/h", q.FREQUENCY, 1 / 3600),
        ("turns per minute", q.FREQUENCY, 1 / 60),
        ("MHz", q.FREQUENCY, 1e6),
        ("mHz", q.FREQUENCY, 1e-3),
    ],
)
def test_each_spelling_has_the_size_of_its_definition(units, quantity, size):
    for unit in units.split("|"):
        assert value(f"2 {unit}", quantity) == approx(2 * size), unit


@pytest.mark.parametrize(
    ("text", "quantity"),
    [
        ("2 mj", q.ENERGY),
        ("2 mN", q.MOMENT),
        ("2 mg", q.UNBALANCE),
        ("2 N m", q.FORCE),
        ("2 N/(m·s)", q.DAMPER),
        ("2 m/h", q.VELOCITY),
        ("22°75'", q.ANGLE),
        ("20 °C (77 °F)", q.TEMPERATURE),
        ("100 °C (220 °F)", q.TEMPERATURE),
        ("20 °C (298 K)", q.TEMPERATURE),
        ("20 °C (21 °C)", q.TEMPERATURE),
    ],
)
def test_what_is_in_doubt_or_of_another_kind_is_refused(text, quantity):
    with pytest.raises(ReadError):
        value(text, quantity)


@pytest.mark.parametrize(
    ("text", "degrees"),
    [("22°30'", 22.5), ("22° 30′ 36″", 22.51), ("22 deg 15 min", 22.25), ("90˚", 90)],
)
def test_an_angle_may_have_minutes_and_seconds(text, degrees):
    assert value(text, q.ANGLE) == approx(radians(degrees))


@pytest.mark.parametrize(
    ("text", "celsius"),
    [("20 °C (68 °F)", 20), ("20˚C (70˚F)", 20), ("230 °C (450 °F)", 230), ("20 °C (293 K)", 20)],
)
def test_a_temperature_may_be_repeated_as_tables_round_it(text, celsius):
    assert value(text, q.TEMPERATURE) == approx(celsius + 273.15)


@pytest.mark.parametrize(
    ("text", "measure", "offered"),
    [
        ("n = 3000", FREQUENCY, [50]),
        ("ω = 31.41593", FREQUENCY, [5]),
        ("f = 50", SPEED, [50]),
        ("F = 98.0665", MASS, [10]),
        ("m = 10", FORCE, [98.0665]),
        ("r = 15", DIAMETER, [0.03]),
        ("k = 5", MASS, []),
        ("k = 5 kg", MASS, []),
        ("L0 = 7", COILS, []),
    ],
)
def test_a_symbol_of_another_kind_is_refused(text, measure, offered):
    assert promises.outcome(text, measure, "metric") == (None, approx(offered))
    promises.check(text, measure, "metric", "imperial")


def test_unless_its_unit_settles_it():
    assert read("n = 3000 rpm", FREQUENCY, "metric") == approx(50)
    assert read("W = 98.0665 N", MASS, "metric") == approx(10)


@pytest.mark.parametrize(
    ("name", "text", "offered"),
    [
        ("damping_ratio", "δ=0.3", [0.3 / sqrt(4 * pi**2 + 0.3**2)]),
        ("damping_ratio", "η = 10 %", [0.05]),
        ("damping_ratio", "tan δ = 0.1", [0.05]),
        ("damping_ratio", "Q=1", [0.5]),
        ("damping_ratio", "Q=0", []),
        ("damping_ratio", "Q=0.1", []),
        ("damping_ratio", "c=0.5", []),
        ("decay_ratio", "δ=1.2", []),
        ("target_isolation", "T=0.1", [0.9]),
        ("operating_frequency", "T = 20 ms", [50]),
        ("shear_modulus", "E=200", []),
        ("second_youngs_modulus", "G=79", []),
        ("tensile_strength", "S_y = 1400", []),
        ("free_length", "Ls = 20", []),
        ("inner_diameter", "De = 40", []),
        ("outer_diameter", "D_i = 20", []),
    ],
)
def test_a_symbol_of_another_quantity_is_refused_with_its_conversion(name, text, offered):
    with pytest.raises(Unreadable, match="stands for") as refusal:
        field(name).clean(text)
    assert [field(name).clean(fix.text) for fix in refusal.value.fixes] == approx(offered, rel=1e-4)


def test_each_input_takes_the_symbol_that_the_working_gives_it():
    for (name, measure), each in FIELDS.items():
        symbol = each.variable.symbol.partition(",")[0]
        if symbol not in ("", "D_a"):  # in German standards, that is the outer diameter
            text = f"{symbol} = {typed(measure.typical, each.unit)}"
            assert each.clean(text) == approx(measure.typical, rel=1e-6), name
