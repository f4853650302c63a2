"""A suspension's sag: how far a load moves it down from topped out. Lengths are in m.

F is the load at the wheel, K the wheel's rate and R the motion ratio. The preload p is how far each
spring is compressed when topped out. A sag below 0 means that it stays at its stop.
"""

NEAR_ENOUGH = 0.06
"""Of the target sag. Friction hides about as much. The limit is ours."""


def sag(F: float, K: float, p: float, R: float) -> float:
    """Example: 1000/10 − 20/0.5 = 60 mm:

    >>> round(sag(1000, 10_000, 0.02, 0.5), 6)
    0.06
    """
    return F / K - p / R


def preload(F: float, K: float, s: float, R: float) -> float:
    """The inverse of `sag`, for the sag s.

    >>> round(preload(1000, 10_000, 0.06, 0.5), 6)
    0.02
    """
    return R * (F / K - s)


def load(K: float, s: float, p: float, R: float) -> float:
    """The inverse of `sag`.

    >>> round(load(10_000, 0.06, 0.02, 0.5))
    1000
    """
    return K * (s + p / R)


def wheel_rate(F: float, s: float, p: float, R: float) -> float:
    """The inverse of `sag`.

    >>> round(wheel_rate(1000, 0.06, 0.02, 0.5))
    10000
    """
    return F / (s + p / R)


def rate_between(F: float, Fu: float, s: float, su: float) -> float:
    """The wheel's rate from the laden and the unladen point, whatever the preload.

    Example: (1000 − 600)/(60 − 20) = 10 N/mm:

    >>> round(rate_between(1000, 600, 0.06, 0.02))
    10000
    """
    return (F - Fu) / (s - su)


def shim(s: float, target: float, R: float) -> float:
    """The preload to add, whatever the rate.

    Example: 0.5 × (60 − 50) = 5 mm:

    >>> round(shim(0.06, 0.05, 0.5), 6)
    0.005
    """
    return R * (s - target)


def rate_ratio(s: float, su: float, target: float, unladen_target: float) -> float:
    """The new rate over the old. Only the rate changes how far the two sags lie apart.

    Example: (60 − 20)/(50 − 18) = 1.25:

    >>> rate_ratio(60, 20, 50, 18)
    1.25
    """
    return (s - su) / (target - unladen_target)


def lift_by_rate(F: float, K: float, new: float) -> float:
    """With a new wheel rate at the same preload.

    Example: 1000/10 − 1000/12.5 = 20 mm:

    >>> round(lift_by_rate(1000, 10_000, 12_500), 6)
    0.02
    """
    return F / K - F / new


def lift_by_cut(coils: float, pitch: float, R: float) -> float:
    """The coils that are left bear the same load, and keep their pitch under it.

    Example: −0.5 × 30/0.6 = −25 mm:

    >>> round(lift_by_cut(0.5, 0.03, 0.6), 6)
    -0.025
    """
    return -coils * pitch / R


def coils_to_cut(drop: float, pitch: float, R: float) -> float:
    """The inverse of `lift_by_cut`, for a drop.

    >>> round(coils_to_cut(0.025, 0.03, 0.6), 6)
    0.5
    """
    return drop * R / pitch
