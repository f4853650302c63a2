"""The spring with its surge running through it."""

from base64 import b64encode

import numpy as np

from calculators.charts import _wire, svg
from calculators.physics import response
from calculators.physics.lift import SAMPLES
from calculators.physics.response import Train
from calculators.units.formatting import significant

_FRAMES = 180
_PARTS = 6
_LEFT = 48
_LENGTH = 250
_STROKE = 60
_MIDDLE = 108
_RADIUS = 52
_MOST_TURNS = 14
_TYPICAL_TURNS = 6
_MOST_GAIN = 20


def running_wave(train: Train, frequency: float, coils: float | None) -> svg.Chart:
    """The moment of the strongest wave. For wave.js, `data-frames` holds the whole cycle: a byte
    for how far each of a few places along the spring is from the seat."""
    places = np.linspace(0, 1, _PARTS + 1)
    scale = _STROKE / train.lift.peak
    wave = scale * response.wave(train, frequency, places, _FRAMES)
    squeeze = np.abs(np.diff(wave, axis=0)).max(axis=0)
    # As large as it can be drawn without one turn passing the next.
    room = 0.4 * (_LENGTH - _STROKE) / _PARTS
    gain = float(f"{room / max(squeeze.max(), room / _MOST_GAIN):.2g}")
    length = _LENGTH - scale * train.lift.height[:: SAMPLES // _FRAMES]
    frames = np.round(np.outer(places, length) - gain * wave).clip(0, 255).T
    still = int(squeeze.argmax())

    turns = max(min(round(coils or _TYPICAL_TURNS), _MOST_TURNS), 2)
    wire = min(60 / turns, 10)

    def across(turn: float) -> float:
        return _LEFT + float(np.interp(turn / turns, places, frames[still]))

    top = _MIDDLE - _RADIUS - 16
    tall = 2 * _RADIUS + 32
    data = b64encode(frames.astype(np.uint8).tobytes()).decode()
    parts = [
        svg.path(f"M{_LEFT - wire / 2:.0f} {top}h-8v{tall}h8z", "support"),
        svg.text(_LEFT - 8, top + tall + 18, "Seat"),
        f'<g data-frames="{data}" data-places="{_PARTS + 1}" data-still="{still}" '
        f'data-left="{_LEFT}">',
        *_wire.turns(across, turns, _MIDDLE, _RADIUS, wire),
        '<g class="plate">',
        svg.path(f"M{across(turns) + wire / 2:.0f} {top}h8v{tall}h-8z", "support"),
        svg.text(across(turns) + 8, top + tall + 18, "Retainer"),
        "</g></g>",
    ]
    words = (
        "At the running speed, much slowed and not to scale. Against the lift, the wave is drawn "
        f"at {significant(gain, trim=True)} times its size."
    )
    return svg.chart("The wave in the spring", words, parts)._replace(kind="plot wave")
