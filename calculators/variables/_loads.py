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
