"""The shaped spring's method, against closed forms and a direct eigenvalue solution."""

from math import pi

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from calculators.physics.shaped import surge
from calculators.physics.shaped.cells import Section, cut
from calculators.physics.shaped.closing import Closing

G, DENSITY = 80e9, 7850


def closing(d, seat, *sections):
    """In millimetres."""
    rows = [Section(turns, *(length / 1000 for length in rest)) for turns, *rest in sections]
    return Closing(cut(d / 1000, seat / 1000, rows), G)


@pytest.mark.parametrize("turns", [3, 5, 100])
@pytest.mark.parametrize("share", [0.02, 0.1, 0.3, 0.6, 0.95])
def test_a_cone_follows_its_closed_form(turns, share):
    d, small, large, pitch = 0.003, 0.018, 0.04, 0.009
    step = (large - small) / turns / 2
    travel = turns * (pitch - max(d**2 - step**2, 0) ** 0.5)
    at_solid = G * d**4 * travel / (8 * turns * small**3)
    F = share * at_solid
    Df = min(max((G * d**4 * travel / (8 * F * turns)) ** (1 / 3), small), large)
    nf = turns * (Df - small) / (large - small)
    x = 2 * F * nf * (Df**2 + small**2) * (Df + small) / (G * d**4) + travel * (1 - nf / turns)

    spring = closing(3, 40, (turns, 9, 9, 18))
    assert spring.deflection(F) == approx(x, rel=2e-5)
    assert spring.force(x) == approx(F, rel=1e-3)
    assert spring.active_coils(F) == approx(nf, abs=turns / 700)
    assert spring.solid_force == approx(at_solid)
    assert spring.first_contact == approx(at_solid * (small / large) ** 3)


def test_two_pitches_are_two_rates_in_series_until_the_closer_one_shuts():
    close, wide = (G * 0.012**4 / (8 * 0.1**3 * turns) for turns in (4, 5))
    knee = close * 4 * 0.008
    spring = closing(12, 100, (4, 20, 20, 100), (5, 42, 42, 100))
    assert spring.knees() == approx([knee])
    assert spring.rate([0.99 * knee, 1.01 * knee]) == approx([1 / (1 / close + 1 / wide), wide])
    assert spring.deflection(2 * knee) == approx(4 * 0.008 + 2 * knee / wide)


def test_three_pitches_have_two_knees_and_a_cone_has_one():
    spring = closing(2, 20, (3, 3, 3, 20), (3, 4, 4, 20), (3, 6, 6, 20))
    assert spring.knees() == approx([20, 40])  # a turn has 20 N/mm
    assert len(closing(3, 40, (5, 9, 9, 18)).knees()) == 1


def test_coils_wound_closed_are_no_first_contact_but_a_gap_from_nothing_is():
    assert closing(2, 20, (2, 2, 2, 20), (5, 5, 5, 20)).first_contact == approx(60)
    assert closing(2, 20, (5, 2, 5, 20)).first_contact == 0


def test_the_widest_turn_of_a_barrel_meets_its_neighbours_squarely():
    cells = closing(2, 14, (3, 6, 6, 32), (3, 6, 6, 14)).cells
    assert np.interp([1, 3, 5], cells.position, cells.closed_pitch) == approx([0, 0.002, 0])


@st.composite
def springs(draw):
    """The seat's diameter and the sections, for wire of 1 mm."""
    pitches, diameters = st.floats(1.2, 6), st.floats(4, 16)
    section = st.tuples(st.floats(0.5, 15), pitches, pitches, diameters)
    return draw(diameters), draw(st.lists(section, min_size=1, max_size=5))


@given(springs())
def test_force_rate_and_surge_never_fall_with_deflection(drawn):
    spring = closing(1, drawn[0], *drawn[1])
    forces = spring.force(np.linspace(0, spring.travel, 40))
    assert (np.diff(forces) > 0).all()
    assert (np.diff(spring.rate(forces[:-1])) >= 0).all()
    frequencies = surge.frequencies(spring, DENSITY, forces[:-1])
    assert (frequencies[1:] >= frequencies[:-1] * 0.999).all()


@given(springs(), st.floats(0.05, 0.95), st.data())
def test_splitting_a_section_changes_nothing(drawn, share, data):
    seat, sections = drawn
    i = data.draw(st.integers(0, len(sections) - 1))
    (turns, pitch, end_pitch, end), start = sections[i], sections[i - 1][3] if i else seat
    p, D = pitch + share * (end_pitch - pitch), start + share * (end - start)
    halves = [(turns * share, pitch, p, D), (turns * (1 - share), p, end_pitch, end)]
    whole = closing(1, seat, *sections)
    split = closing(1, seat, *sections[:i], *halves, *sections[i + 1 :])
    forces = whole.force(np.linspace(0, whole.travel, 9))
    assert split.deflection(forces) == approx(whole.deflection(forces), rel=3e-3)
    assert split.rate(0) == approx(whole.rate(0), rel=1e-3)
    assert surge.frequencies(split, DENSITY, [0]) == approx(
        surge.frequencies(whole, DENSITY, [0]), rel=1e-3
    )


@pytest.mark.parametrize(
    "spring",
    [
        closing(3, 40, (5, 9, 9, 18)),
        closing(4, 26, (3, 10, 10, 38), (2, 10, 10, 38), (3, 10, 10, 26)),
        closing(2, 20, (3, 3, 3, 20), (3, 7, 7, 20), (3, 3, 4, 20), (3, 7, 7, 20)),
    ],
)
@pytest.mark.parametrize("share", [0, 0.65, 0.9])
def test_the_surge_frequency_is_the_lowest_eigenvalue_of_the_chain(spring, share):
    force, cells = spring.force(share * spring.travel), spring.cells
    compliance = np.where(spring.closing_force > force, spring.compliance, 0)
    a = np.cumsum(compliance) - compliance / 2
    flexibility = np.minimum.outer(a, a) * (1 - np.maximum.outer(a, a) / compliance.sum())
    root = np.sqrt(DENSITY * pi**2 * cells.wire_diameter**2 * cells.diameter * cells.turns / 4)
    largest = np.linalg.eigvalsh(flexibility * np.outer(root, root))[-1]
    assert surge.frequencies(spring, DENSITY, [force]) == approx([largest**-0.5 / 2 / pi], rel=1e-4)
