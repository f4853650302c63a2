"""An exhaustive search of the compression springs that one can order.

The grid is every material, usual wire size, round outer diameter and quarter-turn coil count.
Each spring takes the shortest round free length that leaves its room before solid: a longer one
could only add stress at solid and a risk of buckling. The formulas are those of the single check.
"""

from collections.abc import Sequence
from functools import cache
from math import inf
from typing import Any, NamedTuple, Protocol

import numpy as np

from calculators.physics import coil, loading, stability, strength, vibration
from calculators.physics.stock import COIL_STEP, Stock

Column = Any
"""An array with an entry a spring. The formulas are annotated for floats, and take these too."""

COILS = (3.0, 60.0)
MOST_DESIGNS = 10
ALIKE = 0.15
"""Springs of one wire size are alike if their diameters are within this share of each other."""
_ROUNDING = 1e-9


class Material(Protocol):
    @property
    def shear_modulus(self) -> float: ...
    @property
    def youngs_modulus(self) -> float: ...
    @property
    def density(self) -> float: ...
    @property
    def allowable_share(self) -> float: ...
    @property
    def is_steel(self) -> bool: ...
    @property
    def bands(self) -> Sequence[tuple[float, float, float, float]]: ...


class Requirements(NamedTuple):
    rate: float
    force_2: float
    max_outer_diameter: float
    separation: float
    safety_factor: float
    rate_tolerance: float
    min_index: float
    max_index: float
    end_type: str
    end_condition: str
    shot_peened: bool
    force_1: float | None = None
    min_inner_diameter: float = 0
    max_free_length: float = inf
    operating_frequency: float = 0


class Springs(NamedTuple):
    """What is known of the springs before they are given a load and a length."""

    material: Column
    G: Column
    E: Column
    density: Column
    Sut: Column
    allowable: Column
    has_fatigue_data: Column
    d: Column
    D: Column
    Na: Column

    def select(self, chosen: Column) -> "Springs":
        return Springs._make(column[chosen] for column in self)


class Assessed(NamedTuple):
    springs: Springs
    rate: Column
    free_length: Column
    mass: Column
    surge: Column
    sound: Column
    """Neither buckles nor is overstressed, in work or at solid."""
    offers: dict[str, Column]
    """For each limit among the requirements, the tightest value of it that the spring meets."""


CEILINGS = ("max_outer_diameter", "max_free_length", "max_index")
"""The limits that a spring must stay under. It must reach the others."""


def round_up(size: Column, stock: Stock) -> Column:
    limits, steps = np.array(stock.steps).T
    step = steps[np.searchsorted(limits, size)]
    return np.ceil(size / step - _ROUNDING) * step


@cache
def _mean_diameters(d: float, stock: Stock) -> Column:
    """Those that give this wire a round outer diameter and a possible index."""
    low, high = (d * (index + 1) for index in coil.POSSIBLE_INDEX)
    finest = stock.steps[0][1]
    outer = round_up(np.append(np.arange(low, high, finest / 2), high), stock)
    outer = np.unique(outer.round(12))
    return outer[outer <= high * (1 + _ROUNDING)] - d


def coils_on_offer(materials: Sequence[Material], stock: Stock) -> Springs:
    """Every material, wire with strength data and diameter, as a single active coil."""
    rows, diameters = [], [np.empty(0)]
    for number, material in enumerate(materials):
        moduli = material.shear_modulus, material.youngs_modulus
        for d in stock.wires:
            if band := strength.band_for(material.bands, d):
                Sut = strength.tensile_strength(band[2], band[3], d)
                fatigue = material.is_steel and strength.fatigue_data_covers(d)
                allowable = material.allowable_share * Sut
                rows.append((number, *moduli, material.density, Sut, allowable, fatigue, d))
                diameters.append(_mean_diameters(d, stock))
    table = np.repeat(np.reshape(rows, (-1, 8)).T, [len(D) for D in diameters[1:]], axis=1)
    D = np.concatenate(diameters)
    return Springs._make((*table, D, np.ones_like(D)))


def in_room(coils: Springs, wanted: Requirements) -> Springs:
    """Drop at once the coils that no count or length could make fit."""
    d, D, give = coils.d, coils.D, 1 + 2 * _ROUNDING
    index = coil.spring_index(D, d)
    return coils.select(
        (D + d <= wanted.max_outer_diameter * give)
        & ((D - d) * give >= wanted.min_inner_diameter)
        & (index * give >= wanted.min_index)
        & (index <= wanted.max_index * give)
    )


def with_rate(coils: Springs, wanted: Requirements) -> Springs:
    """Each of the coils, at every count that gives the rate within its tolerance."""
    exact = coil.rate(coils.G, coils.d, coils.D, coils.Na) / wanted.rate
    least = np.maximum(exact / (1 + wanted.rate_tolerance), COILS[0])
    most = np.minimum(exact / (1 - wanted.rate_tolerance), COILS[1])
    first = np.ceil(least / COIL_STEP)
    counts = np.maximum(np.floor(most / COIL_STEP) - first + 1, 0).astype(int)
    row = np.repeat(np.arange(len(counts)), counts)
    place = np.arange(len(row)) - (np.cumsum(counts) - counts)[row]
    return coils.select(row)._replace(Na=(first[row] + place) * COIL_STEP)


def assess(springs: Springs, wanted: Requirements, stock: Stock) -> Assessed:
    _, G, E, density, _, allowable, _, d, D, Na = springs
    ends, force = coil.END_TYPES[wanted.end_type], max(wanted.force_2, wanted.force_1 or 0)
    k, C, Nt = coil.rate(G, d, D, Na), coil.spring_index(D, d), Na + ends.inactive_coils
    travel, solid = loading.deflection(force, k), ends.solid_length(d, Nt)
    L0 = round_up(solid + (1 + coil.CLEARANCE_SHARE) * travel, stock)

    stress_per_newton = coil.shear_stress(coil.wahl_factor(C), 1, D, d)
    safety: Column = allowable / (stress_per_newton * force)
    if wanted.force_1 is not None:
        safety = np.minimum(safety, _fatigue_safety(springs, stress_per_newton, wanted))

    stable = stability.stable_free_length(D, stability.SEATING[wanted.end_condition], E, G)
    coefficient = stability.buckling_coefficient(E, G)
    buckles_at = stability.buckling_deflection(L0, coefficient, np.minimum(stable, L0))
    stands = (stable >= L0) | (travel < buckles_at)
    survives_solid = stress_per_newton * loading.force_at_length(k, L0, solid) <= allowable

    formula = vibration.surge_formula(wanted.end_condition == "fixed-free")
    surge = formula(k, coil.mass(density, d, D, Na))
    offers = {
        "max_outer_diameter": coil.outer_diameter_solid(D, ends.pitch(d, L0, solid, Na), d),
        "min_inner_diameter": D - d,
        "max_free_length": L0,
        "operating_frequency": surge / wanted.separation,
        "safety_factor": safety,
        "min_index": C,
        "max_index": C,
    }
    sound = stands & survives_solid & (safety >= 1)
    return Assessed(springs, k, L0, coil.mass(density, d, D, Nt), surge, sound, offers)


def _fatigue_safety(springs: Springs, stress_per_newton: Column, wanted: Requirements) -> Column:
    """Infinite where the data does not apply."""
    low, high = (stress_per_newton * F for F in sorted((wanted.force_1 or 0, wanted.force_2)))
    Ssa, Ssm = strength.endurance_point(wanted.shot_peened)
    applies = fatigue_checked(springs, wanted)
    Ssu: Column = np.where(applies, strength.ultimate_shear_strength(springs.Sut), inf)
    Sse = strength.endurance_limit(Ssa, Ssm, Ssu)
    with np.errstate(divide="ignore"):
        safety = strength.fatigue_safety(
            strength.amplitude(high, low), Sse, strength.mean(high, low), Ssu
        )
    return np.where(applies, safety, inf)


def fatigue_checked(springs: Springs, wanted: Requirements) -> Column:
    return (springs.has_fatigue_data > 0) & strength.goodman_applies(
        springs.Sut, wanted.shot_peened
    )


def meets(found: Assessed, wanted: Requirements, name: str) -> Column:
    offer, limit = found.offers[name], getattr(wanted, name)
    return (
        offer <= limit * (1 + _ROUNDING) if name in CEILINGS else offer >= limit * (1 - _ROUNDING)
    )


def fitting(found: Assessed, wanted: Requirements, ignoring: str = "") -> Column:
    tests = [meets(found, wanted, name) for name in found.offers if name != ignoring]
    return np.logical_and.reduce([found.sound, *tests])


def best(found: Assessed, wanted: Requirements, prefer: str) -> list[int]:
    """The places of up to ten fitting springs, best first, no two of them alike."""
    fits = fitting(found, wanted)
    if wanted.force_1 is not None:
        # A spring that merely could not be checked must not beat one that passed.
        proven = fits & fatigue_checked(found.springs, wanted)
        fits = proven if proven.any() else fits
    places = np.flatnonzero(fits)
    merit = {"light": found.mass, "short": found.free_length.round(9), "fast": -found.surge}[prefer]
    places = places[np.lexsort((found.mass[places], merit[places]))]

    chosen: list[int] = []
    material, d, D = found.springs.material, found.springs.d, found.springs.D
    while len(places) and len(chosen) < MOST_DESIGNS:
        top = int(places[0])
        chosen.append(top)
        similar = (material[places] == material[top]) | (abs(D[places] / D[top] - 1) < ALIKE)
        places = places[~((d[places] == d[top]) & similar)]
    return chosen
