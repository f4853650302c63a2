"""All that the calculation keeps of a lift table, and the short text in which a link holds it."""

import base64
import struct
import zlib
from typing import NamedTuple

import numpy as np

from calculators.catalog.surge_response._cells import fault
from calculators.catalog.surge_response._columns import DOUBTFUL, SHAFTS, SHARE, UNITS
from calculators.physics.lift import Spectrum
from calculators.physics.lift_table import MOST_HARMONICS

MARK, _FIRST_MARK = MARKS = "packed2.", "packed1."
"""Links are permanent, so another layout needs another mark."""
_HEAD = struct.Struct("<5H4s6d")
_MORE = struct.Struct("<2fB2?")
"""What the second layout has before the first one's head."""
_STEPS = 32767


class Profile(NamedTuple):
    """Lifts are in the table's own numbers, and angles in degrees of its shaft."""

    rows: int
    lifted_rows: int
    column: int
    cutoff: int
    worst_row: int
    unit: str
    """The one that the table names, if any."""
    cycle: float
    peak: float
    duration: float
    misfit: float
    spectrum: Spectrum
    noise: float
    offset: float = 0
    """What was taken off each row."""
    shaft: str = ""
    """The one that the angles' heading names, if any."""
    past_a_turn: bool = False
    ramped: bool = False


def pack(profile: Profile) -> str:
    """The acceleration's coefficients are alike in size, so 16 bits serve for each."""
    mean = profile.spectrum[0].real
    harmonics = profile.spectrum[1:]
    parts = (harmonics * np.arange(1, len(harmonics) + 1) ** 2).view(float)
    step = np.abs(parts).max() / _STEPS
    whole = np.round(parts / step).astype("<i2")
    kept = 2 * (np.flatnonzero(whole)[-1] // 2 + 1)
    whole_numbers = (
        profile.rows,
        profile.lifted_rows,
        profile.column,
        profile.cutoff,
        profile.worst_row,
    )
    counts = [min(count, 0xFFFF) for count in whole_numbers]
    figures = (profile.cycle, profile.peak, profile.duration, profile.misfit)
    shaft = SHAFTS.index(profile.shaft)
    flags = (profile.past_a_turn, profile.ramped)
    data = _MORE.pack(profile.noise, profile.offset, shaft, *flags)
    data += _HEAD.pack(*counts, profile.unit.encode(), *figures, mean, step)
    data += whole[:kept].tobytes()
    data += struct.pack("<I", zlib.crc32(data))
    return MARK + base64.urlsafe_b64encode(data).decode().rstrip("=")


def unpack(text: str) -> Profile:
    damaged = fault("The table in this link is cut short or changed. Paste the table again.")
    try:
        data = base64.urlsafe_b64decode(text[len(MARK) :] + "==")
        start = 0 if text.startswith(_FIRST_MARK) else _MORE.size
        noise, offset, place, *flags = _MORE.unpack(data[:start] or bytes(_MORE.size))
        shaft = SHAFTS[place]
        *counts, name, cycle, peak, duration, misfit, mean, step = _HEAD.unpack_from(data, start)
        unit = name.rstrip(b"\0").decode()
        parts = np.frombuffer(data[start + _HEAD.size : -4], "<i2").reshape(-1, 2)
    except (ValueError, IndexError, struct.error):
        raise damaged from None
    rows, lifted_rows, column, cutoff, worst_row = counts
    if not (
        data[-4:] == struct.pack("<I", zlib.crc32(data[:-4]))
        and len(parts) <= MOST_HARMONICS
        and parts.any()
        and unit in ("", DOUBTFUL, SHARE, *UNITS)
        and cutoff
        and 1e-15 <= peak <= 1e9
        and 0 <= duration <= cycle <= 1e6
        and 0 <= misfit <= peak
        and 0 <= noise <= peak
        and abs(offset) <= 1e9
        and abs(mean) <= 2 * peak
        and 1e-9 * peak < step < 100 * peak
    ):
        raise damaged
    if not start:
        # The first layout kept no noise. The worst row lies some 2.5 standard errors off.
        noise = misfit / 2.5 * (duration / cycle / max(lifted_rows, 1)) ** 0.5
    harmonics = step * (parts[:, 0] + 1j * parts[:, 1]) / np.arange(1, len(parts) + 1) ** 2
    sizes = (cycle, peak, duration, misfit)
    spectrum = np.append(mean, harmonics)
    counted = (rows, lifted_rows, column, cutoff, worst_row)
    return Profile(*counted, unit, *sizes, spectrum, noise, offset, shaft, *flags)
