"""The best springs of the grid, no two of them alike."""

from math import inf
from typing import NamedTuple

import numpy as np

from calculators.physics import criteria, pruning
from calculators.physics.criteria import Assessed, Requirements
from calculators.physics.grid import ROUNDING, Column, Families, Grid

MOST_DESIGNS = 10
ALIKE = 0.15
"""Springs of one wire size are alike if their diameters are within this share of each other."""


class _Pick(NamedTuple):
    rank: tuple[float, ...]
    size: int
    spring: Families


def merit(found: Assessed, prefer: str) -> Column:
    """Lower is better. Of equals, the lighter comes first."""
    if prefer == "short":
        return found.free_length.round(9)
    return {"light": found.mass, "fast": -found.surge}[prefer]


def alike(springs: Families, other: Families) -> Column:
    """Whether every spring of each family is like the other one."""
    apart = np.maximum(1 - springs.D / other.D, springs.widest / other.D - 1)
    near = apart < ALIKE - ROUNDING
    return (springs.d == other.d) & ((springs.material == other.material) | near)


def designs(grid: Grid, wanted: Requirements, prefer: str) -> Assessed | None:
    """Up to ten fitting springs, best first."""
    # A spring that merely could not be checked must not beat one that passed.
    for proven in (None,) if wanted.force_1 is None else (True, False):
        if picks := _Shortlist(grid, wanted, prefer, proven).fill():
            columns = zip(*(pick.spring for pick in picks), strict=True)
            return criteria.assess(Families._make(map(np.concatenate, columns)), wanted, grid.stock)
    return None


class _Shortlist:
    """Only springs of one wire size can be alike, so each round takes the best of every size.

    The next round looks again at just the sizes that made the list, for springs unlike those.
    """

    def __init__(self, grid: Grid, wanted: Requirements, prefer: str, proven: bool | None) -> None:
        self._grid, self._wanted, self._prefer, self._proven = grid, wanted, prefer, proven
        self._earlier: list[_Pick] = []
        self._leaders: dict[int, _Pick] = {}
        self._sizes = list(range(len(grid.stock.wires)))
        self._bar = np.empty(len(grid.stock.wires))
        """The merit that a spring of each size must match."""

    def fill(self) -> list[_Pick]:
        while self._sizes:
            self._raise_bar()
            for wires in self._grid.parts():
                self._search(wires.where(np.isin(wires.size, self._sizes)))
            self._earlier = self._best()
            self._sizes = [p.size for p in self._earlier if p is self._leaders.get(p.size)]
            self._leaders = {}
        return self._earlier

    def _best(self) -> list[_Pick]:
        picks = [*self._earlier, *self._leaders.values()]
        return sorted(picks, key=lambda pick: pick.rank)[:MOST_DESIGNS]

    def _raise_bar(self) -> None:
        best = self._best()
        self._bar[:] = best[-1].rank[0] if len(best) == MOST_DESIGNS else inf
        for size, pick in self._leaders.items():
            self._bar[size] = min(self._bar[size], pick.rank[0])

    def _score(self, found: Assessed) -> Column:
        springs, merits = found.springs, merit(found, self._prefer)
        fits = criteria.fitting(found, self._wanted) & (merits <= self._bar[springs.size])
        if self._earlier:
            present = set(springs.size[fits].tolist())
            for pick in self._earlier:
                if pick.size in present:
                    fits &= ~alike(springs, pick.spring)
        return np.where(fits, merits, inf)

    def _search(self, wires: Families) -> None:
        grid, wanted = self._grid, self._wanted
        if self._proven is not None:
            wires = wires.where(criteria.fatigue_checked(wires, wanted) == self._proven)
        in_room = grid.between(wires, *criteria.room(wires.d, wanted))
        hopes = pruning.at_best(pruning.written_out(grid, in_room, wanted), wanted, grid.stock)
        for found in pruning.contenders(grid, hopes, wanted, self._score):
            self._take(found)

    def _take(self, found: Assessed) -> None:
        springs = found.springs
        keys = (merit(found, self._prefer), found.mass, springs.material, springs.d, springs.D)
        places = np.lexsort(keys[::-1])
        _, firsts = np.unique(springs.size[places], return_index=True)
        for place in places[np.sort(firsts)[:MOST_DESIGNS]]:
            size, rank = int(springs.size[place]), tuple(float(key[place]) for key in keys)
            if size not in self._leaders or rank < self._leaders[size].rank:
                self._leaders[size] = _Pick(rank, size, springs.select(np.array([place])))
        self._raise_bar()
