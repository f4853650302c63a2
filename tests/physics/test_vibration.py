"""The root that gives the exact frequency of a mass on a heavy spring."""

from math import tan

import pytest

from calculators.physics.vibration import wave_number


@pytest.mark.parametrize("beta", [1e-9, 1e-4, 0.05, 0.3, 0.7, 1, 1.2, 1.4, 1.55, 1.5707, 1.5707963])
@pytest.mark.parametrize("mass", [1e-9, 1, 2e5])
def test_the_wave_number_solves_its_equation_for_any_ratio_of_masses(beta, mass):
    assert wave_number(mass * beta * tan(beta), mass) == pytest.approx(beta, rel=1e-13, abs=0)


def test_a_spring_without_a_load_holds_a_quarter_wave():
    assert wave_number(0.3, 0) == pytest.approx(1.5707963267948966, rel=1e-15)
