"""Leaf springs of length L, width b and thickness t, in m: small deflections, no friction.

E is Young's modulus in Pa, and F the force in N. A span loaded at its centre acts as two
cantilevers of half its length. This is beam theory, with the graduated leaves as one triangular
plate.
"""


def leaf_number(nf: float, ng: float) -> float:
    """N = 3 nf + 2 ng, for nf full-length and ng graduated leaves.

    Example: 3 × 2 + 2 × 10 = 26:

    >>> leaf_number(2, 10)
    26
    """
    return 3 * nf + 2 * ng


def cantilever_rate(E: float, b: float, t: float, N: float, L: float) -> float:
    """k = E b t³ N / (12 L³), in N/m. For one leaf (N = 3) this is the beam's 3EI/L³.

    I = 50 × 8³/12 = 2133.3 mm⁴, and 3 × 206 000 × 2133.3/1000³ = 1.3184 N/mm:

    >>> round(cantilever_rate(206e9, 0.05, 0.008, 3, 1), 1)
    1318.4
    """
    return E * b * t**3 * N / (12 * L**3)


def centre_loaded_rate(E: float, b: float, t: float, N: float, L: float) -> float:
    """In N/m, for a span of the length L.

    In Bhandari's example 10.25, 30 kN deflect the spring by 69.68 mm:

    >>> round(30_000 / centre_loaded_rate(207e9, 0.060, 0.012, 26, 1.2), 5)
    0.06968
    """
    return 2 * cantilever_rate(E, b, t, N, L / 2)


def stress_coefficient(nf: float) -> float:
    """Full-length leaves carry half as much stress again as graduated ones."""
    return 18 if nf else 12


def cantilever_stress(c: float, F: float, L: float, b: float, t: float, N: float) -> float:
    """The largest bending stress, with c from `stress_coefficient`.

    One leaf has 6 F L/(b t²) = 6 × 100 × 1000/(50 × 64) = 187.5 MPa:

    >>> round(cantilever_stress(18, 100, 1, 0.05, 0.008, 3) / 1e6, 6)
    187.5
    """
    return c * F * L / (b * t**2 * N)


def centre_loaded_stress(c: float, F: float, L: float, b: float, t: float, N: float) -> float:
    """The largest bending stress in a span of the length L.

    One leaf has 3 F L/(2 b t²) = 3 × 400 × 1000/(2 × 50 × 64) = 187.5 MPa:

    >>> round(centre_loaded_stress(18, 400, 1, 0.05, 0.008, 3) / 1e6, 6)
    187.5
    """
    return cantilever_stress(c, F / 2, L / 2, b, t, N)


def cantilever_force(stress: float, c: float, L: float, b: float, t: float, N: float) -> float:
    """The inverse of `cantilever_stress`.

    For one leaf, 600 MPa × 50 × 64/(6 × 1000) = 320 N:

    >>> round(cantilever_force(600e6, 18, 1, 0.05, 0.008, 3), 6)
    320.0
    """
    return stress * b * t**2 * N / (c * L)


def centre_loaded_force(stress: float, c: float, L: float, b: float, t: float, N: float) -> float:
    """The inverse of `centre_loaded_stress`.

    For one leaf, 600 MPa × 2 × 50 × 64/(3 × 1000) = 1280 N:

    >>> round(centre_loaded_force(600e6, 18, 1, 0.05, 0.008, 3), 6)
    1280.0
    """
    return 2 * cantilever_force(stress, c, L / 2, b, t, N)
