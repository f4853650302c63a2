"""The search on plain arrays skips no spring that fits, and its work is bounded."""

import tracemalloc
from collections import defaultdict
from math import exp, log
from random import Random

import numpy as np
import pytest
from pytest import approx

from calculators.physics._search import arrays, limits, relaxing
from calculators.physics._search.compression import Compression
from calculators.physics._search.extension import Extension
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.torsion import Torsion
from calculators.physics._search.wires import Bearing, Grade, stock_of
from calculators.physics.stock import STOCK

SMALL = STOCK["metric"]._replace(wires=tuple(d / 1000 for d in (0.45, 0.8, 1.2, 2, 3.2)))
UNITS = defaultdict(lambda: 1.0)
SEEDS = 30
KINDS = ("compression", "extension", "torsion")


def grade(G, A, **others):
    places = {
        "hook": Bearing(0.75, 0.45),
        "bend": Bearing(0.4, 0.28),
        "torsion_spring": Bearing(0.78, 0.45),
    }
    band = (5e-6, 0.2, A, 0.15)
    return Grade(G, 2.6 * G, 7850, 0.45, True, (band,), fatigue_share=0.3, **places | others)


SHELF = Shelf([grade(79e9, 2.2e9), grade(43e9, 1.1e9)], SMALL)


def requirements(kind, seed):
    random = Random(f"{kind} {seed}")

    def between(low, high):
        return exp(random.uniform(log(low), log(high)))

    def sometimes(**ranges):
        return {name: between(*ends) for name, ends in ranges.items() if random.random() < 0.25}

    shared = sometimes(
        max_outer_diameter=(0.005, 0.03), operating_frequency=(2, 60), safety_factor=(1, 3)
    )
    shared["rate_tolerance"] = random.choice([0.004, 0.03, 0.03, 0.25])
    shared |= random.choice([{}, {"min_index": 3, "max_index": 20}])
    if kind == "torsion":
        moment = between(0.02, 2)
        angle = between(0.5, 12)
        return Torsion(
            moment_2=moment,
            moment_1=random.choice([None, 0, moment / 2]),
            **random.choice([{"angle_2": angle}, {"angular_rate": moment / angle}]),
            **sometimes(arbor_diameter=(0.003, 0.02), max_body_length=(0.008, 0.08)),
            **sometimes(leg_1=(0.01, 0.2)),
            **shared,
        )
    force = between(3, 150)
    travel = between(0.004, 0.06)
    least = force * random.choice([0, 0.1, 0.4, 0.8])
    rate = force / travel
    sense = 1 if kind == "extension" else -1
    length = between(0.015, 0.15) + (travel if sense > 0 else 0)
    fitted = length - sense * (force - least) / rate
    points = [
        {"force_1": least, "length_1": fitted, "length_2": length},
        {"rate": rate, "length_2": length},
        {"rate": rate, "force_1": least, "length_2": length},
        {"rate": rate, "force_1": least, "length_1": fitted},
    ]
    shared |= sometimes(max_free_length=(0.03, 0.2), min_inner_diameter=(0.003, 0.015))
    if kind == "compression":
        guided = random.random() < 0.5
        return Compression(
            stock=SMALL, force_2=force, guided=guided, **random.choice(points), **shared
        )
    points += [{"rate": rate}, {"rate": rate, "force_1": least}]
    hooks = random.choice(["full-loop", "full-loop", "half-loop", "none"])
    return Extension(stock=SMALL, force_2=force, hook_type=hooks, **random.choice(points), **shared)


def every_fitting_spring(wanted):
    """Each diameter at each count, judged one by one."""
    coils = SHELF.each_diameter(SHELF.wires)
    counts = np.arange(wanted.COUNTS[0], wanted.COUNTS[1] + 0.1, 0.25)
    rates = np.array([wanted.wound(coils, count).rate for count in counts])
    count, coil = wanted.has_its_rate(rates).nonzero()
    springs = wanted.wound(coils.select(coil), counts[count])
    found = arrays.judged(SHELF, springs, wanted, wanted.build(springs))
    return found, limits.fitting(found, wanted)


def coils_of(found, fits):
    springs = found.springs.where(fits)
    return set(zip(springs.material, springs.d, springs.D, strict=True))


@pytest.mark.parametrize("kind", KINDS)
def test_it_finds_every_coil_that_fits_and_the_best_first(kind, monkeypatch):
    # Small as this grid is, it must be narrowed down to the end, and come in several batches.
    monkeypatch.setattr(arrays, "_FEW", 1)
    monkeypatch.setattr(arrays, "_BATCH", 40)
    answered = 0
    for seed in range(SEEDS):
        wanted = requirements(kind, seed)
        prefer = ("light", "short", "fast")[seed % 3]
        best = None
        for preferred in wanted.preferences():
            found, fits = every_fitting_spring(preferred)
            batches = arrays.every_fit(SHELF, preferred)
            ours = set().union(*(coils_of(some.found, some.found.sound) for some in batches))
            assert ours == coils_of(found, fits), (seed, preferred)
            if best is None and fits.any():
                best = preferred.merit(found, prefer)[fits].min()
        designs = arrays.designs(SHELF, wanted, prefer, UNITS)
        assert (designs is None) == (best is None), seed
        if designs:
            answered += 1
            springs = designs.found.springs
            exact = arrays.judged(SHELF, springs, designs.wanted, designs.wanted.build(springs))
            assert wanted.merit(exact, prefer).min() == approx(best), seed
            assert limits.fitting(designs.found, wanted).all(), seed
    assert 0.3 * SEEDS < answered < 0.95 * SEEDS


@pytest.mark.parametrize("kind", KINDS)
def test_every_way_out_leads_to_a_spring(kind):
    changed = set()
    for seed in range(SEEDS):
        wanted = requirements(kind, seed)
        if arrays.any_fit(SHELF, wanted):
            continue
        changes = relaxing.ways_out(SHELF, wanted, UNITS)
        assert changes, seed
        for change in changes:
            assert every_fitting_spring(wanted._replace(**change))[1].any(), (seed, change)
            changed.update(change)
    assert len(changed) >= 3


def twins(count):
    grades = [grade(79e9 * (1 + n % 20 / 500), 2.2e9) for n in range(count)]
    return Shelf(grades, stock_of("both", "imperial"))


ROOMY = {"rate_tolerance": 0.25, "min_index": 3, "max_index": 20}
HARD = {
    "nearly all fit": Extension(stock=SMALL, rate=3000, force_2=5, force_1=1, **ROOMY),
    "no length fits": Extension(stock=SMALL, rate=3000, force_2=5, length_2=0.002, **ROOMY),
    "two limits": Torsion(
        moment_2=0.01, angle_2=1, operating_frequency=9e4, arbor_diameter=1, **ROOMY
    ),
}


@pytest.mark.parametrize("wanted", HARD.values(), ids=HARD)
def test_memory_stays_small_with_ten_times_the_materials(wanted):
    # A worker has 56 MB to spare for its two threads.
    tracemalloc.start()
    try:
        shelf = twins(200)
        assert arrays.designs(shelf, wanted, "light", UNITS) or relaxing.ways_out(
            shelf, wanted, UNITS
        )
        assert tracemalloc.get_traced_memory()[1] < 20e6
    finally:
        tracemalloc.stop()
