"""Manufacturing tolerances."""

from calculators.units import quantities as q
from calculators.variables import Variable
from calculators.variables import _topics as t

GRADE_FACTOR = Variable("grade_factor", "Factor of the grade", "Q", topic=t.TOLERANCES)
SHAPE_TERM = Variable(
    "shape_term", "Tolerance term for the shape", "a_F", q.FORCE, topic=t.TOLERANCES
)
COIL_FACTOR = Variable("coil_factor", "Tolerance factor for the coils", "k_f", topic=t.TOLERANCES)
FORCE_TOLERANCES = tuple(
    Variable(f"force_{n}_tolerance", f"Tolerance on force {n}, ±", f"A_F{n}", q.FORCE, t.TOLERANCES)
    for n in (1, 2)
)
LENGTH_TOLERANCE = Variable(
    "free_length_tolerance", "Tolerance on free length, ±", "A_L", q.LENGTH, topic=t.TOLERANCES
)
DIAMETER_TOLERANCE = Variable(
    "diameter_tolerance", "Tolerance on diameter, ±", "A_D", q.LENGTH, topic=t.TOLERANCES
)
