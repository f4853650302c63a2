"""Rates, forces and deflections."""

from calculators.units import quantities as q
from calculators.variables._kinds import Variable

RATE = Variable("rate", "Spring rate", "k", q.RATE)
FORCE = Variable("force", "Force", "F", q.FORCE)
PRELOAD = Variable("preload", "Preload", "P", q.FORCE)
INITIAL_TENSION = Variable("initial_tension", "Initial tension", "F_i", q.FORCE)
DEFLECTION = Variable("deflection", "Deflection", "x", q.LENGTH)
ENERGY = Variable("energy", "Stored energy", "U", q.ENERGY)
FORCE_SOLID = Variable("force_solid", "Force at solid", "F_s", q.FORCE)
FORCES, LENGTHS, DEFLECTIONS, STRESSES = (
    tuple(Variable(f"{name}_{n}", f"{name.title()} {n}", f"{symbol}_{n}", quantity) for n in (1, 2))
    for name, symbol, quantity in (
        ("force", "F", q.FORCE),
        ("length", "L", q.LENGTH),
        ("deflection", "x", q.LENGTH),
        ("stress", "τ", q.STRESS),
    )
)
TRAVEL = Variable("travel", "Travel between the points", "s", q.LENGTH)
FORCE_CHANGE = Variable("force_change", "Change of force", "F_change", q.FORCE)
LOADED_LENGTH = Variable("length", "Length under the force", "L", q.LENGTH)

SPRINGS = Variable("springs", "Springs side by side", "n")
STACKED_RATE = Variable("stacked_rate", "Stacked rate", "k_2", q.RATE)
MOTION_RATIO = Variable("motion_ratio", "Motion ratio", "R")
TYRE_RATE = Variable("tyre_rate", "Tyre rate", "k_tyre", q.RATE)
STACK_RATE = Variable("stack_rate", "Rate of one stack", "k_st", q.RATE)
PARALLEL_RATE = Variable("parallel_rate", "Rate of all the springs", "k_all", q.RATE)
WHEEL_RATE = Variable("wheel_rate", "Wheel rate", "k_w", q.RATE)
SYSTEM_RATE = Variable("system_rate", "System rate", "K", q.RATE)

NEW_RATE = Variable("new_rate", "New rate", "k_new", q.RATE)
NEW_SYSTEM_RATE = Variable("new_system_rate", "New system rate", "K_new", q.RATE)
NEW_COILS = Variable("new_active_coils", "New active coils", "N_new", q.TURNS)
COILS_TO_CUT = Variable("coils_to_cut", "Coils to cut off", "N_cut", q.TURNS)
RATE_RATIO = Variable("rate_ratio", "New rate over the old", "q")
