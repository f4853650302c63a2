"""Which search answers: branch and bound for a compression spring of any length, else arrays."""

from typing import TypeGuard

from calculators.physics._search import arrays, obstacles, ranking, relaxing
from calculators.physics._search.arrays import Designs
from calculators.physics._search.compression import Compression
from calculators.physics._search.limits import Assessed
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.wanted import Build, Change, Units, Wanted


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
        return obstacles.ways_out(shelf, wanted.requirements, dict(units))
    return relaxing.ways_out(shelf, wanted, units)
