"""Fatigue from the share of its tensile strength that a wire bears from zero for so many cycles.

Su is the ultimate strength for the kind of stress: `strength.ultimate_shear_strength` in torsion,
and the tensile strength Sut in bending. Goodman's line is in `strength`.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import inf, log10

LIVES = (1e5, 1e6, 1e7)
STATIC_LIFE = 1e4
"""Up to so many cycles count as a static load."""
BENDING_SHARES = (0.51, 0.47, 0.45)
HOOK_TORSION_SHARES = (0.34, 0.30, 0.28)
"""Both from Shigley's table 10-8. Peening does not reach the inside of a hook."""


def share_for(shares: Sequence[float], life: float) -> float:
    """The share for a life, interpolated in log N. Beyond `LIVES` it is the nearest one.

    The presets' shares are ODOP's.

    Halfway from 10⁵ to 10⁶ cycles, (0.36 + 0.33)/2 = 0.345:

    >>> round(share_for((0.36, 0.33, 0.30), 10**5.5), 3)
    0.345
    """
    decades = min(max(log10(life / LIVES[0]), 0), len(LIVES) - 1)
    below = min(int(decades), len(LIVES) - 2)
    return shares[below] + (decades - below) * (shares[below + 1] - shares[below])


def life_for(shares: Sequence[float], share: float) -> float:
    """The inverse of `share_for`. Beyond the data it is 0 or infinite, never extrapolated.

    Example: 0.315 lies halfway from 0.33 to 0.30, so the life is 10^6.5:

    >>> round(life_for((0.36, 0.33, 0.30), 0.315), -3)
    3162000.0
    """
    if share > shares[0]:
        return 0
    for life, (high, low) in zip(LIVES, pairwise(shares), strict=False):
        if share > low:
            return float(life * 10 ** ((high - share) / (high - low)))
    return inf


def pulsating_amplitude(share: float, Sut: float) -> float:
    """A stress that rises from zero has this amplitude, and the same mean.

    Example: 0.3 × 2000/2 = 300 MPa:

    >>> round(pulsating_amplitude(0.3, 2000e6) / 1e6)
    300
    """
    return share * Sut / 2


def equivalent_share(high: float, low: float, Su: float, Sut: float) -> float:
    """The share, from zero, that lies on one Goodman line with this cycle. Needs low < Su.

    The line from 1200 ± 0 through 450 ± 250 MPa reaches 300 ± 300 MPa, and 600/2000 = 0.3:

    >>> round(equivalent_share(700e6, 200e6, 1200e6, 2000e6), 6)
    0.3
    """
    return Su * (high - low) / ((Su - low) * Sut)
