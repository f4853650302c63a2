"""The machine in each of its modes, as a wire frame that the page's script can swing."""

import numpy as np
from django.template.loader import render_to_string
from django.utils.functional import lazy
from django.utils.safestring import SafeString
from numpy.typing import NDArray

from calculators.catalog.machine_mounts._machine import Box
from calculators.charts import svg
from calculators.physics._mounts import Machine
from calculators.physics._six_modes import Mode
from calculators.units.formatting import show
from calculators.units.quantities import FREQUENCY, System

_Array = NDArray[np.float64]
_WIDTH = 720
_HEIGHT = 480
_SEEN = np.array([[0.91, 0.42, 0], [0.14, -0.31, -0.94]])
"""From the front, a little to the right and from above: x, y and z to across and down."""
_SPRING = 0.2
_SWING = 0.07
"""These two are shares of the machine's largest size."""
_ZIGZAG = (0, 1, -1, 1, -1, 1, -1, 0)
_CORNERS = ((-1, -1), (1, -1), (1, 1), (-1, 1))


def shapes(system: System, box: Box, machine: Machine, modes: list[Mode], chosen: int) -> svg.Chart:
    """One picture a mode. The page shows the `chosen` one first."""
    size = max(box.machine_length, box.machine_width, box.machine_height, box.span_length)
    rest = _wire_frame(box, machine, size)
    seen = rest @ _SEEN.T
    low = seen.min(axis=0) - _SWING * size
    high = seen.max(axis=0) + _SWING * size
    frame = np.array([_WIDTH, _HEIGHT])
    scale = (frame / (high - low)).min()

    def line(points: _Array, style: str) -> str:
        across, down = ((points @ _SEEN.T - (low + high) / 2) * scale + frame / 2).T
        return f'<polyline class="{style}" points="{svg.points(across, down, "%.0f %.0f ")}"/>'

    at_rest = line(rest, "rest")
    pictures = []
    for mode in modes:
        moves = _moves(rest, machine, mode, _SPRING * size)
        swung = rest + moves * _SWING * size / np.linalg.norm(moves, axis=1).max()
        frequency = show(mode.frequency, FREQUENCY, system)
        lines = [at_rest, line(swung, "moved")]
        drawing = svg.picture(f"At {frequency} it {mode.kind}", lines, _WIDTH, _HEIGHT)
        pictures.append((drawing, frequency, mode.kind))
    words = "The mode’s computed shape, much exaggerated, over the machine at rest in grey."
    # Only a page needs the choice as HTML, and only a page has the settings for templates.
    context = {"modes": pictures, "chosen": chosen}
    drawn = lazy(render_to_string, SafeString)("calculators/machine-modes.html", context)
    panels = tuple((drawing, kind.capitalize()) for drawing, _, kind in pictures)
    return svg.Chart("How it moves", words, drawn, "shapes", panels=panels)


def _wire_frame(box: Box, machine: Machine, size: float) -> _Array:
    """One line through every edge and spring. It goes back along itself where it must."""
    corners = [(x * box.machine_length / 2, y * box.machine_width / 2) for x, y in _CORNERS]
    under = [(x, y, 0.0) for x, y in corners]
    over = [(x, y, box.machine_height) for x, y in corners]
    points = []
    for n in range(4):
        following = (n + 1) % 4
        points += [under[n], over[n], over[following], under[following], under[n]]
    points += [under[0]]
    places = machine.places
    for x, y in [*places[::2], *reversed(places[1::2])]:
        spring = [
            (x + side * size / 40, y, -_SPRING * size * n / (len(_ZIGZAG) - 1))
            for n, side in enumerate(_ZIGZAG)
        ]
        points += [*spring, *reversed(spring)]
    points += [(*places[0], 0.0)]
    return np.array(points)


def _moves(points: _Array, machine: Machine, mode: Mode, spring: float) -> _Array:
    """The body moves rigidly. A spring follows it at the top, and stands still on the floor."""
    on_the_body = points.copy()
    on_the_body[:, 2] = np.maximum(points[:, 2], 0)
    centre = np.array([machine.centre_x, machine.centre_y, machine.centre_height])
    shift, turn = np.reshape(mode.shape, (2, 3))
    following = np.minimum(1 + points[:, 2] / spring, 1)
    moves: _Array = (shift + np.cross(turn, on_the_body - centre)) * following[:, None]
    return moves
