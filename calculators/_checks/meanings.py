"""What each shared check means for the spring, in a headline's words. The weightiest come first.

A calculator's own checks are in its `meanings`.
"""

from calculators.report import Meaning

STRENGTH = Meaning(
    "strong enough", "it works, but without the usual margin", "it is not strong enough"
)
SHARED = {
    "static_strength": STRENGTH,
    "fatigue": Meaning("made to last", "it may crack in time", "it will not last long enough"),
    "separation": Meaning("clear of resonance", fails="it runs too near its resonance"),
    "clearance": Meaning(
        "clear of solid", "it comes close to solid", "it has too little room before solid"
    ),
    "buckling": Meaning("safe from buckling", "it may buckle", "it buckles"),
    "lowest_mode": Meaning("clear of resonance", "a lower mode may resonate"),
    "stress_at_solid": Meaning("safe to press solid", "it would shorten if pressed solid"),
    "temperature": Meaning(
        "fit for the heat", "the figures ignore the temperature", "it is too hot for this material"
    ),
    "spring_index": Meaning("easy to make", "it is hard to make", "makers cannot wind it"),
    "end_coils": Meaning("", "the coil count may be wrong"),
    "motion_ratio": Meaning("", "the motion ratio may be upside down"),
}
