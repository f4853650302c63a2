"""Manufacturing tolerances of cold-coiled compression springs, by quality grade.

After EN 15800, as two independent programs give it. The standard's own text was not consulted.

d is the wire diameter, D the mean coil diameter and L0 the free length, in m. Na is the number of
active coils, and Q the grade's factor from `GRADE_FACTORS`.
"""

from calculators.physics.arithmetic import at_least

GRADE_FACTORS = {1: 0.63, 2: 1.0, 3: 1.6}
_MM = 1e-3
_INDEX_COLUMNS = (8, 14, 20)
# Up to each mean diameter in mm: ± mm for each grade and each of the index columns.
_DIAMETER_TOLERANCES = {
    1.0: ((0.05, 0.07, 0.1), (0.07, 0.1, 0.15), (0.1, 0.15, 0.2)),
    1.6: ((0.05, 0.07, 0.1), (0.08, 0.1, 0.15), (0.15, 0.2, 0.3)),
    2.5: ((0.07, 0.1, 0.15), (0.1, 0.15, 0.2), (0.2, 0.3, 0.4)),
    4.0: ((0.1, 0.1, 0.15), (0.15, 0.2, 0.25), (0.3, 0.4, 0.5)),
    6.3: ((0.1, 0.15, 0.2), (0.2, 0.25, 0.3), (0.4, 0.5, 0.6)),
    10.0: ((0.15, 0.15, 0.2), (0.25, 0.3, 0.35), (0.5, 0.6, 0.7)),
    16.0: ((0.15, 0.2, 0.25), (0.3, 0.35, 0.4), (0.6, 0.7, 0.8)),
    25.0: ((0.2, 0.25, 0.3), (0.35, 0.45, 0.5), (0.7, 0.9, 1.0)),
    31.5: ((0.25, 0.3, 0.35), (0.4, 0.5, 0.6), (0.8, 1.0, 1.2)),
    40.0: ((0.25, 0.3, 0.35), (0.5, 0.6, 0.7), (1.0, 1.2, 1.5)),
    50.0: ((0.3, 0.4, 0.5), (0.6, 0.8, 0.9), (1.2, 1.5, 1.8)),
    63.0: ((0.4, 0.5, 0.6), (0.8, 1.0, 1.1), (1.5, 2.0, 2.3)),
    80.0: ((0.5, 0.7, 0.8), (1.0, 1.2, 1.4), (1.8, 2.4, 2.8)),
    100.0: ((0.6, 0.8, 0.9), (1.2, 1.5, 1.7), (2.3, 3.0, 3.5)),
    125.0: ((0.7, 1.0, 1.1), (1.4, 1.9, 2.2), (2.8, 3.7, 4.4)),
    160.0: ((0.9, 1.2, 1.4), (1.8, 2.3, 2.7), (3.5, 4.6, 5.4)),
    200.0: ((1.2, 1.5, 1.7), (2.1, 2.9, 3.3), (4.2, 5.7, 6.6)),
}


def beyond_scope(grade: int, d: float, D: float, L0: float, Na: float) -> str:
    """What the tolerances need that this spring does not meet. Nothing if they apply.

    Source: EN 15800.

    >>> beyond_scope(1, 0.001, 0.015, 0.050, 10)
    'an index of at most 12'
    """

    def within(value: float, low: float, high: float) -> bool:
        return at_least(value, low) and at_least(high, value)

    needs = {
        "wire of 0.07 to 16 mm": within(d / _MM, 0.07, 16),
        "a mean diameter of 0.63 to 200 mm": within(D / _MM, 0.63, 200),
        "a free length of at most 630 mm": at_least(630, L0 / _MM),
        "at least 2 active coils": at_least(Na, 2),
        "an index of 4 to 20": within(D / d, 4, 20),
        "an index of at most 12": grade > 1 or at_least(12, D / d),
        "a free length of at most 5 mean diameters": grade > 1 or at_least(5 * D, L0),
    }
    return next((need for need, met in needs.items() if not met), "")


def shape_term(d: float, D: float) -> float:
    """aF, a force in N. The fit is in millimetres and newtons.

    Source: EN 15800.

    For 1 mm wire on 10 mm, 65.92/10^1.6 × 0.971 = 1.608 N:

    >>> round(shape_term(0.001, 0.010), 3)
    1.608
    """
    x = D / d / 10
    size: float = 65.92 * (d / _MM) ** 3.3 / (D / _MM) ** 1.6
    return size * (-0.84 * x**3 + 3.781 * x**2 - 4.244 * x + 2.274)


def coil_factor(Na: float) -> float:
    """kf = 0.803 + 8/(5 Na) − 1/(3 Na²).

    Source: EN 15800.

    Example: 0.803 + 0.16 − 0.0033 = 0.9597:

    >>> round(coil_factor(10), 4)
    0.9597
    """
    return 0.803 + 8 / (5 * Na) - 1 / (3 * Na**2)


def force_tolerance(aF: float, kf: float, F: float, Q: float) -> float:
    """(aF kf + 0.015 F) Q, in N, either way from the force F at a given length.

    Source: EN 15800.

    Example: (2 × 0.9 + 1.5) × 1.6 = 5.28 N:

    >>> round(force_tolerance(2, 0.9, 100, 1.6), 6)
    5.28
    """
    return (aF * kf + 0.015 * F) * Q


def length_tolerance(aF: float, kf: float, Q: float, k: float) -> float:
    """aF kf Q / k, in m, either way from the free length. k is the rate in N/m.

    Source: EN 15800.

    Example: 2 × 0.9 × 1.6/2 = 1.44 mm:

    >>> round(length_tolerance(2, 0.9, 1.6, 2000), 6)
    0.00144
    """
    return aF * kf * Q / k


def diameter_tolerance(grade: int, d: float, D: float) -> float:
    """Either way from the coil diameter, for a spring within the scope.

    Source: EN 15800.

    Its row up to 25 mm has 0.45 mm for grade 2 and an index of 8 to 14:

    >>> round(diameter_tolerance(2, 0.002, 0.020), 6)
    0.00045
    """
    row = next(row for limit, row in _DIAMETER_TOLERANCES.items() if at_least(limit, D / _MM))
    column = next(i for i, limit in enumerate(_INDEX_COLUMNS) if at_least(limit, D / d))
    return row[grade - 1][column] * _MM
