"""The values of a bar."""

from calculators.units import quantities as q
from calculators.variables import Variable
from calculators.variables import _topics as t

DIAMETER = Variable("bar_diameter", "Diameter", "d", q.LENGTH)
BORE = Variable("bore", "Bore", "b", q.LENGTH)
LENGTH = Variable("length", "Length", "L", q.LENGTH)
ARM = Variable("arm_length", "Arm length", "a", q.LENGTH)
ANGULAR_RATE = Variable("angular_rate", "Rate in twist", "k_t", q.ANGULAR_RATE, t.SPRING)
ARM_RATE = Variable("rate", "Rate at the arm’s end", "k", q.RATE, t.SPRING)
MOMENT = Variable("moment", "Moment", "M", q.MOMENT, t.LOADS)
WEIGHT_MOMENT = Variable("weight_moment", "Moment of the weight", "M_W", q.MOMENT, t.LOADS)
ANGLE = Variable("angle", "Angle", "θ", q.ANGLE, t.LOADS)
BENDING_STRESS = Variable("stress", "Bending stress", "σ", q.STRESS, t.STRENGTH)
MAX_MOMENT = Variable("max_moment", "Largest moment", "M_max", q.MOMENT, t.STRENGTH)
MAX_ANGLE = Variable("max_angle", "Largest angle", "θ_max", q.ANGLE, t.STRENGTH)
MAX_DEFLECTION = Variable("max_deflection", "Largest deflection", "x_max", q.LENGTH, t.STRENGTH)
MASS = Variable("spring_mass", "Mass of the bar", "m", q.MASS, t.FREQUENCY)
INERTIA = Variable("bar_inertia", "Inertia of the bar", "J_b", q.INERTIA, t.FREQUENCY)
ATTACHED_INERTIA = Variable("attached_inertia", "Attached inertia", "J", q.INERTIA)
LOAD_INERTIA = Variable("load_inertia", "Inertia with the mass", "J_M", q.INERTIA, t.FREQUENCY)
EFFECTIVE_INERTIA = Variable(
    "effective_inertia", "Effective inertia", "J_e", q.INERTIA, t.FREQUENCY
)
OWN_FREQUENCY = Variable(
    "own_frequency", "Frequency of the bare bar", "f_0", q.FREQUENCY, t.FREQUENCY
)
