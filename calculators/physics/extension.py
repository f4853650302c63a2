"""Extension springs with Nb body coils, and their hooks. After Shigley, section 10-11."""

from math import exp, pi

from calculators.physics import coil

HOOK_LENGTHS = {"full-loop": 1.0, "machine-hook": 0.75, "half-loop": 0.55, "none": 0.0}
"""From the body to the inside of one hook, in bores."""
USUAL_BEND = 2
"""The radius at which a hook leaves the body, in wire diameters."""
_PSI = 6894.757293168361


def body_length(d: float, Nb: float) -> float:
    return coil.solid_length_unground(d, Nb)


def free_length(body: float, hook: float) -> float:
    """Inside the hooks."""
    return body + 2 * hook


def body_coils(L0: float, hook: float, d: float) -> float:
    """The inverse of `free_length` and `body_length`."""
    return (L0 - 2 * hook) / d - 1


def force(Fi: float, k: float, x: float) -> float:
    return Fi + k * x


def preferred_initial_stress(C: float) -> tuple[float, float]:
    """The range that a maker winds most easily. The fit is in psi.

    >>> [round(end / _PSI, -2) for end in preferred_initial_stress(6.086)]
    [14200.0, 21200.0]
    """
    middle, half = 33500 * exp(-0.105 * C), max(1000 * (4 - (C - 3) / 6.5), 0)
    return (middle - half) * _PSI, (middle + half) * _PSI


def curvature_index(r: float, d: float) -> float:
    """A bend's own spring index, for its mean radius r. It must be above 1."""
    return 2 * r / d


def bend_torsion_factor(c: float) -> float:
    return (4 * c - 1) / (4 * c - 4)


def hook_bending_stress(K: float, F: float, D: float, d: float) -> float:
    """Bending and tension inside the hook. D is twice the load's distance from that place."""
    return F * (K * (16 * D / (pi * d**3)) + 4 / (pi * d**2))
