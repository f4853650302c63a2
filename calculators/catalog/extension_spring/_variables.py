"""The values that only an extension spring has."""

from calculators.units import quantities as q
from calculators.variables import Place, Variable
from calculators.variables import _topics as t

HOOK_COILS = Variable(
    "hook_coils", "Coils for the hooks", "N_h", q.TURNS, topic=t.SPRING, counts="coil"
)
HOOK_LENGTH = Variable("hook_length", "Hook length", "L_h", q.LENGTH, topic=t.SPRING)
HOOK_REACH = Variable("hook_reach", "Hook length with its wire", "L_h,o", q.LENGTH, t.SPRING)
HOOK_SHARE = Variable("hook_share", "Hook length in bores", "h", topic=t.SPRING)
LOW_RATE = Variable("rate_low", "Rate with shorter hooks", "k_low", q.RATE, t.SPRING)
HIGH_RATE = Variable("rate_high", "Rate with longer hooks", "k_high", q.RATE, t.SPRING)
MOST_COILS = Variable("most_coils", "Active coils with shorter hooks", "N_a,max", q.TURNS, t.SPRING)
FEWEST_COILS = Variable(
    "fewest_coils", "Active coils with longer hooks", "N_a,min", q.TURNS, t.SPRING
)
INITIAL_STRESS = Variable("initial_stress", "Initial stress", "τ_i", q.STRESS, topic=t.TENSION)
HOOK_BENDING_STRESS = Variable(
    "hook_bending_stress", "Bending stress in the hook", "σ_A", q.STRESS, topic=t.STRENGTH
)
HOOK_TORSION_STRESS = Variable(
    "hook_torsion_stress", "Torsion stress in the bend", "τ_B", q.STRESS, topic=t.STRENGTH
)
LEAST_HOOK_BENDING = Variable(
    "least_hook_bending", "Least stress in the hook", "σ_A,min", q.STRESS, topic=t.FATIGUE
)
LEAST_HOOK_TORSION = Variable(
    "least_hook_torsion", "Least stress in the bend", "τ_B,min", q.STRESS, topic=t.FATIGUE
)
BODY_SAFETY = Variable("body_safety", "Safety of the body", "n_body", topic=t.STRENGTH)
HOOK_BENDING_SAFETY = Variable("hook_bending_safety", "Safety of the hook", "n_A", topic=t.STRENGTH)
HOOK_TORSION_SAFETY = Variable("hook_torsion_safety", "Safety of the bend", "n_B", topic=t.STRENGTH)

IN_BODY = Place.called("the body", "τ", "")
IN_HOOK = Place.called("the hook", "σ", "A")
IN_BEND = Place.called("the bend", "τ", "B")
