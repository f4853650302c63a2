"""Extension springs and their hooks."""

from calculators.units import quantities as q
from calculators.variables._kinds import Variable
from calculators.variables._strength import Place as _Place

BODY_COILS = Variable("body_coils", "Body coils", "N_b", q.TURNS)
BODY_LENGTH = Variable("body_length", "Body length", "L_b", q.LENGTH)
HOOK_COILS = Variable("hook_coils", "Coils for the hooks", "N_h", q.TURNS)
HOOK_LENGTH = Variable("hook_length", "Hook length", "L_h", q.LENGTH)
HOOK_SHARE = Variable("hook_share", "Hook length in bores", "h")
HOOK_RADIUS = Variable("hook_radius", "Hook radius", "r_1", q.LENGTH)
BEND_RADIUS = Variable("bend_radius", "Bend radius", "r_2", q.LENGTH)
HOOK_INDEX = Variable("hook_index", "Index of the hook", "C_1")
BEND_INDEX = Variable("bend_index", "Index of the bend", "C_2")
HOOK_FACTOR = Variable("hook_factor", "Curvature factor of the hook", "K_A")
BEND_FACTOR = Variable("bend_factor", "Curvature factor of the bend", "K_B")
HOOK_DIAMETER = Variable("hook_diameter", "Diameter of the hook", "D_h", q.LENGTH)
INITIAL_STRESS = Variable("initial_stress", "Initial stress", "τ_i", q.STRESS)

BODY_STRESS = Variable("stress", "Shear stress in the body", "τ", q.STRESS)
BODY_MAX_FORCE = Variable("max_force", "Largest force of the body", "F_max", q.FORCE)
BODY_SAFE_FORCE = Variable("safe_force", "Safe force of the body", "F_safe", q.FORCE)
HOOK_MAX_FORCE = Variable("hook_max_force", "Largest force on usual hooks", "F_hook", q.FORCE)
HOOK_BENDING_STRESS = Variable("hook_bending_stress", "Bending stress in the hook", "σ_A", q.STRESS)
HOOK_TORSION_STRESS = Variable("hook_torsion_stress", "Torsion stress in the bend", "τ_B", q.STRESS)
LEAST_HOOK_BENDING = Variable("least_hook_bending", "Least stress in the hook", "σ_A,min", q.STRESS)
LEAST_HOOK_TORSION = Variable("least_hook_torsion", "Least stress in the bend", "τ_B,min", q.STRESS)
HOOK_BENDING_SHARE = Variable("hook_bending_share", "Allowable share in the hook", "s_A", q.SHARE)
HOOK_TORSION_SHARE = Variable("hook_torsion_share", "Allowable share in the bend", "s_B", q.SHARE)
HOOK_BENDING_LIMIT = Variable(
    "hook_bending_limit", "Allowable stress in the hook", "σ_A,all", q.STRESS
)
HOOK_TORSION_LIMIT = Variable(
    "hook_torsion_limit", "Allowable stress in the bend", "τ_B,all", q.STRESS
)
BODY_SAFETY = Variable("body_safety", "Safety of the body", "n_body")
HOOK_BENDING_SAFETY = Variable("hook_bending_safety", "Safety of the hook", "n_A")
HOOK_TORSION_SAFETY = Variable("hook_torsion_safety", "Safety of the bend", "n_B")

HOOK_STRENGTH = (
    *(HOOK_INDEX, BEND_INDEX, HOOK_FACTOR, BEND_FACTOR, HOOK_DIAMETER),
    *(BODY_STRESS, BODY_MAX_FORCE, BODY_SAFE_FORCE, HOOK_MAX_FORCE),
    *(HOOK_BENDING_STRESS, HOOK_TORSION_STRESS, HOOK_BENDING_LIMIT, HOOK_TORSION_LIMIT),
    *(BODY_SAFETY, HOOK_BENDING_SAFETY, HOOK_TORSION_SAFETY),
)

IN_BODY = _Place.called("the body", "τ", "")
IN_HOOK = _Place.called("the hook", "σ", "A")
IN_BEND = _Place.called("the bend", "τ", "B")
