"""A chart outside the site: an SVG that brings its own styles, and the points that it shows."""

import re
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

import numpy as np

from calculators.charts import svg
from calculators.charts.plot import Axis
from calculators.units import with_pint
from calculators.units.with_pint import PintQuantity
from springsite._assets import ASSETS_DIR

_MARGIN = 12
"""On a page, a label may reach over the picture's edge."""
_PANELS_IN_A_ROW, _PANEL_WIDTH, _PANEL_HEIGHT, _CAPTION = 4, 125, 170, 30


class Curve(NamedTuple):
    """Two arrays of the same length. On a chart with one axis, `y` has no meaning."""

    x: PintQuantity
    y: PintQuantity


@dataclass(frozen=True)
class Chart:
    title: str
    description: str
    svg: str = field(repr=False)
    """A whole SVG document."""
    curves: dict[str, Curve] = field(repr=False, compare=False)
    """Its lines and marked points, by name."""

    def _repr_svg_(self) -> str:
        return self.svg


def standing_alone(chart: svg.Chart) -> Chart:
    drawn = _side_by_side(chart) if chart.panels else chart.svg
    return Chart(chart.title, chart.description, _document(drawn), _curves(chart))


def _along(axis: Axis, values: tuple[float, ...]) -> PintQuantity:
    unit = axis.quantity.own[axis.system]
    return with_pint.made(np.array([unit.number(x) for x in values]), unit, axis.quantity)


def _curves(chart: svg.Chart) -> dict[str, Curve]:
    curves = {}
    for plot in chart.plots:
        points: dict[str, list[tuple[float, float]]] = {}
        for name, own in plot.series():
            points.setdefault(name, []).extend(own)
        up = plot.y_axis or Axis("", 0, 1)
        for name, own in points.items():
            if own:
                xs, ys = zip(*own, strict=True)
                key = f"{name}, {up.name.lower()}" if name in curves else name
                curves[key] = Curve(_along(chart.plots[-1].x_axis, xs), _along(up, ys))
    return curves


def _side_by_side(chart: svg.Chart) -> str:
    parts, tall = [], _PANEL_HEIGHT + _CAPTION
    for n, (drawing, caption) in enumerate(chart.panels):
        x, y = n % _PANELS_IN_A_ROW * _PANEL_WIDTH, n // _PANELS_IN_A_ROW * tall
        place = f'<svg x="{x}" y="{y}" width="{_PANEL_WIDTH}" height="{_PANEL_HEIGHT}"'
        parts += [
            drawing.replace("<svg", place, 1),
            svg.text(x + _PANEL_WIDTH / 2, y + _PANEL_HEIGHT + 14, caption, "tag middle"),
        ]
    words = f"{chart.title}. {chart.description}"
    return svg.picture(words, parts, _PANELS_IN_A_ROW * _PANEL_WIDTH, y + tall)


def _document(drawn: str) -> str:
    head = re.match(r'<svg viewBox="0 0 (\d+) (\d+)"([^>]*)>', drawn)
    assert head, drawn[:80]
    width, height = (int(size) + 2 * _MARGIN for size in head.group(1, 2))
    size, corner = f'width="{width}" height="{height}"', f"{-_MARGIN}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="springsite" {size} '
        f'viewBox="{corner} {corner} {width} {height}" font-family="sans-serif"{head[3]}>'
        f'<style>{_styles()}</style><rect x="{corner}" y="{corner}" {size} fill="#fff"/>'
        f"{drawn[head.end() :]}"
    )


@cache
def _styles() -> str:
    """The charts' stylesheet, in the light theme's plain colours.

    Few programs but browsers know CSS variables. The class keeps the rules off other pictures.
    """
    colours = dict(re.findall(r"(--[\w-]+): (#\w+);", _in_light("theme.css")))
    rules = re.sub(r"var\((--[\w-]+)\)", lambda used: colours[used[1]], _in_light("charts.css"))
    return rules.replace("svg ", ".springsite ")


def _in_light(sheet: str) -> str:
    css = (ASSETS_DIR / "static" / "css" / sheet).read_text(encoding="utf-8")
    return re.sub(r"light-dark\((#\w+), #\w+\)", r"\1", " ".join(css.split()))
