"""The wires that the search can choose from: their grades and their sizes."""

from collections.abc import Sequence
from functools import cache
from math import inf
from typing import Any, NamedTuple, Protocol

import numpy as np

from calculators.physics import families, strength
from calculators.physics.arithmetic import at_least
from calculators.physics.stock import STOCK, Stock, systems_of

Column = Any
"""An array with an entry a spring. The formulas are annotated for floats, and take these too."""
Bands = Sequence[tuple[float, float, float, float]]


class Material(Protocol):
    @property
    def shear_modulus(self) -> float: ...
    @property
    def youngs_modulus(self) -> float: ...
    @property
    def density(self) -> float: ...
    @property
    def allowable_share(self) -> float: ...
    @property
    def is_steel(self) -> bool: ...
    @property
    def bands(self) -> Bands: ...


UNKNOWN_SET_SHARE = families.family("").set_removed


class Bearing(NamedTuple):
    """The shares of the tensile strength that a place bears."""

    static: float = 0
    fatigue: float = 0
    """From zero, for the life that is asked for. 0 without data."""


class Grade(NamedTuple):
    """A material in its service: at its temperature, and for its life."""

    shear_modulus: float
    youngs_modulus: float
    density: float
    allowable_share: float
    is_steel: bool
    bands: Bands
    set_share: float = UNKNOWN_SET_SHARE
    fatigue_share: float = 0
    """Without one, steel is judged by Zimmerli's data."""
    heat_unchecked: bool = False
    traded: bool = False
    hook: Bearing = Bearing()
    bend: Bearing = Bearing()
    """Where a hook leaves the body."""
    torsion_spring: Bearing = Bearing()


def plain(material: Material) -> Grade:
    """At room temperature, of no family, and without fatigue shares."""
    return Grade(
        material.shear_modulus,
        material.youngs_modulus,
        material.density,
        material.allowable_share,
        material.is_steel,
        material.bands,
    )


@cache
def stock_of(series: str, system: str) -> Stock:
    """The wire sizes of a series, with the round dimensions of a unit system."""
    wires = {d for each in systems_of(series, system) for d in STOCK[each].wires}
    return STOCK[system]._replace(wires=tuple(sorted(wires)))


def strengths(grades: Sequence[Grade], d: Column) -> Column:
    """By grade and size, from the band that `strength.band_for` would choose, or infinite."""
    owner = np.arange(len(grades)).repeat([len(grade.bands) for grade in grades])
    least, greatest, A, m = np.reshape([n for g in grades for b in g.bands for n in b], (-1, 4)).T
    covers: Column = at_least(d, least[:, None]) & at_least(greatest[:, None], d)
    band, size = covers.nonzero()
    found = np.full((len(grades), len(d)), inf)
    np.minimum.at(found, (owner[band], size), strength.tensile_strength(A[band], m[band], d[size]))
    return found
