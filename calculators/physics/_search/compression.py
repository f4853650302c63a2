"""Compression springs that give their forces at lengths. `criteria` judges each.

They all have the same free length, which follows from the lengths.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from calculators.physics import coil, loading, trade
from calculators.physics._rules import buckling, room
from calculators.physics._search import criteria
from calculators.physics._search.axial import Axial
from calculators.physics._search.criteria import Requirements
from calculators.physics._search.figures import round_length
from calculators.physics._search.grid import COILS, ROUNDING, Families
from calculators.physics._search.limits import Assessed
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.wanted import Build
from calculators.physics._search.wires import Column

_FOR_ROUNDING = 0.25
"""The share of the tolerance that a round free length may use up."""


@dataclass(frozen=True, kw_only=True)
class Compression(Axial):
    """It has every field of `Requirements`."""

    COUNTS = COILS
    SENSE = -1

    end_type: str = "closed-ground"
    end_condition: str = "fixed-fixed"
    guided: bool = False
    set_removed: bool = False
    may_shorten: bool = True
    may_buckle_later: bool = True
    """Whether to take a spring that works, but would buckle on its way to solid."""
    clearance_share: float = coil.CLEARANCE_SHARE
    least_gaps: float = 1
    by_catalogue: bool = False
    handbook_margin: float = 1

    @cached_property
    def requirements(self) -> Requirements:
        """The same without the lengths."""
        fields = {name: getattr(self, name) for name in Requirements._fields}
        return Requirements(**fields)._replace(rate=self.nominal_rate)

    @cached_property
    def free_length(self) -> float:
        least_travel = self.origin - max(self.lengths.values())
        give = _FOR_ROUNDING * self.rate_tolerance * least_travel
        return round_length(self.origin, self.origin - give, self.origin + give, self.stock)

    @cached_property
    def rates(self) -> tuple[float, float]:
        """Those that also give each force, with the free length as it was rounded."""
        exact = [self.nominal_rate]
        for force, length, _ in self.points:
            if force and length is not None and length < self.free_length:
                exact.append(loading.rate_from_free(force, self.free_length, length))
        return max(exact) * (1 - self.rate_tolerance), min(exact) * (1 + self.rate_tolerance)

    def strictest(self) -> Self:
        return self._replace(may_shorten=False, may_buckle_later=False)

    def merit(self, found: Assessed, prefer: str) -> Column:
        if prefer == "short":
            return found.offers["max_solid_length"].round(9)
        return super().merit(found, prefer)

    def surge(self, springs: Families) -> Column:
        return criteria.surge_frequency(springs, self.requirements)

    def lacks_fatigue_data(self, shelf: Shelf, springs: Families) -> Column:
        return ~criteria.fatigue_checked(springs, self.requirements)

    def _loaded(self, k: Column, build: Build) -> Requirements:
        """With the forces that springs of this rate give."""
        *lesser, larger = self.forces(k, build)
        return self.requirements._replace(force_2=larger, force_1=next(iter(lesser), None))

    def _room_lacking(self, springs: Families, loaded: Requirements, L0: Column) -> Column:
        travel = loading.deflection(loaded.force, springs.rate)
        least_gap = trade.least_gap(springs.Na, springs.D, springs.d)
        needed = travel + room.needed(loaded.room_rule, travel, least_gap)
        return needed - (L0 - criteria.solid_length(springs, loaded))

    def build(self, springs: Families) -> Build:
        L0 = np.full(len(springs.d), self.free_length)
        if not self.slides:
            return Build(L0)
        loaded = self._loaded(springs.rate, Build(L0))
        shift = self._room_lacking(springs, loaded, L0).clip(0, self.slides)
        return Build(L0 + shift, shift=shift)

    def judge(self, shelf: Shelf, springs: Families, build: Build) -> Assessed:
        L0 = build.length
        loaded = self._loaded(springs.rate, build)
        gap = L0 - criteria.solid_length(springs, loaded)
        found = criteria.at_length(springs, loaded, L0, gap, loading.force(springs.rate, gap))
        has_room = self._room_lacking(springs, loaded, L0) <= ROUNDING * L0
        works = has_room & self.gives_its_forces(springs.rate, build)
        return found._replace(sound=found.sound & works & ~self._buckles_later(springs, L0))

    def _buckles_later(self, springs: Families, L0: Column) -> Column:
        if self.guided or self.may_buckle_later:
            return np.False_
        critical = criteria.buckling_travel(springs, self.requirements, L0)
        to_solid = L0 - criteria.solid_length(springs, self.requirements)
        return buckling.judge(critical, to_solid, to_solid).buckles_before_solid

    def _is_overstressed(self, springs: Families, k: Column) -> Column:
        """In work at the rate k, or at solid as it is."""
        loaded = self._loaded(k, Build(self.free_length))
        safety, bears_solid = criteria.strength(springs, loaded)
        fails = self.misses("safety_factor", safety)
        if self.may_shorten:
            return fails
        solid = criteria.solid_length(springs, loaded)
        at_solid = loading.force_at_length(springs.rate, self.free_length, solid)
        return fails | (at_solid > bears_solid)

    def needs_coils(self, shelf: Shelf, springs: Families) -> Column:
        L0 = self.free_length
        # Under a given force, more coils would not lower the stress in work.
        k = self.gentlest_rate if self.points[-1].length is None else springs.rate
        gap = L0 - criteria.solid_length(springs, self.requirements)
        pitch = coil.END_TYPES[self.end_type].pitch(springs.d, gap, 0, springs.Na)
        outer = coil.outer_diameter_solid(springs.D, pitch, springs.d)
        return (
            self._is_overstressed(springs, k)
            | self._buckles_later(springs, L0)
            | (outer > self.max_outer_diameter)
        )

    def _is_too_long(self, springs: Families) -> Column:
        build = self.build(springs)
        loaded = self._loaded(springs.rate, build)
        return (
            (self._room_lacking(springs, loaded, build.length) > ROUNDING * build.length)
            | self.misses("max_free_length", build.length)
            | self.misses("max_solid_length", criteria.solid_length(springs, loaded))
            | self.is_too_slow(springs)
        )

    def too_wide(self, shelf: Shelf, softest: Families) -> Column:
        is_weak = self._is_overstressed(softest, self.gentlest_rate)
        return is_weak | self._is_too_long(self.at_its_shortest(softest))

    def too_narrow(self, shelf: Shelf, stiffest: Families) -> Column:
        L0 = self.free_length
        loaded = self._loaded(stiffest.rate, Build(L0))
        buckles = np.logical_not(criteria.stays_straight(stiffest, loaded, L0))
        return buckles | self._is_too_long(stiffest)
