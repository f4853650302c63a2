"""When the search finds nothing: which requirement is in the way, and what would work."""

from collections.abc import Iterator
from functools import partial
from itertools import cycle
from math import ceil, inf, log10

import numpy as np

from calculators.physics._search import criteria, pruning
from calculators.physics._search.criteria import CEILINGS, LIMITS, Assessed, Requirements
from calculators.physics._search.figures import last_figure, rounded
from calculators.physics._search.grid import ROUNDING, Families, Grid
from calculators.physics._search.limits import shortfall
from calculators.physics._search.pruning import Sieve
from calculators.physics._search.wires import Column
from calculators.physics.stock import Stock

Change = dict[str, float]
"""New values of requirements, with which at least one spring fits."""
Units = dict[str, float]
"""The size of the unit in which each requirement should come out as a round number."""

_FORCES = ("force_2", "force_1")
_AT_HAND = 30
"""So many springs are tried at so many forces at once."""
_FARTHEST = 1e6
"""No rate or force is offered that is off by more than this factor."""
_CLOSE = 1.02
"""Rates are bisected down to this factor, which is more than rounding can move one."""


def ways_out(grid: Grid, wanted: Requirements, units: Units) -> list[Change]:
    """Changes of one requirement each, the smallest first; failing that, one change of several."""
    changes = _single_limits(grid, wanted, units)
    if lighter := _largest_load(grid, _in_room(grid, wanted), wanted, units["force_2"]):
        changes.append(lighter)
    if changes:
        return sorted(changes, key=lambda change: _distance(change, wanted))
    change = _other_rate(grid, wanted, units["rate"]) or _several(grid, wanted, units)
    return [change] if change else []


def any_fit(grid: Grid, wanted: Requirements) -> Assessed | None:
    """Some springs that fit, if any do. That is quicker to tell than which are best."""
    score = partial(_hopeful, wanted)
    for families in _in_room(grid, wanted):
        hopes = pruning.survey(grid, families, wanted)
        if found := next(pruning.contenders(grid, hopes, wanted, score), None):
            return found
    return None


def _in_room(grid: Grid, wanted: Requirements) -> Iterator[Families]:
    return (
        grid.between(wires, *criteria.diameter_range(wires.d, wanted)) for wires in grid.parts()
    )


def _distance(change: Change, wanted: Requirements) -> float:
    return max(abs(log10(value / getattr(wanted, name))) for name, value in change.items())


def _changed(wanted: Requirements, change: Change) -> Requirements:
    return wanted._replace(**change)  # type: ignore[arg-type]


def _missed(spring: Families | None, wanted: Requirements, stock: Stock, units: Units) -> Change:
    """The limits that this spring misses, each moved just far enough to let it in."""
    if spring is None:
        return {}
    found = criteria.assess(spring, wanted, stock)
    return {
        name: float(rounded(offer[0], units[name], up=name in CEILINGS))
        for name, offer in found.offers.items()
        if not criteria.meets(found, wanted, name)[0]
    }


def _single_limits(grid: Grid, wanted: Requirements, units: Units) -> list[Change]:
    """For each limit, the nearest offer of a spring that meets all the others. One pass has all."""
    nearest: dict[str, float] = {}

    def nearer(found: Assessed) -> dict[str, Column]:
        missed = {name: ~criteria.meets(found, wanted, name) for name in wanted.limits}
        count = sum(missed.values())
        places = {}
        for name in missed:
            offer = found.offers[name]
            bar = nearest.get(name, inf if name in CEILINGS else 0)
            beats = offer < bar if name in CEILINGS else offer > bar
            places[name] = beats & found.sound & (count == missed[name])
        return places

    def score(found: Assessed) -> Column:
        useful = np.any(list(nearer(found).values()), axis=0)
        return np.where(useful, shortfall(wanted, found), inf)

    for wires in grid.parts():
        for found in pruning.contenders(
            grid, pruning.survey(grid, wires, wanted, 1), wanted, score
        ):
            for name, places in nearer(found).items():
                if len(offers := found.offers[name][places]):
                    nearest[name] = offers.min() if name in CEILINGS else offers.max()
    return [
        {name: float(rounded(offer, units[name], up=name in CEILINGS))}
        for name, offer in nearest.items()
    ]


def _hopeful(wanted: Requirements, found: Assessed) -> Column:
    """Scores the fitting springs. Any will do, and the strongest are the likeliest."""
    return np.where(criteria.fitting(found, wanted), -found.offers["safety_factor"], inf)


def _carrying(wanted: Requirements, found: Assessed) -> Column:
    """Scores the fitting springs. Those that seem to have the most load to spare come first."""
    return np.where(criteria.fitting(found, wanted), -criteria.likely_load(found, wanted), inf)


def _largest_load(
    grid: Grid, parts: Iterator[Families], wanted: Requirements, unit: float
) -> Change:
    """The largest round force at which a spring fits."""
    best = 0.0
    untried = rounded(wanted.force / _FARTHEST, unit, up=False)
    for families in parts:
        # Proving that no spring carries a force is the slow step of a bisection. So each force
        # that is carried is pushed as far as the springs at hand allow, and two trials in three
        # are just above that: if one fails, there is nothing left to prove.
        sieve = Sieve(grid, families)
        too_much = wanted.force
        for bold in cycle((False, False, True)):
            if untried >= too_much * (1 - ROUNDING):
                break
            force = rounded((untried * too_much) ** 0.5, unit, up=False) if bold else untried
            trial = _capped(wanted, force)
            score = partial(_carrying, trial)
            if found := sieve.some(trial, score):
                springs = found.springs.select(score(found).argsort()[:_AT_HAND])
                best = _pushed(springs, wanted, grid.stock, _ladder(force, too_much, unit))
                untried = best + last_figure(best, unit)
            else:
                too_much = force
    return {name: best for name in _FORCES if 0 < best < (getattr(wanted, name) or 0)}


def _capped(wanted: Requirements, force: Column) -> Requirements:
    given = {name: value for name in _FORCES if (value := getattr(wanted, name)) is not None}
    return _changed(wanted, {name: np.minimum(value, force) for name, value in given.items()})


def _ladder(first: float, beyond: float, unit: float) -> Column:
    """Every round value from the first on."""
    decades = 10.0 ** np.arange(ceil(log10(beyond / first)) + 1)
    values = np.outer(decades * last_figure(first, unit), np.arange(100, 1000)).ravel()
    return values[(values >= first * (1 - ROUNDING)) & (values < beyond * (1 - ROUNDING))]


def _pushed(springs: Families, wanted: Requirements, stock: Stock, forces: Column) -> float:
    """The largest of these forces that one of the springs carries. They all carry the first."""
    while len(forces) > 1:
        stride = ceil(len(forces) / _AT_HAND)
        count = len(springs.d)
        tried = forces[::stride]
        each = springs.select(np.tile(np.arange(count), len(tried)))
        found = criteria.assess(each, _capped(wanted, tried.repeat(count)), stock)
        carried = criteria.fitting(found, wanted).reshape(len(tried), count)
        last = carried.any(axis=1).nonzero()[0].max(initial=0)
        springs = springs.where(carried[last])
        forces = forces[last * stride :][:stride]
    return float(forces[0])


def _other_rate(grid: Grid, wanted: Requirements, unit: float) -> Change:
    """The nearest round rate at which a spring fits."""
    factor = partial(_rate_factor, wanted, unit)

    def score(found: Assessed) -> Column:
        """Those that are sure to be nearest come first, and so shorten the bisection."""
        farthest = np.maximum(found.rate / wanted.rate, wanted.rate / found.springs.least_rate())
        return np.where(factor(found) < inf, farthest, inf)

    # Each trial takes in every rate within its reach, so a gap among them cannot mislead it.
    enough = inf
    for families in _in_room(grid, wanted):
        sieve = Sieve(grid, families)
        reach = min(enough / _CLOSE, _FARTHEST)
        too_near = 1.0
        for bold in cycle((False, True)):
            if min(enough, _FARTHEST) <= too_near * _CLOSE * (1 + ROUNDING):
                break
            if found := sieve.some(_widened(wanted, reach), score):
                enough = min(reach, factor(found).min())
            else:
                too_near = reach
            reach = (enough * too_near) ** 0.5 if bold else enough / _CLOSE
    if enough == inf:
        return {}
    wide = _widened(wanted, enough * _CLOSE)
    spring = pruning.lowest(grid, _in_room(grid, wanted), wide, factor)
    assert spring  # the last trial that passed lies within this reach
    return {"rate": float(_round_rate(spring.rate, wanted, unit)[0])}


def _widened(wanted: Requirements, reach: float) -> Requirements:
    low = wanted.rates[0] / reach
    high = wanted.rates[1] * reach
    return wanted._replace(rate=(high + low) / 2, rate_tolerance=(high - low) / (high + low))


def _round_rate(k: Column, wanted: Requirements, unit: float) -> Column:
    """The nearest whose tolerance reaches as far as k."""
    inside = np.clip(k, *wanted.rates)
    return np.where(k == inside, wanted.rate, rounded(wanted.rate * k / inside, unit, k > inside))


def _rate_factor(wanted: Requirements, unit: float, found: Assessed) -> Column:
    """Scores the fitting springs by how far the wanted rate must move."""
    low, high = wanted.rates
    stiffest = found.rate
    softest = found.springs.least_rate()
    ratio = _round_rate(np.clip(wanted.rate, softest, stiffest), wanted, unit) / wanted.rate
    # A spring can fall between the tight tolerances of two round rates.
    within = (stiffest >= low * ratio) & (softest <= high * ratio)
    return np.where(within & criteria.fitting(found, wanted), np.maximum(ratio, 1 / ratio), inf)


def _several(grid: Grid, wanted: Requirements, units: Units) -> Change:
    """The limits missed by the sound spring that misses by least, under less load if need be."""
    if spring := _closest(grid, wanted):
        return _missed(spring, wanted, grid.stock, units)
    unlimited = {name: inf if name in CEILINGS else 0.0 for name in LIMITS} | {"safety_factor": 1}
    change = _largest_load(grid, grid.parts(), _changed(wanted, unlimited), units["force_2"])
    lighter = _changed(wanted, change)
    return change and change | _missed(_closest(grid, lighter), lighter, grid.stock, units)


def _closest(grid: Grid, wanted: Requirements) -> Families | None:
    return pruning.lowest(grid, grid.parts(), wanted, partial(shortfall, wanted))
