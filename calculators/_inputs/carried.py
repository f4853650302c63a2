"""What “Continue in…” does with each input that several calculators have.

A test fails for a shared input that is in none of these sets.
"""


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


COIL = _names(
    "wire_diameter coil_diameter measured_at active_coils total_coils end_type free_length "
    "material temperature"
)
"""The material's overrides go with these."""
ARRANGEMENT = _names(
    "springs stacked_rate motion_ratio tyre_rate spring_travel wheel_travel spring_angle"
)
LOADS = _names("attached_mass force force_1 length_1 force_2 length_2")
"""These belong to the whole arrangement, and are wrong where that cannot follow."""
_DUTY = _names(
    "end_condition operating_frequency purpose target_isolation damping_ratio shot_peened "
    "set_removed guide design_life fatigue_method initial_tension rules"
)
USE = ARRANGEMENT | LOADS | _DUTY
USE_ALONE = _DUTY | {"spring_type"}
LEFT_BEHIND = _names(
    "units given counted rate deflection spring_index travel spring_type "
    "body_coils preload speed_min speed_max length thickness angle leaf_support attached_inertia "
    "cycles_per_revolution separation safety_factor stress_correction wire_series"
)
"""They mean something else on each page, or a calculator's `takes` works them out."""
