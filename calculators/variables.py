"""Every value that a calculator takes, derives or reports: its name, label, symbol and quantity."""

from calculators.units import quantities as q
from calculators.units.quantities import Quantity


class Known(float):
    """An SI value that remembers which variable it is, so that the working can name it."""

    __slots__ = ()
    variable: "Variable"


class Variable:
    """Its name is permanent in links, JSON and `data-result`. In a symbol, _ starts a subscript."""

    def __init__(self, name: str, label: str, symbol: str, quantity: Quantity = q.NUMBER) -> None:
        self.name, self.label, self.symbol, self.quantity = name, label, symbol, quantity
        # With a class for each variable, making a value costs no more than making a float.
        self.known: type[Known] = type(name, (Known,), {"__slots__": (), "variable": self})

    def __call__(self, value: float) -> Known:
        return self.known(value)


# Geometry
WIRE_DIAMETER = Variable("wire_diameter", "Wire diameter", "d", q.LENGTH)
COIL_DIAMETER = Variable("coil_diameter", "Coil diameter", "D", q.LENGTH)
MEAN_DIAMETER = Variable("mean_diameter", "Mean diameter", "D", q.LENGTH)
OUTER_DIAMETER = Variable("outer_diameter", "Outer diameter", "D_o", q.LENGTH)
INNER_DIAMETER = Variable("inner_diameter", "Inner diameter (bore)", "D_i", q.LENGTH)
OUTER_SOLID = Variable("outer_diameter_solid", "Outer diameter at solid", "D_os", q.LENGTH)
ACTIVE_COILS = Variable("active_coils", "Active coils", "N_a", q.TURNS)
INACTIVE_COILS = Variable("inactive_coils", "Inactive coils", "N_e", q.TURNS)
TOTAL_COILS = Variable("total_coils", "Total coils", "N_t", q.TURNS)
SPRING_INDEX = Variable("spring_index", "Spring index", "C")
FREE_LENGTH = Variable("free_length", "Free length", "L_0", q.LENGTH)
SOLID_LENGTH = Variable("solid_length", "Solid length", "L_s", q.LENGTH)
PITCH = Variable("pitch", "Pitch", "p", q.LENGTH)
HEIGHT = Variable("active_height", "Height of the active coils", "H", q.LENGTH)
WIRE_LENGTH = Variable("wire_length", "Wire length", "ℓ", q.LENGTH)
LENGTH = Variable("length", "Length", "L", q.LENGTH)
WIDTH = Variable("width", "Width", "b", q.LENGTH)
THICKNESS = Variable("thickness", "Thickness", "t", q.LENGTH)
FULL_LEAVES = Variable("full_leaves", "Full-length leaves", "n_f")
GRADUATED_LEAVES = Variable("graduated_leaves", "Graduated leaves", "n_g")
LEAF_NUMBER = Variable("leaf_number", "Weighted number of leaves", "N")
LEAF_COEFFICIENT = Variable("stress_coefficient", "Stress coefficient", "c")

# Material
SHEAR_MODULUS = Variable("shear_modulus", "Shear modulus", "G", q.MODULUS)
YOUNGS_MODULUS = Variable("youngs_modulus", "Young’s modulus", "E", q.MODULUS)
DENSITY = Variable("density", "Density", "ρ", q.DENSITY)
TENSILE_STRENGTH = Variable("tensile_strength", "Tensile strength", "S_ut", q.STRESS)
BAND_COEFFICIENT = Variable("coefficient", "Strength of 1 mm wire", "A", q.STRESS)
BAND_EXPONENT = Variable("exponent", "Strength exponent", "m")
REFERENCE_DIAMETER = Variable("reference_diameter", "Reference diameter", "d_1", q.LENGTH)
ALLOWABLE_SHARE = Variable("allowable_share", "Allowable share", "s", q.SHARE)
BENDING_SHARE = Variable("bending_share", "Allowable share in bending", "s", q.SHARE)
ALLOWABLE_STRESS = Variable("allowable_stress", "Allowable stress", "τ_all", q.STRESS)
ALLOWABLE_BENDING = Variable("allowable_stress", "Allowable stress", "σ_all", q.STRESS)

# Loads
RATE = Variable("rate", "Spring rate", "k", q.RATE)
FORCE = Variable("force", "Force", "F", q.FORCE)
PRELOAD = Variable("preload", "Preload", "P", q.FORCE)
INITIAL_TENSION = Variable("initial_tension", "Initial tension", "F_i", q.FORCE)
DEFLECTION = Variable("deflection", "Deflection", "x", q.LENGTH)
ENERGY = Variable("energy", "Stored energy", "U", q.ENERGY)
WAHL_FACTOR = Variable("wahl_factor", "Wahl factor", "K")
STRESS_FACTOR = Variable("stress_factor", "Stress correction factor", "K")
STRESS = Variable("stress", "Shear stress", "τ", q.STRESS)
BENDING_STRESS = Variable("stress", "Bending stress", "σ", q.STRESS)
FORCE_SOLID = Variable("force_solid", "Force at solid", "F_s", q.FORCE)
STRESS_SOLID = Variable("stress_solid", "Stress at solid", "τ_s", q.STRESS)
FORCE_ALLOWABLE = Variable("force_allowable", "Force at the allowable stress", "F_all", q.FORCE)
MAX_FORCE = Variable("max_force", "Largest force", "F_max", q.FORCE)
SAFE_FORCE = Variable("safe_force", "Safe force", "F_safe", q.FORCE)
SAFETY_FACTOR = Variable("safety_factor", "Safety factor", "n")
STATIC_SAFETY = Variable("static_safety", "Static safety", "n_s")
FORCES, LENGTHS, DEFLECTIONS, STRESSES = (
    tuple(Variable(f"{name}_{n}", f"{name.title()} {n}", f"{symbol}_{n}", quantity) for n in (1, 2))
    for name, symbol, quantity in (
        ("force", "F", q.FORCE),
        ("length", "L", q.LENGTH),
        ("deflection", "x", q.LENGTH),
        ("stress", "τ", q.STRESS),
    )
)

# Fatigue and buckling
STRESS_AMPLITUDE = Variable("stress_amplitude", "Stress amplitude", "τ_a", q.STRESS)
MEAN_STRESS = Variable("mean_stress", "Mean stress", "τ_m", q.STRESS)
ENDURANCE_AMPLITUDE = Variable("endurance_amplitude", "Endurance amplitude", "S_sa", q.STRESS)
ENDURANCE_MEAN = Variable("endurance_mean", "Endurance mean stress", "S_sm", q.STRESS)
ULTIMATE_SHEAR = Variable("ultimate_shear", "Ultimate shear strength", "S_su", q.STRESS)
ENDURANCE_LIMIT = Variable("endurance_limit", "Endurance limit", "S_se", q.STRESS)
FATIGUE_SAFETY = Variable("fatigue_safety", "Fatigue safety", "n_f")
SEATING = Variable("seating", "Seating coefficient", "α")
STABLE_LENGTH = Variable("stable_free_length", "Stable free length", "L_st", q.LENGTH)
BUCKLING_COEFFICIENT = Variable("buckling_coefficient", "Buckling coefficient", "c_b")
BUCKLING_DEFLECTION = Variable("buckling_deflection", "Buckling deflection", "x_b", q.LENGTH)

# Masses and frequencies
ATTACHED_MASS = Variable("attached_mass", "Attached mass", "M", q.MASS)
SPRING_MASS = Variable("spring_mass", "Spring mass", "m_s", q.MASS)
ACTIVE_MASS = Variable("active_mass", "Mass of the active coils", "m_a", q.MASS)
EFFECTIVE_MASS = Variable("effective_mass", "Effective mass", "M_e", q.MASS)
MASS_FACTOR = Variable("mass_factor", "Moving share of the spring", "η", q.SHARE)
DAMPING_RATIO = Variable("damping_ratio", "Damping ratio", "ζ", q.SHARE)
WAVE_NUMBER = Variable("wave_number", "Wave number", "β")
NATURAL_FREQUENCY = Variable("natural_frequency", "Natural frequency", "f_n", q.FREQUENCY)
EXACT_FREQUENCY = Variable("exact_frequency", "Exact, with distributed mass", "f_e", q.FREQUENCY)
ANGULAR_FREQUENCY = Variable("angular_frequency", "Angular frequency", "ω", q.ANGULAR_FREQUENCY)
PERIOD = Variable("period", "Period", "T", q.TIME)
CRITICAL_FREQUENCY = Variable("critical_frequency", "Critical frequency", "f_c", q.FREQUENCY)
SURGE_FREQUENCY = Variable("surge_frequency", "Surge frequency", "f_s", q.FREQUENCY)
HANDBOOK_FREQUENCY = Variable("surge_frequency", "Handbook surge frequency", "f_s", q.FREQUENCY)
SURGE_RPM = Variable("surge_rpm", "In cycles a minute", "f_s", q.SPEED)
SURGE_FREE = Variable("surge_frequency_one_end_free", "With one end free", "f_free", q.FREQUENCY)
LOWEST_FREQUENCY = Variable("lowest_frequency", "Lowest natural frequency", "f_1", q.FREQUENCY)
FIRST_AXIAL = Variable("first_axial_frequency", "First axial mode", "f_ax", q.FREQUENCY)
TARGET_FREQUENCY = Variable("target_frequency", "Target frequency", "f", q.FREQUENCY)
OPERATING_FREQUENCY = Variable("operating_frequency", "Operating frequency", "f_op", q.FREQUENCY)
MAX_OPERATING = Variable("max_operating_frequency", "Operating limit", "f_max", q.FREQUENCY)
REQUIRED_FREQUENCY = Variable("required_frequency", "Required frequency", "f_req", q.FREQUENCY)
SEPARATION = Variable("separation", "Separation", "S")
FREQUENCY_RATIO = Variable("frequency_ratio", "Frequency ratio", "R")
EXCITATION_RATIO = Variable("excitation_ratio", "Excitation ratio", "r")
TRANSMISSIBILITY = Variable("transmissibility", "Transmissibility", "T_r")
SPEED_MIN = Variable("speed_min", "Lowest speed", "n_min", q.SPEED)
SPEED_MAX = Variable("speed_max", "Highest speed", "n_max", q.SPEED)
CYCLES = Variable("cycles_per_revolution", "Cycles per revolution", "z")
HARMONICS = Variable("harmonics", "Harmonics", "h")

# Requirements of a design
MAX_OUTER = Variable("max_outer_diameter", "Largest outer diameter", "", q.LENGTH)
MIN_INNER = Variable("min_inner_diameter", "Smallest inner diameter", "", q.LENGTH)
MAX_FREE_LENGTH = Variable("max_free_length", "Longest free length", "", q.LENGTH)
RATE_TOLERANCE = Variable("rate_tolerance", "Rate tolerance", "", q.SHARE)
MIN_INDEX = Variable("min_index", "Lowest spring index", "")
MAX_INDEX = Variable("max_index", "Highest spring index", "")
