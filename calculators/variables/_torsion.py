"""Torsion springs."""

from calculators.units import quantities as q
from calculators.variables._kinds import Variable
from calculators.variables._strength import Place as _Place

LEGS = tuple(Variable(f"leg_{n}", f"Leg {n}", f"l_{n}", q.LENGTH) for n in (1, 2))
COIL_GAP = Variable("coil_gap", "Gap between coils", "a", q.LENGTH)
ARBOR_DIAMETER = Variable("arbor_diameter", "Arbor diameter", "D_a", q.LENGTH)
RATE_CONSTANT = Variable("rate_constant", "Rate constant", "c")
ANGULAR_RATE = Variable("angular_rate", "Rate", "k", q.ANGULAR_RATE)
RATE_PER_TURN = Variable("rate_per_turn", "Per turn", "k", q.RATE_PER_TURN)
FREE_RATE = Variable("frictionless_rate", "Rate without friction", "k_0", q.ANGULAR_RATE)
MOMENTS, ANGLES, BENDING_STRESSES = (
    tuple(Variable(f"{name}_{n}", f"{name.title()} {n}", f"{symbol}_{n}", quantity) for n in (1, 2))
    for name, symbol, quantity in (
        ("moment", "M", q.MOMENT),
        ("angle", "θ", q.ANGLE),
        ("stress", "σ", q.STRESS),
    )
)
MAX_MOMENT = Variable("max_moment", "Largest moment", "M_max", q.MOMENT)
BODY_TURNS = Variable("body_turns", "Turns wound onto the body", "N_w")
LOADED_BORE = Variable("loaded_inner_diameter", "Bore, wound up", "D_i,w", q.LENGTH)
LOADED_BODY_LENGTH = Variable("loaded_body_length", "Body length, wound up", "L_b,w", q.LENGTH)
ARBOR_CLEARANCE = Variable("arbor_clearance", "Clearance on the arbor", "e", q.LENGTH)
ATTACHED_INERTIA = Variable("attached_inertia", "Attached inertia", "J", q.INERTIA)
COIL_INERTIA = Variable("coil_inertia", "Inertia of the coils", "J_s", q.INERTIA)
TWIST_FREQUENCY = Variable("twist_frequency", "Twist frequency, ends held", "f_t", q.FREQUENCY)

IN_BENDING = _Place.called("bending", "σ", "")
