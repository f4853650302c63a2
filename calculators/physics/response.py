"""The steady response of a uniform spring to a repeated lift: the damped wave equation, solved
for each harmonic. docs/surge-response.md gives the equations.

A frequency here is that of the cycle, in Hz.
"""

from math import pi
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calculators.physics import loading
from calculators.physics.lift import LIFTED, SAMPLES, Array, Lift

_Single = NDArray[Any]
"""In single precision, which is good to a millionth here. With the complex functions taken apart
into real ones, it lets the processor work on many numbers at once."""


class Train(NamedTuple):
    """A spring between a fixed seat and a retainer, which a rigid drive moves."""

    rate: float
    surge_frequency: float
    damping: float
    """The damping ratio of the first surge mode."""
    preload: float
    moving_mass: float
    """Without any of the spring, whose inertia is in the retainer's force already."""
    lift: Lift


class Sampling(NamedTuple):
    angles: int
    harmonics: int


FINEST = Sampling(SAMPLES, SAMPLES // 4)


class Forces(NamedTuple):
    """Over one cycle, with a row for each frequency."""

    static: _Single
    seat: _Single
    retainer: _Single
    contact: _Single
    """Between the drive and what it moves. It is infinite where there is no lift."""


def static_force(preload: float, k: float, y: float) -> float:
    """The spring's force at the lift y, without surge.

    Example: 100 + 10 000 × 0.01 = 200 N:

    >>> static_force(100, 10_000, 0.01)
    200.0
    """
    return preload + loading.force(k, y)


def _complex(real: _Single, imaginary: _Single) -> _Single:
    both = np.empty(real.shape, np.complex64)
    both.real = real
    both.imag = imaginary
    return both


def _waves(train: Train, frequencies: Array, count: int) -> tuple[_Single, _Single]:
    """v and γ, from the first harmonic up."""
    ratios = np.outer(frequencies / train.surge_frequency, np.arange(1, count + 1))
    r = ratios.astype(np.float32)
    loss = float(2 * train.damping) * r
    size = np.sqrt(1 + loss * loss)
    root = np.sqrt((size + 1) / 2)  # the real part of √v
    scaled = pi * r / size
    v = _complex(np.ones_like(r), loss)
    gamma = _complex(scaled * loss / (2 * root), scaled * root)
    return v, gamma


def _decay(gamma: _Single) -> tuple[_Single, _Single]:
    """exp(−γ), and 1 − exp(−2γ) in a form that loses nothing when γ is small."""
    # Nothing is left of a wave by then, and still smaller numbers are slow.
    fading = -np.minimum(gamma.real, 20)
    phase = gamma.imag.copy()
    size = np.exp(fading)
    real = size * np.cos(phase)
    imaginary = -size * np.sin(phase)
    rest = _complex(2 * imaginary**2 - np.expm1(2 * fading), -2 * real * imaginary)
    return _complex(real, imaginary), rest


def _over_a_cycle(harmonics: _Single, angles: int) -> _Single:
    spectrum = np.zeros((len(harmonics), angles // 2 + 1), np.complex64)
    spectrum[:, 1 : harmonics.shape[1] + 1] = angles * harmonics
    return np.fft.irfft(spectrum, angles)


def forces(train: Train, frequencies: Array, sampling: Sampling = FINEST) -> Forces:
    """The settled forces at each frequency: the static ones, and what each harmonic adds.

    The dynamic stiffness is k v γ/sinh γ at the seat, and k v γ coth γ at the retainer.
    """
    k = train.rate
    lift = train.lift
    every = SAMPLES // sampling.angles
    kY = (k * lift.spectrum[1 : sampling.harmonics + 1]).astype(np.complex64)
    v, gamma = _waves(train, frequencies, len(kY))
    # sinh γ would overflow, so both ends' stiffnesses come from exp(−γ).
    decay, rest = _decay(gamma)
    common = v * gamma / rest
    height: Any = lift.height[::every]
    static = np.asarray(static_force(train.preload, k, height), np.float32)

    def force_at(end: _Single) -> _Single:
        force: _Single = static + _over_a_cycle((common * end - 1) * kY, sampling.angles)
        return force

    seat = force_at(2 * decay)
    retainer = force_at(2 - rest)
    inertia = (train.moving_mass * (2 * pi * frequencies) ** 2).astype(np.float32)
    contact = retainer + np.outer(inertia, lift.acceleration[::every].astype(np.float32))
    contact += np.where(height > LIFTED * lift.peak, np.float32(0), np.float32(np.inf))
    return Forces(static, seat, retainer, contact)


def contact_error(train: Train, frequencies: Array) -> Array:
    """The standard error that a table's noise gives the contact force. A cam law has none."""
    if train.lift.noise is None:
        return np.zeros(len(frequencies))
    errors = train.lift.noise[1:]
    v, gamma = _waves(train, frequencies, len(errors))
    _, rest = _decay(gamma)
    angular = 2 * pi * np.outer(frequencies, np.arange(1, len(errors) + 1))
    stiffness = train.rate * v * gamma * (2 - rest) / rest - train.moving_mass * angular**2
    error: Array = np.sqrt(2 * np.abs(stiffness) ** 2 @ errors**2)
    return error


def residual_surge(lift: Lift, cycle: Forces) -> float | None:
    """Half the range of the seat's force while there is no lift, for one finely sampled cycle."""
    # An eccentric only passes through zero, for 2 % of its cycle.
    if lift.resting.mean() < 0.025:
        return None
    surge = cycle.seat[0] - cycle.static
    return float(np.ptp(surge[lift.resting]) / 2)


def wave(train: Train, frequency: float, places: Array, angles: int) -> Array:
    """How far each place moves beyond its even share of the lift: a row a place, over one cycle.

    The places run from 0 at the seat to 1 at the retainer.
    """
    Y = train.lift.spectrum[1 : angles // 2]
    x = places[:, None]
    _, gamma = _waves(train, np.array([frequency]), len(Y))
    _, rest = _decay(gamma)
    shape = (np.exp(gamma * (x - 1)) - np.exp(-gamma * (x + 1))) / rest
    return _over_a_cycle((shape - x) * Y, angles).astype(float)
