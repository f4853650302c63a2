"""A bar to scale, with its section enlarged beside it."""

from math import atan2, degrees, hypot

from calculators.charts import _wire, svg
from calculators.units.quantities import System

_TITLE = "The bar, to scale"
PLAN = "Where to measure"
_LEFT = 30
_WIDEST = 280
_RADIUS = 22


def _box(x: float, y: float, width: float, height: float) -> str:
    return f"M{x:.1f} {y:.1f}h{width:.1f}v{height:.1f}h{-width:.1f}z"


def _circle(x: float, y: float, r: float) -> str:
    arc = f"a{r:.1f} {r:.1f} 0 1 0"
    return f"M{x - r:.1f} {y:.1f}{arc} {2 * r:.1f} 0{arc} {-2 * r:.1f} 0"


def _section(system: System, d: float, b: float, x: float, y: float) -> list[str]:
    rings = _circle(x, y, _RADIUS) + (_circle(x, y, _RADIUS * b / d) if b else "")
    edge = x + _RADIUS + 8
    parts = [
        f'<path class="strip" fill-rule="evenodd" d="{rings}"/>',
        svg.path(f"M{edge - 4} {y - _RADIUS:.0f}h8m-4 0v{2 * _RADIUS}m-4 0h8", "dimension"),
        svg.text(edge + 8, y - 3 if b else y + 4, f"d = {_wire.size(d, system)}", "tag"),
    ]
    if b:
        parts.append(svg.text(edge + 8, y + 12, f"bore b = {_wire.size(b, system)}", "tag"))
    return parts


def twisted(system: System, d: float, b: float, L: float, arm: float | None) -> svg.Chart:
    """From above, clamped on the left."""
    scale = min(_WIDEST / L, 130 / (arm or d), 36 / d)
    thick = max(d * scale, 1)
    right = _LEFT + L * scale
    axis = 52 + thick / 2
    outline = _box(_LEFT, 52, L * scale, thick)
    below = axis + thick / 2 + 44
    parts = [
        svg.path(_box(_LEFT - 8, 42, 8, thick + 20), "support"),
        _wire.dimension_across(_LEFT, right, 12, f"L = {_wire.size(L, system)}"),
    ]
    words = "From above, clamped on the left and twisted on the right."
    if arm:
        tip = axis + arm * scale
        width = min(thick, 12)
        outline += _box(right, 52, width, tip - 52)
        edge = right + width + 10
        parts += [
            svg.path(f"M{edge - 4:.0f} {axis:.1f}h8m-4 0V{tip:.1f}m-4 0h8", "dimension"),
            svg.upright_text(edge + 16, (axis + tip) / 2, f"a = {_wire.size(arm, system)}"),
            svg.text(right + width / 2, tip + 18, "F", "tag middle"),
        ]
        words = "From above, clamped on the left. The force F lifts the end of the arm."
        below = max(below, tip + 4 if right > 210 else tip + 52)
    else:
        turn = f"M{right + 8:.0f} {axis - 20:.0f}a9 20 0 1 1 0 40m6-5-6 5 7 3"
        parts += [svg.path(turn, "curve"), svg.text(right + 24, axis + 4, "M", "tag")]
    parts.append(svg.path(outline, "strip"))
    parts += [svg.dot(right + width / 2, tip, "mark")] if arm else []
    parts += _section(system, d, b, _LEFT + _RADIUS, below)
    return svg.chart(_TITLE, f"{words} The section is enlarged.", parts, round(below + _RADIUS + 8))


def bent(system: System, d: float, b: float, L: float, centre_loaded: bool) -> svg.Chart:
    """From the side."""
    scale = min(_WIDEST / L, 36 / d)
    span = L * scale
    thick = max(d * scale, 1)
    top = 44
    left = 180 - span / 2
    bottom = top + thick
    if centre_loaded:
        supports = "".join(f"M{x:.1f} {bottom:.1f}l-6 11h12z" for x in (left, left + span))
        at = 180.0
        words = "On two supports, and loaded at the centre."
    else:
        supports = _box(left - 8, top - 12, 8, thick + 24)
        at = left + span
        words = "Clamped on the left, and loaded at its tip."
    parts = [
        svg.path(_box(left, top, span, thick), "strip"),
        svg.path(supports, "support"),
        svg.path(f"M{at:.1f} {top - 30}v28m-4-7l4 7 4-7", "curve"),
        svg.text(at - 16, top - 18, "F", "tag"),
        _wire.dimension_across(left, left + span, bottom + 24, f"L = {_wire.size(L, system)}"),
        *_section(system, d, b, 130, bottom + 80),
    ]
    return svg.chart(_TITLE, f"{words} The section is enlarged.", parts, round(bottom + 110))


def anti_roll(
    system: System, d: float, b: float, L: float, A: float, C: float, s: float, splay: float
) -> svg.Chart:
    """From above, with each length where it is measured."""
    scale = min(_WIDEST / (L + 2 * splay), 110 / A, 14 / d)
    thick = max(d * scale, 3)
    centre = 164
    axis = 40
    tip = axis + A * scale
    corner = L * scale / 2
    end = corner + splay * scale
    bush = s * scale / 2
    outline = (
        f"M{centre - end:.1f} {tip:.1f}L{centre - corner:.1f} {axis}"
        f"H{centre + corner:.1f}L{centre + end:.1f} {tip:.1f}"
    )
    bushes = "".join(
        _box(centre + side * bush - 4, axis - thick / 2 - 4, 8, thick + 8) for side in (-1, 1)
    )
    edge = centre + end + thick / 2 + 12
    parts = [
        *_wire.strokes(outline, thick, "wire near"),
        svg.path(bushes, "support"),
        svg.dot(centre - end, tip, "mark"),
        svg.dot(centre + end, tip, "mark"),
        svg.path(f"M{centre - corner:.1f} 15v10m0-5H{centre + corner:.1f}m0-5v10", "dimension"),
        svg.text(centre, 13, f"Length {_wire.size(L, system)}", "tag middle"),
        _wire.dimension_across(
            centre - bush, centre + bush, axis + thick / 2 + 13, f"Bushes {_wire.size(s, system)}"
        ),
        svg.path(f"M{edge - 4:.0f} {axis}h8m-4 0V{tip:.1f}m-4 0h8", "dimension"),
        svg.upright_text(edge + 16, (axis + tip) / 2, f"Arm {_wire.size(A, system)}"),
        _along(centre - corner, axis, centre - end, tip, thick / 2 + 8),
        svg.text(8, tip + 30, f"True length {_wire.size(C, system)}", "tag"),
    ]
    below = max(tip + 30, axis + 76)
    parts += _section(system, d, b, 190, below)
    words = (
        "From above. Measure along the bar’s centre line, and to the middle of each bush and "
        "each link’s eye. The section is enlarged."
    )
    return svg.chart(PLAN, words, parts, round(below + _RADIUS + 8))


def _along(x1: float, y1: float, x2: float, y2: float, gap: float) -> str:
    """A dimension line beside the line between two points, on its outer side."""
    turn = degrees(atan2(y2 - y1, x2 - x1))
    length = hypot(x2 - x1, y2 - y1)
    line = svg.path(f"M0 {gap - 4:.0f}v8m0-4H{length:.1f}m0-4v8", "dimension")
    return f'<g transform="translate({x1:.1f} {y1:.1f}) rotate({turn:.1f})">{line}</g>'


def section_alone(system: System, d: float, b: float, equivalent: float) -> svg.Chart:
    """With the solid bar that is as stiff, if it is a tube."""
    radius = 56
    middle = radius + 8
    centres = [100, 260] if b else [180]
    ring = _circle(centres[0], middle, radius)
    labels = [f"{_wire.size(d, system)}, solid"]
    words = "A solid bar."
    if b:
        ring += _circle(centres[0], middle, radius * b / d)
        ring += _circle(centres[1], middle, radius * equivalent / d)
        labels = [
            f"{_wire.size(d, system)}, wall {_wire.size((d - b) / 2, system)}",
            f"{_wire.size(equivalent, system)}, solid",
        ]
        words = "The tube, and the solid bar that is as stiff."
    parts = [f'<path class="strip" fill-rule="evenodd" d="{ring}"/>']
    for x, label in zip(centres, labels, strict=True):
        parts.append(svg.text(x, middle + radius + 18, label, "tag middle"))
    return svg.chart("The section, to scale", words, parts, middle + radius + 28)
