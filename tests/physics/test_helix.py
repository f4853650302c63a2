"""The limits that theory demands of the mode solver."""

from math import pi, sqrt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calculators.physics.helix import element, modes
from calculators.physics.helix.base_state import Helix
from calculators.physics.helix.eigenproblem import Buckled

E, G, DENSITY = 206e9, 79.3e9, 7850


def steel(d, D, turns, height, **rest):
    return Helix(d / 1000, D / 1000, turns, height / 1000, E, G, DENSITY, **rest)


def frequencies(helix):
    return np.array([mode.frequency for mode in modes.solve(helix).modes])


@pytest.mark.parametrize(("free", "share"), [(False, 1), (True, 0.5)])
def test_many_close_coils_approach_the_handbook_frequency(free, share):
    errors = []
    for turns in (3, 10, 150):
        handbook = share * 0.001 / (2 * pi * turns * 0.020**2) * sqrt(G / (2 * DENSITY))
        found = modes.solve(steel(1, 20, turns, turns, one_end_free=free)).first_axial
        errors.append(abs(found.frequency / handbook - 1))
    assert errors[0] > errors[2]
    assert errors[2] < 0.002


def test_a_very_slender_spring_bends_like_a_beam():
    d, D, turns, height = 0.001, 0.010, 200, 0.6
    wire, bending = sqrt((pi * D * turns) ** 2 + height**2), pi * d**4 / 64
    stiffness = 2 * height / wire / (1 / (E * bending) + 1 / (2 * G * bending))
    per_length = DENSITY * pi * d**2 / 4 * wire / height
    cantilever = 1.8751**2 / (2 * pi * height**2) * sqrt(stiffness / per_length)
    assert frequencies(steel(1, 10, turns, 600, one_end_free=True))[0] == approx(
        cantilever, rel=0.005
    )


@settings(max_examples=15)
@given(
    index=st.floats(3, 20),
    turns=st.floats(1.5, 200),
    size=st.floats(0.1, 30),
    stiffer=st.floats(0.1, 3),
    denser=st.floats(0.2, 3),
)
def test_frequencies_scale_with_size_and_the_speed_of_shear_waves(
    index, turns, size, stiffer, denser
):
    helix = steel(1, index, turns, turns * index * 0.4)
    scaled = steel(size, size * index, turns, size * turns * index * 0.4)._replace(
        youngs_modulus=E * stiffer, shear_modulus=G * stiffer, density=DENSITY * denser
    )
    assert frequencies(scaled) == approx(
        frequencies(helix) * sqrt(stiffer / denser) / size, rel=1e-5
    )


@pytest.mark.parametrize(("turns", "height"), [(20, 64), (40, 100), (100, 400)])
def test_the_buckling_load_is_near_the_closed_form(turns, height):
    root = sqrt(1 - (1 - G / E) / (0.5 + G / E) * (pi * 8 / (0.5 * height)) ** 2)
    load = G * 1e-6 / (8 * 8**3 * turns) * height * 0.5 / (1 - G / E) * (1 - root)
    lowest = [frequencies(steel(1, 8, turns, height, preload=s * load))[0] for s in (0, 0.5, 0.93)]
    assert lowest == sorted(lowest, reverse=True)
    assert lowest[2] < 0.4 * lowest[0]
    for share in (1.07, 1.9, 3):
        with pytest.raises(Buckled):
            modes.solve(steel(1, 8, turns, height, preload=share * load))


def test_the_first_axial_mode_is_found_beyond_the_lowest_eight():
    solution = modes.solve(steel(1, 8, 200, 600))
    assert {mode.kind for mode in solution.modes} == {"lateral"}
    assert solution.first_axial.frequency == approx(27.94, rel=0.02)


def test_the_matrix_exponential_turns_a_generator_into_a_rotation():
    turned = element.exponential(np.array([[0, -40.0], [40, 0]]))
    assert turned == approx(
        np.array([[np.cos(40), -np.sin(40)], [np.sin(40), np.cos(40)]]), abs=1e-12
    )
