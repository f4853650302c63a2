"""What the design search asks of one spring. The rules are those of the single check.

A check lets a limit give way by `arithmetic.SLACK`. The search holds each rule's safety to the
limit itself, so that a spring still passes once its link has rounded its sizes.

Each spring takes the shortest round free length that leaves its room before solid: a longer one
could only add stress at solid and a risk of buckling.

`assess` also takes a whole family of springs, and must then say the best that any of them could
do. The search is exhaustive as long as every criterion keeps two rules, which the tests check:

1. Where a larger diameter is better it reads `widest`, and otherwise `D`. Fewer coils, a higher
   rate, a lower force and less travel to solid must never be worse.
2. What depends on the travel to solid takes it from `_closing`, not from the free length.

A new limit needs a field in `Requirements`, an entry in `LIMITS` and one in `offers`.
"""

from collections.abc import Callable
from functools import cache
from math import inf
from typing import NamedTuple

import numpy as np

from calculators.physics import coil, loading, stability, trade, vibration
from calculators.physics._rules import buckling, compression, fatigue, room
from calculators.physics._rules.compression import Basis, Correction
from calculators.physics._rules.verdict import Margin
from calculators.physics._search.grid import Families, round_up
from calculators.physics._search.limits import Assessed as Assessed
from calculators.physics._search.limits import diameter_range as diameter_range
from calculators.physics._search.limits import fitting as fitting
from calculators.physics._search.limits import meets as meets
from calculators.physics._search.wires import Column
from calculators.physics.stock import Stock

CEILINGS = ("max_outer_diameter", "max_free_length", "max_solid_length", "max_index")
"""The limits that a spring must stay under. It must reach the others."""
LIMITS = (*CEILINGS, "min_inner_diameter", "operating_frequency", "safety_factor", "min_index")
"""Each is a field of `Requirements`, and has its entry in `Assessed.offers`."""
_LOOSEST = 1e4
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
    max_solid_length: float = inf
    guided: bool = False
    set_removed: bool = False
    may_shorten: bool = False
    """Whether to take a spring that works, but would shorten if pressed solid."""
    clearance_share: float = coil.CLEARANCE_SHARE
    least_gaps: float = 1
    """The room before solid is at least that share of the travel, and so many least gaps."""
    by_catalogue: bool = False
    handbook_margin: float = 1
    """What the safeties that no catalogue rates must have on top of `safety_factor`."""
    is_static: bool = False
    """Whether the life is too short for fatigue."""

    @property
    def is_cyclic(self) -> bool:
        """Whether fatigue counts."""
        return self.force_1 is not None and not self.is_static

    @property
    def tires(self) -> bool:
        """Kept for other programs: it is `is_cyclic`."""
        return self.is_cyclic

    @property
    def room_rule(self) -> room.Rule:
        return room.Rule(self.clearance_share, self.least_gaps)

    @property
    def forces(self) -> tuple[Column, Column]:
        """The lesser and the larger. To try many loads at once, they can be columns too."""
        other = 0 if self.force_1 is None else self.force_1
        return np.minimum(other, self.force_2), np.maximum(other, self.force_2)

    @property
    def force(self) -> Column:
        if self.force_1 is None:
            return self.force_2
        return np.maximum(self.force_1, self.force_2)

    @property
    def limits(self) -> list[str]:
        """Those that are set."""
        return [name for name in LIMITS if 0 < getattr(self, name) < inf]

    @property
    def rates(self) -> tuple[float, float]:
        return self.rate * (1 - self.rate_tolerance), self.rate * (1 + self.rate_tolerance)


def free_length(solid: Column, gap: Column, stock: Stock) -> Column:
    """The shortest round one that leaves at least this gap before solid."""
    return round_up(solid + np.maximum(gap, _LEAST_GAP), stock)


def _to_solid(wanted: Requirements, travel: Column, least_gap: Column) -> Column:
    return travel + room.needed(wanted.room_rule, travel, least_gap)


def assess(
    springs: Families, wanted: Requirements, stock: Stock, least_gap: Column = 0.0
) -> Assessed:
    """Exact for single springs. `least_gap` is a travel to solid that each coil surely has."""
    travel = loading.deflection(wanted.force, springs.rate)
    solid = solid_length(springs, wanted)
    least = trade.least_gap(springs.Na, springs.D, springs.d)
    L0 = free_length(solid, _to_solid(wanted, travel, least), stock)
    return at_length(springs, wanted, L0, *_closing(springs, wanted, L0 - solid, least_gap))


def solid_length(springs: Families, wanted: Requirements) -> Column:
    ends = coil.END_TYPES[wanted.end_type]
    return ends.solid_length(springs.d, springs.Na + ends.inactive_coils)


def strength(springs: Families, wanted: Requirements) -> tuple[Column, Column]:
    """The lesser of the static and the fatigue safety, and the force that it bears at solid."""
    C = coil.spring_index(springs.D, springs.d)
    nominal = coil.nominal_stress(1, springs.D, springs.d)

    @cache
    def stress_per_newton(correction: Correction) -> Column:
        return correction(C) * nominal

    bears, bears_solid = _bearable_forces(springs, wanted, stress_per_newton)
    safety = bears / wanted.force
    if wanted.is_cyclic:
        in_fatigue = _fatigue_safety(springs, stress_per_newton(coil.wahl_factor), wanted)
        safety = np.minimum(safety, in_fatigue / wanted.handbook_margin)
    return safety, bears_solid


def stays_straight(springs: Families, wanted: Requirements, L0: Column) -> Column:
    if wanted.guided:
        return True
    travel = loading.deflection(wanted.force, springs.rate)
    return buckling.safety(buckling_travel(springs, wanted, L0), travel) > 1


def surge_frequency(springs: Families, wanted: Requirements) -> Column:
    active_mass = coil.mass(springs.density, springs.d, springs.D, springs.Na)
    return vibration.surge_formula(wanted.end_condition == "fixed-free")(springs.rate, active_mass)


def at_length(
    springs: Families, wanted: Requirements, L0: Column, gap: Column, force_solid: Column
) -> Assessed:
    """With this free length, and this travel and force to solid. It does not judge the room."""
    d = springs.d
    D = springs.D
    widest = springs.widest
    ends = coil.END_TYPES[wanted.end_type]
    Na = springs.Na
    Nt = Na + ends.inactive_coils
    safety, bears_solid = strength(springs, wanted)
    shortens = force_solid > bears_solid
    sound = (safety >= 1) & (wanted.may_shorten | ~shortens) & stays_straight(springs, wanted, L0)

    pitch = ends.pitch(d, gap, 0, Na)
    mass = coil.wire_mass(springs.density, d, coil.pitched_wire_length(D, pitch, Na, Nt))
    surge = surge_frequency(springs, wanted)
    offers = {
        "max_outer_diameter": coil.outer_diameter_solid(D, pitch, d),
        "min_inner_diameter": widest - d,
        "max_free_length": L0,
        "max_solid_length": solid_length(springs, wanted),
        "operating_frequency": surge / wanted.separation,
        "safety_factor": safety,
        "min_index": coil.spring_index(widest, d),
        "max_index": coil.spring_index(D, d),
    }
    return Assessed(springs, springs.rate, L0, mass, surge, sound, offers, shortens)


def _on_its_basis(springs: Families, wanted: Requirements, of: Callable[[Basis], Column]) -> Column:
    """For each spring, what `of` gives for the basis on which its wire is judged."""
    traded = compression.basis_for(wanted.by_catalogue, wanted.set_removed, is_traded=True)
    others = compression.basis_for(wanted.by_catalogue, wanted.set_removed, is_traded=False)
    if traded is others:
        return of(traded)
    return np.where(springs.traded, of(traded), of(others))


def _rule(springs: Families, wanted: Requirements, basis: Basis) -> compression.Rule:
    """Its margin is what this basis needs on top of `safety_factor`."""
    margin = Margin(wanted.handbook_margin)
    return compression.rule_for(basis, springs.allowable_share, springs.set_share, margin)


def _bearable_forces(
    springs: Families, wanted: Requirements, stress_per_newton: Callable[[Correction], Column]
) -> Column:
    """In work, with its rule's margin, and at solid. Each is the rule's safety under one newton."""

    def forces(basis: Basis) -> tuple[Column, Column]:
        rule = _rule(springs, wanted, basis)
        stress = stress_per_newton(compression.correction_for(basis))
        in_work = compression.in_work(rule, springs.Sut, stress)
        at_solid = compression.at_solid(rule, springs.Sut, stress)
        return in_work.safety / rule.margin.factor, at_solid.safety

    return _on_its_basis(springs, wanted, forces)


def buckling_travel(springs: Families, wanted: Requirements, L0: Column) -> Column:
    """At this free length. Infinite if no travel would buckle it."""
    alpha = stability.SEATING[wanted.end_condition]
    return buckling.critical_deflection(L0, springs.widest, alpha, springs.E, springs.G)


def likely_load(found: Assessed, wanted: Requirements) -> Column:
    """A guess at the largest force that each could carry. It only decides what is tried first."""
    solid = found.offers["max_solid_length"]
    to_solid = 1 + wanted.clearance_share
    strong = found.offers["safety_factor"] * (wanted.force / wanted.safety_factor)
    space = np.maximum(wanted.max_free_length - solid, _LEAST_GAP)
    travel = np.minimum(strong / found.rate, space / to_solid)
    if not wanted.guided:
        # A spring made for less travel is shorter, so the truth lies between the two.
        limit = buckling_travel(found.springs, wanted, solid + to_solid * travel)
        travel = np.minimum(travel, np.sqrt(travel * limit))
    return loading.force(found.rate, travel)


def _closing(
    springs: Families, wanted: Requirements, gap: Column, least_gap: Column
) -> tuple[Column, Column]:
    """The travel to solid, and the force there.

    What rounding adds to `gap` comes and goes with the count. So a family of several counts gets
    only what the load needs, or what it is known to have anyway.
    """
    per_coil = np.where(springs.Na == springs.most_coils, gap / springs.Na, least_gap)
    stiff, soft = springs.coil_rates()
    # Of one coil. A wide one needs more travel, and a narrow one more force to close its gap.
    narrow, wide = (
        _to_solid(wanted, loading.deflection(wanted.force, k), trade.least_gap(1, D, springs.d))
        for k, D in ((stiff, springs.D), (soft, springs.widest))
    )
    force = loading.force(soft, np.maximum(wide, per_coil))
    return np.maximum(narrow, per_coil) * springs.Na, force


def _fatigue_safety(springs: Families, stress_per_newton: Column, wanted: Requirements) -> Column:
    """Infinite where the data does not apply."""
    # The safety falls in proportion to the stress. So the rule is given the two forces, which is
    # quicker than two arrays of stresses.
    low, high = wanted.forces
    with np.errstate(divide="ignore", invalid="ignore"):  # only where the data does not apply
        safety = fatigue.safety_in_coils(
            springs.pulsating, springs.Sut, wanted.shot_peened, low, high
        )
    safety = safety / stress_per_newton
    if springs.pulsating.all():  # usual, and quicker
        return safety
    return np.where(fatigue_checked(springs, wanted), safety, inf)


def fatigue_checked(springs: Families, wanted: Requirements) -> Column:
    has_shares = springs.pulsating > 0
    is_covered = springs.has_fatigue_data > 0
    return fatigue.has_data(has_shares, is_covered, springs.Sut, wanted.shot_peened)


def missing_data_rank(springs: Families, wanted: Requirements) -> Column:
    """0 if every check can be made, 1 without the heat's, 2 without fatigue's, 3 without both."""
    no_fatigue = ~fatigue_checked(springs, wanted) & wanted.is_cyclic
    return 2 * no_fatigue + springs.heat_unchecked


def widest_safe(springs: Families, wanted: Requirements, safety: float) -> Column:
    """No wider coil has this safety. That only saves time, but much of it.

    Most limits favour a wide coil, so a family seems to meet them all until its widest are cut off.
    """

    def widest(stress_per_newton: Column, factor: Callable[[float], float]) -> Column:
        # K D is D and some share of d, which is least in the loosest coil.
        least_share = (factor(_LOOSEST) - 1) * _LOOSEST
        return stress_per_newton / per_diameter - least_share * springs.d

    def widest_in_work(basis: Basis) -> Column:
        # The safety under 1 Pa a newton is the largest stress that a newton may give.
        found = compression.in_work(_rule(springs, wanted, basis), springs.Sut, wanted.force)
        return widest(found.safety, compression.correction_for(basis))

    per_diameter = max(safety, 1) * coil.nominal_stress(1, 1, springs.d)
    D = _on_its_basis(springs, wanted, widest_in_work)
    if wanted.is_cyclic:
        D = np.minimum(D, widest(_fatigue_safety(springs, 1, wanted), coil.wahl_factor))
    return D
