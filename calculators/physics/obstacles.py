"""For other programs: when the search finds nothing, the changes that would work."""

from calculators.physics._search.criteria import Requirements
from calculators.physics._search.grid import Listed
from calculators.physics._search.obstacles import Change, Units, ways_out
from calculators.physics.search import Springs, _every_count
from calculators.physics.stock import Stock

__all__ = ["Change", "Units", "remedies"]


def remedies(coils: Springs, wanted: Requirements, stock: Stock, units: Units) -> list[Change]:
    """Changes of one requirement each, the smallest first; failing that, one change of several."""
    return ways_out(Listed(_every_count(coils), stock), wanted, units) if len(coils.d) else []
