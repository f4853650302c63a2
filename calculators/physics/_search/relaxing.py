"""When the search on plain arrays finds nothing: the changes with which a spring would fit."""

from collections.abc import Callable, Iterable
from functools import partial
from math import inf, log

import numpy as np

from calculators.physics._search import arrays, limits
from calculators.physics._search.arrays import Designs
from calculators.physics._search.figures import rounded
from calculators.physics._search.grid import INDEXES
from calculators.physics._search.limits import CEILINGS
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.wanted import Change, Units, Wanted
from calculators.physics._search.wires import Column

MOST_MATERIALS = 16
"""Of each wire size, only the strongest so many are tried. That bounds the work."""
_FACTORS = (1.5, 4, 16, 100, 1e3, 1e4, 1e6)
"""By which a load or a rate is moved, until a spring fits."""
_CLOSE = 1.02
"""It is then bisected down to this factor."""
_NO_LIMIT = {"safety_factor": 1, "min_index": INDEXES[0], "max_index": INDEXES[1]}
"""Of the limits on how a spring is made. The others can go altogether."""


def ways_out(shelf: Shelf, wanted: Wanted, units: Units) -> list[Change]:
    """Changes of one requirement each, the smallest first; failing that, one change of several."""
    search = _Search(shelf.strongest(MOST_MATERIALS), units)
    changes = [search.one_limit(wanted, name) for name in wanted.limits]
    changes += [search.other_lengths(wanted), search.less_load(wanted)]
    if any(changes):
        return sorted(filter(None, changes), key=partial(_distance, wanted))
    change = search.other_rate(wanted) or search.several(wanted)
    return [change] if change else []


def _distance(wanted: Wanted, change: Change) -> float:
    return max(abs(log(value / getattr(wanted, name))) for name, value in change.items())


def _without(wanted: Wanted, names: Iterable[str]) -> Wanted:
    lifted = {name: _NO_LIMIT.get(name, inf if name in CEILINGS else 0) for name in names}
    return wanted._replace(**lifted)


class _Search:
    def __init__(self, shelf: Shelf, units: Units) -> None:
        self._shelf = shelf
        self._units = units

    def _works(self, wanted: Wanted, change: Change) -> bool:
        return bool(change) and any(arrays.every_fit(self._shelf, wanted._replace(**change)))

    def _closest(self, wanted: Wanted, looser: Wanted) -> Change:
        """What lets in the spring that fits the looser requirements, and misses by least."""
        nearest = min(wanted.lengths.values(), default=inf)

        def miss(some: Designs) -> Column:
            with np.errstate(divide="ignore", invalid="ignore"):
                moved = 1 + np.abs(some.build.shift) / nearest
                return limits.shortfall(wanted, some.found) * moved

        best = None
        least = inf
        for some in arrays.every_fit(self._shelf, looser):
            misses = np.where(some.found.sound, miss(some), inf)
            if misses.min() < least:
                least = misses.min()
                best = some, misses.argmin()
        if best is None:
            return {}
        (found, build, _), place = best
        change = {
            name: float(rounded(found.offers[name][place], self._units[name], name in CEILINGS))
            for name in wanted.limits
            if not limits.meets(found, wanted, name)[place]
        }
        shift = float(np.broadcast_to(build.shift, found.sound.shape)[place])
        if not shift:
            return change
        # A spring has a window of lengths, which three figures may step over.
        moves = (change | self._moved(wanted, shift, figures) for figures in (3, 5))
        return next(filter(partial(self._works, wanted), moves), {})

    def _moved(self, wanted: Wanted, shift: float, figures: int) -> Change:
        name, shortest = min(wanted.lengths.items(), key=lambda item: item[1])
        moved = float(rounded(shortest + shift, self._units[name], shift > 0, figures))
        return {name: moved + length - shortest for name, length in wanted.lengths.items()}

    def _bisected(
        self, wanted: Wanted, changed: Callable[[float], Change], works: float, fails: float
    ) -> Change:
        while max(works / fails, fails / works) > _CLOSE:
            middle = (works * fails) ** 0.5
            if self._works(wanted, changed(middle)):
                works = middle
            else:
                fails = middle
        return changed(works)

    def _nearest(self, wanted: Wanted, *moves: Callable[[float], Change]) -> Change:
        """Each move gives the change for a factor above 1."""
        fails = 1.0
        for factor in _FACTORS:
            for move in moves:
                if self._works(wanted, move(factor)):
                    return self._bisected(wanted, move, factor, fails)
            fails = factor
        return {}

    def one_limit(self, wanted: Wanted, name: str) -> Change:
        looser = _without(wanted, [name])
        change = {} if looser == wanted else self._closest(wanted, looser)
        if name != "safety_factor" or not change:
            return change

        # Those springs had no more coils than a safety of 1 takes. More may lower their stress.
        def with_safety(safety: float) -> Change:
            return {name: float(rounded(safety, 1, up=False))}

        softest, stiffest = wanted.rates
        beyond = min(change[name] * _CLOSE * stiffest / softest, wanted.safety_factor)
        return self._bisected(wanted, with_safety, change[name], beyond)

    def other_lengths(self, wanted: Wanted) -> Change:
        """All longer or shorter alike, so that the stroke stays."""
        return self._closest(wanted, wanted._replace(slides=True)) if wanted.lengths else {}

    def less_load(self, wanted: Wanted) -> Change:
        name, largest = max(wanted.loads.items(), key=lambda item: item[1])

        def lighter(factor: float) -> Change:
            load = float(rounded(largest / factor, self._units[name], up=False))
            return wanted.lighter(load, self._units)

        return self._nearest(wanted, lighter)

    def other_rate(self, wanted: Wanted) -> Change:
        return self._nearest(
            wanted,
            lambda factor: wanted.stiffer(factor, self._units),
            lambda factor: wanted.stiffer(1 / factor, self._units),
        )

    def several(self, wanted: Wanted) -> Change:
        """The limits missed by the spring that misses by least, under less load if need be."""
        sizes = [name for name in wanted.limits if name not in _NO_LIMIT]
        slides = bool(wanted.lengths)
        roomy, free = (
            _without(wanted, names)._replace(slides=slides) for names in (sizes, wanted.limits)
        )
        if change := self._closest(wanted, roomy) or self._closest(wanted, free):
            return change
        if not (lighter := self.less_load(roomy)):
            return {}
        both = lighter | self._closest(wanted._replace(**lighter), roomy._replace(**lighter))
        return both if self._works(wanted, both) else {}
