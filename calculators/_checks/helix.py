"""What the mode solver covers."""

from dataclasses import replace

from calculators.physics.helix import modes
from calculators.units import measures

TURNS = replace(measures.COILS, low=modes.TURNS[0], high=modes.TURNS[1])
STEEPEST = 3
"""The largest pitch, in mean diameters (a helix angle of 44°), that the solver was tested for."""
EFFORT = 5
"""Of one solution, for `Report.effort`."""
