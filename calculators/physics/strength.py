"""Static and fatigue strength of spring wire."""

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

    >>> round(tensile_strength(2211e6, 0.145, 0.002) / 1e6)
    2000
    """
    strength: float = A / (d / d1) ** m
    return strength


def band_for(bands: Iterable[Band], d: float) -> Band | None:
    """The band that covers a wire, if any; where two meet, the weaker."""
    covering = [band for band in bands if at_least(d, band[0]) and at_least(band[1], d)]
    return min(covering, key=lambda band: tensile_strength(band[2], band[3], d), default=None)


def endurance_point(shot_peened: bool) -> tuple[float, float]:
    """Zimmerli's stress amplitude and mean stress for unlimited life."""
    return (398e6, 534e6) if shot_peened else (241e6, 379e6)


def fatigue_data_covers(d: float) -> bool:
    return not at_least(d, FATIGUE_WIRE_LIMIT)


def ultimate_shear_strength(Sut: float) -> float:
    return 0.67 * Sut


def goodman_applies(Sut: float, shot_peened: bool) -> bool:
    """Goodman's line needs an ultimate strength beyond the endurance point's mean stress."""
    return ultimate_shear_strength(Sut) > endurance_point(shot_peened)[1]


def endurance_limit(Ssa: float, Ssm: float, Ssu: float) -> float:
    """Where Goodman's line through the endurance point meets zero mean stress."""
    return Ssa / (1 - Ssm / Ssu)


def amplitude(high: float, low: float) -> float:
    return (high - low) / 2


def mean(high: float, low: float) -> float:
    return (high + low) / 2


def fatigue_safety(tau_a: float, Sse: float, tau_m: float, Ssu: float) -> float:
    """How far both stresses could grow together before they reach Goodman's line."""
    return 1 / (tau_a / Sse + tau_m / Ssu)
