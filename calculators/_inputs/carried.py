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
"""These belong to the whole arrangement. Where that cannot follow, one spring's forces go."""
STRENGTH = _names(
    "shot_peened set_removed guide design_life fatigue_method rules safety_factor stress_correction"
)
"""Requirements and rules that mean something only for a spring whose dimensions are known."""
_DUTY = STRENGTH | _names(
    "end_condition operating_frequency separation purpose target_isolation damping_ratio "
    "initial_tension"
)
WORKED_OUT = _names(
    "preload speed_min speed_max cycles_per_revolution min_inner_diameter max_free_length max_index"
)
"""These go along only where a calculator puts them in its report's `carried`."""
USE = ARRANGEMENT | LOADS | _DUTY
USE_ALONE = _DUTY | WORKED_OUT | {"spring_type"}
LEFT_BEHIND = WORKED_OUT | _names(
    "units given counted rate deflection spring_index travel spring_type "
    "body_coils length thickness angle leaf_support attached_inertia wire_series solid_length "
    "hook_type moment_1 moment_2 angle_2 arbor_diameter leg_1 leg_2 friction "
    "shim new_rate"
)
"""They mean something else on each page, or a calculator's `takes` works them out."""

IN_THE_SPRING = (COIL - {"free_length"}) | _names(
    "spring_index body_coils rate static_deflection target_frequency sag_share"
)
"""The coil or the rate that arrives holds these."""
ONLY_THE_QUESTION = _names("units solve_for spring_type loading motion purpose wire_series")
"""They say what a page is to show, and nothing of the spring."""

_LARGEST = _names("force force_2 length_2 preload deflection")
_SPEEDS = _names("operating_frequency speed speed_max")
STAND_INS = {
    **dict.fromkeys(("force", "force_2", "length_2", "deflection"), _LARGEST | {"lift"}),
    **dict.fromkeys(("energy", "drop_height", "impact_speed", "moment", "angle"), _LARGEST),
    **dict.fromkeys(("force_1", "length_1"), _names("force_1 stop_deflection lift")),
    **dict.fromkeys(("preload", "installed_length", "stop_deflection"), _names("force_1 preload")),
    **dict.fromkeys(("lift", "travel"), _names("force_2")),
    **dict.fromkeys((*_SPEEDS, "cycles_per_revolution"), _SPEEDS),
}
"""For an input, the others under whose names it may arrive."""
