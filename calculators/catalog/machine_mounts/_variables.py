"""A machine, its mounts and its modes."""

from calculators.physics._six_modes import Kind
from calculators.units import quantities as q
from calculators.variables import Variable
from calculators.variables import _topics as t

_MACHINE = "The machine"
_STANDING = "Standing"
_MODES = "The six modes"

LENGTH = Variable("machine_length", "Machine’s length", "a", q.LENGTH)
WIDTH = Variable("machine_width", "Machine’s width", "b", q.LENGTH)
HEIGHT = Variable("machine_height", "Machine’s height", "c", q.LENGTH)
SPAN_LENGTH = Variable("span_length", "Mounts’ span along", "s_x", q.LENGTH)
SPAN_WIDTH = Variable("span_width", "Mounts’ span across", "s_y", q.LENGTH)
SPRINGS = Variable("springs", "Number of mounts", "n")
CENTRE_HEIGHT = Variable("centre_height", "Centre of mass, height", "h_c", q.LENGTH, _MACHINE)
CENTRE_X = Variable("centre_x", "Centre of mass, to the right", "c_x", q.LENGTH)
CENTRE_Y = Variable("centre_y", "Centre of mass, to the back", "c_y", q.LENGTH)
ROLL_INERTIA = Variable("roll_inertia", "Inertia, side to side", "J_x", q.INERTIA, _MACHINE)
PITCH_INERTIA = Variable("pitch_inertia", "Inertia, end to end", "J_y", q.INERTIA, _MACHINE)
YAW_INERTIA = Variable("yaw_inertia", "Inertia, twisting", "J_z", q.INERTIA, _MACHINE)

WEIGHT = Variable("weight", "Weight", "W", q.FORCE, t.LOADS)
MEAN_LOAD = Variable("mean_load", "Mean load on a mount", "F", q.FORCE, t.LOADS)
ARM_ALONG = Variable("arm_along", "Mounts’ mean arm, along", "r_x", q.LENGTH, t.LOADS)
ARM_ACROSS = Variable("arm_across", "Mounts’ mean arm, across", "r_y", q.LENGTH, t.LOADS)
X = Variable("x", "Place along", "x", q.LENGTH)
Y = Variable("y", "Place across", "y", q.LENGTH)
EACH_LOAD = Variable("largest_load", "Load on each mount", "F", q.FORCE, t.LOADS)
LARGEST_LOAD = Variable("largest_load", "Largest load", "F_max", q.FORCE, t.LOADS)
SAG = Variable("static_deflection", "Sag", "δ", q.LENGTH, t.LOADS)
MEAN_SAG = Variable("static_deflection", "Mean sag", "δ", q.LENGTH, t.LOADS)
LARGEST_SAG = Variable("largest_deflection", "Largest sag", "δ_max", q.LENGTH, t.LOADS)

RATE = Variable("rate", "Rate of one mount", "k", q.RATE, t.SPRING)
SIDE_RATE = Variable("side_rate", "Side rate", "k_s", q.RATE, _STANDING)
LOADED_LENGTH = Variable("loaded_length", "Length under the mean load", "L", q.LENGTH, _STANDING)
LEVER = Variable("lever", "Height above the coils’ middle", "h", q.LENGTH, _STANDING)
TIPPING = (
    Variable("tipping_along", "Tipping share, end to end", "t_x", q.PERCENTAGE, _STANDING),
    Variable("tipping_across", "Tipping share, side to side", "t_y", q.PERCENTAGE, _STANDING),
)

SYSTEM_RATE = Variable("system_rate", "Rate of all the mounts", "K", q.RATE, _MODES)
BOUNCE = Variable("natural_frequency", "Bounce alone", "f_n", q.FREQUENCY, _MODES)
LOWEST = Variable("lowest_frequency", "Lowest mode", "f_1", q.FREQUENCY, _MODES)
HIGHEST = Variable("highest_frequency", "Highest mode", "f_6", q.FREQUENCY, _MODES)
NEAREST = {
    kind: Variable("nearest_frequency", f"Nearest: {kind}", "f", q.FREQUENCY) for kind in Kind
}
CLEARANCE = Variable("mode_ratio", "Speed over the highest mode", "r_6", topic=_MODES)
MODE = Variable("frequency", "Frequency", "f", q.FREQUENCY)
MODE_SPEED = Variable("speed", "Speed", "n", q.SPEED)
