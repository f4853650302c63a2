"""The search is exhaustive, and its work and memory are bounded."""

import tracemalloc
from collections import defaultdict
from functools import cache
from math import exp, floor, inf, log, log10
from random import Random

import numpy as np
import pytest
from pytest import approx

from calculators.physics import search
from calculators.physics._search import criteria, grid, obstacles, pruning, ranking
from calculators.physics._search.criteria import CEILINGS, Requirements
from calculators.physics._search.grid import Grid
from calculators.physics._search.wires import Grade, plain, stock_of
from calculators.physics.obstacles import remedies
from calculators.physics.stock import STOCK
from materials.presets import Band
from tests.physics.brute_force import ENDS, Judged, every_spring

WIRES = (0.2, 0.3, 0.45, 0.6, 0.8, 1.1, 1.4, 2.2, 3.2, 4.5, 6.3, 11)
SMALL = STOCK["metric"]._replace(wires=tuple(d / 1000 for d in WIRES))
UNITS = defaultdict(lambda: 1.0)


def material(G, A, *, steel=True, share=0.45, density=7850, bands=None, **service):
    bands = bands or [Band(5e-6, 0.2, A, 0.15)]
    return Grade(G, 2.6 * G, density, share, steel, tuple(bands), **service)


OVERLAPPING = [Band(2.5e-4, 2e-3, 1.9e9, 0.1), Band(1e-3, 3.5e-3, 2e9, 0.3)]
MATERIALS = {
    "real": (
        material(79.3e9, 2.2e9, fatigue_share=0.33, set_share=0.6, traded=True),
        material(
            77e9,
            0,
            bands=[Band(4e-4, 1.5e-3, 2.6e9, 0.15)],
            fatigue_share=0.4,
            set_share=0.65,
            heat_unchecked=True,
        ),
        material(69e9, 0, share=0.35, density=7920, bands=OVERLAPPING),
        material(41e9, 0, steel=False, density=8860, bands=[Band(5e-4, 2.5e-3, 1e9, 0)]),
    ),
    # So weak that what rounding adds to the free length decides which springs survive.
    "brittle": (material(150e9, 6e7, share=0.1),),
}


@cache
def springs_of(name):
    return every_spring(MATERIALS[name], WIRES)


def requirements(seed):
    random = Random(seed)

    def between(low, high):
        return exp(random.uniform(log(low), log(high)))

    def sometimes(low, high, otherwise):
        return between(low, high) if random.random() < 0.3 else otherwise

    rate = sometimes(1, 1e7, between(500, 5e4))
    force = rate * sometimes(1e-6, 1, between(1e-3, 0.03))
    indexes = sorted(random.uniform(3, 20) for _ in range(2)) if seed % 5 == 0 else (3, 20)
    wanted = Requirements(
        rate=rate,
        force_2=force,
        force_1=random.choice([None, None, 0, force / 2, force * 1.3]),
        max_outer_diameter=sometimes(0.002, 0.03, inf),
        min_inner_diameter=sometimes(0.002, 0.04, 0),
        max_free_length=sometimes(0.003, 0.1, inf),
        operating_frequency=sometimes(5, 500, 0),
        separation=15,
        safety_factor=sometimes(1, 20, random.choice([1, 1.2])),
        rate_tolerance=random.choice([0.001, 0.03, 0.25]),
        min_index=indexes[0],
        max_index=indexes[1],
        end_type=random.choice(list(ENDS)),
        end_condition=random.choice(["fixed-fixed", "hinged-hinged", "fixed-free"]),
        shot_peened=random.random() < 0.5,
        max_solid_length=sometimes(0.002, 0.06, inf),
        guided=random.random() < 0.3,
        set_removed=random.random() < 0.3,
        may_shorten=random.random() < 0.7,
        is_static=random.random() < 0.15,
    )
    if seed % 3:
        return wanted
    return wanted._replace(
        by_catalogue=True,
        clearance_share=0,
        least_gaps=random.choice([1, 1.5]),
        handbook_margin=random.choice([1, 1.2]),
    )


def next_round(value, up):
    """The neighbour with three figures."""
    step = 10 ** (floor(log10(value * (1.0001 if up else 0.9999))) - 2)
    return value + step if up else value - step


def under(wanted, force):
    least = wanted.force_1 and min(wanted.force_1, force)
    return wanted._replace(force_2=min(wanted.force_2, force), force_1=least)


def nearest_rate(springs, wanted):
    judged, give = Judged(springs, wanted, any_rate=True), wanted.rate_tolerance
    fitting = np.sort(judged.rate[judged.fits()])
    rates = np.outer(10.0 ** np.arange(-9, 10), np.arange(100, 1000)).ravel()
    rates = rates[
        fitting.searchsorted(rates * (1 + give)) > fitting.searchsorted(rates * (1 - give))
    ]
    return min(rates, key=lambda rate: abs(log(rate / wanted.rate)), default=None)


def verify_remedies(springs, wanted, changes):
    """Returns which kinds there were."""
    for change in changes:
        assert Judged(springs, wanted._replace(**change)).fits().any()
    judged, force = Judged(springs, wanted), max(wanted.force_2, wanted.force_1 or 0)
    offered = {name: value for change in changes for name, value in change.items()}
    load = offered.pop("force_2", None) or offered.get("force_1")
    offered.pop("force_1", None)

    limits = {name for name in judged.offers if judged.fits(ignoring=name).any()}
    lighter = Judged(springs, under(wanted, force * 1e-6)).fits().any()
    if limits or lighter:
        assert (set(offered), bool(load)) == (limits, lighter)
        for name, value in offered.items():
            nearer = wanted._replace(**{name: next_round(value, up=name not in CEILINGS)})
            assert not Judged(springs, nearer).fits().any()
        assert not load or not Judged(springs, under(wanted, next_round(load, True))).fits().any()
        return {"limit" if limits else "load"}
    if rate := nearest_rate(springs, wanted):
        assert changes == [{"rate": approx(rate)}]
        return {"rate"}
    if load:
        assert not Judged(springs, under(wanted, next_round(load, up=True))).sound.any()
    judged = Judged(springs, under(wanted, load or (force if changes else force * 1e-6)))
    assert bool(changes) == judged.sound.any()
    if not changes:
        return {"none"}
    least = np.prod(np.maximum(list(judged.misses.values()), 1), axis=0)[judged.sound].min()
    moved = exp(sum(abs(log(value / getattr(wanted, name))) for name, value in offered.items()))
    assert least * 0.999999 <= moved <= least * 1.01 ** len(offered) * 1.000001
    return {"several under less load" if load else "several"}


@pytest.mark.parametrize(("name", "cases"), [("real", 70), ("brittle", 50)])
def test_designs_and_remedies_are_those_of_a_brute_force(name, cases, monkeypatch):
    # Small as this grid is, it must come in several parts, and be narrowed down in steps.
    monkeypatch.setattr(grid, "PART_SIZE", 2 * len(WIRES))
    monkeypatch.setattr(pruning, "_FEW", 100)
    springs, whole, seen = springs_of(name), Grid(MATERIALS[name], SMALL), set()
    for seed in range(cases):
        wanted, prefer = requirements(seed), ("light", "short", "fast")[seed % 3]
        expected = Judged(springs, wanted).best(prefer)
        found = ranking.designs(whole, wanted, prefer)
        assert bool(found) == bool(expected) == bool(obstacles.any_fit(whole, wanted)), seed
        if found:
            ours = found.springs
            table = np.array([ours.material, ours.d * 1000, ours.D * 1000, ours.Na]).T
            assert table == approx(np.array(expected)), seed
            seen.add("designs that shorten" if found.shortens.any() else "designs")
        else:
            seen |= verify_remedies(springs, wanted, obstacles.ways_out(whole, wanted, UNITS))
    assert seen >= {"limit", "load", "rate", "several under less load"}, seen
    assert ("designs" if name == "real" else "designs that shorten") in seen


def count_of(whole, families, wanted):
    return whole.each_diameter(families).with_rates(*wanted.rates).counts().sum()


@pytest.mark.parametrize("name", MATERIALS)
@pytest.mark.parametrize("seed", range(12))
def test_no_piece_of_a_family_does_better_than_the_family_promised(name, seed):
    """What keeps the search exhaustive. It covers any criterion, without being told of it."""
    wanted, whole, random = requirements(seed), Grid(MATERIALS[name], SMALL), Random(seed)
    wanted = wanted._replace(rate=random.uniform(2e3, 2e4), rate_tolerance=0.25)
    (wires,) = whole.parts()
    for _ in range(12):
        hopes = pruning.at_best(whole.at_rates(wires, *wanted.rates), wanted, SMALL)
        while len(several := np.flatnonzero(hopes.springs.members() > 1)):
            family = hopes.select([random.choice(several)])
            pieces = whole.split(family.springs, *wanted.rates)
            assert count_of(whole, pieces, wanted) == count_of(whole, family.springs, wanted)
            hopes = pruning.at_best(pieces, wanted, SMALL)
            assert hopes.shortens.all() or not family.shortens[0]
            assert family.sound[0] or not hopes.sound.any()
            assert (hopes.mass >= family.mass * (1 - 1e-9)).all()
            for limit, offer in hopes.offers.items():
                gain = (
                    family.offers[limit] / offer
                    if limit in CEILINGS
                    else offer / family.offers[limit]
                )
                assert (gain <= 1 + 1e-9).all(), limit


@pytest.mark.parametrize("seed", range(16))
def test_the_steps_on_whole_arrays_give_the_same(seed):
    wanted, whole = requirements(seed), Grid([*map(plain, MATERIALS["real"])], SMALL)
    coils = search.coils_on_offer(MATERIALS["real"], SMALL)
    found = search.assess(search.with_rate(search.in_room(coils, wanted), wanted), wanted, SMALL)
    places = search.best(found, wanted, "light")
    assert search.meets(found, wanted, "max_index")[places].all()
    assert search.round_up(found.free_length, SMALL) == approx(found.free_length)
    if designs := ranking.designs(whole, wanted, "light"):
        assert found.mass[places] == approx(designs.mass)
    else:
        changes = [approx(change) for change in obstacles.ways_out(whole, wanted, UNITS)]
        assert (places, remedies(coils, wanted, SMALL, UNITS)) == ([], changes)


def twins(count, A=2.2e9):
    """Materials with data for every wire, too much alike to be ruled out early."""
    return [material(79e9 * (1 + n % 20 / 500), A, steel=n % 2) for n in range(count)]


def answer(materials, wanted):
    whole = Grid(materials, stock_of("both", "imperial"))
    return ranking.designs(whole, wanted, "light") or obstacles.ways_out(whole, wanted, UNITS)


def peak_megabytes(materials, wanted):
    tracemalloc.start()
    try:
        answer(materials, wanted)
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


ROOMY = Requirements(425, 220, 3, 15, 1.2, 0.25, 3, 15, "closed-ground", "fixed-fixed", False, 4)
HARD = {
    "nearly all fit": ROOMY._replace(rate=5000, force_2=5),
    "a rate would do": ROOMY._replace(rate=1e8),
    "two limits": ROOMY._replace(operating_frequency=9e4, safety_factor=20),
    "nothing is sound": ROOMY._replace(force_2=1e6, max_outer_diameter=1e-3),
}


@pytest.mark.parametrize("wanted", HARD.values(), ids=HARD)
def test_memory_is_small_and_does_not_grow_with_the_materials(wanted):
    # A worker has 56 MB to spare for its two threads. Parts are full from some twenty materials.
    answer(twins(1), wanted)
    peaks = [peak_megabytes(twins(count), wanted) for count in (20, 60, 200)]
    assert max(peaks) < 14
    assert peaks[2] < peaks[1] + 2


@pytest.mark.parametrize("strength", [2.2e9, 2e7])
def test_a_search_assesses_a_small_share_of_the_grid(strength, monkeypatch):
    """Twenty materials make some 80 million springs. A loose bound would show here."""
    sizes, assess = [], criteria.assess

    def counted(springs, *arguments):
        sizes.append(len(springs.d))
        return assess(springs, *arguments)

    monkeypatch.setattr(criteria, "assess", counted)
    for wanted in [*HARD.values(), *map(requirements, range(30))]:
        sizes.clear()
        answer(twins(20, strength), wanted._replace(rate_tolerance=0.25))
        assert 0 < sum(sizes) < 100_000
        assert len(sizes) < 150
