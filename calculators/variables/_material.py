"""What a wire is made of."""

from calculators.units import quantities as q
from calculators.variables._kinds import Variable

SHEAR_MODULUS = Variable("shear_modulus", "Shear modulus", "G", q.MODULUS)
YOUNGS_MODULUS = Variable("youngs_modulus", "Young’s modulus", "E", q.MODULUS)
DENSITY = Variable("density", "Density", "ρ", q.DENSITY)
TENSILE_STRENGTH = Variable("tensile_strength", "Tensile strength", "S_ut", q.STRESS)
BAND_COEFFICIENT = Variable("coefficient", "Strength of 1 mm wire", "A", q.STRESS)
BAND_EXPONENT = Variable("exponent", "Strength exponent", "m")
REFERENCE_DIAMETER = Variable("reference_diameter", "Reference diameter", "d_1", q.LENGTH)
ALLOWABLE_SHARE = Variable("allowable_share", "Allowable share", "s", q.SHARE)
SET_SHARE = Variable("set_share", "Allowable share with the set removed", "s", q.SHARE)
TEMPERATURE = Variable("temperature", "Temperature", "t", q.TEMPERATURE)
MAX_TEMPERATURE = Variable("max_temperature", "Highest temperature", "t_max", q.TEMPERATURE)
MODULUS_SLOPE = Variable("modulus_slope", "Loss of modulus per kelvin", "r", q.SHARE)
TEMPERATURE_RISE = Variable("temperature_rise", "Kelvins above 20 °C", "θ")
WARM_SHEAR_MODULUS = Variable("shear_modulus", "Shear modulus in service", "G_t", q.MODULUS)
WARM_YOUNGS_MODULUS = Variable("youngs_modulus", "Young’s modulus in service", "E_t", q.MODULUS)
