"""The design search for other programs, step by step on whole arrays.

These steps write out every spring, so their memory grows with the grid. The site's own search asks
the same of a spring, in bounded memory. A `Material` has no family and no fatigue shares, so here
fatigue is by Zimmerli's data, and a spring with its set removed takes the lowest family's share.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from calculators.physics import coil
from calculators.physics._search import criteria, ranking
from calculators.physics._search.criteria import CEILINGS, Assessed, Requirements, fitting, meets
from calculators.physics._search.grid import COILS, Families, Grid, round_up
from calculators.physics._search.ranking import ALIKE, MOST_DESIGNS
from calculators.physics._search.wires import UNKNOWN_SET_SHARE, Column, Material, plain
from calculators.physics.arithmetic import at_least
from calculators.physics.stock import Stock

__all__ = [
    "ALIKE",
    "CEILINGS",
    "COILS",
    "MOST_DESIGNS",
    "Assessed",
    "Column",
    "Material",
    "Requirements",
    "Springs",
    "assess",
    "best",
    "coils_on_offer",
    "fatigue_checked",
    "fitting",
    "in_room",
    "meets",
    "round_up",
    "with_rate",
]


class Springs(NamedTuple):
    """What is known of the springs before they are given a load and a length."""

    material: Column
    G: Column
    E: Column
    density: Column
    Sut: Column
    allowable: Column
    has_fatigue_data: Column
    d: Column
    D: Column
    Na: Column

    def select(self, chosen: Column) -> "Springs":
        return Springs._make(column[chosen] for column in self)


def _families(springs: Springs) -> Families:
    """Families of one spring. Their wire sizes are numbered from the thinnest among them."""
    _, size = np.unique(springs.d, return_inverse=True)
    zeros = np.zeros(len(springs.d), dtype=int)
    return Families(
        material=springs.material,
        G=springs.G,
        E=springs.E,
        density=springs.density,
        Sut=springs.Sut,
        allowable_share=springs.allowable / springs.Sut,
        set_share=np.full(len(springs.d), UNKNOWN_SET_SHARE),
        pulsating=zeros,
        has_fatigue_data=springs.has_fatigue_data,
        heat_unchecked=zeros,
        traded=zeros,
        size=size,
        d=springs.d,
        unit_rate=coil.rate(springs.G, springs.d, 1, 1),
        first=zeros,
        last=zeros,
        D=springs.D,
        widest=springs.D,
        Na=springs.Na,
        most_coils=springs.Na,
        rate=coil.rate(springs.G, springs.d, springs.D, springs.Na),
    )


def _every_count(coils: Springs) -> Families:
    fewest, most = (np.full(len(coils.d), count) for count in COILS)
    return _families(coils)._replace(Na=fewest, most_coils=most)


def _springs(families: Families) -> Springs:
    return Springs._make(getattr(families, name) for name in Springs._fields)


def coils_on_offer(materials: Sequence[Material], stock: Stock) -> Springs:
    """Every material, wire with strength data and diameter, as a single active coil."""
    grid = Grid([plain(material) for material in materials], stock)
    parts = [np.array(_springs(grid.each_diameter(wires))) for wires in grid.parts()]
    coils = Springs._make(np.hstack([np.empty((len(Springs._fields), 0)), *parts]))
    return coils._replace(Na=np.ones_like(coils.D))


def in_room(coils: Springs, wanted: Requirements) -> Springs:
    """Drop at once the coils that no count or length could make fit."""
    least, greatest = criteria.diameter_range(coils.d, wanted)
    return coils.select(at_least(coils.D, least) & at_least(greatest, coils.D))


def with_rate(coils: Springs, wanted: Requirements) -> Springs:
    """Each of the coils, at every count that gives the rate within its tolerance."""
    return _springs(_every_count(coils).with_rates(*wanted.rates).each_count())


def assess(springs: Springs, wanted: Requirements, stock: Stock) -> Assessed:
    found = criteria.assess(_families(springs), wanted, stock)
    return found._replace(springs=springs)  # type: ignore[arg-type]


def fatigue_checked(springs: Springs, wanted: Requirements) -> Column:
    return criteria.fatigue_checked(_families(springs), wanted)


def best(found: Assessed, wanted: Requirements, prefer: str) -> list[int]:
    """The places of up to ten fitting springs, best first, no two of them alike."""
    springs = _families(_springs(found.springs))
    fits = fitting(found, wanted)
    if wanted.is_cyclic:
        proven = fits & criteria.fatigue_checked(springs, wanted)
        fits = proven if proven.any() else fits
    if (outright := fits & np.logical_not(found.shortens)).any():
        fits = outright
    places = np.flatnonzero(fits)
    places = places[np.lexsort((found.mass[places], ranking.merit(found, prefer)[places]))]

    chosen: list[int] = []
    while len(places) and len(chosen) < MOST_DESIGNS:
        chosen.append(int(places[0]))
        places = places[~ranking.alike(springs.select(places), springs.select(places[:1]))]
    return chosen
