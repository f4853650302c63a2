"""A spring after coils are cut off, on a shim, or behind a piston."""

from calculators.units import quantities as q
from calculators.variables import Variable
from calculators.variables import _topics as t

NEW_RATE = Variable("new_rate", "New rate", "k_new", q.RATE, topic=t.LOADS)
NEW_SYSTEM_RATE = Variable("new_system_rate", "New system rate", "K_new", q.RATE, topic=t.LOADS)
NEW_COILS = Variable(
    "new_active_coils", "New active coils", "N_new", q.TURNS, topic=t.LOADS, counts="coil"
)
COILS_TO_CUT = Variable(
    "coils_to_cut", "Coils to cut off", "N_cut", q.TURNS, topic=t.LOADS, counts="coil"
)
RATE_RATIO = Variable("rate_ratio", "New rate over the old", "q", topic=t.LOADS)

ROOM = Variable("room", "Room before solid", "c", q.LENGTH, t.LOADS)
NEW_ROOM = Variable("new_room", "Room with the shim", "c_new", q.LENGTH, t.LOADS)
SHIM_FORCE = Variable("shim_force", "Force that the shim adds", "F_t", q.FORCE, t.LOADS)
NEW_FORCES = (
    Variable("new_force_1", "Seat load with the shim", "F_1,new", q.FORCE, t.LOADS),
    Variable("new_force_2", "Open load with the shim", "F_2,new", q.FORCE, t.LOADS),
)

PISTON_DIAMETER = Variable("piston_diameter", "Piston diameter", "D_p", q.LENGTH)
PRESSURES = tuple(
    Variable(f"pressure_{n}", f"Pressure at point {n}", f"p_{n}", q.PRESSURE, t.LOADS) for n in "12"
)
