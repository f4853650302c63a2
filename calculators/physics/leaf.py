"""Leaf springs of length L, width b and thickness t: small deflections, no friction.

A span loaded at its centre acts as two cantilevers of half its length.
"""


def leaf_number(nf: float, ng: float) -> float:
    """N = 3 nf + 2 ng, for nf full-length and ng graduated leaves."""
    return 3 * nf + 2 * ng


def cantilever_rate(E: float, b: float, t: float, N: float, L: float) -> float:
    """For one leaf (N = 3) this is the beam's 3EI/L³.

    >>> round(cantilever_rate(206e9, 0.05, 0.008, 3, 1), 1)
    1318.4
    """
    return E * b * t**3 * N / (12 * L**3)


def centre_loaded_rate(E: float, b: float, t: float, N: float, L: float) -> float:
    return 2 * cantilever_rate(E, b, t, N, L / 2)


def stress_coefficient(nf: float) -> float:
    """Full-length leaves carry half as much stress again as graduated ones."""
    return 18 if nf else 12


def cantilever_stress(c: float, F: float, L: float, b: float, t: float, N: float) -> float:
    """The largest bending stress, with c from `stress_coefficient`."""
    return c * F * L / (b * t**2 * N)


def centre_loaded_stress(c: float, F: float, L: float, b: float, t: float, N: float) -> float:
    return cantilever_stress(c, F / 2, L / 2, b, t, N)


def cantilever_force(stress: float, c: float, L: float, b: float, t: float, N: float) -> float:
    """The inverse of `cantilever_stress`."""
    return stress * b * t**2 * N / (c * L)


def centre_loaded_force(stress: float, c: float, L: float, b: float, t: float, N: float) -> float:
    return 2 * cantilever_force(stress, c, L / 2, b, t, N)
