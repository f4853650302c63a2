"""How the moving end of a spring travels over one cycle. θ runs from 0 to 2π over that cycle."""

from collections.abc import Callable
from math import pi
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Spectrum = NDArray[np.complex128]
Mask = NDArray[np.bool_]

SAMPLES = 5760
LIFTED = 0.001
"""The share of its peak from which a lift counts as one."""
SHORTEST = 1 / 72
"""The least share of the cycle that a lift may take. It still has 80 samples."""


def _polynomial(x: Array) -> tuple[Array, Array]:
    rise = x**3 * (10 - x * (15 - 6 * x))
    second_derivative = 60 * x * (1 - x) * (1 - 2 * x)
    return rise, second_derivative


def _harmonic(x: Array) -> tuple[Array, Array]:
    rise = (1 - np.cos(pi * x)) / 2
    second_derivative = pi**2 / 2 * np.cos(pi * x)
    return rise, second_derivative


def _cycloidal(x: Array) -> tuple[Array, Array]:
    rise = x - np.sin(2 * pi * x) / (2 * pi)
    second_derivative = 2 * pi * np.sin(2 * pi * x)
    return rise, second_derivative


LAWS: dict[str, Callable[[Array], tuple[Array, Array]]] = {
    "polynomial": _polynomial,
    "harmonic": _harmonic,
    "cycloidal": _cycloidal,
}
"""The textbook cam laws: a rise from 0 to 1 as x goes from 0 to 1, and its second derivative."""


class Lift(NamedTuple):
    height: Array
    """y, at `SAMPLES` equal steps."""
    acceleration: Array
    """d²y/dθ², at the same steps."""
    spectrum: Spectrum
    """The Fourier coefficients of y, from the mean up."""
    resting: Mask
    """The steps without lift."""
    noise: Array | None = None
    """For a table, the standard error of each coefficient of `spectrum`."""

    @property
    def peak(self) -> float:
        return float(self.height.max())


def spectrum_of(samples: Array) -> Spectrum:
    return np.fft.rfft(samples) / len(samples)


def samples_of(spectrum: Spectrum, count: int = SAMPLES) -> Array:
    return np.fft.irfft(spectrum, count, norm="forward")


def by_law(law: str, peak: float, share: float) -> Lift:
    """A rise and its mirror image, which together take this share of the cycle.

    The acceleration is the law's own, since its series would ring at the harmonic law's jump.

    The harmonic law over half the cycle is y = peak (1 − cos 2θ)/2, so it starts with y″ = 2 peak:

    >>> round(float(by_law("harmonic", 0.010, 0.5).acceleration[0]), 6)
    0.02
    """
    x = 1 - np.abs(1 - 2 * np.arange(SAMPLES) / (SAMPLES * share))
    resting = x < 0
    rise, second_derivative = LAWS[law](np.maximum(x, 0))
    height = peak * rise
    acceleration = np.where(resting, 0, peak * second_derivative / (pi * share) ** 2)
    return Lift(height, acceleration, spectrum_of(height), resting)


def sine(stroke: float) -> Lift:
    """The lift of an eccentric, y = stroke (1 − cos θ)/2."""
    whole = by_law("harmonic", stroke, 1)
    return whole._replace(spectrum=whole.spectrum[:2])
