"""The values of a disc spring, with the symbols of EN 16984."""

from calculators.units import quantities as q
from calculators.variables import Variable
from calculators.variables import _topics as t

_FLAT = "Pressed flat"

OUTER = Variable("outer_diameter", "Outer diameter", "D_e", q.LENGTH)
INNER = Variable("inner_diameter", "Inner diameter", "D_i", q.LENGTH)
THICKNESS = Variable("thickness", "Thickness", "t", q.LENGTH)
REDUCED = Variable("reduced_thickness", "Reduced thickness", "t_r", q.LENGTH)
HEIGHT = Variable("free_height", "Free height", "l_0", q.LENGTH)
PARALLEL = Variable("discs_parallel", "Discs nested in a pack", "n")
SERIES = Variable("discs_series", "Packs in series", "i")
DISC_FRICTION = Variable("disc_friction", "Friction between discs", "w_M", q.SHARE)
EDGE_FRICTION = Variable("edge_friction", "Friction at the edges", "w_R", q.SHARE)

POISSON = Variable("poisson", "Poisson’s ratio", "ν")
RATIO = Variable("diameter_ratio", "Ratio of the diameters", "q", topic=t.SPRING)
LOGARITHM = Variable("logarithm", "Its logarithm", "λ")
K1, K2, K3, K4 = (Variable(f"k{n}", f"Shape factor {n}", f"K_{n}") for n in (1, 2, 3, 4))
C1, C2 = (Variable(f"c{n}", f"Term {n} for the flats", f"C_{n}") for n in (1, 2))
THINNING = Variable("thinning", "Reduced over full thickness", "r")
TALLNESS = Variable("tallness", "Free height over thickness", "l")
CONE = Variable("cone_height", "Travel of one disc to flat", "h_0", q.LENGTH)
RELATIVE_HEIGHT = Variable("relative_height", "Cone height over thickness", "a")
FORCE_SCALE = Variable("force_scale", "Scale of the force", "P", q.FORCE)
FREE_LENGTH = Variable("free_length", "Free length", "L_0", q.LENGTH)

TRAVEL = Variable("deflection_flat", "Deflection when flat", "s_c", q.LENGTH, _FLAT)
FORCE_FLAT = Variable("force_flat", "Force when flat", "F_c", q.FORCE)
STRESS_FLAT = Variable("stress_flat", "Stress at OM when flat", "σ_OM", q.STRESS)

RELATIVE = Variable("relative_deflection", "One disc’s deflection over thickness", "x")
MIDDLE = Variable("middle_height", "Mean cone height over thickness", "u")
STRESS_SCALE = Variable("stress_scale", "Scale of the stresses", "S", q.STRESS)
FORCES, DEFLECTIONS, LENGTHS, RATES, AT_I, AT_II, AT_III = (
    tuple(
        Variable(f"{name}_{n}", label.format(n), symbol.format(n), quantity, f"Point {n}")
        for n in (1, 2)
    )
    for name, label, symbol, quantity in (
        ("force", "Force {}", "F_{}", q.FORCE),
        ("deflection", "Deflection {}", "s_{}", q.LENGTH),
        ("length", "Length {}", "L_{}", q.LENGTH),
        ("rate", "Rate {}", "k_{}", q.RATE),
        ("stress_i", "Stress at I, point {}", "σ_I", q.STRESS),
        ("stress_ii", "Stress at II, point {}", "σ_II", q.STRESS),
        ("stress_iii", "Stress at III, point {}", "σ_III", q.STRESS),
    )
)
RELATIVES = tuple(
    Variable(RELATIVE.name, RELATIVE.label, RELATIVE.symbol, topic=f"Point {n}") for n in (1, 2)
)

_WORK = "Energy and friction"
ENERGY = Variable("energy", "Stored energy", "W", q.ENERGY, _WORK)
FRICTION = Variable("friction", "Friction, all told", "w", q.SHARE)
LOADING = Variable("loading_force", "Force while loading", "F_up", q.FORCE)
UNLOADING = Variable("unloading_force", "Force while unloading", "F_down", q.FORCE)
