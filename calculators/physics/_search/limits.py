"""What springs of any kind offer, against the limits that are set for them."""

from math import inf
from typing import NamedTuple, Protocol

import numpy as np

from calculators.physics._search.grid import ROUNDING, Families
from calculators.physics._search.wires import Column

CEILINGS = frozenset(
    {"max_outer_diameter", "max_free_length", "max_solid_length", "max_body_length", "max_index"}
)
"""The limits that a spring must stay under. It must reach the others."""


class Limits(Protocol):
    @property
    def limits(self) -> list[str]: ...
    @property
    def max_outer_diameter(self) -> float: ...
    @property
    def min_inner_diameter(self) -> float: ...
    @property
    def min_index(self) -> float: ...
    @property
    def max_index(self) -> float: ...


class Assessed(NamedTuple):
    springs: Families
    rate: Column
    free_length: Column
    """Of a torsion spring, the body's."""
    mass: Column
    surge: Column
    sound: Column
    """Has no fault that another limit would excuse, such as buckling or too much stress."""
    offers: dict[str, Column]
    """For each limit among the requirements, the tightest value of it that the spring meets."""
    shortens: Column = False
    """Whether the stress at solid is above the allowable."""

    def select(self, places: Column) -> "Assessed":
        return Assessed(
            springs=self.springs.select(places),
            rate=self.rate[places],
            free_length=self.free_length[places],
            mass=self.mass[places],
            surge=self.surge[places],
            sound=self.sound[places],
            offers={name: offer[places] for name, offer in self.offers.items()},
            shortens=self.shortens[places],
        )


def diameter_range(d: Column, wanted: Limits) -> tuple[Column, Column]:
    """The mean diameters outside which no count or length could fit. This only saves time."""
    return (
        np.maximum(wanted.min_inner_diameter + d, wanted.min_index * d),
        np.minimum(wanted.max_outer_diameter - d, wanted.max_index * d),
    )


def within(offer: Column, wanted: Limits, name: str) -> Column:
    limit = getattr(wanted, name)
    if name in CEILINGS:
        return offer <= limit * (1 + ROUNDING)
    return offer >= limit * (1 - ROUNDING)


def meets(found: Assessed, wanted: Limits, name: str) -> Column:
    return within(found.offers[name], wanted, name)


def fitting(found: Assessed, wanted: Limits, ignoring: str = "") -> Column:
    fits = found.sound
    for name in wanted.limits:
        if name != ignoring:
            fits = fits & meets(found, wanted, name)
    return fits


def shortfall(wanted: Limits, found: Assessed) -> Column:
    """Scores the sound springs by the product of the factors by which they miss the limits."""
    product: Column = 1.0
    for name in wanted.limits:
        offer = found.offers[name]
        limit = getattr(wanted, name)
        product = product * np.maximum(offer / limit if name in CEILINGS else limit / offer, 1)
    return np.where(found.sound, product, inf)
