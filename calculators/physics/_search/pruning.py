"""Branch and bound: how the search covers every spring while it assesses few.

`at_best` assesses a whole family at once, and errs only in its favour. A family is split only
while it could still beat the best spring so far.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import chain, repeat
from math import inf

import numpy as np

from calculators.physics import coil
from calculators.physics._search import criteria
from calculators.physics._search.criteria import Assessed, Requirements
from calculators.physics._search.grid import COILS, PIECES, ROUNDING, Families, Grid
from calculators.physics._search.wires import Column
from calculators.physics.stock import COIL_STEP, Stock

Score = Callable[[Assessed], Column]
"""Lower is better, and infinite will not do. A family must score no worse than its springs."""

_COUNTS = np.arange(COILS[0], COILS[1] + COIL_STEP, COIL_STEP)
_LEVEL = np.log2(np.arange(1, len(_COUNTS) + 1)).astype(int)
_BATCH = 8000
"""How many pieces are assessed at once."""
_FIRST_BATCHES = (1000, 1000, 1000, 3000)
"""Fewer at first, to reach a spring and set a bar soon."""
_FEW = 6000
"""So many springs are quicker written out than narrowed down in steps."""


def survey(grid: Grid, families: Families, wanted: Requirements, safety: float = 0) -> Assessed:
    """Where a search starts: the best that each family could do at the wanted rate.

    It leaves out springs below the wanted safety, or below `safety` if that is given.
    """
    widest = criteria.widest_safe(families, wanted, safety or wanted.safety_factor)
    return at_best(grid.at_rates(families, *wanted.rates, widest), wanted, grid.stock)


def written_out(grid: Grid, families: Families, wanted: Requirements) -> Families:
    """By diameter, and then by count, as long as they stay few."""
    if (families.last - families.first + 1).sum() <= _FEW:
        families = grid.each_diameter(families).with_rates(*wanted.rates)
        if families.counts().sum() <= _FEW:
            families = families.each_count().with_rates(*wanted.rates)
    return families


def at_best(families: Families, wanted: Requirements, stock: Stock) -> Assessed:
    """Offers that no spring of a family can beat."""
    table = _least_gaps(stock, wanted.end_type)
    first = ((families.Na - COILS[0]) / COIL_STEP).astype(int)
    spread = families.counts() - 1
    level = _LEVEL[spread]
    start = (level * len(stock.wires) + families.size) * len(_COUNTS) + first
    least = np.minimum(table[start], table[start + spread + 1 - (1 << level)])
    return criteria.assess(families, wanted, stock, least)


@lru_cache(maxsize=2)
def _least_gaps(stock: Stock, end_type: str) -> Column:
    """The least gap a coil that rounding leaves at no load, by level, wire and first count.

    Level n covers 2ⁿ counts in a row, so two entries cover any range. Without this, wire too weak
    to close even that gap would seem hopeful, and have every count tried.
    """
    ends = coil.END_TYPES[end_type]
    d: Column = np.array(stock.wires)[:, None]
    Nt: Column = _COUNTS + ends.inactive_coils
    solid = ends.solid_length(d, Nt)
    gaps = (criteria.free_length(solid, 0, stock) - solid) / _COUNTS
    table = np.tile(gaps, (_LEVEL[-1] + 1, 1, 1))
    for level in range(_LEVEL[-1]):
        half = 1 << level
        table[level + 1, :, :-half] = np.minimum(table[level, :, :-half], table[level, :, half:])
    return table.ravel()


def contenders(
    grid: Grid, hopes: Assessed, wanted: Requirements, score: Score
) -> Iterator[Assessed]:
    """Every single spring of these families that has a finite score, the likeliest first.

    The score is taken anew at each step. So the caller can raise the bar with each spring that it
    gets, and is spared all that can no longer win.
    """
    batches = chain(_FIRST_BATCHES, repeat(_BATCH))

    def within(hopes: Assessed) -> Iterator[Assessed]:
        members = hopes.springs.members()
        scores = score(hopes)
        waiting = members > 1
        if len(singles := (~waiting & (scores < inf)).nonzero()[0]):
            yield hopes.select(singles)
        while len(places := (waiting & (scores < inf)).nonzero()[0]):
            places = places[scores[places].argsort()]
            pieces = np.minimum(members[places], PIECES).cumsum()
            now = places[: pieces.searchsorted(next(batches)) + 1]
            finer = grid.split(hopes.springs.select(now), *wanted.rates)
            yield from within(at_best(finer, wanted, grid.stock))
            if len(now) == len(places):
                return
            waiting[now] = False
            scores = score(hopes)

    return within(hopes)


def lowest(
    grid: Grid, parts: Iterable[Families], wanted: Requirements, score: Score
) -> Families | None:
    """The sound spring of the lowest score, which must be positive."""
    bar = inf
    spring = None

    def better(found: Assessed) -> Column:
        scores = score(found)
        return np.where(scores < bar * (1 - ROUNDING), scores, inf)

    for families in parts:
        for found in contenders(grid, survey(grid, families, wanted, 1), wanted, better):
            scores = score(found)
            bar = scores.min()
            spring = found.springs.select(scores.argmin(keepdims=True))
    return spring


class Sieve:
    """Looks for any springs with a finite score, under ever harder requirements."""

    def __init__(self, grid: Grid, families: Families) -> None:
        self._grid = grid
        self._families = families

    def some(self, wanted: Requirements, score: Score) -> Assessed | None:
        """If there are any, later trials skip the families that could not hold one."""
        hopes = survey(self._grid, self._families, wanted)
        if found := next(contenders(self._grid, hopes, wanted, score), None):
            self._families = hopes.springs.where(score(hopes) < inf)
            # Splitting a few now spares every later trial that step.
            if np.minimum(self._families.members(), PIECES).sum() <= _FEW:
                self._families = self._grid.split(self._families, *wanted.rates)
        return found
