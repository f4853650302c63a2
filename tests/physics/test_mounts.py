"""The six modes and the side rate, against models that share nothing with them."""

from math import pi, sqrt, tan
from random import Random

import numpy as np
import pytest
from pytest import approx

from calculators.physics import _mount_design, _mounts, _six_modes
from calculators.physics._mounts import Machine, Mount
from calculators.physics._rules import mounts as rules
from calculators.physics._side_rate import side_rate
from tests.physics import rigid_body
from tests.physics.rigid_body import G
from tests.physics.true_wire import Wire

YOUNGS, SHEAR = 206e9, 79.3e9


def rows_of(count, length, width):
    along = np.linspace(-length / 2, length / 2, count // 2)
    return np.array([(x, y) for x in along for y in (-width / 2, width / 2)])


def any_machine(seed, off_centre):
    random = Random(seed)
    mass = random.uniform(20, 900)
    count = random.choice([4, 6, 8, 10, 12])
    length, width = random.uniform(0.7, 1.5), random.uniform(0.5, 0.8)
    inertias = tuple(mass * random.uniform(0.2, 0.3) ** 2 for _ in range(3))
    offsets = [off_centre * span * random.uniform(-0.1, 0.1) for span in (length, width)]
    machine = Machine(mass, inertias, count, length, width, random.uniform(0.1, 0.4), *offsets)
    rate = mass * G / count / random.uniform(0.005, 0.025)
    return machine, Mount(rate, rate * random.uniform(0.5, 1.8), random.choice([0, 0.08]))


def as_a_body(machine, mount, levelled=True):
    places = rows_of(machine.springs, machine.span_length, machine.span_width)
    places = places - [machine.centre_x, machine.centre_y]
    below = np.full(machine.springs, -machine.centre_height - mount.length / 2)
    preloads = np.full(machine.springs, machine.mass * G / machine.springs)
    if levelled:  # of all the loads that balance, equal springs take those of the least squares
        balance = np.vstack([np.ones(machine.springs), places.T])
        preloads = np.linalg.pinv(balance) @ [machine.mass * G, 0, 0]
    rates = np.array([mount.side_rate, mount.side_rate, mount.rate])
    points = np.column_stack([places, below])
    return rigid_body.Body(machine.mass, np.array(machine.inertias), points, rates, preloads)


def coupled(mass, inertia, sideways, tilting, h):
    """The two roots for a sway and a tilt in one plane of symmetry."""
    a = sideways / mass
    b = (tilting + sideways * h**2 - mass * G * h) / inertia
    root = sqrt((a - b) ** 2 / 4 + (sideways * h) ** 2 / (mass * inertia))
    return (a + b) / 2 - root, (a + b) / 2 + root


@pytest.mark.parametrize("seed", range(12))
def test_a_symmetric_body_has_the_closed_forms(seed):
    machine, mount = any_machine(seed, off_centre=False)
    xx, yy = (rows_of(machine.springs, machine.span_length, machine.span_width) ** 2).sum(axis=0)
    roll, pitch, yaw = machine.inertias
    h = machine.centre_height + mount.length / 2
    sideways = machine.springs * mount.side_rate
    squares = {
        "bounces": [machine.springs * mount.rate / machine.mass],
        "twists": [mount.side_rate * (xx + yy) / yaw],
        "end to end": coupled(machine.mass, pitch, sideways, mount.rate * xx, h),
        "side to side": coupled(machine.mass, roll, sideways, mount.rate * yy, h),
    }
    modes = _six_modes.modes(machine, mount)
    for words, expected in squares.items():
        found = [mode.frequency for mode in modes if mode.kind.endswith(words)]
        assert found == approx([sqrt(each) / (2 * pi) for each in expected], rel=1e-8), words


def test_on_mounts_at_its_centre_of_mass_each_move_is_a_mode_of_its_own():
    machine = Machine(100, (2, 5, 4), 4, 0.6, 0.4, centre_height=0)
    squares = {
        "sways end to end": 4 * 5000 / 100,
        "sways side to side": 4 * 5000 / 100,
        "bounces": 4 * 20_000 / 100,
        "rocks side to side": 4 * 20_000 * 0.2**2 / 2,
        "rocks end to end": 4 * 20_000 * 0.3**2 / 5,
        "twists": 4 * 5000 * (0.2**2 + 0.3**2) / 4,
    }
    modes = _six_modes.modes(machine, Mount(20_000, 5000))
    assert {mode.kind: (2 * pi * mode.frequency) ** 2 for mode in modes} == approx(squares)


@pytest.mark.parametrize("seed", range(4))
def test_a_kicked_body_swings_at_the_six_frequencies(seed):
    machine, mount = any_machine(seed, off_centre=True)
    kick = np.array([1.0, 0.7, -0.8]) * 1e-5
    rows = rigid_body.swing(as_a_body(machine, mount), kick, 4 * kick[::-1], 5e-4, 1500)
    found = [mode.frequency for mode in _six_modes.modes(machine, mount)]
    assert found == approx(rigid_body.frequencies_in(rows, 5e-4), rel=5e-4)


def test_a_body_that_is_kicked_in_a_modes_shape_keeps_that_shape():
    machine, mount = any_machine(1, off_centre=True)
    for mode in _six_modes.modes(machine, mount):
        shape = np.array(mode.shape) / np.linalg.norm(mode.shape)
        kick = 1e-5 * shape
        moves = rigid_body.swing(as_a_body(machine, mount), kick[:3], kick[3:], 2e-3, 150)[:, :6]
        assert np.abs(moves - np.outer(moves @ shape, shape)).max() < 1e-3 * np.abs(moves).max()


@pytest.mark.parametrize(("share", "falls"), [(0.9, True), (1.1, False)])
def test_it_falls_where_a_nudged_body_does(share, falls):
    machine = Machine(200, (55, 56, 4), 4, 0.35, 0.25, 0.9)
    mount = Mount(share * 200 * G * 0.9 / (4 * 0.125**2), 20_000)
    nudge = np.array([1e-4, 0, 0])
    rows = rigid_body.swing(as_a_body(machine, mount), 0 * nudge, nudge, 0.01, 900)
    assert bool(np.abs(rows[:, 3]).max() > 0.01) is falls
    assert (rules.stance(machine, mount) is rules.Stance.FALLS) is falls


@pytest.mark.parametrize("seed", range(8))
def test_the_loads_are_those_of_a_level_body_and_of_a_settled_one(seed):
    machine, mount = any_machine(seed, off_centre=True)
    assert _mounts.loads(machine) == approx(as_a_body(machine, mount).preloads)
    settled = rigid_body.settled_loads(as_a_body(machine, mount, levelled=False))
    assert _mounts.leaning_loads(machine, mount) == approx(settled, rel=1e-3)


def test_the_unloaded_side_rate_is_that_of_castiglianos_theorem():
    """For this coil, the true wire gives 30.53 to 30.78 N/mm by the direction."""
    k = SHEAR * 0.01**4 / (8 * 0.08**3 * 6)
    _, *sides = Wire(0.01, 0.08, 6, 0.12, YOUNGS, SHEAR).pressed(0)
    assert side_rate(0, k, 0.12, 0.08, SHEAR / YOUNGS) == approx(np.mean(sides), rel=0.01)


@pytest.mark.parametrize(
    ("d", "D", "turns", "free", "sag"),
    [
        (0.005, 0.045, 4, 0.065, 0.015),
        (0.006, 0.050, 5, 0.090, 0.012),
        (0.004, 0.040, 6.5, 0.080, 0.035),
        (0.004, 0.032, 8, 0.085, 0.025),
        (0.003, 0.030, 9, 0.090, 0.030),
    ],
)
def test_the_loaded_side_rate_is_that_of_the_true_wire(d, D, turns, free, sag):
    force, *sides = Wire(d, D, turns, free, YOUNGS, SHEAR).pressed(sag)
    k = SHEAR * d**4 / (8 * D**3 * turns)
    assert force == approx(k * sag, rel=0.03)
    found = side_rate(k * sag, k, free - sag, D, SHEAR / YOUNGS)
    assert found == approx(np.mean(sides), rel=0.02)


@pytest.mark.parametrize(("sag", "stands"), [(0.022, True), (0.034, False)])
def test_a_slender_coil_loses_its_side_rate_where_the_true_wire_does(sag, stands):
    _, *sides = Wire(0.003, 0.03, 12, 0.12, YOUNGS, SHEAR).pressed(sag)
    k = SHEAR * 0.003**4 / (8 * 0.03**3 * 12)
    assert bool(min(sides) > 0) is stands
    assert (side_rate(k * sag, k, 0.12 - sag, 0.03, SHEAR / YOUNGS) > 0) is stands


@pytest.mark.parametrize("F", [0.01, 50, 400])
def test_the_side_rate_is_haringxs_formula_as_it_is_printed(F):
    k, L, D, gamma = 20_000, 0.08, 0.05, 0.385
    S = k * L / gamma
    q = sqrt(F * (1 + F / S) / (k * L * D**2 / (2 + 4 * gamma)))
    printed = F / (2 * (1 + F / S) * tan(q * L / 2) / q - L)
    assert side_rate(F, k, L, D, gamma) == approx(printed)


@pytest.mark.parametrize("gamma", [1 / 3, 0.385, 0.45])
def test_a_coil_within_the_slenderest_length_is_firm_under_any_load(gamma):
    free = _mount_design.SLENDEREST
    for sag in np.linspace(0, 0.95 * free, 40):
        assert rules.is_firm_sideways(Mount(1, side_rate(sag, 1, free - sag, 1, gamma)))
