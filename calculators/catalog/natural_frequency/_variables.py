"""A mass that is shaken."""

from calculators.units import quantities as q
from calculators.variables import Variable
from calculators.variables import _topics as t

_MOTION = "Motion"

NATURAL_RPM = Variable("natural_rpm", "Speed that resonates", "n", q.SPEED)
SPRING_LOAD = Variable("spring_load", "Weight on one spring", "F", q.FORCE, t.LOADS)
FORCE_AMPLITUDE = Variable("force_amplitude", "Shaking force", "F_0", q.FORCE, _MOTION)
UNBALANCE = Variable("unbalance", "Unbalance", "u", q.UNBALANCE)
BASE_AMPLITUDE = Variable("base_amplitude", "Floor’s amplitude", "Y", q.LENGTH)
COEFFICIENT = Variable("damping_coefficient", "Damping coefficient", "c", q.DAMPER, _MOTION)
DECAY_RATIO = Variable("decay_ratio", "Earlier peak over later", "q")
DECAY_CYCLES = Variable("decay_cycles", "Cycles between them", "n")
DECREMENT = Variable("decrement", "Logarithmic decrement", "δ", topic=_MOTION)
DAMPED_FREQUENCY = Variable("damped_frequency", "Damped frequency", "f_d", q.FREQUENCY, _MOTION)
MAGNIFICATION = Variable("magnification", "Magnification", "H", topic=_MOTION)
AMPLITUDE = Variable("amplitude", "Amplitude", "X", q.LENGTH, _MOTION)
RELATIVE_AMPLITUDE = Variable("relative_amplitude", "Amplitude across the springs", "Z", q.LENGTH)
PHASE = Variable("phase", "Lag", "φ", q.ANGLE)
TRANSMITTED_FORCE = Variable("transmitted_force", "Force on the floor", "F_T", q.FORCE)
RESONANT_AMPLITUDE = Variable(
    "resonant_amplitude", "Amplitude at resonance", "X_r", q.LENGTH, _MOTION
)
