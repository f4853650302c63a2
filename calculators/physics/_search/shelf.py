"""Every wire of a grid at once, for the searches on plain arrays."""

from collections.abc import Sequence
from copy import copy
from functools import cached_property

import numpy as np

from calculators.physics._search.grid import Families, Grid
from calculators.physics._search.wires import Column


def joined(parts: Sequence[Families]) -> Families:
    if not parts:
        return Families._make(np.empty(0, dtype=int) for _ in Families._fields)
    return Families._make(map(np.concatenate, zip(*parts, strict=True)))


class Shelf(Grid):
    @cached_property
    def wires(self) -> Families:
        """A family for each material and wire size with strength data."""
        return joined(list(self.parts()))

    @cached_property
    def _bearings(self) -> dict[str, Column]:
        return {
            place: np.reshape([getattr(grade, place) for grade in self._materials], (-1, 2)).T
            for place in ("hook", "bend", "torsion_spring")
        }

    def shares(self, place: str, springs: Families) -> tuple[Column, Column]:
        """Each spring's static and fatigue share, at one of the places of a `Grade`."""
        static, fatigue = self._bearings[place]
        return static.take(springs.material), fatigue.take(springs.material)

    def at(self, wires: Families, places: Column) -> Families:
        """One coil of each wire, by its place among the grid's diameters."""
        return self._spanning(wires, places, places)

    def spanning(self, wires: Families) -> Families:
        """With the diameters of their `first` and `last` places."""
        return self._spanning(wires, wires.first, wires.last)

    def strongest(self, count: int) -> "Shelf":
        """With at most so many materials of each wire size."""
        wires = self.wires
        if np.bincount(wires.size).max(initial=0) <= count:
            return self
        order = np.lexsort((-wires.allowable, wires.size))
        sizes = wires.size[order]
        rank = np.arange(len(order)) - sizes.searchsorted(sizes)
        return self._with(wires.select(order[rank < count]))

    def only(self, material: int, size: int) -> "Shelf":
        wires = self.wires
        return self._with(wires.where((wires.material == material) & (wires.size == size)))

    def _with(self, wires: Families) -> "Shelf":
        fewer = copy(self)
        fewer.wires = wires
        return fewer
