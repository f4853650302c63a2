"""The springs that one can order, in families that can be split.

The grid is every material, usual wire size, round outer diameter and quarter-turn coil count.
That is tens of millions of springs, so it is never written out.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from math import inf
from typing import NamedTuple

import numpy as np

from calculators.physics import coil, fatigue
from calculators.physics._rules.fatigue import zimmerli_covers
from calculators.physics._search.wires import Column, Grade, strengths
from calculators.physics.arithmetic import SLACK, at_least
from calculators.physics.stock import COIL_STEP, Stock

COILS = (3.0, 60.0)
INDEXES = (3.0, 20.0)
ROUNDING = 1e-9
PART_SIZE = 2500
"""The most wires searched at once, however many materials there are."""
PIECES = 24
"""A family is split into about so many."""
_STEP = 600
"""A step takes much the same time with so many pieces as with one, so few families split finer."""
_TIED = 1.5
"""Counts are tied to the diameter if they range this much wider than the rate, in logarithms."""


class Families(NamedTuple):
    """Each is the springs of one wire with a range of mean diameters and of active coils.

    A single spring is a family whose ranges have closed.
    """

    material: Column
    G: Column
    E: Column
    density: Column
    Sut: Column
    allowable_share: Column
    set_share: Column
    """With the set removed."""
    pulsating: Column
    """The amplitude that it bears from zero, by its own fatigue share. 0 without one."""
    has_fatigue_data: Column
    """Whether Zimmerli's data covers it."""
    heat_unchecked: Column
    traded: Column
    """Whether catalogues rate it."""
    size: Column
    """The place of d in the stock."""
    d: Column
    unit_rate: Column
    """D³ Na k, which is the same for all springs of a wire."""
    first: Column
    last: Column
    """The places of `D` and `widest` among the grid's diameters."""
    D: Column
    widest: Column
    Na: Column
    most_coils: Column
    rate: Column
    """None of them is stiffer. `with_rates` sets it."""

    @property
    def allowable(self) -> Column:
        """The stress, as the wire is wound."""
        return self.allowable_share * self.Sut

    def select(self, places: Column) -> "Families":
        return Families(*[column.take(places) for column in self])

    def where(self, mask: Column) -> "Families":
        return self if mask.all() else self.select(mask.nonzero()[0])

    def coil_rates(self) -> tuple[Column, Column]:
        """Of one coil, at the least diameter and the greatest. Products are quicker than powers."""
        D = self.D
        widest = self.widest
        return self.unit_rate / (D * D * D), self.unit_rate / (widest * widest * widest)

    def with_rates(self, low: float, high: float) -> "Families":
        """Keep to the counts that can give a rate from low to high."""
        stiff, soft = self.coil_rates()
        fewest = np.maximum(np.ceil(soft / (high * COIL_STEP)) * COIL_STEP, self.Na)
        most = np.minimum(np.floor(stiff / (low * COIL_STEP)) * COIL_STEP, self.most_coils)
        rate = np.minimum(stiff / fewest, high)
        return self._replace(Na=fewest, most_coils=most, rate=rate).where(fewest <= most)

    def least_rate(self) -> Column:
        return self.coil_rates()[1] / self.most_coils

    def counts(self) -> Column:
        return ((self.most_coils - self.Na) / COIL_STEP).astype(int) + 1

    def members(self) -> Column:
        return (self.last - self.first + 1) * self.counts()

    def each_count(self) -> "Families":
        row, place = _numbered(self.counts())
        Na = self.Na[row] + place * COIL_STEP
        return self.select(row)._replace(Na=Na, most_coils=Na)


def _numbered(counts: Column) -> tuple[Column, Column]:
    """Each row's number as often as its count, and 0, 1, 2, … within each row."""
    row = np.arange(len(counts)).repeat(counts)
    return row, np.arange(len(row)) - (counts.cumsum() - counts)[row]


def _cut(count: Column, pieces: Column, ratio: Column) -> tuple[Column, Column]:
    """Cut each row's `count` values into pieces, and give the first and last of every piece.

    The values rise evenly by `ratio` in all. Each piece spans about the same factor, since that is
    what loosens a bound, and none is empty.
    """
    growth = np.log(ratio) + ROUNDING
    spare = (count - pieces) / np.expm1(growth)
    step = growth / pieces
    row, piece = _numbered(pieces)
    last = piece + (spare[row] * np.expm1(step[row] * (piece + 1)) + 0.5).astype(int)
    return np.where(piece, np.concatenate([last[-1:], last[:-1]]) + 1, 0), last


def round_up(size: Column, stock: Stock) -> Column:
    step: Column = stock.steps[0][1]
    for (limit, _), (_, coarser) in pairwise(stock.steps):
        step = np.where(size > limit, coarser, step)
    return np.ceil(size / step - ROUNDING) * step


def _key(size: Column, D: Column) -> Column:
    """One number that sorts by wire size, then by diameter."""
    return size + D / (1 + np.abs(D)) / 2


@cache
def _diameters(stock: Stock) -> tuple[Column, Column]:
    """Those with a round outer diameter and one of `INDEXES`, by wire size, and their keys."""
    low, high = (index + 1 for index in INDEXES)
    half = stock.steps[0][1] / 2
    sizes = np.arange(half, high * stock.wires[-1] + half, half)
    outer = np.unique(round_up(sizes, stock).round(12))
    each = [
        outer[(outer >= low * d * (1 - ROUNDING)) & (outer <= high * d * (1 + ROUNDING))] - d
        for d in stock.wires
    ]
    return np.concatenate(each), np.concatenate([_key(size, D) for size, D in enumerate(each)])


class Grid:
    def __init__(self, materials: Sequence[Grade], stock: Stock) -> None:
        self.stock = stock
        self._materials = materials
        self._diameters, self._keys = _diameters(stock)
        self._latest: tuple[int, Families] | None = None

    def parts(self) -> Iterator[Families]:
        """A family for each material and wire size with strength data, some materials at a time."""
        count = PART_SIZE // len(self.stock.wires)
        for start in range(0, len(self._materials), count):
            # There is usually one part, which every pass can then share.
            if not self._latest or self._latest[0] != start:
                self._latest = start, self._wires(start, self._materials[start : start + count])
            yield self._latest[1]

    def _wires(self, start: int, materials: Sequence[Grade]) -> Families:
        sizes: Column = np.array(self.stock.wires)
        table = strengths(materials, sizes)
        number, size = np.nonzero(table < inf)

        def each(name: str) -> Column:
            return np.array([getattr(material, name) for material in materials])[number]

        Sut = table[number, size]
        ends = self._keys.searchsorted(np.arange(len(sizes) + 1))
        first = ends[size]
        last = ends[size + 1] - 1
        is_steel: Column = np.array([[material.is_steel] for material in materials], dtype=bool)
        is_covered: Column = zimmerli_covers(is_steel, sizes)
        return Families(
            material=start + number,
            G=each("shear_modulus"),
            E=each("youngs_modulus"),
            density=each("density"),
            Sut=Sut,
            allowable_share=each("allowable_share"),
            set_share=each("set_share"),
            pulsating=fatigue.pulsating_amplitude(each("fatigue_share"), Sut),
            has_fatigue_data=is_covered[number, size],
            heat_unchecked=each("heat_unchecked"),
            traded=each("traded"),
            size=size,
            d=sizes[size],
            unit_rate=coil.rate(each("shear_modulus"), sizes[size], 1, 1),
            first=first,
            last=last,
            D=self._diameters[first],
            widest=self._diameters[last],
            Na=np.full(len(size), COILS[0]),
            most_coils=np.full(len(size), COILS[1]),
            rate=np.full(len(size), inf),
        )

    def each_diameter(self, families: Families) -> Families:
        row, place = _numbered(families.last - families.first + 1)
        each = families.select(row)
        return self._spanning(each, each.first + place, each.first + place)

    def between(self, families: Families, least: Column, greatest: Column) -> Families:
        """Keep to the mean diameters from least to greatest, erring on the wide side."""
        first = self._keys.searchsorted(_key(families.size, least * (1 - SLACK)))
        last = self._keys.searchsorted(_key(families.size, greatest * (1 + SLACK))) - 1
        first = np.maximum(first, families.first)
        last = np.minimum(last, families.last)
        kept = families._replace(first=first, last=last).where(first <= last)
        return self._spanning(kept, kept.first, kept.last)

    def at_rates(
        self, families: Families, low: float, high: float, widest: Column = inf
    ) -> Families:
        """Keep to the diameters and counts that can give a rate from low to high."""
        cubed = families.unit_rate
        least, greatest = np.cbrt(
            [cubed / (families.most_coils * high), cubed / (families.Na * low)]
        )
        return self.between(families, least, np.minimum(greatest, widest)).with_rates(low, high)

    def split(self, families: Families, low: float, high: float) -> Families:
        """Each in pieces, by diameter and by count, that can give a rate from low to high."""
        diameters = families.last - families.first + 1
        counts = families.counts()
        if (diameters * counts).sum() <= _STEP:
            each = self.each_diameter(families).with_rates(low, high)
            return each.each_count().with_rates(low, high)
        pieces = max(PIECES, _STEP // len(counts))
        # Where the rate ties the count to the diameter, a cut by diameter is one by count too.
        tied = families.most_coils > families.Na * (high / low) ** _TIED
        free = np.where(tied & (diameters > 1), 1, counts)
        power = np.log(pieces) / np.log(np.maximum(diameters * free, pieces))
        across, along = ((n**power + 0.7).astype(int) for n in (diameters, free))
        first, last = _cut(diameters, across, families.widest / families.D)
        if along.max() == 1:
            each = families.select(np.arange(len(across)).repeat(across))
            return self._spanning(each, each.first + first, each.first + last).with_rates(low, high)
        fewest, most = _cut(counts, along, families.most_coils / families.Na)
        # Every slice of a family's diameters meets every slice of its counts.
        owner = np.arange(len(across)).repeat(across)
        of_diameters, place = _numbered(along[owner])
        row = owner[of_diameters]
        each = families.select(row)
        of_counts = (along.cumsum() - along)[row] + place
        Na, most_coils = (each.Na + n[of_counts] * COIL_STEP for n in (fewest, most))
        each = each._replace(Na=Na, most_coils=most_coils)
        return self._spanning(
            each, each.first + first[of_diameters], each.first + last[of_diameters]
        ).with_rates(low, high)

    def _spanning(self, families: Families, first: Column, last: Column) -> Families:
        D = self._diameters[first]
        widest = self._diameters[last]
        return families._replace(first=first, last=last, D=D, widest=widest)


class Listed(Grid):
    """A grid of just these coils, each of one diameter."""

    def __init__(self, coils: Families, stock: Stock) -> None:
        places = np.arange(len(coils.d))
        self.stock = stock._replace(wires=tuple(np.unique(coils.d)))
        self._diameters = coils.D
        self._coils = coils._replace(first=places, last=places)

    def parts(self) -> Iterator[Families]:
        for start in range(0, len(self._coils.d), PART_SIZE):
            yield self._coils.select(np.arange(start, min(start + PART_SIZE, len(self._coils.d))))

    def between(self, families: Families, least: Column, greatest: Column) -> Families:
        return families.where(at_least(families.D, least) & at_least(greatest, families.D))
