"""Extension springs, with their initial tension and their hooks.

Without lengths, a spring has the usual hooks and the middle of the usual tension. With lengths, its
line of force starts at `origin`. The initial tension then sets the free length, and the hooks take
what the body leaves of that.
"""

from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple, Self

import numpy as np

from calculators.physics import coil, extension, fatigue, loading, vibration
from calculators.physics._rules import extension as rules
from calculators.physics._rules import fatigue as endurance
from calculators.physics._rules.hooks import SPREAD
from calculators.physics._search.axial import Axial
from calculators.physics._search.figures import last_figure, nearest_round, round_length
from calculators.physics._search.grid import ROUNDING, Families
from calculators.physics._search.limits import Assessed
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.wanted import Build, Units
from calculators.physics._search.wires import Column

LONGEST_HOOK = 2
"""In bores. The limit is ours."""
MOST_TENSION = 0.8
"""As a share of the larger force, so that the coils surely part. The limit is ours."""
_SLIGHTEST = 1e-5
"""In N. Less initial tension is given as none, since no input would take it."""
_GIVE = 1 + ROUNDING


class Span(NamedTuple):
    low: Column
    high: Column

    def holds(self, value: Column, give: Column) -> Column:
        return (value >= self.low - give) & (value <= self.high + give)


@dataclass(frozen=True, kw_only=True)
class Extension(Axial):
    SENSE = 1

    hook_type: str = "full-loop"
    may_be_slack: bool = True
    """Whether to take less initial tension than makers wind easily."""

    @property
    def has_hooks(self) -> bool:
        return self.hook_type != "none"

    def strictest(self) -> Self:
        return self._replace(may_be_slack=False)

    def further_coils(self, coils: Families) -> Column:
        return coils.G / coils.E if self.has_hooks else 0

    def surge(self, springs: Families) -> Column:
        active = springs.Na + self.further_coils(springs)
        mass = coil.mass(springs.density, springs.d, springs.D, active)
        return vibration.surge_frequency(springs.rate, mass)

    def _body_has_data(self, springs: Families) -> Column:
        is_covered = springs.has_fatigue_data > 0
        return endurance.has_data(springs.pulsating > 0, is_covered, springs.Sut, self.shot_peened)

    def lacks_fatigue_data(self, shelf: Shelf, springs: Families) -> Column:
        _, of_hooks = shelf.shares("hook", springs)
        return ~self._body_has_data(springs) | (self.has_hooks & (of_hooks == 0))

    def _length(self, springs: Families, bores: float, bore: Column = None) -> Column:
        """With hooks of so many bores."""
        bore = springs.D - springs.d if bore is None else bore
        return extension.free_length(extension.body_length(springs.d, springs.Na), bores * bore)

    def _free_lengths(self, springs: Families, bore: Column = None) -> Span:
        """From the shortest hooks to the longest."""
        shortest = (1 - SPREAD) * extension.HOOK_LENGTHS[self.hook_type]
        longest = LONGEST_HOOK if self.has_hooks else 0
        return Span(self._length(springs, shortest, bore), self._length(springs, longest, bore))

    def least_in_the_ends(self, coils: Families) -> tuple[Column, Column]:
        length, _ = self._free_lengths(coils._replace(Na=0))
        return length, 2 * extension.hook_wire_length(coils.D, coils.d, 0) * self.has_hooks

    def _on_the_line(self, k: Column) -> list[Column]:
        """The forces of a spring whose line starts at `origin`."""
        return self.forces(k, Build(self.origin if self.lengths else 0))

    def _most_tension(self, k: Column) -> Column:
        """With more, the coils would be closed where they should move."""
        *lesser, larger = self._on_the_line(k)
        least = self.points[0]
        is_set_down = not least.force and least.length is None and self.stroke is None
        if not lesser or is_set_down:
            return MOST_TENSION * larger
        return np.minimum(lesser[0], MOST_TENSION * larger)

    def _tensions(self, springs: Families, usual: Span | None = None) -> Span:
        low, high = usual or extension.usual_tension(springs.D, springs.d)
        most = np.minimum(high, self._most_tension(springs.rate))
        return Span(0 * low if self.may_be_slack else low, most)

    def build(self, springs: Families) -> Build:
        k = springs.rate
        usual = Span(*extension.usual_tension(springs.D, springs.d))
        tensions = self._tensions(springs, usual)
        L0 = self._length(springs, extension.HOOK_LENGTHS[self.hook_type])
        if not self.lengths:
            return Build(L0, np.minimum((usual.low + usual.high) / 2, tensions.high))
        least, most = (loading.deflection(tension, k) for tension in tensions)
        possible = self._free_lengths(springs)
        origin: Column = self.origin
        if self.slides:
            origin = np.clip(origin, possible.low - most, possible.high - least)
            origin = origin.clip(self.origin - self.slides, self.origin + self.slides)
        longest = np.minimum(origin + most, self.max_free_length)
        L0 = np.maximum(np.minimum(L0, longest), origin + least)
        return Build(L0, loading.force(k, L0 - origin), origin - self.origin)

    def _safety(
        self, shelf: Shelf, springs: Families, forces: list[Column], tension: Column
    ) -> Column:
        """The least of every place, in static strength and in fatigue."""
        d = springs.d
        D = springs.D
        Sut = springs.Sut
        low = np.minimum(forces[0], forces[-1])
        high = np.maximum(forces[0], forces[-1])
        body = rules.body(coil.wahl_factor(coil.spring_index(D, d)), D, d, springs.allowable_share)
        # Each safety falls in proportion to the stress, so the rules are given the forces.
        places = [(body, springs.pulsating, np.maximum(low, tension))]
        if self.has_hooks:
            hook_share, hook_fatigue = shelf.shares("hook", springs)
            bend_share, bend_fatigue = shelf.shares("bend", springs)
            hook, bend = rules.usual_ends(D, d, hook_share, bend_share)
            places.append((hook, fatigue.pulsating_amplitude(hook_fatigue, Sut), low))
            places.append((bend, fatigue.pulsating_amplitude(bend_fatigue, Sut), low))

        safeties = []
        for spot, pulsating, least in places:
            largest = spot.largest_force(Sut)
            safeties.append(largest / high)
            if self.is_cyclic:
                has_data = self._body_has_data(springs) if spot is body else pulsating > 0
                point = endurance.endurance_point(pulsating, self.shot_peened)
                safety = endurance.safety(point, rules.ultimate_strength(spot, Sut), least, high)
                per_newton = spot.share * Sut / largest
                safeties.append(np.where(has_data, safety / per_newton, np.inf))
        return reduce(np.minimum, safeties)

    def judge(self, shelf: Shelf, springs: Families, build: Build) -> Assessed:
        d = springs.d
        D = springs.D
        k = springs.rate
        L0 = build.length
        body = extension.body_length(d, springs.Na)
        safety = self._safety(shelf, springs, self.forces(k, build), build.tension)
        sound = (
            (safety >= 1)
            & self.gives_its_forces(k, build)
            & self._free_lengths(springs).holds(L0, ROUNDING * L0)
            & self._tensions(springs).holds(build.tension, ROUNDING * self.force_2)
        )
        wire = coil.wire_length(D, springs.Na)
        if self.has_hooks:
            wire = wire + 2 * extension.hook_wire_length(D, d, extension.hook_length(L0, body))
        surge = self.surge(springs)
        offers = self.shared_offers(springs, safety, surge)
        offers |= {"max_free_length": L0, "max_solid_length": body}
        mass = coil.wire_mass(springs.density, d, wire)
        return Assessed(springs, k, L0, mass, surge, sound, offers)

    def needs_coils(self, shelf: Shelf, springs: Families) -> Column:
        if not self.lengths:
            return np.zeros(len(springs.d), dtype=bool)
        least = loading.deflection(self._tensions(springs).low, springs.rate)
        is_short = self._free_lengths(springs).high < self.origin + least
        if self.points[-1].length is None:
            return is_short
        tension = self.build(springs).tension
        safety = self._safety(shelf, springs, self._on_the_line(springs.rate), tension)
        return is_short | self.misses("safety_factor", safety)

    @property
    def _longest(self) -> float:
        """No free length above this can fit."""
        return min([self.max_free_length, *(each + self.slides for each in self.lengths.values())])

    def too_wide(self, shelf: Shelf, softest: Families) -> Column:
        _, usual = extension.usual_tension(softest.D, softest.d)
        tension = np.minimum(usual, self._most_tension(self.rates[1]))
        safety = self._safety(shelf, softest, self._on_the_line(self.gentlest_rate), tension)
        stub = self.at_its_shortest(softest)
        fails = (
            self.misses("safety_factor", safety)
            | (self._free_lengths(stub).low > self._longest * _GIVE)
            | self.is_too_slow(stub)
        )
        if not self.lengths:
            return fails
        # The body shrinks as the hooks grow, so the longest spring is at one end of the range.
        widest = softest._replace(D=self.max_index * softest.d, widest=self.max_index * softest.d)
        widest = self.wound(widest, self.count(widest, self.rates[0]))
        longest = np.maximum(self._free_lengths(softest).high, self._free_lengths(widest).high)
        least_origin = self.origin - self.slides
        return fails | (longest < least_origin) | (least_origin > self._longest * _GIVE)

    def _is_too_long(self, springs: Families, narrower_too: bool = False) -> Column:
        """Even with the shortest hooks. More coils would be so too."""
        d = springs.d
        stretch: Column = 0.0
        if self.lengths:
            _, tension = extension.usual_tension(springs.D, d)
            stretch = loading.deflection(tension, springs.rate)
        # More coils add more to the body than to this stretch, unless the wire is very soft.
        growth = d * springs.Na - stretch
        bore = springs.D - d
        if narrower_too:
            # The count goes with 1/D³. So from this length on, a narrower coil gains more in its
            # body than it loses in its two hooks.
            bore = np.where(3 * growth > 2 * springs.D, bore, (self.min_index - 1) * d)
        shortest, _ = self._free_lengths(springs, bore)
        fails = shortest > self._longest * _GIVE
        if not self.lengths:
            return fails
        return fails | ((growth > 0) & (shortest > self.origin + self.slides + stretch))

    def has_too_many_coils(self, springs: Families) -> Column:
        return self._is_too_long(springs)

    def too_narrow(self, shelf: Shelf, stiffest: Families) -> Column:
        d = stiffest.d
        fails = (
            self._is_too_long(stiffest, narrower_too=True)
            | self.misses("max_solid_length", extension.body_length(d, stiffest.Na))
            | self.is_too_slow(stiffest)
        )
        if self.may_be_slack:
            return fails
        least, _ = extension.usual_tension(stiffest.D, d)
        return fails | (least > self._most_tension(stiffest.rate))

    def tidied(self, springs: Families, units: Units) -> Build:
        exact = self.build(springs)
        lengths = map(Span._make, zip(*self._free_lengths(springs), strict=True))
        tensions = map(Span._make, zip(*self._tensions(springs), strict=True))
        rows = zip(springs.rate, exact.length, exact.tension, lengths, tensions, strict=True)
        tidy = []
        for k, L0, tension, of_length, of_tension in rows:
            if self.lengths:
                L0, tension, near = self._round_at_lengths(k, L0, of_length, of_tension)
            else:
                L0 = round_length(L0, of_length.low, L0, self.stock)
                # Less tension would widen the cycle of a spring that is unloaded fully.
                may_fall = not self.is_cyclic or tension >= of_tension.high
                near = Span(0.95 * tension if may_fall else tension, of_tension.high)
            if tension > max(ROUNDING * self.force_2, _SLIGHTEST):
                step = last_figure(tension, units["force_2"], figures=2)
                tension = nearest_round(tension, max(near.low, of_tension.low), near.high, step)
            else:
                tension = 0
            tidy.append((L0, tension))
        return Build(*np.transpose(tidy))

    def _round_at_lengths(
        self, k: float, L0: float, lengths: Span, tensions: Span
    ) -> tuple[float, float, Span]:
        """A round free length, the tension that goes with it, and the tensions that would do."""
        least, most = (self.origin + loading.deflection(tension, k) for tension in tensions)
        longest = min(lengths.high, most, self.max_free_length)
        L0 = round_length(L0, max(lengths.low, least), longest, self.stock)
        tension = loading.force(k, L0 - self.origin)
        # Less tension lowers every force, and the least of them has the least to spare.
        force = min(at.force for at in self.points if at.length is not None)
        spare = force * (k - self.rates[0]) / self.nominal_rate
        return L0, tension, Span(tension - min(spare, 0.01 * tension), tension)
