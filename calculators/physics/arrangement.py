"""Springs that work together, and the levers and tyres between them and their load.

R is the motion ratio: the spring's travel over the load's.
"""

from math import cos


def in_series(first: float, second: float) -> float:
    """The rate of two springs in line, which is below either's.

    Example: 1/300 + 1/600 = 1/200:

    >>> in_series(300, 600)
    200.0
    """
    return first * second / (first + second)


def series_partner(together: float, other: float) -> float:
    """The inverse of `in_series`, where `other` is stiffer than the two together.

    Example: 1/200 − 1/600 = 1/300:

    >>> series_partner(200, 600)
    300.0
    """
    return together * other / (other - together)


def through_lever(value: float, R: float) -> float:
    """A rate or a mass at the spring, as the load feels it. Force and travel each bring one R.

    Example: 400 × 0.5² = 100:

    >>> through_lever(400, 0.5)
    100.0
    """
    return value * R**2


def before_lever(value: float, R: float) -> float:
    """The inverse of `through_lever`.

    Example: 100/0.5² = 400:

    >>> before_lever(100, 0.5)
    400.0
    """
    return value / R**2


def leaning(R: float, angle: float) -> float:
    """The motion ratio of a spring at an angle to the line of travel.

    Example: 0.8 × cos 30° = 0.8 × 0.866:

    >>> from math import radians
    >>> round(leaning(0.8, radians(30)), 3)
    0.693
    """
    return R * cos(angle)


def felt_mass(mass: float, springs: float, R: float) -> float:
    """The mass of each of several springs, as the load feels them all.

    Example: 4 × 2 kg × 0.5² = 2 kg:

    >>> felt_mass(2, 4, 0.5)
    2.0
    """
    return springs * through_lever(mass, R)


def after_cutting(value: float, before: float, after: float) -> float:
    """k Na stays constant: the new rate from the two counts, or the new count from the two rates.

    Example: 30 × 8/6 = 40:

    >>> after_cutting(30, 8, 6)
    40.0
    """
    return value * before / after


def force_on_one(F: float, n: float, R: float) -> float:
    """On each of n springs, for the force F at the wheel and the motion ratio R.

    Example: 4000/(2 × 0.8) = 2500 N:

    >>> force_on_one(4000, 2, 0.8)
    2500.0
    """
    return F / (n * R)


def force_at_the_wheel(F: float, n: float, R: float) -> float:
    """The inverse of `force_on_one`.

    Example: 2500 × 2 × 0.8 = 4000 N:

    >>> force_at_the_wheel(2500, 2, 0.8)
    4000.0
    """
    return F * n * R
