"""Manufacturing tolerances."""

from calculators.units import quantities as q
from calculators.variables._kinds import Variable

GRADE_FACTOR = Variable("grade_factor", "Factor of the grade", "Q")
SHAPE_TERM = Variable("shape_term", "Tolerance term for the shape", "a_F", q.FORCE)
COIL_FACTOR = Variable("coil_factor", "Tolerance factor for the coils", "k_f")
FORCE_TOLERANCES = tuple(
    Variable(f"force_{n}_tolerance", f"Tolerance on force {n}, ±", f"A_F{n}", q.FORCE)
    for n in (1, 2)
)
LENGTH_TOLERANCE = Variable("free_length_tolerance", "Tolerance on free length, ±", "A_L", q.LENGTH)
DIAMETER_TOLERANCE = Variable("diameter_tolerance", "Tolerance on diameter, ±", "A_D", q.LENGTH)
