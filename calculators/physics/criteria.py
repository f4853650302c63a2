"""What the design search asks of one spring. The formulas are those of the single check.

Each spring takes the shortest round free length that leaves its room before solid: a longer one
could only add stress at solid and a risk of buckling.

`assess` also takes a whole family of springs, and must then say the best that any of them could
do. The search is exhaustive as long as every criterion keeps two rules, which the tests check:

1. Where a larger diameter is better it reads `widest`, and otherwise `D`. Fewer coils, a higher
   rate, a lower force and less travel to solid must never be worse.
2. What depends on the travel to solid takes it from `_closing`, not from the free length.
"""

from math import inf
from typing import NamedTuple

import numpy as np

from calculators.physics import coil, loading, stability, strength, vibration
from calculators.physics.grid import ROUNDING, Column, Families, round_up
from calculators.physics.stock import Stock

CEILINGS = ("max_outer_diameter", "max_free_length", "max_index")
"""The limits that a spring must stay under. It must reach the others."""
_TO_SOLID = 1 + coil.CLEARANCE_SHARE
_LEAST_GAP = 1e-9
"""Without it, a slight enough load would round to a spring that is solid already."""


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

    @property
    def forces(self) -> tuple[Column, Column]:
        """The lesser and the larger. To try many loads at once, they can be columns too."""
        other = 0 if self.force_1 is None else self.force_1
        return np.minimum(other, self.force_2), np.maximum(other, self.force_2)

    @property
    def force(self) -> Column:
        return self.forces[1]

    @property
    def rates(self) -> tuple[float, float]:
        return self.rate * (1 - self.rate_tolerance), self.rate * (1 + self.rate_tolerance)


class Assessed(NamedTuple):
    springs: Families
    rate: Column
    free_length: Column
    mass: Column
    surge: Column
    sound: Column
    """Neither buckles nor is overstressed, in work or at solid."""
    offers: dict[str, Column]
    """For each limit among the requirements, the tightest value of it that the spring meets."""

    def select(self, places: Column) -> "Assessed":
        offers = {name: offer[places] for name, offer in self.offers.items()}
        return Assessed._make(
            [self.springs.select(places), *(c[places] for c in self[1:-1]), offers]
        )


def free_length(solid: Column, gap: Column, stock: Stock) -> Column:
    """The shortest round one that leaves at least this gap before solid."""
    return round_up(solid + np.maximum(gap, _LEAST_GAP), stock)


def assess(
    springs: Families, wanted: Requirements, stock: Stock, least_gap: Column = 0.0
) -> Assessed:
    """Exact for single springs. `least_gap` is a travel to solid that each coil surely has."""
    G, E, d, D, widest = springs.G, springs.E, springs.d, springs.D, springs.widest
    ends, k, Na = coil.END_TYPES[wanted.end_type], springs.rate, springs.Na
    C, Nt = coil.spring_index(D, d), Na + ends.inactive_coils
    travel, solid = loading.deflection(wanted.force, k), ends.solid_length(d, Nt)
    L0 = free_length(solid, _TO_SOLID * travel, stock)
    gap, force_solid = _closing(springs, wanted, L0 - solid, least_gap)

    stress_per_newton = coil.shear_stress(coil.wahl_factor(C), 1, D, d)
    safety = springs.allowable / (stress_per_newton * wanted.force)
    if wanted.force_1 is not None:
        safety = np.minimum(safety, _fatigue_safety(springs, stress_per_newton, wanted))
    survives_solid = stress_per_newton * force_solid <= springs.allowable

    stable = stability.stable_free_length(widest, stability.SEATING[wanted.end_condition], E, G)
    coefficient = stability.buckling_coefficient(E, G)
    buckles_at = stability.buckling_deflection(L0, coefficient, np.minimum(stable, L0))
    stands = (stable >= L0) | (travel < buckles_at)

    coil_mass = coil.mass(springs.density, d, D, 1)
    surge = vibration.surge_formula(wanted.end_condition == "fixed-free")(k, coil_mass * Na)
    offers = {
        "max_outer_diameter": coil.outer_diameter_solid(D, ends.pitch(d, gap, 0, Na), d),
        "min_inner_diameter": widest - d,
        "max_free_length": L0,
        "operating_frequency": surge / wanted.separation,
        "safety_factor": safety,
        "min_index": coil.spring_index(widest, d),
        "max_index": C,
    }
    sound = stands & survives_solid & (safety >= 1)
    return Assessed(springs, k, L0, coil_mass * Nt, surge, sound, offers)


def _closing(
    springs: Families, wanted: Requirements, gap: Column, least_gap: Column
) -> tuple[Column, Column]:
    """The travel to solid, and the force there.

    What rounding adds to `gap` comes and goes with the count. So a family of several counts gets
    only what the load needs, or what it is known to have anyway.
    """
    per_coil = np.where(springs.Na == springs.most_coils, gap / springs.Na, least_gap)
    stiff, soft = (coil.rate(springs.G, springs.d, D, 1) for D in (springs.D, springs.widest))
    force = _TO_SOLID * wanted.force
    gap = np.maximum(loading.deflection(force, stiff), per_coil) * springs.Na
    return gap, np.maximum(force, loading.force(soft, per_coil))


def _fatigue_safety(springs: Families, stress_per_newton: Column, wanted: Requirements) -> Column:
    """Infinite where the data does not apply."""
    low, high = wanted.forces
    Ssa, Ssm = strength.endurance_point(wanted.shot_peened)
    applies = fatigue_checked(springs, wanted)
    Ssu: Column = np.where(applies, strength.ultimate_shear_strength(springs.Sut), inf)
    Sse = strength.endurance_limit(Ssa, Ssm, Ssu)
    tau_a = stress_per_newton * strength.amplitude(high, low)
    tau_m = stress_per_newton * strength.mean(high, low)
    with np.errstate(divide="ignore"):
        return np.where(applies, strength.fatigue_safety(tau_a, Sse, tau_m, Ssu), inf)


def fatigue_checked(springs: Families, wanted: Requirements) -> Column:
    return (springs.has_fatigue_data > 0) & strength.goodman_applies(
        springs.Sut, wanted.shot_peened
    )


def room(d: Column, wanted: Requirements) -> tuple[Column, Column]:
    """The mean diameters outside which no count or length could fit. This only saves time."""
    return (
        np.maximum(wanted.min_inner_diameter + d, wanted.min_index * d),
        np.minimum(wanted.max_outer_diameter - d, wanted.max_index * d),
    )


def meets(found: Assessed, wanted: Requirements, name: str) -> Column:
    offer, limit = found.offers[name], getattr(wanted, name)
    return offer <= limit * (1 + ROUNDING) if name in CEILINGS else offer >= limit * (1 - ROUNDING)


def fitting(found: Assessed, wanted: Requirements, ignoring: str = "") -> Column:
    fits = found.sound
    for name in found.offers:
        if name != ignoring:
            fits = fits & meets(found, wanted, name)
    return fits
