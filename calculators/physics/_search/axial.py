"""What compression and extension springs share: forces, which may have to be met at lengths."""

from abc import ABC
from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import ClassVar, NamedTuple

import numpy as np

from calculators.physics import loading
from calculators.physics._search.figures import rounded
from calculators.physics._search.grid import ROUNDING, Families
from calculators.physics._search.wanted import Build, Change, Units, Wanted
from calculators.physics._search.wires import Column
from calculators.physics.stock import Stock


class Point(NamedTuple):
    force: float
    length: float | None
    length_name: str


@dataclass(frozen=True, kw_only=True)
class Axial(Wanted, ABC):
    LIMITS = (*Wanted.LIMITS, "max_free_length", "max_solid_length")
    LOADS = ("force_1", "force_2")
    SENSE: ClassVar[int]
    """1 if a force makes it longer, and −1 if shorter."""

    stock: Stock
    force_2: float
    force_1: float | None = None
    length_1: float | None = None
    length_2: float | None = None
    travel: float | None = None
    rate: float | None = None
    """It counts only without a stroke."""
    max_free_length: float = inf
    max_solid_length: float = inf
    shot_peened: bool = False

    @cached_property
    def points(self) -> list[Point]:
        """One or two, the larger force last."""
        points = [Point(self.force_2, self.length_2, "length_2")]
        if self.force_1 is not None:
            points.append(Point(self.force_1, self.length_1, "length_1"))
        return sorted(points, key=lambda point: point.force)

    @property
    def lengths(self) -> dict[str, float]:
        return {at.length_name: at.length for at in self.points if at.length is not None}

    @property
    def stroke(self) -> float | None:
        """From the lesser force to the larger, if it is given. Negative if it runs backwards."""
        if len(self.lengths) < len(self.LOADS):
            return self.travel
        start, end = self.lengths.values()
        return self.SENSE * (end - start)

    @property
    def loads_set_the_rate(self) -> bool:
        return self.stroke is not None

    @cached_property
    def nominal_rate(self) -> float:
        if self.stroke is None:
            return self.rate or 0
        low, high = self.points
        return loading.rate_over(high.force, low.force, self.stroke) if self.stroke else 0

    @cached_property
    def origin(self) -> float:
        """The length at which the line through the points reaches no force. It needs a length.

        A spring whose line starts there misses each force by the same share as the rate.
        """
        force, length = next((at.force, at.length) for at in self.points if at.length is not None)
        return length - self.SENSE * loading.deflection(force, self.nominal_rate)

    @property
    def gentlest_rate(self) -> float:
        """The one at which a spring is safest."""
        softest, stiffest = self.rates
        return stiffest if self.points[-1].length is None else softest

    def forces(self, k: Column, build: Build) -> list[Column]:
        """At each point: its own, or what the spring gives at its length."""
        found: list[Column] = []
        for force, length, _ in self.points:
            if length is None:
                found.append(force)
            else:
                travel = self.SENSE * (length + build.shift - build.length)
                found.append(build.tension + loading.force(k, travel))
        return found

    def gives_its_forces(self, k: Column, build: Build) -> Column:
        """Each within the tolerance, and with no slack. A force of 0 takes that of the other."""
        gives = self.has_its_rate(k)
        largest = self.points[-1].force
        for at, found in zip(self.points, self.forces(k, build), strict=True):
            if at.length is not None:
                give = (self.rate_tolerance + ROUNDING) * (at.force or largest)
                touches = found >= build.tension - ROUNDING * largest
                gives = gives & touches & (np.abs(found - at.force) <= give)
        return gives

    def stiffer(self, factor: float, units: Units) -> Change:
        if self.stroke is None:
            return {"rate": float(rounded(self.nominal_rate * factor, units["rate"], factor > 1))}
        stroke = float(rounded(self.stroke / factor, units["travel"], factor < 1))
        if len(self.lengths) < len(self.LOADS):
            return {"travel": stroke}
        (name, _), (_, end) = self.lengths.items()
        start = end - self.SENSE * stroke
        return {name: start} if start > 0 else {}

    def at_its_shortest(self, coils: Families) -> Families:
        """With both the fewest coils and the highest rate. No wider coil is shorter or faster."""
        return coils._replace(Na=self.COUNTS[0], rate=self.rates[1])

    def further_coils(self, coils: Families) -> Column:
        """What flexes besides the coils that are counted."""
        return 0

    def count(self, coils: Families, k: Column) -> Column:
        return _one_coil(coils) / k - self.further_coils(coils)

    def diameter(self, wires: Families, count: float, k: float) -> Column:
        return np.cbrt(wires.unit_rate / (k * (count + self.further_coils(wires))))

    def wound(self, coils: Families, count: Column) -> Families:
        k = _one_coil(coils) / (count + self.further_coils(coils))
        return coils._replace(Na=count, most_coils=count, rate=k)


def _one_coil(coils: Families) -> Column:
    """Its rate."""
    return coils.coil_rates()[0]
