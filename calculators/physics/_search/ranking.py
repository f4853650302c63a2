"""The best springs of the grid, no two of them alike."""

from math import inf
from typing import NamedTuple

import numpy as np

from calculators.physics._search import criteria, pruning
from calculators.physics._search.criteria import Assessed, Requirements
from calculators.physics._search.grid import ROUNDING, Families, Grid
from calculators.physics._search.wires import Column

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
    # A spring that merely could not be checked must not beat one that passed, and one that would
    # shorten at solid must not beat one that would not.
    ranks: set[int] = set()
    for wires in grid.parts():
        ranks.update(np.unique(criteria.missing_data_rank(wires, wanted)).tolist())
    for missing_data in sorted(ranks):
        strict = _Shortlist(grid, wanted, prefer, missing_data, skips_shortening=True)
        picks = strict.fill()
        if not picks and strict.has_skipped:
            picks = _Shortlist(grid, wanted, prefer, missing_data, skips_shortening=False).fill()
        if picks:
            columns = zip(*(pick.spring for pick in picks), strict=True)
            return criteria.assess(Families._make(map(np.concatenate, columns)), wanted, grid.stock)
    return None


class _Shortlist:
    """Only springs of one wire size can be alike, so each round takes the best of every size.

    The next round looks again at just the sizes that made the list, for springs unlike those.
    """

    def __init__(
        self,
        grid: Grid,
        wanted: Requirements,
        prefer: str,
        missing_data: int,
        skips_shortening: bool,
    ) -> None:
        self._grid = grid
        self._wanted = wanted
        self._prefer = prefer
        self._missing_data = missing_data
        """It takes only the wires of this `criteria.missing_data_rank`."""
        self._skips_shortening = skips_shortening
        """Whether to leave out springs that would shorten at solid."""
        self.has_skipped = False
        self._latest: tuple[Families, Assessed] | None = None
        self._earlier: list[_Pick] = []
        self._leaders: dict[int, _Pick] = {}
        self._sizes = list(range(len(grid.stock.wires)))
        self._bar = np.empty(len(grid.stock.wires))
        """The merit that a spring of each size must match."""

    def fill(self) -> list[_Pick]:
        while self._sizes:
            self._raise_bar()
            for wires in self._grid.parts():
                for found in pruning.contenders(
                    self._grid, self._hopes(wires), self._wanted, self._score
                ):
                    self._take(found)
            self._earlier = self._best()
            self._sizes = [p.size for p in self._earlier if p is self._leaders.get(p.size)]
            self._leaders = {}
        return self._earlier

    def _best(self) -> list[_Pick]:
        picks = [*self._earlier, *self._leaders.values()]
        return sorted(picks, key=lambda pick: pick.rank)[:MOST_DESIGNS]

    def _raise_bar(self) -> None:
        best = self._best()
        self._bar[:] = -inf
        self._bar[self._sizes] = best[-1].rank[0] if len(best) == MOST_DESIGNS else inf
        for size, pick in self._leaders.items():
            self._bar[size] = min(self._bar[size], pick.rank[0])

    def _fitting(self, found: Assessed) -> Column:
        fits = criteria.fitting(found, self._wanted)
        if not self._skips_shortening:
            return fits
        self.has_skipped = self.has_skipped or (fits & found.shortens).any()
        return fits & ~found.shortens

    def _score(self, found: Assessed) -> Column:
        springs = found.springs
        merits = merit(found, self._prefer)
        fits = self._fitting(found) & (merits <= self._bar[springs.size])
        if self._earlier:
            present = set(springs.size[fits].tolist())
            for pick in self._earlier:
                if pick.size in present:
                    fits &= ~alike(springs, pick.spring)
        return np.where(fits, merits, inf)

    def _hopes(self, wires: Families) -> Assessed:
        """The families of a part that may hold a fitting spring. A lone part keeps them."""
        if not self._latest or self._latest[0] is not wires:
            grid = self._grid
            wanted = self._wanted
            has_rank = criteria.missing_data_rank(wires, wanted) == self._missing_data
            chosen = wires.where(np.isin(wires.size, self._sizes) & has_rank)
            in_room = grid.between(chosen, *criteria.diameter_range(chosen.d, wanted))
            hopes = pruning.survey(grid, in_room, wanted)
            if len(places := self._fitting(hopes).nonzero()[0]):
                finer = pruning.written_out(grid, hopes.springs.select(places), wanted)
                hopes = pruning.at_best(finer, wanted, grid.stock)
            self._latest = wires, hopes.select(self._fitting(hopes).nonzero()[0])
        return self._latest[1]

    def _take(self, found: Assessed) -> None:
        springs = found.springs
        keys = (merit(found, self._prefer), found.mass, springs.material, springs.d, springs.D)
        places = np.lexsort(keys[::-1])
        _, firsts = np.unique(springs.size[places], return_index=True)
        for place in places[np.sort(firsts)[:MOST_DESIGNS]]:
            size = int(springs.size[place])
            rank = tuple(float(key[place]) for key in keys)
            if size not in self._leaders or rank < self._leaders[size].rank:
                self._leaders[size] = _Pick(rank, size, springs.select(np.array([place])))
        self._raise_bar()
