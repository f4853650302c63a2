"""A follower on a spring without mass, which cannot surge. Frequencies are the cycle's.

k is the rate in N/m, the preload is in N, and `mass` is the moving mass in kg.
"""

from math import pi, sqrt

import numpy as np

from calculators.physics.lift import Array, Lift


def contact(k: float, preload: float, mass: float, lift: Lift, frequency: float) -> Array:
    """The force between the drive and the follower, over one cycle.

    At the top of a sine of 10 mm at 100 rad/s, 100 + 10 000 × 0.01 − 1 × 100² × 0.005 = 150 N:

    >>> from calculators.physics.lift import SAMPLES, sine
    >>> forces = contact(10_000, 100, 1, sine(0.010), 100 / (2 * pi))
    >>> round(float(forces[SAMPLES // 2]), 6)
    150.0
    """
    return preload + k * lift.height + mass * (2 * pi * frequency) ** 2 * lift.acceleration


def float_frequency(k: float, preload: float, mass: float, lift: Lift, doubt: float = 0) -> float:
    """The lowest at which that force reaches 0. `doubt` is taken off each deceleration.

    A sine of 10 mm floats at its top, where ω² = (100 + 10 000 × 0.01)/(1 × 0.005) = 200²:

    >>> from calculators.physics.lift import sine
    >>> round(2 * pi * float_frequency(10_000, 100, 1, sine(0.010)), 6)
    200.0
    """
    deceleration = np.where(lift.resting, 0, -lift.acceleration - doubt)
    spring_force = preload + k * np.maximum(lift.height, 0)
    is_slowing = deceleration > 0
    omega_squared = spring_force[is_slowing] / (mass * deceleration[is_slowing])
    return sqrt(omega_squared.min(initial=np.inf)) / (2 * pi)


def acceleration_error(lift: Lift) -> float:
    """The standard error that a table's noise gives d²y/dθ². A cam law has none."""
    if lift.noise is None:
        return 0
    harmonics = np.arange(len(lift.noise))
    errors = harmonics**2 * lift.noise
    return sqrt(2 * float((errors**2).sum()))
