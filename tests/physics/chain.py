"""A spring as a chain of masses, stepped through time. It shares nothing with the product."""

from math import pi

import numpy as np

LINKS = 40
RISES = {
    "polynomial": lambda x: x**3 * (10 - 15 * x + 6 * x**2),
    "harmonic": lambda x: np.sin(pi * x / 2) ** 2,
    "cycloidal": lambda x: x - np.sin(2 * pi * x) / (2 * pi),
}


def cam(law, peak, share):
    """The lift after so many cycles."""
    return lambda turns: peak * RISES[law](np.maximum(1 - abs(1 - 2 * (turns % 1) / share), 0))


def settled(rate, surge, damping, preload, moving_mass, lift, frequencies):
    """At each cycle frequency, the extremes at both ends and the least contact force."""
    frequencies = np.asarray(frequencies, float)
    stiffness, mass = rate * LINKS, rate / (2 * surge) ** 2 / LINKS
    viscous = 2 * damping / (2 * pi * surge)
    fastest = 4 * LINKS * surge
    overdamped = viscous * fastest
    dt = 1.6 / (fastest * (overdamped + (1 + overdamped**2) ** 0.5))
    # The start dies away to e⁻⁷, and then the slowest cycle is watched once.
    waiting, watching = (
        int(7 / (damping * 2 * pi * surge) / dt),
        int(1 / frequencies.min() / dt) + 1,
    )
    peak = lift(np.linspace(0, 1, 2001)).max()

    x, speed = np.zeros((2, LINKS + 1, len(frequencies)))
    found = np.full((5, len(frequencies)), -np.inf)
    before, now = lift(-dt * frequencies), lift(0 * frequencies)
    for step in range(waiting + watching):
        after = lift((step + 1) * dt * frequencies)
        x[-1], speed[-1] = now, (now - before) / dt
        felt = x + viscous * speed
        links = stiffness * (felt[1:] - felt[:-1])
        speed[1:-1] += dt / mass * (links[1:] - links[:-1])
        x[1:-1] += dt * speed[1:-1]
        if step >= waiting:
            acceleration = (after - 2 * now + before) / dt**2
            seat, retainer = preload + links[0], preload + links[-1] + mass / 2 * acceleration
            contact = np.where(now > 0.001 * peak, retainer + moving_mass * acceleration, np.inf)
            np.maximum(found, [seat, -seat, retainer, -retainer, -contact], out=found)
        before, now = now, after
    names = ("seat_force_max", "seat_force_min", "retainer_force_max", "retainer_force_min")
    signed = found * np.array([1, -1, 1, -1, -1])[:, None]
    return dict(zip((*names, "contact_force_min"), signed, strict=True))
