"""A spring on its way from one calculator to another."""

from collections.abc import Mapping
from typing import NamedTuple

from calculators._inputs.wire import Wire
from calculators.units.quantities import System

Query = dict[str, str]


class Spring(NamedTuple):
    coil: Query
    """The inputs that describe its coil and its material. Empty if only the rate is known."""
    rate: Query
    """Its rate as an input, if an input could hold it."""
    use: Query
    """The inputs that describe how it is loaded and driven."""
    values: Mapping[str, float]
    """All that is known of it, by name and in SI."""
    wire: Wire | None
    system: System = "metric"


def with_coil(spring: Spring) -> Query | None:
    return spring.coil | spring.use if spring.coil else None


def with_coil_or_rate(spring: Spring) -> Query | None:
    own = spring.coil or spring.rate
    return own | spring.use if own else None
