"""A mass that a spring launches or stops."""

from calculators.units import quantities as q
from calculators.variables import Variable

_MOTION = "Motion"

DRAW = Variable("deflection", "Draw", "x", q.LENGTH, _MOTION)
STOP = Variable("stop_deflection", "Deflection at the stop", "x_0", q.LENGTH)
GIVEN_ENERGY = Variable("energy", "Energy that the spring gives", "E", q.SHOT_ENERGY, _MOTION)
TAKEN_ENERGY = Variable("energy", "Energy that the spring takes", "E", q.SHOT_ENERGY, _MOTION)
EFFICIENCY = Variable("efficiency", "Efficiency", "η", q.PERCENTAGE)
ANGLE = Variable("angle", "Angle above the level", "α", q.ANGLE)
SLOPE = Variable("slope", "Sine of the angle", "s", topic=_MOTION)
WEIGHT = Variable("weight", "Weight along the path", "W", q.FORCE, _MOTION)
SPARE_ENERGY = Variable("spare_energy", "Energy left for speed", "E_v", q.SHOT_ENERGY)
LAUNCH_SPEED = Variable("launch_speed", "Launch speed", "v", q.VELOCITY)
BARE_SPEED = Variable("launch_speed", "Launch speed, held to the bare spring’s", "v", q.VELOCITY)
LAUNCH_ENERGY = Variable("launch_energy", "Energy of the mass", "E_m", q.SHOT_ENERGY)
HEIGHT = Variable("height", "Height", "h", q.DISTANCE)
RANGE = Variable("range", "Range on the level", "R", q.DISTANCE)

DROP_HEIGHT = Variable("drop_height", "Drop height", "h", q.LENGTH)
IMPACT_SPEED = Variable("impact_speed", "Impact speed", "v", q.VELOCITY, _MOTION)
DEFLECTION = Variable("deflection", "Largest deflection", "x", q.LENGTH, _MOTION)
WAVE_FORCE = Variable("wave_force", "The blow’s wave of force", "F_w", q.FORCE)
SEAT_FORCE = Variable("seat_force", "Force on the seat", "F_s", q.FORCE, _MOTION)

PEAK_FORCE = Variable("peak_force", "Peak force", "F", q.FORCE)
PEAK_ACCELERATION = Variable("peak_acceleration", "Peak acceleration", "a", q.G_LOAD)
STROKE_TIME = Variable("stroke_time", "Time of the stroke", "t", q.TIME)

PRELOAD_AT_MASS = Variable("preload_at_mass", "Preload, at the mass", "F_0", q.FORCE, _MOTION)
SPRING_PEAK = Variable("spring_peak_force", "Peak force on each spring", "F_1", q.FORCE, _MOTION)
TRAVEL_SHARE = Variable("travel_share", "Spring’s travel over the mass’s", "R_t")
SPRING_SPEED = Variable("spring_speed", "Speed of the spring’s end", "v_s", q.VELOCITY)
