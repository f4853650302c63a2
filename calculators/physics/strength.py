"""Static and fatigue strength of spring wire.

d is the wire diameter in m. Stresses and strengths are in Pa: Sut is the tensile strength, Ssu the
ultimate shear strength, and Sse the endurance limit in shear at a mean stress of zero.
"""

from collections.abc import Iterable
from typing import TypeVar

from calculators.physics.arithmetic import at_least

REFERENCE_DIAMETER = 1e-3
BEYOND_ANY_SHEAR = 2000e6
BEYOND_ANY_BENDING = BEYOND_ANY_SHEAR * 3**0.5
"""No spring material bears more, so such a stress fails even without strength data."""
FATIGUE_WIRE_LIMIT = 10e-3
"""Zimmerli's data covers steel wire thinner than this."""

Band = TypeVar("Band", bound=tuple[float, float, float, float])
"""The least and greatest diameter, then A and m."""


def tensile_strength(A: float, m: float, d: float, d1: float = REFERENCE_DIAMETER) -> float:
    """Sut = A / (d / 1 mm)^m, within the band that A and m were fitted to.

    Each preset names the source of its A and m.

    Example: 2211/2^0.145 = 2211/1.1057 = 2000 MPa:

    >>> round(tensile_strength(2211e6, 0.145, 0.002) / 1e6)
    2000
    """
    strength: float = A / (d / d1) ** m
    return strength


def band_for(bands: Iterable[Band], d: float) -> Band | None:
    """The band that covers a wire, if any; where two meet, the weaker."""

    def covers(band: Band) -> bool:
        thinnest, thickest, _, _ = band
        return at_least(d, thinnest) and at_least(thickest, d)

    def strength(band: Band) -> float:
        _, _, A, m = band
        return tensile_strength(A, m, d)

    return min(filter(covers, bands), key=strength, default=None)


def endurance_point(shot_peened: bool) -> tuple[float, float]:
    """The stress amplitude and mean stress that steel wire bears for unlimited life.

    Source: Zimmerli, as in Shigley, chapter 10.
    """
    if shot_peened:
        return 398e6, 534e6
    return 241e6, 379e6


def fatigue_data_covers(d: float) -> bool:
    return not at_least(d, FATIGUE_WIRE_LIMIT)


def ultimate_shear_strength(Sut: float) -> float:
    """Ssu = 0.67 Sut.

    Source: Shigley, chapter 10.

    Example: 0.67 × 2000 = 1340 MPa:

    >>> round(ultimate_shear_strength(2000e6) / 1e6)
    1340
    """
    return 0.67 * Sut


def goodman_applies(Sut: float, shot_peened: bool) -> bool:
    """Goodman's line needs an ultimate strength beyond the endurance point's mean stress."""
    _, mean_stress = endurance_point(shot_peened)
    return ultimate_shear_strength(Sut) > mean_stress


def endurance_limit(Ssa: float, Ssm: float, Ssu: float) -> float:
    """Sse = Ssa/(1 − Ssm/Ssu): where Goodman's line through a point meets zero mean stress.

    Ssa and Ssm are that point's amplitude and mean stress.

    Source: Shigley, chapter 10.

    Example: 240/(1 − 400/1200) = 360 MPa:

    >>> round(endurance_limit(240e6, 400e6, 1200e6) / 1e6)
    360
    """
    return Ssa / (1 - Ssm / Ssu)


def amplitude(high: float, low: float) -> float:
    """Half the range of a cycle.

    Example: (600 − 200)/2 = 200:

    >>> amplitude(600, 200)
    200.0
    """
    return (high - low) / 2


def mean(high: float, low: float) -> float:
    """The middle of a cycle.

    Example: (600 + 200)/2 = 400:

    >>> mean(600, 200)
    400.0
    """
    return (high + low) / 2


def fatigue_safety(tau_a: float, Sse: float, tau_m: float, Ssu: float) -> float:
    """How far both stresses could grow together before they reach Goodman's line.

    tau_a is the stress amplitude, and tau_m the mean stress.

    Source: Shigley, chapter 10. The spring of his example 10-4 works at 273 ± 205 MPa, has
    Sut = 1959 MPa, and gets 1.23:

    >>> Ssu = ultimate_shear_strength(1959e6)
    >>> Sse = endurance_limit(*endurance_point(shot_peened=False), Ssu)
    >>> round(fatigue_safety(205e6, Sse, 273e6, Ssu), 2)
    1.23
    """
    return 1 / (tau_a / Sse + tau_m / Ssu)
