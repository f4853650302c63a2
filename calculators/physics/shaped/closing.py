"""A shaped spring under load. Each cell twists until its gap has closed, and then is rigid."""

from functools import cached_property
from math import inf

import numpy as np

from calculators.physics import coil
from calculators.physics.arithmetic import SLACK
from calculators.physics.shaped.cells import Array, Cells

TRUSTED_TRAVEL = 0.7
"""Ours. Once coils close, rate and frequency hold up to this share of the travel."""
TRUSTED_COILS = 3
"""Ours. They also need so many coils to be active."""
_KNEE = 1.05
"""A rate that jumps by this factor at one force makes a knee."""


class Closing:
    """Methods that take a force or a deflection also take an array of them."""

    def __init__(self, cells: Cells, G: float) -> None:
        self.cells = cells
        self.travel = cells.travel
        turn_rate: Array = coil.rate(G, cells.wire_diameter, cells.diameter, 1)
        self.compliance = cells.turns / turn_rate
        self.closing_force = cells.gap * turn_rate

        # The curve is straight from one closing force to the next.
        order = np.argsort(self.closing_force)
        self._forces = self.closing_force[order]
        self._open_compliance = _sums_onwards(self.compliance[order])
        self._open_turns = _sums_onwards(cells.turns[order])
        gained = np.diff(self._forces, prepend=0) * self._open_compliance[:-1]
        self._curve_deflections = np.append(0, np.cumsum(gained))
        self._curve_forces = np.append(0, self._forces)
        self.solid_force = float(self._forces[-1])

    def deflection(self, force: Array) -> Array:
        return np.interp(force, self._curve_forces, self._curve_deflections)

    def force(self, deflection: Array) -> Array:
        return np.interp(deflection, self._curve_deflections, self._curve_forces)

    def _count_closed(self, force: Array) -> Array:
        return np.searchsorted(self._forces, force, side="right")

    def rate(self, force: Array) -> Array:
        """The tangent rate, below the force at solid."""
        return 1 / self._open_compliance[self._count_closed(force)]

    def active_coils(self, force: Array) -> Array:
        return self._open_turns[self._count_closed(force)]

    def borne(self, force: Array) -> Array:
        """The force that twists each cell. A closed one keeps that at which it closed."""
        return np.minimum(force, self.closing_force)

    def stresses(self, K: Array, force: Array) -> Array:
        cells = self.cells
        return coil.shear_stress(K, self.borne(force), cells.diameter, cells.wire_diameter)

    def force_at_stress(self, K: Array, stress: float) -> float:
        """Infinite if every cell closes before it reaches this stress."""
        forces: Array = coil.force_at_stress(
            stress, K, self.cells.diameter, self.cells.wire_diameter
        )
        return float(forces[forces < self.closing_force].min(initial=inf))

    def pitches(self, force: float) -> Array:
        return self.cells.pitch - self.borne(force) * self.compliance / self.cells.turns

    @cached_property
    def first_contact(self) -> float:
        """Coils that are wound closed don't count. A gap that grows from nothing closes at once."""
        is_open = self.closing_force > 0
        section = self.cells.section
        opens_or_closes = is_open[1:] != is_open[:-1]
        same_section = section[1:] == section[:-1]
        if (opens_or_closes & same_section).any():
            return 0.0
        return float(self.closing_force[is_open].min())

    def knees(self) -> list[float]:
        """The forces of the first contact, and of each later jump in the rate before solid."""
        forces = self._forces[(self._forces > 0) & (self._forces < self.last_open)]
        jumps = self.rate(forces * (1 + SLACK / 2)) > _KNEE * self.rate(forces * (1 - SLACK))
        # Near solid so few cells are left that any one of them looks like a jump.
        closed = self.active_coils(forces * (1 - SLACK)) - self.active_coils(forces * (1 + SLACK))
        many_close = closed > 4 * self.cells.turns.max()
        found: list[float] = []
        previous = 0.0
        for force in (self.first_contact, *forces[jumps & many_close]):
            if previous * (1 + 2 * SLACK) < force < self.last_open:
                previous = float(force)
                found.append(previous)
        return found

    @property
    def last_open(self) -> float:
        """A force just short of solid."""
        return self.solid_force * (1 - SLACK)

    @property
    def last_trusted(self) -> float:
        """A force just short of `trusted_force`, at which coils may be closing."""
        return self.trusted_force * (1 - SLACK)

    @cached_property
    def telescopes_within(self) -> float | None:
        """The force at which a turn first sinks into the next with open coils on both sides."""
        forces = self.closing_force
        last_below = np.maximum.accumulate(forces)
        last_above = np.maximum.accumulate(forces[::-1])[::-1]
        closes_earlier = forces < np.minimum(last_below, last_above) * (1 - SLACK)
        within = (self.cells.closed_pitch == 0) & closes_earlier
        if not within.any():
            return None
        return float(forces[within].min())

    @cached_property
    def trusted_force(self) -> float:
        """Up to where the method agreed with a model of beams in contact."""
        too_few = self._forces[np.argmax(self._open_turns[1:] < TRUSTED_COILS * (1 - SLACK))]
        closing = min(too_few, self.force(TRUSTED_TRAVEL * self.travel))
        trusted = max(self.first_contact, closing)
        if self.telescopes_within is not None:
            trusted = min(trusted, self.telescopes_within)
        return float(trusted)


def _sums_onwards(values: Array) -> Array:
    """The sum from each value onwards, and then 0."""
    return np.append(np.cumsum(values[::-1])[::-1], 0)
