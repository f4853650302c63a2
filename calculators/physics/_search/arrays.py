"""The search on plain arrays, for any kind of `Wanted`.

Each wire's diameters are narrowed down from both ends, and the rest are written out in batches.
Each coil then takes the fewest turns that serve, since more only add mass and length.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from calculators.physics import coil
from calculators.physics._search import limits, ranking
from calculators.physics._search.grid import ROUNDING, Families
from calculators.physics._search.limits import Assessed
from calculators.physics._search.shelf import Shelf, joined
from calculators.physics._search.wanted import Build, Units, Wanted
from calculators.physics._search.wires import Column

_FEW = 1500
"""So many coils are quicker written out than narrowed down further."""
_BATCH = 6000
_HALVINGS = 8
"""Enough for the diameters of any wire."""


class Designs(NamedTuple):
    found: Assessed
    build: Build
    wanted: Wanted
    """The strictest of the preferences, which they all meet."""


def _members(wires: Families) -> Column:
    return wires.last - wires.first + 1


def _at_rate(shelf: Shelf, wires: Families, places: Column, wanted: Wanted, k: float) -> Families:
    """One coil of each wire with just this rate, whatever count that takes."""
    coils = shelf.at(wires, places)
    return wanted.wound(coils, wanted.count(coils, k))


def _in_range(shelf: Shelf, wires: Families, wanted: Wanted) -> Families:
    """With the diameters that fit the room, and at which some count gives the rate."""
    softest, stiffest = wanted.rates
    fewest, most = wanted.COUNTS
    least, greatest = limits.diameter_range(wires.d, wanted)
    least = np.maximum(least, wanted.diameter(wires, most, stiffest))
    greatest = np.minimum(greatest, wanted.diameter(wires, fewest, softest))
    return shelf.between(wires, least, greatest)


def _narrowed(shelf: Shelf, wires: Families, wanted: Wanted) -> Families:
    """Without diameters that cannot fit. Both ends of each wire's range are found by bisection."""
    softest, stiffest = wanted.rates
    wires = _in_range(shelf, wires, wanted)
    # The far ends come first, since most wires fail even there.
    lower = wide_enough = wires.last
    upper = narrow_enough = wires.first
    for _ in range(_HALVINGS):
        if _members(wires).sum() <= _FEW:
            break
        is_narrow = wanted.too_narrow(shelf, _at_rate(shelf, wires, lower, wanted, stiffest))
        is_wide = wanted.too_wide(shelf, _at_rate(shelf, wires, upper, wanted, softest))
        first = np.where(is_narrow, lower + 1, wires.first)
        last = np.where(is_wide, upper - 1, wires.last)
        is_left = first <= last
        wide_enough = np.where(is_narrow, wide_enough, lower)[is_left]
        narrow_enough = np.where(is_wide, narrow_enough, upper)[is_left]
        wires = wires._replace(first=first, last=last).where(is_left)
        lower = np.minimum((wires.first + wide_enough) // 2, wires.last)
        upper = np.maximum((wires.last + narrow_enough + 1) // 2, wires.first)
    return shelf.spanning(wires)


def _with_counts(shelf: Shelf, coils: Families, wanted: Wanted) -> Families:
    """Those that can have the rate, each with the fewest turns that serve, or else the most."""
    softest, stiffest = wanted.rates
    start, step = wanted.counting
    least = np.maximum(wanted.count(coils, stiffest), wanted.COUNTS[0])
    greatest = np.minimum(wanted.count(coils, softest), wanted.COUNTS[1])
    fewest = np.ceil((least - start) / step)
    most = np.floor((greatest - start) / step)
    stiff = wanted.wound(coils, start + fewest * step)
    is_hopeful = (fewest <= most) & ~wanted.has_too_many_coils(stiff)
    coils = coils.where(is_hopeful)
    fewest = fewest[is_hopeful]
    most = most[is_hopeful]

    def lacking(places: Column, steps: Column) -> Column:
        return wanted.needs_coils(shelf, wanted.wound(coils.select(places), start + steps * step))

    # Most coils are settled at one end or the other, so those are tried first.
    ends = [fewest, most - 1]
    while len(places := (fewest < most).nonzero()[0]):
        steps = ends.pop(0)[places] if ends else (fewest[places] + most[places]) // 2
        needs_more = lacking(places, steps)
        fewest[places[needs_more]] = steps[needs_more] + 1
        most[places[~needs_more]] = steps[~needs_more]
    return wanted.wound(coils, start + fewest * step)


def _batches(wires: Families) -> Iterator[slice]:
    ends = _members(wires).cumsum()
    start = 0
    size = _FEW
    while start < len(ends):
        done = ends[start - 1] if start else 0
        stop = max(int(ends.searchsorted(done + size, side="right")), start + 1)
        yield slice(start, stop)
        start = stop
        size = min(2 * size, _BATCH)


@np.errstate(divide="ignore", invalid="ignore")  # only in springs that are unsound, or lack data
def _fitting(shelf: Shelf, wires: Families, batch: slice, wanted: Wanted) -> Designs | None:
    coils = shelf.each_diameter(Families._make(column[batch] for column in wires))
    springs = _with_counts(shelf, coils, wanted)
    build = wanted.build(springs)
    found = wanted.judge(shelf, springs, build)
    fits = limits.fitting(found, wanted)
    return Designs(found._replace(sound=fits), build, wanted) if fits.any() else None


def every_fit(shelf: Shelf, wanted: Wanted) -> Iterator[Designs]:
    """In batches, each with some springs that fit. Only those are `sound`."""
    if wanted.nominal_rate <= 0:
        return
    with np.errstate(divide="ignore", invalid="ignore"):
        wires = _narrowed(shelf, shelf.wires, wanted)
    # Wide ranges are the likeliest to hold a spring, and the caller may need only one.
    wires = wires.select((-_members(wires)).argsort(kind="stable"))
    yield from filter(None, (_fitting(shelf, wires, each, wanted) for each in _batches(wires)))


def any_fit(shelf: Shelf, wanted: Wanted) -> Assessed | None:
    """Some springs that fit, if any do."""
    if some := next(every_fit(shelf, wanted), None):
        springs = some.found.springs.where(some.found.sound)
        return judged(shelf, springs, wanted, wanted.build(springs))
    return None


@np.errstate(divide="ignore", invalid="ignore")
def judged(shelf: Shelf, springs: Families, wanted: Wanted, build: Build) -> Assessed:
    return wanted.judge(shelf, springs, build)


def _best_hopes(shelf: Shelf, wires: Families, wanted: Wanted, prefer: str) -> Column:
    """For each wire, a merit that none of its springs can beat."""
    narrowest = _at_rate(shelf, wires, wires.first, wanted, wanted.rates[1])
    widest = _at_rate(shelf, wires, wires.last, wanted, wanted.rates[1])
    if prefer == "fast":
        return -np.maximum(wanted.surge(narrowest), wanted.surge(widest))
    # The widest has the shortest body with the least wire, and the narrowest the smallest ends.
    length, wire = wanted.least_in_the_ends(narrowest)
    if prefer == "short":
        return (wires.d * widest.Na.clip(wanted.COUNTS[0]) + length) * (1 - ROUNDING)
    return coil.wire_mass(wires.density, wires.d, coil.wire_length(widest.D, widest.Na) + wire)


def _unlike(springs: Families) -> list[int]:
    """The places of the first ten, of which none is like an earlier one."""
    places = np.arange(len(springs.d))
    chosen: list[int] = []
    while len(places) and len(chosen) < ranking.MOST_DESIGNS:
        chosen.append(int(places[0]))
        places = places[~ranking.alike(springs, springs.select(places[:1]))[places]]
    return chosen


def _shortlist(shelf: Shelf, wires: Families, wanted: Wanted, prefer: str) -> Families:
    """Of each wire's best spring, the best that differ."""
    wires = _narrowed(shelf, wires, wanted)
    hopes = _best_hopes(shelf, wires, wanted, prefer)
    order = hopes.argsort(kind="stable")
    wires = wires.select(order)
    leaders = listed = joined([])
    keys = np.empty((2, 0))
    bar = np.inf
    for batch in _batches(wires):
        if hopes[order[batch.start]] > bar:
            break
        if not (some := _fitting(shelf, wires, batch, wanted)):
            continue
        found = some.found
        scores = np.array([found.mass, wanted.merit(found, prefer)])
        places = found.sound.nonzero()[0]
        places = places[np.lexsort(scores[:, places])]
        wire = found.springs.material * len(shelf.stock.wires) + found.springs.size
        places = places[np.unique(wire[places], return_index=True)[1]]

        keys = np.hstack([keys, scores[:, places]])
        ranked = np.lexsort(keys)
        keys = keys[:, ranked]
        leaders = joined([leaders, found.springs.select(places)]).select(ranked)
        chosen = _unlike(leaders)
        listed = leaders.select(np.array(chosen))
        bar = keys[1, chosen[-1]] if len(chosen) == ranking.MOST_DESIGNS else np.inf
    return listed


def _in_round_figures(
    shelf: Shelf, springs: Families, wanted: Wanted, prefer: str, units: Units
) -> Designs:
    """A spring that would no longer fit keeps its exact figures."""
    tidy = wanted.tidied(springs, units)
    fits = limits.fitting(wanted.judge(shelf, springs, tidy), wanted)
    pairs = zip(tidy, wanted.build(springs), strict=True)
    build = Build._make(np.where(fits, ours, exact) for ours, exact in pairs)
    found = wanted.judge(shelf, springs, build)
    order = np.lexsort((found.mass, wanted.merit(found, prefer)))
    build = Build._make(column[order] for column in build)
    return Designs(wanted.judge(shelf, springs.select(order), build), build, wanted)


@np.errstate(divide="ignore", invalid="ignore")
def designs(shelf: Shelf, wanted: Wanted, prefer: str, units: Units) -> Designs | None:
    """Up to ten fitting springs, best first."""
    wires = shelf.wires
    # A spring that merely could not be checked must not beat one that passed.
    lacks_fatigue = wanted.lacks_fatigue_data(shelf, wires) & wanted.is_cyclic
    ranks = 2 * lacks_fatigue + wires.heat_unchecked
    for rank in np.unique(ranks):
        for preferred in wanted.preferences():
            springs = _shortlist(shelf, wires.where(ranks == rank), preferred, prefer)
            if len(springs.d):
                return _in_round_figures(shelf, springs, preferred, prefer, units)
    return None
