"""A spring under a cam or a crank."""

from calculators.units import quantities as q
from calculators.variables import Variable

MEASURED_FREQUENCY = Variable("measured_frequency", "Known surge frequency", "f_s", q.FREQUENCY)
INSTALLED_LENGTH = Variable("installed_length", "Installed length", "L_1", q.LENGTH)
MOVING_MASS = Variable("moving_mass", "Moving mass", "M", q.MASS)
LIFT = Variable("lift", "Lift", "y", q.LENGTH)
DURATION = Variable("duration", "Duration", "β", q.ANGLE)
ROCKER_RATIO = Variable("rocker_ratio", "Rocker ratio", "R")
LASH = Variable("lash", "Lash", "c", q.LENGTH)
TABLE_OFFSET = Variable("table_offset", "Reading at zero lift", "y_0", q.LENGTH)
TABLE_PEAK = Variable("table_peak", "Peak lift of the table", "y_max", q.LENGTH)
ANGLE_COLUMN = Variable("angle_column", "Angle column", "i")
LIFT_COLUMN = Variable("lift_column", "Lift column", "j")
SPEED = Variable("speed", "Running speed", "n", q.SPEED)

STATIC_PEAK = Variable("static_force_max", "Static force at full lift", "F_st", q.FORCE)
SEAT_MAX = Variable("seat_force_max", "Largest seat force", "F_seat", q.FORCE)
SEAT_MIN = Variable("seat_force_min", "Least seat force", "F_seat", q.FORCE)
RETAINER_MAX = Variable("retainer_force_max", "Largest retainer force", "F_ret", q.FORCE)
RETAINER_MIN = Variable("retainer_force_min", "Least retainer force", "F_ret", q.FORCE)
PEAK_FORCE = Variable("peak_force", "Peak force at the running speed", "F_max", q.FORCE)
CONTACT_MIN = Variable("contact_force_min", "Least contact force", "F_c", q.FORCE)
RESIDUAL_SURGE = Variable("residual_surge", "Residual surge", "F_res", q.FORCE)
DYNAMIC_RATIO = Variable("dynamic_ratio", "Dynamic ratio", "r_d")
PEAK_STRESS = Variable("peak_stress", "Peak stress, running", "τ_max", q.STRESS)

FLOAT_SPEED = Variable("float_speed_rpm", "Float speed", "n_f", q.SPEED)
RIGID_FLOAT_SPEED = Variable("float_speed_rpm", "Float speed, without surge", "n_f", q.SPEED)
FLOATS_ALREADY = Variable("float_speed_rpm", "Floats already at", "n_f", q.SPEED)
FLOAT_LOW = Variable("float_speed_low_rpm", "Float speed, at the least", "n_f", q.SPEED)
FLOAT_HIGH = Variable("float_speed_high_rpm", "Float speed, at the most", "n_f", q.SPEED)
CLASH_SPEED = Variable("clash_speed_rpm", "Clash speed", "n_c", q.SPEED)
CLASHES_ALREADY = Variable("clash_speed_rpm", "Clashes already at", "n_c", q.SPEED)
RANGE_CONTACT = Variable("range_contact", "Least contact force at any speed", "F_c,min", q.FORCE)
REQUIRED_PRELOAD = Variable("required_preload", "Preload for the top speed", "P_req", q.FORCE)
RANGE_FORCE = Variable("range_force", "Peak force at any speed", "F_top", q.FORCE)
RANGE_STRESS = Variable("range_stress", "Peak stress at any speed", "τ_top", q.STRESS)
FATIGUE_FORCES, FATIGUE_STRESSES = (
    tuple(
        Variable(f"{end}_{name}", f"{end.title()} {name} for fatigue", f"{symbol}_{end}", quantity)
        for end in ("low", "high")
    )
    for name, symbol, quantity in (("force", "F", q.FORCE), ("stress", "τ", q.STRESS))
)
