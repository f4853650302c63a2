"""The dimensions of a coil."""

from calculators.units import quantities as q
from calculators.variables._kinds import Variable

WIRE_DIAMETER = Variable("wire_diameter", "Wire diameter", "d", q.LENGTH)
COIL_DIAMETER = Variable("coil_diameter", "Coil diameter", "D", q.LENGTH)
MEAN_DIAMETER = Variable("mean_diameter", "Mean diameter", "D", q.LENGTH)
OUTER_DIAMETER = Variable("outer_diameter", "Outer diameter", "D_o", q.LENGTH)
INNER_DIAMETER = Variable("inner_diameter", "Inner diameter (bore)", "D_i", q.LENGTH)
OUTER_SOLID = Variable("outer_diameter_solid", "Outer diameter at solid", "D_os", q.LENGTH)
ACTIVE_COILS = Variable("active_coils", "Active coils", "N_a", q.TURNS)
INACTIVE_COILS = Variable("inactive_coils", "Inactive coils", "N_e", q.TURNS)
TOTAL_COILS = Variable("total_coils", "Total coils", "N_t", q.TURNS)
SPRING_INDEX = Variable("spring_index", "Spring index", "C")
FREE_LENGTH = Variable("free_length", "Free length", "L_0", q.LENGTH)
SOLID_LENGTH = Variable("solid_length", "Solid length", "L_s", q.LENGTH)
PITCH = Variable("pitch", "Pitch", "p", q.LENGTH)
HEIGHT = Variable("active_height", "Height of the active coils", "H", q.LENGTH)
WIRE_LENGTH = Variable("wire_length", "Wire length", "ℓ", q.LENGTH)
