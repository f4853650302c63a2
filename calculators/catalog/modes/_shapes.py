"""The helix in each of its modes."""

from math import ceil, cos, pi, sin

import numpy as np
from django.template.loader import render_to_string
from django.utils.functional import lazy
from django.utils.safestring import SafeString
from numpy.typing import NDArray

from calculators.charts import svg
from calculators.physics.helix.base_state import Array
from calculators.physics.helix.modes import Solution
from calculators.units.formatting import show
from calculators.units.quantities import FREQUENCY, System

# Coordinates are whole numbers in a large box, which is the quickest and shortest to write.
_WIDTH = 600
_HEIGHT = 1000
_TILT = 0.2
"""Seen from slightly above, in radians, so that twisting shows."""
_MOST_STEPS = 1200
"""Along the wire. Beyond 100 turns the lines merge, and more points only slow the page."""


def mode_shapes(system: System, solution: Solution, turns: float, one_end_free: bool) -> svg.Chart:
    """One small picture a mode: the helix at rest, and at the far point of its swing.

    The page's script animates a picture by swinging `.moved` about `.rest`.
    """
    moves = np.array([mode.displacement for mode in solution.modes])
    moves = moves[:, :, :: ceil((moves.shape[2] - 1) / _MOST_STEPS)]
    phase = np.linspace(0, 2 * pi * turns, moves.shape[2])
    outward = np.exp(1j * phase)
    # In units of the wire's length per radian, with the horizontal plane as complex numbers.
    radius = cos(solution.angle)
    rise = sin(solution.angle) * phase
    sideways = (moves[:, 0] + 1j * moves[:, 1]) * outward
    upward = moves[:, 2]

    # Each mode is turned about the axis until its sway lies across the picture.
    turn = np.exp(-0.5j * np.angle((sideways**2).sum(axis=1)))[:, None]
    swing = max(0.45 * radius, 0.07 * rise[-1])
    gain = swing / np.sqrt((np.abs(sideways) ** 2 + upward**2).max(axis=1))[:, None]
    reach = radius + swing
    tall = rise[-1] + 2 * reach * sin(_TILT) + swing * (1 + one_end_free)
    scale = 0.95 * min(_WIDTH / (2 * reach), _HEIGHT / tall)
    height = int(tall * scale / 0.95)
    floor = height - scale * (reach * sin(_TILT) + swing / 2)

    def project(across: NDArray[np.complex128], up: Array) -> list[str]:
        x = _WIDTH / 2 + scale * across.real
        y = floor - scale * (up * cos(_TILT) + across.imag * sin(_TILT))
        return _coordinates(np.stack([x, y], axis=2).reshape(len(x), -1))

    rest = radius * outward * turn
    at_rest = project(rest, rise)
    moved = project(rest + sideways * turn * gain, rise + upward * gain)

    pictures = []
    for number, (mode, still, swung) in enumerate(zip(solution.modes, at_rest, moved, strict=True)):
        frequency = show(mode.frequency, FREQUENCY, system)
        lines = (
            f'<polyline class="rest" points="{still}"/><polyline class="moved" points="{swung}"/>'
        )
        drawing = svg.picture(f"Mode {number + 1}, {mode.kind}, {frequency}", lines, _WIDTH, height)
        pictures.append((drawing, frequency, mode.kind))
    words = "Each mode’s computed shape, much exaggerated, over the spring at rest in grey."
    # Only a page needs the list as HTML, and only a page has the settings for templates.
    drawn = lazy(render_to_string, SafeString)("calculators/mode-shapes.html", {"modes": pictures})
    panels = tuple((drawing, f"{frequency}, {kind}") for drawing, frequency, kind in pictures)
    return svg.Chart("Mode shapes", words, drawn, "shapes", panels=panels)


def _coordinates(rows: Array) -> list[str]:
    """Each row as text."""
    whole = np.clip(rows + 0.5, 0, _HEIGHT - 1).astype(int)
    return [" ".join(map(str, row.ravel().tolist())) for row in whole]
