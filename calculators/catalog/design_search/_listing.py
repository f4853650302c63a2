"""One spring of the list, as each kind describes it."""

from collections.abc import Callable
from typing import NamedTuple

from calculators.charts.svg import Chart
from calculators.physics.stock import STOCK
from calculators.report import Cell
from calculators.units.formatting import show_in, significant
from calculators.units.quantities import LENGTH, SYSTEMS, System, Unit
from calculators.variables import Known


class Found(NamedTuple):
    """What the search says of it, in SI."""

    d: float
    D: float
    coils: float
    length: float
    """The free one, or a torsion spring's body."""
    rate: float
    mass: float
    surge: float
    tension: float
    offers: dict[str, float]


class Described(NamedTuple):
    inputs: list[Known]
    """With its diameters, these make the spring in its own calculator."""
    data: dict[str, float]
    """Its kind's members in JSON."""
    cells: dict[str, Cell]
    """Its kind's columns."""
    results: list[Known]
    rate: Known
    coils: str
    """As a seller counts them."""
    further: list[str]
    """What else an order must say."""
    picture: Callable[[], Chart]


def sold_in(d: float, system: System) -> Unit:
    """The unit of this wire size."""
    return LENGTH.own[next(each for each in (system, *SYSTEMS) if d in STOCK[each].wires)]


def as_sellers_list(spring: Found, system: System) -> str:
    """Wire × outer diameter × length."""
    unit = LENGTH.own[system]
    wire_unit = sold_in(spring.d, system)
    outer = spring.D + spring.d
    if wire_unit == unit:
        sizes = [significant(unit.number(size), 6, trim=True) for size in (spring.d, outer)]
    else:
        sizes = [show_in(spring.d, wire_unit), show_in(outer, unit)]
    return " × ".join([*sizes, show_in(spring.length, unit)])
