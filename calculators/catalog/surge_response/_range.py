"""The spring over its range of speeds. Unlike the physics, it speaks in the shaft's speed."""

from math import inf
from typing import NamedTuple

import numpy as np

from calculators.catalog.surge_response import _variables as own
from calculators.catalog.surge_response._drive import Speeds
from calculators.physics import response, sweep
from calculators.physics.lift import Array, Mask
from calculators.physics.response import Train
from calculators.physics.sweep import Survey, Sweep
from calculators.variables import Known

Bands = list[tuple[float, float]]
COVERAGE = 3
"""Standard errors to either side. The least of many noisy forces often lies two below."""


class Range(NamedTuple):
    speeds: Speeds
    cycles: float
    survey: Survey
    judged: Sweep
    """The part up to the top speed."""
    floating: Bands
    clashing: Bands
    unseated: Bands
    """Where the force at an end is below zero."""
    uncertainty: Array
    """At each speed, how far a table's noise may have moved the contact force."""

    @property
    def speed(self) -> Array:
        return self.survey.sweep.frequency / self.cycles

    @property
    def effort(self) -> float:
        """For `Report.effort`."""
        return 4 + len(self.speed) * self.survey.sampling.angles / 20_000

    def at(self, index: int | np.intp) -> Known:
        return own.SPEED(self.speed[index])

    def floating_if(self, sign: int) -> Bands:
        """With the contact force at the lower (−1) or the upper (+1) edge of its uncertainty."""
        return sweep.bands(self.speed, self.survey.sweep.contact + sign * self.uncertainty)

    def reached(self, bands: Bands) -> bool:
        return bool(bands) and bands[0][0] <= self.speeds.top

    def formal(self, speeds: Array) -> Mask:
        """Where the spring does something that the model does not follow."""
        found = np.zeros(len(speeds), bool)
        for start, end in (*self.floating, *self.clashing, *self.unseated):
            found |= (start * (1 - 1e-12) <= speeds) & (speeds <= end * (1 + 1e-12))
        return found


def explore(train: Train, speeds: Speeds, cycles: float, force_solid: float | None) -> Range:
    top = speeds.top * cycles
    solid = force_solid or inf
    survey = sweep.survey(train, [speed * cycles for speed in speeds], top, solid)
    found = survey.sweep
    floating, clashing, unseated = (
        sweep.bands(found.frequency / cycles, margin)
        for margin in (found.contact, solid - found.peak, found.trough)
    )
    uncertainty = COVERAGE * response.contact_error(train, found.frequency)
    return Range(
        speeds, cycles, survey, found.up_to(top), floating, clashing, unseated, uncertainty
    )
