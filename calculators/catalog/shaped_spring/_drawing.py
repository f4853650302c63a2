"""A shaped spring cut along its axis, free and under each load, all to one scale."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import compress
from operator import add
from typing import NamedTuple

import numpy as np

from calculators.charts import svg
from calculators.physics.shaped.cells import Array
from calculators.physics.shaped.closing import Closing
from calculators.units.formatting import show
from calculators.units.quantities import LENGTH, System

_HEIGHT = 230
_MOST_TURNS = 120
_FINE = 5
"""Coordinates are whole numbers of this fraction of a unit, which keeps a long spring small."""
_PLATE = 2.5


class _View(NamedTuple):
    name: str
    force: float
    length: float


def draw(
    system: System,
    spring: Closing,
    free_length: float,
    end_coils: float,
    loads: Mapping[str, float],
) -> svg.Chart:
    cells = spring.cells
    forces = {"Free": 0.0, **(loads or {"Solid": spring.solid_force})}
    views = [_View(name, F, free_length - spring.deflection(F)) for name, F in forces.items()]
    d = cells.wire_diameter
    width = cells.diameter.max() + d
    length = free_length + d
    column = svg.WIDTH / len(views)
    row = _HEIGHT / len(views)
    standing = min((column - 18) / width, (_HEIGHT - 44) / length)
    lying = min((row - 24) / width, (svg.WIDTH - 16) / length)
    scale = max(standing, lying)
    parts = []
    rim = max(d * scale / 2, _PLATE)
    wires = _wires(spring, views, end_coils, scale * _FINE)
    for i, (view, body) in enumerate(zip(views, wires, strict=True)):
        size = show(view.length, LENGTH, system)
        if standing >= lying:
            x = column * (i + 0.5)
            y = (_HEIGHT - 34 + free_length * scale) / 2
            place = f"0 {-1 / _FINE} {1 / _FINE} 0 {x:.0f} {y:.0f}"
            parts.append(svg.text(x, y + rim + 15, view.name, "tag middle"))
            parts.append(svg.text(x, y + rim + 28, size))
        else:
            x = (svg.WIDTH - free_length * scale) / 2
            y = row * (i + 0.5) + 9
            place = f"{1 / _FINE} 0 0 {1 / _FINE} {x:.0f} {y:.0f}"
            parts.append(
                svg.text(x - rim, y - width * scale / 2 - 7, f"{view.name}: {size}", "tag")
            )
        plates = _plates(view.length * scale, width * scale / 2 + 3, rim)
        parts.append(f'<g transform="matrix({place})">{body}{plates}</g>')
    seat = "below" if standing >= lying else "on the left"
    words = (
        f"Cut along its axis, with the seat {seat}. "
        "Blue turns flex. Orange ones have closed, and the grey end coils never flex."
    )
    if cells.position[-1] + end_coils > _MOST_TURNS:
        words += f" Only {_MOST_TURNS} turns are drawn, evenly spread."
    return svg.chart("The spring, to scale", words, parts, _HEIGHT)


def _wires(
    spring: Closing, views: Sequence[_View], end_coils: float, scale: float
) -> Iterator[str]:
    """For each view the wire as a pale band, with a dot wherever it passes through the cut."""
    cells = spring.cells
    d = cells.wire_diameter
    active = cells.position[-1]
    total = active + end_coils
    halves = np.arange(int(2 * min(total, _MOST_TURNS) + 1e-6) + 1)
    n = halves / 2 * max(total / _MOST_TURNS, 1) - end_coils / 2
    edges = np.append(0, np.cumsum(cells.turns))
    within_ends = n - n.clip(0, active)
    radii = np.interp(n, cells.position, cells.diameter) * (halves % 2 - 0.5)
    across = [f" {y}" for y in _whole(radii * scale)]
    closes_at = spring.closing_force[np.searchsorted(edges[1:-1], n)]
    flexes = abs(within_ends) <= 1e-6
    for view in views:
        rise = np.cumsum(spring.pitches(view.force) * cells.turns)
        # Unground ends stand on the wire's surface, and ground ones on its centre line.
        first = (view.length - rise[-1]) / 2
        along = (first + np.interp(n, edges[1:], rise, left=0) + within_ends * d) * scale
        points = list(map(add, map(str, _whole(along)), across))
        paths = svg.path(f"M{' '.join(points)}", "behind")
        is_open = closes_at > view.force
        kinds = {"rigid": ~flexes, "shut": flexes & ~is_open, "flexing": flexes & is_open}
        for style, chosen in kinds.items():
            if dots := "h0M".join(compress(points, chosen.tolist())):
                paths += svg.path(f"M{dots}h0", style)
        yield f'<g class="wire" stroke-width="{max(d * scale, _FINE):.0f}">{paths}</g>'


def _whole(values: Array) -> list[int]:
    return list(np.rint(values).astype(int).tolist())


def _plates(length: float, reach: float, rim: float) -> str:
    """They cover what grinding has taken off the end coils."""
    length, reach, rim = (round(value * _FINE) for value in (length, reach, rim))
    ends = (f"M{x} {-reach}h{side}v{2 * reach}h{-side}z" for x, side in ((0, -rim), (length, rim)))
    return svg.path("".join(ends), "plate")
