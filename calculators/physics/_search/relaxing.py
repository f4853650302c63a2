"""When the search on plain arrays finds nothing: the changes with which a spring would fit."""

from collections.abc import Callable, Iterable
from functools import partial
from math import inf, log
from typing import NamedTuple

import numpy as np

from calculators.physics._search import arrays, limits
from calculators.physics._search.arrays import Designs
from calculators.physics._search.figures import rounded
from calculators.physics._search.grid import INDEXES
from calculators.physics._search.limits import CEILINGS
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.wanted import Change, Units, Wanted

MOST_MATERIALS = 6
"""Of each wire size, only the strongest so many are tried. That bounds the work."""
_SAMPLE = 1
"""So many give a first answer for one limit, which the others then have to beat. They alone
answer for a load, a rate or several limits, which take many trials."""
_FACTORS = (2, 8, 100, 1e4, 1e6)
"""By which a load or a rate is moved, until a spring fits."""
_CLOSE = 1.02
"""It is then bisected down to this factor."""
_ROUGHLY = 1.15
"""Or to this one, where the requirements are far from any spring."""
_NO_LIMIT = {"safety_factor": 1, "min_index": INDEXES[0], "max_index": INDEXES[1]}
"""Of the limits on how a spring is made. The others can go altogether."""


def ways_out(shelf: Shelf, wanted: Wanted, units: Units) -> list[Change]:
    """Changes of one requirement each, the smallest first; failing that, one change of several."""
    search = _Search(shelf, units)
    roomy = _without(wanted, (name for name in wanted.limits if name not in _NO_LIMIT))
    if wanted.lengths:
        roomy = roomy._replace(slides=inf)
    # If no spring would fit in any room, it is of no use to try each limit of size.
    needs_room = search.fits(roomy)
    names = [name for name in wanted.limits if needs_room or name in _NO_LIMIT]
    changes = [search.one_limit(wanted, name) for name in names]
    if needs_room and wanted.lengths:
        changes.append(search.closest(wanted, wanted._replace(slides=inf)))
    changes.append(search.less_load(wanted))
    if any(changes):
        return sorted(filter(None, changes), key=partial(_distance, wanted))
    change = search.roughly_closest(wanted, roomy) if needs_room else search.other_rate(wanted)
    change = change or search.several(wanted, roomy)
    return [change] if change else []


def _distance(wanted: Wanted, change: Change) -> float:
    return max(abs(log(value / getattr(wanted, name))) for name, value in change.items())


def _without(wanted: Wanted, names: Iterable[str]) -> Wanted:
    lifted = {name: _NO_LIMIT.get(name, inf if name in CEILINGS else 0) for name in names}
    return wanted._replace(**lifted)


def _shortest(wanted: Wanted) -> float:
    return min(wanted.lengths.values(), default=inf)


def _within(wanted: Wanted, looser: Wanted, factor: float) -> Wanted:
    """The looser requirements, with no limit missed by more than this factor."""
    bounds = {}
    for name in wanted.limits:
        if name in CEILINGS:
            bounds[name] = min(getattr(looser, name), getattr(wanted, name) * factor)
        else:
            bounds[name] = max(getattr(looser, name), getattr(wanted, name) / factor)
    return looser._replace(**bounds, slides=min(looser.slides, (factor - 1) * _shortest(wanted)))


class _Miss(NamedTuple):
    factor: float
    among: Designs
    place: int


@np.errstate(divide="ignore", invalid="ignore")
def _nearest_miss(shelf: Shelf, wanted: Wanted, looser: Wanted) -> _Miss | None:
    best = None
    for some in arrays.every_fit(shelf, looser):
        moved = 1 + np.abs(some.build.shift) / _shortest(wanted)
        misses = np.where(some.found.sound, limits.shortfall(wanted, some.found) * moved, inf)
        if best is None or misses.min() < best.factor:
            best = _Miss(misses.min(), some, int(misses.argmin()))
    return best


def _works(shelf: Shelf, wanted: Wanted, change: Change) -> bool:
    return bool(change) and any(arrays.every_fit(shelf, wanted._replace(**change)))


def _bisected(
    shelf: Shelf,
    wanted: Wanted,
    changed: Callable[[float], Change],
    works: float,
    fails: float,
    close: float = _CLOSE,
) -> Change:
    while max(works / fails, fails / works) > close:
        middle = (works * fails) ** 0.5
        if _works(shelf, wanted, changed(middle)):
            works = middle
        else:
            fails = middle
    return changed(works)


class _Search:
    def __init__(self, shelf: Shelf, units: Units) -> None:
        self._shelf = shelf.strongest(MOST_MATERIALS)
        self._sample = self._shelf.strongest(_SAMPLE)
        self._units = units

    def fits(self, wanted: Wanted) -> bool:
        return any(arrays.every_fit(self._sample, wanted))

    def closest(self, wanted: Wanted, looser: Wanted) -> Change:
        """What lets in the spring that fits the looser requirements, and misses by least."""
        if not (first := _nearest_miss(self._sample, wanted, looser)):
            return {}
        nearer = _within(wanted, looser, first.factor)
        return self._letting_in(wanted, _nearest_miss(self._shelf, wanted, nearer) or first)

    def roughly_closest(self, wanted: Wanted, looser: Wanted) -> Change:
        return self._letting_in(wanted, _nearest_miss(self._sample, wanted, looser))

    def _letting_in(self, wanted: Wanted, best: _Miss | None) -> Change:
        if best is None:
            return {}
        _, (found, build, _), place = best
        change = {
            name: float(rounded(found.offers[name][place], self._units[name], name in CEILINGS))
            for name in wanted.limits
            if not limits.meets(found, wanted, name)[place]
        }
        shift = float(np.broadcast_to(build.shift, found.sound.shape)[place])
        own = self._shelf.only(found.springs.material[place], found.springs.size[place])
        # A spring has a window of lengths, which three figures may step over.
        moves = [change | self._moved(wanted, shift, n) for n in (3, 5)] if shift else [change]
        return next(filter(partial(_works, own, wanted), moves), {})

    def _moved(self, wanted: Wanted, shift: float, figures: int) -> Change:
        name, shortest = min(wanted.lengths.items(), key=lambda item: item[1])
        moved = float(rounded(shortest + shift, self._units[name], shift > 0, figures))
        return {name: moved + length - shortest for name, length in wanted.lengths.items()}

    def _nearest(self, wanted: Wanted, close: float, *moves: Callable[[float], Change]) -> Change:
        """Each move gives the change for a factor above 1."""
        fails = 1.0
        for factor in _FACTORS:
            for move in moves:
                if _works(self._sample, wanted, move(factor)):
                    return _bisected(self._sample, wanted, move, factor, fails, close)
            fails = factor
        return {}

    def one_limit(self, wanted: Wanted, name: str) -> Change:
        looser = _without(wanted, [name])
        change = {} if looser == wanted else self.closest(wanted, looser)
        if name != "safety_factor" or not change:
            return change

        # Those springs had no more coils than a safety of 1 takes. More may lower their stress.
        def with_safety(safety: float) -> Change:
            return {name: float(rounded(safety, 1, up=False))}

        softest, stiffest = wanted.rates
        beyond = min(change[name] * _CLOSE * stiffest / softest, wanted.safety_factor)
        return _bisected(self._sample, wanted, with_safety, change[name], beyond)

    def less_load(self, wanted: Wanted, close: float = _CLOSE) -> Change:
        name, largest = max(wanted.loads.items(), key=lambda item: item[1])

        def lighter(factor: float) -> Change:
            load = float(rounded(largest / factor, self._units[name], up=False))
            return wanted.lighter(load, self._units)

        return self._nearest(wanted, close, lighter)

    def other_rate(self, wanted: Wanted) -> Change:
        return self._nearest(
            wanted,
            _ROUGHLY,
            lambda factor: wanted.stiffer(factor, self._units),
            lambda factor: wanted.stiffer(1 / factor, self._units),
        )

    def several(self, wanted: Wanted, roomy: Wanted) -> Change:
        """Every limit that is missed by the spring that misses by least, or less load and room."""
        if change := self.roughly_closest(wanted, _without(roomy, roomy.limits)):
            return change
        if not (lighter := self.less_load(roomy, _ROUGHLY)):
            return {}
        room = self.roughly_closest(wanted._replace(**lighter), roomy._replace(**lighter))
        return lighter | room if _works(self._sample, wanted, lighter | room) else {}
