"""What the search on plain arrays asks of each kind of spring.

A spring is a `Families` whose ranges have closed. Its `Na` holds the coils that one orders: the
active ones of a compression spring, and the body's of the others.

A check lets a limit give way by `arithmetic.SLACK`. The search holds each rule's safety to the
limit itself, so that a spring still passes once its link has rounded its sizes.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import inf
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np

from calculators.physics import coil
from calculators.physics._search import limits, ranking
from calculators.physics._search.figures import rounded
from calculators.physics._search.grid import ROUNDING, Families
from calculators.physics._search.limits import Assessed
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.wires import Column
from calculators.physics.stock import COIL_STEP

BODY_COILS = (3.0, 200.0)
Change = dict[str, float]
"""New values of requirements."""
Units = Mapping[str, float]
"""The size of the unit in which each requirement should come out as a round number."""


class Build(NamedTuple):
    """What is left to choose once a spring has its coils."""

    length: Column
    tension: Column = 0.0
    shift: Column = 0.0
    """How far the lengths that were asked for must move for it, if they may."""


@dataclass(frozen=True, kw_only=True)
class Wanted(ABC):
    """Each field with the name of an input holds that input's value."""

    COUNTS: ClassVar[tuple[float, float]] = BODY_COILS
    LIMITS: ClassVar[tuple[str, ...]] = (
        *("max_outer_diameter", "min_inner_diameter", "min_index", "max_index"),
        *("operating_frequency", "safety_factor"),
    )
    """Each has its entry in `Assessed.offers`."""
    LOADS: ClassVar[tuple[str, str]]
    """The names of the optional load and of the working one."""

    rate_tolerance: float = 0.03
    safety_factor: float = 1.2
    separation: float = 15
    min_index: float = coil.EASY_INDEX[0]
    max_index: float = coil.EASY_INDEX[1]
    max_outer_diameter: float = inf
    min_inner_diameter: float = 0
    operating_frequency: float = 0
    is_static: bool = False
    """Whether the life is too short for fatigue."""
    slides: float = 0
    """How far the lengths at which the forces are met may move, to find out how far they must."""

    def _replace(self, **changes: Any) -> Self:
        """As a named tuple's, so that it can stand where `Requirements` do."""
        return replace(self, **changes)

    @property
    def limits(self) -> list[str]:
        """Those that are set."""
        return [name for name in self.LIMITS if 0 < getattr(self, name) < inf]

    @property
    def loads(self) -> dict[str, float]:
        """Those that are given."""
        return {name: load for name in self.LOADS if (load := getattr(self, name)) is not None}

    @property
    def is_cyclic(self) -> bool:
        return len(self.loads) == len(self.LOADS) and not self.is_static

    @property
    def lengths(self) -> dict[str, float]:
        """Those at which a load must be met."""
        return {}

    @property
    def rates(self) -> tuple[float, float]:
        give = self.rate_tolerance
        return self.nominal_rate * (1 - give), self.nominal_rate * (1 + give)

    @property
    def counting(self) -> tuple[float, float]:
        """The counts to choose from are the first of these, plus any multiple of the second."""
        return 0, COIL_STEP

    def has_its_rate(self, k: Column) -> Column:
        low, high = self.rates
        return (k >= low * (1 - ROUNDING)) & (k <= high * (1 + ROUNDING))

    def misses(self, name: str, offer: Column) -> Column:
        return np.logical_not(limits.within(offer, self, name))

    def preferences(self) -> list[Self]:
        """From the strictest to these requirements. Each is tried only if those before it fail."""
        easiest = max(self.min_index, coil.EASY_INDEX[0])
        stricter = [each._replace(min_index=easiest) for each in (self.strictest(), self)]
        if easiest > self.min_index:
            stricter.append(self._replace(max_index=min(self.max_index, easiest)))
        return list(dict.fromkeys(stricter))

    def strictest(self) -> Self:
        """Without the springs that work, but that their check has a remark on."""
        return self

    def merit(self, found: Assessed, prefer: str) -> Column:
        """Lower is better."""
        return ranking.merit(found, prefer)

    def shared_offers(self, springs: Families, safety: Column, surge: Column) -> dict[str, Column]:
        index = coil.spring_index(springs.D, springs.d)
        return {
            "max_outer_diameter": springs.D + springs.d,
            "min_inner_diameter": springs.D - springs.d,
            "min_index": index,
            "max_index": index,
            "operating_frequency": surge / self.separation,
            "safety_factor": safety,
        }

    def is_too_slow(self, springs: Families) -> Column:
        if not self.operating_frequency:
            return False
        return self.misses("operating_frequency", self.surge(springs) / self.separation)

    def lighter(self, largest: float, units: Units) -> Change:
        """The loads, with this as the largest. Where they set the rate, they fall together."""
        loads = self.loads
        if not self.loads_set_the_rate:
            return {name: largest for name, load in loads.items() if load > largest}
        share = largest / max(loads.values())
        return {
            name: float(rounded(load * share, units[name], up=False))
            for name, load in loads.items()
            if load
        }

    def least_in_the_ends(self, coils: Families) -> tuple[Column, Column]:
        """The length and the wire that it has besides its counted coils. This only saves time."""
        return 0, 0

    def has_too_many_coils(self, springs: Families) -> Column:
        """Whether it has a fault that more coils would have too. This only saves time."""
        return np.False_

    def tidied(self, springs: Families, units: Units) -> Build:
        """The build in round figures, for a few springs that fit."""
        return self.build(springs)

    @property
    @abstractmethod
    def nominal_rate(self) -> float: ...

    @property
    @abstractmethod
    def loads_set_the_rate(self) -> bool: ...

    @abstractmethod
    def stiffer(self, factor: float, units: Units) -> Change:
        """The round change that asks for about so many times the rate. Empty if there is none."""

    @abstractmethod
    def count(self, coils: Families, k: Column) -> Column:
        """The coils, not rounded, that give this rate."""

    @abstractmethod
    def diameter(self, wires: Families, count: float, k: float) -> Column:
        """The mean one at which so many coils give this rate. This only saves time."""

    @abstractmethod
    def wound(self, coils: Families, count: Column) -> Families:
        """With so many coils, and the rate that follows."""

    @abstractmethod
    def surge(self, springs: Families) -> Column: ...

    @abstractmethod
    def lacks_fatigue_data(self, shelf: Shelf, springs: Families) -> Column: ...

    @abstractmethod
    def build(self, springs: Families) -> Build: ...

    @abstractmethod
    def judge(self, shelf: Shelf, springs: Families, build: Build) -> Assessed:
        """This alone decides whether a spring fits. The next three only say where to look."""

    @abstractmethod
    def needs_coils(self, shelf: Shelf, springs: Families) -> Column:
        """Whether it has a fault that fewer coils would have too."""

    @abstractmethod
    def too_narrow(self, shelf: Shelf, stiffest: Families) -> Column:
        """Whether no coil of its wire fits that is as narrow, at any of the rates."""

    @abstractmethod
    def too_wide(self, shelf: Shelf, softest: Families) -> Column:
        """Whether no coil of its wire fits that is as wide, at any of the rates."""
