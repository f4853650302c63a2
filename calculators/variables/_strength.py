"""Stress, fatigue and buckling."""

from typing import NamedTuple

from calculators.units import quantities as q
from calculators.variables._kinds import Variable

WAHL_FACTOR = Variable("wahl_factor", "Wahl factor", "K")
STRESS_FACTOR = Variable("stress_factor", "Stress correction factor", "K")
STRESS = Variable("stress", "Shear stress", "τ", q.STRESS)
STRESS_SOLID = Variable("stress_solid", "Stress at solid", "τ_s", q.STRESS)
FORCE_ALLOWABLE = Variable("force_allowable", "Force at the allowable stress", "F_all", q.FORCE)
MAX_FORCE = Variable("max_force", "Largest force", "F_max", q.FORCE)
SAFE_FORCE = Variable("safe_force", "Safe force", "F_safe", q.FORCE)
SAFETY_FACTOR = Variable("safety_factor", "Safety factor", "n")
STATIC_SAFETY = Variable("static_safety", "Static safety", "n_s")
ALLOWABLE_STRESS = Variable("allowable_stress", "Allowable stress", "τ_all", q.STRESS)
SOLID_SAFETY = Variable("static_safety", "Static safety at solid", "n_s")
SET_FACTOR = Variable("direct_shear_factor", "Stress factor with the set removed", "K_s")
SET_STRESS = Variable("set_stress", "Stress with the set removed", "τ_set", q.STRESS)
SET_STRESS_SOLID = Variable(
    "set_stress_solid", "Stress at solid with the set removed", "τ_s,set", q.STRESS
)

STRESS_AMPLITUDE = Variable("stress_amplitude", "Stress amplitude", "τ_a", q.STRESS)
MEAN_STRESS = Variable("mean_stress", "Mean stress", "τ_m", q.STRESS)
ENDURANCE_AMPLITUDE = Variable("endurance_amplitude", "Endurance amplitude", "S_sa", q.STRESS)
ENDURANCE_MEAN = Variable("endurance_mean", "Endurance mean stress", "S_sm", q.STRESS)
ULTIMATE_SHEAR = Variable("ultimate_shear", "Ultimate shear strength", "S_su", q.STRESS)
ENDURANCE_LIMIT = Variable("endurance_limit", "Endurance limit", "S_se", q.STRESS)
FATIGUE_SAFETY = Variable("fatigue_safety", "Fatigue safety", "n_f")
FATIGUE_LIFE = Variable("fatigue_life", "Estimated life in cycles", "N", q.LIFE)
DESIGN_LIFE = Variable("design_life", "Life in cycles", "N", q.LIFE)


class Place(NamedTuple):
    """The variables of the fatigue at one place on a spring."""

    share: Variable
    pulsating: Variable
    amplitude: Variable
    mean: Variable
    endurance: Variable
    safety: Variable

    @classmethod
    def called(cls, place: str, stress: str, mark: str) -> "Place":
        """`stress` is the letter for its kind of stress, and `mark` ends each subscript."""
        return cls(
            Variable("fatigue_share", f"Fatigue share in {place}", f"s_N{mark}", q.SHARE),
            Variable(
                "pulsating_amplitude",
                f"Amplitude borne from zero in {place}",
                f"S_h{mark}",
                q.STRESS,
            ),
            Variable(
                "stress_amplitude", f"Stress amplitude in {place}", f"{stress}_a{mark}", q.STRESS
            ),
            Variable("mean_stress", f"Mean stress in {place}", f"{stress}_m{mark}", q.STRESS),
            Variable("endurance_limit", f"Endurance limit in {place}", f"S_e{mark}", q.STRESS),
            Variable("fatigue_safety", f"Fatigue safety in {place}", f"n_f{mark}"),
        )


IN_COILS = Place(
    Variable("fatigue_share", "Fatigue share", "s_N", q.SHARE),
    Variable("pulsating_amplitude", "Amplitude borne from zero", "S_h", q.STRESS),
    STRESS_AMPLITUDE,
    MEAN_STRESS,
    ENDURANCE_LIMIT,
    FATIGUE_SAFETY,
)

SEATING = Variable("seating", "Seating coefficient", "α")
STABLE_LENGTH = Variable("stable_free_length", "Stable free length", "L_st", q.LENGTH)
BUCKLING_COEFFICIENT = Variable("buckling_coefficient", "Buckling coefficient", "c_b")
BUCKLING_DEFLECTION = Variable("buckling_deflection", "Buckling deflection", "x_b", q.LENGTH)
