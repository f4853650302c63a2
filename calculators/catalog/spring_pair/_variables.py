"""The values of a pair, and those of its second spring."""

from functools import cache

from calculators import variables as v
from calculators.units import quantities as q
from calculators.variables import Variable

NAMES = ("First spring", "Second spring")
SECOND = "second_"
TOGETHER = "The two together"


def second_label(name: str, label: str) -> str:
    """Young is a person, and keeps his capital."""
    if name != v.YOUNGS_MODULUS.name:
        label = label[0].lower() + label[1:]
    return f"Second {label}"


@cache
def second(of: Variable) -> Variable:
    label = second_label(of.name, of.label)
    return Variable(SECOND + of.name, label, of.symbol, of.quantity, of.topic, of.counts)


@cache
def least(of: Variable) -> Variable:
    return Variable(of.name, f"Least {of.label.lower()}", of.symbol, of.quantity)


def _each(name: str, label: str, symbol: str, quantity: q.Quantity) -> tuple[Variable, Variable]:
    """The first spring's and the second's. Their symbols end in A and B."""
    letter, _, subscript = symbol.partition("_")
    return (
        Variable(name, f"First {label}", f"{letter}_{subscript}A", quantity, TOGETHER),
        Variable(SECOND + name, f"Second {label}", f"{letter}_{subscript}B", quantity, TOGETHER),
    )


def _together(name: str, label: str, symbol: str, quantity: q.Quantity) -> Variable:
    return Variable(name, label, symbol, quantity, TOGETHER)


RATES = _each("rate", "spring rate", "k", q.RATE)
FREE_LENGTHS = _each("free_length", "free length", "L_0", q.LENGTH)
SOLID_LENGTHS = _each("solid_length", "solid length", "L_s", q.LENGTH)
SURGES = _each("surge_frequency", "surge frequency", "f_s", q.FREQUENCY)
STRESSES = tuple(_each(f"stress_{n}", f"stress {n}", f"τ_{n}", q.STRESS) for n in (1, 2))
SHARES = tuple(
    tuple(
        _together(f"{which}_force_{n}", f"{which.title()} force {n}", f"F_{n}{mark}", q.FORCE)
        for which, mark in (("first", "A"), ("second", "B"))
    )
    for n in (1, 2)
)
FORCES, LENGTHS, DEFLECTIONS = (
    tuple(_together(each.name, each.label, each.symbol, each.quantity) for each in both)
    for both in (v.FORCES, v.LENGTHS, v.DEFLECTIONS)
)

SEAT_STEP = _together("seat_step", "Seat step", "h", q.LENGTH)
SYSTEM_RATE = _together("system_rate", "Rate with both flexing", "K", q.RATE)
FREE_LENGTH = _together("pair_free_length", "Free length of the pair", "L_0", q.LENGTH)
SOLID_LENGTH = _together("solid_length", "Solid length of the pair", "L_s", q.LENGTH)
SOLID_FORCE = _together("force_solid", "Force at solid", "F_s", q.FORCE)
KNEE_FORCE = _together("knee_force", "Force at the knee", "F_k", q.FORCE)
KNEE_DEFLECTION = _together("knee_deflection", "Deflection at the knee", "x_k", q.LENGTH)
RADIAL_CLEARANCE = _together("radial_clearance", "Gap between them, each side", "e", q.LENGTH)
STACK_SURGE = _together("stack_surge_frequency", "Surge of the stack", "f_s", q.FREQUENCY)
