"""Close-wound torsion springs that give a moment, at an angle or by their rate."""

from dataclasses import dataclass
from math import inf

import numpy as np

from calculators.physics import coil, fatigue, loading, torsion, vibration
from calculators.physics._rules import fatigue as endurance
from calculators.physics._rules import torsion as rules
from calculators.physics._rules.verdict import Margin
from calculators.physics._search.figures import rounded
from calculators.physics._search.grid import Families
from calculators.physics._search.limits import Assessed
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.wanted import Build, Change, Units, Wanted
from calculators.physics._search.wires import Column


@dataclass(frozen=True, kw_only=True)
class Torsion(Wanted):
    LIMITS = (*Wanted.LIMITS, "arbor_diameter", "max_body_length")
    LOADS = ("moment_1", "moment_2")

    moment_2: float
    moment_1: float | None = None
    angle_2: float | None = None
    angular_rate: float | None = None
    """It counts only without the angle."""
    arbor_diameter: float = 0
    max_body_length: float = inf
    """Wound up."""
    leg_angle: float | None = None
    leg_1: float = 0
    leg_2: float = 0
    friction: str = "handbook"

    @property
    def loads_set_the_rate(self) -> bool:
        return self.angle_2 is not None

    @property
    def nominal_rate(self) -> float:
        if self.angle_2:
            return loading.rate_over(self.moment_2, 0, self.angle_2)
        return self.angular_rate or 0

    @property
    def counting(self) -> tuple[float, float]:
        if self.leg_angle is None:
            return super().counting
        return torsion.part_of_a_turn(self.leg_angle), 1

    def stiffer(self, factor: float, units: Units) -> Change:
        if self.angle_2:
            return {"angle_2": float(rounded(self.angle_2 / factor, units["angle_2"], factor < 1))}
        rate = rounded(self.nominal_rate * factor, units["angular_rate"], factor > 1)
        return {"angular_rate": float(rate)}

    def _active(self, coils: Families, count: Column) -> Column:
        return torsion.active_coils(count, self.leg_1, self.leg_2, coils.D)

    def _one_coil(self, coils: Families) -> Column:
        """Its rate."""
        return torsion.rate(coils.E, coils.d, torsion.RATE_CONSTANTS[self.friction], coils.D, 1)

    def count(self, coils: Families, k: Column) -> Column:
        return self._one_coil(coils) / k - self._active(coils, 0)

    def diameter(self, wires: Families, count: float, k: float) -> Column:
        # The count falls in proportion to the diameter, also with legs.
        return wires.D * self.count(wires, k) / count

    def wound(self, coils: Families, count: Column) -> Families:
        k = self._one_coil(coils) / self._active(coils, count)
        return coils._replace(Na=count, most_coils=count, rate=k)

    def surge(self, springs: Families) -> Column:
        d = springs.d
        D = springs.D
        Na = self._active(springs, springs.Na)
        k = torsion.rate(springs.E, d, torsion.RATE_CONSTANTS["none"], D, Na)
        inertia = torsion.coil_inertia(coil.mass(springs.density, d, D, Na), D)
        return vibration.surge_frequency(k, inertia)

    def lacks_fatigue_data(self, shelf: Shelf, springs: Families) -> Column:
        _, cyclic = shelf.shares("torsion_spring", springs)
        return cyclic == 0

    def build(self, springs: Families) -> Build:
        return Build(torsion.body_length(springs.d, springs.Na, 0))

    def least_in_the_ends(self, coils: Families) -> tuple[Column, Column]:
        return torsion.body_length(coils.d, 0, 0), self.leg_1 + self.leg_2

    def _moments(self, k: Column) -> tuple[Column, Column]:
        """The lesser and the larger, in a spring of this rate."""
        wound = loading.force(k, self.angle_2) if self.angle_2 else self.moment_2
        other = self.moment_1 or 0
        return np.minimum(other, wound), np.maximum(other, wound)

    def _safety(self, shelf: Shelf, springs: Families, k: Column) -> Column:
        """The lesser of the static and the fatigue safety."""
        Sut = springs.Sut
        K = torsion.bending_factor(coil.spring_index(springs.D, springs.d))
        per_moment = torsion.bending_stress(K, 1, springs.d)
        low, high = (per_moment * moment for moment in self._moments(k))
        static, cyclic = shelf.shares("torsion_spring", springs)
        safety = rules.judge(Sut, static, 0, high, K, Margin()).safety
        if not self.is_cyclic:
            return safety
        pulsating = fatigue.pulsating_amplitude(cyclic, Sut)
        lasting = endurance.safety((pulsating, pulsating), Sut, low, high)
        return np.where(cyclic > 0, np.minimum(safety, lasting), safety)

    def _turns(self, springs: Families) -> Column:
        """Those that the larger moment winds onto the body."""
        angle = loading.deflection(self._moments(springs.rate)[1], springs.rate)
        return torsion.body_turns(angle, springs.Na, self._active(springs, springs.Na))

    def _widest_arbor(self, springs: Families) -> Column:
        bore = torsion.wound_bore(springs.D, springs.Na, self._turns(springs), springs.d)
        return rules.widest_arbor(bore)

    def _wound_length(self, springs: Families) -> Column:
        return torsion.wound_length(springs.d, springs.Na, self._turns(springs))

    def judge(self, shelf: Shelf, springs: Families, build: Build) -> Assessed:
        k = springs.rate
        safety = self._safety(shelf, springs, k)
        surge = self.surge(springs)
        arbor = self._widest_arbor(springs)
        offers = self.shared_offers(springs, safety, surge)
        offers |= {"arbor_diameter": arbor, "max_body_length": self._wound_length(springs)}
        sound = (safety >= 1) & (arbor > 0) & self.has_its_rate(k)
        wire = coil.wire_length(springs.D, springs.Na) + self.leg_1 + self.leg_2
        mass = coil.wire_mass(springs.density, springs.d, wire)
        return Assessed(springs, k, self.build(springs).length, mass, surge, sound, offers)

    def _is_overwound(self, shelf: Shelf, springs: Families) -> Column:
        is_weak = self.misses("safety_factor", self._safety(shelf, springs, springs.rate))
        return is_weak | self.misses("arbor_diameter", self._widest_arbor(springs))

    def needs_coils(self, shelf: Shelf, springs: Families) -> Column:
        if not self.angle_2:  # a moment stresses and narrows every coil alike, however many
            return np.zeros(len(springs.d), dtype=bool)
        return self._is_overwound(shelf, springs)

    def too_narrow(self, shelf: Shelf, stiffest: Families) -> Column:
        softest = self.wound(stiffest, self.count(stiffest, self.rates[0]))
        is_long = self.misses("max_body_length", self._wound_length(stiffest))
        return is_long | self._is_overwound(shelf, softest)

    def too_wide(self, shelf: Shelf, softest: Families) -> Column:
        if not self.operating_frequency:
            return False
        fewest = np.maximum(self.count(softest, self.rates[1]), self.COUNTS[0])
        return self.is_too_slow(self.wound(softest, fewest))
