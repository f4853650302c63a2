"""Wire and its dimensions, as every drawing of a spring shows them."""

from collections.abc import Callable
from itertools import pairwise
from math import ceil

from calculators.charts import svg
from calculators.units.formatting import show
from calculators.units.quantities import LENGTH, System

MOST_TURNS = 60


def size(value: float, system: System) -> str:
    return show(value, LENGTH, system, trim=True)


def dimension_across(left: float, right: float, y: float, words: str) -> str:
    lines = f"M{left:.1f} {y - 5:.0f}v10m0-5H{right:.1f}m0-5v10"
    return svg.path(lines, "dimension") + svg.text((left + right) / 2, y + 17, words, "tag middle")


def strokes(data: str, width: float, style: str) -> list[str]:
    """A path as wire with an outline."""
    return [
        f'<path class="wire edge" stroke-width="{max(width, 1):.1f}" d="{data}"/>',
        f'<path class="{style}" stroke-width="{max(width - 1.6, 0):.1f}" d="{data}"/>',
    ]


def turns(
    across: Callable[[float], float], count: float, middle: float, radius: float, width: float
) -> list[str]:
    """A helix from the side. `across` is where it has got to after so many turns."""
    halves = ceil(2 * count)
    xs = [across(half / 2) for half in range(halves)]
    xs.append(across(count))
    top_and_bottom = (middle - radius, middle + radius)
    ys = [top_and_bottom[half % 2] for half in range(halves + 1)]
    # The last half turn may be only a part of one.
    last_share = 2 * count - halves + 1
    ys[-1] = ys[-2] + (ys[-1] - ys[-2]) * last_share
    ends = [f"{x:.1f} {y:.1f}" for x, y in zip(xs, ys, strict=True)]
    lines = [f"M{start}L{end}" for start, end in pairwise(ends)]
    near = "".join(lines[::2])
    far = "".join(lines[1::2])
    return strokes(far, width, "wire far") + strokes(near, width, "wire near")
