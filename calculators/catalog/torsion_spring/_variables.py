"""The values that only a torsion spring has."""

from calculators.units import quantities as q
from calculators.variables import Place, Variable
from calculators.variables import _topics as t

LEGS = tuple(Variable(f"leg_{n}", f"Leg {n}", f"l_{n}", q.LENGTH) for n in (1, 2))
LEG_ANGLE = Variable("leg_angle", "Angle between the legs, at rest", "β", q.ANGLE, t.SPRING)
COIL_GAP = Variable("coil_gap", "Gap between coils", "a", q.LENGTH)
ARBOR_DIAMETER = Variable("arbor_diameter", "Arbor diameter", "D_a", q.LENGTH, topic=t.SPRING)
RATE_CONSTANT = Variable("rate_constant", "Rate constant", "c", topic=t.SPRING)
ANGULAR_RATE = Variable("angular_rate", "Rate", "k", q.ANGULAR_RATE, topic=t.SPRING)
RATE_PER_TURN = Variable("rate_per_turn", "Per turn", "k", q.RATE_PER_TURN, topic=t.SPRING)
FREE_RATE = Variable(
    "frictionless_rate", "Rate without friction", "k_0", q.ANGULAR_RATE, topic=t.FREQUENCY
)
MOMENTS, ANGLES, BENDING_STRESSES = (
    tuple(
        Variable(f"{name}_{n}", f"{name.title()} {n}", f"{symbol}_{n}", quantity, topic)
        for n in (1, 2)
    )
    for name, symbol, quantity, topic in (
        ("moment", "M", q.MOMENT, t.LOADS),
        ("angle", "θ", q.ANGLE, t.LOADS),
        ("stress", "σ", q.STRESS, t.STRENGTH),
    )
)
MAX_MOMENT = Variable("max_moment", "Largest moment", "M_max", q.MOMENT, topic=t.STRENGTH)
DOOR_LIFE = Variable("door_life", "Life by the door trade’s rule", "N_door", q.LIFE, t.FATIGUE)
BODY_TURNS = Variable("body_turns", "Turns wound onto the body", "N_w", topic=t.ARBOR)
LOADED_BORE = Variable("loaded_inner_diameter", "Bore, wound up", "D_i,w", q.LENGTH, topic=t.ARBOR)
LOADED_BODY_LENGTH = Variable(
    "loaded_body_length", "Body length, wound up", "L_b,w", q.LENGTH, topic=t.ARBOR
)
ARBOR_CLEARANCE = Variable(
    "arbor_clearance", "Clearance on the arbor", "e", q.LENGTH, topic=t.ARBOR
)
ATTACHED_INERTIA = Variable("attached_inertia", "Attached inertia", "J", q.INERTIA)
COIL_INERTIA = Variable("coil_inertia", "Inertia of the coils", "J_s", q.INERTIA, topic=t.FREQUENCY)
TWIST_FREQUENCY = Variable(
    "twist_frequency", "Twist frequency, ends held", "f_t", q.FREQUENCY, topic=t.FREQUENCY
)

IN_BENDING = Place.called("bending", "σ", "")
