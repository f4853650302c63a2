"""Leaf springs."""

from calculators.units import quantities as q
from calculators.variables._kinds import Variable

LENGTH = Variable("length", "Length", "L", q.LENGTH)
WIDTH = Variable("width", "Width", "b", q.LENGTH)
THICKNESS = Variable("thickness", "Thickness", "t", q.LENGTH)
FULL_LEAVES = Variable("full_leaves", "Full-length leaves", "n_f")
GRADUATED_LEAVES = Variable("graduated_leaves", "Graduated leaves", "n_g")
LEAF_NUMBER = Variable("leaf_number", "Weighted number of leaves", "N")
LEAF_COEFFICIENT = Variable("stress_coefficient", "Stress coefficient", "c")
BENDING_SHARE = Variable("bending_share", "Allowable share in bending", "s", q.SHARE)
ALLOWABLE_BENDING = Variable("allowable_stress", "Allowable stress", "σ_all", q.STRESS)
BENDING_STRESS = Variable("stress", "Bending stress", "σ", q.STRESS)
