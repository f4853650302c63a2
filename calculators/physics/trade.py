"""What spring makers allow. Stresses are shares of the tensile strength.

A plain stress has no correction factor. docs/formulas.md gives the source of each figure.

D is the mean coil diameter and d the wire diameter, in m. Na is the number of active coils.
"""

FAMILIES = ("cold-drawn", "tempered", "stainless")
"""The wires that these shares hold for."""
RATING = 0.50
"""The plain shear at which catalogues rate a compression spring."""
COMPRESSION = 0.56
"""The plain shear beyond which no rule accepts a compression spring. Source: EN 13906-1."""
EXTENSION = 0.45
"""The same for the body of an extension spring. Source: EN 13906-2."""
HOOK_BENDING = 1.2
"""Ours. With the curvature, it is what a usual loop of index 4 sees at the body's limit."""
HOOK_TORSION = 0.6
"""Ours, found in the same way."""
FATIGUE_SAFETY = 0.9
"""Ours. Makers' dynamic ratings reach down to this on our Goodman line."""
TIGHTEST = 0.25
"""Ours. The wire's tolerance alone can use up this share of the least gap."""
IN_MOTION = 1.5
"""The room that a driven spring needs, in least gaps."""
FEW_COILS = 6
"""Below so many active coils, `rate_with_ends` is worth showing."""


def torsion_limit(family: str) -> float:
    """The plain bending stress of a spring that is wound tighter.

    Source: ODOP's shares for springs that are not stress-relieved.

    >>> torsion_limit("stainless")
    0.8
    """
    return 0.8 if family == "stainless" else 1.0


def least_gap(Na: float, D: float, d: float) -> float:
    """Sa = Na (0.0015 D²/d + 0.1 d), in m: the room that makers leave before solid.

    Source: EN 13906-1.

    Example: 10 × (0.0015 × 400/2 + 0.2) = 5 mm:

    >>> round(least_gap(10, 0.02, 0.002) * 1000, 6)
    5.0
    """
    return Na * (0.0015 * D**2 / d + 0.1 * d)


def rate_with_ends(k: float, Na: float) -> float:
    """Closed end coils flex about as much as 0.35 of an active one.

    docs/formulas.md compares this with measured springs.

    Example: 3350 N/m × 3/3.35 = 3000 N/m:

    >>> round(rate_with_ends(3350, 3), 6)
    3000.0
    """
    return k * Na / (Na + 0.35)


USUAL_GAPS = (0.023, 0.043)
"""The gap between coils times d/D², for four in five stock compression springs. It varies little
because makers choose the gap for the stress at solid."""


def likely_coils(length: float, gap_share: float, D: float, d: float) -> float:
    """The active coils that fill a length, which is the free one less that of the closed ends.

    This estimate is ours, with `gap_share` from `USUAL_GAPS`.

    Example: 80/(2 + 0.03 × 400/2) = 10:

    >>> round(likely_coils(0.080, 0.03, 0.020, 0.002), 6)
    10.0
    """
    return length / (d + gap_share * D**2 / d)
