"""The machine on its mounts, to scale: from the front and from the end, with each load."""

from typing import NamedTuple

from calculators.catalog.machine_mounts._machine import Box
from calculators.charts import svg
from calculators.charts._wire import size
from calculators.physics._mounts import Machine, Mount
from calculators.units.formatting import significant, suitable_unit
from calculators.units.quantities import FORCE, System

TITLE = "The machine on its mounts"
_LEFT = 62
_GAP = 40
_ACROSS = svg.WIDTH - _LEFT - _GAP - 14
_HEIGHT = 214
_FLOOR = 172
_TALLEST = 130
_LEAST_SPRING = 12
_USUAL_SPRING = 20
_FIGURES_APART = 34


class _View(NamedTuple):
    """In metres, from the middle of the mounts."""

    size: float
    mounts: list[float]
    centre: float

    @property
    def reach(self) -> float:
        return max(self.size / 2, self.mounts[-1], abs(self.centre))


class _Paper(NamedTuple):
    scale: float
    top: float
    base: float
    """The machine's upper side and its underside."""


def machine(system: System, box: Box, body: Machine, mount: Mount, loads: list[float]) -> svg.Chart:
    front = _View(box.machine_length, [x for x, _ in body.places[::2]], body.centre_x)
    end = _View(box.machine_width, [y for _, y in body.places[:2]], body.centre_y)
    wide = 2 * (front.reach + end.reach)
    scale = min(_ACROSS / wide, _TALLEST / (box.machine_height + mount.length))
    spring = max(scale * mount.length, _LEAST_SPRING) if mount.length else _USUAL_SPRING
    base = _FLOOR - spring
    paper = _Paper(scale, base - scale * box.machine_height, base)

    spare = (_ACROSS - scale * wide) / 3
    left = _LEFT + spare + scale * front.reach
    right = left + scale * (front.reach + end.reach) + _GAP + spare
    parts = [
        *_view(front, left, paper, body.centre_height),
        *_view(end, right, paper, body.centre_height),
        svg.text(left, paper.top - 8, "From the front"),
        svg.text(right, paper.top - 8, "From the right"),
        *_loads(system, [left + scale * x for x in front.mounts], loads),
    ]
    words = (
        f"To scale, with the load on each mount. The dot is the centre of mass, "
        f"{size(body.centre_height, system)} above the mounts."
    )
    return svg.chart(TITLE, words, parts, _HEIGHT)


def _view(view: _View, middle: float, paper: _Paper, centre_height: float) -> list[str]:
    scale, top, base = paper
    half = scale * view.size / 2
    xs = [middle + scale * each for each in view.mounts]
    radius = min(7, (xs[1] - xs[0]) / 3)
    outline = f"M{middle - half:.1f} {top:.1f}H{middle + half:.1f}V{base:.1f}H{middle - half:.1f}z"
    frame = f"M{xs[0] - radius:.1f} {base:.1f}H{xs[-1] + radius:.1f}"
    reach = scale * view.reach + 12
    return [
        svg.path(outline, "machine"),
        svg.path(f"{frame}M{middle - reach:.1f} {_FLOOR}h{2 * reach:.1f}", "dimension"),
        svg.path("".join(_spring(x, base, _FLOOR, radius) for x in xs), "curve thin"),
        svg.dot(middle + scale * view.centre, base - scale * centre_height, "mark"),
    ]


def _spring(x: float, top: float, bottom: float, radius: float) -> str:
    across = [x + radius * side for side in (-1, 1) * 3]
    down = [top + (bottom - top) * n / 5 for n in range(6)]
    return f"M{svg.points(across, down)}"


def _loads(system: System, xs: list[float], loads: list[float]) -> list[str]:
    """Two rows of figures. They keep their distance, even if the mounts are nearer."""
    unit = suitable_unit(max(loads), FORCE, system)
    apart = max(xs[1] - xs[0], _FIGURES_APART)
    first = max((xs[0] + xs[-1] - apart * (len(xs) - 1)) / 2, _LEFT + 12)
    parts = []
    for name, y, row in (("Front", _FLOOR + 17, loads[::2]), ("Back", _FLOOR + 33, loads[1::2])):
        parts.append(svg.text(first - 20, y, f"{name}, {unit.label}", "end"))
        for n, load in enumerate(row):
            figure = _figure(unit.number(load))
            parts.append(svg.text(first + n * apart, y, figure, "tag middle"))
    return parts


def _figure(load: float) -> str:
    if load < 0:
        return "lifts"
    return significant(load, 3 if load < 1000 else 4, trim=True)
