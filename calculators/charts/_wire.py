"""Wire and its dimensions, as every drawing of a spring shows them."""

from collections.abc import Callable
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
    halves, reached = ["", ""], f"{across(0):.1f} {middle - radius:.1f}"
    for half in range(ceil(2 * count)):
        end = min((half + 1) / 2, count)
        side = radius if half % 2 else -radius
        start, reached = (
            reached,
            f"{across(end):.1f} {middle + side * (1 - 2 * (2 * end - half)):.1f}",
        )
        halves[half % 2] += f"M{start}L{reached}"
    return strokes(halves[1], width, "wire far") + strokes(halves[0], width, "wire near")
