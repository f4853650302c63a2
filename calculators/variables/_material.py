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
