import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.units import quantities as q
from calculators.units.formatting import exact, show
from calculators.units.measures import Measure
from calculators.units.reading import read

QUANTITIES = [value for value in vars(q).values() if isinstance(value, q.Quantity)]
QUANTITIES.remove(q.TEMPERATURE)  # its scales do not begin at 0


@pytest.mark.parametrize(
    ("value", "quantity", "system", "text"),
    [
        (25.4, q.FREQUENCY, "metric", "25.40 Hz"),
        (12_346, q.FREQUENCY, "metric", "12.35 kHz"),
        (0.1 + 0.2, q.NUMBER, "metric", "0.3000"),
        (9.99996, q.NUMBER, "metric", "10.00"),
        (0.999_996, q.MASS, "metric", "1.000 kg"),
        (0.009_917, q.MASS, "metric", "9.917 g"),
        (0.039_36, q.TIME, "metric", "39.36 ms"),
        (283.881, q.SPEED, "metric", "17030 rpm"),
        (79.29e9, q.MODULUS, "imperial", "11.50 Mpsi"),
        (-0.0025, q.LENGTH, "metric", "-2.500 mm"),
        (0, q.FORCE, "imperial", "0 lbf"),
        (1.2346e-7, q.NUMBER, "metric", "1.235 × 10⁻⁷"),
    ],
)
def test_four_significant_figures_in_a_unit_that_suits(value, quantity, system, text):
    assert show(value, quantity, system) == text


@pytest.mark.parametrize("quantity", QUANTITIES, ids=lambda quantity: quantity.name)
@given(power=st.floats(-12, 14), system=st.sampled_from(q.SYSTEMS))
def test_formatting_a_value_and_reading_it_back_returns_it(quantity, power, system):
    value, anything = 10**power, Measure(quantity, 1e-30, 1e30, 1)
    for reader in q.SYSTEMS:
        assert read(show(value, quantity, system), anything, reader) == pytest.approx(
            value, rel=5e-4, abs=0
        )
    in_full = exact(value, quantity.own[system])
    assert read(in_full, anything, system) == pytest.approx(value, rel=2e-15, abs=0)
