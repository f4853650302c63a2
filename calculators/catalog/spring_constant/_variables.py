"""Leaf springs, and the body of an extension spring."""

from calculators.units import quantities as q
from calculators.variables import Variable
from calculators.variables import _topics as t

LENGTH = Variable("length", "Length", "L", q.LENGTH)
WIDTH = Variable("width", "Width", "b", q.LENGTH)
THICKNESS = Variable("thickness", "Thickness", "t", q.LENGTH)
FULL_LEAVES = Variable("full_leaves", "Full-length leaves", "n_f")
GRADUATED_LEAVES = Variable("graduated_leaves", "Graduated leaves", "n_g")
LEAF_NUMBER = Variable("leaf_number", "Weighted number of leaves", "N", topic=t.SPRING)
LEAF_COEFFICIENT = Variable("stress_coefficient", "Stress coefficient", "c", topic=t.STRENGTH)
BENDING_STRESS = Variable("stress", "Bending stress", "σ", q.STRESS, topic=t.STRENGTH)

BODY_STRESS = Variable("stress", "Shear stress in the body", "τ", q.STRESS, topic=t.STRENGTH)
BODY_MAX_FORCE = Variable(
    "max_force", "Largest force of the body", "F_max", q.FORCE, topic=t.STRENGTH
)
BODY_SAFE_FORCE = Variable(
    "safe_force", "Safe force of the body", "F_safe", q.FORCE, topic=t.STRENGTH
)
HOOK_MAX_FORCE = Variable(
    "hook_max_force", "Largest force on usual hooks", "F_hook", q.FORCE, topic=t.STRENGTH
)
