"""The name, label and symbol of each value that several calculators share."""

from typing import TYPE_CHECKING, NamedTuple

from calculators import _moved
from calculators.units import quantities as q
from calculators.variables import _topics as t
from calculators.variables._kinds import Known as Known
from calculators.variables._kinds import Variable as Variable

if not TYPE_CHECKING:
    __getattr__ = _moved.names_of(__name__)

# The dimensions of a coil

WIRE_DIAMETER = Variable("wire_diameter", "Wire diameter", "d", q.LENGTH, topic=t.SPRING)
COIL_DIAMETER = Variable("coil_diameter", "Coil diameter", "D", q.LENGTH, topic=t.SPRING)
MEAN_DIAMETER = Variable("mean_diameter", "Mean diameter", "D", q.LENGTH, topic=t.SPRING)
OUTER_DIAMETER = Variable("outer_diameter", "Outer diameter", "D_o", q.LENGTH, topic=t.SPRING)
INNER_DIAMETER = Variable(
    "inner_diameter", "Inner diameter (bore)", "D_i", q.LENGTH, topic=t.SPRING
)
OUTER_SOLID = Variable(
    "outer_diameter_solid", "Outer diameter at solid", "D_os", q.LENGTH, topic=t.SPRING
)
ACTIVE_COILS = Variable(
    "active_coils", "Active coils", "N_a", q.TURNS, topic=t.SPRING, counts="coil"
)
LIKELY_COILS = tuple(
    Variable(f"active_coils_{end}", f"Likely active coils, at the {word}", "N_a", q.TURNS, t.SPRING)
    for end, word in (("low", "least"), ("high", "most"))
)
LIKELY_RATES = tuple(
    Variable(f"rate_{end}", f"Likely rate, at the {word}", "k", q.RATE, t.SPRING)
    for end, word in (("low", "least"), ("high", "most"))
)
INACTIVE_COILS = Variable(
    "inactive_coils", "Inactive coils", "N_e", q.TURNS, topic=t.SPRING, counts="coil"
)
TOTAL_COILS = Variable("total_coils", "Total coils", "N_t", q.TURNS, topic=t.SPRING, counts="coil")
SPRING_INDEX = Variable("spring_index", "Spring index", "C", topic=t.SPRING)
FREE_LENGTH = Variable("free_length", "Free length", "L_0", q.LENGTH, topic=t.SPRING)
SOLID_LENGTH = Variable("solid_length", "Solid length", "L_s", q.LENGTH, topic=t.SPRING)
PITCH = Variable("pitch", "Pitch", "p", q.LENGTH, topic=t.SPRING)
HEIGHT = Variable("active_height", "Height of the active coils", "H", q.LENGTH, topic=t.SPRING)
WIRE_LENGTH = Variable("wire_length", "Wire length", "ℓ", q.LENGTH, topic=t.SPRING)

# What a wire is made of

SHEAR_MODULUS = Variable("shear_modulus", "Shear modulus", "G", q.MODULUS, topic=t.SPRING)
YOUNGS_MODULUS = Variable("youngs_modulus", "Young’s modulus", "E", q.MODULUS, topic=t.SPRING)
DENSITY = Variable("density", "Density", "ρ", q.DENSITY, topic=t.SPRING)
TENSILE_STRENGTH = Variable(
    "tensile_strength", "Tensile strength", "S_ut", q.STRESS, topic=t.STRENGTH
)
BAND_COEFFICIENT = Variable("coefficient", "Strength of 1 mm wire", "A", q.STRESS, topic=t.SPRING)
BAND_EXPONENT = Variable("exponent", "Strength exponent", "m", topic=t.SPRING)
REFERENCE_DIAMETER = Variable(
    "reference_diameter", "Reference diameter", "d_1", q.LENGTH, topic=t.SPRING
)
ALLOWABLE_SHARE = Variable("allowable_share", "Allowable share", "s", q.SHARE, topic=t.SPRING)
SET_SHARE = Variable(
    "set_share", "Allowable share with the set removed", "s", q.SHARE, topic=t.SPRING
)
TEMPERATURE = Variable("temperature", "Temperature", "t", q.TEMPERATURE)
MAX_TEMPERATURE = Variable(
    "max_temperature", "Highest temperature", "t_max", q.TEMPERATURE, topic=t.SPRING
)
MODULUS_SLOPE = Variable(
    "modulus_slope", "Loss of modulus per kelvin", "r", q.SHARE, topic=t.SPRING
)
TEMPERATURE_RISE = Variable("temperature_rise", "Kelvins above 20 °C", "θ", topic=t.SPRING)
WARM_SHEAR_MODULUS = Variable(
    "shear_modulus", "Shear modulus in service", "G_t", q.MODULUS, topic=t.SPRING
)
WARM_YOUNGS_MODULUS = Variable(
    "youngs_modulus", "Young’s modulus in service", "E_t", q.MODULUS, topic=t.SPRING
)

# Rates, forces and deflections

RATE = Variable("rate", "Spring rate", "k", q.RATE, topic=t.SPRING)
FORCE = Variable("force", "Force", "F", q.FORCE, topic=t.LOADS)
PRELOAD = Variable("preload", "Preload", "P", q.FORCE, topic=t.LOADS)
INITIAL_TENSION = Variable("initial_tension", "Initial tension", "F_i", q.FORCE, topic=t.TENSION)
DEFLECTION = Variable("deflection", "Deflection", "x", q.LENGTH, topic=t.LOADS)
ENERGY = Variable("energy", "Stored energy", "U", q.ENERGY, topic=t.LOADS)
LEAST_GAP = Variable("least_gap", "Least gap before solid", "S_a", q.LENGTH, t.LOADS)
RATE_WITH_ENDS = Variable(
    "rate_with_ends", "Rate with the end coils’ give", "k_e", q.RATE, t.SPRING
)
FORCE_SOLID = Variable("force_solid", "Force at solid", "F_s", q.FORCE, topic=t.LOADS)
FORCES, LENGTHS, DEFLECTIONS, STRESSES = (
    tuple(
        Variable(f"{name}_{n}", f"{name.title()} {n}", f"{symbol}_{n}", quantity, topic)
        for n in (1, 2)
    )
    for name, symbol, quantity, topic in (
        ("force", "F", q.FORCE, t.LOADS),
        ("length", "L", q.LENGTH, t.LOADS),
        ("deflection", "x", q.LENGTH, t.LOADS),
        ("stress", "τ", q.STRESS, t.STRENGTH),
    )
)
TRAVEL = Variable("travel", "Travel between the points", "s", q.LENGTH, topic=t.LOADS)
FORCE_CHANGE = Variable("force_change", "Change of force", "F_change", q.FORCE, topic=t.LOADS)
LOADED_LENGTH = Variable("length", "Length under the force", "L", q.LENGTH, topic=t.LOADS)
SHIM = Variable("shim", "Shim", "t", q.LENGTH)

SPRINGS = Variable("springs", "Springs side by side", "n", topic=t.LOADS)
STACKED_RATE = Variable("stacked_rate", "Stacked rate", "k_2", q.RATE)
MOTION_RATIO = Variable("motion_ratio", "Motion ratio", "R", topic=t.LOADS)
SPRING_TRAVEL = Variable("spring_travel", "Spring’s travel", "s_s", q.LENGTH)
WHEEL_TRAVEL = Variable("wheel_travel", "Wheel’s travel", "s_w", q.LENGTH)
SPRING_ANGLE = Variable("spring_angle", "Spring’s lean", "α", q.ANGLE)
LEANING_RATIO = Variable("motion_ratio", "Motion ratio, with the lean", "R_α", topic=t.LOADS)
WHEEL_SYSTEM_RATE = Variable("system_rate", "Wheel rate", "K", q.RATE, topic=t.LOADS)
SPRING_FORCE = Variable("spring_force", "Force on the springs", "F_s", q.FORCE, topic=t.LOADS)
SPRING_DEFLECTION = Variable(
    "spring_deflection", "Deflection of the springs", "x_s", q.LENGTH, topic=t.LOADS
)
TYRE_RATE = Variable("tyre_rate", "Tyre rate", "k_tyre", q.RATE)
STACK_RATE = Variable("stack_rate", "Rate of one stack", "k_st", q.RATE, topic=t.LOADS)
PARALLEL_RATE = Variable("parallel_rate", "Rate of all the springs", "k_all", q.RATE, topic=t.LOADS)
WHEEL_RATE = Variable("wheel_rate", "Wheel rate", "k_w", q.RATE, topic=t.LOADS)
SYSTEM_RATE = Variable("system_rate", "System rate", "K", q.RATE, topic=t.LOADS)

# Masses and frequencies

ATTACHED_MASS = Variable("attached_mass", "Attached mass", "M", q.MASS, topic=t.FREQUENCY)
SPRING_MASS = Variable("spring_mass", "Spring mass", "m_s", q.MASS, topic=t.FREQUENCY)
ACTIVE_MASS = Variable("active_mass", "Mass of the active coils", "m_a", q.MASS, topic=t.FREQUENCY)
EFFECTIVE_MASS = Variable("effective_mass", "Effective mass", "M_e", q.MASS, topic=t.FREQUENCY)
MASS_FACTOR = Variable("mass_factor", "Moving share of the spring", "η", q.SHARE, topic=t.FREQUENCY)
DAMPING_RATIO = Variable("damping_ratio", "Damping ratio", "ζ", q.SHARE, topic=t.FREQUENCY)
WAVE_NUMBER = Variable("wave_number", "Wave number", "β", topic=t.FREQUENCY)
NATURAL_FREQUENCY = Variable(
    "natural_frequency", "Natural frequency", "f_n", q.FREQUENCY, topic=t.FREQUENCY
)
EXACT_FREQUENCY = Variable(
    "exact_frequency", "Exact, with distributed mass", "f_e", q.FREQUENCY, topic=t.FREQUENCY
)
ANGULAR_FREQUENCY = Variable(
    "angular_frequency", "Angular frequency", "ω", q.ANGULAR_FREQUENCY, topic=t.FREQUENCY
)
PERIOD = Variable("period", "Period", "T", q.TIME, topic=t.FREQUENCY)
CRITICAL_FREQUENCY = Variable(
    "critical_frequency", "Critical frequency", "f_c", q.FREQUENCY, topic=t.FREQUENCY
)
SURGE_FREQUENCY = Variable(
    "surge_frequency", "Surge frequency", "f_s", q.FREQUENCY, topic=t.FREQUENCY
)
HANDBOOK_FREQUENCY = Variable(
    "surge_frequency", "Handbook surge frequency", "f_s", q.FREQUENCY, topic=t.FREQUENCY
)
SURGE_RPM = Variable("surge_rpm", "In cycles a minute", "f_s", q.SPEED, topic=t.FREQUENCY)
SURGE_FREE = Variable(
    "surge_frequency_one_end_free", "With one end free", "f_free", q.FREQUENCY, topic=t.FREQUENCY
)
LOWEST_FREQUENCY = Variable(
    "lowest_frequency", "Lowest natural frequency", "f_1", q.FREQUENCY, topic=t.FREQUENCY
)
FIRST_AXIAL = Variable(
    "first_axial_frequency", "First axial mode", "f_ax", q.FREQUENCY, topic=t.FREQUENCY
)
TARGET_FREQUENCY = Variable("target_frequency", "Target frequency", "f", q.FREQUENCY)
OPERATING_FREQUENCY = Variable(
    "operating_frequency", "Operating frequency", "f_op", q.FREQUENCY, topic=t.FREQUENCY
)
MAX_OPERATING = Variable(
    "max_operating_frequency", "Operating limit", "f_max", q.FREQUENCY, topic=t.FREQUENCY
)
REQUIRED_FREQUENCY = Variable(
    "required_frequency", "Required frequency", "f_req", q.FREQUENCY, topic=t.FREQUENCY
)
SEPARATION = Variable("separation", "Separation", "S")
FREQUENCY_RATIO = Variable("frequency_ratio", "Frequency ratio", "R", topic=t.FREQUENCY)
EXCITATION_RATIO = Variable("excitation_ratio", "Excitation ratio", "r", topic=t.ISOLATION)
TRANSMISSIBILITY = Variable("transmissibility", "Transmissibility", "T_r", topic=t.ISOLATION)
SPEED_MIN = Variable("speed_min", "Lowest speed", "n_min", q.SPEED, topic=t.FREQUENCY)
SPEED_MAX = Variable("speed_max", "Highest speed", "n_max", q.SPEED, topic=t.FREQUENCY)
CYCLES = Variable("cycles_per_revolution", "Cycles per revolution", "z", topic=t.FREQUENCY)
HARMONICS = Variable("harmonics", "Harmonics", "h")

GRAVITY = Variable("gravity", "Gravity", "g", q.ACCELERATION, topic=t.FREQUENCY)
WEIGHT = Variable("weight", "Weight", "W", q.FORCE, topic=t.FREQUENCY)
STATIC_DEFLECTION = Variable("static_deflection", "Sag", "δ", q.LENGTH, topic=t.FREQUENCY)
FELT_SPRING_MASS = Variable(
    "felt_spring_mass", "Springs’ mass at the load", "m_sl", q.MASS, topic=t.FREQUENCY
)
FELT_ACTIVE_MASS = Variable(
    "felt_active_mass", "Active coils’ mass at the load", "m_al", q.MASS, topic=t.FREQUENCY
)
ISOLATION = Variable("isolation", "Isolation", "I", q.PERCENTAGE, topic=t.ISOLATION)
TARGET_ISOLATION = Variable(
    "target_isolation", "Target isolation", "I_t", q.PERCENTAGE, topic=t.FREQUENCY
)
ATTENUATION = Variable("attenuation", "Attenuation term", "a", topic=t.ISOLATION)
DAMPED_ATTENUATION = Variable("damped_attenuation", "Damping term", "b", topic=t.ISOLATION)
REQUIRED_RATIO = Variable(
    "required_ratio", "Excitation ratio for the target", "r_t", topic=t.ISOLATION
)
MOUNT_FREQUENCY = Variable(
    "natural_frequency", "Natural frequency for the target", "f_t", q.FREQUENCY, topic=t.ISOLATION
)
MIN_OPERATING = Variable(
    "min_operating_frequency", "Target is reached from", "f_min", q.FREQUENCY, topic=t.ISOLATION
)
REQUIRED_SYSTEM_RATE = Variable(
    "required_system_rate", "System rate for the target", "K_t", q.RATE, topic=t.ISOLATION
)
REQUIRED_RATE = Variable(
    "required_rate", "Spring rate for the target", "k_t", q.RATE, topic=t.ISOLATION
)
REQUIRED_SAG = Variable(
    "required_deflection", "Sag for the target", "δ_t", q.LENGTH, topic=t.ISOLATION
)

# Stress, fatigue and buckling

WAHL_FACTOR = Variable("wahl_factor", "Wahl factor", "K", topic=t.STRENGTH)
STRESS_FACTOR = Variable("stress_factor", "Stress correction factor", "K", topic=t.STRENGTH)
STRESS = Variable("stress", "Shear stress", "τ", q.STRESS, topic=t.STRENGTH)
STRESS_SOLID = Variable("stress_solid", "Stress at solid", "τ_s", q.STRESS, topic=t.STRENGTH)
FORCE_ALLOWABLE = Variable(
    "force_allowable", "Force at the allowable stress", "F_all", q.FORCE, topic=t.STRENGTH
)
MAX_FORCE = Variable("max_force", "Largest force", "F_max", q.FORCE, topic=t.STRENGTH)
SAFE_FORCE = Variable("safe_force", "Safe force", "F_safe", q.FORCE, topic=t.STRENGTH)
RATED_FORCE = Variable("rated_force", "European makers’ rating", "F_n", q.FORCE, t.STRENGTH)
PLAIN_STRESS = Variable("plain_stress", "Stress without correction", "τ_0", q.STRESS, t.STRENGTH)
PLAIN_STRESS_SOLID = Variable(
    "plain_stress_solid", "Stress at solid without correction", "τ_s,0", q.STRESS, t.STRENGTH
)
SAFETY_FACTOR = Variable("safety_factor", "Safety factor", "n", topic=t.STRENGTH)
STATIC_SAFETY = Variable("static_safety", "Static safety", "n_s", topic=t.STRENGTH)
ALLOWABLE_STRESS = Variable(
    "allowable_stress", "Allowable stress", "τ_all", q.STRESS, topic=t.STRENGTH
)
SOLID_SAFETY = Variable("static_safety", "Static safety at solid", "n_s", topic=t.STRENGTH)
SET_FACTOR = Variable(
    "direct_shear_factor", "Stress factor with the set removed", "K_s", topic=t.STRENGTH
)
SET_STRESS = Variable(
    "set_stress", "Stress with the set removed", "τ_set", q.STRESS, topic=t.STRENGTH
)
SET_STRESS_SOLID = Variable(
    "set_stress_solid",
    "Stress at solid with the set removed",
    "τ_s,set",
    q.STRESS,
    topic=t.STRENGTH,
)

STRESS_AMPLITUDE = Variable(
    "stress_amplitude", "Stress amplitude", "τ_a", q.STRESS, topic=t.FATIGUE
)
MEAN_STRESS = Variable("mean_stress", "Mean stress", "τ_m", q.STRESS, topic=t.FATIGUE)
ENDURANCE_AMPLITUDE = Variable(
    "endurance_amplitude", "Endurance amplitude", "S_sa", q.STRESS, topic=t.STRENGTH
)
ENDURANCE_MEAN = Variable(
    "endurance_mean", "Endurance mean stress", "S_sm", q.STRESS, topic=t.STRENGTH
)
ULTIMATE_SHEAR = Variable(
    "ultimate_shear", "Ultimate shear strength", "S_su", q.STRESS, topic=t.FATIGUE
)
ENDURANCE_LIMIT = Variable("endurance_limit", "Endurance limit", "S_se", q.STRESS, topic=t.FATIGUE)
FATIGUE_SAFETY = Variable("fatigue_safety", "Fatigue safety", "n_f", topic=t.FATIGUE)
FATIGUE_LIFE = Variable(
    "fatigue_life", "Life in cycles, middle estimate", "N", q.LIFE, topic=t.STRENGTH
)
DESIGN_LIFE = Variable("design_life", "Life in cycles", "N", q.LIFE, topic=t.STRENGTH)


class Place(NamedTuple):
    """The variables of the fatigue at one place on a spring."""

    share: Variable
    pulsating: Variable
    amplitude: Variable
    mean: Variable
    endurance: Variable
    safety: Variable

    @classmethod
    def called(cls, place: str, stress: str, mark: str) -> "Place":
        """`stress` is the letter for its kind of stress, and `mark` ends each subscript."""
        kinds = (
            ("fatigue_share", "Fatigue share", "s_N", q.SHARE),
            ("pulsating_amplitude", "Amplitude borne from zero", "S_h", q.STRESS),
            ("stress_amplitude", "Stress amplitude", f"{stress}_a", q.STRESS),
            ("mean_stress", "Mean stress", f"{stress}_m", q.STRESS),
            ("endurance_limit", "Endurance limit", "S_e", q.STRESS),
            ("fatigue_safety", "Fatigue safety", "n_f", q.NUMBER),
        )
        return cls._make(
            Variable(name, f"{label} in {place}", symbol + mark, quantity, t.FATIGUE)
            for name, label, symbol, quantity in kinds
        )


IN_COILS = Place(
    Variable("fatigue_share", "Fatigue share", "s_N", q.SHARE, t.FATIGUE),
    Variable("pulsating_amplitude", "Amplitude borne from zero", "S_h", q.STRESS, t.FATIGUE),
    STRESS_AMPLITUDE,
    MEAN_STRESS,
    ENDURANCE_LIMIT,
    FATIGUE_SAFETY,
)

SEATING = Variable("seating", "Seating coefficient", "α", topic=t.STRENGTH)
STABLE_LENGTH = Variable(
    "stable_free_length", "Stable free length", "L_st", q.LENGTH, topic=t.BUCKLING
)
BUCKLING_COEFFICIENT = Variable(
    "buckling_coefficient", "Buckling coefficient", "c_b", topic=t.BUCKLING
)
BUCKLING_DEFLECTION = Variable(
    "buckling_deflection", "Buckling deflection", "x_b", q.LENGTH, topic=t.BUCKLING
)

# Bending

BENDING_SHARE = Variable(
    "bending_share", "Allowable share in bending", "s", q.SHARE, topic=t.SPRING
)
ALLOWABLE_BENDING = Variable(
    "allowable_stress", "Allowable stress", "σ_all", q.STRESS, topic=t.STRENGTH
)

# Close-wound bodies, and hooks

BODY_COILS = Variable("body_coils", "Body coils", "N_b", q.TURNS, topic=t.SPRING, counts="coil")
BODY_LENGTH = Variable("body_length", "Body length", "L_b", q.LENGTH, topic=t.SPRING)
HOOK_RADIUS = Variable("hook_radius", "Hook radius", "r_1", q.LENGTH, topic=t.SPRING)
BEND_RADIUS = Variable("bend_radius", "Bend radius", "r_2", q.LENGTH, topic=t.SPRING)
HOOK_INDEX = Variable("hook_index", "Index of the hook", "C_1", topic=t.STRENGTH)
BEND_INDEX = Variable("bend_index", "Index of the bend", "C_2", topic=t.STRENGTH)
HOOK_FACTOR = Variable("hook_factor", "Curvature factor of the hook", "K_A", topic=t.STRENGTH)
BEND_FACTOR = Variable("bend_factor", "Curvature factor of the bend", "K_B", topic=t.STRENGTH)
HOOK_DIAMETER = Variable("hook_diameter", "Diameter of the hook", "D_h", q.LENGTH, topic=t.STRENGTH)
HOOK_BENDING_SHARE = Variable(
    "hook_bending_share", "Allowable share in the hook", "s_A", q.SHARE, topic=t.SPRING
)
HOOK_TORSION_SHARE = Variable(
    "hook_torsion_share", "Allowable share in the bend", "s_B", q.SHARE, topic=t.SPRING
)
HOOK_BENDING_LIMIT = Variable(
    "hook_bending_limit", "Allowable stress in the hook", "σ_A,all", q.STRESS, topic=t.STRENGTH
)
HOOK_TORSION_LIMIT = Variable(
    "hook_torsion_limit", "Allowable stress in the bend", "τ_B,all", q.STRESS, topic=t.STRENGTH
)
