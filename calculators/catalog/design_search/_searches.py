"""Which search answers: branch and bound for a compression spring of any length, else arrays."""

from collections.abc import Iterator
from typing import TypeGuard

from calculators.physics import loading
from calculators.physics._search import arrays, obstacles, ranking, relaxing
from calculators.physics._search.arrays import Designs
from calculators.physics._search.compression import Compression
from calculators.physics._search.figures import rounded
from calculators.physics._search.limits import Assessed
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.wanted import Build, Change, Units, Wanted

_FIGURES = (3, 6)
"""Of a stroke: a round one if that works."""
_NEARLY = (0.8, 0.98)
"""The lesser force as a share of the larger. A smaller change of force is easier on the wire."""


def is_of_any_length(wanted: Wanted) -> TypeGuard[Compression]:
    return isinstance(wanted, Compression) and not wanted.lengths


def designs(shelf: Shelf, wanted: Wanted, prefer: str, units: Units) -> Designs | None:
    if not is_of_any_length(wanted):
        return arrays.designs(shelf, wanted, prefer, units)
    if not (found := ranking.designs(shelf, wanted.requirements, prefer)):
        return None
    met = wanted._replace(may_shorten=bool(found.shortens.any()))
    return Designs(found, Build(found.free_length), met)


def any_fit(shelf: Shelf, wanted: Wanted) -> Assessed | None:
    if is_of_any_length(wanted):
        return obstacles.any_fit(shelf, wanted.requirements)
    return arrays.any_fit(shelf.strongest(relaxing.MOST_MATERIALS), wanted)


def ways_out(shelf: Shelf, wanted: Wanted, units: Units) -> list[Change]:
    if is_of_any_length(wanted):
        found = obstacles.ways_out(shelf, wanted.requirements, dict(units))
        return list(filter(None, (_with_its_stroke(shelf, wanted, each, units) for each in found)))
    return relaxing.ways_out(shelf, wanted, units)


def _with_its_stroke(shelf: Shelf, wanted: Compression, change: Change, units: Units) -> Change:
    """Branch and bound changes a force or the rate alone. A stroke that ties them must follow."""
    if not wanted.loads_set_the_rate or change.keys().isdisjoint({"rate", *wanted.LOADS}):
        return change
    k = change.get("rate", wanted.nominal_rate)
    others = {name: value for name, value in change.items() if name != "rate"}
    for loads in _apart(wanted, others, units):
        low, high = (at.force for at in wanted._replace(**loads).points)
        stroke = loading.deflection(high - low, k)
        for figures in _FIGURES:
            trial = loads | {"travel": float(rounded(stroke, units["travel"], False, figures))}
            if any_fit(shelf, wanted._replace(**trial)):
                return trial
    return {}


def _apart(wanted: Compression, change: Change, units: Units) -> Iterator[Change]:
    """If the change makes the forces equal: with them in proportion, and then ever closer."""
    low, high = (at.force for at in wanted._replace(**change).points)
    if low < high:
        yield change
        return
    yield change | wanted.lighter(high, units)
    lesser = min(wanted.loads, key=wanted.loads.__getitem__)
    for share in _NEARLY:
        yield change | {lesser: float(rounded(share * high, units[lesser], up=False))}
