"""The values of a suspension at rest."""

from calculators.units import quantities as q
from calculators.variables import Variable

_FITTED = "As fitted"
_TARGET = "For the target"
_CHANGE = "After the change"

LOAD = Variable("force", "Laden load", "F", q.FORCE, _FITTED)
UNLADEN_LOAD = Variable("unladen_force", "Unladen load", "F_u", q.FORCE, _FITTED)
SAG = Variable("sag", "Laden sag", "s", q.LENGTH, _FITTED)
BARE_SAG = Variable("sag", "Laden sag, with no preload", "s", q.LENGTH, _FITTED)
UNLADEN_SAG = Variable("unladen_sag", "Unladen sag", "s_u", q.LENGTH, _FITTED)
FREE_SAG = Variable("free_sag", "Laden sag, if no stop held it", "s", q.LENGTH, _FITTED)
FREE_UNLADEN_SAG = Variable(
    "free_unladen_sag", "Unladen sag, if no stop held it", "s_u", q.LENGTH, _FITTED
)
SAG_SHARE = Variable("sag_share", "Laden sag, of the travel", "r", q.PERCENTAGE, _FITTED)
PRELOAD = Variable("preload_length", "Preload", "p", q.LENGTH, _FITTED)
PRELOAD_FORCE = Variable("preload_force", "Preload force on each spring", "P", q.FORCE, _FITTED)
SPRUNG_MASS = Variable("attached_mass", "Mass on the springs", "M", q.MASS, _FITTED)
BOUNCE = Variable("natural_frequency", "Bounce frequency", "f_n", q.FREQUENCY, _FITTED)

TARGET = Variable("target_sag", "Target laden sag", "s_t", q.LENGTH, _TARGET)
UNLADEN_TARGET = Variable("target_unladen_sag", "Target unladen sag", "s_ut", q.LENGTH, _TARGET)
TARGET_SHARE = Variable("target_share", "Target, of the travel", "r_t", q.PERCENTAGE)
REQUIRED_SHIM = Variable("required_shim", "Preload to add", "t", q.LENGTH, _TARGET)
LADEN_SHIM = Variable(
    "required_shim", "Preload to add, for the laden sag alone", "t", q.LENGTH, _TARGET
)
RATE_RATIO = Variable("rate_ratio", "Rate needed, against yours", "c", q.PERCENTAGE, _TARGET)
REQUIRED_WHEEL_RATE = Variable("required_system_rate", "Wheel rate needed", "K_t", q.RATE, _TARGET)
REQUIRED_RATE = Variable("required_rate", "Spring rate for both targets", "k_t", q.RATE, _TARGET)
RATE_FOR_ONE = Variable("required_rate", "Spring rate for the target", "k_t", q.RATE, _TARGET)
RATE_INSTEAD = Variable("required_rate", "Or a rate of", "k_t", q.RATE, _TARGET)
REQUIRED_PRELOAD = Variable("required_preload", "Preload with that rate", "p_t", q.LENGTH, _TARGET)

NEW_RATE = Variable("new_rate", "New spring rate", "k_n", q.RATE, _CHANGE)
NEW_WHEEL_RATE = Variable("new_system_rate", "New wheel rate", "K_n", q.RATE, _CHANGE)
COILS_CUT = Variable("coils_cut", "Coils to cut off", "c", q.TURNS, _CHANGE, counts="coil")
COILS_LEFT = Variable("new_active_coils", "Active coils left", "N_n", q.TURNS, _CHANGE)
LOWER_BY = Variable("lower_by", "Lower it by", "h", q.LENGTH)
LOADED_PITCH = Variable("loaded_pitch", "Pitch under load", "p_L", q.LENGTH)
LIFT_BY_SHIM = Variable("lift_by_shim", "Lift from the shim", "h_t", q.LENGTH, _CHANGE)
LIFT_BY_SPRING = Variable("lift_by_spring", "Lift from the spring", "h_k", q.LENGTH, _CHANGE)
LIFT = Variable("lift", "Lift from both", "h", q.LENGTH, _CHANGE)
HEIGHT_CHANGE = Variable("height_change", "Change of height", "h", q.LENGTH, _CHANGE)
NEW_SAG = Variable("new_sag", "New laden sag", "s_n", q.LENGTH, _CHANGE)
