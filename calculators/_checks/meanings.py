"""What each shared check means for the spring, in a headline's words. The weightiest come first.

A calculator's own checks are in its `meanings`.
"""

from calculators.report import Meaning

_LOAD = "force_2 length_2 moment_2 angle_2"
_COILS = "active_coils total_coils body_coils"
_RESONANCE = f"operating_frequency attached_mass rate {_COILS} wire_diameter"

STRENGTH = Meaning(
    "strong enough",
    "it works, but without the usual margin",
    "it is not strong enough",
    cures=f"{_LOAD} lift wire_diameter coil_diameter",
    measures="static_safety",
)
SMALL = Meaning(
    "within the formula’s range", "it bends too far for the formula", measures="deflection"
)
ISOLATION = Meaning(
    "isolates the vibration",
    "it isolates, but less than is usual",
    "it does not isolate enough",
    cures="rate static_deflection attached_mass active_coils operating_frequency",
    measures="isolation transmissibility",
)
MOUNT_SURGE = Meaning(
    "clear of its coils’ surge",
    "its own coils may resonate",
    cures="operating_frequency wire_diameter coil_diameter active_coils total_coils",
    measures="surge_frequency",
)
SHARED = {
    "static_strength": STRENGTH,
    "fatigue": Meaning(
        "made to last",
        "it may crack in time",
        "it will not last long enough",
        cures=STRENGTH.cures,
        measures="fatigue_safety",
    ),
    "separation": Meaning(
        "clear of resonance",
        "it runs nearer its resonance than is usual",
        "it runs too near its resonance",
        cures=_RESONANCE,
        measures="frequency_ratio",
    ),
    "clearance": Meaning(
        "clear of solid",
        "it comes close to solid",
        "it has too little room before solid",
        cures=f"{_LOAD} free_length {_COILS}",
        measures="length_2 deflection_2",
    ),
    "buckling": Meaning(
        "safe from buckling",
        "it may buckle",
        "it buckles",
        cures="free_length coil_diameter preload",
        measures="buckling_deflection deflection_2",
    ),
    "lowest_mode": Meaning(
        "clear of resonance",
        "a lower mode may resonate",
        cures="operating_frequency coil_diameter",
        measures="lowest_frequency",
    ),
    "stress_at_solid": Meaning(
        "safe to press solid",
        "it would shorten if pressed solid",
        cures=f"free_length {_COILS} coil_diameter",
        measures="stress_solid",
    ),
    "temperature": Meaning(
        "fit for the heat",
        "the figures ignore the temperature",
        "it is too hot for this material",
        cures="temperature",
    ),
    "spring_index": Meaning(
        "easy to make",
        "it is hard to make",
        "most makers cannot wind it",
        cures="coil_diameter wire_diameter",
        measures="spring_index",
    ),
    "end_coils": Meaning("", "the coil count may be wrong", cures=""),
    "cutting": Meaning("", "a cut cannot make it softer", cures="new_rate new_active_coils"),
    "motion_ratio": Meaning("", "the motion ratio may be upside down", cures=""),
}
