"""When the search finds nothing: which requirement is in the way, and what would work."""

from collections.abc import Callable
from math import ceil, floor, log10

import numpy as np

from calculators.physics import search
from calculators.physics.search import CEILINGS, Assessed, Column, Requirements, Springs
from calculators.physics.stock import Stock

Change = dict[str, float]
"""New values of requirements, with which at least one spring fits."""
Units = dict[str, float]
"""The size of the unit in which each requirement should come out as a round number."""

_RATE_FACTORS = (1.25, 1.6, 2.5, 5, 20, 100, 1e3, 1e4, 1e6)


def remedies(coils: Springs, wanted: Requirements, stock: Stock, units: Units) -> list[Change]:
    """Changes of one requirement each, the smallest first; failing that, one change of several."""
    found, changes = search.assess(search.with_rate(coils, wanted), wanted, stock), []
    for name in found.offers:
        offers = found.offers[name][search.fitting(found, wanted, ignoring=name)]
        if len(offers):
            nearest = offers.min() if name in CEILINGS else offers.max()
            changes.append({name: _rounded(nearest, units[name], up=name in CEILINGS)})
    if lighter := _lighter_load(found, wanted, stock, units):
        changes.append(lighter)
    if changes:
        return sorted(changes, key=lambda change: _distance(change, wanted))
    change = _other_rate(coils, wanted, stock, units) or _several(found, wanted, stock, units)
    return [change] if change else []


def _rounded(value: float, unit: float, up: bool) -> float:
    """To three figures, on the side that works."""
    step = unit * 10.0 ** (floor(log10(value / unit)) - 2)
    return float(step * (ceil(value / step - 1e-8) if up else floor(value / step + 1e-8)))


def _distance(change: Change, wanted: Requirements) -> float:
    return max(abs(log10(value / getattr(wanted, name))) for name, value in change.items())


def _changed(wanted: Requirements, change: Change) -> Requirements:
    return wanted._replace(**change)  # type: ignore[arg-type]


def _nearest(works: Callable[[float], bool], good: float, bad: float, unit: float) -> float:
    """Close in from a round value that works towards one that does not, keeping to round values."""
    for _ in range(14):
        middle = _rounded((good * bad) ** 0.5, unit, up=good > bad)
        if middle == good:
            break
        good, bad = (middle, bad) if works(middle) else (good, middle)
    return good


def _largest_load(
    springs: Springs,
    wanted: Requirements,
    stock: Stock,
    unit: float,
    acceptable: Callable[[Assessed], Column],
) -> Change:
    larger = max(wanted.force_2, wanted.force_1 or 0)

    def capped(force: float) -> Change:
        return {
            name: force for name in ("force_2", "force_1") if (getattr(wanted, name) or 0) > force
        }

    def works(force: float) -> bool:
        nonlocal springs
        fits = acceptable(search.assess(springs, _changed(wanted, capped(force)), stock))
        if fits.any():  # only these can carry more
            springs = springs.select(fits)
        return bool(fits.any())

    for share in (0.5, 0.1, 1e-2, 1e-4, 1e-6):
        if works(force := _rounded(larger * share, unit, up=False)):
            return capped(_nearest(works, force, larger, unit))
    return {}


def _lighter_load(found: Assessed, wanted: Requirements, stock: Stock, units: Units) -> Change:
    fast_enough = found.springs.select(search.meets(found, wanted, "operating_frequency"))
    springs = search.in_room(fast_enough, wanted)
    return _largest_load(
        springs, wanted, stock, units["force_2"], lambda a: search.fitting(a, wanted)
    )


def _other_rate(coils: Springs, wanted: Requirements, stock: Stock, units: Units) -> Change:
    coils = search.in_room(coils, wanted)

    def works(rate: float) -> bool:
        other = wanted._replace(rate=rate)
        return bool(
            search.fitting(search.assess(search.with_rate(coils, other), other, stock), other).any()
        )

    for factor in _RATE_FACTORS:
        for rate in (wanted.rate * factor, wanted.rate / factor):
            if works(rate := _rounded(rate, units["rate"], up=rate > wanted.rate)):
                return {"rate": _nearest(works, rate, wanted.rate, units["rate"])}
    return {}


def _several(found: Assessed, wanted: Requirements, stock: Stock, units: Units) -> Change:
    """The limits missed by the sound spring that misses them by least."""
    change: Change = {}
    if not found.sound.any():
        change = _largest_load(found.springs, wanted, stock, units["force_2"], lambda a: a.sound)
        if not change:
            return {}
        found = search.assess(found.springs, _changed(wanted, change), stock)
    missed = {name: ~search.meets(found, wanted, name) for name in found.offers}
    shortfall = sum(
        miss * np.abs(np.log(found.offers[name] / getattr(wanted, name)))
        for name, miss in missed.items()
        if miss.any()
    )
    place = np.where(found.sound, shortfall, np.inf).argmin()
    return change | {
        name: _rounded(found.offers[name][place], units[name], up=name in CEILINGS)
        for name, miss in missed.items()
        if miss[place]
    }
