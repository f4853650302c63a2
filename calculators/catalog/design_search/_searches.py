"""Which search answers: branch and bound for a compression spring of any length, else arrays."""

from calculators.physics._search import arrays, obstacles, ranking, relaxing
from calculators.physics._search.arrays import Designs
from calculators.physics._search.compression import Compression
from calculators.physics._search.criteria import Requirements
from calculators.physics._search.limits import Assessed
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.wanted import Build, Change, Units, Wanted


def _of_any_length(wanted: Wanted) -> Requirements | None:
    return wanted.requirements if isinstance(wanted, Compression) and not wanted.lengths else None


def designs(shelf: Shelf, wanted: Wanted, prefer: str, units: Units) -> Designs | None:
    if not (plain := _of_any_length(wanted)):
        return arrays.designs(shelf, wanted, prefer, units)
    if not (found := ranking.designs(shelf, plain, prefer)):
        return None
    met = wanted._replace(may_shorten=bool(found.shortens.any()))
    return Designs(found, Build(found.free_length), met)


def any_fit(shelf: Shelf, wanted: Wanted) -> Assessed | None:
    if plain := _of_any_length(wanted):
        return obstacles.any_fit(shelf, plain)
    return arrays.any_fit(shelf.strongest(relaxing.MOST_MATERIALS), wanted)


def ways_out(shelf: Shelf, wanted: Wanted, units: Units) -> list[Change]:
    if plain := _of_any_length(wanted):
        return obstacles.ways_out(shelf, plain, dict(units))
    return relaxing.ways_out(shelf, wanted, units)
