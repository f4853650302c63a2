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

WALL = Variable("wall", "Wall", "w", q.LENGTH)
EQUIVALENT = Variable("equivalent_diameter", "As stiff as a solid", "d_e", q.LENGTH, t.SPRING)
COMPARED_DIAMETER = Variable("compared_diameter", "Other bar’s diameter", "d_2", q.LENGTH)
COMPARED_WALL = Variable("compared_wall", "Other bar’s wall", "w_2", q.LENGTH)
COMPARED_BORE = Variable("compared_bore", "Other bar’s bore", "b_2", q.LENGTH)
COMPARED_EQUIVALENT = Variable(
    "compared_equivalent_diameter", "The other is as stiff as a solid bar of", "d_e2", q.LENGTH
)
STIFFNESS_RATIO = Variable("stiffness_ratio", "Against the other bar", "r", q.PERCENTAGE, t.SPRING)

TRUE_ARM = Variable("arm_true_length", "Arm’s true length", "c", q.LENGTH)
BUSH_SPAN = Variable("bush_span", "Span between the bushes", "s", q.LENGTH)
SPLAY = Variable("splay", "An end’s distance beyond its corner", "o", q.LENGTH, t.SPRING)
OVERHANG = Variable("overhang", "An end’s distance beyond its bush", "e", q.LENGTH)
BENDING_LENGTH = Variable("bending_length", "Each half bends like a cantilever of", "L_b", q.LENGTH)
MIDDLE_RATE = Variable("middle_rate", "Rate of the middle in twist", "k_m", q.ANGULAR_RATE)
STRAIGHT_RATE = Variable("straight_rate", "Rate if nothing bent", "k_0", q.RATE, t.SPRING)
HALF_RATE = Variable("half_rate", "Rate of each half in bending", "k_b", q.RATE)
END_RATE = Variable("rate", "Rate of the bar", "k", q.RATE, t.SPRING)
ROLL_RATE = Variable("roll_rate", "Rate in roll", "k_r", q.RATE, t.SPRING)
BUSH_LEVER = Variable("stress_lever", "Lever of the stress, at a bush", "r", q.LENGTH, t.STRENGTH)
ROOT_LEVER = Variable(
    "stress_lever", "Lever of the stress, at an arm’s root", "r", q.LENGTH, t.STRENGTH
)
EQUIVALENT_MOMENT = Variable("equivalent_moment", "Equivalent torque", "M_e", q.MOMENT, t.STRENGTH)
EQUIVALENT_STRESS = Variable("stress", "Equivalent shear stress", "τ", q.STRESS, t.STRENGTH)
