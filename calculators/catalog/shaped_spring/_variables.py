"""A spring whose diameter or pitch varies."""

from typing import NamedTuple

from calculators.units import quantities as q
from calculators.variables import Variable

TOP_DIAMETER = Variable("top_diameter", "Top diameter", "D_top", q.LENGTH)
END_LENGTH = Variable("end_length", "Length of the end coils", "L_e", q.LENGTH)
SOLID_HEIGHT = Variable("solid_height", "Height of the closed active coils", "H_s", q.LENGTH)
TRAVEL_TO_SOLID = Variable("travel_to_solid", "Travel to solid", "x_s", q.LENGTH)
OPEN_COILS = Variable("open_coils", "Coils open at rest", "N_0", q.TURNS, counts="coil")
EQUIVALENT_DIAMETER = Variable("equivalent_diameter", "Equivalent diameter", "D_e", q.LENGTH)
WIDEST = Variable("outer_diameter", "Largest outer diameter", "D_o", q.LENGTH)
NARROWEST = Variable("inner_diameter", "Smallest bore", "D_i", q.LENGTH)
SMALLEST_INDEX = Variable("smallest_index", "Smallest spring index", "C_min")
LARGEST_INDEX = Variable("largest_index", "Largest spring index", "C_max")
UNLOADED_RATE = Variable("rate", "Rate, unloaded", "k", q.RATE)
FREE_SURGE = Variable("surge_frequency", "Surge, unloaded", "f_s", q.FREQUENCY)
WORKING_SURGE = Variable("working_surge", "Lowest surge frequency in work", "f_w", q.FREQUENCY)
FIRST_CONTACT = Variable("first_contact_force", "Force at first contact", "F_c", q.FORCE)
WORST_DIAMETER = Variable("worst_diameter", "Diameter at the worst place", "D", q.LENGTH)
BORNE_FORCE = Variable("borne_force", "Force that twists it", "F", q.FORCE)
FATIGUE_POSITION = Variable("fatigue_position", "Worst fatigue at turn", "n", q.TURNS)
FATIGUE_STRESSES = (
    Variable("fatigue_stress_low", "Lower stress at that place", "τ_min", q.STRESS),
    Variable("fatigue_stress_high", "Upper stress at that place", "τ_max", q.STRESS),
)


class AtPoint(NamedTuple):
    active_coils: Variable
    rate: Variable
    surge: Variable
    position: Variable


AT_POINTS = tuple(
    AtPoint(
        Variable(f"active_coils_{n}", f"Active coils {n}", f"N_{n}", q.TURNS, counts="coil"),
        Variable(f"rate_{n}", f"Rate {n}", f"k_{n}", q.RATE),
        Variable(f"surge_frequency_{n}", f"Surge frequency {n}", f"f_{n}", q.FREQUENCY),
        Variable(f"stress_position_{n}", f"Place of stress {n}", f"n_{n}", q.TURNS),
    )
    for n in (1, 2)
)
SOLID_POSITION = Variable("stress_position_solid", "Place of the stress at solid", "n_s", q.TURNS)


class SectionVariables(NamedTuple):
    turns: Variable
    pitch: Variable
    end_pitch: Variable
    end_diameter: Variable


SECTIONS = tuple(
    SectionVariables(
        Variable(f"turns_{n}", f"Turns {n}", f"n_{n}", q.TURNS),
        Variable(f"pitch_{n}", f"Pitch {n}", f"p_{n}", q.LENGTH),
        Variable(f"end_pitch_{n}", f"End pitch {n}", f"p_{n},end", q.LENGTH),
        Variable(f"end_diameter_{n}", f"End diameter {n}", f"D_{n}", q.LENGTH),
    )
    for n in range(1, 7)
)
